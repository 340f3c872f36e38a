// @ts-check
// What is left when the Go program has died: no verdict, and a way to save the loading.
import { download } from "./device.js";

let autosave = "";
let containers = "[]";

/** @param {string} text the loading as it is autosaved, or the list of its containers if they lie apart */
export function keepForRescue(text) {
  if (text.startsWith("[")) containers = text;
  else autosave = text;
}

/** A condition file cannot mark an entry, so a loading that has a marked one is given whole. */
function rescued() {
  const loading = JSON.parse(autosave);
  if (loading.boxes) loading.condition.containers = JSON.parse(containers);
  delete loading.boxes;
  return loading.refused || loading.unfinished || loading.mistyped ? loading : loading.condition;
}

/** @param {unknown} cause */
export function stop(cause) {
  const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
  if (!part("stopped").hidden) return;
  part("app").remove();
  document.title = "Plimsoll";
  part("stopped").hidden = false;
  part("stopped-cause").textContent = cause instanceof Error ? cause.message : String(cause);
  part("rescue").hidden = autosave === "";
  part("rescue").onclick = () => download("loading.json", "application/json", JSON.stringify(rescued(), null, 2));
  part("restart").onclick = () => location.reload();
}
