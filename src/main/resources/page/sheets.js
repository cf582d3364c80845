import {get, layoutPath, request} from './api.js';
import {commandButton, layoutStatuses} from './control.js';
import {element, fill} from './dom.js';
import {download} from './files.js';
import {number, percent} from './format.js';
import {materialLabel} from './material.js';
import {size} from './outline.js';
import {FILES} from './outputs.js';
import {toolPath, warningsOf} from './program.js';
import {redo} from './rework.js';
import {badge, button, card, failureNotice, notice} from './widgets.js';

const LEGEND =
  'Green: where a cut starts. Black: cutting. Blue: a router above its full depth, as on tabs. Dashed: rapid moves.';

/** @param {string} program */
function programNotice(program) {
  const warnings = warningsOf(program);
  return warnings.length > 0 && notice('warning', 'Before you run this program', warnings);
}

/**
 * An order's sheets, one at a time, with their downloads.
 *
 * @param {Result} result
 * @param {import('./viewer.js').Viewer} viewer
 * @param {AbortSignal} signal
 */
export function sheetBrowser(result, viewer, signal) {
  const {orderId, layouts, units = 'mm'} = result;
  const leaves = element('p', {class: 'muted'});
  const [toolbar, naming, trouble] = [
    element('div', {class: 'toolbar'}),
    element('div', {class: 'grow'}),
    element('div'),
  ];
  /** @param {unknown} failure */
  const explain = failure => fill(trouble, failureNotice(failure));
  const tabs = layouts.map((row, index) =>
    element(
      'button',
      {type: 'button', onclick: () => choose(index)},
      element('strong', {}, `Sheet ${index + 1}${row.repeat > 1 ? ` × ${row.repeat}` : ''}`),
      percent(row.utilization),
    ),
  );
  let chosen = 0;
  const fate = element('span', {class: 'toolbar'});
  const tabFates = tabs.map(tab => tab.appendChild(element('span')));
  /** @type {Map<string, string> | undefined} */
  let known;

  function showStatuses() {
    const statuses = known;
    // A sheet that may be cut or withdrawn already gets no buttons.
    if (!statuses) return;
    layouts.forEach(({layoutId}, at) =>
      fill(tabFates[at], statuses.has(layoutId) && badge(statuses.get(layoutId) ?? '')),
    );
    const {layoutId} = layouts[chosen];
    const status = statuses.get(layoutId);
    fill(
      fate,
      status
        ? badge(status)
        : [
            layouts.length > 1 &&
              button('Keep, and nest the rest again', () => redo(result, {keep: layoutId}).catch(explain)),
            commandButton('Mark as cut', `layouts/${encodeURIComponent(layoutId)}/cut`, trouble, {
              question: `Has ${layoutId} been cut? This cannot be taken back.`,
              then: loadStatuses,
            }),
          ],
    );
  }

  function loadStatuses() {
    layoutStatuses(orderId, signal).then(found => {
      known = found;
      showStatuses();
    }, explain);
  }

  /**
   * @param {HTMLElement} toggle
   * @param {number} index
   */
  async function toggleToolPath(toggle, index) {
    const shown = toggle.ariaPressed === 'true';
    const program = shown ? '' : await (await request(layoutPath(layouts[index].layoutId, 'ngc'), {signal})).text();
    if (chosen !== index) return;
    toggle.ariaPressed = String(!shown);
    viewer.showToolPath(shown ? undefined : toolPath(program, units));
    fill(trouble, programNotice(program), !shown && element('p', {class: 'muted'}, LEGEND));
  }

  /** @param {number} index */
  async function choose(index) {
    chosen = index;
    const {layoutId, stockId, usedLength, repeat} = layouts[index];
    tabs.forEach((tab, at) => (tab.ariaPressed = String(at === index)));
    fill(trouble);
    fill(
      toolbar,
      element(
        'button',
        {type: 'button', 'aria-pressed': 'false', onclick: event => toggleToolPath(event.target, index).catch(explain)},
        'Tool path',
      ),
      FILES.map(([name, extension]) =>
        element(
          'button',
          {
            type: 'button',
            'aria-label': `Download ${name}`,
            onclick: () =>
              download(layoutPath(layoutId, extension))
                .then(async file => extension === 'ngc' && fill(trouble, programNotice(await file.text())))
                .catch(explain),
          },
          `↓ ${name}`,
        ),
      ),
      element('a', {class: 'button', href: `#/report/${encodeURIComponent(layoutId)}`}, 'Report'),
    );
    fill(
      naming,
      element('h2', {}, layoutId),
      element(
        'span',
        {class: 'muted'},
        `${[materialLabel(layouts[index], units), stockId].filter(Boolean).join(' · ')} · used to ${number(usedLength)} ${units}${repeat > 1 ? ` · cut ${repeat} times` : ''}`,
      ),
    );

    showStatuses();
    // Until the new sheet is there, the old one must not pass for it.
    viewer.element.ariaBusy = 'true';
    try {
      const layout = await get(layoutPath(layoutId, 'json'), signal);
      if (chosen !== index) return;
      viewer.show(layout);
      fill(
        leaves,
        layout.remnants?.length > 0 &&
          `Leaves ${layout.remnants.map((/** @type {Stock} */ remnant) => size(remnant.shape, units)).join(', ')}.`,
      );
      viewer.element.ariaBusy = 'false';
    } catch (failure) {
      explain(failure);
    }
  }

  choose(0);
  loadStatuses();
  return card(
    '',
    layouts.length > 1 && element('div', {class: 'tabs', role: 'group', 'aria-label': 'Sheets'}, tabs),
    element('div', {class: 'toolbar'}, naming, fate),
    toolbar,
    trouble,
    viewer.element,
    leaves,
  );
}
