// @ts-check
// A slider moves by its thumb alone. A browser's own slider jumps to wherever it is touched, even by a finger that
// only scrolls, so the styles hide every slider from the pointer and the drag is made here. Keys work as usual.

const thumbWidth = 18;
/** How far from the middle of the thumb a pointer may grasp it, and how far it must then go sideways, in pixels. */
const finger = { reach: 22, slack: 16 };
const mouse = { reach: 12, slack: 3 };

/** The pixels that the thumb moves for each unit of the value. @param {HTMLInputElement} slider */
const scaleOf = (slider) => (slider.getBoundingClientRect().width - thumbWidth) / (+slider.max - +slider.min);

/** @param {PointerEvent} event @param {number} reach */
function sliderWithThumbAt({ target, clientX, clientY }, reach) {
  const row = target instanceof Element ? target.closest(":has(> input[type=range])") : null;
  const slider = row?.querySelector(":scope > input[type=range]:enabled");
  if (!(slider instanceof HTMLInputElement)) return null;
  const { left, right, top, bottom } = slider.getBoundingClientRect();
  const thumb = left + thumbWidth / 2 + (slider.valueAsNumber - +slider.min) * scaleOf(slider);
  const inside = left <= clientX && clientX <= right && top <= clientY && clientY <= bottom;
  return inside && Math.abs(clientX - thumb) <= reach ? slider : null;
}

/** @param {Send} send */
export function listenForSlides(send) {
  /** @type {{slider: HTMLInputElement, from: PointerEvent, value: number, slack: number, moving: boolean} | null} */
  let held = null;
  const release = () => {
    if (held?.moving) send({ kind: "leave" }); // each drag is one step to undo
    held = null;
  };
  addEventListener("pointerdown", (event) => {
    release(); // a second finger is a pinch
    const { reach, slack } = event.pointerType === "mouse" ? mouse : finger;
    const slider = event.isPrimary && event.button === 0 && sliderWithThumbAt(event, reach);
    if (slider) held = { slider, from: event, value: slider.valueAsNumber, slack, moving: false };
  });
  addEventListener("pointermove", (event) => {
    if (held?.from.pointerId !== event.pointerId) return;
    if (event.buttons === 0) return release(); // it was let go where the page could not see
    const { slider, from, slack } = held;
    const across = event.clientX - from.clientX;
    if (!held.moving) {
      const down = Math.abs(event.clientY - from.clientY);
      if (Math.hypot(across, down) < slack) return;
      if (event.pointerType !== "mouse" && Math.abs(across) < 2 * down) return release();
      held.moving = true;
      slider.focus({ preventScroll: true });
    }
    const before = slider.value;
    slider.valueAsNumber = held.value + across / scaleOf(slider);
    if (slider.value !== before) slider.dispatchEvent(new Event("input", { bubbles: true }));
  });
  addEventListener("pointerup", release);
  addEventListener("pointercancel", release);
  addEventListener("selectstart", (event) => held && event.preventDefault());
}
