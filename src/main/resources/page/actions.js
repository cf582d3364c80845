import {orderPath} from './api.js';
import {element, fill} from './dom.js';
import {download} from './files.js';
import {number} from './format.js';
import {size, thumbnail} from './outline.js';
import {savePlan} from './plan.js';
import {cutAgain, redo} from './rework.js';
import {FILES} from './outputs.js';
import {button, card, choice, failureNotice, table} from './widgets.js';

/**
 * @param {string} text
 * @param {() => Promise<unknown>} action
 * @param {HTMLElement} outcome
 * @param {Record<string, string>} attributes
 */
function actionButton(text, action, outcome, attributes = {}) {
  return button(
    text,
    () =>
      action().then(
        () => fill(outcome),
        failure => fill(outcome, failureNotice(failure)),
      ),
    attributes,
  );
}

/**
 * What can be done with an order as a whole.
 *
 * @param {Result} result
 */
export function orderActions(result) {
  const {orderId, layouts} = result;
  const outcome = element('div');
  let format = 'dxf';
  /** @type {(text: string, view: string) => Child} */
  const link = (text, view) => element('a', {class: 'button', href: `#/${view}/${encodeURIComponent(orderId)}`}, text);
  const zip = () => orderPath(orderId, '/layouts.zip');
  return [
    element(
      'div',
      {class: 'toolbar'},
      actionButton('Change and send again', () => redo(result), outcome),
      layouts.length > 0 && [
        actionButton('Search longer', () => redo(result, {longer: true}), outcome),
        element('span', {class: 'spacer'}),
        link('Print all sheets', 'reports'),
        link('Part labels', 'labels'),
        actionButton('↓ Plan as CSV', () => savePlan(orderId), outcome),
        actionButton(
          '↓ All sheets as',
          () => download(`${zip()}${zip().includes('?') ? '&' : '?'}format=${format}`),
          outcome,
        ),
        choice(
          FILES.map(([name, extension]) => [extension, name]),
          format,
          chosen => (format = chosen),
          'Format of all sheets',
        ),
      ],
    ),
    outcome,
  ];
}

/**
 * The parts that are on the order's sheets, each of which may be spoiled.
 *
 * @param {Result} result
 */
export function placedParts({orderId, parts, layouts, units = 'mm'}) {
  const outcome = element('div');
  /** @type {Map<string, number>} */
  const copies = new Map();
  layouts.forEach(row =>
    row.placements.forEach(({partId}) => copies.set(partId, (copies.get(partId) ?? 0) + row.repeat)),
  );
  const rows = parts.flatMap((part, index) =>
    copies.has(part.id)
      ? [
          [
            thumbnail(part, index),
            part.id,
            size(part.shape, units),
            number(copies.get(part.id)),
            actionButton('Cut again', () => cutAgain(orderId, part.id), outcome, {
              'aria-label': `Cut ${part.id} again`,
            }),
          ],
        ]
      : [],
  );
  return card('Parts', outcome, table(['', 'Part', 'Size', '>Placed', '>Spoiled?'], rows));
}
