import {ApiError, parse, post, request, stockPath} from './api.js';
import {askDelivery} from './delivery.js';
import {drawn, element, fill} from './dom.js';
import {base64, dropZone} from './files.js';
import {counted, number} from './format.js';
import {Lock} from './lock.js';
import {byMaterial, materialChoices, metadataText} from './material.js';
import {bounds, pathData, rings, stockSize} from './outline.js';
import {stockCells} from './supply.js';
import {
  button,
  card,
  choice,
  empty,
  failureNotice,
  heading,
  keepFresh,
  notice,
  numberInput,
  removeButton,
  table,
  waiting,
  warningsNotice,
} from './widgets.js';

const MOST_ROWS = 100;

/**
 * @param {Item | undefined} item as it was seen
 * @returns {Record<string, string>}
 */
const ifUnchanged = item => (item?.version === undefined ? {} : {'If-Match': `"${item.version}"`});

/** @param {unknown} failure */
const isStale = failure => failure instanceof ApiError && failure.status === 412;

/** @param {unknown} failure */
function refusalNotice(failure) {
  return isStale(failure)
    ? notice(
        'error',
        'Nothing was changed, as this entry has changed since you saw it. Check its figures, and try again.',
        [/** @type {ApiError} */ (failure).message],
      )
    : failureNotice(failure);
}

/** @param {Stock} item a roll as a stretch of itself */
const outline = ({shape}) => rings(shape, Math.min(shape.maxLength ?? Infinity, 2 * (shape.width ?? 0)));

/** @param {Stock} item */
function extent(item) {
  const {left, bottom, right, top} = bounds(outline(item)[0]);
  return {left, bottom, length: right - left, width: top - bottom};
}

/**
 * @param {Item} item
 * @param {number} span of the picture, which is the same for all of a material so that their sizes compare
 */
function picture(item, span) {
  const {left, bottom, width} = extent(item);
  return drawn(
    'svg',
    {
      class: 'piece',
      role: 'img',
      'aria-label': `Outline of ${item.id}`,
      viewBox: `${left - 0.01 * span} ${-bottom - width / 2 - 0.26 * span} ${1.02 * span} ${0.52 * span}`,
    },
    drawn('path', {class: item.origin ? 'remnant' : '', d: pathData(outline(item)), transform: 'scale(1 -1)'}),
    item.zones?.map(zone => drawn('path', {class: 'zone', d: pathData(rings(zone.shape)), transform: 'scale(1 -1)'})),
  );
}

/**
 * @param {HTMLElement} main
 * @param {AbortSignal} signal
 */
export async function showStock(main, signal) {
  const adding = new Lock();
  const [outcome, trouble, shelves] = [element('div'), element('div'), element('div', {class: 'stack'})];
  /** @type {Item[]} */
  let items = [];
  let [search, units, shown] = ['', 'mm', ''];
  /** Counts are stored in turn, as each needs the version that the last has left. */
  let counting = Promise.resolve();
  // A field that is taken away sends what it holds, which may be half of a number.
  const typing = () => shelves.querySelector('input:focus') !== null;

  /** @param {Promise<Child>} change */
  async function apply(change) {
    fill(outcome, await change.catch(refusalNotice));
    outcome.scrollIntoView({block: 'nearest'});
    shown = '';
    await load(typing);
  }

  /**
   * @param {Item} item
   * @param {number} span
   */
  function cells(item, span) {
    const {id, origin, quantity, reserved, reservedLength, cost, metadata} = item;
    const count = numberInput(quantity, () => {}, {
      step: 1,
      placeholder: 'Unlimited',
      'aria-label': `Quantity of ${id}`,
    });
    const latest = () => items.find(other => other.id === id) ?? item;
    // A row is not drawn anew while somebody types. A newer entry stands for it if it has the count that is shown.
    const seen = () => (String(latest().quantity ?? '') === count.defaultValue ? latest() : item);
    count.onchange = () => {
      const typed = count.value;
      if (typed !== '' && count.reportValidity()) counting = counting.then(() => apply(store(typed)));
    };
    /** @type {(typed: string) => Promise<Child>} */
    async function store(typed) {
      let stored = typed;
      try {
        await post(stockPath(id), {...seen(), quantity: Number(typed)}, 'PUT', ifUnchanged(seen()));
        return false;
      } catch (refusal) {
        if (isStale(refusal)) await load(typing);
        stored = isStale(refusal) ? String(latest().quantity ?? '') : count.defaultValue;
        if (count.value === typed) count.value = stored;
        throw refusal;
      } finally {
        count.defaultValue = stored;
      }
    }
    return [
      picture(item, span),
      [
        element('strong', {}, id),
        element('div', {class: 'muted'}, metadataText(metadata)),
        origin &&
          element(
            'div',
            {class: 'muted'},
            'Left by ',
            element('a', {href: `#/report/${encodeURIComponent(origin.layoutId)}`}, origin.layoutId),
          ),
      ],
      stockSize(item.shape, 'mm'),
      number(cost),
      reservedLength === undefined ? number(reserved) : `${number(reservedLength)} mm`,
      count,
      !origin &&
        quantity !== undefined &&
        button('Receive', () => askDelivery(id, undefined, {outcome, then: () => load()}), {
          'aria-label': `Receive delivery of ${id}`,
        }),
      removeButton(
        id,
        () =>
          confirm(`Remove ${id} from the inventory?`) &&
          apply(request(stockPath(id), {method: 'DELETE', headers: ifUnchanged(seen())}).then(() => false)),
      ),
    ];
  }

  function show() {
    const cards = byMaterial(items).flatMap(([label, all]) => {
      const area = new Map(all.map(item => [item, extent(item).length * extent(item).width]));
      const span = all.map(extent).reduce((most, {length, width}) => Math.max(most, length, 2 * width), 0);
      const own = all
        .filter(item => `${label} ${item.id}`.toLowerCase().includes(search))
        .sort((one, other) => (area.get(other) ?? 0) - (area.get(one) ?? 0));
      if (own.length === 0) return [];
      return card(
        label,
        element(
          'div',
          {class: 'shelf stacked'},
          table(
            ['', 'Stock', 'Size', '>Price', '>Reserved', '>At hand', '', ''],
            own.slice(0, MOST_ROWS).map(item => cells(item, span)),
          ),
        ),
        own.length > MOST_ROWS &&
          element(
            'p',
            {class: 'muted'},
            `And ${number(own.length - MOST_ROWS)} smaller ones. Search to find one of those.`,
          ),
      );
    });
    fill(
      shelves,
      cards.length > 0
        ? cards
        : card(
            '',
            items.length > 0
              ? empty('No stock matches')
              : empty(
                  'The inventory is empty',
                  'Add sheets below. Orders that use it store their remnants here once they are cut.',
                ),
          ),
    );
  }

  async function load(inUse = () => false) {
    try {
      // An entry is sent back whole, so long numbers in its metadata must not be rounded.
      /** @type {Page<Item>} */
      const page = parse(await (await request('stock', {signal})).text());
      items = page.items;
      fill(trouble);
      const state = JSON.stringify(items);
      if (state === shown || inUse()) return;
      shown = state;
      show();
    } catch (failure) {
      fill(trouble, failureNotice(failure));
    }
  }

  /** @param {File[]} files */
  async function loadLists(files) {
    fill(outcome, waiting('Reading…'));
    const notices = [];
    for (const file of files) {
      notices.push(
        await post('stock', {name: file.name, base64: await base64(file), units}).then(
          ({stored, refused, warnings}) => [
            notice(refused.length > 0 ? 'error' : 'note', `${counted(stored, 'row')} of ${file.name} stored.`, refused),
            warningsNotice(warnings),
          ],
          failureNotice,
        ),
      );
    }
    return element('div', {class: 'stack'}, notices);
  }

  function showForm() {
    /** @type {Stock} */
    const entry = {id: '', shape: {type: 'rectangle'}};
    /** @param {Event} event */
    const add = event => {
      event.preventDefault();
      const id =
        entry.id ||
        [entry.material, entry.thickness, `${entry.shape.width}x${entry.shape.height}`].filter(Boolean).join(' ');
      const earlier = items.find(item => item.id === id);
      if (earlier && !confirm(`The inventory has ${id} already. Set it to these figures?`)) return;
      adding.during(() =>
        apply(
          post(stockPath(id), {...entry, id, units, metadata: earlier?.metadata}, 'PUT', ifUnchanged(earlier)).then(
            () => fill(adding.element, showForm()) ?? notice('note', `${id} is stored.`),
          ),
        ),
      );
    };
    const name = element('input', {
      class: 'name',
      maxlength: 200,
      placeholder: 'By its size',
      'aria-label': 'Name of the new stock',
      oninput: event => (entry.id = event.target.value.trim()),
    });
    return element(
      'form',
      {onsubmit: add},
      table(
        ['Name', 'Length', 'Width', 'At hand', 'Price', 'Material', 'Thickness', ''],
        [[name, ...stockCells(entry, 'the new stock', true), element('button', {class: 'primary'}, 'Add')]],
      ),
      materialChoices(items),
    );
  }

  await keepFresh(load, signal, shelves);
  if (signal.aborted) return;
  fill(adding.element, showForm());
  /** @param {string} text */
  const narrow = text => {
    search = text.trim().toLowerCase();
    show();
  };
  fill(
    main,
    heading(
      'Stock',
      element('span', {class: 'grow'}),
      element('input', {
        type: 'search',
        placeholder: 'Name or material',
        'aria-label': 'Search the stock',
        oninput: event => narrow(event.target.value),
      }),
    ),
    element(
      'div',
      {class: 'stack'},
      trouble,
      outcome,
      shelves,
      card(
        'Add stock',
        element(
          'label',
          {},
          'Sizes are in ',
          choice(
            [
              ['mm', 'mm'],
              ['cm', 'cm'],
              ['m', 'm'],
              ['in', 'in'],
            ],
            units,
            chosen => (units = chosen),
          ),
        ),
        adding.element,
        dropZone(
          'Drop a stock list here, or choose one',
          'CSV or xlsx, with length, width, quantity, material, thickness and price',
          '.csv,.tsv,.txt,.xlsx',
          files => apply(loadLists(files)),
        ),
      ),
    ),
  );
}
