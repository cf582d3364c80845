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

/** @param {number} amount in whatever currency the stock's prices are */
export function money(amount) {
  return amount.toLocaleString(undefined, {minimumFractionDigits: 2, maximumFractionDigits: 2});
}

/** @param {number} time in seconds */
export function duration(time) {
  const seconds = Math.round(time);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return hours ? `${hours} h ${minutes} min` : minutes ? `${minutes} min ${seconds % 60} s` : `${seconds} s`;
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
