import type { Point } from "../geometry/point";

export function pointIn(element: Element, { clientX, clientY }: MouseEvent): Point {
  const { left, top } = element.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

/** Follows the pointer until it lifts. `onChange` gets nothing once the stroke is over; a second finger drops it. */
export function followStroke(
  start: PointerEvent,
  onChange: (points?: Point[]) => void,
  onEnd: (points: Point[]) => void,
): void {
  const [surface, gesture] = [start.currentTarget as HTMLElement, new AbortController()];
  if (start.button !== 0 || !start.isPrimary) return;
  let points = [pointIn(surface, start)];
  const stop = (): void => {
    gesture.abort();
    onChange();
  };
  const on = (
    type: "pointermove" | "pointerup" | "pointerdown" | "pointercancel",
    act: (event: PointerEvent) => void,
  ): void => addEventListener(type, act, { signal: gesture.signal });
  on("pointermove", (event) => {
    const [next, last] = [pointIn(surface, event), points.at(-1)];
    if (last && Math.hypot(next.x - last.x, next.y - last.y) > 6) onChange((points = [...points, next]));
  });
  on("pointerup", () => {
    stop();
    onEnd(points);
  });
  on("pointerdown", ({ isPrimary }) => isPrimary || stop());
  on("pointercancel", stop);
}
