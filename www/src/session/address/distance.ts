/** Tells whether the screen still shows what an address describes. */

import { EXAMPLES, FIRST_EXAMPLE } from "../examples";
import { settledChoice, type Run } from "../run";
import type { Shown } from "../screen";
import { Address } from "./Address";
import { choiceKeys } from "./addressOf";
import { written } from "./keys";

/** The screen shows the addressed moment, another moment of the same run, or another run. */
export type Distance = "there" | "other-moment" | "other-run";

function isSameRun(address: Address, run: Run): boolean {
  const example = EXAMPLES.find((known) => known.example === address.get("example")) ?? FIRST_EXAMPLE;
  const wanted = address.choice(example.opensWith);
  const shown = settledChoice(run);
  const keys = choiceKeys({ ...wanted, algorithm: wanted.algorithm ?? shown.algorithm });
  return run.source === example && written(keys) === written(choiceKeys(shown));
}

function isSameMoment(address: Address, { run, frame }: Shown): boolean {
  const { step, shows, lambda } = address.moment();
  if (lambda !== undefined && lambda !== frame.lambda?.exact) return false;
  if (shows ?? frame.shows) return shows === frame.shows;
  return Math.min(step, run.overview.lastStep) === frame.step;
}

/** Compares what is shown with the address of an example, which is given without its "#". */
export function distanceFrom(hash: string, shown: Shown): Distance {
  const address = new Address(`#${hash}`);
  if (!isSameRun(address, shown.run)) return "other-run";
  return isSameMoment(address, shown) ? "there" : "other-moment";
}
