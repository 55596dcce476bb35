import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Size } from "../geometry/fit";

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

/** Gives a canvas one pixel for each of the screen's. Returns how many that is to a CSS pixel. */
export function sharpen(canvas: HTMLCanvasElement, { width, height }: Size, atLeast = 1): number {
  const scale = devicePixelRatio * Math.ceil(atLeast / devicePixelRatio);
  [canvas.width, canvas.height] = [Math.round(width * scale), Math.round(height * scale)];
  return scale;
}
