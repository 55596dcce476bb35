/** Writes names and numbers on a map once it is zoomed in far enough for them. */

import type { MapPicture, Texts } from "#wasm";
import { between, shifted, type Point } from "../../base/geometry/point";
import { FONT } from "../../base/text/measure";
import { colour } from "../../base/theme/theme";
import { nodeRadius } from "./layers";
import type { Scene } from "./scene";

/** Names and numbers appear once a typical arc is this many pixels long. */
const LEAST_SPACING = { names: 34, numbers: 60 };
const MOST_LABELS = 500;
const LABEL_HEIGHT = 14;

export interface InSight {
  nodes: number[];
  arcs: number[];
}

/**
 * Lists the visible nodes and arcs to label. The most important come first, because a label that would cover an earlier
 * one is left out.
 */
export function inSight(scene: Scene, { cut, carrying }: MapPicture): InSight {
  const { names, sources, sinks } = scene.shape;
  const firstVisible = (items: number[], place: (item: number) => Point): number[] =>
    Array.from(new Set(items.filter((item) => scene.shows(place(item))))).slice(0, MOST_LABELS);
  const terminals = [sources, sinks].filter((nodes) => nodes.length <= 5).flat();
  const arcs = scene.spacing < LEAST_SPACING.numbers ? [] : [...cut, ...carrying, ...Array(scene.arcCount).keys()];
  return {
    nodes: firstVisible([...terminals, ...(scene.spacing < LEAST_SPACING.names ? [] : names.keys())], (node) =>
      scene.node(node),
    ),
    arcs: firstVisible(arcs, (arc) => between(...scene.ends(arc), 0.5)),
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
  const [ink, muted, cutColour, flowColour] = ["ink", "muted", "cut", "flow"].map(colour);
  const write = (text: string, { x, y }: Point, fillStyle: string | undefined, weight: number): void => {
    Object.assign(context, { font: `${weight} 12px ${FONT}`, fillStyle });
    const half = context.measureText(text).width / 2 + 2;
    const isInside =
      x > half && x < scene.size.width - half && y > LABEL_HEIGHT / 2 && y < scene.size.height - LABEL_HEIGHT / 2;
    if (
      !isInside ||
      taken.some((other) => Math.abs(other.y - y) < LABEL_HEIGHT && Math.abs(other.x - x) < other.half + half)
    )
      return;
    taken.push({ x, y, half });
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  };
  items.nodes.forEach((node, at) => {
    const { x, y } = scene.node(node);
    write(
      [scene.shape.names[node], texts.nodes[at]].filter(Boolean).join(": "),
      { x, y: y + (y < 2 * LABEL_HEIGHT ? 1 : -1) * (nodeRadius(scene) + 9) },
      ink,
      650,
    );
  });
  const inCut = new Set(cut);
  const carried = new Map(carrying.map((arc, at) => [arc, flows[at] ?? 0]));
  items.arcs.forEach((arc, at) => {
    const [from, to] = scene.ends(arc);
    const flow = carried.get(arc) ?? 0;
    const eighths = Math.round((4 * Math.atan2(to.y - from.y, to.x - from.x)) / Math.PI) + (flow < 0 ? 12 : 8);
    const arrow = scene.shape.directed || flow !== 0 ? `${"→↘↓↙←↖↑↗".charAt(eighths % 8)}\ufe0e ` : "";
    // Long numbers are rounded here. The user can point at the arc to see them in full.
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
    let fill = flow ? flowColour : muted;
    if (inCut.has(arc)) fill = cutColour;
    if (scene.length(arc) > 3.5 * text.length + 24) write(arrow + text, place, fill, flow ? 600 : 400);
  });
}
