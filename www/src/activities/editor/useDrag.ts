/** The user drags from a node onto another node to add an arc, or to a free place to move the node. */

import { useRef, useState } from "preact/hooks";
import type { Point } from "../../base/geometry/point";
import { clearance, type Body } from "../../views/diagram/curves";

/** A pointer that moves no more than this many pixels makes a click, and not a drag. */
const SLACK = 5;
/** A drag that ends within this many pixels of a node ends on that node. */
const REACH = 8;

export interface Drag {
  node: number;
  /** The pointer's position on the sheet, in pixels. */
  at: Point;
  /** The other node that the pointer is over. */
  onto?: number;
}

interface Dragging {
  drag?: Drag;
  press: (node: number, event: PointerEvent & { currentTarget: Element }) => void;
  /** Whether a click is only the end of a drag. */
  isEndOfDrag: () => boolean;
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
      setTimeout(() => {
        hasDragged.current = false;
      });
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
  return { drag, press, isEndOfDrag: () => hasDragged.current };
}
