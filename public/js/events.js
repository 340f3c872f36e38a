// @ts-check
// Turns the browser's events into kit's. The attributes are those of widgets.On and its kin.
import { pointOf } from "./pointer.js";

/**
 * The nearest element around an event's target that has a data attribute, and what it sends.
 * @param {Event} event @param {string} name
 */
export function listener(event, name) {
  const element = event.target instanceof Element ? event.target.closest(`[data-${name}]`) : null;
  return element && { element, sends: { action: element.getAttribute(`data-${name}`) ?? "", arg: element.getAttribute("data-arg") ?? "" } };
}

const fields = "input, textarea, select";
const typed = "textarea, input:not([type=checkbox], [type=radio], [type=file])";

/** @param {Send} send */
export function listen(send) {
  addEventListener("click", (event) => {
    const on = listener(event, "action");
    if (on && !on.element.matches(`${fields}, :disabled`)) send({ kind: "click", ...on.sends, ...pointOf(event, on.element) });
  });
  addEventListener("input", (event) => {
    const on = listener(event, "action");
    if (!on?.element.matches(typed)) return;
    const field = /** @type {HTMLInputElement} */ (on.element);
    const numeric = "number" in field.dataset;
    send({ kind: "input", ...on.sends, value: field.value, numeric, keyed: numeric && field.type === "text" && event.isTrusted });
  }, true);
  addEventListener("change", (event) => change(event, send), true);
  addEventListener("focusout", ({ target }) => {
    if (target instanceof Element && target.matches(typed)) send({ kind: "leave" });
  });
  addEventListener("paste", (event) => {
    const on = listener(event, "paste");
    if (!on) return;
    event.preventDefault();
    send({ kind: "paste", ...on.sends, value: event.clipboardData?.getData("text/plain") });
  });
  addEventListener("keydown", (event) => press(event, send));
  addEventListener("hashchange", () => send({ kind: "route", value: location.hash }));
  addEventListener("animationend", ({ target }) => {
    if (target instanceof HTMLElement && "expires" in target.dataset) target.querySelector("[data-dismiss]")?.dispatchEvent(click());
  });
  selectNumbersOnTap();
  followKeyboard();
}

const click = () => new MouseEvent("click", { bubbles: true });

/** A choice that the app did not take goes back to what the app drew. @param {Event} event @param {Send} send */
function change(event, send) {
  const on = listener(event, "action");
  const control = on?.element;
  if (on && control instanceof HTMLSelectElement) {
    send({ kind: "change", ...on.sends, value: control.value });
    control.selectedIndex = Math.max(0, [...control.options].findIndex((option) => option.defaultSelected));
  } else if (on && control instanceof HTMLInputElement && control.matches("[type=checkbox], [type=radio]")) {
    send({ kind: "change", ...on.sends, value: String(control.checked) });
    control.checked = control.defaultChecked;
  }
}

/** @param {KeyboardEvent} event @param {Send} send */
function press(event, send) {
  const { target, key } = event;
  if (!(target instanceof Element) || event.isComposing) return;
  if (event.ctrlKey || event.metaKey) {
    const letter = key.toLowerCase();
    // Any field but those of the loading keeps the browser's own undo.
    if (!["z", "y"].includes(letter) || (target.matches(typed) && !target.matches("[data-field]"))) return;
    event.preventDefault();
    return send({ kind: letter === "y" || event.shiftKey ? "redo" : "undo" });
  }
  const keyed = target.closest(`[data-keys~="${CSS.escape(key ?? "")}"]`);
  if (keyed) {
    event.preventDefault();
    send({ kind: "key", action: keyed.getAttribute("data-key") ?? "", arg: keyed.getAttribute("data-arg") ?? "", value: key });
  } else if ((key === "Enter" || key === " ") && target.matches(`[data-action]:not(button, ${fields})`)) {
    event.preventDefault();
    target.dispatchEvent(click());
  }
}

/** The first tap on a number selects it, so that typing replaces it. */
function selectNumbersOnTap() {
  /** @type {Element | null} */
  let focused = null;
  addEventListener("pointerdown", () => (focused = document.activeElement));
  addEventListener("click", ({ target, isTrusted }) => {
    if (isTrusted && target !== focused && target instanceof HTMLInputElement && target.matches("[type=text][data-number]")) target.select();
  });
}

/** An iPad's keyboard slides the page up, header and all. The styles use this to bring the header back. */
function followKeyboard() {
  const view = visualViewport;
  const follow = () => document.body.style.setProperty("--slid", `${view?.scale === 1 ? view.offsetTop : 0}px`);
  view?.addEventListener("scroll", follow);
  view?.addEventListener("resize", follow);
}
