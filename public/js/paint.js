// @ts-check
// Puts a frame from Go on the screen.
import morphdom from "morphdom";
import { remember, retouch } from "./retouch.js";
import { watchSight } from "./sight.js";

const morphing = {
  /** @param {HTMLElement} from @param {HTMLElement} to */
  onBeforeElUpdated(from, to) {
    if (to.hasAttribute("data-keep")) return false;
    if (from instanceof HTMLDetailsElement) to.toggleAttribute("open", from.open);
    return !from.isEqualNode(to);
  },
};

/** @param {Element} region @param {string} html */
function morph(region, html) {
  // Parsed inside a copy of its parent, a table row or a part of an svg comes out as one.
  const parent = /** @type {Element} */ (region.parentElement?.cloneNode(false));
  parent.innerHTML = html;
  if (parent.firstElementChild) morphdom(region, parent.firstElementChild, morphing);
  remember(region, html);
  watchSight(region);
}

/** Reports whether it could be done. @param {string} id @param {string} change HTML, or edits after an = */
function patch(id, change) {
  const region = document.getElementById(id);
  if (!region) return true;
  const html = change[0] === "=" ? retouch(region, change) : change;
  if (html) morph(region, html);
  return html !== null;
}

let route = "";
let ticking = false;

/** @param {string} frame the fields of ui.Frame, as wasm/frame.go joins them @param {Send} send */
export function paint(frame, send) {
  const [address, move, language, theme, title, focus, reveal, wants, drawings, ...patches] = frame.split("\0");
  for (let i = 0; i < patches.length; i += 2) if (!patch(patches[i], patches[i + 1])) send({ kind: "redraw" });

  const root = document.documentElement;
  if (root.lang !== language) root.lang = language;
  if (root.dataset.theme !== theme) root.dataset.theme = theme;
  if (document.title !== title) document.title = title;
  followUp(drawings, send);
  if (move || address !== route) showAddress(address, move === "step");
  if (move === "step") scrollTo(0, 0);
  if (reveal) bringIntoView(document.querySelector(reveal));
  if (focus) moveFocus(document.querySelector(focus), reveal !== "");
  if (wants.includes("print")) setTimeout(print);
  if (wants.includes("tick") && !ticking) tick(send, 0);
  ticking = wants.includes("tick");
}

let following = 0;
let frames = 0;

/** Asks for the drawings that a frame has left out of date. @param {string} drawings @param {Send} send */
function followUp(drawings, send) {
  const { dataset } = document.documentElement;
  if (dataset.drawings !== drawings) {
    dataset.drawings = drawings;
    // A style that hung on the root would be worked out again for the whole page.
    for (const drawing of document.querySelectorAll("[data-unhurried]")) drawing.toggleAttribute("data-faded", drawings === "faded");
  }
  const frame = ++frames;
  if (drawings) {
    // The end of the typing is always told, since slow work waits for it too.
    clearTimeout(following);
    following = setTimeout(send, 250, { kind: "catch-up" }); // state.TypingPause
  }
  const catchUp = () => frame === frames && send({ kind: "catch-up" });
  if (drawings === "following") requestAnimationFrame(() => requestAnimationFrame(catchUp));
}

/** @param {string} address @param {boolean} step whether the back button returns from it */
function showAddress(address, step) {
  route = address;
  if (location.hash === `#${address}`) return;
  try {
    history[step ? "pushState" : "replaceState"](null, "", `#${address}`);
  } catch {
    // Safari limits how often the address may change. The page does not depend on it.
  }
}

/** @param {Element | null} element */
function bringIntoView(element) {
  if (!element?.matches("[data-reveal=start]")) return element?.scrollIntoView({ block: "nearest", inline: "nearest" });
  // It goes to the top of its own list, and the page moves no more than is needed to show that list.
  const { scrollX, scrollY } = window;
  element.scrollIntoView();
  scrollTo(scrollX, scrollY);
  element.closest("[aria-label]")?.scrollIntoView({ block: "nearest" });
}

/** @param {Element | null} element @param {boolean} preventScroll */
function moveFocus(element, preventScroll) {
  if (!(element instanceof HTMLElement || element instanceof SVGElement)) return;
  element.focus({ preventScroll });
  if (element instanceof HTMLInputElement && element.type === "text") element.select();
}

let request = 0;

/** @param {Send} send @param {number} last the time of the tick before, or 0 */
function tick(send, last) {
  cancelAnimationFrame(request);
  request = requestAnimationFrame((now) => {
    if (!ticking) return;
    send({ kind: "tick", seconds: last && Math.min(0.1, (now - last) / 1000) });
    if (ticking) tick(send, now);
  });
}
