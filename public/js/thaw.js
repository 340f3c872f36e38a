// @ts-check
// Wakes the Go program where cmd/build/freeze.mjs left it.

/**
 * Gives a function that runs the program, and settles only if it ends.
 * @param {Unpacked} unpacked
 */
export async function thaw({ module, memory, frozen }) {
  const go = new Go();
  const { exports } = await WebAssembly.instantiate(module, { ...go.importObject, page: { memory } });
  const wake = () => {
    for (const [name, value] of Object.entries(frozen.registers)) {
      const register = /** @type {WebAssembly.Global} */ (exports[name]);
      register.value = typeof register.value === "bigint" ? BigInt(value) : Number(value);
    }
    for (const [id, owner, name] of frozen.held) {
      go._ids.set((go._values[id] = go._values[owner][name]), id);
      go._goRefCounts[id] = Infinity;
    }
    go._resume();
  };
  // Go's own script sets up all the rest, and then calls run.
  const instance = Object.create(WebAssembly.Instance.prototype, { exports: { value: { ...exports, run: wake } } });
  return () => go.run(instance);
}
