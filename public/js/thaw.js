// @ts-check
// Wakes the Go program where cmd/build/freeze.mjs left it. It runs on the early module until it calls a function that
// is not there, and from then on the whole one (cmd/build/early.go). All its state is in the memory and the registers.

/**
 * Gives run, which settles only if the program ends, and complete, which settles once the whole module is at hand.
 * @param {Unpacked} unpacked
 * @param {(until: Promise<unknown>, then: () => void) => void} hold keeps every other call from the program meanwhile
 */
export async function thaw({ early, whole, ask, memory, frozen }, hold) {
  const go = new Go();
  const instantiate = async (/** @type {WebAssembly.Module} */ module) =>
    /** @type {Program} */ ((await WebAssembly.instantiate(module, { ...go.importObject, page: { memory } })).exports);
  let program = await instantiate(early);
  /** @type {Program | undefined} */
  let next;
  const complete = whole.then(instantiate).then((made) => void (next = made));

  function handOver() {
    ask(true);
    if (!next) return hold(complete, handOver);
    for (const name of Object.keys(frozen.registers)) next[name].value = program[name].value;
    program = next;
    exports.getsp = program.getsp;
    program.carryOn();
  }

  function resume() {
    if (program.missed?.value) {
      // Only Go's own timer gets past the hold. Its script would try again for as long as the timer is listed.
      go._scheduledTimeouts.clear();
      return hold(complete, resume);
    }
    program.resume();
    if (program.missed?.value) handOver();
  }

  function run() {
    for (const [name, value] of Object.entries(frozen.registers)) {
      program[name].value = typeof program[name].value === "bigint" ? BigInt(value) : Number(value);
    }
    for (const [id, owner, name] of frozen.held) {
      go._ids.set((go._values[id] = go._values[owner][name]), id);
      go._goRefCounts[id] = Infinity;
    }
    go._resume();
  }

  // Go's own script sets up all the rest, and then calls run.
  const exports = { mem: memory, getsp: program.getsp, resume, run };
  const instance = Object.create(WebAssembly.Instance.prototype, { exports: { value: exports } });
  return { run: () => go.run(instance), complete, ask };
}
