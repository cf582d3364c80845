import {get} from './api.js';
import {Chart} from './chart.js';
import {drawn, element, fill} from './dom.js';
import {number, percent} from './format.js';
import {card, choice, empty, failureNotice, figures, heading, table} from './widgets.js';

const HOUR = 3_600_000;
const COLOURS = ['#1f6feb', '#d9730d', '#1a8a4a', '#b83280', '#6e4fc9', '#0e8a94', '#8a6d1a', '#5f6b7a'];

/**
 * @template K
 * @param {Hour[]} rows
 * @param {(row: Hour) => K} key
 */
function grouped(rows, key) {
  /** @type {Map<K, Hour[]>} */
  const groups = new Map();
  rows.forEach(row => groups.get(key(row))?.push(row) ?? groups.set(key(row), [row]));
  return [...groups];
}

/** @param {Hour[]} rows */
function totals(rows) {
  /** @param {'nests' | 'sheets' | 'partArea' | 'scrapArea'} name */
  const sum = name => rows.reduce((total, row) => total + row[name], 0);
  const [parts, scrap] = [sum('partArea'), sum('scrapArea')];
  return {nests: sum('nests'), sheets: sum('sheets'), parts, scrap, utilization: parts / (parts + scrap || 1)};
}

/**
 * @param {Hour[]} rows
 * @param {number} hours
 */
function overview(rows, hours) {
  if (rows.length === 0)
    return card(
      '',
      empty(
        'Nothing was nested in this time',
        'Utilisation and scrap appear here by material, once there are results.',
      ),
    );
  const byDay = hours > 24;
  /** @param {string | number} instant */
  const period = instant =>
    byDay ? new Date(instant).setHours(0, 0, 0, 0) : Math.floor(+new Date(instant) / HOUR) * HOUR;
  /** @param {number} instant */
  const x = instant =>
    new Date(instant).toLocaleString(
      undefined,
      byDay ? {day: 'numeric', month: 'short'} : {hour: 'numeric', minute: '2-digit'},
    );
  const materials = grouped(rows, row => row.material || 'No material')
    .map(([name, own]) => ({name, own, ...totals(own)}))
    .sort((one, other) => other.parts - one.parts);
  /** @type {(label: string, figure: 'utilization' | 'scrap', y: (value: number) => string) => Child} */
  const chart = (label, figure, y) =>
    card(
      label,
      new Chart({label, height: 230, x, y, fromZero: figure === 'scrap'}).show(
        materials
          .slice(0, COLOURS.length)
          .map(({name, own}, index) => ({
            name,
            colour: COLOURS[index],
            points: grouped(own, row => period(row.hour)).map(([at, within]) => [at, totals(within)[figure]]),
          })),
        period(Date.now() - hours * HOUR),
        period(Date.now()),
      ),
    );
  /** @param {number} index */
  const swatch = index =>
    drawn(
      'svg',
      {class: 'swatch', viewBox: '0 0 2 2', 'aria-hidden': 'true'},
      drawn('circle', {cx: 1, cy: 1, r: 1, fill: COLOURS[index] ?? 'none'}),
    );
  const all = totals(rows);
  return [
    figures([
      ['Net utilisation', percent(all.utilization)],
      ['Parts', `${number(all.parts)} m²`],
      ['Scrap', `${number(all.scrap)} m²`],
      ['Sheets', number(all.sheets)],
      ['Nests', number(all.nests)],
    ]),
    element(
      'div',
      {class: 'pair'},
      chart('Net utilisation', 'utilization', percent),
      chart(`Scrap ${byDay ? 'a day' : 'an hour'}, m²`, 'scrap', number),
    ),
    card(
      'By material',
      table(
        ['Material', '>Net utilisation', '>Parts, m²', '>Scrap, m²', '>Sheets', '>Nests'],
        materials.map((row, index) => [
          [swatch(index), row.name],
          percent(row.utilization),
          number(row.parts),
          number(row.scrap),
          number(row.sheets),
          number(row.nests),
        ]),
      ),
    ),
  ];
}

/**
 * @param {HTMLElement} main
 * @param {AbortSignal} signal
 */
export async function showUtilisation(main, signal) {
  const body = element('div', {class: 'stack'});
  /** @param {string} hours */
  const load = hours =>
    get(`statistics?hours=${hours}`, signal).then(
      page => fill(body, overview(page.items, Number(hours))),
      failure => fill(body, failureNotice(failure)),
    );
  await load('24');
  signal.throwIfAborted();
  fill(
    main,
    heading(
      'Utilisation and scrap',
      element('span', {class: 'grow'}),
      choice(
        [
          ['24', 'Last 24 hours'],
          ['168', 'Last 7 days'],
          ['720', 'Last 30 days'],
        ],
        '24',
        load,
        'Period',
      ),
    ),
    body,
  );
}
