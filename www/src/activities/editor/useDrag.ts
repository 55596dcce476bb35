/** Dragging from a node: onto another for an arc, or elsewhere to move it. */

import { useRef, useState } from "preact/hooks";
import type { Point } from "../../base/geometry/point";
import { clearance, type Body } from "../../views/diagram/curves";

/** A pointer that moves less than this has clicked. */
const SLACK = 5;
/** An arc may end this far outside a node. */
const REACH = 8;

export interface Drag {
  node: number;
  /** In the sheet's pixels. */
  at: Point;
  /** The other node that the pointer is over. */
  onto?: number;
}

interface Dragging {
  drag?: Drag;
  press: (node: number, event: PointerEvent & { currentTarget: Element }) => void;
  /** Whether a click is only the end of a drag. */
  isDragsClick: () => boolean;
}

export function useDrag(bodies: Body[], locate: (event: MouseEvent) => Point, onDrop: (drag: Drag) => void): Dragging {
  const [drag, setDrag] = useState<Drag>();
  const hasDragged = useRef(false);
  const drop = useRef(onDrop);
  drop.current = onDrop;
  const press: Dragging["press"] = (node, { currentTarget, pointerId, clientX, clientY }) => {
    const gesture = new AbortController();
    const listen = (type: "pointermove" | "pointerup" | "pointercancel", act: (event: PointerEvent) => void): void =>
      addEventListener(type, act, { signal: gesture.signal });
    const dragTo = (event: PointerEvent): Drag => {
      const at = locate(event);
      const onto = bodies.findIndex((body, other) => other !== node && clearance(at, body) < REACH);
      return { node, at, onto: onto < 0 ? undefined : onto };
    };
    const end = (): void => {
      gesture.abort();
      setDrag(undefined);
      // The click that ends a drag comes straight after it, if at all.
      setTimeout(() => (hasDragged.current = false));
    };
    currentTarget.setPointerCapture(pointerId);
    listen("pointermove", (event) => {
      hasDragged.current ||= Math.hypot(event.clientX - clientX, event.clientY - clientY) > SLACK;
      if (hasDragged.current) setDrag(dragTo(event));
    });
    listen("pointerup", (event) => {
      if (hasDragged.current) drop.current(dragTo(event));
      end();
    });
    listen("pointercancel", end);
  };
  return { drag, press, isDragsClick: () => hasDragged.current };
}
