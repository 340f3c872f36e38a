// @ts-check
// Stands ahead of the packed engine, and unpacks it while the page is still being read: its code in a worker, which
// runs this same script, and its memory here.
import { stop } from "./stopped.js";
import { unpack } from "./unpack.js";

/** @param {AsyncIterable<string>} texts @param {number} size */
async function compile(texts, size) {
  const code = new Uint8Array(size);
  await unpack(texts, code);
  return WebAssembly.compile(code);
}

/** Gives the unpacker and then the pieces of one part, each as soon as the parser is past it. @param {string} part */
async function* textsOf(part) {
  const engine = /** @type {HTMLElement} */ (document.getElementById("engine"));
  let wake = () => {};
  const watcher = new MutationObserver(() => wake());
  watcher.observe(engine, { childList: true });
  document.addEventListener("DOMContentLoaded", () => wake());
  for (let i = 0; document.readyState === "loading" || i < engine.children.length; ) {
    const piece = engine.children[i];
    if (document.readyState === "loading" && !piece?.nextSibling) {
      await new Promise((done) => (wake = () => done(0)));
      continue;
    }
    i++;
    if (piece.matches(`.unpacker, .${part}`)) yield piece.textContent ?? "";
  }
}

/** @param {string} script @param {number} size @returns {Promise<WebAssembly.Module>} */
async function compileApart(script, size) {
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  /** @type {Promise<WebAssembly.Module | null>} */
  const answer = new Promise((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = worker.onmessageerror = () => resolve(null);
  });
  worker.postMessage(size);
  for await (const text of textsOf("code")) worker.postMessage(text);
  worker.postMessage(null);
  const module = await answer;
  worker.terminate();
  return module ?? Promise.reject(new Error("The worker has failed."));
}

/** Gives what the page posts to the worker: the size of the code, and then its texts. */
async function* messages() {
  /** @type {any[]} */
  const heard = [];
  let wake = () => {};
  onmessage = ({ data }) => (heard.push(data), wake());
  for (;;) {
    if (heard.length === 0) await new Promise((done) => (wake = () => done(0)));
    if (heard[0] === null) return;
    yield heard.shift();
  }
}

async function work() {
  const heard = messages();
  postMessage(await compile(heard, (await heard.next()).value));
}

/** @param {string} script @returns {Promise<Unpacked>} */
async function load(script) {
  /** @type {Frozen} */
  const frozen = JSON.parse(document.getElementById("engine")?.dataset.frozen ?? "");
  // Where there can be no worker, the page does it all.
  const compiling = compileApart(script, frozen.codeSize).catch(() => compile(textsOf("code"), frozen.codeSize));
  const memory = new WebAssembly.Memory({ initial: frozen.pages });
  const filling = unpack(textsOf("memory"), new Uint8Array(memory.buffer));
  const [module] = await Promise.all([compiling, filling]);
  return { module, memory, frozen };
}

if (typeof document === "undefined") work().catch(() => postMessage(null));
// In a browser that is too old, check.js has spoken.
else if (document.getElementById("too-old")?.hidden) {
  const engine = load(document.currentScript?.textContent ?? "");
  Object.assign(globalThis, { plimsollEngine: engine });
  engine.catch(stop); // a file that is cut short has lost its main script too
}
