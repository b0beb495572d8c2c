// What the server knows of one session, fetched only as far as it has changed.
import { download, get, send, watched } from '../../lib/api.js';

/** A trace is fetched thinned to this many points, grows from its cursor, and is thinned anew at four times as many. */
const TRACE_POINTS = 600;
/** Each new waveform costs the server a bootstrap, so one that is still growing is fetched only this often. */
const WAVEFORM_MS = 3000;

export const sweepsOf = (result) => result.accepted + result.rejected;

export function sessionSource(id, site) {
  const base = `/sessions/${id}`;
  const averages = new Map();
  const traces = new Map();

  async function waveform(index, result) {
    if (!averages.has(index)) averages.set(index, { latest: watched(`${base}/conditions/${index}/waveform`, { site }), sweeps: 0 });
    const known = averages.get(index);
    const recent = !result.verdict && known.waveform && Date.now() - known.at < WAVEFORM_MS;
    if (known.sweeps !== sweepsOf(result) && !recent) Object.assign(known, await known.latest(), { at: Date.now() });
    return known.waveform ?? null;
  }

  async function trace(index, result) {
    let points = traces.get(index) ?? [];
    if (result.accepted > (points.at(-1)?.accepted ?? 0)) {
      if (points.length > 4 * TRACE_POINTS) points = [];
      const page = await get(`${base}/conditions/${index}/trace`, { site, cursor: points.at(-1)?.sweep, points: TRACE_POINTS });
      traces.set(index, (points = [...points, ...page.items]));
    }
    return points;
  }

  return {
    session: watched(base, { site }),
    waveform,
    trace,
    watched: (path) => watched(base + path, { site }),
    get: (path) => get(base + path, { site }),
    post: (path, content, settings) => send('POST', base + path, content, { ...settings, parameters: { site } }),
    download: (path, parameters) => download(base + path, { site, ...parameters }),
  };
}
