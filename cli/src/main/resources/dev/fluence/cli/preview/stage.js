// What the image and the photons have in common: a canvas that follows its box, the pointer and the keys.

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const SRGB = Uint8Array.from({ length: 4096 }, (_, i) => {
  const linear = i / 4095;
  return Math.round(255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055));
});

/** @type {(linear: number) => number} */
export const toSrgb = (linear) => (linear >= 1 ? 255 : linear > 0 ? SRGB[(linear * 4095 + 0.5) | 0] : 0);

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.min(most, Math.max(least, value));

/**
 * Reports what is done to a canvas. Places are in its own pixels.
 * @param {HTMLCanvasElement} canvas
 * @param {{resized(): void, drag(dx: number, dy: number): void, arrow(dx: number, dy: number): void,
 *   zoom(factor: number, x: number, y: number): void, point?(x: number, y: number): void}} view
 */
export function listen(canvas, view) {
  /** @type {(event: MouseEvent) => [number, number]} */
  const place = (event) => [event.offsetX * devicePixelRatio, event.offsetY * devicePixelRatio];
  let last = [0, 0];

  new ResizeObserver(() => {
    if (canvas.hidden) return;
    canvas.width = Math.max(1, Math.round(canvas.clientWidth * devicePixelRatio));
    canvas.height = Math.max(1, Math.round(canvas.clientHeight * devicePixelRatio));
    view.resized();
  }).observe(canvas);

  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    last = place(event);
  });
  canvas.addEventListener("pointermove", (event) => {
    const [x, y] = place(event);
    if (canvas.hasPointerCapture(event.pointerId)) view.drag(x - last[0], y - last[1]);
    else view.point?.(x, y);
    last = [x, y];
  });
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    view.zoom(2 ** clamp(-event.deltaY / 300, -1, 1), ...place(event));
  }, { passive: false });
  canvas.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.metaKey) return;
    event.preventDefault();
    const stride = event.shiftKey ? 10 : 1;
    view.arrow(arrow[0] * stride, arrow[1] * stride);
  });
}
