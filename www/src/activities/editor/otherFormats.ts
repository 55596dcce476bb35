/** Reads the text pane with the readers that the Open button uses for a file. */

import { Solver } from "../../base/worker/client";
import { textFile } from "../../base/worker/files";
import type { Refusal } from "../../base/worker/refusal";
import { fromJson, type Draft } from "./draft";
import type { SlashChoice } from "./labels";
import { arranged, placed } from "./place";

/** The readers have a worker of their own, because the run's worker is ended whenever one solve overtakes another. */
let solver: Solver | undefined;

/**
 * Reads a text in any format. Nodes that are also in `before` keep their places, unless the text gives places itself.
 */
export async function readOtherFormat(
  text: string,
  before: Draft,
  slash: SlashChoice | undefined,
): Promise<{ draft: Draft; warnings: string[] } | Refusal> {
  solver ??= new Solver();
  const outcome = await solver.call("readNetwork", {
    files: [textFile("typed", text)],
    columns: slash && `slash=${slash}`,
  });
  if (outcome.kind !== "done") {
    if (outcome.kind === "stopped" || outcome.crashed) solver = undefined;
    return outcome.kind === "failed" ? outcome.refusal : { message: "the text could not be read" };
  }
  const network = outcome.output;
  const draft = fromJson(network.text);
  draft.slash = slash ?? draft.slash;
  const nodes = draft.nodes.map((node) => ({ ...node, place: before.nodes.find(({ id }) => id === node.id)?.place }));
  const hasPlaces = draft.nodes.some(({ place }) => place);
  return {
    draft: hasPlaces || before.nodes.length === 0 ? arranged(draft) : placed({ ...draft, nodes }),
    warnings: network.lost,
  };
}
