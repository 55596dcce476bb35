/** Nodes, with their labels, their excess and the shading of a cut. */

import type { NodePicture, ShapeNode } from "#wasm";
import type { JSX } from "preact";
import { pure } from "../../base/widgets/pure";
import type { Caption } from "./captions";
import { pathOf, type Body, type Curve } from "./curves";
import { nameFont, nameOf, type Gauge } from "./scene";
import "./nodes.css";

function Capsule({ body, grow, className }: { body: Body; grow: number; className?: string }): JSX.Element {
  const [radius, half] = [body.radius + grow, body.radius + grow + body.stretch];
  return <rect class={className} x={-half} y={-radius} width={2 * half} height={2 * radius} rx={radius} />;
}

interface Look {
  classes: string;
  hasRing?: boolean;
  isInTree?: boolean;
}

interface NodeProps {
  index: number;
  shape: ShapeNode;
  look: Look;
  body: Body;
  sizes: Gauge;
  /** Changes whenever the node is relabelled, which starts its rise afresh. */
  rise: number | undefined;
}

/** What shows on the node itself. A new label or excess alone does not draw it again. */
export function lookOf({ presence, focus, inCut, blocked, badge, holder, tree, orphan }: NodePicture): Look {
  const marks = `${focus ? " focus" : ""}${inCut ? " in-cut" : ""}${blocked ? " blocked" : ""}${badge === undefined ? "" : " loaded"}`;
  const membership = tree ? ` of-${tree}${orphan ? " orphan" : ""}` : "";
  return { classes: presence + marks + membership, hasRing: holder, isInTree: tree !== undefined };
}

export const Node = pure(({ index, shape, look, body, sizes, rise }: NodeProps) => {
  return (
    <g class={`node ${shape.role} ${look.classes}`} data-node={index} transform={`translate(${body.x} ${body.y})`}>
      <g key={rise} class={rise === undefined ? undefined : "rising"}>
        {look.isInTree && <Capsule body={body} grow={body.radius * 0.4} className="tree-shade" />}
        <Capsule body={body} grow={0} className="disc" />
        {look.hasRing && sizes.showsNames && (
          <Capsule body={body} grow={-Math.min(4, body.radius / 6)} className="ring" />
        )}
        {sizes.showsNames && <text font-size={nameFont(sizes)}>{nameOf(shape.name)}</text>}
      </g>
    </g>
  );
});

export function Height({ caption, isNew }: { caption: Caption; isNew: boolean }): JSX.Element {
  return (
    <text class={isNew ? "height new" : "height"} x={caption.x} y={caption.y} font-size={caption.font}>
      {caption.text}
    </text>
  );
}

export function Excess({ caption: { x, y, width, font, text } }: { caption: Caption }): JSX.Element {
  const height = font * 1.15 + 5;
  return (
    <g class="excess" transform={`translate(${x} ${y})`}>
      <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={height / 2} />
      <text font-size={font}>{text}</text>
    </g>
  );
}

/** A cut's dashed line, with its source side shaded. */
export function CutRegion({ outlines }: { outlines: Curve[] }): JSX.Element {
  const path = outlines.map((outline) => `${pathOf(outline)}Z`).join("");
  return (
    <g class="cut">
      <path class="source-side" d={path} />
      <path class="cut-line" d={path} />
    </g>
  );
}

export function Name({ caption: { x, y, font, text } }: { caption: Caption }): JSX.Element {
  return (
    <text class="name" x={x} y={y} font-size={font}>
      {text}
    </text>
  );
}

/** One shaded shape over a set of nodes and the arcs among them. */
export function Obstacle({ bodies, curves }: { bodies: Body[]; curves: Curve[] }): JSX.Element {
  const radius = bodies[0]?.radius ?? 0;
  return (
    <g class="region obstacle">
      <path d={curves.map(pathOf).join("")} stroke-width={radius * 1.9} />
      {bodies.map((body, index) => (
        <g key={index} transform={`translate(${body.x} ${body.y})`}>
          <Capsule body={body} grow={radius * 0.6} />
        </g>
      ))}
    </g>
  );
}
