// The image: fetched as floats, so that exposure and a pixel's value need no further request.
import * as server from "./server.js";
import { clamp, listen, toSrgb } from "./stage.js";

/** A larger image is fetched thinned out, and in full only where the view is. */
const MOST_PIXELS = 1 << 21;
const SETTLE_MILLISECONDS = 150;

/** @typedef {server.Part & {layer: string, rgb: Float32Array, canvas: HTMLCanvasElement}} Tile */

export class Picture {
  width = 0;
  height = 0;
  layer = "image";
  gain = 1;
  /** Canvas pixels to an image pixel, and the canvas position of the image's corner. */
  scale = 1;
  left = 0;
  top = 0;
  fitted = true;
  /** The whole image and, over it, the part in view if that is finer. @type {Tile[]} */
  tiles = [];
  /** @type {?[number, number]} */
  cursor = null;
  requests = 0;
  settling = 0;

  /** @param {HTMLCanvasElement} canvas @param {HTMLElement} readout @param {HTMLElement} zoomLabel */
  constructor(canvas, readout, zoomLabel) {
    this.canvas = canvas;
    this.readout = readout;
    this.zoomLabel = zoomLabel;
    listen(canvas, this);
  }

  /** @param {number} width @param {number} height */
  setSize(width, height) {
    if (this.width) return;
    this.width = width;
    this.height = height;
    this.fit();
  }

  /** @param {number} gain */
  setGain(gain) {
    this.gain = gain;
    this.tiles.forEach((tile) => this.develop(tile));
    this.draw();
  }

  /** Returns how many pixels the last refresh fetched. */
  cost() {
    return this.tiles.reduce((sum, tile) => sum + tile.rgb.length / 3, 0);
  }

  async refresh() {
    const request = ++this.requests;
    const { layer } = this;
    const whole = thinned(0, 0, this.width, this.height);
    const [x, y] = this.pixelAt(0, 0);
    const [right, bottom] = this.pixelAt(this.canvas.width, this.canvas.height);
    const inView = thinned(x, y, right + 1 - x, bottom + 1 - y);
    const parts = inView.step < whole.step ? [whole, inView] : [whole];
    const tiles = await Promise.all(parts.map(async (part, i) =>
      ({ ...part, layer, rgb: await server.pixels(layer, part), canvas: this.tiles[i]?.canvas ?? document.createElement("canvas") })));
    if (request !== this.requests) return;
    this.tiles = tiles;
    this.setGain(this.gain);
  }

  /** Turns a tile's floats into the colours of its canvas. @param {Tile} tile */
  develop({ rgb, canvas, layer, width, height, step }) {
    const image = new ImageData(Math.ceil(width / step), Math.ceil(height / step));
    const { data } = image;
    const { gain } = this;
    let encode = (/** @type {number} */ value) => toSrgb(value * gain);
    if (layer === "normal") encode = (value) => 127.5 * (value + 1);
    if (layer === "depth") {
      const nearest = this.tiles[0].rgb.reduce((least, depth) => (depth > 0 ? Math.min(least, depth) : least), Infinity);
      encode = (depth) => (255 * gain * nearest) / depth;
    }
    for (let from = 0, to = 0; from < rgb.length; from += 3, to += 4) {
      data[to] = encode(rgb[from]);
      data[to + 1] = encode(rgb[from + 1]);
      data[to + 2] = encode(rgb[from + 2]);
      data[to + 3] = 255;
    }
    if (canvas.width !== image.width || canvas.height !== image.height) [canvas.width, canvas.height] = [image.width, image.height];
    canvas.getContext("2d")?.putImageData(image, 0, 0);
  }

  draw() {
    const context = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    const { scale, left, top, cursor } = this;
    context.clearRect(0, 0, this.canvas.width, this.canvas.height);
    for (const { canvas, x, y, width, height, step } of this.tiles) {
      context.imageSmoothingEnabled = scale * step < 2;
      context.drawImage(canvas, left + x * scale, top + y * scale, width * scale, height * scale);
    }
    if (cursor) {
      const side = scale + 8;
      for (const [color, width] of /** @type {const} */ ([["#000", 3], ["#fff", 1]])) {
        context.strokeStyle = color;
        context.lineWidth = width;
        context.strokeRect(left + cursor[0] * scale - 4, top + cursor[1] * scale - 4, side, side);
      }
    }
    if (this.width && !this.canvas.hidden) this.zoomLabel.textContent = `${Math.round(100 * scale)}%`;
    this.showValue();
  }

  showValue() {
    const tile = this.tiles.at(-1);
    if (!this.cursor || !tile) return;
    const [x, y] = this.cursor;
    const show = (/** @type {Float32Array} */ values) => {
      const names = { normal: "XYZ", depth: "Z" }[tile.layer] ?? "RGB";
      const text = [...names].map((name, i) => `${name} ${values[i].toPrecision(4)}`).join("  ");
      if (this.cursor?.[0] === x && this.cursor[1] === y) this.readout.textContent = `${x}, ${y}   ${text}`;
    };
    const [column, row] = [x - tile.x, y - tile.y];
    if (tile.step === 1 && column >= 0 && column < tile.width && row >= 0 && row < tile.height) {
      show(tile.rgb.subarray(3 * (row * tile.width + column)));
    } else {
      server.pixels(tile.layer, { x, y, width: 1, height: 1, step: 1 }).then(show, () => (this.readout.textContent = ""));
    }
  }

  /** @param {number} x @param {number} y @returns {[number, number]} */
  pixelAt(x, y) {
    return [
      clamp(Math.floor((x - this.left) / this.scale), 0, this.width - 1),
      clamp(Math.floor((y - this.top) / this.scale), 0, this.height - 1),
    ];
  }

  /** Sets the view, but never lets the image leave the middle of the canvas. @param {number} scale @param {number} left @param {number} top */
  moveTo(scale, left, top) {
    const [middleX, middleY] = [this.canvas.width / 2, this.canvas.height / 2];
    this.fitted = false;
    this.scale = scale;
    this.left = Math.round(clamp(left, middleX - this.width * scale, middleX));
    this.top = Math.round(clamp(top, middleY - this.height * scale, middleY));
    this.draw();
    if (this.width * this.height > MOST_PIXELS) {
      clearTimeout(this.settling);
      // If the render has ended, what is here will have to do.
      this.settling = setTimeout(() => this.refresh().catch(() => {}), SETTLE_MILLISECONDS);
    }
  }

  fit() {
    if (!this.width) return;
    const { width, height } = this.canvas;
    const scale = 0.96 * Math.min(width / this.width, height / this.height);
    this.moveTo(scale, (width - this.width * scale) / 2, (height - this.height * scale) / 2);
    this.fitted = true;
  }

  actualSize() {
    this.zoom(1 / this.scale);
  }

  resized() {
    if (this.fitted) this.fit();
    else this.draw();
  }

  /** @param {number} factor */
  zoom(factor, x = this.canvas.width / 2, y = this.canvas.height / 2) {
    const ratio = clamp(this.scale * factor, Math.min(this.scale, 1 / 64), Math.max(this.scale, 128)) / this.scale;
    this.moveTo(this.scale * ratio, x - (x - this.left) * ratio, y - (y - this.top) * ratio);
  }

  /** @param {number} dx @param {number} dy */
  drag(dx, dy) {
    this.moveTo(this.scale, this.left + dx, this.top + dy);
  }

  /** @param {number} x @param {number} y */
  point(x, y) {
    if (!this.width) return;
    this.cursor = this.pixelAt(x, y);
    this.draw();
  }

  /** Moves the cursor, and the view if the cursor would leave it. @param {number} dx @param {number} dy */
  arrow(dx, dy) {
    if (!this.width) return;
    const { width, height } = this.canvas;
    const [column, row] = this.cursor ?? this.pixelAt(width / 2, height / 2);
    this.cursor = [clamp(column + dx, 0, this.width - 1), clamp(row + dy, 0, this.height - 1)];
    const [x, y] = [this.left + this.cursor[0] * this.scale, this.top + this.cursor[1] * this.scale];
    const [shiftX, shiftY] = [clamp(x, 0, width - this.scale) - x, clamp(y, 0, height - this.scale) - y];
    if (shiftX || shiftY) this.drag(shiftX, shiftY);
    else this.draw();
  }
}

/** @type {(x: number, y: number, width: number, height: number) => server.Part} */
const thinned = (x, y, width, height) => ({ x, y, width, height, step: Math.ceil(Math.sqrt((width * height) / MOST_PIXELS)) });
