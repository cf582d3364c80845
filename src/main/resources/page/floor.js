// What the floor reports of a layout.

import {get, layoutCommandPath} from './api.js';
import {element, fill} from './dom.js';
import {counted} from './format.js';
import {ask, fieldRow, wholeInput} from './forms.js';

/**
 * @param {Standing} standing
 * @param {Aftermath} aftermath
 */
export function askCut({layoutId, status, repeat, cut}, aftermath) {
  const count = wholeInput(status === 'planned' && cut === 0 ? repeat : cut);
  ask({
    title: `Sheets cut of ${layoutId}`,
    hint: `It has ${counted(repeat, 'sheet')}, with ${cut} reported so far. A lower count corrects a mistake.`,
    fields: fieldRow(['Sheets cut in all', count]),
    action: 'Report the count',
    path: layoutCommandPath(layoutId, 'cut'),
    body: () => ({count: count.valueAsNumber}),
    ...aftermath,
  });
}

/**
 * @param {Layout} layout
 * @param {string} orderId whose parts are offered first
 * @param {Aftermath} aftermath
 */
export function askScrap(layout, orderId, aftermath) {
  const parts = layout.parts
    .map(part => ({orderId: part.orderId ?? layout.orderId, partId: part.id}))
    .sort((one, other) => Number(other.orderId === orderId) - Number(one.orderId === orderId));
  const part = element(
    'select',
    {},
    parts.map(each => element('option', {}, each.partId, each.orderId !== orderId && ` of ${each.orderId}`)),
  );
  const count = wholeInput(1, {min: 1});
  ask({
    title: `Scrap a part of ${layout.layoutId}`,
    hint: 'Spoiled copies are open again, and go on a new layout.',
    fields: fieldRow(['Part', part], ['Spoiled copies', count]),
    action: 'Scrap the copies',
    path: layoutCommandPath(layout.layoutId, 'scrap'),
    body: commandId => ({commandId, ...parts[part.selectedIndex], count: count.valueAsNumber}),
    ...aftermath,
  });
}

/**
 * @param {Standing} standing
 * @param {Aftermath} aftermath
 */
export function askWithdraw({layoutId, orderIds}, aftermath) {
  const machine = element('input', {list: 'machines', maxlength: 200, placeholder: 'The same'});
  const machines = element('datalist', {id: 'machines'});
  // They are only suggestions, so the form does without them if they do not come.
  get('choices').then(
    (/** @type {{machines: string[]}} */ choices) =>
      fill(
        machines,
        choices.machines.map(value => element('option', {value})),
      ),
    () => {},
  );
  const shared = orderIds.length > 1 ? ` It holds parts of ${orderIds.join(', ')}.` : '';
  ask({
    title: `Withdraw ${layoutId}`,
    hint: `Its uncut sheets are taken back, and their copies are nested again.${shared}`,
    fields: [fieldRow(['For the machine', machine]), machines],
    action: 'Withdraw the sheets',
    path: layoutCommandPath(layoutId, 'withdraw'),
    body: () => ({machine: machine.value.trim() || undefined}),
    ...aftermath,
  });
}
