/** @param {number | undefined} share */
export function percent(share) {
  return share === undefined
    ? ''
    : (100 * share).toLocaleString(undefined, {minimumFractionDigits: 1, maximumFractionDigits: 1}) + '%';
}

/** @param {number | undefined} value */
export function number(value) {
  return value === undefined ? '' : value.toLocaleString(undefined, {maximumFractionDigits: value >= 100 ? 1 : 2});
}

/** @param {string} instant */
export function time(instant) {
  return new Date(instant).toLocaleString(undefined, {dateStyle: 'medium', timeStyle: 'short'});
}

/**
 * @param {number} count
 * @param {string} thing
 */
export function counted(count, thing) {
  return `${number(count)} ${thing}${count === 1 ? '' : 's'}`;
}
