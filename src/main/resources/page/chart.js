import {drawn, element, fill} from './dom.js';

const [LEFT, RIGHT, TOP, BOTTOM] = [58, 34, 12, 26];

/** @typedef {{name: string, colour: string, points: [number, number][]}} Line */

/**
 * A round step that divides the span into a few.
 *
 * @param {number} span
 */
function roundStep(span) {
  const power = 10 ** Math.floor(Math.log10(span / 4));
  return power * ([1, 2, 5].find(factor => span / (factor * power) <= 5) ?? 10);
}

/** Lines over time. It is drawn at its true size, so that its text stays readable on any screen. */
export class Chart {
  /** @type {Line[]} */
  #lines = [];
  #from = 0;
  #to = 1;
  #style;

  /** @param {{label: string, height: number, x: (value: number) => string, y: (value: number) => string, steps?: boolean, roundX?: boolean, fromZero?: boolean}} style */
  constructor(style) {
    this.#style = style;
    this.element = element('div', {class: 'chart'});
    new ResizeObserver(() => requestAnimationFrame(() => this.#draw())).observe(this.element);
  }

  /**
   * @param {Line[]} lines
   * @param {number} from
   * @param {number} to
   */
  show(lines, from, to) {
    [this.#lines, this.#from, this.#to] = [lines, from, to];
    this.#draw();
    return this.element;
  }

  #draw() {
    const {label, height, steps, roundX, fromZero} = this.#style;
    const width = Math.max(240, this.element.clientWidth);
    const values = this.#lines.flatMap(line => line.points.map(point => point[1]));
    if (values.length === 0) return fill(this.element);
    const [least, most] = [fromZero ? 0 : Math.min(...values), Math.max(...values)];
    const step = roundStep(Math.max(most - least, 0.01));
    const low = step * Math.floor(least / step);
    const rows = Math.max(1, Math.ceil((most - low) / step));
    const span = this.#to - this.#from;
    const stride = roundX ? roundStep(span) : span / Math.max(2, Math.min(6, Math.floor(width / 160)));
    /** @param {number} value */
    const x = value => LEFT + ((width - LEFT - RIGHT) * (value - this.#from)) / span;
    /** @param {number} value */
    const y = value => height - BOTTOM - ((height - TOP - BOTTOM) * (value - low)) / (rows * step);

    fill(
      this.element,
      drawn(
        'svg',
        {width, height, role: 'img', 'aria-label': label},
        Array.from({length: rows + 1}, (_, row) => low + row * step).map(value => [
          drawn('path', {class: 'grid', d: `M${LEFT} ${y(value)}H${width - RIGHT}`}),
          drawn('text', {x: LEFT - 8, y: y(value) + 4, 'text-anchor': 'end'}, this.#style.y(value)),
        ]),
        Array.from({length: 1 + Math.floor(span / stride + 1e-9)}, (_, column) => this.#from + column * stride).map(
          value => drawn('text', {x: x(value), y: height - 6, 'text-anchor': 'middle'}, this.#style.x(value)),
        ),
        this.#lines.map(({name, colour, points}) => [
          drawn('path', {
            class: 'line',
            stroke: colour,
            d: points
              .map(([at, value], index) =>
                index === 0 ? `M${x(at)} ${y(value)}` : steps ? `H${x(at)}V${y(value)}` : `L${x(at)} ${y(value)}`,
              )
              .join(''),
          }),
          points.map(([at, value]) =>
            drawn(
              'circle',
              {cx: x(at), cy: y(value), r: 3, fill: colour},
              drawn('title', {}, `${name}, ${this.#style.x(at)}: ${this.#style.y(value)}`),
            ),
          ),
        ]),
      ),
    );
  }
}
