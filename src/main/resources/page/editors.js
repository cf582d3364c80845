import {element} from './dom.js';
import {counted, number} from './format.js';
import {materialCells} from './material.js';
import {thumbnail} from './outline.js';
import {choice, numberInput, table} from './widgets.js';

const MOST_THUMBNAILS = 6;
/** @type {[string, string][]} */
const ANGLES = [
  ['0,90,180,270', 'Quarter turns'],
  ['0,180', '0° and 180°'],
  ['0', 'As drawn'],
  ['free', 'Any angle'],
];

/**
 * @param {string} what
 * @param {() => void} onclick
 */
function removeButton(what, onclick) {
  return element('button', {type: 'button', class: 'quiet', 'aria-label': `Remove ${what}`, onclick}, '✕');
}

/** @param {Entry} entry */
function angles(entry) {
  const own = String(entry.rotations ?? ANGLES[0][0]);
  /** @type {[string, string][]} */
  const unlisted = ANGLES.some(([value]) => value === own) ? [] : [[own, `${own.replaceAll(',', '°, ')}°`]];
  return choice(
    [...unlisted, ...ANGLES],
    own,
    value => (entry.rotations = value === 'free' ? value : value.split(',').map(Number)),
    `Angles of ${entry.id}`,
  );
}

/**
 * @param {import('./draft.js').OrderDraft} draft
 * @param {() => void} onRemoval
 */
export function partsEditor(draft, onRemoval) {
  return table(
    ['', 'Part', 'Quantity', 'Angles', 'Turn over', 'Material', 'Thickness', ''],
    draft.order.parts.map((entry, index) => {
      const pieces = draft.pieces[index];
      const holes = pieces[0].part.shape.holes?.length;
      const facts =
        pieces.length > 1
          ? `${pieces.length} parts, each in this quantity`
          : `${number(pieces[0].width)} × ${number(pieces[0].height)} ${draft.order.units ?? 'mm'}${holes ? `, ${counted(holes, 'hole')}` : ''}`;
      return [
        element(
          'div',
          {class: 'thumbnails'},
          pieces.slice(0, MOST_THUMBNAILS).map(piece => thumbnail(piece.part, index)),
        ),
        [element('strong', {}, entry.id), element('div', {class: 'muted'}, facts)],
        numberInput(entry.quantity ?? 1, value => (entry.quantity = value), {
          step: 1,
          required: true,
          'aria-label': `Quantity of ${entry.id}`,
        }),
        angles(entry),
        element('input', {
          type: 'checkbox',
          checked: entry.mirror,
          'aria-label': `${entry.id} may be turned over`,
          onchange: event => (entry.mirror = event.target.checked),
        }),
        ...materialCells(entry, entry.id, 'Order’s'),
        removeButton(entry.id, () => {
          draft.remove(index);
          onRemoval();
        }),
      ];
    }),
  );
}

/**
 * @param {Stock[]} stock
 * @param {() => void} onChange called when rows come or go
 */
export function stockEditor(stock, onChange) {
  const rows = stock.map((entry, index) => {
    const roll = entry.shape.type === 'roll';
    const sized = roll || entry.shape.type === 'rectangle';
    /** @type {(side: 'width' | 'height' | 'maxLength', label: string) => Child} */
    const size = (side, label) =>
      numberInput(entry.shape[side], value => (entry.shape[side] = value), {
        required: side !== 'maxLength',
        placeholder: side === 'maxLength' ? 'Endless' : '',
        'aria-label': `${label} of stock ${index + 1}`,
      });
    return [
      [roll ? 'Roll' : sized ? 'Sheet' : 'Outline', element('div', {class: 'muted'}, entry.id)],
      sized && size(roll ? 'maxLength' : 'width', 'Length'),
      sized && size(roll ? 'width' : 'height', 'Width'),
      numberInput(entry.quantity, value => (entry.quantity = value), {
        step: 1,
        placeholder: 'Any',
        'aria-label': `Quantity of stock ${index + 1}`,
      }),
      ...materialCells(entry, `stock ${index + 1}`, 'Any'),
      stock.length > 1 &&
        removeButton(`stock ${index + 1}`, () => {
          stock.splice(index, 1);
          onChange();
        }),
    ];
  });
  /** @type {(text: string, shape: Shape) => Child} */
  const adder = (text, shape) =>
    element('button', {type: 'button', onclick: () => stock.push({id: '', shape}) && onChange()}, text);
  return [
    table(['Kind', 'Length', 'Width', 'At hand', 'Material', 'Thickness', ''], rows),
    element('div', {class: 'toolbar'}, adder('+ Sheet', {type: 'rectangle'}), adder('+ Roll', {type: 'roll'})),
  ];
}
