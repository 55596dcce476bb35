/** Reads the text pane as Open would read a file. */

import { Solver } from "../../base/worker/client";
import { textFile } from "../../base/worker/files";
import type { Refusal } from "../../base/worker/refusal";
import { fromJson, type Draft } from "./draft";
import { arranged, placed } from "./place";

/** The run's own worker is ended whenever a solve overtakes another. */
let solver: Solver | undefined;

/** Nodes that `before` knows keep their places, unless the text gives places. */
export async function readOtherFormat(
  text: string,
  before: Draft,
): Promise<{ draft: Draft; warnings: string[] } | Refusal> {
  solver ??= new Solver();
  const outcome = await solver.call("readNetwork", [textFile("typed", text)]);
  if (outcome.kind !== "done") {
    if (outcome.kind === "stopped" || outcome.crashed) solver = undefined;
    return outcome.kind === "failed" ? outcome.refusal : { message: "the text could not be read" };
  }
  const network = outcome.output;
  const draft = fromJson(network.text);
  const nodes = draft.nodes.map((node) => ({ ...node, place: before.nodes.find(({ id }) => id === node.id)?.place }));
  const hasPlaces = draft.nodes.some(({ place }) => place);
  return {
    draft: hasPlaces || before.nodes.length === 0 ? arranged(draft) : placed({ ...draft, nodes }),
    warnings: network.lost,
  };
}
