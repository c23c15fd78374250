// Turns mouse, pen and fingers into dragging, zooming and tapping.

/**
 * Positions are in pixels from the element's top left corner.
 * @typedef {object} Gestures
 * @property {(right: number, down: number) => void} drag
 * @property {(factor: number, left: number, top: number) => void} zoom
 * @property {(left: number, top: number, isFinger: boolean) => void} [tap]
 * @property {(left: number, top: number) => void} [hover]
 */

/** A press that moves further than this, in pixels, is a drag. */
const TAP_SLACK = 6;

/** @param {HTMLElement} element @param {Gestures} gestures */
export function listenForGestures(element, gestures) {
  /** @type {Map<number, [number, number]>} */
  const pressed = new Map();
  let travelled = 0;

  /** @param {MouseEvent} event @returns {[number, number]} */
  const within = (event) => {
    const { left, top } = element.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };

  element.addEventListener("pointerdown", (event) => {
    if (event.button > 1) return;
    element.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, within(event));
    travelled = pressed.size > 1 ? Infinity : 0;
  });

  element.addEventListener("pointermove", (event) => {
    const [now, last] = [within(event), pressed.get(event.pointerId)];
    if (!last) return gestures.hover?.(...now);
    pressed.set(event.pointerId, now);
    const [right, down] = [now[0] - last[0], now[1] - last[1]];
    travelled += Math.hypot(right, down);
    gestures.drag(right / pressed.size, down / pressed.size);
    const other = [...pressed.values()].find((place) => place !== now);
    if (!other) return;
    const [before, after] = [last, now].map(([left, top]) => Math.hypot(left - other[0], top - other[1]) || 1);
    gestures.zoom(after / before, (now[0] + other[0]) / 2, (now[1] + other[1]) / 2);
  });

  element.addEventListener("pointerup", (event) => {
    const isTap = pressed.delete(event.pointerId) && travelled < TAP_SLACK;
    if (isTap) gestures.tap?.(...within(event), event.pointerType === "touch");
  });
  element.addEventListener("pointercancel", (event) => pressed.delete(event.pointerId));

  element.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      // A pinch on a touchpad arrives as a slow wheel with Ctrl held.
      const power = -pixels / (event.ctrlKey ? 80 : 300);
      gestures.zoom(2 ** Math.max(-1, Math.min(1, power)), ...within(event));
    },
    { passive: false },
  );
}
