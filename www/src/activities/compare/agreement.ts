/** Says whether two finished runs of one question have come to the same answer. */

import type { Frame, Overview } from "#wasm";

/** What one run has found. */
export interface Finding {
  title: string;
  overview: Pick<Overview, "value" | "corners" | "view">;
  /** The λ of the run's last frame, with the value that it found there. */
  lambda: Pick<NonNullable<Frame["lambda"]>, "shown" | "value"> | undefined;
}

export interface Agreement {
  agrees: boolean;
  reason: string;
}

function ofTrees(first: Finding, second: Finding): Agreement {
  const errors = ({ overview: { view } }: Finding): number => (view.kind === "cut-tree" ? view.wrong : 0);
  if (errors(first) === errors(second))
    return { agrees: true, reason: "Both trees give the same value for every pair." };
  const [worse, better] = errors(first) > errors(second) ? [first, second] : [second, first];
  const pairs = errors(worse) === 1 ? "1 pair" : `${errors(worse)} pairs`;
  return { agrees: false, reason: `${worse.title} gives more than ${better.title} for ${pairs}.` };
}

/** Compares the two values, and for a problem with λ the two curves as well. Both findings must be at the same λ. */
export function agreementOf(first: Finding, second: Finding): Agreement {
  if (first.overview.view.kind === "cut-tree") return ofTrees(first, second);
  const valueOf = ({ lambda, overview }: Finding): string => {
    const value = lambda ? lambda.value : overview.value;
    return value === undefined ? "no optimal flow" : `the value ${value}`;
  };
  const place = first.lambda ? `At λ = ${first.lambda.shown}, ` : "";
  if (valueOf(first) !== valueOf(second)) {
    const reason = `${place}${first.title} finds ${valueOf(first)}, but ${second.title} finds ${valueOf(second)}.`;
    return { agrees: false, reason };
  }
  const found = `${place}${place ? "both" : "Both"} find ${valueOf(first)}`;
  if (first.overview.corners.length + second.overview.corners.length === 0)
    return { agrees: true, reason: `${found}.` };
  if (first.overview.corners.join() !== second.overview.corners.join())
    return { agrees: false, reason: `${found}, but their curves differ at other λ.` };
  return { agrees: true, reason: `${found}, and their curves have the same corners.` };
}
