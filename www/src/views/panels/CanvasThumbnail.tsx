import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { colour } from "../../base/theme/theme";

/** Every thumbnail is drawn at this size, and scaled down to its card. */
export const THUMBNAIL_SIZE = { width: 500, height: 250 };

type Painter = (context: CanvasRenderingContext2D) => void | Promise<void>;

/** A thumbnail that `paint` paints once, on the colour of the paper. */
export function CanvasThumbnail({ paint }: { paint: Painter }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    context.fillStyle = colour("paper");
    context.fillRect(0, 0, THUMBNAIL_SIZE.width, THUMBNAIL_SIZE.height);
    void paint(context);
  }, []);
  return <canvas ref={canvas} {...THUMBNAIL_SIZE} aria-hidden="true" />;
}
