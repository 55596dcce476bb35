/** Opens the editor on the network on show. This file is loaded before the editor itself. */

import type { Run } from "../../session/run";
import { exported } from "../../session/saving";
import { begin, run, type Offer } from "../../session/screen";

/** Exports the network of the run on show, with the user's choices, for the editor to start from. */
async function offerOf({ source, menu, overview, choice }: Run): Promise<Offer | undefined> {
  const json = (await exported("network-json"))?.text;
  if (json === undefined) return undefined;
  // The third shape, if there is one, is the network as it was given.
  const nodes = (overview.shapes[2]?.nodes.length ? overview.shapes[2] : overview.shapes[0])?.nodes ?? [];
  const chosen = (end: "source" | "sink"): string[] | undefined =>
    choice[end] === undefined ? undefined : nodes.filter(({ role }) => role === end).map(({ name }) => name);
  return {
    title: source.title,
    json,
    problem: menu.problem,
    algorithm: overview.algorithm,
    horizon: choice.horizon,
    source: chosen("source"),
    sink: chosen("sink"),
  };
}

export async function editRunOnShow(): Promise<void> {
  const shown = run.value;
  const { adoptDrawingOf } = await import("./state");
  if (!shown || adoptDrawingOf(shown) || shown.source.isDrawing) begin({ kind: "editing" });
  else if (shown.overview.isEditable) begin({ kind: "editing", offer: await offerOf(shown) });
  else {
    const cause = shown.view.isApplication ? "is no network to draw" : "is too large or too special for the editor";
    const notice = `${shown.source.title} ${cause}, so this is your own drawing.`;
    begin({ kind: "editing", notice, skipsCopies: true });
  }
}
