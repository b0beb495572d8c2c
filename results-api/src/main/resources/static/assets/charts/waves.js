// Averages: alone, as a spectrum, stacked by level, and as a thumbnail.
import { svg } from '../lib/dom.js';
import { measure, number } from '../lib/format.js';
import { lookOf } from '../lib/status.js';
import { INK, MAIN, UNSEEN, chart, fromZero, joined, peakOf, steps } from './chart.js';

const TIME = 'Time after onset (ms)';
const NO_SWEEPS = 'No accepted sweep yet';

const WAVE_SERIES = [
  { ...UNSEEN, label: '95% of averages without a response', shade: INK.shade },
  UNSEEN,
  { label: 'Half A', stroke: INK.sky, width: 1 },
  { label: 'Half B', stroke: INK.orange, width: 1, dash: [4, 2] },
  { ...MAIN, label: 'Average', width: 1.75 },
];

function waveData({ firstMs, sampleRateHz, average, firstHalf, secondHalf, bandMicrovolts }, offset = 0) {
  const lines = [bandMicrovolts, bandMicrovolts.map((value) => -value), firstHalf, secondHalf, average];
  return [steps(firstMs, 1000 / sampleRateHz, average.length), ...lines.map((line) => line.map((value) => value + offset))];
}

export function averageChart(signal, { window, controlWindow }, size) {
  const figure = chart(signal, { title: 'Average', x: TIME, y: 'Amplitude (µV)', series: WAVE_SERIES, read: 4, size, height: 240, waiting: NO_SWEEPS });
  const marks = Object.entries({ 'tested window': window, 'control window': controlWindow })
    .flatMap(([label, stretch]) => (stretch ? [{ label, from: stretch.fromMs, to: stretch.toMs }] : []))
    .sort((a, b) => a.from - b.from);
  const note = ({ rmsMicrovolts, noiseRmsMicrovolts }) =>
    `${measure(rmsMicrovolts, 'µV')} rms in the window. Noise alone stays under ${measure(noiseRmsMicrovolts, 'µV')} in 95% of averages.`;
  return { figure, draw: (waveform) => figure.update(waveform && waveData(waveform), { marks, note: waveform && note(waveform) }) };
}

export function f0Range({ f0 }) {
  const hertz = f0.points.map((point) => point.hz);
  return [Math.min(...hertz), Math.max(...hertz)];
}

export const spectrumUpTo = ({ spectrumStepHz, spectrumMicrovolts }, hertz) => spectrumMicrovolts.slice(0, 2 + hertz / spectrumStepHz);

export function spectrumChart(signal, target) {
  const [low, high] = target.f0 ? f0Range(target) : [];
  const marks = steps(1, 1, target.harmonics ?? 0).map((h) => ({ label: h === 1 ? 'F0' : `H${h}`, from: h * low, to: h * high }));
  const figure = chart(signal, {
    title: 'Spectrum of the window', x: 'Frequency (Hz)', y: 'Amplitude (µV)', series: [{ ...MAIN, width: 1.5 }],
    read: 0, height: 240, yRange: fromZero, waiting: NO_SWEEPS,
  });
  function data(waveform) {
    const shown = spectrumUpTo(waveform, target.f0 ? (target.harmonics + 1) * high : 3000);
    return [steps(0, waveform.spectrumStepHz, shown.length), shown];
  }
  return { figure, draw: (waveform) => figure.update(waveform && data(waveform), { marks }) };
}

/** Each row has a `level`, a `verdict` and perhaps a `waveform`. Levels rise, and all rows share one scale. */
export function stackChart(signal, title, rowCount) {
  let labels = [];
  let step = 1;
  const figure = chart(signal, {
    title, x: TIME, y: 'Level (dB)', height: 70 + 70 * rowCount, waiting: NO_SWEEPS,
    series: steps(0, 1, rowCount).flatMap((row) => WAVE_SERIES.map((pen) => ({ ...pen, label: row === 0 && pen.label }))),
    yRange: () => [-0.75 * step, (rowCount - 0.25) * step],
    yAxis: { size: 150, stroke: INK.black, splits: () => steps(0, step, rowCount), values: () => labels },
  });
  function draw(rows, thresholdLevel) {
    step = Number((1.7 * peakOf(rows.map(({ waveform }) => peakOf(waveform?.average ?? [])))).toPrecision(2)) || 1;
    labels = rows.map(({ level, verdict }) =>
      `${level} dB  ${lookOf(verdict).sign} ${lookOf(verdict).word}${level === thresholdLevel ? '\n▶ threshold' : ''}`);
    const tables = rows.map(({ waveform }, row) => (waveform ? waveData(waveform, row * step) : [[], ...WAVE_SERIES.map(() => [])]));
    figure.update(joined(tables), { note: `Rows are ${number(step)} µV apart.` });
  }
  return { figure, draw };
}

/** A small spectrum, up to `peak` microvolts. */
export const thumbnail = (amplitudes, peak) =>
  svg('svg', { viewBox: `0 -100 ${amplitudes.length} 100`, preserveAspectRatio: 'none', 'aria-hidden': 'true' },
    svg('polyline', {
      points: amplitudes.map((value, i) => `${i},${((-100 * value) / peak).toFixed(1)}`).join(' '),
      fill: 'none', stroke: INK.main, 'vector-effect': 'non-scaling-stroke',
    }));
