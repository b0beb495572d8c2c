// Verdicts and states, each with a sign and a word beside its colour.
import { queryOf } from './api.js';
import { h } from './dom.js';

const VERDICTS = {
  PRESENT: { tone: 'present', sign: '✓', word: 'Present', sentence: 'Response present' },
  ABSENT: { tone: 'absent', sign: '✗', word: 'Absent', sentence: 'Response absent' },
  INCONCLUSIVE: { tone: 'caution', sign: '?', word: 'Inconclusive', sentence: 'Inconclusive' },
};
const OPEN = { tone: 'running', sign: '…', word: 'Open', sentence: 'No verdict yet' };

const STATES = {
  RECORDING: ['running', '● Recording'],
  FINISHED: ['plain', 'Finished'],
  INTERRUPTED: ['caution', '⚠ Interrupted'],
};

const REVIEWS = {
  ACCEPTED: ['running', 'Accepted'],
  REJECTED: ['absent', '⚠ Rejected'],
};

export const lookOf = (verdict) => VERDICTS[verdict] ?? OPEN;

export const badge = (tone, ...text) => h('span', { class: `badge ${tone}` }, text);

export const notice = (tone, ...text) => h('p', { class: `notice ${tone}` }, text);

export const stateBadge = (state) => badge(...STATES[state]);

export function reviewBadge(decision, prefix = '') {
  const [tone, word] = REVIEWS[decision] ?? [];
  return tone ? badge(tone, prefix + word) : badge('plain', 'Unreviewed');
}

export const sessionLink = (id, site, content) =>
  h('a', { href: `#/sessions/${encodeURIComponent(id)}?${queryOf({ site })}`, 'data-key': `session ${id}` }, content);

export const simulatedBadge = (simulated) => simulated && badge('caution', 'Simulated');

export function verdictBadge(verdict, times) {
  const { tone, sign, word } = lookOf(verdict);
  return badge(tone, times ? `${sign} ${times} ${word.toLowerCase()}` : `${sign} ${word}`);
}

/** One badge for one condition, or a count of each verdict for several. */
export function verdictBadges(conditions) {
  if (conditions.length === 1) return verdictBadge(conditions[0].verdict);
  const counts = [...Object.keys(VERDICTS), null].map((verdict) => [
    verdict,
    conditions.filter((condition) => (condition.verdict ?? null) === verdict).length,
  ]);
  return h('span', { class: 'row' }, counts.map(([verdict, times]) => times > 0 && verdictBadge(verdict, times)));
}
