/** Many thin arcs as a few paths, for when the view is zoomed far out. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { between, ORIGIN } from "../../base/geometry/point";
import { lengthOf, pathOf, type Curve } from "./curves";
import { HAIRS, type Strand } from "./strands";
import "./hairlines.css";

/** Each square of this many pixels has paths of its own, so that a step repaints only where it changes something. */
const PATCH = 128;

function patchOf(curve: Curve): number {
  const { x, y } = between(curve[0] ?? ORIGIN, curve.at(-1) ?? ORIGIN, 0.5);
  return Math.floor(x / PATCH) * 4096 + Math.floor(y / PATCH);
}

/** A bend needs no more than a point every so many pixels. */
const PIECE = 14;

function coarse(curve: Curve): Curve {
  const last = curve.length - 1;
  const pieces = Math.min(last, Math.max(2, Math.round(lengthOf(curve) / PIECE)));
  return Array.from({ length: pieces + 1 }, (_, piece) => curve[Math.round((last * piece) / pieces)] ?? ORIGIN);
}

export function Hairlines({ strands, curves }: { strands: (Strand | undefined)[]; curves: Curve[] }): JSX.Element {
  const lines = useMemo(
    () => curves.map((curve) => ({ patch: patchOf(curve), path: pathOf(coarse(curve)) })),
    [curves],
  );
  const layers = new Map(HAIRS.map((hair) => [hair, new Map<number, string>()]));
  lines.forEach(({ patch, path }, index) => {
    const hair = strands[index]?.hair;
    const layer = hair && layers.get(hair);
    layer?.set(patch, (layer.get(patch) ?? "") + path);
  });
  return (
    <g class="hairlines">
      {Array.from(layers, ([hair, layer]) => (
        <g key={hair} class={hair}>
          {Array.from(layer)
            .sort(([a], [b]) => a - b)
            .map(([patch, path]) => (
              <path key={patch} d={path} />
            ))}
        </g>
      ))}
    </g>
  );
}
