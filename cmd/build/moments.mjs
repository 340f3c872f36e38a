// @ts-check
// Plays the page's first moments without a browser, to find which functions they call (early.go).
import { readdirSync } from "node:fs";
import { thaw } from "../../public/js/thaw.js";

const enoughForACollection = Array.from({ length: 50 }, (_, i) => String(6000 + 20 * i));

/** @param {Map<string, string>} texts */
const readable = (texts) => ({
  get: (/** @type {string} */ key) => texts.get(key) ?? null,
  keys: (/** @type {string} */ prefix) => JSON.stringify([...texts.keys()].filter((key) => key.startsWith(prefix))),
});

/** Opens the page, as public/js/main.js would. @param {Unpacked} program @param {object} visit */
async function open(program, { local, database, ...start }) {
  const waiting = [];
  let handle;
  globalThis.plimsollBridge = {
    local: { ...readable(local), set: (key, text) => (local.set(key, text), ""), remove: (key) => local.delete(key) },
    database: {
      ...readable(database), stamp: (key) => Number(database.has(key)),
      write: (changes) => (changes.forEach(([key, , text]) => database.set(key, text)), ""),
    },
    feed: { asked: "" },
    language: "en", vendor: "", installed: false, night: false, fragment: "", vessel: "", ...start,
    guardClosing() {}, keepForRescue() {}, paint() {},
    later: (resume, ticket) => void waiting.push(() => resume(ticket)),
    after: (value, then) => void waiting.push(() => then(value)),
    start: (handler) => void (handle = handler),
  };
  void (await thaw(program)).run();
  const send = (kind, action = "", arg = "", value = "") =>
    handle([kind, action, arg, kind === "input", kind === "input", "", "", "", "", "", value].join("\0"), undefined);
  const rest = () => {
    for (send("catch-up"); waiting.length > 0; ) waiting.shift()();
  };
  return { send, rest };
}

/**
 * Gives the usage of usage.go.
 * @param {() => Unpacked} fresh @param {(program: Unpacked) => Uint32Array} countersOf
 */
export async function play(fresh, countersOf) {
  const known = new Set();
  const newIn = (program) => [...countersOf(program).keys()].filter((i) => countersOf(program)[i] && !known.has(i) && known.add(i));
  const stored = { local: new Map(), database: new Map() };

  const usual = fresh();
  const { send, rest } = await open(usual, { ...stored, fragment: "#vessel=bulk-carrier" });
  const starting = newIn(usual);
  send("catch-up");
  const drawing = newIn(usual);
  countersOf(usual).fill(0);
  for (const value of ["6", "65", "654", "6543", ...enoughForACollection]) send("input", "mass", "H3", value);
  const typed = [...countersOf(usual)];
  const typing = newIn(usual);
  rest();
  send("leave");
  const resting = newIn(usual);
  const pauses = 5; // that so many keys would have among them
  const turns = typed.map((count, i) => count + pauses * (countersOf(usual)[i] - count));

  // An overload, an emptied field, a slip of the finger, and whatever else is likely to come next.
  for (const value of ["65432", " ", "6x", "6543"]) send("input", "mass", "H3", value);
  send("key", "mass", "H3", "Enter");
  for (const field of ["mass", "percent", "sounding"]) send("input", field, "FPT", "5");
  for (const kind of ["undo", "hidden", "shown"]) send(kind);
  const other = newIn(usual);
  const vessels = readdirSync("internal/shipdata/fleet/vessels").map((id) => ({ fragment: `#vessel=${id}` }));
  for (const start of [{ language: "zh" }, ...vessels]) {
    const program = fresh();
    const { send, rest } = await open(program, { ...stored, ...start });
    rest();
    send("click", "shell-menu");
    other.push(...newIn(program));
  }
  return { starting, typing: [...drawing, ...typing, ...resting], other, turns };
}
