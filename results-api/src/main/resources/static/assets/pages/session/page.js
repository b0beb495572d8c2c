// One session, live while it records.
import { queryOf } from '../../lib/api.js';
import { h, named, show } from '../../lib/dom.js';
import { ageOf, time, words } from '../../lib/format.js';
import { action, confirmed } from '../../lib/forms.js';
import { faultNotice, heading, loading } from '../../lib/layout.js';
import { poll } from '../../lib/poll.js';
import { reviewBadge, simulatedBadge, stateBadge } from '../../lib/status.js';
import { conditionView } from './condition.js';
import { overview } from './overview.js';
import { recordView } from './record.js';
import { reviewView } from './review.js';
import { sessionSource } from './source.js';
import { verdictPanel } from './verdict.js';

const LIVE_MS = 700;
const ENDED_MS = 5000;

function header(session, source, mayEdit, refresh) {
  async function stop() {
    if (await confirmed('Stop this session?', 'An open condition is judged on its sweeps so far, and is inconclusive if they do not suffice. A stopped session cannot go on.', 'Stop now')) {
      await source.post('/stop');
      refresh();
    }
  }
  const recording = session.state === 'RECORDING';
  const ear = session.ear && (session.ear === 'BOTH' ? 'Both ears' : `${words(session.ear)} ear`);
  const about = [named(session.protocol), ear, ageOf(session), session.site, time(session.startedAt)].filter(Boolean);
  const file = (label, path, parameters) => action(label, () => source.download(path, parameters), { class: 'outline', 'data-key': path });
  return heading(
    h('span', { class: 'row' }, named(session.subject), stateBadge(session.state), simulatedBadge(session.simulated), !recording && reviewBadge(session.review?.decision, 'Review: ')),
    about.flatMap((part, i) => (i ? [' · ', part] : [part])),
    file('Report (PDF)', '/report.pdf', { zone: Intl.DateTimeFormat().resolvedOptions().timeZone }), file('Traces (CSV)', '/traces.csv', { excel: true }), file('Sweeps (BIDS)', '/bids.zip'),
    recording && mayEdit && action(session.stopRequestedAt ? 'Stopping…' : '■ Stop', stop, { class: 'danger', 'data-key': 'stop' }));
}

/** The one that is being recorded, or else the one at the threshold. */
function firstShown({ conditions, summary, plan }) {
  const running = conditions.findIndex(({ verdict, accepted }) => !verdict && accepted > 0);
  const level = summary.thresholds[0]?.level;
  return running >= 0 ? running : Math.max(0, plan.conditions.findIndex(({ condition }) => level != null && condition.placement.level === level));
}

export function sessionPage({ id, query, signal, caller }) {
  const source = sessionSource(id, query.site);
  const mayEdit = caller.role === 'ADMIN' || caller.role === 'CLINICIAN';
  const faults = h('div', { role: 'alert' });
  const [top, detail] = [h('div'), h('div')];
  const body = h('div', { class: 'stack' }, loading());
  let parts, condition, selected, leaving;

  function select(plan, index) {
    leaving?.abort();
    leaving = new AbortController();
    selected = index;
    condition = conditionView(AbortSignal.any([signal, leaving.signal]), source, plan, index);
    detail.replaceChildren(condition.element);
  }

  function build(session) {
    const choose = (index) => {
      if (index === selected) return;
      select(session.plan, index);
      history.replaceState(null, '', `#/sessions/${id}?${queryOf({ ...query, condition: index })}`);
      refresh();
    };
    const context = { signal, source, caller, mayEdit, refresh: () => refresh() };
    parts = { verdict: verdictPanel(), overview: overview(signal, source, session, choose), review: reviewView(context), record: recordView(context) };
    select(session.plan, session.conditions[query.condition] ? Number(query.condition) : firstShown(session));
    body.replaceChildren(top, parts.verdict.element, parts.overview.element, detail, h('div', { class: 'columns' }, parts.review.element, parts.record.element));
  }

  async function step() {
    const session = await source.session();
    if (!parts) build(session);
    show(top, header(session, source, mayEdit, refresh));
    [parts.verdict, parts.review, parts.record].forEach((part) => part.update(session));
    await Promise.all([condition.update(session), parts.overview.update(session, selected)]);
    return session.state === 'RECORDING' ? LIVE_MS : ENDED_MS;
  }

  const refresh = poll(signal, step, (fault) => {
    show(faults, faultNotice(fault), fault?.status === 404 && h('p', { class: 'more' }, h('a', { href: '#/sessions' }, 'Back to the sessions')));
    if (fault && (!parts || fault.status === 404)) body.replaceChildren();
  });
  return [faults, body];
}
