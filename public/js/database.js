// @ts-check
// IndexedDB, with a copy in memory that Go can read at once. A record's key is [key, stamp], and its value is the text,
// or null for a deletion. So a write needs no read first, and one that comes late never covers a newer one.
import { askToPersist, faultOf, listed } from "./storage.js";

/** @typedef {[key: string, stamp: number]} Version */

const table = "entries";
/** @type {Map<string, {stamp: number, text: string | null}>} */
const copy = new Map();
/** @type {BroadcastChannel} */
let tabs;
/** @type {IDBDatabase | null} */
let connection = null;
/** @type {(key: string) => void} */
let onChange = () => {};

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
const answer = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function connect() {
  const request = indexedDB.open("plimsoll", 1);
  request.onupgradeneeded = () => request.result.createObjectStore(table);
  const opened = await answer(request);
  opened.onversionchange = () => opened.close();
  // The site's data is being cleared, and it cannot be opened again until that is done.
  opened.onclose = () => [100, 1000, 5000].forEach((delay) => setTimeout(catchUp, delay));
  return (connection = opened);
}

/** Safari drops the connection of a page that has been out of sight. @param {IDBTransactionMode} mode */
async function begin(mode) {
  const start = (/** @type {IDBDatabase} */ on) => on.transaction(table, mode, { durability: "strict" });
  try {
    if (connection) return start(connection).objectStore(table);
  } catch {
    // It is opened again below.
  }
  return start(await connect()).objectStore(table);
}

/** Reports whether the text is another now. @param {Version} version @param {string | null} text */
function remember([key, stamp], text) {
  const known = copy.get(key) ?? { stamp: 0, text: null };
  if (stamp > known.stamp) copy.set(key, { stamp, text });
  return stamp > known.stamp && text !== known.text;
}

async function load() {
  const store = await begin("readonly");
  const [versions, texts] = await Promise.all([answer(store.getAllKeys()), answer(store.getAll())]);
  versions.forEach((version, i) => remember(/** @type {Version} */ (version), texts[i]));
}

/** Reads what other tabs have written, and forgets what has been cleared. */
async function refresh() {
  const gone = new Map(copy);
  const store = await begin("readonly");
  const versions = /** @type {Version[]} */ (await answer(store.getAllKeys()));
  for (const [key] of versions) gone.delete(key);
  for (const [key, known] of gone) if (copy.get(key) === known && copy.delete(key)) onChange(key);
  const newer = versions.filter(([key, stamp]) => stamp > (copy.get(key)?.stamp ?? 0));
  const texts = await Promise.all(newer.map((version) => answer(store.get(version))));
  newer.filter((version, i) => remember(version, texts[i])).forEach(([key]) => onChange(key));
}

const catchUp = () => void refresh().catch(() => {}); // the next message tries again

/** @param {[...Version, string | null][]} changes */
async function write(changes) {
  askToPersist();
  const store = await begin("readwrite");
  const { transaction } = store;
  await new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
    try {
      for (const [key, stamp, text] of changes) {
        store.delete(IDBKeyRange.bound([key, 0], [key, stamp]));
        store.put(text, [key, stamp]);
      }
      transaction.commit(); // so that it ends even if the page does not live to hear of it
    } catch (error) {
      reject(error);
      transaction.abort();
    }
  });
  for (const [key, stamp, text] of changes) remember([key, stamp], text);
  tabs.postMessage(0);
}

const database = {
  get: (/** @type {string} */ key) => copy.get(key)?.text ?? null,
  stamp: (/** @type {string} */ key) => copy.get(key)?.stamp ?? 0,
  keys: (/** @type {string} */ prefix) => listed([...copy.keys()].filter((key) => database.get(key) !== null), prefix),
  /** Gives "", or the fault. @param {Parameters<typeof write>[0]} changes */
  write: (changes) => write(changes).then(() => "", faultOf),
  /** @param {typeof onChange} listener */
  watch: (listener) => void (onChange = listener),
};

/**
 * Gives the database once it is in memory, or null if it is refused.
 * @param {Promise<unknown>} needed settles when the page has nothing else to wait for
 */
export async function openDatabase(needed) {
  const loaded = load().then(() => database, () => null);
  tabs = new BroadcastChannel("plimsoll");
  tabs.onmessage = catchUp;
  // A tab that the system had frozen has heard nothing.
  document.addEventListener("visibilitychange", () => document.hidden || catchUp());
  // Some versions of Safari never answer. A long read is no such case.
  const patience = 15_000;
  const waited = needed.then(() => new Promise((done) => setTimeout(done, patience)), () => {});
  return Promise.race([loaded, waited.then(() => (connection ? loaded : null))]);
}
