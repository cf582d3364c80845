// How an order and its layouts stand in the order book.

import {ApiError, get, layoutPath, orderPath} from './api.js';
import {element, fill} from './dom.js';
import {number} from './format.js';
import {badge, failureNotice} from './widgets.js';

/**
 * All the layouts that an order lies on, in the order of their publishing.
 *
 * @param {string} orderId
 * @param {AbortSignal} [signal]
 */
export async function layoutStandings(orderId, signal) {
  /** @type {Map<string, Standing>} */
  const found = new Map();
  for (let cursor = '1'; cursor;) {
    /** @type {Page<Standing>} */
    const page = await get(`layouts?${new URLSearchParams({orderId, limit: '10000', cursor})}`, signal);
    page.items.forEach(standing => found.set(standing.layoutId, standing));
    cursor = page.next ?? '';
  }
  return [...found.values()].sort(
    (one, other) =>
      Date.parse(one.publishedAt) - Date.parse(other.publishedAt) ||
      one.layoutId.localeCompare(other.layoutId, 'en', {numeric: true}),
  );
}

/**
 * An order's layouts that have sheets cut or still to be cut, each with the number of those and the order's own copies.
 *
 * @param {string} orderId
 * @param {AbortSignal} [signal]
 */
export async function layoutsThatCount(orderId, signal) {
  const rows = [];
  for (const standing of await layoutStandings(orderId, signal)) {
    const sheets = standing.status === 'withdrawn' ? standing.cut : standing.repeat;
    if (sheets === 0) continue;
    /** @type {Layout} */
    const layout = await get(layoutPath(standing.layoutId, 'json'), signal);
    const parts = new Map(
      layout.parts.filter(part => (part.orderId ?? layout.orderId) === orderId).map(part => [part.id, part]),
    );
    const copies = layout.placements
      .filter(placement => placement.orderId === orderId)
      .map(placement => ({placement, part: /** @type {Part} */ (parts.get(placement.partId))}));
    rows.push({standing, sheets, layout, copies});
  }
  return rows;
}

/**
 * Such as "2 of 5 cut".
 *
 * @param {Standing} standing
 */
export function stateOf({status, cut, repeat, replacedBy}) {
  if (replacedBy) return `replaced by ${replacedBy}`;
  if (status === 'cut' || cut === 0) return status;
  return `${number(cut)} of ${number(repeat)} cut${status === 'withdrawn' ? ', the rest withdrawn' : ''}`;
}

/** @param {Standing} standing */
export function stateBadge(standing) {
  return badge(standing.status, stateOf(standing));
}

/**
 * Reads an order's lines and layouts when it is asked to, and tells of what has changed.
 *
 * @param {string} orderId
 * @param {{onLines: (lines: Lines) => void, onLayouts: (standings: Standing[]) => void}} listeners
 * @param {AbortSignal} signal
 */
export function bookReader(orderId, {onLines, onLayouts}, signal) {
  const trouble = element('div');
  let [asked, answered, shownLines, shownLayouts] = [0, 0, '', ''];
  /** @param {unknown} failure an order has no lines while it is being read, or if it is rejected */
  const noLines = failure => (failure instanceof ApiError && failure.status === 404 ? null : Promise.reject(failure));
  async function refresh() {
    const request = ++asked;
    try {
      const [lines, standings] = await Promise.all([
        get(orderPath(orderId, '/lines'), signal).catch(noLines),
        layoutStandings(orderId, signal),
      ]);
      if (request < answered) return;
      answered = request;
      fill(trouble);
      const [newLines, newLayouts] = [JSON.stringify(lines), JSON.stringify(standings)];
      if (lines && newLines !== shownLines) onLines(lines);
      if (newLayouts !== shownLayouts) onLayouts(standings);
      [shownLines, shownLayouts] = [newLines, newLayouts];
    } catch (failure) {
      if (request > answered) fill(trouble, failureNotice(failure));
    }
  }
  return {refresh, trouble};
}
