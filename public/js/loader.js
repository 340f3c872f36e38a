// @ts-check
// Stands ahead of the packed engine, and unpacks it while the page is still being read: its code in a worker, which
// runs this same script, and its memory here.
import { ahead, modules } from "./modules.js";
import { stop } from "./stopped.js";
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

/**
 * The page posts the sizes, the unpacker, and then the texts of each part with a null after them. At some time it
 * asks for the whole module, and says whether it is waiting. Until then, more work here would only slow its first frame.
 */
async function work() {
  const next = listenTo(self);
  const asked = new Promise((done) => addEventListener("message", ({ data }) => typeof data === "boolean" && done(data)));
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
  if (!(await Promise.race([asked, false]))) early.compile(0, frozen.toStart);
  if (!(await asked)) {
    early.compile(frozen.toStart, frozen.toType);
    early.optimise(frozen.busiest);
  }
  (await post()).compile(0, frozen.toType);
  close();
}

/** @param {string} script @param {Frozen} frozen @param {Promise<boolean>} asked */
async function* modulesApart(script, frozen, asked) {
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  const next = listenTo(worker);
  worker.postMessage(frozen);
  worker.postMessage(await unpacker());
  void asked.then((waiting) => worker.postMessage(waiting));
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
 * @param {string} script @param {Frozen} frozen @param {Promise<boolean>} asked
 */
async function* modulesAnywhere(script, frozen, asked) {
  let given = 0;
  try {
    for await (const module of modulesApart(script, frozen, asked)) {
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
  /** @type {Unpacked["ask"]} */
  let ask = () => {};
  const made = modulesAnywhere(script, frozen, new Promise((done) => (ask = done)));
  if (location.hash.includes("view=")) ask(true); // the early module has only the first screen
  const [early, whole] = [made.next(), made.next()].map(async (next) => (await next).value);
  for (const module of [early, whole]) module.catch(stop);
  const memory = new WebAssembly.Memory({ initial: frozen.pages });
  await startUnpacker(await unpacker());
  const bytes = await unpack(textsOf("memory"), new Uint8Array(memory.buffer));
  // The first use of a page of memory is slow, so that is not left to the first keystrokes.
  for (let at = frozen.memorySize; at < frozen.memorySize + 8e6; at += 4096) bytes[at] = 0;
  return { early: await early, whole, ask, memory, frozen };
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
