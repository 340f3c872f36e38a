// @ts-check
// Run by freeze.go in Node, after Go's wasm_exec.js. It runs the program until it sleeps (wasm/ahead.go), and writes
// its memory and what public/js/thaw.js needs to wake it. Each function has a counter beyond the memory.
/* global Go */
import { readFileSync, writeFileSync } from "node:fs";
import { play } from "./moments.mjs";

const [codeFile, memoryFile] = ["code", "memory"].map((name) => `${process.argv.at(-2)}/${name}`);
const countersAt = Number(process.argv.at(-1)) << 16;
// Go notes the size of its memory as it starts, so the page must give it the counters' room too.
const pages = (countersAt >> 16) + 2;
const newMemory = () => new WebAssembly.Memory({ initial: pages });
const memory = newMemory();
new Uint8Array(memory.buffer).set(readFileSync(memoryFile));

const go = new Go();
const calls = go.importObject.gojs;
let nanoseconds = 0n;
const valueGet = calls["syscall/js.valueGet"];
/** @type {[number, number, string][]} */
const held = [];
const imports = Object.fromEntries(Object.keys(calls).map((name) => [name, () => {
  throw new Error(`the program called ${name} before it slept`);
}]));
Object.assign(imports, {
  "runtime.wasmWrite": calls["runtime.wasmWrite"],
  "runtime.resetMemoryDataView": calls["runtime.resetMemoryDataView"],
  "runtime.nanotime1": (/** @type {number} */ sp) => go.mem.setBigInt64(sp + 8, (nanoseconds += 1000n), true),
  "runtime.walltime": (/** @type {number} */ sp) => new Uint8Array(memory.buffer, sp + 8, 12).fill(0),
  "runtime.getRandomData": () => {},
  "runtime.scheduleTimeoutEvent": (/** @type {number} */ sp) => go.mem.setInt32(sp + 16, 0, true),
  "runtime.clearTimeoutEvent": () => {},
  "syscall/js.finalizeRef": () => {},
  "syscall/js.valueGet"(/** @type {number} */ sp) {
    const [owner, at, length] = [8, 16, 24].map((offset) => go.mem.getUint32(sp + offset, true));
    const id = go._values.length;
    const name = Buffer.from(memory.buffer, at, length).toString();
    valueGet(sp);
    if (go._values.length > id) held.push([id, owner, name]);
  },
});

const module = new WebAssembly.Module(readFileSync(codeFile));
const instance = new WebAssembly.Instance(module, { gojs: imports, page: { memory } });
go.run(instance);
const image = new Uint8Array(memory.buffer, 0, countersAt);
writeFileSync(memoryFile, image);
const globals = Object.entries(instance.exports).filter(([, value]) => value instanceof WebAssembly.Global);
const frozen = { pages, held, registers: Object.fromEntries(globals.map(([name, { value }]) => [name, String(value)])) };

function fresh() {
  const memory = newMemory();
  new Uint8Array(memory.buffer).set(image);
  return { early: module, whole: new Promise(() => {}), ask() {}, memory, frozen };
}

writeFileSync(1, JSON.stringify({ ...frozen, ...(await play(fresh, ({ memory }) => new Uint32Array(memory.buffer, countersAt))) }));
process.exit(0);
