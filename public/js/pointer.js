// @ts-check

/**
 * Where a pointer is: in the user coordinates of the enclosing svg, and as shares of an element's box.
 * @param {MouseEvent} event @param {Element} element
 */
export function pointOf({ clientX, clientY }, element) {
  const box = element.getBoundingClientRect();
  const share = (/** @type {number} */ part, /** @type {number} */ whole) => (whole > 0 ? Math.min(1, Math.max(0, part / whole)) : 0);
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(element.closest("svg")?.getScreenCTM()?.inverse());
  return { x, y, across: share(clientX - box.x, box.width), down: share(clientY - box.y, box.height) };
}

/** Browsers send one move a frame, so drags need no throttle. @param {Send} send */
export function listenForDrags(send) {
  /** @type {{pointer: number, element: Element, action: string, arg: string, point: object} | null} */
  let held = null;
  const report = (/** @type {string} */ kind, /** @type {PointerEvent} */ event) => {
    if (held?.pointer !== event.pointerId) return;
    const { action, arg } = held;
    // A patch may have put another element in the place of the one that was grasped.
    const element = [held.element, ...document.querySelectorAll("[data-drag]")].find(
      (e) => e.isConnected && e.getAttribute("data-drag") === action && (e.getAttribute("data-arg") ?? "") === arg,
    );
    if (element && event.type !== "pointercancel") held.point = pointOf(event, element);
    send({ kind, action, arg, ...held.point });
    if (kind === "drag-end") held = null;
  };
  addEventListener("pointerdown", (event) => {
    const element = event.target instanceof Element ? event.target.closest("[data-drag]") : null;
    if (!element || event.button !== 0 || !event.isPrimary) return;
    held = { pointer: event.pointerId, element, action: element.getAttribute("data-drag") ?? "", arg: element.getAttribute("data-arg") ?? "", point: {} };
    report("drag-start", event);
  });
  addEventListener("pointermove", (event) => report("drag", event));
  addEventListener("pointerup", (event) => report("drag-end", event));
  addEventListener("pointercancel", (event) => report("drag-end", event));
  addEventListener("selectstart", (event) => held && event.preventDefault());
}
