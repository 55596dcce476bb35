/** Solves the gallery's examples one after another, in a worker that lives only while some of them are waiting. */

import { outputOf, Solver } from "../../base/worker/client";
import type { Example } from "../../session/examples";
import { openRun } from "../../session/openRun";
import type { ViewProps } from "../../session/run";

/** A photo is reduced to this many pixels, which is about as many as its card has. */
const PIXELS = 20_000;

class Queue {
  private last: Promise<unknown> = Promise.resolve();
  private solver: Solver | undefined;

  add(example: Example): Promise<ViewProps> {
    const answer = this.last.then(() => this.solve(example));
    const ended = answer.catch(() => undefined);
    this.last = ended;
    void ended.then(() => {
      if (this.last === ended) this.solver?.stop();
    });
    return answer;
  }

  private async solve(example: Example): Promise<ViewProps> {
    if (!this.solver || this.solver.hasEnded) this.solver = new Solver();
    const choice = { ...example.opensWith, pixels: example.opensWith.seed ? PIXELS : undefined };
    const run = outputOf(await openRun(this.solver, { source: example, choice }));
    const frame = outputOf(await this.solver.frame({ step: 0, shows: "answer", pinned: false, cutLine: false }));
    return { run, frame };
  }
}

/** The examples that have to be downloaded are also slow to solve, so the small ones do not wait behind them. */
const queues = { small: new Queue(), large: new Queue() };
const known = new Map<Example, Promise<ViewProps | undefined>>();

/** Returns an example's answer. If that cannot be had, its card has no picture, and opening the example says why. */
export function answerOf(example: Example): Promise<ViewProps | undefined> {
  const earlier = known.get(example);
  if (earlier) return earlier;
  const queue = example.url ? queues.large : queues.small;
  const answer = queue.add(example).catch(() => {
    known.delete(example);
    return undefined;
  });
  known.set(example, answer);
  return answer;
}
