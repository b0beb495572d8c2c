// The sessions of the caller's sites: running ones first, then the rest, newest first.
import { all, download } from '../lib/api.js';
import { h, named } from '../lib/dom.js';
import { count, plural, startOfDay, time, words } from '../lib/format.js';
import { action, anyOf, choice, field, filters } from '../lib/forms.js';
import { card, heading, loaded, paged } from '../lib/layout.js';
import { badge, reviewBadge, sessionLink, simulatedBadge, stateBadge, verdictBadges } from '../lib/status.js';

function warnings({ conditions }) {
  const codes = new Set(conditions.flatMap((condition) => condition.warnings.map(({ code }) => code)));
  return codes.size > 0 && badge('caution', `⚠ ${plural(codes.size, 'warning')}`);
}

const COLUMNS = {
  Subject: (session) => h('span', { class: 'row' }, sessionLink(session.id, session.site, h('strong', null, named(session.subject))), simulatedBadge(session.simulated)),
  Started: (session) => time(session.startedAt),
  Site: (session) => session.site,
  Protocol: (session) => named(session.protocol),
  Ear: (session) => words(session.ear),
  Response: (session) => h('span', { class: 'row' }, verdictBadges(session.conditions), warnings(session)),
};

const RUNNING = { ...COLUMNS, Sweeps: ({ conditions }) => count(conditions.reduce((sum, { accepted }) => sum + accepted, 0)) };
const ENDED = {
  ...COLUMNS,
  Review: ({ state, review }) => h('span', { class: 'row' }, reviewBadge(review), state !== 'FINISHED' && stateBadge(state)),
};

export function sessionsPage({ signal, query }) {
  const parameters = { ...query, from: startOfDay(query.from), to: startOfDay(query.to, 1) };
  const filtered = Object.keys(query).length > 0;
  const list = (state, columns, none, everyMs) => paged(signal, '/sessions', { ...parameters, state }, columns, none, everyMs);
  return [
    heading('Sessions', null, filtered && h('a', { href: '#/sessions' }, 'Clear the filters'),
      action('Download CSV', () => download('/sessions.csv', { ...parameters, excel: true }))),
    loaded(signal, async () => filters('/sessions', [
      field('Subject', 'q', { value: query.q, placeholder: 'Any part' }),
      choice('Site', 'site', anyOf((await all('/sites')).map(({ name }) => name), String), query.site),
      field('Protocol', 'protocol', { value: query.protocol }),
      choice('State', 'state', anyOf(['RECORDING', 'FINISHED', 'INTERRUPTED']), query.state),
      choice('Verdict', 'verdict', anyOf(['PRESENT', 'ABSENT', 'INCONCLUSIVE']), query.verdict),
      choice('Review', 'review', anyOf(['NONE', 'ACCEPTED', 'REJECTED']), query.review),
      field('From', 'from', { type: 'date', value: query.from }),
      field('To', 'to', { type: 'date', value: query.to }),
    ])),
    (query.state ?? 'RECORDING') === 'RECORDING' &&
      card('● Recording now', list('RECORDING', RUNNING, filtered ? 'No running session matches.' : 'Nothing is being recorded.', 2000)),
    query.state !== 'RECORDING' &&
      card('Ended', list(query.state ?? 'FINISHED,INTERRUPTED', ENDED,
        filtered ? 'No session matches.' : ['No session has ended yet. Record one with ', h('code', null, 'phaselock record'), '.'], 4000)),
  ];
}
