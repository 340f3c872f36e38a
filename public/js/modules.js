// @ts-check
// Makes the early module and the whole one from what cmd/build/early.go has split.
import { unpack } from "./unpack.js";

/**
 * Gives the early module, and then the whole one. Each comes with the places of the early functions in its table.
 * @param {(part: string) => AsyncIterable<string>} textsOf @param {Frozen} frozen
 */
export async function* modules(textsOf, { earlySize, wholeSize, shared }) {
  const unpacked = await unpack(textsOf("early"), new Uint8Array(earlySize));
  const list = new Uint32Array(unpacked.buffer, 0, 4 * shared);
  const places = list.filter((_, i) => i % 4 === 0);
  const early = unpacked.subarray(list.byteLength);
  yield { module: await WebAssembly.compile(early), places };

  const whole = await unpack(textsOf("rest"), new Uint8Array(wholeSize));
  for (let i = 0; i < list.length; i += 4) whole.set(early.subarray(list[i + 1], list[i + 1] + list[i + 3]), list[i + 2]);
  yield { module: await WebAssembly.compile(whole), places };
}

/**
 * A browser compiles a function when it is first called, for every thread. Without any memory, the call ends at once.
 * @param {WebAssembly.Module} module @param {Uint32Array} places
 */
export function compileAhead(module, places) {
  const gojs = new Proxy({}, { get: () => () => {} });
  const { exports } = new WebAssembly.Instance(module, { gojs, page: { memory: new WebAssembly.Memory({ initial: 0 }) } });
  Object.assign(Error, { stackTraceLimit: 0 });
  for (const place of places) {
    try {
      /** @type {WebAssembly.Table} */ (exports.table).get(place)(0);
    } catch {
      // That is the end that was meant.
    }
  }
}
