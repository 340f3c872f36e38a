// @ts-check
// Wakes the Go program where cmd/build/freeze.mjs left it. It runs on the early module until it calls a function that
// is not there, and then on one that has it (cmd/build/early.go). All its state is in the memory and the registers.

/**
 * Gives run, which settles only if the program ends, and complete, which settles once the whole module is at hand.
 * @param {Unpacked} unpacked
 */
export async function thaw({ early, whole, stopgaps, ask, memory, frozen }) {
  const go = new Go();
  const imports = { ...go.importObject, page: { memory } };
  const programOf = (/** @type {WebAssembly.Instance} */ instance) => /** @type {Program} */ (instance.exports);
  let program = programOf(await WebAssembly.instantiate(early, imports));
  /** @type {Program | undefined} */
  let wholeProgram;
  /** @type {{find: ReturnType<typeof stopgaps>, programs: Map<WebAssembly.Module, Program>} | undefined} */
  let meanwhile;
  const complete = whole.then(async (module) => {
    wholeProgram = module === early ? program : programOf(await WebAssembly.instantiate(module, imports));
    meanwhile = undefined;
  });

  /** @param {number} place in the table */
  function programWith(place) {
    if (wholeProgram) return wholeProgram;
    ask(true);
    const { find, programs } = (meanwhile ??= { find: stopgaps(), programs: new Map() });
    const module = find(place);
    if (!programs.has(module)) programs.set(module, programOf(new WebAssembly.Instance(module, imports)));
    return /** @type {Program} */ (programs.get(module));
  }

  function resume() {
    for (program.resume(); program.missed?.value; program.carryOn()) {
      const next = programWith(program.missed.value);
      program.missed.value = 0;
      for (const name of Object.keys(frozen.registers)) next[name].value = program[name].value;
      program = next;
      exports.getsp = program.getsp;
    }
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
