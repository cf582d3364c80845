import {address, get, layoutPath} from './api.js';
import {element, fill} from './dom.js';
import {number, percent} from './format.js';
import {materialLabel} from './material.js';
import {bounds, rings, thumbnail} from './outline.js';
import {figures, heading, table} from './widgets.js';

/**
 * One sheet on paper: what to load, what comes off it, and boxes to tick.
 *
 * @param {HTMLElement} main
 * @param {string} layoutId
 * @param {AbortSignal} signal
 */
export async function showReport(main, layoutId, signal) {
  /** @type {Layout} */
  const layout = await get(layoutPath(layoutId, 'json'), signal);
  /** @param {Shape} shape */
  const size = shape => {
    const {left, bottom, right, top} = bounds(rings(shape, shape.maxLength ?? layout.usedLength)[0]);
    return `${number(right - left)} × ${number(top - bottom)} ${layout.units}`;
  };
  const rows = layout.parts.map(part => {
    const orderId = part.orderId ?? layout.orderId;
    const copies = layout.placements.filter(placed => placed.orderId === orderId && placed.partId === part.id).length;
    return [
      thumbnail(part, 11),
      part.id,
      orderId,
      size(part.shape),
      number(copies),
      number(copies * layout.repeat),
      element('span', {class: 'tick'}),
    ];
  });
  fill(
    main,
    heading(
      `Cutting report ${layoutId}`,
      element('span', {class: 'muted grow'}, `Layout ${layout.number} of ${layout.layoutCount}`),
      element('button', {type: 'button', onclick: () => history.back()}, 'Back'),
      element('button', {type: 'button', class: 'primary', onclick: () => print()}, 'Print'),
    ),
    element(
      'div',
      {class: 'card report'},
      figures([
        ['Material', materialLabel(layout, layout.units) || '–'],
        ['Machine', layout.machine ?? '–'],
        ['Stock', size(layout.stock.shape)],
        ['Sheets to cut', layout.repeat],
        ['Utilisation', percent(layout.utilization)],
        ['Remnant', layout.remnant ? size(layout.remnant.shape) : '–'],
      ]),
      element('img', {src: address(layoutPath(layoutId, 'svg')), alt: `The parts on ${layoutId}`}),
      table(['', 'Part', 'Order', 'Size', '>Each sheet', '>In all', '>Checked'], rows),
    ),
  );
}
