/**
 * Describes the strands, which are the lines drawn between nodes. The flow view has one strand for each arc, and the
 * other views have one for each of its two residual arcs.
 */

import type { ArcPicture, Picture, Shape } from "#wasm";
import type { NetworkStyle } from "../../session/run";

/** The classes that a strand can have as a hairline, from the lowest layer to the highest. */
export const HAIRS = ["empty", "residual", "used", "tight", "admissible", "cut", "current"] as const;

export interface Strand {
  arc: number;
  /** Whether the strand points against the direction of its curve. */
  reversed: boolean;
  /** The capacity, as a share of the widest pipe. */
  outer: number;
  /** The flow, as a share of the widest pipe. */
  inner: number;
  /** The lower bound, as a share of the widest pipe. */
  core: number;
  hasHead: boolean;
  text: string;
  /** A shorter label, which is used where `text` does not fit. */
  brief: string;
  /** The strand's CSS classes, each preceded by a space. */
  classes: string;
  /** The strand's class when it is drawn as a hairline. */
  hair: (typeof HAIRS)[number];
  /** Whether this step sends flow along the strand. */
  isCurrent: boolean;
  /** The direction in which the flow view marks the arc as admissible: 1 along it, −1 against it, and 0 for no mark. */
  admissible: number;
  /** Whether the arc counts towards the capacity of the cut on show. */
  isInCut: boolean;
  /** The arc's bounds as functions of λ. */
  rule?: string;
}

/**
 * Returns the ends of every strand that a view can have, drawn or not, so that no curve jumps when a strand appears.
 */
export function strandEnds({ arcs }: Shape, style: NetworkStyle): [number, number][] {
  return style === "flow"
    ? arcs
    : arcs.flatMap(([from, to]): [number, number][] => [
        [from, to],
        [to, from],
      ]);
}

/** Returns the index of the strand that shows an arc being traversed forwards or backwards. */
export function strandOf(arc: number, forward: boolean, style: NetworkStyle): number {
  return style === "flow" ? arc : 2 * arc + Number(!forward);
}

function pipeHair(arc: ArcPicture, isMarked: boolean, isInCut: boolean, isEmpty: boolean): Strand["hair"] {
  if (isMarked) return "current";
  if (isInCut) return "cut";
  if (arc.tree) return "admissible";
  if (isEmpty) return "empty";
  return arc.tight ? "tight" : "used";
}

function residualHair(isCurrent: boolean, isAdmissible: boolean): Strand["hair"] {
  if (isCurrent) return "current";
  return isAdmissible ? "admissible" : "residual";
}

/** Returns the strands of a picture in the order of `strandEnds`, with undefined for those that are not drawn. */
export function strands(shape: Shape, picture: Picture, style: NetworkStyle, slashes = false): (Strand | undefined)[] {
  const current = new Set(picture.route.map(({ arc, forward }) => strandOf(arc, forward, style)));
  const share = (size: number | undefined): number =>
    size === undefined ? 1.1 : Math.min(1.1, Math.abs(size) / (shape.widest || 1));
  const flag = (name: string, isSet: boolean | undefined): string => (isSet ? ` ${name}` : "");

  const pipe = (arc: ArcPicture, index: number): Strand | undefined => {
    if (arc.presence === "absent") return undefined;
    const isMarked = current.has(index) || arc.presence === "fresh";
    const isEmpty = arc.flow === 0 && !arc.solid;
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
      hair: pipeHair(arc, isMarked, isInCut, isEmpty),
      isCurrent: current.has(index),
      admissible: picture.region
        ? 0
        : Number(arc.along?.admissible ?? false) - Number(arc.against?.admissible ?? false),
      isInCut,
    };
  };

  const residualArc = (arc: ArcPicture, index: number, forward: boolean): Strand | undefined => {
    const residual = forward ? arc.along : arc.against;
    const isCurrent = current.has(strandOf(index, forward, style));
    const [from, to] = shape.arcs[index] ?? [];
    // A residual arc that this step saturates is still drawn, to show where the flow went.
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
      hair: residualHair(isCurrent, residual?.admissible ?? false),
      isCurrent,
      admissible: 0,
      isInCut: false,
    };
  };

  return style === "flow"
    ? picture.arcs.map(pipe)
    : picture.arcs.flatMap((arc, index) => [residualArc(arc, index, true), residualArc(arc, index, false)]);
}
