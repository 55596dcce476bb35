/** The photo with its outline. Zoomed far in, its pixels are the network that they are. */

import type { PhotoShape } from "#wasm";
import type { JSX, RefObject } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { clamp, type Point } from "../../base/geometry/point";
import { sharpen, useSize } from "../../base/widgets/hooks";
import { followStroke, pointIn } from "../../base/widgets/stroke";
import { useZoom } from "../../base/widgets/useZoom";
import { ZoomButtons } from "../../base/widgets/ZoomButtons";
import type { Run } from "../../session/run";
import { report } from "../../session/status";
import { outlineOf } from "./outline";
import { levelPicture, paintBorder, paintNetwork, paintStrokes, paintVeil, ROOM } from "./paint";
import type { Pixels } from "./pixels";
import "../../base/widgets/surface.css";

/** The size of a pixel on the screen at the closest. */
const LARGEST_PIXEL = 130;

export interface Closeness {
  /** The corner of the pixels that can be stepped through, if pixels are nodes at this zoom. */
  crop?: Point;
  zoomToPixels: () => void;
}

interface Props {
  run: Run;
  photo: PhotoShape;
  pixels: Pixels;
  joined: number;
  showsLevels: boolean;
  /** Whether a drag is a stroke, rather than a move. */
  draws: boolean;
  /** Gets "x,y,x,y,…" in the photo's own pixels. */
  onStroke: (stroke: string) => void;
  children: (closeness: Closeness) => JSX.Element;
}

function useBitmap({ source }: Run): ImageBitmap | undefined {
  const [decoded, setDecoded] = useState<{ source: unknown; picture: ImageBitmap }>();
  useEffect(
    () =>
      void createImageBitmap(new Blob([source.files[0]?.contents as BlobPart])).then(
        (picture) => setDecoded({ source, picture }),
        report,
      ),
    [source],
  );
  return decoded?.source === source ? decoded.picture : undefined;
}

export function PhotoCanvas({
  run,
  photo,
  pixels,
  joined,
  showsLevels,
  draws,
  onStroke,
  children,
}: Props): JSX.Element {
  const [surface, under, over] = [
    useRef<HTMLDivElement>(null),
    useRef<HTMLCanvasElement>(null),
    useRef<HTMLCanvasElement>(null),
  ];
  const [size, bitmap, { width, height }] = [useSize(surface), useBitmap(run), pixels];
  const fitting = Math.min(size.width / width, size.height / height, LARGEST_PIXEL) || 1;
  const { transform, ...zoom } = useZoom(surface, run.source, Math.max(1, LARGEST_PIXEL / fitting), draws);
  const corner = { x: (size.width - fitting * width) / 2, y: (size.height - fitting * height) / 2 };
  const [scale, left, top] = [transform.k * fitting, transform.applyX(corner.x), transform.applyY(corner.y)];
  const pixelAt = ({ x, y }: Point): Point => ({ x: (x - left) / scale, y: (y - top) / scale });
  const [isNetwork, middle] = [scale >= ROOM.nodes, pixelAt({ x: size.width / 2, y: size.height / 2 })];
  const crop = isNetwork
    ? {
        x: clamp(Math.round(middle.x - photo.crop[0] / 2), 0, width - photo.crop[0]),
        y: clamp(Math.round(middle.y - photo.crop[1] / 2), 0, height - photo.crop[1]),
      }
    : undefined;
  const [stroke, setStroke] = useState<Point[]>();
  const levels = useMemo(() => (showsLevels ? levelPicture(pixels) : undefined), [pixels, showsLevels]);
  const outline = useMemo(() => outlineOf(pixels, joined), [pixels, joined]);

  const cleared = ({ current }: RefObject<HTMLCanvasElement | null>): CanvasRenderingContext2D | undefined => {
    const context = current?.getContext("2d") ?? undefined;
    const density = context ? sharpen(context.canvas, size) : 1;
    context?.setTransform(density * scale, 0, 0, density * scale, density * left, density * top);
    return context;
  };
  useLayoutEffect(() => {
    const [context, picture] = [cleared(under), levels ?? bitmap];
    if (!context || !picture) return;
    context.imageSmoothingEnabled = !isNetwork && !levels;
    context.drawImage(picture, 0, 0, width, height);
  }, [bitmap, levels, size, transform]);
  useLayoutEffect(() => {
    const context = cleared(over);
    if (!context) return;
    if (!levels) paintVeil(context, pixels, outline);
    paintBorder(context, outline, scale);
    const far = pixelAt({ x: size.width, y: size.height });
    if (crop) {
      paintNetwork(context, pixels, joined, [-left / scale, -top / scale, far.x, far.y], scale);
      Object.assign(context, { strokeStyle: "#ffb347", lineWidth: 2.5 / scale });
      context.strokeRect(crop.x + 0.14, crop.y + 0.14, photo.crop[0] - 0.28, photo.crop[1] - 0.28);
      return;
    }
    const working = (strokes: string[] = []): number[][] =>
      strokes.map((text) =>
        text
          .split(",")
          .map((at, axis) => ((Number(at) + 0.5) * (photo.size[axis % 2] ?? 1)) / (photo.photoSize[axis % 2] ?? 1)),
      );
    paintStrokes(context, working(run.choice.background), false, scale);
    paintStrokes(context, working(photo.seed), true, scale);
  }, [outline, levels, size, transform]);

  const mark = (points: Point[]): void => {
    const inside = points.map(pixelAt).filter(({ x, y }) => x >= 0 && y >= 0 && x < width && y < height);
    const own = inside.flatMap(({ x, y }) => [(x * photo.photoSize[0]) / width, (y * photo.photoSize[1]) / height]);
    if (own.length > 0) onStroke(own.map(Math.floor).join());
  };
  const zoomToPixels = (): void => {
    // Onto the outline, where there is a cut to see.
    const at = 4 * Math.floor(outline.border.length / 8);
    zoom.to(
      { x: corner.x + fitting * (outline.border[at] ?? 0), y: corner.y + fitting * (outline.border[at + 1] ?? 0) },
      (ROOM.numbers + 8) / fitting,
    );
  };
  return (
    <>
      <div class="network">
        <div
          class={draws ? "surface draws" : "surface"}
          ref={surface}
          role="img"
          aria-label="The photo, with its outline. The arrow keys move it, and Enter taps its middle."
          tabIndex={0}
          onKeyDown={(event) =>
            event.key === "Enter" ? mark([{ x: size.width / 2, y: size.height / 2 }]) : zoom.press(event)
          }
          onPointerDown={(event) => draws && followStroke(event, setStroke, mark)}
          onClick={(event) => draws || mark([pointIn(event.currentTarget, event)])}
        >
          <canvas ref={under} />
          <canvas ref={over} />
          {stroke && (
            <svg>
              <polyline points={stroke.map(({ x, y }) => `${x},${y}`).join(" ")} />
            </svg>
          )}
        </div>
        {crop && <p class="pointed">A node's number is its cost, and an edge's its tie. s offers each node λ.</p>}
        <ZoomButtons zoomBy={zoom.by} reset={zoom.reset} />
      </div>
      {children({ crop, zoomToPixels })}
    </>
  );
}
