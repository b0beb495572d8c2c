// Reviews and notes. Nothing is overwritten: earlier ones stay in view.
import { h, named, show } from '../../lib/dom.js';
import { time, words } from '../../lib/format.js';
import { area, choice, form } from '../../lib/forms.js';
import { card, hint } from '../../lib/layout.js';
import { badge, reviewBadge } from '../../lib/status.js';

export const entry = ({ author, at }, marks, ...lines) =>
  h('div', { class: 'entry' },
    h('p', { class: 'row hint' }, named(author), time(at), marks),
    lines.flat().map((line) => line && h('p', { class: 'text' }, line)));

const superseded = () => badge('plain', 'Superseded');

export function reviewView({ source, mayEdit, refresh }) {
  const [reviews, notes] = [h('div'), h('div')];
  let recordHash;
  async function add(path, content) {
    await source.post(path, content);
    refresh();
  }
  const reviewing = form([
    area('Comment', 'comment', { maxlength: 10_000 }),
    choice('Decision', 'decision', [['', 'Choose…'], ['ACCEPTED', 'Accept the results'], ['REJECTED', 'Reject the results']], '', { required: true }),
  ], 'Sign the review', (data) => add('/reviews', { ...Object.fromEntries(data), recordHash }));
  const noting = mayEdit && form(area('New note', 'text', { required: true, maxlength: 10_000 }), 'Add the note', (data) => add('/notes', Object.fromEntries(data)));

  function update(session) {
    recordHash = session.recordHash;
    reviewing.hidden = !mayEdit || !recordHash;
    show(reviews,
      !session.review && hint(recordHash ? 'No clinician has reviewed these results.' : 'A session can be reviewed once it has ended.'),
      session.reviews.map((review) => entry(review, [reviewBadge(review.decision), review.id !== session.review?.id && superseded()],
        review.comment, review.dissents.map(({ condition, verdict }) => `Reads ${condition} as ${words(verdict).toLowerCase()}.`))));
    show(notes,
      !session.notes.length && hint('There are no notes.'),
      session.notes.map((note) => entry(note, session.notes.some(({ replaces }) => replaces === note.id) && superseded(), note.text)));
  }
  return { element: h('div', { class: 'stack' }, card('Review', reviews, reviewing), card('Notes', notes, noting)), update };
}
