// @ts-check
// Chromium paints all of a list again at each key, however far out of sight. The styles spare it what is marked here.

/** @type {WeakMap<Element, IntersectionObserver>} */
const watchers = new WeakMap();

/** @param {IntersectionObserverEntry[]} entries */
function mark(entries) {
  for (const { target, isIntersecting } of entries) target.toggleAttribute("data-far", !isIntersecting);
}

/** Follows a region that has been drawn anew, if it is a line of the loading list. @param {Element} region */
export function watchSight(region) {
  const root = region.matches(".space, .weight, #condition-settings") && region.closest("#load-list .entries");
  if (!root) return;
  if (!watchers.has(root)) watchers.set(root, new IntersectionObserver(mark, { root, rootMargin: "120px" }));
  watchers.get(root)?.observe(region);
}
