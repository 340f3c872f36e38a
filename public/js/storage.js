// @ts-check
// Local storage, which throws at any touch where it is denied. What goes where is decided in internal/ui/state/store.

/** @template T @param {() => T} use @param {T} otherwise */
function attempt(use, otherwise) {
  try {
    return use();
  } catch {
    return otherwise;
  }
}

/** The word that wasm/storage.go knows a failure by. @param {unknown} error */
export const faultOf = (error) => (error instanceof Error && error.name === "QuotaExceededError" ? "full" : "denied");

/** @param {Iterable<string>} keys @param {string} prefix */
export const listed = (keys, prefix) => JSON.stringify([...keys].filter((key) => key.startsWith(prefix)));

let askedToPersist = false;

/** Asks the browser, once there is something to keep, not to clear it when the device runs short of room. */
export function askToPersist() {
  if (!askedToPersist) navigator.storage?.persist?.().catch(() => {});
  askedToPersist = true;
}

export const local = {
  get: (/** @type {string} */ name) => attempt(() => localStorage.getItem(name), null),
  remove: (/** @type {string} */ name) => attempt(() => localStorage.removeItem(name), undefined),
  keys: (/** @type {string} */ prefix) => listed(attempt(() => Object.keys(localStorage), []), prefix),
  /** Gives "", or the fault. @param {string} name @param {string} text */
  set(name, text) {
    try {
      localStorage.setItem(name, text);
    } catch (error) {
      return faultOf(error);
    }
    askToPersist();
    return "";
  },
};

const askFirst = (/** @type {Event} */ event) => event.preventDefault();

/** Has the browser ask before the page is closed. @param {boolean} wanted */
export function guardClosing(wanted) {
  if (wanted) addEventListener("beforeunload", askFirst);
  else removeEventListener("beforeunload", askFirst);
}

/** Reports what other tabs store, and the last moments at which this one can. @param {Send} send */
export function watchStorage(send) {
  addEventListener("storage", ({ key }) => send({ kind: "local-changed", value: key ?? "" }));
  addEventListener("pagehide", () => send({ kind: "hidden" }));
  document.addEventListener("visibilitychange", () => send({ kind: document.hidden ? "hidden" : "shown" }));
}
