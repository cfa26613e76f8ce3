// Noise against time. Both scales are logarithmic, so a render that converges as it should draws a straight line.

const [LEFT, RIGHT, TOP, BOTTOM] = [40, 272, 6, 112];
const TIMES = [0.1, 0.3, 1, 3, 10, 30, 60, 180, 600, 1800, 3600, 10800, 36000, 108000, 360000];
const LEVELS = [-5, -4, -3, -2, -1, 0].flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power));

/** @type {(fraction: number) => string} */
export const percent = (fraction) => `${Number((100 * fraction).toPrecision(3))}%`;

/** @param {Element} svg @param {[number, number][]} history seconds and noise @param {?number} goal */
export function plot(svg, history, goal) {
  const points = history.filter(([seconds, level]) => seconds > 0 && level > 0);
  /** @type {(tag: string, attributes: Record<string, string|number>, text?: string) => void} */
  const add = (tag, attributes, text = "") => {
    const element = svg.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
    element.textContent = text;
  };
  svg.replaceChildren();
  if (points.length < 2) {
    add("text", { x: 140, y: 65, "text-anchor": "middle" }, history.length > 1 ? "There is none." : "It takes a few passes to tell.");
    return;
  }
  const time = scale(points.map((point) => point[0]), TIMES, LEFT, RIGHT);
  const noise = scale([...points.map((point) => point[1]), ...(goal ? [goal] : [])], LEVELS, BOTTOM, TOP);
  for (const tick of time.ticks) {
    const x = time.place(tick);
    const label = tick < 60 ? `${tick} s` : tick < 3600 ? `${tick / 60} min` : `${tick / 3600} h`;
    add("line", { class: "grid", x1: x, x2: x, y1: TOP, y2: BOTTOM });
    add("text", { x, y: BOTTOM + 14, "text-anchor": x > RIGHT - 12 ? "end" : "middle" }, label);
  }
  for (const tick of noise.ticks) {
    const y = noise.place(tick);
    add("line", { class: "grid", x1: LEFT, x2: RIGHT, y1: y, y2: y });
    add("text", { x: LEFT - 6, y: y + 3, "text-anchor": "end" }, percent(tick));
  }
  if (goal) add("line", { class: "goal", x1: LEFT, x2: RIGHT, y1: noise.place(goal), y2: noise.place(goal) });
  add("polyline", { class: "curve", points: points.map(([seconds, level]) => `${time.place(seconds)},${noise.place(level)}`).join(" ") });
}

/** Spans the values from one round number to another. @param {number[]} values @param {number[]} round @param {number} from @param {number} to */
function scale(values, round, from, to) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const low = round.findLast((value) => value <= least) ?? least;
  const high = round.find((value) => value > most) ?? 2 * most;
  const within = round.filter((value) => value >= low && value <= high);
  return {
    ticks: within.filter((_, i) => i % Math.ceil(within.length / 6) === 0),
    place: (/** @type {number} */ value) => from + ((to - from) * Math.log(value / low)) / Math.log(high / low),
  };
}
