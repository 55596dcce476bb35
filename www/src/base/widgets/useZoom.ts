/** Lets the user zoom and pan the canvas of a map or a photo. */

import { select } from "d3-selection";
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from "d3-zoom";
import type { RefObject } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Point } from "../geometry/point";
import { wheelZooms } from "./wheel";

export interface Zoom {
  transform: ZoomTransform;
  by: (factor: number) => void;
  /** Brings a point, in pixels before any zoom, to the middle. */
  to: (point: Point, scale: number) => void;
  reset: () => void;
  /** Handles a key: the arrow keys pan, and + and − zoom. */
  press: (event: KeyboardEvent) => void;
}

const PANS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/**
 * Makes a surface zoomable up to the scale `most`, and resets the zoom whenever `subject` changes. While `draws` is
 * set, a drag with the main button is left to the caller, and the middle button pans.
 */
export function useZoom(surface: RefObject<HTMLElement | null>, subject: unknown, most: number, draws: boolean): Zoom {
  const [transform, setTransform] = useState(zoomIdentity);
  const isDrawing = useRef(draws);
  isDrawing.current = draws;
  const behaviour = useMemo(
    () =>
      zoom<HTMLElement, unknown>()
        .clickDistance(4)
        .filter((event: Event) => {
          // One finger scrolls the page or draws, and two fingers zoom.
          if ("touches" in event) return (event as TouchEvent).touches.length > 1;
          if (event instanceof WheelEvent) return wheelZooms(event);
          const panButton = isDrawing.current ? 1 : 0;
          return event.type !== "dblclick" && (event as MouseEvent).button === panButton;
        })
        .on("zoom", (event: D3ZoomEvent<HTMLElement, unknown>) => setTransform(event.transform)),
    [],
  ).scaleExtent([0.7, most]);
  const withSurface = (change: (selection: ReturnType<typeof select<HTMLElement, unknown>>) => void): void => {
    if (surface.current) change(select(surface.current));
  };
  const reset = (): void => withSurface((selection) => behaviour.transform(selection, zoomIdentity));
  const by = (factor: number): void => withSurface((selection) => behaviour.scaleBy(selection, factor));
  useEffect(() => {
    withSurface(behaviour);
    reset();
  }, [subject]);
  const to = ({ x, y }: Point, scale: number): void =>
    withSurface((selection) => {
      behaviour.scaleTo(selection, scale);
      behaviour.translateTo(selection, x, y);
    });
  const press = (event: KeyboardEvent): void => {
    const pan = PANS[event.key];
    const factor = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || !(pan ?? factor)) return;
    event.preventDefault();
    if (pan)
      withSurface((selection) =>
        behaviour.translateBy(selection, (40 * pan[0]) / transform.k, (40 * pan[1]) / transform.k),
      );
    else by(factor ?? 1);
  };
  return { transform, by, to, reset, press };
}
