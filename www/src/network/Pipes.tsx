/** Arcs as pipes: the width is the capacity and the filling is the flow. */

import type { JSX } from "preact";
import { pure } from "../ui/pure";
import { along, lengthOf, pathOf, type Curve } from "./curves";
import { normal, shifted, type Point } from "../geometry/point";
import { pipeWidth, type Caption, type Gauge } from "./scene";
import type { Strand } from "./strands";

/** With a notch in its base it is a dart, whose direction is plain even when it is small. */
function triangle(base: Point, direction: Point, length: number, halfWidth: number, notch = 0): string {
  const side = normal(direction);
  return `${pathOf([shifted(base, side, halfWidth), shifted(base, direction, length), shifted(base, side, -halfWidth), shifted(base, direction, notch * length)])}Z`;
}

export const Pipe = pure(({ strand, curve, sizes }: { strand: Strand; curve: Curve; sizes: Gauge }) => {
  const course = strand.reversed ? curve.toReversed() : curve;
  const length = lengthOf(course);
  const [outer, inner] = [pipeWidth(strand.outer, sizes), pipeWidth(strand.inner, sizes)];
  const width = Math.max(outer, inner, 2);
  const head = strand.hasHead ? Math.min(length / 2, width * 0.6 + sizes.radius * 0.45) : 0;
  const neck = along(course, length - head);
  const shaft = pathOf(along(course, length - head + 0.6).before);
  const admissible =
    strand.admissible !== 0 && sizes.radius >= 14 && along(curve, length * (strand.admissible > 0 ? 0.1 : 0.78));
  const cut = strand.crosses && along(curve, Math.min(length * 0.2, sizes.radius * 1.1));
  return (
    <g class={`strand${strand.classes}`} data-strand={strand.arc}>
      <path class="reach" d={shaft} />
      {inner < width && <path class="wall" d={shaft} stroke-width={width} />}
      <path class="filling" d={shaft} style={{ strokeWidth: inner }} />
      {strand.core > 0 && <path class="core" d={shaft} stroke-width={pipeWidth(strand.core, sizes) * 0.7} />}
      {head > 0 && <path class="head" d={triangle(neck.point, neck.direction, head, width / 2 + sizes.radius * 0.2)} />}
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
      {cut && (
        <path
          class="severed"
          d={pathOf([1, -1].map((side) => shifted(cut.point, normal(cut.direction), side * (width / 2 + 3))))}
        />
      )}
    </g>
  );
});

export function PipeLabel({ strand, caption }: { strand: Strand; caption: Caption }): JSX.Element {
  const { x, y, angle, font, text } = caption;
  return (
    <text class={`arc-label${strand.classes}`} font-size={font} transform={`translate(${x} ${y}) rotate(${angle})`}>
      {text}
    </text>
  );
}
