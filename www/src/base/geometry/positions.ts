import type { Shape } from "#wasm";
import { distance, type Point } from "./point";

/** Returns the positions of those nodes that have one. If two of the positions coincide, it returns none at all. */
export function givenPositions({ nodes }: Shape): Point[] {
  const given = nodes.flatMap(({ position }) => (position ? [{ x: position[0], y: position[1] }] : []));
  return given.every((a, index) => given.slice(0, index).every((b) => distance(a, b) > 0)) ? given : [];
}
