// The top of a session: what was found in plain words, the time used and left, and every warning.
import { h, named, show } from '../../lib/dom.js';
import { NONE, count, duration, measure } from '../../lib/format.js';
import { lookOf, notice } from '../../lib/status.js';
import { sweepsOf } from './source.js';

/** So many conditions are named one by one. */
const FEW = 4;

/** A threshold is only an upper bound unless the response is absent at the next lower level. */
function thresholdWords({ series, level }, plan, conditions) {
  const [below] = plan.conditions
    .map(({ condition }, index) => ({ ...condition.placement, verdict: conditions[index].verdict }))
    .filter((step) => step.series === series && step.level != null && step.level < level)
    .sort((a, b) => b.level - a.level);
  const value = level == null ? 'none' : `${level} dB${below?.verdict === 'ABSENT' ? '' : ' or lower'}`;
  return series ? `${series} ${value}` : value;
}

function saying({ conditions, summary, state, plan }) {
  if (conditions.length === 1) {
    const [{ verdict, explanation }] = conditions;
    const { tone, sign, sentence } = lookOf(verdict);
    return { tone, headline: `${sign} ${sentence}`, lines: [explanation] };
  }
  const having = (verdict) => conditions.filter((result) => (result.verdict ?? null) === verdict).length;
  const [present, absent, inconclusive, open] = ['PRESENT', 'ABSENT', 'INCONCLUSIVE', null].map(having);
  const tally = Object.entries({ present, absent, inconclusive, 'still open': open }).filter(([, n]) => n).map(([word, n]) => `${n} ${word}`);
  const lines = [
    ...summary.thresholds.map(({ series, explanation }) => [series && [named(series), ': '], explanation]),
    conditions.length <= FEW
      ? conditions.map(({ condition, verdict }, i) => [i > 0 && ' · ', named(condition), `: ${lookOf(verdict).word.toLowerCase()}`])
      : `Of ${conditions.length} conditions: ${tally.join(', ')}.`,
  ];
  if (open > 0 && state === 'RECORDING') return { tone: 'running', headline: `… ${conditions.length - open} of ${conditions.length} verdicts so far`, lines };
  if (summary.thresholds.some(({ level }) => level != null)) {
    const levels = summary.thresholds.map((threshold) => thresholdWords(threshold, plan, conditions));
    return { tone: 'running', headline: `Threshold: ${levels.join(', ')}`, lines };
  }
  const shared = ['PRESENT', 'ABSENT', 'INCONCLUSIVE'].find((verdict) => having(verdict) === conditions.length);
  return shared
    ? { tone: lookOf(shared).tone, headline: `${lookOf(shared).sign} ${lookOf(shared).sentence} in every condition`, lines }
    : { tone: 'caution', headline: `Response present in ${present} of ${conditions.length} conditions`, lines };
}

/** From the first stimulus to the latest, by the recording's own clock. */
function secondsUsed(conditions) {
  const timings = conditions.map(({ timing }) => timing).filter(({ firstOnsetSeconds }) => firstOnsetSeconds != null);
  if (!timings.length) return null;
  return Math.max(...timings.map((t) => t.firstOnsetSeconds + t.elapsedSeconds)) - Math.min(...timings.map((t) => t.firstOnsetSeconds));
}

/** Conditions that have begun are taken to run side by side, each at its own pace. */
function timeLeft(conditions) {
  const open = conditions.filter(({ sweepsRemaining }) => sweepsRemaining != null);
  const paced = open.filter(({ accepted, timing }) => accepted > 1 && timing.elapsedSeconds > 0);
  if (!paced.length) return NONE;
  const seconds = Math.max(...paced.map(({ sweepsRemaining, accepted, timing }) => (sweepsRemaining * timing.elapsedSeconds) / accepted));
  const rounded = seconds > 90 ? `${Math.round(seconds / 60)} min` : `${5 * Math.ceil(seconds / 5)} s`;
  return `${paced.length < open.length ? 'over' : 'about'} ${rounded}`;
}

function tiles({ conditions, state }) {
  const total = (part) => count(conditions.reduce((sum, result) => sum + part(result), 0));
  return Object.entries({
    'Time used': duration(secondsUsed(conditions)),
    'Time left': state === 'RECORDING' && timeLeft(conditions),
    Accepted: total(({ accepted }) => accepted),
    Rejected: total(({ rejected }) => rejected),
    'Residual noise': conditions.length === 1 && measure(conditions[0].statistics.residualNoiseMicrovolts, 'µV'),
  }).map(([name, value]) => value && h('div', null, h('dt', null, name), h('dd', null, value)));
}

function warnings({ conditions, state, provisional, refusal, review, ending }) {
  const namesByMessage = new Map();
  for (const result of conditions) {
    for (const { message } of result.warnings) namesByMessage.set(message, [...(namesByMessage.get(message) ?? []), result.condition]);
  }
  return [
    review?.decision === 'REJECTED' && notice('absent', '⚠ A reviewer rejected these results. The review is below.'),
    refusal && notice('absent', `⚠ The server did not take this session: ${refusal}`),
    !refusal && state === 'INTERRUPTED' && notice('caution',
      provisional ? '⚠ The agent fell silent. If it sends the rest, the session goes on and these verdicts may change.' : '⚠ The operator broke this session off.'),
    ending === 'STOPPED' && notice('plain', 'A clinician stopped this session.'),
    state === 'RECORDING' && conditions.every((result) => sweepsOf(result) === 0) && notice('running', 'Waiting for the first sweep.'),
    [...namesByMessage].map(([message, names]) => notice('caution', '⚠ ', names.length < conditions.length && `${names.join(', ')}: `, message)),
  ];
}

export function verdictPanel() {
  const headline = h('h2', { 'aria-live': 'polite' });
  const [lines, figures, notices] = [h('div'), h('dl', { class: 'tiles' }), h('div', { class: 'warnings' })];
  const element = h('section', { 'aria-label': 'Verdict' }, h('div', { class: 'says' }, headline, lines), figures, notices);
  function update(session) {
    const said = saying(session);
    element.className = `card verdict ${said.tone}`;
    show(headline, said.headline);
    show(lines, said.lines.map((line) => h('p', null, line)));
    show(figures, tiles(session));
    show(notices, warnings(session));
  }
  return { element, update };
}
