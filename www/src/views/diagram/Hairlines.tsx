/** Draws many arcs as thin lines in a few SVG paths, for views that have too many arcs in sight for pipes. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { between, ORIGIN } from "../../base/geometry/point";
import { lengthOf, pathOf, type Curve } from "./curves";
import { HAIRS, type Strand } from "./strands";
import "./hairlines.css";

/**
 * The picture is divided into square patches with sides of this many pixels. Each patch has its own paths, so that a
 * step repaints only the patches that it changes.
 */
const PATCH_SIZE = 128;

/** Returns a number that identifies the patch which holds the point halfway between a curve's ends. */
function patchOf(curve: Curve): number {
  const { x, y } = between(curve[0] ?? ORIGIN, curve.at(-1) ?? ORIGIN, 0.5);
  return Math.floor(x / PATCH_SIZE) * 4096 + Math.floor(y / PATCH_SIZE);
}

/** A bent arc is simplified to straight segments of about this many pixels. */
const SEGMENT_LENGTH = 14;

function simplified(curve: Curve): Curve {
  const last = curve.length - 1;
  const pieces = Math.min(last, Math.max(2, Math.round(lengthOf(curve) / SEGMENT_LENGTH)));
  return Array.from({ length: pieces + 1 }, (_, piece) => curve[Math.round((last * piece) / pieces)] ?? ORIGIN);
}

export function Hairlines({ strands, curves }: { strands: (Strand | undefined)[]; curves: Curve[] }): JSX.Element {
  const lines = useMemo(
    () => curves.map((curve) => ({ patch: patchOf(curve), path: pathOf(simplified(curve)) })),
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
