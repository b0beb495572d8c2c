// What pitch tracking is usual: as published, and among the subjects of all sites.
import { INK, MAIN, OVER_SWEEPS, chart, joined } from '../charts/chart.js';
import { INDICES, LAST_CHECKPOINT, NORM_SERIES, curveData, normData } from '../charts/pitch.js';
import { all } from '../lib/api.js';
import { h, named } from '../lib/dom.js';
import { plural, words } from '../lib/format.js';
import { card, empty, heading, hint, loaded } from '../lib/layout.js';
import { simulatedBadge } from '../lib/status.js';

const PENS = [MAIN, { stroke: INK.orange, width: 2, dash: [6, 4] }];

const charts = (signal, series, dataOf) => h('div', { class: 'charts' }, Object.entries(INDICES).map(([index, labels]) => {
  const figure = chart(signal, { ...labels, ...OVER_SWEEPS, series, height: 220 });
  figure.update(dataOf(index));
  return figure;
}));

const published = (signal, norms) => [
  h('div', null, h('h2', null, 'Published means'),
    hint('From Jeng et al., doi:10.3766/jaaa.16135. They hold only for the 250 ms /i/ that rises from 117 to 166 Hz.')),
  charts(signal,
    norms.map((norm, i) => ({ ...PENS[i % PENS.length], label: `${words(norm.ageGroup)}s (${norm.subjects})` })),
    (index) => joined(norms.map((norm) => curveData(norm[index], LAST_CHECKPOINT)))),
];

function network(signal, { group, sites, norm }) {
  const { checkpoints } = norm;
  const enough = checkpoints.some(({ comparable }) => comparable);
  const title = [named(group.protocol), ' · ', named(group.condition), ` · ${words(group.ageGroup)}s `, simulatedBadge(group.simulated)];
  return [
    h('div', null, h('h3', null, title),
      hint(`${plural(norm.subjects, 'subject')} at ${plural(sites, 'site')}${enough ? '.' : ': too few subjects or sweeps to place anybody among them.'}`)),
    checkpoints.length > 0 && charts(signal, [...NORM_SERIES, { ...MAIN, label: 'Median' }], (index) => normData(checkpoints, index, ['p95', 'p5', 'median'])),
  ];
}

export const normsPage = ({ signal }) => [
  heading('Norms', 'How pitch tracking usually improves as sweeps are added.'),
  loaded(signal, async () => published(signal, await all('/norms/published'))),
  h('h2', null, 'This network'),
  loaded(signal, async () => {
    const groups = await all('/norms');
    return groups.length
      ? groups.map((group) => network(signal, group))
      : card(null, empty('No norm yet. Norms grow from reviewed sessions that track pitch and have an age group.'));
  }),
];
