import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Size } from "../geometry/fit";

/**
 * Returns an element's size. A new object is also returned when a font arrives or the window is resized, as it is when
 * the screen's density changes, so that the caller draws again.
 */
export function useSize(element: RefObject<Element | null>): Size {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const measure = (): void =>
      setSize({ width: element.current?.clientWidth ?? 0, height: element.current?.clientHeight ?? 0 });
    const observer = new ResizeObserver(measure);
    const listening = new AbortController();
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

/**
 * Sizes a canvas to a whole number of its pixels for each pixel of the screen, and to `atLeast` or more for each CSS
 * pixel. Returns the number of its pixels for each CSS pixel.
 */
export function sharpen(canvas: HTMLCanvasElement, { width, height }: Size, atLeast = 1): number {
  const scale = devicePixelRatio * Math.ceil(atLeast / devicePixelRatio);
  canvas.width = Math.round(width * scale);
  canvas.height = Math.round(height * scale);
  return scale;
}
