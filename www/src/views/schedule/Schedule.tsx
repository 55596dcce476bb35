/** Shows the Gantt chart beside the steps, so that the user can watch the machines' rows merge. */

import type { AnswerAt, GivenJobs } from "#wasm";
import type { JSX } from "preact";
import type { Run } from "../../session/run";
import { Gantt, rowsOf } from "./Gantt";
import { JobsForm } from "./JobsForm";

export function Schedule({
  run,
  given,
  gantt,
}: {
  run: Run;
  given: GivenJobs;
  gantt: Extract<AnswerAt, { kind: "schedule" }>;
}): JSX.Element {
  return (
    <>
      <h2>{given.jobs[0]?.places ? "Vehicles" : "Machines"}</h2>
      <p class="caption">{gantt.caption}</p>
      <Gantt given={given} rows={rowsOf(gantt.machines)} />
      <JobsForm run={run} given={given} />
    </>
  );
}
