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
  void (await thaw(program, () => {})).run();
  const send = (kind, action = "", arg = "", value = "") =>
    handle([kind, action, arg, value !== "", value !== "", "", "", "", "", "", value].join("\0"), undefined);
  const rest = () => {
    for (send("catch-up"); waiting.length > 0; ) waiting.shift()();
  };
  return { send, rest };
}

/**
 * Gives the functions in the order of their need, and how many of them the usual visit calls to start and to type.
 * @param {() => Unpacked} fresh @param {(program: Unpacked) => Uint8Array} marksOf
 */
export async function play(fresh, marksOf) {
  const needed = new Set();
  const note = (program) => marksOf(program).forEach((mark, index) => mark && needed.add(index));
  const stored = { local: new Map(), database: new Map() };
  const visit = async (start, typed = []) => {
    const program = fresh();
    const { send, rest } = await open(program, { ...stored, ...start });
    note(program);
    const toStart = needed.size;
    send("catch-up");
    note(program);
    for (const value of typed) send("input", "mass", "H3", value);
    send("leave");
    rest();
    note(program);
    return { toStart, toType: needed.size };
  };
  const usual = await visit({ fragment: "#vessel=bulk-carrier" }, ["6", "65", ...enoughForACollection]);
  await visit({ language: "zh" });
  for (const id of readdirSync("internal/shipdata/fleet/vessels")) await visit({ fragment: `#vessel=${id}` });
  return { needed: [...needed], ...usual };
}
