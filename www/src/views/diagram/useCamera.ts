/** Lets the user zoom and pan a diagram, and drag its nodes. */

import type { Shape } from "#wasm";
import { select } from "d3-selection";
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from "d3-zoom";
import type { RefObject } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Size } from "../../base/geometry/fit";
import type { Point } from "../../base/geometry/point";
import { wheelZooms } from "../../base/widgets/wheel";

export interface Camera {
  transform: ZoomTransform;
  /**
   * The positions of the nodes that the user has dragged, by name. They are shares of the panel's size, so that they
   * follow when it is resized.
   */
  moved: Map<string, Point>;
  zoomBy: (factor: number) => void;
  reset: () => void;
  /**
   * Starts to drag the node under the pointer. If the pointer is released without moving, the node is picked instead.
   */
  grab: (event: PointerEvent) => void;
}

function nodeUnder({ target }: Event): SVGElement | null {
  return target instanceof Element ? target.closest<SVGElement>("[data-node]") : null;
}

/** Attaches the gestures to an SVG element. The zoom and the dragged positions are reset when `subject` changes. */
export function useCamera(
  svg: RefObject<SVGSVGElement | null>,
  size: Size,
  subject: unknown,
  shape: Shape,
  onPick?: (node: number) => void,
): Camera {
  const [transform, setTransform] = useState(zoomIdentity);
  const [moved, setMoved] = useState(new Map<string, Point>());
  const behaviour = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        .scaleExtent([0.4, 40])
        .filter((event: Event) => {
          // One finger scrolls the page; two zoom the network.
          if ("touches" in event) return (event as TouchEvent).touches.length > 1;
          if (event instanceof WheelEvent) return wheelZooms(event);
          return !nodeUnder(event) && (event as MouseEvent).button === 0;
        })
        .on("zoom", (event: D3ZoomEvent<SVGSVGElement, unknown>) => setTransform(event.transform)),
    [],
  );
  const reset = (): void => {
    if (svg.current) behaviour.transform(select(svg.current), zoomIdentity);
    setMoved(new Map());
  };
  useEffect(() => {
    if (svg.current) behaviour(select(svg.current));
    reset();
  }, [subject]);

  const grab = (event: PointerEvent): void => {
    const surface = svg.current;
    const node = nodeUnder(event)?.dataset.node;
    if (!surface || node === undefined) return;
    const gesture = new AbortController();
    let hasMoved = false;
    const follow = ({ clientX, clientY }: PointerEvent): void => {
      hasMoved ||= Math.hypot(clientX - event.clientX, clientY - event.clientY) > 4;
      if (!hasMoved) return;
      const { left, top } = surface.getBoundingClientRect();
      const [x, y] = transform.invert([clientX - left, clientY - top]);
      setMoved((before) =>
        new Map(before).set(shape.nodes[Number(node)]?.name ?? "", { x: x / size.width, y: y / size.height }),
      );
    };
    surface.setPointerCapture(event.pointerId);
    surface.addEventListener("pointermove", follow, { signal: gesture.signal });
    surface.addEventListener(
      "pointerup",
      () => {
        if (!hasMoved) onPick?.(Number(node));
      },
      { signal: gesture.signal },
    );
    surface.addEventListener("lostpointercapture", () => gesture.abort(), { signal: gesture.signal });
  };
  const zoomBy = (factor: number): void => {
    if (svg.current) behaviour.scaleBy(select(svg.current), factor);
  };
  return { transform, moved, zoomBy, reset, grab };
}
