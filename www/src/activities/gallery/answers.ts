/** Solves the gallery's examples one after another, in a worker that lives only while some are waiting. */

import type { Picture, Shape } from "../../../pkg/kappaflow";
import type { Example } from "../../session/examples";
import type { Point } from "../../base/geometry/point";
import { outputOf, Solver } from "../../base/worker/client";

export interface Answered {
  shape: Shape;
  layout: Point[];
  picture: Picture;
}

const known = new Map<Example, Promise<Answered | undefined>>();
let last: Promise<unknown> = Promise.resolve();
let solver: Solver | undefined;

async function solve({ files, opensWith }: Example): Promise<Answered | undefined> {
  solver ??= new Solver(() => undefined);
  const { overview, layouts } = outputOf(await solver.call("solve", { files, choice: opensWith }));
  const { panes } = outputOf(await solver.frame({ step: 0, shows: "answer", pinned: false, cutLine: false }));
  const picture = panes[0]?.picture;
  const [shape, layout] = [overview.shapes[picture?.shape ?? 0], layouts[picture?.shape ?? 0]];
  return picture && shape && layout && { shape, layout, picture };
}

/** A card does without its picture if that cannot be had; opening the example then says why. */
export function answered(example: Example): Promise<Answered | undefined> {
  const earlier = known.get(example);
  if (earlier) return earlier;
  const mine = last.then(() => solve(example)).catch(() => void known.delete(example));
  known.set(example, mine);
  last = mine;
  void mine.then(() => {
    if (last !== mine) return;
    solver?.stop();
    solver = undefined;
  });
  return mine;
}
