/** Draws arcs as pipes. A pipe's width shows the capacity, and its filling shows the flow. */

import type { JSX } from "preact";
import { clamp, normal, shifted, type Point } from "../../base/geometry/point";
import { pure } from "../../base/widgets/pure";
import type { Caption } from "./captions";
import { along, lengthOf, pathOf, type Curve } from "./curves";
import { leastWidth, pipeWidth, type Sizes } from "./scene";
import type { Strand } from "./strands";
import "./pipes.css";

/**
 * Returns the SVG path of a triangle that points in `direction`. `notch` indents its base by that share of its length.
 */
function triangle(base: Point, direction: Point, length: number, halfWidth: number, notch = 0): string {
  const side = normal(direction);
  return `${pathOf([shifted(base, side, halfWidth), shifted(base, direction, length), shifted(base, side, -halfWidth), shifted(base, direction, notch * length)])}Z`;
}

interface PipeProps {
  strand: Strand;
  curve: Curve;
  sizes: Sizes;
  /** Whether the flow in the pipe is animated. */
  isRunning?: boolean;
}

export const Pipe = pure(({ strand, curve, sizes, isRunning }: PipeProps) => {
  const course = strand.reversed ? curve.toReversed() : curve;
  const length = lengthOf(course);
  const least = leastWidth(strand.isInCut, sizes);
  const outer = Math.max(least, pipeWidth(strand.outer, sizes));
  const inner = strand.inner > 0 ? Math.max(least, pipeWidth(strand.inner, sizes)) : 0;
  const width = Math.max(outer, inner, 2);
  const headLength = strand.hasHead ? Math.min(length / 2, width * 0.6 + sizes.radius * 0.45) : 0;
  const headBase = along(course, length - headLength);
  const shaft = pathOf(along(course, length - headLength + 0.6).before);
  const admissible =
    strand.admissible !== 0 && sizes.radius >= 14 && along(curve, length * (strand.admissible > 0 ? 0.1 : 0.78));

  return (
    <g class={`strand${strand.classes}`} data-strand={strand.arc}>
      <path class="reach" d={shaft} />
      {strand.classes.includes(" branch") && (
        <path class="tree-shade" d={pathOf(course)} stroke-width={width + sizes.radius * 0.9} />
      )}
      {inner < width && <path class="wall" d={shaft} stroke-width={width} />}
      <path class="filling" d={shaft} style={{ strokeWidth: inner }} />
      {strand.core > 0 && <path class="core" d={shaft} stroke-width={pipeWidth(strand.core, sizes) * 0.7} />}
      {isRunning && inner > 0 && (
        <path key={strand.inner} class="water" d={shaft} stroke-width={clamp(inner * 0.4, 1.6, 5)} />
      )}
      {headLength > 0 && (
        <path
          class="head"
          d={triangle(headBase.point, headBase.direction, headLength, width / 2 + sizes.radius * 0.2)}
        />
      )}
      {admissible && (
        <path
          class="downhill"
          d={triangle(
            admissible.point,
            admissible.direction,
            strand.admissible * sizes.radius * 0.7,
            sizes.radius * 0.3,
          )}
        />
      )}
    </g>
  );
});

export function PipeLabel({ strand, caption }: { strand: Strand; caption: Caption }): JSX.Element {
  const { x, y, angle, font, text, width, isOnArc } = caption;
  const transform = `translate(${x} ${y}) rotate(${angle})`;
  const height = font * 1.2;
  return (
    <>
      {isOnArc && (
        <rect
          class={`plate${strand.classes}`}
          transform={transform}
          x={-width / 2 - 3}
          y={-height / 2}
          width={width + 6}
          height={height}
          rx={height / 2}
        />
      )}
      <text class={`arc-label${strand.classes}${isOnArc ? " plated" : ""}`} font-size={font} transform={transform}>
        {text}
      </text>
    </>
  );
}

/** Writes an arc's bounds as functions of λ. */
export function Rule({ caption: { x, y, angle, font, text } }: { caption: Caption }): JSX.Element {
  return (
    <text class="rule" font-size={font} transform={`translate(${x} ${y}) rotate(${angle})`}>
      {text}
    </text>
  );
}
