import {element, fill} from './dom.js';
import {counted, number} from './format.js';
import {materialLabel} from './material.js';
import {size, thumbnail} from './outline.js';
import {printHeading} from './report.js';
import {layoutsThatCount} from './standing.js';
import {notice} from './widgets.js';

/** A browser cannot lay out many more pages. */
const MOST_LABELS = 3000;

/**
 * A label for each copy of an order's parts, sheet by sheet.
 *
 * @param {HTMLElement} main
 * @param {string} orderId
 * @param {AbortSignal} signal
 */
export async function showLabels(main, orderId, signal) {
  const rows = await layoutsThatCount(orderId, signal);
  const all = rows.flatMap(({layout, sheets, copies}) =>
    Array.from({length: sheets}, () => copies.map(({part}) => ({layout, part}))).flat(),
  );
  const total = all.length;
  const labels = all.slice(0, MOST_LABELS).map(({layout, part}) => {
    const {units, layoutId} = layout;
    const lines = [size(part.shape, units), materialLabel(layout, units), `Order ${orderId}`, `Sheet ${layoutId}`];
    return element(
      'div',
      {class: 'label'},
      thumbnail(part, 11),
      element(
        'div',
        {},
        element('strong', {}, part.id),
        lines.map(line => element('div', {}, line)),
      ),
    );
  });
  fill(
    main,
    element(
      'div',
      {class: 'screen'},
      printHeading(`Labels ${orderId}`, `${counted(total, 'label')} of 63.5 × 38.1 mm, 21 to an A4 page`),
      total > MOST_LABELS &&
        notice(
          'warning',
          `Only the first ${number(MOST_LABELS)} are shown. Save the plan as CSV to print all from a label program.`,
        ),
    ),
    element('div', {class: 'labels'}, labels),
  );
}
