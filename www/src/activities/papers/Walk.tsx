import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { GuideBand } from "../lessons/GuideBand";
import { useWalk } from "./live";
import { focusBand, showPaper } from "./navigation";
import type { Paper } from "./paper";
import { Pending } from "./Pending";

/** Shows the band of a paper's guided walk, once the steps of its stops have been found. */
export function Walk({ paper }: { paper: Paper }): JSX.Element {
  const { value: stops, failure } = useWalk(paper);
  useEffect(focusBand, [stops]);
  if (!stops)
    return (
      <section class="card guide" aria-label={paper.title}>
        <Pending failure={failure} />
      </section>
    );
  return (
    <GuideBand title={paper.title} name={`paper=${paper.name}/walk`} stops={stops}>
      <button class="primary" onClick={() => showPaper(paper.name)}>
        Back to the paper
      </button>
    </GuideBand>
  );
}
