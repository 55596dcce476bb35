/** What is drawn between the nodes in each view: a pipe for each arc, or the two edges of the residual network. */

import type { ArcPicture, Picture, Shape } from "#wasm";
import type { NetworkStyle } from "../../session/run";

/** What a strand can be as a hairline, from the lowest layer up. */
export const HAIRS = ["empty", "residual", "used", "tight", "admissible", "cut", "current"] as const;

export interface Strand {
  arc: number;
  /** Whether it is drawn against the direction of its curve. */
  reversed: boolean;
  /** Capacity, flow and lower bound, as shares of the widest pipe. */
  outer: number;
  inner: number;
  core: number;
  hasHead: boolean;
  text: string;
  /** For where the text has no room. */
  brief: string;
  /** Each after a space. */
  classes: string;
  hair: (typeof HAIRS)[number];
  isCurrent: boolean;
  /** In the flow view, the direction in which the arc is admissible: 1 along it, −1 against it. */
  admissible: number;
  /** Whether it counts in the cut on show. */
  isInCut: boolean;
  /** How its bounds depend on λ. */
  rule?: string;
}

/** The ends of every strand that a view can have. They never change during a run, so no curve jumps. */
export function strandEnds({ arcs }: Shape, style: NetworkStyle): [number, number][] {
  return style === "flow"
    ? arcs
    : arcs.flatMap(([from, to]): [number, number][] => [
        [from, to],
        [to, from],
      ]);
}

/** The strand that carries a crossing of an arc. */
export function strandOf(arc: number, forward: boolean, style: NetworkStyle): number {
  return style === "flow" ? arc : 2 * arc + Number(!forward);
}

export function strands(shape: Shape, picture: Picture, style: NetworkStyle, slashes = false): (Strand | undefined)[] {
  const current = new Set(picture.route.map(({ arc, forward }) => strandOf(arc, forward, style)));
  const share = (size: number | undefined): number =>
    size === undefined ? 1.1 : Math.min(1.1, Math.abs(size) / (shape.widest || 1));
  const flag = (name: string, isSet: boolean | undefined): string => (isSet ? ` ${name}` : "");

  const pipe = (arc: ArcPicture, index: number): Strand | undefined => {
    if (arc.presence === "absent") return undefined;
    const [isMarked, isEmpty] = [current.has(index) || arc.presence === "fresh", arc.flow === 0 && !arc.solid];
    const isInCut = arc.crosses === "forward" || arc.crosses === "backward";
    return {
      arc: index,
      reversed: !shape.directed && arc.flow < 0,
      outer: share(arc.upper === undefined ? undefined : Math.max(0, arc.upper)),
      inner: share(arc.solid ? arc.upper : arc.flow),
      core: share(Math.max(0, arc.lower)),
      hasHead: shape.directed || arc.flow !== 0,
      text: slashes ? arc.text.replace(" of ", "/") : arc.text,
      rule: arc.rule,
      brief: arc.brief,
      classes:
        flag("tight", arc.tight) +
        flag("current", isMarked) +
        flag("empty", isEmpty) +
        flag("faded", arc.presence === "faded") +
        flag("across", isInCut) +
        flag(`branch of-${arc.tree ?? ""}`, arc.tree !== undefined) +
        flag(arc.crosses ?? "", arc.crosses !== undefined),
      hair: isMarked
        ? "current"
        : isInCut
          ? "cut"
          : arc.tree
            ? "admissible"
            : isEmpty
              ? "empty"
              : arc.tight
                ? "tight"
                : "used",
      isCurrent: current.has(index),
      admissible: picture.region
        ? 0
        : Number(arc.along?.admissible ?? false) - Number(arc.against?.admissible ?? false),
      isInCut,
    };
  };

  const edge = (arc: ArcPicture, index: number, forward: boolean): Strand | undefined => {
    const residual = forward ? arc.along : arc.against;
    const isCurrent = current.has(strandOf(index, forward, style));
    const [from, to] = shape.arcs[index] ?? [];
    // An edge that this step uses up stays, faintly, to show where the flow went.
    if ((!residual && !isCurrent) || from === to) return undefined;
    const width = residual ? share(residual.size) * (style === "heights" ? 0.25 : 0.55) : 0;
    const text = residual?.text ?? "0";
    return {
      arc: index,
      reversed: false,
      outer: 0,
      inner: Math.max(width, 0.001),
      core: 0,
      hasHead: true,
      brief: text,
      text: style === "heights" && !isCurrent && !residual?.admissible ? "" : text,
      classes:
        " residual" +
        flag(`branch of-${arc.tree ?? ""}`, arc.tree !== undefined) +
        flag("admissible", residual?.admissible) +
        flag("spent", !residual) +
        flag("current", isCurrent),
      hair: isCurrent ? "current" : residual?.admissible ? "admissible" : "residual",
      isCurrent,
      admissible: 0,
      isInCut: false,
    };
  };

  return style === "flow"
    ? picture.arcs.map(pipe)
    : picture.arcs.flatMap((arc, index) => [edge(arc, index, true), edge(arc, index, false)]);
}
