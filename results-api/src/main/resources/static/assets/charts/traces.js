// A condition's statistics as the sweeps came in.
import { MAIN, OVER_SWEEPS, REFERENCE, chart, fromZero } from './chart.js';

/** The first sweeps give such wild values that the rest would look flat. */
const SETTLED_SHARE = 0.03;

/** `limit` takes the condition's result and gives the height of a dashed line. */
function traceChart(signal, { title, y, value, limitLabel, limit, whole }) {
  const figure = chart(signal, {
    title, ...OVER_SWEEPS, y, read: 0, yRange: whole ? null : fromZero,
    series: limit ? [MAIN, { ...REFERENCE, label: limitLabel }] : [MAIN],
  });
  function draw(trace, result) {
    const from = whole ? 0 : Math.max(SETTLED_SHARE * result.accepted, Math.min(20, result.accepted / 2));
    const points = trace.filter((point) => point.accepted >= from && point[value] != null);
    const columns = [(point) => point.accepted, (point) => point[value], ...(limit ? [() => limit(result)] : [])];
    figure.update(columns.map((column) => points.map(column)));
  }
  return { figure, draw };
}

export const traceCharts = (signal, target) => [
  { title: 'Evidence for a response', y: 'ln E', value: 'logE', whole: true, limitLabel: 'Threshold for “present”', limit: (result) => result.evidence.threshold },
  { title: 'Residual noise', y: 'Noise (µV rms)', value: 'residualNoiseMicrovolts' },
  { title: 'Hotelling’s T²', y: 'T² (no unit)', value: 't2' },
  target.f0 && { title: 'Published F-test', y: 'F (power ratio)', value: 'f' },
  { title: 'Fsp', y: 'Fsp (variance ratio)', value: 'fsp', limitLabel: 'Published cutoff', limit: (result) => result.statistics.singlePoint?.cutoff ?? null },
].filter(Boolean).map((settings) => traceChart(signal, settings));
