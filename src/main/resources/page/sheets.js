import {get, layoutPath, request} from './api.js';
import {element, fill} from './dom.js';
import {number, percent} from './format.js';
import {materialLabel} from './material.js';
import {card, failureNotice} from './widgets.js';

const FILES = [
  ['DXF', 'dxf'],
  ['G-code', 'ngc'],
  ['SVG', 'svg'],
];

/**
 * Through the page, so that a refusal can be explained on it.
 *
 * @param {string} layoutId
 * @param {string} extension
 */
async function download(layoutId, extension) {
  const response = await request(layoutPath(layoutId, extension));
  const href = URL.createObjectURL(await response.blob());
  element('a', {href, download: response.headers.get('Content-Disposition')?.match(/"(.*)"/)?.[1]}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * An order's sheets, one at a time, with their downloads.
 *
 * @param {LayoutRow[]} layouts
 * @param {string} units
 * @param {import('./viewer.js').Viewer} viewer
 * @param {AbortSignal} signal
 */
export function sheetBrowser(layouts, units, viewer, signal) {
  const [toolbar, trouble] = [element('div', {class: 'toolbar'}), element('div')];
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

  /** @param {number} index */
  async function choose(index) {
    chosen = index;
    const {layoutId, stockId, usedLength, repeat} = layouts[index];
    tabs.forEach((tab, at) => (tab.ariaPressed = String(at === index)));
    fill(trouble);
    fill(
      toolbar,
      element(
        'div',
        {class: 'grow'},
        element('h2', {}, layoutId),
        element(
          'span',
          {class: 'muted'},
          `${[materialLabel(layouts[index], units), stockId].filter(Boolean).join(' · ')} · used to ${number(usedLength)} ${units}${repeat > 1 ? ` · cut ${repeat} times` : ''}`,
        ),
      ),
      FILES.map(([name, extension]) =>
        element(
          'button',
          {
            type: 'button',
            'aria-label': `Download ${name}`,
            onclick: () => download(layoutId, extension).catch(explain),
          },
          `↓ ${name}`,
        ),
      ),
      element('a', {class: 'button', href: `#/report/${encodeURIComponent(layoutId)}`}, 'Report'),
    );
    // Until the new sheet is there, the old one must not pass for it.
    viewer.element.ariaBusy = 'true';
    try {
      const layout = await get(layoutPath(layoutId, 'json'), signal);
      if (chosen !== index) return;
      viewer.show(layout);
      viewer.element.ariaBusy = 'false';
    } catch (failure) {
      explain(failure);
    }
  }

  choose(0);
  return card(
    '',
    layouts.length > 1 && element('div', {class: 'tabs', role: 'group', 'aria-label': 'Sheets'}, tabs),
    toolbar,
    trouble,
    viewer.element,
  );
}
