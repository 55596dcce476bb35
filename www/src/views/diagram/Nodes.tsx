/** Draws nodes, their distance labels and excesses, and the shading of a cut. */

import type { NodePicture, ShapeNode } from "#wasm";
import type { JSX } from "preact";
import { pure } from "../../base/widgets/pure";
import type { Caption } from "./captions";
import { pathOf, type Body, type Curve } from "./curves";
import { nameFont, nameOf, type Sizes } from "./scene";
import "./nodes.css";

function Capsule({ body, grow, className }: { body: Body; grow: number; className?: string }): JSX.Element {
  const radius = body.radius + grow;
  const halfWidth = body.radius + grow + body.stretch;
  return <rect class={className} x={-halfWidth} y={-radius} width={2 * halfWidth} height={2 * radius} rx={radius} />;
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
  sizes: Sizes;
  /**
   * The number of the step, if it relabels this node. Each new value restarts the animation in which the node rises.
   */
  rise: number | undefined;
}

/**
 * Returns the appearance of a node. It omits the values of the label and the excess, so that a change in those alone
 * does not redraw the node.
 */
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

/** Writes a node's distance label. */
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

/** Draws a cut as a dashed line, and shades its source side. */
export function CutRegion({ outlines }: { outlines: Curve[] }): JSX.Element {
  const path = outlines.map((outline) => `${pathOf(outline)}Z`).join("");
  return (
    <g class="cut">
      <path class="source-side" d={path} />
      <path class="cut-line" d={path} />
    </g>
  );
}

/** Writes a node's name beside the node, for nodes that are too small to hold it. */
export function Name({ caption: { x, y, font, text } }: { caption: Caption }): JSX.Element {
  return (
    <text class="name" x={x} y={y} font-size={font}>
      {text}
    </text>
  );
}

/** Draws one shaded shape over a set of nodes and the arcs among them. */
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
