// @ts-check
// Starts the Go program and joins it to the browser. Its other half is wasm/.
import { copy, download } from "./device.js";
import { loadEngine } from "./engine.js";
import { listen } from "./events.js";
import { listenForFiles } from "./files.js";
import { offerOffline } from "./offline.js";
import { paint } from "./paint.js";
import { listenForDrags } from "./pointer.js";
import { listenForSlides } from "./slider.js";
import { keepForRescue, stop } from "./stopped.js";
import { storage, watchStorage } from "./storage.js";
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
  else enter(() => handle(JSON.stringify(event), data));
}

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
  ...storage,
  download,
  copy,
  keepForRescue,
  language: navigator.language,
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
  /** @param {typeof handle} handler @param {number} largestFile */
  start(handler, largestFile) {
    handle = handler;
    listen(send);
    listenForDrags(send);
    listenForSlides(send);
    roveToolbars();
    listenForFiles(send, largestFile);
    watchStorage(send);
    night.addEventListener("change", () => send({ kind: "night", value: String(night.matches) }));
    if (document.querySelector("link[rel=manifest]")) offerOffline(() => send({ kind: "updated" }));
    document.documentElement.dataset.ready = "";
  },
};

async function run() {
  if (night.matches) document.documentElement.dataset.theme = "night";
  Object.assign(globalThis, { plimsollBridge: bridge });
  const go = new Go();
  await go.run(await loadEngine(go.importObject));
}

run().then(() => stop(""), stop);
