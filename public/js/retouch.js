// @ts-check
// Most patches change only figures. Setting those in place costs a fraction of parsing and morphing.

/**
 * A region's last HTML. Once it has been edited, parts has it cut into text and tags in turn: Go escapes every < and >
 * that is no tag's. Elements has the one that each opening tag stands for, or is null if they cannot be matched.
 * @typedef {{html: string, parts?: string[], elements?: Element[] | null}} Shown
 */
const shown = /** @type {WeakMap<Element, Shown>} */ (new WeakMap());

/** @param {Element} region @param {string} html */
export const remember = (region, html) => void shown.set(region, { html });

/**
 * Makes the edits of widgets.Patch in a region's text and attribute values. It gives "" if that was all, and otherwise
 * the whole new HTML, or null for a region that it does not know.
 * @param {Element} region @param {string} edits
 */
export function retouch(region, edits) {
  const known = shown.get(region);
  if (!known) return null;
  const parts = (known.parts ??= known.html.split(/[<>]/));
  const elements = (known.elements ??= elementsOf(region, parts));
  const list = edits.split("<");
  let inPlace = true;
  for (let k = 1; k < list.length; k += 2) {
    const i = Number(list[k]);
    const was = parts[i];
    const now = (parts[i] = list[k + 1]);
    if (!elements || !inPlace) inPlace = false;
    else if (i % 2 === 1) inPlace = setAttributes(elements[i], was, now);
    else inPlace = setText(elements[i + 1] ? elements[i + 1].previousSibling : elements[i - 1]?.firstChild, was, now);
  }
  return inPlace ? "" : parts.map((part, i) => (i % 2 === 1 ? `<${part}>` : part)).join("");
}

/** @param {Element} region @param {string[]} parts */
function elementsOf(region, parts) {
  const walker = document.createTreeWalker(region, NodeFilter.SHOW_ELEMENT);
  /** @type {Element[]} */
  const elements = [];
  for (let i = 1; i < parts.length; i += 2) {
    if (parts[i][0] === "/") continue;
    const element = /** @type {Element | null} */ (i === 1 ? region : walker.nextNode());
    // The parser may have added or moved an element, as it adds a tbody.
    if (!element || !parts[i].startsWith(element.localName)) return null;
    elements[i] = element;
    if (parts[i].endsWith(" data-keep")) while (walker.lastChild());
  }
  return elements;
}

/** @param {Node | null | undefined} node @param {string} was @param {string} now */
function setText(node, was, now) {
  if (!(node instanceof Text) || !node.isConnected || node.data !== was || now === "" || /[&\r]/.test(now)) return false;
  if (node.parentNode instanceof HTMLTextAreaElement) return false;
  node.data = now;
  return true;
}

/** @param {Element | undefined} element @param {string} wasTag @param {string} nowTag */
function setAttributes(element, wasTag, nowTag) {
  const was = wasTag.split('"');
  const now = nowTag.split('"');
  if (!element?.isConnected || was.length !== now.length) return false;
  for (let i = 0; i < now.length; i++) {
    if (was[i] === now[i]) continue;
    if (i % 2 === 0 || /[&\r]/.test(now[i])) return false;
    const name = now[i - 1].slice(now[i - 1].lastIndexOf(" ") + 1, -1);
    // An id says which element this is, so another id is another element.
    if (name === "id") return false;
    element.setAttribute(name, now[i]);
  }
  if (element instanceof HTMLInputElement && element.hasAttribute("value") && element.value !== element.defaultValue) element.value = element.defaultValue;
  return true;
}
