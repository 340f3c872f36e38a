// @ts-check
// Local storage, which throws at any touch where it is denied.

// Pages opened from disk share their storage with every other.
const prefix = "plimsoll/";
let askedToPersist = false;

/** @template T @param {() => T} use @param {T} otherwise */
function attempt(use, otherwise) {
  try {
    return use();
  } catch {
    return otherwise;
  }
}

export const storage = {
  get: (/** @type {string} */ key) => attempt(() => localStorage.getItem(prefix + key), null),
  remove: (/** @type {string} */ key) => attempt(() => localStorage.removeItem(prefix + key), undefined),
  /** Gives the keys as JSON. */
  keys: () => JSON.stringify(attempt(() => Object.keys(localStorage), []).filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length))),
  /** Gives "", "full" or "denied". @param {string} key @param {string} value */
  set(key, value) {
    try {
      localStorage.setItem(prefix + key, value);
    } catch (error) {
      return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "denied";
    }
    if (!askedToPersist) navigator.storage?.persist?.().catch(() => {});
    askedToPersist = true;
    return "";
  },
};

/** Reports what other tabs store, and the last moments at which this one can. @param {Send} send */
export function watchStorage(send) {
  addEventListener("storage", ({ key }) => {
    if (key === null || key.startsWith(prefix)) send({ kind: "stored", value: key?.slice(prefix.length) });
  });
  addEventListener("pagehide", () => send({ kind: "hidden" }));
  document.addEventListener("visibilitychange", () => document.hidden && send({ kind: "hidden" }));
}
