// Who was tested and how, the record's hash, and what can be done to the record.
import { f0Range } from '../../charts/waves.js';
import { SLOW, queryOf, send } from '../../lib/api.js';
import { h, named, show } from '../../lib/dom.js';
import { NONE, ageOf, count, measure, number, range, time, words } from '../../lib/format.js';
import { action, choice, confirmed, field, formDialog } from '../../lib/forms.js';
import { card, facts } from '../../lib/layout.js';
import { notice } from '../../lib/status.js';
import { entry } from './review.js';

const PARTICULARS = { subject: 'Subject', ageGroup: 'Age group', ageDays: 'Age in days', ear: 'Ear', operator: 'Operator', device: 'Device' };

const stretch = (window) => window && range(window.fromMs, window.toMs, 'ms');

const SETTINGS = {
  Sought: ({ measurement: { target } }) => (target.f0 ? `FFR, F0 ${range(...f0Range(target), 'Hz')}, ${target.harmonics} harmonics` : `ABR, ${target.slices} slices`),
  Channels: ({ preparation: { channels, reference } }) => `${channels.join(', ') || 'First EEG channel'}${reference.length ? ` against ${reference.join(', ')}` : ''}`,
  Filter: ({ preparation: { band } }) => (band ? range(band.lowHz, band.highHz, 'Hz') : 'None'),
  Window: ({ measurement }) => stretch(measurement.window),
  'Control window': ({ measurement }) => stretch(measurement.controlWindow),
  'Rejects beyond': ({ preparation }) => measure(preparation.rejectMicrovolts, 'µV'),
  'False “present”': ({ stopRule }) => `At most ${number(100 * stopRule.alpha)}%`,
  'Stops on': ({ stopRule }) => `${words(stopRule.stopOn)}, at most ${count(stopRule.maxSweeps)} sweeps`,
};

const settings = (plan) => Object.entries(SETTINGS).map(([name, read]) =>
  [name, [...new Set(plan.conditions.map(({ condition }) => read(condition)))].filter(Boolean).join('; ') || null]);

const changes = ({ before, after }) => Object.entries(PARTICULARS)
  .filter(([name]) => before[name] !== after[name])
  .map(([name, label]) => `${label}: ${before[name] ?? NONE} → ${after[name]}`);

const replayed = ({ matches, faults, conditions }) => (matches
  ? notice('present', '✓ The stored sweeps give the stored verdicts and counts, and all other numbers to one part in a million.')
  : notice('absent', '✗ The replay differs. ', [...faults, ...conditions.filter(({ differences }) => differences.length)
    .map(({ condition, differences }) => `${condition}: ${differences.join(', ')}.`)].join(' ')));

export function recordView({ source, caller, mayEdit, refresh }) {
  const content = h('div', { class: 'stack' });
  const status = h('div', { role: 'status' });
  let session;

  function correct() {
    const text = (name, attributes) => field(PARTICULARS[name], name, { value: session[name], ...attributes });
    const pick = (name, values) => choice(PARTICULARS[name], name, [['', NONE], ...values.map((value) => [value, words(value)])], session[name]);
    const fields = [
      text('subject'), pick('ageGroup', ['NEONATE', 'INFANT', 'CHILD', 'ADULT']), text('ageDays', { type: 'number', min: 0 }),
      pick('ear', ['LEFT', 'RIGHT', 'BOTH']), text('operator'), text('device'), field('Reason', 'reason', { required: true }),
    ];
    formDialog('Correct the details', fields, 'Save', async (data) => {
      const given = Object.fromEntries([...data].filter(([, value]) => value !== ''));
      await source.post('/corrections', { ...given, ageDays: given.ageDays && Number(given.ageDays) });
      refresh();
    });
  }

  async function erase() {
    const { site, subject } = session;
    if (await confirmed(`Erase ${subject} at ${site}?`, 'All of their sessions, sweeps, notes and reviews are deleted for good.', 'Erase')) {
      await send('POST', '/erasures', { site, subject }, SLOW);
      location.hash = '#/sessions';
    }
  }

  const button = (label, work) => action(label, work, { class: 'outline small', 'data-key': label });
  function update(latest) {
    session = latest;
    const ended = session.state !== 'RECORDING';
    show(content,
      facts([
        ['Subject', named(session.subject)], ['Age', ageOf(session)], ['Operator', session.operator], ['Device', session.device],
        ['Source', session.source], ['Ended', ended ? time(session.closedAt) : null], ...settings(session.plan),
        ['Software', session.softwareVersion], ['Session', session.id], ['Record hash', session.recordHash && h('code', null, session.recordHash)],
      ]),
      session.corrections.map((correction) => entry(correction, 'corrected', changes(correction), correction.reason)),
      h('div', { class: 'row' },
        mayEdit && button('Correct…', correct),
        ended && caller.role !== 'VIEWER' && button('Replay the sweeps', async () => show(status, replayed(await source.post('/replay', undefined, SLOW)))),
        ended && caller.role === 'ADMIN' && button('Erase the subject…', erase),
        ['ADMIN', 'AUDITOR'].includes(caller.role) && h('a', { href: `#/audit?${queryOf({ session: session.id })}` }, 'Its audit trail')));
  }
  return { element: card('Record', content, status), update };
}
