// @ts-check
// Makes the early module and the whole one from what cmd/build/early.go has split.
import { unpack } from "./unpack.js";

/** Parts the early module from the list of the functions that are in both. @param {Uint8Array<ArrayBuffer>} unpacked @param {number} shared */
export function readEarly(unpacked, shared) {
  const numbers = new Uint32Array(unpacked.buffer, 0, 4 * shared);
  const functions = Array.from({ length: shared }, (_, i) => {
    const [place, inEarly, inWhole, length] = numbers.subarray(4 * i, 4 * i + 4);
    return { place, inEarly, inWhole, length };
  });
  return { early: unpacked.subarray(numbers.byteLength), functions };
}

/**
 * Gives the early module, and then the whole one.
 * @param {(part: string) => AsyncIterable<string>} textsOf @param {Frozen} frozen @returns {AsyncGenerator<Made>}
 */
export async function* modules(textsOf, { earlySize, wholeSize, shared }) {
  const { early, functions } = readEarly(await unpack(textsOf("early"), new Uint8Array(earlySize)), shared);
  yield { module: await WebAssembly.compile(early), functions };

  const whole = await unpack(textsOf("rest"), new Uint8Array(wholeSize));
  for (const { inEarly, inWhole, length } of functions) whole.set(early.subarray(inEarly, inEarly + length), inWhole);
  yield { module: await WebAssembly.compile(whole), functions };
}

/** About how many bytes of a function Chromium runs before it optimises it. */
const enoughToOptimise = 8e6;

/**
 * A browser compiles a function when it is first called, and optimises it when it has been called often, for every
 * thread. So these call some, with no stack and so to no effect (cmd/build/usage.go).
 * @param {Made} made
 */
export function ahead({ module, functions }) {
  const gojs = new Proxy({}, { get: () => () => {} });
  const { exports } = new WebAssembly.Instance(module, { gojs, page: { memory: new WebAssembly.Memory({ initial: 0 }) } });
  const call = (/** @type {number} */ index, /** @type {number} */ times) => {
    const idle = /** @type {WebAssembly.Table} */ (exports.table).get(functions[index].place);
    while (times-- > 0) idle(0, 0);
  };
  return {
    /** @param {number} from @param {number} to */
    compile(from, to) {
      for (let i = from; i < to; i++) call(i, 1);
    },
    optimise: (/** @type {number[]} */ some) => some.forEach((i) => call(i, enoughToOptimise / functions[i].length)),
  };
}
