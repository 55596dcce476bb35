import { randomInt, randomLcg } from "d3-random";

/** A whole number from `low` to `high`. */
export type Dice = (low: number, high: number) => number;

/** The same seed gives the same numbers everywhere. */
export function dice(seed: number): Dice {
  // Neighbouring seeds would otherwise start with nearly the same number.
  const between = randomInt.source(randomLcg(Math.imul(seed, 0x9e3779b1) >>> 1 || 1));
  return (low, high) => between(low, high + 1)();
}
