/** Solves the gallery's examples one after another, in a worker that lives only while some of them are waiting. */

import { outputOf, Solver } from "../../base/worker/client";
import type { Example } from "../../session/examples";
import { openRun } from "../../session/openRun";
import type { ViewProps } from "../../session/run";

/** A photo is reduced to this many pixels, which is about as many as its card has. */
const PIXELS = 20_000;

const known = new Map<Example, Promise<ViewProps | undefined>>();
let queue: Promise<unknown> = Promise.resolve();
let solver: Solver | undefined;

async function solve(example: Example): Promise<ViewProps> {
  if (!solver || solver.hasEnded) solver = new Solver();
  const { seed } = example.opensWith;
  const choice = { ...example.opensWith, pixels: seed ? PIXELS : undefined };
  const run = outputOf(await openRun(solver, { source: example, choice }));
  const frame = outputOf(await solver.frame({ step: 0, shows: "answer", pinned: false, cutLine: false }));
  return { run, frame };
}

/** Returns an example's answer. If that cannot be had, its card has no picture, and opening the example says why. */
export function answerOf(example: Example): Promise<ViewProps | undefined> {
  const earlier = known.get(example);
  if (earlier) return earlier;
  const answer = queue
    .then(() => solve(example))
    .catch(() => {
      known.delete(example);
      return undefined;
    });
  known.set(example, answer);
  queue = answer;
  void answer.then(() => {
    if (queue === answer) solver?.stop();
  });
  return answer;
}
