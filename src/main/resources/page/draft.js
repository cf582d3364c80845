import {post} from './api.js';

/** @param {Blob} file */
async function base64(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

/** The order that is being put together, with what its parts were read as. */
export class OrderDraft {
  /** @type {Order & {stock: Stock[]}} */
  order = {
    orderId: '',
    units: 'mm',
    spacing: 2,
    margin: 5,
    parts: [],
    stock: [{id: '', shape: {type: 'rectangle', width: 3000, height: 1500}}],
  };
  /** @type {Piece[][]} for each entry of the order's parts */
  pieces = [];
  /** @type {string[]} */
  warnings = [];

  /**
   * Drawings and cut lists add parts. An order replaces everything.
   *
   * @param {File[]} files
   * @param {Reading} reading
   */
  async add(files, reading) {
    const uploads = await Promise.all(files.map(async file => ({name: file.name, base64: await base64(file)})));
    /** @type {Draft} */
    const {order, entries, warnings} = await post('drafts', {
      units: this.order.units ?? 'mm',
      ...reading,
      files: uploads,
    });
    const pieces = entries.map(entry => entry.pieces);
    if (files.some(file => /\.json$/i.test(file.name))) {
      Object.assign(this, {order: {...order, stock: order.stock ?? this.order.stock}, pieces, warnings});
      return;
    }
    for (const entry of order.parts) {
      let id = entry.id;
      for (let copy = 2; this.order.parts.some(other => other.id === id); copy++) id = `${entry.id} (${copy})`;
      this.order.parts.push({...entry, id});
    }
    this.pieces.push(...pieces);
    this.warnings.push(...warnings.map(warning => warning.replace(/^parts\[\d+]\.shape: /, '')));
    this.order.orderId ||= order.orderId;
  }

  /** @param {number} index */
  remove(index) {
    this.order.parts.splice(index, 1);
    this.pieces.splice(index, 1);
    if (this.pieces.length === 0) this.warnings = [];
  }

  /**
   * A drawing with units of its own then has other measures, so all are read again.
   *
   * @param {string} units
   */
  async setUnits(units) {
    const order = {orderId: 'draft', units, parts: this.order.parts};
    if (order.parts.length > 0) {
      /** @type {Draft} */
      const {entries} = await post('drafts', {
        files: [{name: 'order.json', base64: await base64(new Blob([JSON.stringify(order)]))}],
      });
      this.pieces = entries.map(entry => entry.pieces);
    }
    this.order.units = units;
  }

  /** Stock that has no name is called by its size. */
  send() {
    const stock = this.order.stock.map((entry, index, all) => {
      const size =
        entry.shape.type === 'roll' ? `roll ${entry.shape.width}` : `${entry.shape.width}x${entry.shape.height}`;
      return {...entry, id: entry.id || (all.length > 1 ? `${size} #${index + 1}` : size)};
    });
    return post('orders', {...this.order, stock});
  }
}
