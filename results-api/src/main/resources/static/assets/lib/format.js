// Values as a clinician reads them.
import { h } from './dom.js';

export const NONE = '–';

export const number = (value, digits = 3) =>
  value == null ? NONE : value.toLocaleString('en', { maximumSignificantDigits: digits });

export const count = (value) => (value == null ? NONE : Math.round(value).toLocaleString('en'));

export const plural = (value, noun) => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

export const measure = (value, unit) => (value == null ? NONE : `${number(value)} ${unit}`);

export const percent = (share) => (share == null ? NONE : `${Math.round(100 * share)}%`);

export const p = (value) => (value == null ? NONE : value < 0.0001 ? 'p\u00a0<\u00a00.0001' : `p\u00a0=\u00a0${number(value, 2)}`);

export const range = (from, to, unit) => `${number(from, 5)}${from === to ? '' : ` to ${number(to, 5)}`} ${unit}`;

export function duration(seconds) {
  if (seconds == null) return NONE;
  const whole = Math.round(seconds);
  return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`;
}

/** NOT_FINITE becomes "Not finite". */
export const words = (constant) =>
  constant == null ? NONE : constant[0] + constant.slice(1).toLowerCase().replaceAll('_', ' ');

/** In the browser's time zone, year first, so that no country misreads it. */
export function time(instant, { seconds = false } = {}) {
  if (instant == null) return NONE;
  const at = new Date(instant);
  const local = new Date(at - at.getTimezoneOffset() * 60_000).toISOString();
  return h('time', { datetime: instant, title: at.toString() }, h('span', null, local.slice(0, 10)), ' ', local.slice(11, seconds ? 19 : 16));
}

/** The instant at which a local day starts, or one so many days later. */
export function startOfDay(date, daysLater = 0) {
  const at = new Date(`${date}T00:00`);
  at.setDate(at.getDate() + daysLater);
  return Number.isNaN(at.getTime()) ? null : at.toISOString();
}

export const ageOf = ({ ageGroup, ageDays }) =>
  [ageGroup && words(ageGroup), ageDays != null && plural(ageDays, 'day')].filter(Boolean).join(', ') || null;
