import { ApiError } from './api.js';

const RETRY_MS = 2000;
const LONGEST_WAIT_MS = 10_000;

const underWay = new Set();

/** Resolves once the steps that are under way have ended, or have taken too long. */
export const stepsEnded = () =>
  Promise.race([Promise.allSettled(underWay), new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]);

/**
 * Runs `step` again and again, never twice at once, until the signal ends it. `step` resolves with the milliseconds to
 * wait, or with nothing when it is done. It is tried again after a fault that may pass; `onFault` gets each fault, and
 * null after a success. A hidden tab does not poll. Returns a function that runs the next step at once.
 */
export function poll(signal, step, onFault) {
  let timer, running, again;
  async function run() {
    clearTimeout(timer);
    if (signal.aborted) return;
    if (running) {
      again = true;
      return;
    }
    running = true;
    let waitMs;
    const work = step();
    underWay.add(work);
    try {
      waitMs = await work;
      onFault(null);
    } catch (fault) {
      if (!(fault instanceof ApiError)) console.error(fault);
      waitMs = fault.passing ? RETRY_MS : undefined;
      onFault(fault);
    }
    underWay.delete(work);
    if (again) waitMs = 0;
    running = again = false;
    if (waitMs !== undefined) timer = setTimeout(whenVisible, waitMs);
  }
  const whenVisible = () =>
    document.hidden ? document.addEventListener('visibilitychange', run, { once: true, signal }) : run();
  run();
  return run;
}
