// How well a condition follows the pitch, where it stands among norms, and the classifier's opinion.
import { INDICES, spectrogramCharts, trendChart } from '../../charts/pitch.js';
import { h, show } from '../../lib/dom.js';
import { card, facts } from '../../lib/layout.js';

/** A spectrogram is the largest thing that the page fetches. */
const PICTURE_MS = 3000;

export function pitchView(signal, source, index) {
  const element = h('div', { class: 'stack' });
  const remarks = h('div');
  const trendRow = h('div', { class: 'charts' });
  const latestPicture = source.watched(`/conditions/${index}/pitch`);
  let spectrogram, trends, drawnNorms, checkpoint, pictured;

  async function updateTrends(result) {
    const mine = async (path) => (await source.get(path)).items.find(({ condition }) => condition === result.condition);
    const [placement, opinion] = await Promise.all([mine('/norms'), mine('/opinions')]);
    if (signal.aborted) return;
    const checkpoints = placement?.network?.checkpoints ?? [];
    const norms = { published: placement?.published, network: checkpoints.some(({ comparable }) => comparable) ? checkpoints : [] };
    if (JSON.stringify(norms) !== drawnNorms) {
      drawnNorms = JSON.stringify(norms);
      trends = Object.keys(INDICES).map((name) => trendChart(signal, name, norms));
      trendRow.replaceChildren(...trends.map(({ figure }) => figure));
    }
    trends.forEach(({ draw }) => draw(result, placement?.standing));
    show(remarks, facts([
      ['Advice', result.verdict ? null : result.advice?.message],
      ['Norms', placement?.message],
      ['Classifier', opinion ? `${opinion.opinion.message} It never changes the verdict.` : 'No opinion: no active classifier fits this condition.'],
    ]));
  }

  async function update({ conditions, state, corrections }) {
    const result = conditions[index];
    if (!result.pitch?.length) return;
    if (!spectrogram) {
      spectrogram = spectrogramCharts(signal);
      element.append(card('Pitch tracking', remarks), trendRow, h('div', { class: 'charts' }, spectrogram.figures));
    }
    const reached = `${result.pitch.length} ${state} ${corrections.length}`;
    if (reached !== checkpoint) await updateTrends(result);
    checkpoint = reached;
    if (result.accepted !== pictured?.accepted && !(state === 'RECORDING' && Date.now() - pictured?.at < PICTURE_MS)) {
      const picture = await latestPicture();
      if (!signal.aborted && picture !== pictured?.picture) spectrogram.draw(picture);
      pictured = { picture, accepted: picture.sweeps === result.accepted + result.rejected ? result.accepted : null, at: Date.now() };
    }
  }
  return { element, update };
}
