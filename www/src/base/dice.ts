import { randomInt, randomLcg } from "d3-random";

/** A function that returns a random whole number from `low` to `high`, both included. */
export type Dice = (low: number, high: number) => number;

/** Makes a generator of random numbers. The same seed gives the same numbers everywhere. */
export function dice(seed: number): Dice {
  // The seed is scrambled, because neighbouring seeds would otherwise start with nearly the same number.
  const between = randomInt.source(randomLcg(Math.imul(seed, 0x9e3779b1) >>> 1 || 1));
  return (low, high) => between(low, high + 1)();
}
