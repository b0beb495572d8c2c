// One figure: a caption, a legend, and a uPlot that follows its width and can be read with the arrow keys.
import uPlot from '../../webjars/uplot/dist/uPlot.esm.js';
import { h, show, svg } from '../lib/dom.js';
import { number } from '../lib/format.js';

export const INK = { main: '#0b4f8a', sky: '#3ba0dc', orange: '#d9820b', black: '#16202a', grey: '#53606d', shade: '#dde4eb' };
export const MAIN = { stroke: INK.main, width: 2 };
export const REFERENCE = { stroke: INK.black, width: 1.25, dash: [6, 4] };
export const UNSEEN = { stroke: 'transparent', width: 0 };

export const OVER_SWEEPS = {
  x: 'Accepted sweeps',
  xAxis: { incrs: [1, 10, 100, 1000, 10_000].flatMap((decade) => [decade, 2 * decade, 5 * decade]) },
};

const FONT = '12px system-ui, sans-serif';

const axis = (label, more) => ({
  label, font: FONT, labelFont: FONT, labelSize: 18, stroke: INK.grey, gap: 3,
  grid: { stroke: '#e9edf1', width: 1 }, ticks: { show: false },
  values: (_, splits) => splits.map((value) => (value == null ? '' : number(Math.abs(value) < 1e-12 ? 0 : value, 6))),
  ...more,
});

function key({ label, stroke, width, dash, dots, shade }) {
  const sample = dots
    ? svg('circle', { cx: 11, cy: 5, r: 3.5, fill: stroke })
    : svg('path', { d: 'M0 5H22', stroke: shade ?? stroke, 'stroke-width': shade ? 10 : Math.max(width, 1.5), 'stroke-dasharray': dash?.join(' ') });
  return label && h('span', null, svg('svg', { width: 22, height: 10, 'aria-hidden': 'true' }, sample), label);
}

const toSeries = ({ stroke, width, dash, dots }) => ({
  stroke, width, dash, spanGaps: true,
  points: dots ? { show: true, size: 7, fill: stroke } : { show: false },
  ...(dots && { paths: () => null }),
});

/** Brackets stretches of the x axis above the plot. */
function drawMarks(plot, marks) {
  const { ctx, bbox } = plot;
  const ratio = uPlot.pxRatio;
  ctx.save();
  Object.assign(ctx, { strokeStyle: INK.grey, fillStyle: INK.grey, lineWidth: ratio, textAlign: 'center', textBaseline: 'bottom' });
  ctx.font = `${11 * ratio}px system-ui, sans-serif`;
  ctx.setLineDash([]);
  let free = 0;
  for (const { label, from, to } of marks.filter((mark) => mark.from < plot.scales.x.max)) {
    const [left, right] = [from, Math.min(to, plot.scales.x.max)].map((x) => plot.valToPos(x, 'x', true));
    const [middle, half] = [(left + right) / 2, ctx.measureText(label).width / 2];
    ctx.stroke(new Path2D(`M${left} ${bbox.top + 6 * ratio}V${bbox.top}H${right}v${6 * ratio}`));
    if (middle - half < free) continue;
    ctx.fillText(label, middle, bbox.top - 2 * ratio);
    free = middle + half + 2 * ratio;
  }
  ctx.restore();
}

/** Puts several pairs of x and y values on one x axis. */
export const joined = (pairs) => uPlot.join(pairs);

/**
 * A series is a pen with an optional `label` for the legend. One with `shade` is filled down to the series after it.
 * `read` is the position of the series whose value the cursor shows, and `backdrop` paints beneath the lines.
 * Returns the figure, with `update(data, { marks, note })`; null data shows `waiting`.
 */
export function chart(signal, { title, x, y, series, size, height = 190, read, xAxis, yAxis, yRange, backdrop, waiting = 'No data yet' }) {
  const readout = h('span', { class: 'readout', 'aria-live': 'polite' });
  const cover = h('span', { class: 'waiting' }, 'Loading…');
  const host = h('div', { class: 'plot', role: 'group', style: { height: `${height}px` }, 'aria-label': `${title}: ${y} over ${x}`, tabindex: read == null ? null : 0, onkeydown }, cover, readout);
  const foot = h('p', { class: 'hint' });
  let marks = [];

  const plot = new uPlot({
    width: 300, height, padding: [18, 22, 0, 0], legend: { show: false },
    cursor: { show: read != null, y: false, points: { show: false }, drag: { x: false, y: false } },
    scales: { x: { time: false }, y: yRange ? { range: yRange } : {} },
    axes: [axis(x, { size: 24, space: 55, ...xAxis }), axis(y, { size: 46, space: 24, ...yAxis })],
    series: [{}, ...series.map(toSeries)],
    bands: series.flatMap(({ shade }, i) => (shade ? [{ series: [i + 1, i + 2], fill: shade }] : [])),
    hooks: { drawAxes: [(u) => backdrop?.(u)], draw: [(u) => drawMarks(u, marks)], setCursor: [tell] },
  }, [[], ...series.map(() => [])], host);

  function tell({ cursor: { idx }, data }) {
    readout.textContent = idx == null || read == null ? '' : `${number(data[0][idx], 5)}: ${number(data[read + 1][idx])}`;
  }

  function onkeydown(event) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const xs = plot.data[0];
    if (!step || !xs.length) return;
    event.preventDefault();
    const index = Math.min(xs.length - 1, Math.max(0, (plot.cursor.idx ?? 0) + step * (event.shiftKey ? 20 : 1)));
    plot.setCursor({ left: plot.valToPos(xs[index], 'x'), top: 1 });
  }

  const observer = new ResizeObserver(() => host.clientWidth && plot.setSize({ width: host.clientWidth, height }));
  observer.observe(host);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    plot.destroy();
  });

  function update(data, more = {}) {
    marks = more.marks ?? [];
    cover.textContent = waiting;
    cover.hidden = data?.[0].length > 0;
    if (cover.hidden) plot.setData(data);
    show(foot, more.note);
  }

  const caption = h('figcaption', null, h('strong', null, title), h('span', { class: 'legend' }, series.map(key)));
  return Object.assign(h('figure', { class: `chart card ${size ?? ''}` }, caption, host, foot), { update });
}

export const fromZero = (_, __, highest) => [0, highest > 0 ? 1.08 * highest : 1];

export const steps = (first, step, length) => Array.from({ length }, (_, i) => first + i * step);

/** The largest size of a value; a spread argument list would overflow on a long epoch. */
export const peakOf = (values) => values.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);
