// Who did what, whether the record is intact, and the messages that were set aside.
import { SLOW, download, get } from '../lib/api.js';
import { h, named, show } from '../lib/dom.js';
import { NONE, count, plural, startOfDay, time, words } from '../lib/format.js';
import { action, field, filters, form } from '../lib/forms.js';
import { card, facts, heading, hint, paged, table } from '../lib/layout.js';
import { notice, sessionLink } from '../lib/status.js';

const session = (row) => (row.session ? sessionLink(row.session, row.site, row.session.slice(0, 8)) : NONE);

const ENTRIES = {
  'No.': (entry) => count(entry.number),
  Time: (entry) => time(entry.at, { seconds: true }),
  Who: (entry) => named(entry.actor),
  Action: (entry) => words(entry.action),
  Site: (entry) => entry.site ?? NONE,
  Session: session,
  Detail: (entry) => h('span', { class: 'text' }, entry.detail),
};

const SET_ASIDE = {
  Time: (message) => time(message.at, { seconds: true }),
  Site: (message) => message.site,
  Session: session,
  Reason: (message) => h('span', { class: 'text' }, message.reason),
};

const outcome = ({ intact, entries, sessions, head, faultCount, faults }) => (intact
  ? [notice('present', `✓ Intact. Entries checked: ${count(entries)}; sessions: ${count(sessions)}.`),
    hint('Keep this head elsewhere, and check it here later.'),
    facts([['Entry', head.number], ['Hash', h('code', null, head.hash)]])]
  : [notice('absent', `✗ The record was changed: ${plural(faultCount, 'fault')}.`),
    table({ Entry: (fault) => fault.entry ?? NONE, Session: session, Fault: (fault) => fault.message }, faults)]);

function verification() {
  const result = h('div', { class: 'stack', role: 'status' });
  const fields = [field('Entry of an earlier head, if any', 'number', { type: 'number', min: 0 }), field('Its hash', 'hash')];
  return card('Verification', hint('Checks the hash chain, and every session’s sweeps and verdicts against it.'),
    form(fields, 'Verify', async (data) => {
      show(result);
      show(result, outcome(await get('/audit/verification', Object.fromEntries(data), SLOW)));
    }), result);
}

export function auditPage({ signal, query }) {
  const parameters = {
    ...query, action: query.action?.toUpperCase().replaceAll(' ', '_'), from: startOfDay(query.from), to: startOfDay(query.to, 1),
  };
  return [
    heading('Audit trail', 'Who did what, newest first.', action('Download JSON lines', () => download('/audit.jsonl', parameters))),
    filters('/audit', [
      field('Who', 'actor', { value: query.actor }),
      field('Action', 'action', { value: query.action, placeholder: 'e.g. Exported' }),
      field('Site', 'site', { value: query.site }),
      field('Session id', 'session', { value: query.session }),
      field('From', 'from', { type: 'date', value: query.from }),
      field('To', 'to', { type: 'date', value: query.to }),
    ]),
    card(null, paged(signal, '/audit', parameters, ENTRIES, 'No entry matches.')),
    h('div', { class: 'columns' }, verification(),
      card('Messages set aside', paged(signal, '/set-aside', { site: query.site, session: query.session }, SET_ASIDE, 'None: every message could be used.'))),
  ];
}
