// @ts-check
// Starts the Go program and joins it to the browser. Its other half is wasm/.
import { openDatabase } from "./database.js";
import { copy, download } from "./device.js";
import { listen } from "./events.js";
import { feed } from "./feed.js";
import { listenForFiles } from "./files.js";
import { offerOffline } from "./offline.js";
import { paint } from "./paint.js";
import { listenForDrags } from "./pointer.js";
import { listenForSlides } from "./slider.js";
import { keepForRescue, stop } from "./stopped.js";
import { guardClosing, local, watchStorage } from "./storage.js";
import { thaw } from "./thaw.js";
import { roveToolbars } from "./toolbar.js";

const untouched = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
const night = matchMedia("(prefers-color-scheme: dark)");

/** @type {(event: string, data?: Uint8Array) => void} */
let handle = () => {};
let busy = false;

/** @type {Send} */
function send(event, data) {
  // Patching can move the focus, and that event must wait for the patch to end.
  if (busy) queueMicrotask(() => send(event, data));
  else enter(() => handle(asText(event), data));
}

/** Joins the fields as wasm/event.go reads them. @param {Parameters<Send>[0]} event */
const asText = ({ kind, action, arg, numeric, keyed, x, y, across, down, seconds, value }) =>
  [kind, action, arg, numeric, keyed, x, y, across, down, seconds, value].join("\0");

/** @param {() => void} call */
function enter(call) {
  busy = true;
  try {
    call();
  } catch (cause) {
    handle = () => {};
    stop(cause);
  } finally {
    busy = false;
  }
}

/** @type {(() => void)[]} */
const waiting = [];
// A message is the soonest turn that still lets input go first.
const turns = new MessageChannel();
turns.port1.onmessage = () => enter(waiting.shift() ?? (() => {}));

const bridge = {
  local,
  /** @type {Awaited<ReturnType<typeof openDatabase>>} */
  database: null,
  guardClosing,
  download,
  copy,
  keepForRescue,
  feed: feed(enter),
  language: navigator.language,
  vendor: navigator.vendor,
  installed: matchMedia("(display-mode: standalone)").matches || Reflect.get(navigator, "standalone") === true,
  night: night.matches,
  fragment: location.hash,
  vessel: document.getElementById("carried-vessel")?.textContent ?? "",
  address: () => location.href.split("#")[0],
  source() {
    untouched.querySelector("link[rel=manifest]")?.remove();
    return "<!doctype html>" + untouched.outerHTML;
  },
  paint: (/** @type {string} */ frame) => paint(frame, send),
  /** @param {(ticket: number) => void} resume @param {number} ticket @param {number} milliseconds */
  later(resume, ticket, milliseconds) {
    if (milliseconds > 0) return void setTimeout(enter, milliseconds, () => resume(ticket));
    waiting.push(() => resume(ticket));
    turns.port2.postMessage(0);
  },
  /** @param {unknown} promise @param {(value: unknown) => void} then */
  after: (promise, then) => void Promise.resolve(promise).then((value) => enter(() => then(value))),
  /** @param {typeof handle} handler @param {number} largestFile */
  start(handler, largestFile) {
    handle = handler;
    listen(send);
    listenForDrags(send);
    listenForSlides(send);
    roveToolbars();
    listenForFiles(send, largestFile);
    watchStorage(send);
    bridge.database?.watch((key) => send({ kind: "database-changed", value: key }));
    night.addEventListener("change", () => send({ kind: "night", value: String(night.matches) }));
    if (document.querySelector("link[rel=manifest]")) offerOffline(() => send({ kind: "updated" }));
    document.documentElement.dataset.ready = "";
  },
};

async function run() {
  if (night.matches) document.documentElement.dataset.theme = "night";
  Object.assign(globalThis, { plimsollBridge: bridge });
  // The database is read while the engine is unpacked and compiled.
  const engine = plimsollEngine.then(thaw);
  const [program, database] = await Promise.all([engine, openDatabase(engine)]);
  bridge.database = database;
  program.complete.then(() => (document.documentElement.dataset.complete = ""), stop);
  requestAnimationFrame(() => setTimeout(program.ask, 0, false));
  await program.run();
}

// In a browser that is too old, check.js has spoken.
if (document.getElementById("too-old")?.hidden) run().then(() => stop(""), stop);
