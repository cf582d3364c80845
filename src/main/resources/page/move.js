import {layoutCommandPath} from './api.js';
import {element, fill} from './dom.js';
import {commandForm, fieldRow} from './forms.js';

/**
 * Opens the form that moves copies of a layout. The viewer shows them where they would be, unverified.
 *
 * @param {Layout} layout
 * @param {import('./viewer.js').Viewer} viewer
 * @param {HTMLElement} place for the form
 * @param {Aftermath} aftermath
 * @returns {() => void} closes it, and may be called again
 */
export function openMove(layout, viewer, place, aftermath) {
  const placements = layout.placements.map(placement => ({...placement}));
  // Numbered from 0, as in the server's refusals.
  const copy = element(
    'select',
    {onchange: event => pick(event.target.selectedIndex)},
    placements.map(({partId, orderId}, at) =>
      element('option', {}, partId, layout.orders && ` of ${orderId}`, ` (placement ${at})`),
    ),
  );
  const names = /** @type {const} */ (['x', 'y', 'rotation']);
  const inputs = names.map(name =>
    element('input', {
      type: 'number',
      step: 'any',
      required: true,
      oninput: event => {
        if (event.target.value === '') return;
        placements[copy.selectedIndex][name] = event.target.valueAsNumber;
        viewer.show({...layout, placements, remnants: []}, true);
      },
    }),
  );

  /** @param {number} index */
  function pick(index) {
    copy.selectedIndex = index;
    inputs.forEach((input, at) => (input.value = String(placements[index][names[at]])));
    viewer.select(index, pick);
  }

  function close() {
    if (!place.contains(form)) return;
    fill(place);
    viewer.select(-1);
    viewer.show(layout, true);
  }

  const form = commandForm(
    {
      title: `Move a copy on ${layout.layoutId}`,
      hint: 'Pick a copy here or on the sheet. It turns about the origin of its drawing, which then lies at x and y. If the new places pass verification, a new layout replaces this one.',
      fields: fieldRow(
        ['Copy', copy],
        [`X, ${layout.units}`, inputs[0]],
        [`Y, ${layout.units}`, inputs[1]],
        ['Rotation, degrees', inputs[2]],
      ),
      action: 'Verify and replace',
      path: layoutCommandPath(layout.layoutId, 'edit'),
      body: () => ({placements}),
      ...aftermath,
    },
    close,
  );
  fill(place, form);
  pick(0);
  copy.focus();
  return close;
}
