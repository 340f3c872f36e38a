// @ts-check
import { listener } from "./events.js";

/** Sends each file that is chosen or dropped. @param {Send} send @param {number} largest in bytes */
export function listenForFiles(send, largest) {
  /** @param {{action: string, arg: string}} sends @param {File[]} files */
  async function deliver(sends, files) {
    const contents = await Promise.all(files.map((file) => (file.size > largest ? null : file.arrayBuffer().catch(() => null))));
    files.forEach(({ name, size }, i) => {
      const data = contents[i];
      if (data) send({ kind: "file", ...sends, value: name }, new Uint8Array(data));
      else send({ kind: "unread-file", value: name, x: size });
    });
  }
  const unmark = () => document.querySelector(".dropping")?.classList.remove("dropping");
  const holdsFiles = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");

  addEventListener("change", (event) => {
    const on = listener(event, "action");
    const input = on?.element;
    if (!on || !(input instanceof HTMLInputElement) || !input.files) return;
    void deliver(on.sends, [...input.files]);
    input.value = ""; // so that the same file can be chosen again
  });
  addEventListener("dragover", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    unmark();
    listener(event, "drop")?.element.classList.add("dropping");
  });
  addEventListener("dragleave", unmark);
  addEventListener("drop", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    unmark();
    const on = listener(event, "drop");
    if (on) void deliver(on.sends, [...(event.dataTransfer?.files ?? [])]);
  });
}
