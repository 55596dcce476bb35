/** Zooming and panning a canvas, for maps and photos. */

import { select } from "d3-selection";
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from "d3-zoom";
import type { RefObject } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Point } from "../geometry/point";

export interface Zoom {
  transform: ZoomTransform;
  by: (factor: number) => void;
  /** Brings a point, in pixels before any zoom, to the middle. */
  to: (point: Point, scale: number) => void;
  reset: () => void;
  /** The arrow keys pan, and + and − zoom. */
  press: (event: KeyboardEvent) => void;
}

const PANS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** While `draws` is set, a drag with one finger or the main button is left to the caller. */
export function useZoom(surface: RefObject<HTMLElement | null>, subject: unknown, most: number, draws: boolean): Zoom {
  const [transform, setTransform] = useState(zoomIdentity);
  const isDrawing = useRef(draws);
  isDrawing.current = draws;
  const behaviour = useMemo(
    () =>
      zoom<HTMLElement, unknown>()
        .clickDistance(4)
        .filter((event: Event) => {
          // One finger scrolls the page; two zoom.
          if ("touches" in event) return (event as TouchEvent).touches.length > 1;
          return (
            event.type === "wheel" ||
            (event.type !== "dblclick" && (event as MouseEvent).button === (isDrawing.current ? 1 : 0))
          );
        })
        .on("zoom", (event: D3ZoomEvent<HTMLElement, unknown>) => setTransform(event.transform)),
    [],
  ).scaleExtent([0.7, most]);
  const act = (change: (selection: ReturnType<typeof select<HTMLElement, unknown>>) => void): void => {
    if (surface.current) change(select(surface.current));
  };
  const reset = (): void => act((it) => behaviour.transform(it, zoomIdentity));
  const by = (factor: number): void => act((it) => behaviour.scaleBy(it, factor));
  useEffect(() => {
    act(behaviour);
    reset();
  }, [subject]);
  const to = ({ x, y }: Point, scale: number): void =>
    act((it) => {
      behaviour.scaleTo(it, scale);
      behaviour.translateTo(it, x, y);
    });
  const press = (event: KeyboardEvent): void => {
    const [pan, factor] = [PANS[event.key], { "+": 1.5, "=": 1.5, "-": 1 / 1.5 }[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey || !(pan ?? factor)) return;
    event.preventDefault();
    if (pan) act((it) => behaviour.translateBy(it, (40 * pan[0]) / transform.k, (40 * pan[1]) / transform.k));
    else by(factor ?? 1);
  };
  return { transform, by, to, reset, press };
}
