// The spectrogram with both F0 tracks, and the three pitch indices over their norms.
import { h } from '../lib/dom.js';
import { count, measure, number, words } from '../lib/format.js';
import { INK, MAIN, REFERENCE, UNSEEN, chart, joined, peakOf, steps } from './chart.js';

export const INDICES = {
  frequencyErrorHz: { title: 'Frequency Error', y: 'Error (Hz)' },
  trackingAccuracy: { title: 'Tracking Accuracy', y: 'Correlation (r)' },
  pitchStrength: { title: 'Pitch Strength', y: 'Autocorrelation (peak − trough)' },
};

/** A curve's `asymptote` is its value at this many sweeps. */
export const LAST_CHECKPOINT = 8000;

export function curveData({ noise, asymptote, tau }, lastSweeps) {
  const sweeps = steps(1, (lastSweeps - 1) / 80, 81);
  const progress = (n) => Math.expm1((1 - n) / tau) / Math.expm1((1 - LAST_CHECKPOINT) / tau);
  return [sweeps, sweeps.map((n) => noise + (asymptote - noise) * progress(n))];
}

export const NORM_SERIES = [
  { ...UNSEEN, label: 'This network, 5th to 95th percentile', shade: INK.shade },
  UNSEEN,
];

export const normData = (checkpoints, index, values = ['p95', 'p5']) => [
  checkpoints.map((checkpoint) => checkpoint.sweeps),
  ...values.map((value) => checkpoints.map((checkpoint) => checkpoint[index][value])),
];

function trendNote(trend, standing) {
  const fit = trend && (trend.reliable
    ? `Levels off at ${number(trend.asymptote)}; 80% of the way at ${count(trend.sweepsTo80)} sweeps.`
    : `The fit is not reliable: ${words(trend.doubt).toLowerCase()}.`);
  const place = standing && `Percentile ${count(standing.percentile)} of the network${standing.unusual ? ': ⚠ unusual' : ''}.`;
  return [fit ?? 'A trend needs five checkpoints.', place].filter(Boolean).join(' ');
}

/** `placement` is the condition's entry among the session's norms; it settles which norms the legend names. */
export function trendChart(signal, index, placement) {
  const { published, network } = placement ?? {};
  const figure = chart(signal, {
    ...INDICES[index], x: 'Accepted sweeps',
    series: [
      ...(network ? NORM_SERIES : []),
      ...(published ? [{ stroke: INK.orange, width: 1.75, dash: [6, 4], label: `Published ${published.ageGroup.toLowerCase()} mean` }] : []),
      { ...MAIN, label: 'Fit' },
      { stroke: INK.black, dots: true, label: 'Measured' },
    ],
  });
  function draw({ pitch, trend }, standing) {
    if (!pitch?.length) return figure.update(null);
    const last = Math.max(10, pitch.at(-1).sweeps);
    return figure.update(joined([
      ...(network ? [normData(network.norm.checkpoints.filter(({ sweeps }) => sweeps <= last), index)] : []),
      ...(published ? [curveData(published[index], last)] : []),
      trend ? curveData(trend[index], last) : [[], []],
      [pitch.map((point) => point.sweeps), pitch.map((point) => point[index])],
    ]), { note: trendNote(trend?.[index], standing?.[index]) });
  }
  return { figure, draw };
}

const DARKEST = [44, 127, 184];

function imageOf({ microvolts }, peak) {
  const [width, height] = [microvolts.length, microvolts[0].length];
  const image = new ImageData(width, height);
  microvolts.forEach((frame, x) => frame.forEach((value, y) =>
    image.data.set([...DARKEST, (255 * value) / peak], 4 * ((height - 1 - y) * width + x))));
  const canvas = h('canvas', { width, height });
  canvas.getContext('2d').putImageData(image, 0, 0);
  return canvas;
}

export function spectrogramChart(signal) {
  let image;
  let hertz = [0, 1];
  const figure = chart(signal, {
    title: 'Spectrogram and F0 tracks', x: 'Time in the stimulus (ms)', y: 'Frequency (Hz)', size: 'whole', height: 260, read: 1,
    series: [{ ...REFERENCE, width: 2, label: 'Stimulus F0' }, { stroke: '#c2410c', width: 2, label: 'Response F0' }],
    yRange: () => hertz,
    backdrop: ({ ctx, bbox }) => image && ctx.drawImage(image, bbox.left, bbox.top, bbox.width, bbox.height),
  });
  function draw(picture) {
    if (!picture?.spectrogram) return figure.update(null);
    const { spectrogram, track } = picture;
    const peak = peakOf(spectrogram.microvolts.map(peakOf));
    image = imageOf(spectrogram, peak);
    hertz = [spectrogram.lowestHz, spectrogram.highestHz];
    return figure.update([track.timesMs, track.stimulusHz, track.responseHz], { note: `Shading runs from white at 0 to darkest at ${measure(peak, 'µV')}.` });
  }
  return { figure, draw };
}
