// Trained classifiers, their accuracy heat map, and the jobs that train them.
import { INK, MAIN, REFERENCE, chart } from '../charts/chart.js';
import { all, get, send } from '../lib/api.js';
import { h, named, show } from '../lib/dom.js';
import { NONE, count, number, percent, plural, time, words } from '../lib/format.js';
import { choice, field, form, rowAction } from '../lib/forms.js';
import { card, empty, heading, hint, loaded, table } from '../lib/layout.js';
import { badge, notice, simulatedBadge } from '../lib/status.js';

const METHODS = {
  'Network on the F0 track': { test: (stage) => stage.f0Track.test, pen: MAIN },
  'Network on harmonics and pitch': { test: (stage) => stage.harmonicsAndPitch.test, pen: { stroke: INK.orange, width: 2, dash: [2, 3] } },
  'Hotelling’s T²': { test: (stage) => stage.hotelling, pen: REFERENCE },
};

const SOURCES = { SESSIONS: 'Stored sessions', ADULTS: 'Simulated adults', NEONATES: 'Simulated neonates' };

const estimate = (one, format = percent) =>
  one ? [format(one.value), h('span', { class: 'spread' }, ` (${format(one.low)}–${format(one.high)})`)] : NONE;

const sorted = (values) => [...new Set(values)].sort((a, b) => a - b);

function heatMap(stage) {
  const cells = stage.grid.filter(({ shape }) => shape.inputSet === 'F0_TRACK');
  const [inputs, hidden] = ['inputs', 'hidden'].map((size) => sorted(cells.map(({ shape }) => shape[size])));
  const chosen = stage.f0Track.network.shape;
  function cell(row, column) {
    const accuracy = cells.find(({ shape }) => shape.hidden === row && shape.inputs === column)?.accuracy;
    const depth = Math.max(0, 2 * (accuracy ?? 0) - 1);
    const classes = [depth > 0.72 && 'dark', chosen.hidden === row && chosen.inputs === column && 'chosen'];
    return h('td', { class: classes.filter(Boolean).join(' '), style: { background: `rgb(11 79 138 / ${depth})` } }, accuracy == null ? NONE : count(100 * accuracy));
  }
  return h('div', { class: 'scroll' }, h('table', { class: 'heat' },
    h('caption', null, 'Cross-validated accuracy (%) on the F0 track, by hidden neurons (rows) and inputs (columns). 50 is chance. The framed network was chosen; these figures flatter it a little.'),
    h('thead', null, h('tr', null, h('th', { scope: 'col' }, 'Inputs'), inputs.map((column) => h('th', { scope: 'col' }, column)))),
    h('tbody', null, hidden.map((row) => h('tr', null, h('th', { scope: 'row' }, `${row} hidden`), inputs.map((column) => cell(row, column)))))));
}

const stageDetails = (stage) => [
  heatMap(stage),
  h('h3', null, `On ${plural(stage.testSubjects, 'unseen subject')}, with 95% intervals`),
  table({
    Method: ([name]) => name,
    Accuracy: ([, test]) => estimate(test?.accuracy),
    Sensitivity: ([, test]) => estimate(test?.sensitivity),
    Specificity: ([, test]) => estimate(test?.specificity),
    'Area under ROC': ([, test]) => estimate(test?.auc, (value) => number(value, 2)),
  }, Object.entries(METHODS).map(([name, { test }]) => [name, test(stage)])),
];

function model(signal, { version, statement, simulated }, { stages }) {
  const details = h('div', null, stageDetails(stages.at(-1)));
  const onchange = (event) => show(details, stageDetails(stages[event.target.value]));
  const options = stages.map((stage, i) => [i, count(stage.sweeps)]);
  const figure = chart(signal, {
    title: 'Accuracy on unseen subjects', x: 'Sweeps in the average', y: 'Accuracy (%)', height: 220,
    series: Object.entries(METHODS).map(([label, { pen }]) => ({ ...pen, label })),
  });
  figure.update([
    stages.map((stage) => stage.sweeps),
    ...Object.values(METHODS).map(({ test }) => stages.map((stage) => (test(stage) ? 100 * test(stage).accuracy.value : null))),
  ]);
  return [
    card(null,
      h('div', { class: 'heading' }, h('h2', null, `Version ${version}`),
        h('div', { class: 'fields' }, choice('Sweeps in the average', 'stage', options, stages.length - 1, { onchange }))),
      notice(simulated ? 'caution' : 'plain', statement), details),
    stages.length > 1 && figure,
  ];
}

function versions(classifiers, isAdmin, reload) {
  const toggle = ({ version, active }) => rowAction(active ? 'Deactivate' : 'Activate', `version ${version}`, async () => {
    await send(active ? 'DELETE' : 'PUT', `/classifiers/${version}/activation`);
    reload();
  });
  return card(null, table({
    Version: ({ version }) => h('a', { href: `#/classifiers?version=${version}` }, `Version ${version}`),
    Status: ({ active, simulated }) => h('span', { class: 'row' }, active ? badge('present', '✓ Active') : badge('plain', 'Not active'), simulatedBadge(simulated)),
    Protocol: ({ origin }) => named(origin.protocol),
    Trained: ({ createdAt, createdBy }) => [time(createdAt), ' by ', named(createdBy)],
    Accuracy: ({ test, sweeps }) => [estimate(test.accuracy), ` at ${count(sweeps)} sweeps`],
    ...(isAdmin && { Action: toggle }),
  }, classifiers));
}

function training(signal, onTrained) {
  const isOpen = (job) => job.state === 'QUEUED' || job.state === 'RUNNING';
  let open = 0;
  const cancel = ({ id }) => rowAction('Cancel', `job ${id}`, () => send('POST', `/training-jobs/${id}/cancel`));
  const jobs = loaded(signal, async () => {
    const { items } = await get('/training-jobs', { limit: 10 });
    if (items.filter(isOpen).length < open) onTrained();
    open = items.filter(isOpen).length;
    return items.length > 0 && table({
      Started: (job) => [time(job.createdAt), ' by ', named(job.createdBy)],
      Data: ({ request }) => [SOURCES[request.source], ', ', named(request.protocol)],
      State: (job) => [words(job.state), job.state === 'RUNNING' && `, ${count(job.percent)}%`],
      Outcome: (job) => (isOpen(job) ? cancel(job) : job.error ?? (job.version ? `Version ${job.version}` : NONE)),
    }, items);
  }, () => (open ? 1500 : undefined));
  const fields = [
    choice('Data', 'source', Object.entries(SOURCES)),
    field('Protocol', 'protocol', { required: true, value: 'i-rising-150' }),
  ];
  return card('Training', hint('The protocol needs a silent control window, which gives the averages without a response.'), jobs,
    form(fields, 'Train', async (data) => {
      await send('POST', '/training-jobs', Object.fromEntries(data));
      open += 1;
      jobs.reload();
    }));
}

export function classifiersPage({ signal, query, caller }) {
  const isAdmin = caller.role === 'ADMIN';
  const content = loaded(signal, async () => {
    const classifiers = await all('/classifiers');
    if (!classifiers.length) return card(null, empty(`No classifier has been trained yet.${isAdmin ? '' : ' An administrator can train one.'}`));
    const shown = classifiers.find(({ version }) => String(version) === query.version) ?? classifiers.find(({ active }) => active) ?? classifiers[0];
    return [versions(classifiers, isAdmin, () => content.reload()), model(signal, shown, await get(`/classifiers/${shown.version}/model`))];
  });
  return [
    heading('Classifiers', 'A second opinion from a small neural network. It never changes a verdict.'),
    content,
    isAdmin && training(signal, content.reload),
  ];
}
