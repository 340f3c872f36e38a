// @ts-check
// Stands ahead of the packed engine, and unpacks it while the page is still being read: its code in a worker, which
// runs this same script, and its memory here.
import { ahead, modules } from "./modules.js";
import { stop } from "./stopped.js";
import { stopgaps } from "./stopgap.js";
import { startUnpacker, unpack } from "./unpack.js";

/** Gives the pieces of one part, each as soon as the parser is past it. @param {string} part */
async function* textsOf(part) {
  const engine = /** @type {HTMLElement} */ (document.getElementById("engine"));
  let wake = () => {};
  const watcher = new MutationObserver(() => wake());
  watcher.observe(engine, { childList: true });
  document.addEventListener("DOMContentLoaded", () => wake());
  for (let i = 0, begun = false; document.readyState === "loading" || i < engine.children.length; ) {
    const piece = engine.children[i];
    if (document.readyState === "loading" && !piece?.nextSibling) {
      await new Promise((done) => (wake = () => done(0)));
      continue;
    }
    i++;
    if (begun && piece.className !== part) break;
    if ((begun = piece.className === part)) yield piece.textContent ?? "";
  }
  watcher.disconnect();
}

const unpacker = async () => (await textsOf("unpacker").next()).value ?? "";

/** Gives what is posted to a worker or by it, one message at each call. @param {Worker | Window} from */
function listenTo(from) {
  /** @type {any[]} */
  const heard = [];
  let wake = () => {};
  from.onmessage = (/** @type {MessageEvent} */ { data }) => (heard.push(data), wake());
  from.onerror = from.onmessageerror = () => (heard.push(null), wake());
  return async () => {
    if (heard.length === 0) await new Promise((done) => (wake = () => done(0)));
    return heard.shift();
  };
}

/** How long the browser's own threads take to optimise what they are given, in milliseconds. */
const optimising = 500;

/**
 * The page posts the sizes, the unpacker, and then the texts of each part with a null after them. It posts false after
 * its first frame, which more work here would only slow, and true if it is waiting for the whole module.
 */
async function work() {
  const next = listenTo(self);
  const told = (/** @type {boolean} */ news) =>
    new Promise((done) => addEventListener("message", ({ data }) => data === news && done(news)));
  const [drawn, awaited] = [told(false), told(true)];
  const texts = async function* () {
    for (let text; (text = await next()) !== null; ) if (typeof text === "string") yield text;
  };
  /** @type {Frozen} */
  const frozen = await next();
  await startUnpacker(await next());
  const made = modules(texts, frozen);
  const post = async () => {
    const { value } = await made.next();
    postMessage(value.module);
    return ahead(value);
  };
  const early = await post();
  if (!(await Promise.race([awaited, false]))) early.compile(0, frozen.toStart);
  if (!(await Promise.race([awaited, drawn]))) {
    early.compile(frozen.toStart, frozen.toType);
    early.optimise(frozen.busiest);
    await Promise.race([awaited, new Promise((done) => setTimeout(done, optimising))]);
  }
  (await post()).compile(0, frozen.toType);
  close();
}

/** @param {string} script @param {Frozen} frozen @param {Promise<boolean>[]} news */
async function* modulesApart(script, frozen, news) {
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  const next = listenTo(worker);
  worker.postMessage(frozen);
  worker.postMessage(await unpacker());
  for (const item of news) void item.then((message) => worker.postMessage(message));
  void (async () => {
    for (const part of ["early", "rest"]) {
      for await (const text of textsOf(part)) worker.postMessage(text);
      worker.postMessage(null);
    }
  })();
  for (;;) yield (await next()) ?? Promise.reject(new Error("The worker has failed."));
}

/**
 * Where there can be no worker, the page does it all.
 * @param {string} script @param {Frozen} frozen @param {Promise<boolean>[]} news
 */
async function* modulesAnywhere(script, frozen, news) {
  let given = 0;
  try {
    for await (const module of modulesApart(script, frozen, news)) {
      given++;
      yield module;
    }
  } catch {
    await startUnpacker(await unpacker());
    for await (const { module } of modules(textsOf, frozen)) if (given-- <= 0) yield module;
  }
}

/** @param {string} script @returns {Promise<Unpacked>} */
async function load(script) {
  /** @type {Frozen} */
  const frozen = JSON.parse(document.getElementById("engine")?.dataset.frozen ?? "");
  /** @type {(() => void)[]} */
  const tell = [];
  const news = [false, true].map((item) => new Promise((done) => tell.push(() => done(item))));
  const ask = (/** @type {boolean} */ waiting) => tell[Number(waiting)]();
  const made = modulesAnywhere(script, frozen, news);
  const elsewhere = location.hash.includes("view="); // the early module has only the first screen
  if (elsewhere) ask(true);
  const [early, whole] = [made.next(), made.next()].map(async (next) => (await next).value);
  for (const module of [early, whole]) module.catch(stop);
  const memory = new WebAssembly.Memory({ initial: frozen.pages });
  await startUnpacker(await unpacker());
  const bytes = await unpack(textsOf("memory"), new Uint8Array(memory.buffer));
  // The first use of a page of memory is slow, so that is not left to the first keystrokes.
  for (let at = frozen.memorySize; at < frozen.memorySize + 8e6; at += 4096) bytes[at] = 0;
  const atHand = (/** @type {string} */ part) => [...document.querySelectorAll(`#engine > .${part}`)].map((e) => e.textContent ?? "");
  return { early: await (elsewhere ? whole : early), whole, stopgaps: () => stopgaps(atHand, frozen), ask, memory, frozen };
}

if (typeof document === "undefined") work().catch(() => postMessage(null));
// In a browser that is too old, check.js has spoken.
else if (document.getElementById("too-old")?.hidden) {
  const engine = load(document.currentScript?.textContent ?? "");
  Object.assign(globalThis, { plimsollEngine: engine });
  engine.catch(stop);
  // The main script comes last.
  document.addEventListener("DOMContentLoaded", () => "plimsollBridge" in globalThis || stop("The file is cut short."));
}
