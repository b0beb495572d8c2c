// The spectrogram with both F0 tracks, and the three pitch indices over their norms.
import { h } from '../lib/dom.js';
import { count, measure, number, words } from '../lib/format.js';
import { INK, MAIN, OVER_SWEEPS, REFERENCE, UNSEEN, chart, joined, peakOf, steps } from './chart.js';

export const INDICES = {
  frequencyErrorHz: { title: 'Frequency Error', y: 'Error (Hz)' },
  trackingAccuracy: { title: 'Tracking Accuracy', y: 'Correlation (r)' },
  pitchStrength: { title: 'Pitch Strength', y: 'Autocorrelation' },
};

/** A curve's `asymptote` is its value at this many sweeps. */
export const LAST_CHECKPOINT = 8000;

export function curveData({ noise, asymptote, tau }, lastSweeps) {
  const sweeps = steps(1, (lastSweeps - 1) / 80, 81);
  const progress = (n) => Math.expm1((1 - n) / tau) / Math.expm1((1 - LAST_CHECKPOINT) / tau);
  return [sweeps, sweeps.map((n) => noise + (asymptote - noise) * progress(n))];
}

export const NORM_SERIES = [
  { ...UNSEEN, label: 'Network’s middle 90%', shade: INK.shade },
  UNSEEN,
];

export const normData = (checkpoints, index, values = ['p95', 'p5']) => [
  checkpoints.map((checkpoint) => checkpoint.sweeps),
  ...values.map((value) => checkpoints.map((checkpoint) => checkpoint[index][value])),
];

const DOUBTS = {
  PITCH_NOT_FOLLOWED: 'the response does not follow the pitch',
  POOR_FIT: 'the curve misses the points',
  NOT_IMPROVING: 'more sweeps do not improve it',
  IMPOSSIBLE_ASYMPTOTE: 'it levels off at an impossible value',
  TAU_UNDETERMINED: 'the points do not settle its pace',
};

function trendNote(trend, standing) {
  const fit = trend && (trend.reliable
    ? `Levels off at ${number(trend.asymptote)}; 80% of the way at ${count(trend.sweepsTo80)} sweeps.`
    : `The fit is not reliable: ${DOUBTS[trend.doubt] ?? words(trend.doubt).toLowerCase()}.`);
  const place = standing && `Percentile ${count(standing.percentile)} of the network${standing.unusual ? ': ⚠ unusual' : ''}.`;
  return [fit ?? 'A trend needs five checkpoints.', place].filter(Boolean).join(' ');
}

/** `published` is a published norm, if one holds, and `network` holds the checkpoints of the network's. */
export function trendChart(signal, index, { published, network }) {
  const figure = chart(signal, {
    ...INDICES[index], ...OVER_SWEEPS,
    series: [
      ...(network.length ? NORM_SERIES : []),
      ...(published ? [{ stroke: INK.orange, width: 1.75, dash: [6, 4], label: `Published ${published.ageGroup.toLowerCase()} mean` }] : []),
      { ...MAIN, label: 'Fit' },
      { stroke: INK.black, dots: true, label: 'Measured' },
    ],
  });
  function draw({ pitch, trend }, standing) {
    if (!pitch?.length) return figure.update(null);
    const last = Math.max(10, pitch.at(-1).sweeps);
    return figure.update(joined([
      ...(network.length ? [normData(network.filter(({ sweeps }) => sweeps <= last), index)] : []),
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

/** Two figures: the spectrogram under both tracks, and the tracks alone on a finer scale. */
export function spectrogramCharts(signal) {
  let image;
  let hertz = [0, 1];
  const shared = {
    x: 'Time in the stimulus (ms)', y: 'Frequency (Hz)', height: 260, read: 1,
    series: [{ ...REFERENCE, width: 2, label: 'Stimulus F0' }, { stroke: '#c2410c', width: 2, label: 'Response F0' }],
  };
  const wide = chart(signal, {
    ...shared, title: 'Spectrogram and F0 tracks', size: 'large', yRange: () => hertz,
    backdrop: ({ ctx, bbox }) => image && ctx.drawImage(image, bbox.left, bbox.top, bbox.width, bbox.height),
  });
  const close = chart(signal, { ...shared, title: 'The tracks, closer' });
  function draw({ spectrogram, track }) {
    const data = track && [track.timesMs, track.stimulusHz, track.responseHz];
    const peak = spectrogram && peakOf(spectrogram.microvolts.map(peakOf));
    if (spectrogram) [image, hertz] = [imageOf(spectrogram, peak), [spectrogram.lowestHz, spectrogram.highestHz]];
    wide.update(data, { note: data && `Shading runs from white at 0 to darkest at ${measure(peak, 'µV')}.` });
    close.update(data);
  }
  return { figures: [wide, close], draw };
}
