// @ts-check
// An event cannot wait for the worker's whole module, or the next keys would overtake it. Chromium will not compile so
// large a module at once, so these are the early one with one share of the other functions each.
import { readEarly } from "./modules.js";
import { unpackAtOnce } from "./unpack.js";

/** The bytes that Chromium compiles at once, less room for one long function. */
const largest = 7.9e6;
/** The place in the table of the first function, as in cmd/build/internal/module. */
const firstPlace = 0x1000;

/** Gives all before a module's code, and each body with its length before it. @param {Uint8Array} module */
function cut(module) {
  const code = 10;
  let at = 8;
  const number = () => {
    let value = 0;
    for (let shift = 0, digit = 0x80; digit >= 0x80; shift += 7) value |= ((digit = module[at++]) & 0x7f) << shift;
    return value;
  };
  while (module[at++] !== code) at = number() + at;
  const head = module.subarray(0, at);
  number();
  const bodies = Array.from({ length: number() }, () => module.subarray(at, (at = number() + at)));
  return { head, bodies };
}

/** Writes a number in five bytes. @param {number} value */
const wide = (value) => Uint8Array.from([0, 7, 14, 21, 28], (shift) => ((value >> shift) & 0x7f) | (shift < 28 ? 0x80 : 0));

/** @param {Uint8Array} head @param {Uint8Array[]} bodies */
function join(head, bodies) {
  const size = bodies.reduce((sum, body) => sum + body.length, 5);
  const module = new Uint8Array(head.length + 5 + size);
  [head, wide(size), wide(bodies.length), ...bodies].reduce((at, part) => (module.set(part, at), at + part.length), 0);
  return module;
}

/**
 * Gives a function that finds a module which has the function at a place in the table.
 * @param {(part: string) => string[]} textsOf @param {Frozen} frozen
 */
export function stopgaps(textsOf, { earlySize, wholeSize, shared }) {
  const { early, functions } = readEarly(unpackAtOnce(textsOf("early"), new Uint8Array(earlySize)), shared);
  const { head, bodies } = cut(early);
  const rest = cut(unpackAtOnce(textsOf("rest"), new Uint8Array(wholeSize))).bodies;
  const isEarly = new Set(functions.map(({ place }) => place - firstPlace));
  let size = 0;
  const shares = rest.map((body, i) => (isEarly.has(i) ? -1 : Math.floor((size += body.length) / (largest - early.length))));
  /** @type {WebAssembly.Module[]} */
  const made = [];
  return (/** @type {number} */ place) => {
    const share = shares[place - firstPlace];
    return (made[share] ??= new WebAssembly.Module(join(head, bodies.map((body, i) => (shares[i] === share ? rest[i] : body)))));
  };
}
