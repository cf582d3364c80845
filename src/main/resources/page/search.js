import {Chart} from './chart.js';
import {element, fill} from './dom.js';
import {number, percent} from './format.js';
import {Viewer} from './viewer.js';
import {card, figures, waiting} from './widgets.js';

/**
 * An order's search: its layout as it tightens, and the curve of its utilisation, which stays once it has ended.
 *
 * @param {string} orderId
 */
export function searchView(orderId) {
  const viewer = new Viewer(orderId);
  const chart = new Chart({
    label: 'Utilisation during the search',
    height: 170,
    steps: true,
    roundX: true,
    x: seconds => `${number(seconds)} s`,
    y: percent,
  });
  const [live, curveCard] = [element('div', {class: 'stack'}), element('div')];
  const [liveFigures, liveCard] = [element('div'), card('Tightening: a preview, not yet verified', viewer.element)];
  /** @type {[number, number][]} */
  let curve = [];

  /** @param {boolean} started */
  function showWaiting(started) {
    const text = started ? 'Laying out the first sheet…' : 'Waiting for a worker, or for orders to share sheets with…';
    fill(live, card('', waiting(text)));
  }

  /** @param {number} end */
  function showCurve(end) {
    if (!curveCard.firstChild) fill(curveCard, card('Utilisation during the search', chart.element));
    chart.show([{name: 'Net utilisation', colour: '#1f6feb', points: curve}], 0, Math.max(1, end));
  }

  /** @param {Progress} step */
  function showStep({step, seconds = 0, netUtilization = 0, sheets = 0, preview}) {
    curve = step === 'improved' ? [...curve, [seconds, netUtilization]] : [];
    if (!live.isConnected) return;
    if (step !== 'improved') return showWaiting(step === 'started');
    fill(
      liveFigures,
      figures([
        ['Net utilisation so far', percent(netUtilization)],
        ['Sheets', sheets],
        ['Found after', `${number(seconds)} s`],
      ]),
    );
    if (!liveFigures.isConnected || (preview && !liveCard.isConnected)) fill(live, liveFigures, preview && liveCard);
    if (preview) viewer.show(preview, true);
    showCurve(seconds);
  }

  /** @param {Result} result */
  function showEnd({layouts, pool, metrics}) {
    if (curve.length < 2 || layouts.length === 0) return fill(curveCard);
    if (!pool) curve.push([metrics.seconds, metrics.netUtilization]);
    showCurve(metrics.seconds);
  }

  return {live, curveCard, showWaiting, showStep, showEnd, restart: () => (curve = [])};
}
