/** Names and numbers, once the map is zoomed far enough for them. */

import type { MapPicture, Texts } from "#wasm";
import { between, shifted, type Point } from "../../base/geometry/point";
import { FONT } from "../../base/text/measure";
import { colour } from "../../base/theme/theme";
import { nodeRadius } from "./layers";
import type { Scene } from "./scene";

/** The length of a usual arc, in pixels, from which there are names, and numbers. */
const ROOM = { names: 34, numbers: 60 };
const MOST = 500;
const HEIGHT = 14;

export interface InSight {
  nodes: number[];
  arcs: number[];
}

/** The most important first, since a label that would cover an earlier one is left out. */
export function inSight(scene: Scene, { cut, carrying }: MapPicture): InSight {
  const { names, sources, sinks } = scene.shape;
  const first = (items: number[], place: (item: number) => Point): number[] =>
    Array.from(new Set(items.filter((item) => scene.shows(place(item))))).slice(0, MOST);
  const terminals = [sources, sinks].filter((nodes) => nodes.length <= 5).flat();
  const arcs = scene.spacing < ROOM.numbers ? [] : [...cut, ...carrying, ...Array(scene.arcCount).keys()];
  return {
    nodes: first([...terminals, ...(scene.spacing < ROOM.names ? [] : names.keys())], (node) => scene.node(node)),
    arcs: first(arcs, (arc) => between(...scene.ends(arc), 0.5)),
  };
}

export function paintLabels(
  context: CanvasRenderingContext2D,
  scene: Scene,
  { cut, carrying, flows }: MapPicture,
  items: InSight,
  texts: Texts,
): void {
  const taken: (Point & { half: number })[] = [];
  Object.assign(context, {
    textAlign: "center",
    textBaseline: "middle",
    lineJoin: "round",
    lineWidth: 3.5,
    strokeStyle: colour("paper"),
    globalAlpha: 1,
  });
  const [ink, muted, ofCut, ofFlow] = ["ink", "muted", "cut", "flow"].map(colour);
  const write = (text: string, { x, y }: Point, fillStyle: string | undefined, weight: number): void => {
    Object.assign(context, { font: `${weight} 12px ${FONT}`, fillStyle });
    const half = context.measureText(text).width / 2 + 2;
    const isInside = x > half && x < scene.size.width - half && y > HEIGHT / 2 && y < scene.size.height - HEIGHT / 2;
    if (!isInside || taken.some((other) => Math.abs(other.y - y) < HEIGHT && Math.abs(other.x - x) < other.half + half))
      return;
    taken.push({ x, y, half });
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  };
  items.nodes.forEach((node, at) => {
    const { x, y } = scene.node(node);
    write(
      [scene.shape.names[node], texts.nodes[at]].filter(Boolean).join(": "),
      { x, y: y + (y < 2 * HEIGHT ? 1 : -1) * (nodeRadius(scene) + 9) },
      ink,
      650,
    );
  });
  const [inCut, carried] = [new Set(cut), new Map(carrying.map((arc, at) => [arc, flows[at] ?? 0]))];
  items.arcs.forEach((arc, at) => {
    const [[from, to], flow] = [scene.ends(arc), carried.get(arc) ?? 0];
    const eighths = Math.round((4 * Math.atan2(to.y - from.y, to.x - from.x)) / Math.PI) + (flow < 0 ? 12 : 8);
    const arrow = scene.shape.directed || flow !== 0 ? `${"→↘↓↙←↖↑↗".charAt(eighths % 8)}\ufe0e ` : "";
    // Pointing at the arc gives a long number in full.
    const text = (texts.arcs[at]?.split(";")[0] ?? "")
      .replace(/\S+ \((≈ [^)]+)\)/, "$1")
      .replace(/(?<!≈ |\d)\d+\.\d{4,}\b(?= in all)/, (long) =>
        long.length > 8 ? `≈ ${Number(Number(long).toPrecision(6))}` : long,
      );
    if (text.startsWith("0 in all")) return;
    const place = shifted(
      between(from, to, 0.5),
      { x: 0, y: -1 },
      Math.abs(to.x - from.x) > Math.abs(to.y - from.y) ? 12 : 0,
    );
    if (scene.length(arc) > 3.5 * text.length + 24)
      write(arrow + text, place, inCut.has(arc) ? ofCut : flow ? ofFlow : muted, flow ? 600 : 400);
  });
}
