import type { Picture } from "#wasm";
import { useMemo } from "preact/hooks";
import type { Size } from "../../base/geometry/fit";
import type { Body, Curve } from "./curves";
import { cutOutlines, sidesOf } from "./cutLine";
import { useGlide } from "./useGlide";

const MOVE_MS = 320;
/** With more nodes than this the line jumps, because tracing it for every frame of an animation would take too long. */
const MOST_GLIDING_NODES = 60;

/**
 * Returns the outlines of a picture's cut twice: where they will come to rest, and where they now are on their way from
 * the previous cut.
 */
export function useCutLine(
  picture: Picture,
  placed: { bodies: Body[]; curves: Curve[] },
  ends: [number, number][],
  size: Size,
): [resting: Curve[], moving: Curve[]] {
  const sides = picture.region === "cut" && size.width > 0 ? sidesOf(picture) : [];
  const cue = sides.join();
  const trace = (signs: number[]): Curve[] =>
    signs.length > 0 ? cutOutlines(signs, placed.bodies, ends, placed.curves, size) : [];
  const resting = useMemo(() => trace(sides), [cue, placed]);
  const targets = useMemo(() => sides.map((x) => ({ x, y: 0 })), [cue]);
  const glided = useGlide(targets, cue, sides.length > MOST_GLIDING_NODES ? 0 : MOVE_MS);
  return [resting, glided === targets ? resting : trace(glided.map(({ x }) => x))];
}
