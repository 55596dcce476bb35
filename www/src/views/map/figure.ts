/** Converts a map to a figure, from which every kind of picture file is written. */

import { zoomIdentity } from "d3-zoom";
import type { Figure, Shape } from "../../base/figure/figure";
import type { Size } from "../../base/geometry/fit";
import { colour } from "../../base/theme/theme";
import type { Run, ViewProps } from "../../session/run";
import { roads, stepLayers, travellers, type Batch } from "./layers";
import { Scene, type PlacedMap } from "./scene";

/** The scene last drawn for each run, which tells what part of the map the user has zoomed to. */
export const scenesOnShow = new WeakMap<Run, Scene>();

function marksOf({ kind, size, places, rim, opacity = 1, ...batch }: Batch): Shape[] {
  const paint = { colour: colour(batch.colour), opacity };
  const stroke = { ...paint, width: size, dash: [], cap: "round" as const, join: "round" as const };
  const points = Array.from({ length: places.length / 2 }, (_, at) => ({
    x: places[2 * at] ?? 0,
    y: places[2 * at + 1] ?? 0,
  }));
  if (kind === "lines") {
    const lines = Array.from({ length: points.length / 2 }, (_, line) => ({
      points: points.slice(2 * line, 2 * line + 2),
      isClosed: false,
    }));
    return lines.length > 0 ? [{ kind: "shape", outline: { lines }, stroke }] : [];
  }
  const edge = rim === undefined ? undefined : { ...stroke, colour: colour(rim), width: Math.min(1.4, size / 2.5) };
  return points.map(({ x, y }) => ({
    kind: "shape",
    outline: { x: x - size, y: y - size, width: 2 * size, height: 2 * size, radius: size },
    fill: paint,
    stroke: edge,
  }));
}

export function mapFigure({ shape, points }: PlacedMap, { run, frame }: ViewProps, size: Size): Figure {
  const picture = frame.panes[0]?.picture;
  if (!picture?.map) return { ...size, marks: [] };
  const shown = scenesOnShow.get(run);
  // The figure keeps the middle and the zoom of the map on show, although its size may differ.
  const { k, x, y } = shown?.view ?? zoomIdentity;
  const scene = new Scene(shape, points, size, {
    k,
    x: (x * size.width) / (shown?.size.width ?? 1),
    y: (y * size.height) / (shown?.size.height ?? 1),
  });
  const moving = picture.clock ? travellers(scene, picture.clock[0] + 0.25) : [];
  return {
    ...size,
    marks: [...roads(scene), ...stepLayers(scene, picture.map, Boolean(picture.clock)), ...moving].flatMap(marksOf),
  };
}
