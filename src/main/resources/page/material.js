import {element} from './dom.js';
import {number} from './format.js';
import {numberInput} from './widgets.js';

/**
 * Such as "Birch 18 mm"; empty if nothing is stated.
 *
 * @param {Material} owner
 * @param {string} units
 */
export function materialLabel({material, thickness}, units) {
  return [material, thickness && `${number(thickness)} ${units}`].filter(Boolean).join(' ');
}

/**
 * The two cells of a row in which a part or stock states its own.
 *
 * @param {Material} owner
 * @param {string} name
 * @param {string} placeholder what holds if they are left empty
 * @returns {Child[]}
 */
export function materialCells(owner, name, placeholder) {
  return [
    element('input', {
      value: owner.material,
      maxlength: 200,
      size: 10,
      placeholder,
      'aria-label': `What ${name} is made of`,
      oninput: event => (owner.material = event.target.value || undefined),
    }),
    numberInput(owner.thickness, value => (owner.thickness = value), {
      placeholder,
      'aria-label': `Thickness of ${name}`,
    }),
  ];
}
