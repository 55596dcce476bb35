/** Follows a stroke that the user draws with the pointer on a map or a photo. */

import type { Point } from "../geometry/point";

/** Returns the pointer's position, measured from the element's top left corner. */
export function pointIn(element: Element, { clientX, clientY }: MouseEvent): Point {
  const { left, top } = element.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

/**
 * Follows the pointer until it lifts. `onChange` receives the points so far, and undefined once the stroke is over. A
 * second finger cancels the stroke, and then `onEnd` is not called.
 */
export function followStroke(
  start: PointerEvent,
  onChange: (points?: Point[]) => void,
  onEnd: (points: Point[]) => void,
): void {
  if (start.button !== 0 || !start.isPrimary) return;
  const surface = start.currentTarget as HTMLElement;
  const gesture = new AbortController();
  let points = [pointIn(surface, start)];
  const stop = (): void => {
    gesture.abort();
    onChange();
  };
  const listen = (
    type: "pointermove" | "pointerup" | "pointerdown" | "pointercancel",
    act: (event: PointerEvent) => void,
  ): void => addEventListener(type, act, { signal: gesture.signal });
  listen("pointermove", (event) => {
    const next = pointIn(surface, event);
    const last = points.at(-1);
    if (last && Math.hypot(next.x - last.x, next.y - last.y) > 6) {
      points = [...points, next];
      onChange(points);
    }
  });
  listen("pointerup", () => {
    stop();
    onEnd(points);
  });
  listen("pointerdown", ({ isPrimary }) => {
    if (!isPrimary) stop();
  });
  listen("pointercancel", stop);
}
