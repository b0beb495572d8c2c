// Headings, cards, tables and lists that load.
import { get } from './api.js';
import { h, show } from './dom.js';
import { action } from './forms.js';
import { poll } from './poll.js';
import { notice } from './status.js';

export const heading = (title, hint, ...actions) =>
  h('div', { class: 'heading' },
    h('div', null, h('h1', null, title), hint && h('p', { class: 'muted' }, hint)),
    h('div', { class: 'row' }, actions));

export const card = (title, ...content) => h('section', { class: 'card' }, title && h('h2', null, title), content);

export const hint = (...text) => h('p', { class: 'hint' }, text);

export const empty = (...text) => h('p', { class: 'empty' }, text);

export const loading = () => h('p', { class: 'empty', 'aria-busy': 'true' }, 'Loading…');

export const faultNotice = (fault) =>
  fault && notice('absent', `⚠ ${fault.message}${fault.passing ? ' Trying again…' : ''}`);

/** Pairs of a name and a value; a pair without a value is left out. */
export const facts = (pairs) =>
  h('dl', { class: 'facts' }, pairs.map(([name, value]) => value != null && [h('dt', null, name), h('dd', null, value)]));

/** `columns` maps each heading to a function that gives a row's cell. */
export const table = (columns, rows) =>
  h('div', { class: 'scroll' },
    h('table', null,
      h('thead', null, h('tr', null, Object.keys(columns).map((name) => h('th', { scope: 'col' }, name)))),
      h('tbody', null, rows.map((row) => h('tr', null, Object.values(columns).map((cell) => h('td', null, cell(row))))))));

/**
 * An element that says it is loading, then shows what `build` resolves with, or why it could not. `reload()` builds it
 * again, as does the passing of the milliseconds that `everyMs()` gives.
 */
export function loaded(signal, build, everyMs = () => undefined) {
  const faults = h('div', { role: 'alert' });
  const content = h('div', { class: 'stack' }, loading());
  async function step() {
    show(content, await build());
    return everyMs();
  }
  function report(fault) {
    show(faults, faultNotice(fault));
    if (fault) content.querySelector(':scope > [aria-busy]')?.remove();
  }
  return Object.assign(h('div', { class: 'stack' }, faults, content), { reload: poll(signal, step, report) });
}

/** For lists that grow at their end, so that what was just added is in view. */
export const LONG_PAGES = { limit: 500 };

/** A list of the API as a table, one page at a time. `none` is shown when it is empty. */
export function paged(signal, path, parameters, columns, none, everyMs) {
  const cursors = [null];
  const turn = (label, move) =>
    action(label, () => { move(); list.reload(); }, { class: 'outline small', 'data-key': label });
  let next;
  const list = loaded(signal, async () => {
    const page = await get(path, { limit: 25, ...parameters, cursor: cursors.at(-1) });
    next = page.next;
    return [
      page.items.length ? table(columns, page.items) : empty(none),
      (next || cursors.length > 1) && h('div', { class: 'row' },
        cursors.length > 1 && turn('← Previous', () => cursors.length > 1 && cursors.pop()),
        h('span', { class: 'hint' }, `Page ${cursors.length}`),
        next && turn('Next →', () => next && cursors.at(-1) !== next && cursors.push(next))),
    ];
  }, () => everyMs);
  return list;
}
