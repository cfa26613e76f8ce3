// Joins the controls to the views, and follows the render. Text from the render is only ever set as textContent.
import { Cloud } from "./cloud.js";
import { Picture } from "./picture.js";
import { percent, plot } from "./plot.js";
import * as server from "./server.js";

const POLL_MILLISECONDS = 2000;
/** While something is about to happen: the first image of a quick scene, or the end. */
const EAGER_POLL_MILLISECONDS = 400;
/** The most that the image's refreshes may fetch, so that they take little from the render. */
const PIXELS_PER_MILLISECOND = 100;

/** @type {(id: string) => any} */
const $ = (id) => document.getElementById(id);
/** @type {(id: string, text: string) => void} */
const write = (id, text) => void ($(id).textContent !== text && ($(id).textContent = text));

const picture = new Picture($("picture"), $("pixel"), $("zoom"));
const cloud = new Cloud($("cloud"), $("cloud-note"), $("zoom"));
const view = () => ($("cloud").hidden ? picture : cloud);
/** @type {HTMLInputElement[]} */
const choices = [...$("layers").querySelectorAll("input")];
let shown = { passes: 0, at: 0, noises: -1 };
let stopping = false;
let ended = false;

/** @param {number} seconds */
function duration(seconds) {
  const whole = Math.round(seconds);
  const pad = (/** @type {number} */ value) => String(Math.floor(value % 60)).padStart(2, "0");
  if (whole < 100) return `${whole} s`;
  return whole < 3600 ? `${Math.floor(whole / 60)} min ${pad(whole)} s` : `${Math.floor(whole / 3600)} h ${pad(whole / 60)} min`;
}

/** @param {server.Render} render */
function showFigures({ width, height, method, passes, samples, seconds, secondsLeft, noise, goal, layers }) {
  picture.setSize(width, height);
  cloud.aspect = width / height;
  write("method", `${width} × ${height}, ${method}`);
  write("passes", passes.toLocaleString("en"));
  write("samples", samples.toLocaleString("en"));
  write("spent", duration(seconds));
  write("left", ended || secondsLeft === null ? "–" : duration(secondsLeft));
  $("progress").value = ended ? 1 : secondsLeft === null ? 0 : seconds / (seconds + secondsLeft) || 0;
  if (noise.length !== shown.noises) {
    shown.noises = noise.length;
    write("noise", (noise.length ? percent(noise[noise.length - 1][1]) : "–") + (goal ? `, to reach ${percent(goal)}` : ""));
    plot($("plot"), noise, goal);
  }
  $("layers-hint").hidden = layers.length > 1;
  choices.forEach((choice) => (choice.disabled = choice.value !== "photons" && !layers.includes(choice.value)));
}

/** @param {string} text */
function showState(text, kind = "") {
  write("state", text);
  $("state").className = kind;
}

/** Leaves what the page already has, for the render can no longer be asked. @param {string} text @param {string} kind */
function showEnd(text, kind) {
  ended = true;
  showState(text, kind);
  $("stop").disabled = true;
  choices.forEach((choice) => (choice.disabled = choice.value === "photons" ? !cloud.data : choice.value !== picture.layer));
}

/** A large image is refreshed less often, and so is an old one, which changes slowly. @param {server.Render} render */
function isStale({ passes, seconds }) {
  const wait = Math.max(picture.cost() / PIXELS_PER_MILLISECOND, Math.min(20 * seconds, 10000));
  return passes !== shown.passes && (ended || (!document.hidden && view() === picture && performance.now() - shown.at >= wait));
}

async function follow() {
  const { scene, state, message, render } = await server.status();
  ended = state === "saved" || state === "failed";
  document.title = `${scene} – Fluence`;
  write("scene", scene);
  if (render) showFigures(render);
  if (ended) showEnd(state === "saved" ? `Saved: ${message}.` : `Failed: ${message}.`, state);
  else showState(stopping ? "Saving…" : render ? `Rendering to ${render.output}` : "Loading the scene…");
  $("stop").disabled = ended || stopping || !render;
  if (render && isStale(render)) {
    await picture.refresh();
    shown = { ...shown, passes: render.passes, at: performance.now() };
  }
}

async function poll() {
  let answered = true;
  try {
    await follow();
  } catch {
    answered = false;
    // A tunnel may come back, so the page keeps asking.
    if (!ended) showState("No answer: the render has ended, or the connection to it is lost.", "failed");
    $("stop").disabled = true;
  }
  if (ended) server.leave().catch(() => {});
  else setTimeout(poll, answered && (stopping || (!shown.passes && performance.now() < 20000)) ? EAGER_POLL_MILLISECONDS : POLL_MILLISECONDS);
}

function expose(change = 0) {
  $("exposure").valueAsNumber += change;
  const stops = $("exposure").valueAsNumber;
  write("stops", `${stops > 0 ? "+" : ""}${stops} ${Math.abs(stops) === 1 ? "stop" : "stops"}`);
  picture.setGain(2 ** stops);
  cloud.setGain(2 ** stops);
}

/** @param {string} layer */
function choose(layer) {
  const photons = layer === "photons";
  ["picture", "pixel", "picture-keys"].forEach((id) => ($(id).hidden = photons));
  ["cloud", "cloud-note", "cloud-keys", "kinds-choice"].forEach((id) => ($(id).hidden = !photons));
  if (photons) {
    cloud.load();
  } else if (!ended) {
    picture.layer = layer;
    // The next poll reports a lost connection.
    picture.refresh().catch(() => {});
  }
}

/** @type {Record<string, () => void>} */
const KEYS = {
  "+": () => view().zoom(2),
  "=": () => view().zoom(2),
  "-": () => view().zoom(1 / 2),
  "0": () => view().fit(),
  "1": () => view().actualSize(),
  "[": () => expose(-0.5),
  "]": () => expose(0.5),
};

document.addEventListener("keydown", (event) => {
  // Ctrl with + or - is the browser's own zoom. AltGr, which some keyboards need for brackets, reports Ctrl and Alt.
  if (!event.metaKey && (!event.ctrlKey || event.altKey)) KEYS[event.key]?.();
});
Object.entries({ "zoom-in": "+", "zoom-out": "-", fit: "0", actual: "1" }).forEach(([id, key]) => $(id).addEventListener("click", KEYS[key]));
choices.forEach((choice) => choice.addEventListener("change", () => choose(choice.value)));
$("exposure").addEventListener("input", () => expose());
$("kinds").addEventListener("change", () => {
  cloud.byKind = $("kinds").checked;
  cloud.draw();
});
$("stop").addEventListener("click", () => {
  stopping = true;
  $("stop").disabled = true;
  showState("Saving…");
  server.stop().catch(() => (stopping = false));
});
poll();
