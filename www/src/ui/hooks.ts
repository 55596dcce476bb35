import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Size } from "../network/fit";
import { between, type Point } from "../network/point";

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** An element's size. It also changes, as an object, when a font arrives or the screen's density changes. */
export function useSize(element: RefObject<Element | null>): Size {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const measure = (): void =>
      setSize({ width: element.current?.clientWidth ?? 0, height: element.current?.clientHeight ?? 0 });
    const [observer, listening] = [new ResizeObserver(measure), new AbortController()];
    if (element.current) observer.observe(element.current);
    document.fonts.addEventListener("loadingdone", measure, { signal: listening.signal });
    addEventListener("resize", measure, { signal: listening.signal });
    measure();
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, []);
  return size;
}

/** Points that glide to `targets` when `cue` changes, and otherwise follow them at once. */
export function useGlide(targets: Point[], cue: string, ms: number): Point[] {
  const glide = useRef({ cue, from: targets, began: -Infinity, shown: targets });
  const [, redraw] = useState(0);
  const { current } = glide;
  if (current.cue !== cue) Object.assign(current, { cue, from: current.shown, began: performance.now() });
  const isInstant = reducedMotion.matches || current.from.length !== targets.length || ms < 60;
  const share = isInstant ? 1 : Math.min(1, (performance.now() - current.began) / ms);
  const eased = share * share * (3 - 2 * share);
  current.shown =
    share < 1 ? targets.map((target, index) => between(current.from[index] ?? target, target, eased)) : targets;
  useEffect(() => {
    if (share >= 1) return undefined;
    const request = requestAnimationFrame(redraw);
    return () => cancelAnimationFrame(request);
  });
  return current.shown;
}

/** Gives a canvas one pixel for each of the screen's. Returns how many that is to a CSS pixel. */
export function sharpen(canvas: HTMLCanvasElement, { width, height }: Size, atLeast = 1): number {
  const scale = devicePixelRatio * Math.ceil(atLeast / devicePixelRatio);
  [canvas.width, canvas.height] = [Math.round(width * scale), Math.round(height * scale)];
  return scale;
}
