// All conditions at a glance: level series as stacks, vowels by band as a grid, and a button to look closer at each.
import { peakOf } from '../../charts/chart.js';
import { spectrumUpTo, stackChart, thumbnail } from '../../charts/waves.js';
import { h, named, show } from '../../lib/dom.js';
import { NONE, measure } from '../../lib/format.js';
import { card, hint } from '../../lib/layout.js';
import { verdictBadge } from '../../lib/status.js';

const THUMBNAIL_HZ = 1000;

const distinct = (places, part) => [...new Set(places.map((place) => place[part]))];

function bandGrid(places, waveforms, button) {
  const spectra = waveforms.map((waveform) => (waveform ? spectrumUpTo(waveform, THUMBNAIL_HZ) : []));
  const peak = peakOf(places.map(({ index }) => peakOf(spectra[index] ?? []))) || 1;
  const bands = distinct(places, 'band');
  function cell(vowel, band) {
    const here = places.filter((place) => place.vowel === vowel && place.band === band);
    return h('td', null, here.length ? here.map(({ index }) => button(index, thumbnail(spectra[index] ?? [], peak))) : NONE);
  }
  return card('Vowels by band',
    h('div', { class: 'scroll' }, h('table', { class: 'bands' },
      h('thead', null, h('tr', null, ['Vowel', ...bands].map((name) => h('th', { scope: 'col' }, named(name))))),
      h('tbody', null, distinct(places, 'vowel').map((vowel) =>
        h('tr', null, h('th', { scope: 'row' }, named(vowel)), bands.map((band) => cell(vowel, band))))))),
    hint(`Each picture is the average’s spectrum, from 0 to ${measure(THUMBNAIL_HZ, 'Hz')} and up to ${measure(peak, 'µV')}. Choose one to look closer.`));
}

export function overview(signal, source, { plan, summary }, choose) {
  const places = plan.conditions.map(({ condition }, index) => ({ ...condition.placement, index }));
  const inGrid = places.filter(({ vowel }) => vowel != null);
  const stacks = summary.thresholds.flatMap(({ series }, position) => {
    const rows = places.filter((place) => place.level != null && place.series === series).sort((a, b) => a.level - b.level);
    return rows.length > 1 ? [{ rows, position, ...stackChart(signal, series ? `Level series: ${series}` : 'Level series', rows.length) }] : [];
  });
  const pictured = new Set([...inGrid, ...stacks.flatMap(({ rows }) => rows)].map(({ index }) => index));
  const grid = h('div');
  const buttons = h('div', { class: 'row' });
  let waveforms = [];

  function showChoices(conditions, selected) {
    function button(index, face) {
      const { condition, verdict } = conditions[index];
      return h('button', { type: 'button', class: 'choice', 'aria-pressed': String(index === selected), 'data-key': `condition ${index}`, onclick: () => choose(index) },
        h('span', { class: face && 'unseen' }, named(condition), ' '), face, verdictBadge(verdict));
    }
    show(grid, inGrid.length > 0 && bandGrid(inGrid, waveforms, button));
    show(buttons, places.length > 1 && places.map(({ index, vowel }) => vowel == null && button(index)));
  }

  async function update({ conditions, summary: { thresholds } }, selected) {
    showChoices(conditions, selected);
    waveforms = await Promise.all(conditions.map((result, index) => (pictured.has(index) ? source.waveform(index, result) : null)));
    if (signal.aborted) return;
    showChoices(conditions, selected);
    for (const { rows, position, draw } of stacks) {
      draw(rows.map(({ level, index }) => ({ level, verdict: conditions[index].verdict, waveform: waveforms[index] })), thresholds[position].level);
    }
  }

  const series = h('div', { class: 'columns' }, stacks.map(({ figure }) => figure));
  return { element: h('div', { class: 'stack', hidden: places.length === 1 }, series, grid, buttons), update };
}
