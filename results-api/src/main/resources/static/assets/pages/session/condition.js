// All that one condition's verdict rests on.
import { traceCharts } from '../../charts/traces.js';
import { averageChart, spectrumChart } from '../../charts/waves.js';
import { h, named, show } from '../../lib/dom.js';
import { NONE, count, duration, measure, number, p, percent } from '../../lib/format.js';
import { card, facts, hint, table } from '../../lib/layout.js';
import { verdictBadge } from '../../lib/status.js';
import { pitchView } from './pitch.js';
import { sweepsOf } from './source.js';

const REASONS = { AMPLITUDE: 'Too large', CLIPPED: 'Clipped', FLAT: 'Flat', GAP: 'Missing data', NOT_FINITE: 'Not a number' };

function rejections(result) {
  const sweeps = Math.max(1, sweepsOf(result));
  const rows = Object.entries(REASONS).map(([reason, name]) => ({ name, sweeps: result.rejections[reason] ?? 0 }));
  return table({
    'Rejected as': (row) => row.name,
    Sweeps: (row) => count(row.sweeps),
    'Share of all': (row) => [h('meter', { value: row.sweeps / sweeps, 'aria-hidden': 'true' }), ' ', percent(row.sweeps / sweeps)],
  }, rows);
}

function statistics({ statistics: s, control, publishedRule, evidence }) {
  const test = (one, value) => one && `${number(one[value])}, ${p(one.p)}`;
  const fired = (sweeps) => (sweeps == null ? 'Has not fired' : `Fired at ${count(sweeps)} sweeps`);
  return [
    facts([
      ['Hotelling’s T²', test(s.hotelling, 't2') ?? NONE],
      ['T² of the control', test(control?.hotelling, 't2')],
      ['Spectral F', test(s.spectralF, 'f')],
      ['Coherence (MSC)', test(s.msc, 'value')],
      ['Phase locking', test(s.plv, 'value')],
      ['Fsp and Fmp', `${number(s.fsp)} and ${number(s.fmp)}`],
      ['Ruled out above', evidence.upperBoundMicrovolts == null ? null : measure(evidence.upperBoundMicrovolts, 'µV rms')],
      ['Published T² rule', fired(publishedRule.hotelling)],
    ]),
    hint('Watched live, these p-values cross any limit too often. Only the verdict allows for that.'),
  ];
}

export function conditionView(signal, source, plan, index) {
  const { measurement } = plan.conditions[index].condition;
  const waves = [averageChart(signal, measurement, 'large'), spectrumChart(signal, measurement.target)];
  const traces = traceCharts(signal, measurement.target);
  const pitch = pitchView(signal, source, index);
  const [summary, rejected, figures] = [h('div'), h('div', { class: 'rejections' }), h('div', { class: 'stack' })];
  const panel = (title, content) => card(null, h('strong', null, title), content);
  const element = h('section', { class: 'stack', 'aria-label': 'Condition' }, summary,
    h('div', { class: 'charts' }, [...waves, ...traces].map(({ figure }) => figure), panel('Rejections', rejected), panel('Statistics', figures)),
    pitch.element);
  let drawn = {};

  async function update(session) {
    const result = session.conditions[index];
    show(summary, plan.conditions.length > 1 && card(h('span', { class: 'row' }, named(result.condition), verdictBadge(result.verdict)),
      h('p', null, result.explanation),
      hint(`${count(result.accepted)} accepted and ${count(result.rejected)} rejected in ${duration(result.timing.elapsedSeconds)}.`)));
    show(rejected, rejections(result));
    show(figures, statistics(result));
    const [waveform, trace] = await Promise.all([source.waveform(index, result), source.trace(index, result)]);
    if (signal.aborted) return;
    if (waveform !== drawn.waveform) waves.forEach(({ draw }) => draw(waveform));
    if (trace !== drawn.trace) traces.forEach(({ draw }) => draw(trace, result));
    drawn = { waveform, trace };
    await pitch.update(session);
  }
  return { element, update };
}
