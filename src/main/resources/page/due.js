import {element} from './dom.js';

/** @param {number} value */
const twoDigits = value => String(value).padStart(2, '0');

/** @param {string | undefined} instant */
function localTime(instant) {
  const date = new Date(instant ?? NaN);
  if (Number.isNaN(date.getTime())) return undefined;
  return new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 16);
}

/**
 * With the offset that holds here on that day, which need not be today's.
 *
 * @param {string} local as a field for date and time gives it
 */
export function withOffset(local) {
  const minutes = -new Date(local).getTimezoneOffset();
  const offset = [Math.floor(Math.abs(minutes) / 60), Math.abs(minutes) % 60].map(twoDigits).join(':');
  return `${local}:00${minutes < 0 ? '-' : '+'}${offset}`;
}

/**
 * A field for a due date, in the browser's time zone.
 *
 * @param {string | undefined} dueAt
 * @param {Parameters<typeof element>[1]} attributes
 */
export function dueInput(dueAt, attributes = {}) {
  return element('input', {type: 'datetime-local', max: '9999-12-31T00:00', value: localTime(dueAt), ...attributes});
}
