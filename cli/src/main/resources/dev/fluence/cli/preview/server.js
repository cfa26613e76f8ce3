// What the page asks of the render. Addresses are relative, so each carries the secret in the page's own.

/**
 * @typedef {{method: string, output: string, width: number, height: number, layers: string[], passes: number,
 *   samples: number, seconds: number, secondsLeft: ?number, goal: ?number, noise: [number, number][]}} Render
 * @typedef {{scene: string, state: "loading"|"rendering"|"saved"|"failed", message: string, render?: Render}} Status
 * @typedef {{x: number, y: number, width: number, height: number, step: number}} Part every step-th pixel of a rectangle
 */

/** @type {(path: string, method?: string) => Promise<Response>} */
async function ask(path, method = "GET") {
  const answer = await fetch(path, { method });
  if (!answer.ok) throw new Error(await answer.text());
  return answer;
}

/** @type {(path: string) => Promise<Float32Array>} */
const floats = async (path) => new Float32Array(await (await ask(path)).arrayBuffer());

/** @type {() => Promise<Status>} */
export const status = async () => (await ask("status")).json();

/** @type {(layer: string, part: Part) => Promise<Float32Array>} */
export const pixels = (layer, { x, y, width, height, step }) => floats(`pixels/${layer}/${x}/${y}/${width}/${height}/${step}`);

export const photons = () => floats("photons");
export const stop = () => ask("stop", "POST");
export const leave = () => ask("leave", "POST");
