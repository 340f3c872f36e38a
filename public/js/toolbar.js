// @ts-check
/** Lets the arrow keys move the focus among the buttons of a toolbar, from left to right as they lie. */
export function roveToolbars() {
  addEventListener("keydown", (event) => {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    const { target } = event;
    const toolbar = target instanceof SVGElement && target.closest("[role=toolbar]");
    if (!step || !toolbar || event.altKey) return;
    const buttons = [...toolbar.querySelectorAll("[role=button]")].sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x);
    const next = buttons.at((buttons.indexOf(target) + step) % buttons.length);
    if (next instanceof SVGElement) next.focus();
    event.preventDefault();
  });
}
