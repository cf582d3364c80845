import {save} from './files.js';
import {bounds, rings} from './outline.js';
import {layoutsThatCount, stateOf} from './standing.js';

/** @param {string | number | undefined} value */
function cell(value = '') {
  if (typeof value === 'number') return String(Number(value.toFixed(4)));
  // A spreadsheet would run a name that begins like a formula.
  return `"${value.replace(/^(?=\s*[=+\-@])/, "'").replaceAll('"', '""')}"`;
}

/**
 * Saves a row for each placed part of the layouts that are cut or still to be cut.
 *
 * @param {string} orderId
 */
export async function savePlan(orderId) {
  const lines = (await layoutsThatCount(orderId)).flatMap(({standing, sheets, layout, copies}) =>
    copies.map(({part, placement: {x, y, rotation, mirrored}}) => {
      const {left, bottom, right, top} = bounds(rings(part.shape)[0]);
      return [
        orderId,
        layout.layoutId,
        stateOf(standing),
        layout.material,
        layout.thickness,
        layout.stock.id,
        sheets,
        part.id,
        right - left,
        top - bottom,
        x,
        y,
        rotation,
        mirrored ? 'yes' : 'no',
        layout.units,
      ];
    }),
  );
  const headings =
    'Order,Layout,Status,Material,Thickness,Stock,Sheets,Part,Length,Width,X,Y,Rotation,Turned over,Units';
  // Without the byte order mark, Excel takes the file for another code page.
  const text = `\ufeff${[headings, ...lines.map(line => line.map(cell).join(','))].join('\r\n')}\r\n`;
  save(
    new Blob([text], {type: 'text/csv'}),
    `${orderId
      .replace(/[^\p{L}\d ._-]/gu, '_')
      .replace(/^\.+/, '_')
      .slice(0, 100)}.csv`,
  );
}
