// Detection rates and times to detect in a group, and the papers' tests of their differences.
import { INK } from '../charts/chart.js';
import { SLOW, download, get } from '../lib/api.js';
import { h, named, svg } from '../lib/dom.js';
import { NONE, count, number, p, percent, plural, startOfDay } from '../lib/format.js';
import { action, anyOf, checks, choice, field, filters } from '../lib/forms.js';
import { card, empty, heading, hint, loaded, table } from '../lib/layout.js';
import { notice } from '../lib/status.js';

const METHODS = {
  VERDICT: 'Phaselock verdict',
  HELD_HOTELLING: 'T², held 25 sweeps',
  HELD_F: 'F-test, held 25 sweeps',
  HOTELLING_1: 'T² on F0, one look',
  HOTELLING_3: 'T² on 3 harmonics, one look',
  HOTELLING_10: 'T² on 10 harmonics, one look',
};

const methodName = (method) => METHODS[method];

const rateBar = ({ rate, interval }) =>
  svg('svg', { class: 'interval', viewBox: '-4 0 108 12', 'aria-hidden': 'true' },
    svg('path', { d: 'M0 6H100', stroke: INK.shade, 'stroke-width': 8 }),
    svg('path', { d: `M${100 * interval.low} 6H${100 * interval.high}`, stroke: INK.main, 'stroke-width': 2 }),
    svg('circle', { cx: 100 * rate, cy: 6, r: 3.5, fill: INK.main }));

const estimate = (value, interval, format) =>
  [format(value), interval && h('span', { class: 'spread' }, ` (${format(interval.low)}–${format(interval.high)})`)];

const median = (time, format) => (time ? estimate(time.value, time.interval, format) : NONE);

const cells = (rows, byMethod) => table({
  Condition: (cell) => named(cell.condition),
  ...(byMethod && { Method: (cell) => methodName(cell.method) }),
  Detected: ({ detected }) => `${count(detected.count)} of ${count(detected.total)}`,
  'Rate (95% interval)': ({ detected }) => estimate(detected.rate, detected.interval, percent),
  '0 to 100%': ({ detected }) => rateBar(detected),
  'Median sweeps to detect': (cell) => median(cell.sweeps, count),
  'Median seconds to detect': (cell) => median(cell.seconds, number),
}, rows);

const test = (symbol, result) =>
  result ? `${symbol}(${result.degreesOfFreedom}) = ${number(result.statistic)}, ${p(result.p)}` : h('span', { class: 'muted' }, 'No variation');

function comparisons(rows, within, nameOfWithin, nameOfCompared) {
  const pairs = rows.flatMap((row) => row.mcNemar.map((pair) => ({ ...pair, within: row.within })));
  return [
    table({
      [within]: (row) => nameOfWithin(row.within),
      Subjects: (row) => count(row.subjects),
      'Rates: chi-square': (row) => test('χ²', row.chiSquare),
      'Rates: Cochran’s Q': (row) => test('Q', row.cochranQ),
      'Times: Friedman': (row) => (row.within.startsWith('HOTELLING_') && !row.friedman ? NONE : test('χ²', row.friedman)),
    }, rows),
    h('details', null, h('summary', null, `McNemar’s test of ${plural(pairs.length, 'pair')}`), table({
      [within]: (pair) => nameOfWithin(pair.within),
      A: (pair) => nameOfCompared(pair.first),
      B: (pair) => nameOfCompared(pair.second),
      'Only A': (pair) => count(pair.onlyFirst),
      'Only B': (pair) => count(pair.onlySecond),
      Exact: (pair) => p(pair.p),
      'With Bonferroni’s correction': (pair) => p(pair.adjustedP),
    }, pairs)),
  ];
}

function anova(result, timeScale) {
  const title = `Repeated-measures ANOVA of ${timeScale.toLowerCase()} to detect`;
  if (!result) return card(title, empty('It needs two subjects whom every timed method detected in every condition.'));
  const effects = [['Condition', result.condition], ['Method', result.method], ['Condition × method', result.interaction]];
  return card(title,
    table({
      Effect: ([name]) => name,
      Test: ([, e]) => `F(${e.degreesOfFreedom}, ${e.errorDegreesOfFreedom}) = ${number(e.f)}, ${p(e.p)}`,
      'Greenhouse–Geisser': ([, e]) => `ε = ${number(e.epsilon, 2)}, ${p(e.correctedP)}`,
      'Partial η²': ([, e]) => number(e.partialEtaSquared, 2),
    }, effects.filter(([, effect]) => effect)),
    hint(`On the ${plural(result.subjects, 'subject')} whom every timed method detected in every condition.`));
}

function methods({ methods: found, timeScale }) {
  if (!found) {
    return card('Methods', empty('Methods are compared only on sessions that ran to a fixed count (', h('code', null, 'stopOn: count'),
      '), since an early stop cuts the slower method short. This cohort has none.'));
  }
  return [
    card(`Methods, in ${plural(found.subjects, 'fixed-count session')}`, cells(found.cells, true),
      hint('The held rules fire on noise far more often than the verdict does, and are timed to the start of their hold, so they look faster than they are.')),
    found.withinConditions.length > 0 && card('Do methods differ?', comparisons(found.withinConditions, 'Condition', named, methodName)),
    found.withinMethods.length > 0 && card('Do conditions differ under each method?', comparisons(found.withinMethods, 'Method', methodName, named)),
    anova(found.anova, timeScale),
  ];
}

function results({ statistics, simulated, variants }) {
  if (!statistics.subjects) return card(null, empty('No finished session matches.'));
  return [
    simulated && notice('caution', 'These subjects are simulated.'),
    variants > 1 && notice('caution', `⚠ These sessions used ${variants} different settings under one protocol name. Narrow the dates to compare like with like.`),
    card(`Verdicts of ${plural(statistics.subjects, 'subject')}`, cells(statistics.verdicts, false),
      hint('Each subject’s latest finished session counts, unless a reviewer rejected it. Times are of the detected; their intervals need six of them.')),
    statistics.acrossConditions && card('Do conditions differ?', comparisons([statistics.acrossConditions], 'Method', methodName, named),
      hint('Chi-square takes the groups as independent. The other tests pair each subject’s results, and Friedman’s ranks a miss last.')),
    methods(statistics),
  ];
}

export function cohortPage({ signal, query }) {
  const exports = h('span');
  return [
    heading('Cohorts', 'How often and how soon one protocol found a response.', exports),
    loaded(signal, async () => {
      const { items: recent } = await get('/sessions', { state: 'FINISHED', limit: 200 });
      if (!recent.length) return card(null, empty('No session has finished yet.'));
      const uses = (name) => recent.filter((session) => session.protocol === name);
      const protocols = [...new Set(recent.map((session) => session.protocol))].sort((a, b) => uses(b).length - uses(a).length);
      const protocol = query.protocol ?? protocols[0];
      const simulated = query.simulated ?? String(uses(protocol).length > 0 && uses(protocol).every((session) => session.simulated));
      const parameters = { ...query, protocol, simulated, from: startOfDay(query.from), to: startOfDay(query.to, 1) };
      exports.replaceChildren(action('Download CSV', () => download('/cohort.csv', { ...parameters, methods: null, excel: true })));
      return [
        filters('/cohort', [
          field('Protocol', 'protocol', { value: protocol, list: 'protocols', size: 28, autocomplete: 'off' }),
          h('datalist', { id: 'protocols' }, protocols.map((value) => h('option', { value }))),
          choice('Subjects', 'simulated', [['false', 'Real'], ['true', 'Simulated']], simulated),
          choice('Age group', 'ageGroup', anyOf(['NEONATE', 'INFANT', 'CHILD', 'ADULT']), query.ageGroup),
          choice('Ear', 'ear', anyOf(['LEFT', 'RIGHT', 'BOTH']), query.ear),
          field('Site', 'site', { value: query.site }),
          field('From', 'from', { type: 'date', value: query.from }),
          field('To', 'to', { type: 'date', value: query.to }),
          checks('Methods to compare', 'methods', Object.entries(METHODS), query.methods?.split(',') ?? Object.keys(METHODS)),
        ]),
        loaded(signal, async () => results(await get('/cohort', parameters, SLOW))),
      ];
    }),
  ];
}
