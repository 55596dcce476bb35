/** Draws the photo with its outline. When the user zooms far in, the pixels are drawn as the nodes of the network. */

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
import { coordinatesOf, waiting } from "./marks";
import { outlineOf } from "./outline";
import { LEAST_SCALE, levelPicture, paintBorder, paintNetwork, paintStrokes, paintVeil } from "./paint";
import type { Pixels } from "./pixels";
import "../../base/widgets/surface.css";

/** The size of one of the photo's pixels on the screen at the greatest zoom. */
const LARGEST_PIXEL = 130;

export interface PixelZoom {
  /**
   * The top left corner of the framed pixels that can be stepped through. It is set only while pixels are drawn as
   * nodes.
   */
  crop?: Point;
  zoomToPixels: () => void;
}

interface Props {
  run: Run;
  photo: PhotoShape;
  pixels: Pixels;
  /** The number of levels whose pixels are inside the outline. */
  joined: number;
  showsLevels: boolean;
  /** Whether a drag draws a stroke, rather than moving the photo. */
  draws: boolean;
  /** Called with a tap or a stroke, written as "x,y,x,y,…" in the pixels of the original photo. */
  onStroke: (stroke: string) => void;
  children: (pixelZoom: PixelZoom) => JSX.Element;
}

function useBitmap({ source }: Run): ImageBitmap | undefined {
  const [decoded, setDecoded] = useState<{ source: unknown; picture: ImageBitmap }>();
  useEffect(() => {
    const file = new Blob([source.files[0]?.contents as BlobPart]);
    void createImageBitmap(file).then((picture) => setDecoded({ source, picture }), report);
  }, [source]);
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
  const surface = useRef<HTMLDivElement>(null);
  const photoCanvas = useRef<HTMLCanvasElement>(null);
  const outlineCanvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(surface);
  const bitmap = useBitmap(run);
  const { width, height } = pixels;
  const fittingScale = Math.min(size.width / width, size.height / height, LARGEST_PIXEL) || 1;
  const { transform, ...zoom } = useZoom(surface, run.source, Math.max(1, LARGEST_PIXEL / fittingScale), draws);
  const corner = { x: (size.width - fittingScale * width) / 2, y: (size.height - fittingScale * height) / 2 };
  const scale = transform.k * fittingScale;
  const left = transform.applyX(corner.x);
  const top = transform.applyY(corner.y);
  const pixelAt = ({ x, y }: Point): Point => ({ x: (x - left) / scale, y: (y - top) / scale });
  const isNetwork = scale >= LEAST_SCALE.nodes;
  const middle = pixelAt({ x: size.width / 2, y: size.height / 2 });
  const crop = isNetwork
    ? {
        x: clamp(Math.round(middle.x - photo.crop[0] / 2), 0, width - photo.crop[0]),
        y: clamp(Math.round(middle.y - photo.crop[1] / 2), 0, height - photo.crop[1]),
      }
    : undefined;
  const [stroke, setStroke] = useState<Point[]>();
  const levels = useMemo(() => (showsLevels ? levelPicture(pixels) : undefined), [pixels, showsLevels]);
  const outline = useMemo(() => outlineOf(pixels, joined), [pixels, joined]);

  const clearedContext = ({ current }: RefObject<HTMLCanvasElement | null>): CanvasRenderingContext2D | undefined => {
    const context = current?.getContext("2d") ?? undefined;
    const density = context ? sharpen(context.canvas, size) : 1;
    context?.setTransform(density * scale, 0, 0, density * scale, density * left, density * top);
    return context;
  };
  useLayoutEffect(() => {
    const context = clearedContext(photoCanvas);
    const picture = levels ?? bitmap;
    if (!context || !picture) return;
    context.imageSmoothingEnabled = !isNetwork && !levels;
    context.drawImage(picture, 0, 0, width, height);
  }, [bitmap, levels, size, transform]);
  useLayoutEffect(() => {
    const context = clearedContext(outlineCanvas);
    if (!context) return;
    if (!levels) paintVeil(context, pixels, outline);
    paintBorder(context, outline, scale);
    const bottomRight = pixelAt({ x: size.width, y: size.height });
    if (crop) {
      paintNetwork(context, pixels, joined, [-left / scale, -top / scale, bottomRight.x, bottomRight.y], scale);
      Object.assign(context, { strokeStyle: "#ffb347", lineWidth: 2.5 / scale });
      context.strokeRect(crop.x + 0.14, crop.y + 0.14, photo.crop[0] - 0.28, photo.crop[1] - 0.28);
      return;
    }
    const paintMarks = (strokes: string[], isObject: boolean): void => {
      const inWorkingPixels = strokes.map((text) =>
        coordinatesOf(text).map(
          (at, axis) => ((at + 0.5) * (photo.size[axis % 2] ?? 1)) / (photo.photoSize[axis % 2] ?? 1),
        ),
      );
      paintStrokes(context, inWorkingPixels, isObject, scale);
    };
    paintMarks(run.choice.background ?? [], false);
    paintMarks(photo.seed, true);
    for (const action of waiting.value) {
      if (action !== "undo") paintMarks([action.stroke], action.tool !== "background");
    }
  }, [outline, levels, size, transform, waiting.value]);

  const mark = (points: Point[]): void => {
    const inside = points.map(pixelAt).filter(({ x, y }) => x >= 0 && y >= 0 && x < width && y < height);
    const inPhotoPixels = inside.flatMap(({ x, y }) => [
      (x * photo.photoSize[0]) / width,
      (y * photo.photoSize[1]) / height,
    ]);
    if (inPhotoPixels.length > 0) onStroke(inPhotoPixels.map(Math.floor).join());
  };
  const zoomToPixels = (): void => {
    // The zoom aims at the middle of a pixel beside the outline, so that the frame is centred and holds a cut.
    const at = 4 * Math.floor(outline.border.length / 8);
    zoom.to(
      {
        x: corner.x + fittingScale * ((outline.border[at] ?? 0) + 0.5),
        y: corner.y + fittingScale * ((outline.border[at + 1] ?? 0) + 0.5),
      },
      (LEAST_SCALE.numbers + 8) / fittingScale,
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
          onKeyDown={(event) => {
            if (event.key === "Enter") mark([{ x: size.width / 2, y: size.height / 2 }]);
            else zoom.press(event);
          }}
          onPointerDown={(event) => {
            if (draws) followStroke(event, setStroke, mark);
          }}
          onClick={(event) => {
            if (!draws) mark([pointIn(event.currentTarget, event)]);
          }}
        >
          <canvas ref={photoCanvas} />
          <canvas ref={outlineCanvas} />
          {stroke && (
            <svg>
              <polyline points={stroke.map(({ x, y }) => `${x},${y}`).join(" ")} />
            </svg>
          )}
        </div>
        {crop && (
          <p class="pointed pixel-key">A node's number is its cost, and an edge's its tie. s offers each node λ.</p>
        )}
        <ZoomButtons zoomBy={zoom.by} reset={zoom.reset} />
      </div>
      {children({ crop, zoomToPixels })}
    </>
  );
}
