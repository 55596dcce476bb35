import type { Shape } from "#wasm";
import { distance, type Point } from "./point";

/** The positions that a network brings with it: none, if two of them coincide. */
export function givenPositions({ nodes }: Shape): Point[] {
  const given = nodes.flatMap(({ position }) => (position ? [{ x: position[0], y: position[1] }] : []));
  return given.every((a, index) => given.slice(0, index).every((b) => distance(a, b) > 0)) ? given : [];
}
