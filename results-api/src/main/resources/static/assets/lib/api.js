// The public REST API, and what its answers say about the server and the sign-in.

const TIMEOUT_MS = 20_000;
const GATEWAY_DOWN = [502, 504];

/** Fires `up`, `down` and `signedout`. */
export const server = new EventTarget();

export class ApiError extends Error {
  /** @param status 0 when the server did not answer */
  constructor(status, message) {
    super(message);
    this.status = status;
  }

  /** Whether asking again may help. */
  get passing() {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

/** The parameters that have a value. */
export const queryOf = (parameters) =>
  new URLSearchParams(Object.entries(parameters).filter(([, value]) => value != null && value !== ''));

function url(path, parameters = {}) {
  const query = queryOf(parameters).toString();
  return `api/v1${path}${query && `?${query}`}`;
}

function unreachable() {
  server.dispatchEvent(new Event('down'));
  return new ApiError(0, 'The server does not answer.');
}

/** Resolves with a response that is a success or a 304, and its body. */
async function exchange(address, options, { timeoutMs = TIMEOUT_MS, signsIn = false } = {}) {
  let response, body;
  try {
    response = await fetch(address, { cache: 'no-store', signal: AbortSignal.timeout(timeoutMs), ...options });
    body = await response.blob();
  } catch {
    throw unreachable();
  }
  if (GATEWAY_DOWN.includes(response.status)) throw unreachable();
  server.dispatchEvent(new Event('up'));
  if (response.ok || response.status === 304) return { response, body };
  if (response.status === 401 && !signsIn) server.dispatchEvent(new Event('signedout'));
  const problem = await json(body).catch(() => null);
  throw new ApiError(response.status, problem?.detail ?? problem?.title ?? `The server answered ${response.status}.`);
}

const json = async (body) => (body.size ? JSON.parse(await body.text()) : null);

export const get = async (path, parameters, settings) => json((await exchange(url(path, parameters), {}, settings)).body);

export async function send(method, path, content, settings) {
  const token = document.cookie.match(/(?:^|; )XSRF-TOKEN=([^;]*)/)?.[1] ?? '';
  const headers = { 'X-XSRF-TOKEN': decodeURIComponent(token), ...(content && { 'Content-Type': 'application/json' }) };
  return json((await exchange(url(path, settings?.parameters), { method, headers, body: content && JSON.stringify(content) }, settings)).body);
}

/** For requests that read a whole session or the whole audit trail. */
export const SLOW = { timeoutMs: 600_000 };

/** All pages of a list. */
export async function all(path, parameters) {
  const items = [];
  let cursor = null;
  do {
    const page = await get(path, { ...parameters, cursor });
    items.push(...page.items);
    cursor = page.next;
  } while (cursor);
  return items;
}

/** A function that gives a resource's latest state. While its ETag holds, that is the same object as before. */
export function watched(path, parameters) {
  let etag, value;
  return async () => {
    const { response, body } = await exchange(url(path, parameters), { headers: etag ? { 'If-None-Match': etag } : {} });
    if (response.status !== 304) [etag, value] = [response.headers.get('ETag'), await json(body)];
    return value;
  };
}

export function save(name, blob) {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Fetches first and saves after, so that a refusal is shown and never saved as a file. */
export async function download(path, parameters) {
  const { response, body } = await exchange(url(path, parameters), {}, SLOW);
  const name = response.headers.get('Content-Disposition')?.match(/filename="([^"]+)"/)?.[1];
  save(name ?? path.split('/').pop(), body);
}
