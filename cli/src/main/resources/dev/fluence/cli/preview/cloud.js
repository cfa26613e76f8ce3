// The photons, as points of light that add up. Plain JavaScript draws this many quickly enough, and needs no GPU.
import * as server from "./server.js";
import { clamp, listen, toSrgb } from "./stage.js";

/** Floats before the first photon, and in each. PhotonCloud.java has the layout. */
const HEADER = 4;
const STRIDE = 7;
const KIND_COLORS = [[0.2, 0.46, 1], [0.27, 0.72, 0.27], [1, 0.47, 0.07]];
const RADIANS_PER_PIXEL = 0.005;
const RADIANS_PER_KEY = 0.08;

export class Cloud {
  /** @type {?Float32Array} */
  data = null;
  /** The image's width over its height. */
  aspect = 1;
  gain = 1;
  byKind = false;
  yaw = 0;
  pitch = 0;
  /** The distance from the camera to the point that the view turns around, and how much nearer the eye has come. */
  pivot = 1;
  nearness = 1;
  waiting = false;

  /** @param {HTMLCanvasElement} canvas @param {HTMLElement} note @param {HTMLElement} zoomLabel */
  constructor(canvas, note, zoomLabel) {
    this.canvas = canvas;
    this.note = note;
    this.zoomLabel = zoomLabel;
    listen(canvas, this);
  }

  async load() {
    if (this.data) return;
    this.note.textContent = "Tracing photons…";
    try {
      this.data = await server.photons();
    } catch (problem) {
      this.note.textContent = `No photons: ${problem instanceof Error ? problem.message : problem}`;
      return;
    }
    const count = (this.data.length - HEADER) / STRIDE;
    this.note.textContent = count ? `${count.toLocaleString("en")} photons` : "No photon lands on a rough surface in this scene.";
    this.pivot = medianDepth(this.data);
    this.draw();
  }

  /** @param {number} gain */
  setGain(gain) {
    this.gain = gain;
    this.draw();
  }

  /** Draws once for each frame of the screen, however often it is called. */
  draw() {
    if (this.waiting) return;
    this.waiting = true;
    requestAnimationFrame(() => {
      this.waiting = false;
      if (this.data && !this.canvas.hidden) this.paint(this.data);
    });
  }

  /** @param {Float32Array} data */
  paint(data) {
    const { width, height } = this.canvas;
    const [right, up, forward] = this.axes(data.subarray(0, 3));
    const focal = Math.min(height, width / this.aspect) / 2 / data[3];
    const dot = Math.round(devicePixelRatio);
    const light = new Float32Array(3 * width * height);
    for (let at = HEADER; at < data.length; at += STRIDE) {
      const x = data[at], y = data[at + 1], z = data[at + 2] - this.pivot;
      const depth = forward[0] * x + forward[1] * y + forward[2] * z + this.pivot / this.nearness;
      const column = Math.floor(width / 2 + (focal * (right[0] * x + right[1] * y + right[2] * z)) / depth);
      const row = Math.floor(height / 2 - (focal * (up[0] * x + up[1] * y + up[2] * z)) / depth);
      if (!(depth > 0 && column >= 0 && column <= width - dot && row >= 0 && row <= height - dot)) continue;
      // A photon shows its hue alone, so brightness is density.
      const peak = Math.max(data[at + 3], data[at + 4], data[at + 5], 1e-30);
      for (let channel = 0; channel < 3; channel++) {
        const value = this.byKind ? KIND_COLORS[data[at + 6]][channel] : data[at + 3 + channel] / peak;
        for (let i = 0; i < dot * dot; i++) light[3 * ((row + ((i / dot) | 0)) * width + column + (i % dot)) + channel] += value;
      }
    }
    const image = new ImageData(width, height);
    const gain = 0.5 * this.gain;
    for (let from = 0, to = 0; from < light.length; from += 3, to += 4) {
      for (let channel = 0; channel < 3; channel++) image.data[to + channel] = toSrgb(gain * light[from + channel]);
      image.data[to + 3] = 255;
    }
    this.canvas.getContext("2d")?.putImageData(image, 0, 0);
    this.zoomLabel.textContent = `${Math.round(100 * this.nearness)}%`;
  }

  /** Returns the eye's right, up and forward: the camera's, pitched and then turned about the world's up. @param {Float32Array} vertical */
  axes(vertical) {
    const [cos, sin] = [Math.cos(this.pitch), Math.sin(this.pitch)];
    return [[1, 0, 0], [0, cos, sin], [0, -sin, cos]].map((axis) => rotated(axis, vertical, this.yaw));
  }

  fit() {
    this.yaw = this.pitch = 0;
    this.actualSize();
  }

  actualSize() {
    this.zoom(1 / this.nearness);
  }

  resized() {
    this.draw();
  }

  /** @param {number} factor */
  zoom(factor) {
    this.nearness = clamp(this.nearness * factor, 1 / 1024, 1024);
    this.draw();
  }

  /** @param {number} dx @param {number} dy */
  drag(dx, dy) {
    this.yaw += dx * RADIANS_PER_PIXEL;
    this.pitch = clamp(this.pitch + dy * RADIANS_PER_PIXEL, -Math.PI / 2, Math.PI / 2);
    this.draw();
  }

  /** @param {number} dx @param {number} dy */
  arrow(dx, dy) {
    this.drag((dx * RADIANS_PER_KEY) / RADIANS_PER_PIXEL, (dy * RADIANS_PER_KEY) / RADIANS_PER_PIXEL);
  }
}

/** Of the photons that the camera faces. @param {Float32Array} data */
function medianDepth(data) {
  const depths = [];
  for (let at = HEADER; at < data.length; at += STRIDE) {
    if (Math.hypot(data[at], data[at + 1]) < data[at + 2] * data[3]) depths.push(data[at + 2]);
  }
  return Float32Array.from(depths).sort()[depths.length >> 1] ?? 1;
}

/** Rodrigues' formula. @param {number[]} vector @param {Float32Array} axis @param {number} angle */
function rotated(vector, axis, angle) {
  const along = vector.reduce((sum, value, i) => sum + value * axis[i], 0);
  return vector.map((value, i) => {
    const across = axis[(i + 1) % 3] * vector[(i + 2) % 3] - axis[(i + 2) % 3] * vector[(i + 1) % 3];
    return value * Math.cos(angle) + across * Math.sin(angle) + axis[i] * along * (1 - Math.cos(angle));
  });
}
