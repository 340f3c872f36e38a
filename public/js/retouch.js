// @ts-check
// Most patches change only figures. Setting those in place costs a fraction of parsing and morphing.

/** A region's last HTML, cut into text and tags in turn. Go escapes every < and > that is no tag's. */
const shown = /** @type {WeakMap<Element, string[]>} */ (new WeakMap());

/**
 * Changes a region's text and attribute values, and reports whether that was all that differed.
 * @param {Element} region @param {string} html
 */
export function retouch(region, html) {
  const was = shown.get(region);
  const now = html.split(/[<>]/);
  shown.set(region, now);
  if (was?.length !== now.length || region.hasAttribute("data-keep")) return false;

  const walker = document.createTreeWalker(region, NodeFilter.SHOW_ELEMENT);
  /** @type {Element | null} */
  let element = null;
  for (let i = 1; i < now.length; i += 2) {
    const tag = now[i];
    const opens = tag[0] !== "/";
    const before = element;
    if (opens) {
      element = /** @type {Element | null} */ (i === 1 ? region : walker.nextNode());
      // The parser may have added or moved an element, as it adds a tbody.
      if (!element || !tag.startsWith(element.localName)) return false;
      if (tag.endsWith(" data-keep")) while (walker.lastChild());
    }
    if (was[i - 1] !== now[i - 1]) {
      const text = opens ? element?.previousSibling : now[i - 2][0] !== "/" && before?.firstChild;
      if (!setText(text, was[i - 1], now[i - 1])) return false;
    }
    if (was[i] !== tag && !(opens && element && setAttributes(element, was[i], tag))) return false;
  }
  return true;
}

/** @param {Node | null | undefined | false} node @param {string} was @param {string} now */
function setText(node, was, now) {
  if (!(node instanceof Text) || node.data !== was || now === "" || /[&\r]/.test(now) || node.parentNode instanceof HTMLTextAreaElement) return false;
  node.data = now;
  return true;
}

/** @param {Element} element @param {string} wasTag @param {string} nowTag */
function setAttributes(element, wasTag, nowTag) {
  const was = wasTag.split('"');
  const now = nowTag.split('"');
  if (was.length !== now.length) return false;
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
