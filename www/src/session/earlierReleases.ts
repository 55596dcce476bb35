/** The page's code that exists only so that what an earlier release offered keeps working. */

import type { Choice } from "#wasm";
import type { Shown } from "./screen";

/**
 * The usual algorithm for a plain flow was once FIFO push-relabel. An address that names a step and no algorithm was
 * written for that run, so it still opens that run. This returns the choice to make for it, if one is needed.
 */
export function earlierDefault(addressed: Choice, { run, moment }: Shown): Partial<Choice> | undefined {
  const meansFifo = !addressed.algorithm && !moment.shows && run.overview.algorithm === "augmenting-path";
  return meansFifo ? { algorithm: "fifo" } : undefined;
}

/**
 * In a drawing of format 1, a capacity such as 3/5 was always a fraction. It can now be a flow on a capacity, so this
 * returns a version of such a drawing that states what its slashes mean.
 */
export function withFractions<Version extends { draft: { arcs: { upper?: string }[] } }>(version: Version): Version {
  const hasSlash = version.draft.arcs.some(({ upper }) => upper?.includes("/"));
  return hasSlash ? { ...version, draft: { ...version.draft, slash: "fraction" } } : version;
}
