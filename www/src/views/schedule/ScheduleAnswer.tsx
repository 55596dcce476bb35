/**
 * Shows the answer for a schedule: the Gantt chart, its proof, and a plot of the fleet's size against the time to turn.
 */

import type { Chart, GivenJobs } from "#wasm";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { matches } from "../../base/text/search";
import { Cells } from "../../base/widgets/Cells";
import { IconButton } from "../../base/widgets/Icon";
import { SearchField } from "../../base/widgets/SearchField";
import type { AnswerProps, Run, ViewProps } from "../../session/run";
import { download, stemOf } from "../../session/saving";
import { mode } from "../../session/screen";
import { consult } from "../../session/solving";
import { ChartCanvas } from "../panels/chart/ChartCanvas";
import { ChartPanel } from "../panels/chart/ChartPanel";
import { Conclusion } from "../panels/Conclusion";
import { LargeAnswer } from "../panels/LargeAnswer";
import { Warnings } from "../panels/Warnings";
import { describe, Gantt, rowsOf } from "./Gantt";
import { JobsForm } from "./JobsForm";
import { destinations } from "./ticks";

const MOST_ZOOM = 64;
const MOST_LISTED = 300;

function Fleet({ run }: { run: Run }): JSX.Element | null {
  const [chart, setChart] = useState<Chart>();
  useEffect(() => {
    void consult("fleet", undefined).then((outcome) => setChart(outcome.kind === "done" ? outcome.output : undefined));
  }, [run]);
  if (!chart) return null;
  const dots = chart.marks.flatMap((mark) => ("dot" in mark ? [mark.dot.at] : [])).sort((a, b) => a[0] - b[0]);
  return (
    <section class="card plot sizes" aria-label={chart.title}>
      <h2>{chart.title}</h2>
      <div class="charts">
        <ChartCanvas
          chart={chart}
          titled={false}
          description={`${chart.title}: ${dots.map(([turn, fleet]) => `${fleet} at ${turn}`).join(", ")}`}
        />
      </div>
    </section>
  );
}

function Side({ run, frame, given }: ViewProps & { given: GivenJobs }): JSX.Element {
  const isResult = frame.lambda?.exact === given.lambda;
  const noun = given.jobs[0]?.places ? "trip" : "job";
  return (
    <>
      {(!given.areUnits || !isResult) && (
        <section class="card plot" aria-label="Plot">
          <ChartPanel run={run} frame={frame} />
        </section>
      )}
      <Fleet run={run} />
      {!mode.value && (
        <section class="card" aria-label="Rules">
          <JobsForm run={run} given={given} />
        </section>
      )}
      {given.deficits.length > 0 && (
        <details class="card conflict" open>
          <summary>The proof, place by place</summary>
          <Cells headings={["At", "By", "Left", "Back", "Needed"]} rows={given.deficits.slice(0, MOST_LISTED)} />
        </details>
      )}
      {given.conflict.length > 0 && (
        <details class="card conflict">
          <summary>
            The proof's {given.conflict.length === 1 ? `one ${noun}` : `${given.conflict.length} ${noun}s`}
          </summary>
          <ol>
            {given.conflict
              .slice(0, MOST_LISTED)
              .flatMap((job) => given.jobs[job] ?? [])
              .map((job) => (
                <li key={job.name}>{describe(job)}</li>
              ))}
          </ol>
          {given.conflict.length > MOST_LISTED && <p class="quiet">The result as JSON lists all.</p>}
        </details>
      )}
    </>
  );
}

/** Returns the sentence that points to the jobs of the proof in the chart. */
function frameNote({ conflict, jobs }: GivenJobs): string {
  if (conflict.length === 0) return "";
  return conflict.length === 1
    ? ` One ${jobs[0]?.places ? "trip" : "job"} has a pink frame.`
    : " Those have a pink frame.";
}

export function ScheduleAnswer({
  run,
  frame,
  filePanel,
  given,
}: AnswerProps & { given: GivenJobs }): JSX.Element | null {
  const [zoom, setZoom] = useState(1);
  const [query, setQuery] = useState("");
  const [pointed, setPointed] = useState("");
  const gantt = frame.answer?.kind === "schedule" ? frame.answer : undefined;
  const isResult = frame.lambda?.exact === given.lambda;
  const chart = useMemo(() => {
    const sought = query.trim();
    const found = new Set(
      given.jobs.flatMap((job, number) => (sought && matches(sought, describe(job)) ? number : [])),
    );
    const rows = rowsOf(gantt?.machines ?? []).filter(({ chain }) => !sought || chain.some((job) => found.has(job)));
    return (
      <Gantt
        given={given}
        rows={rows}
        zoom={zoom}
        marked={sought ? found : new Set(isResult ? given.conflict : [])}
        onPoint={setPointed}
      />
    );
  }, [given, gantt, zoom, query]);
  if (!gantt) return null;
  const { overview } = run;
  const side = (
    <>
      {filePanel}
      <Side run={run} frame={frame} given={given} />
    </>
  );
  return (
    <LargeAnswer run={run} side={side}>
      <Warnings run={run} />
      <div class="row tools">
        <SearchField
          label={given.jobs[0]?.places ? "Find a trip or a place" : "Find a job"}
          query={query}
          onChange={setQuery}
        />
        <div class="row">
          <IconButton icon="plus" label="Zoom in" onClick={() => setZoom(Math.min(MOST_ZOOM, 2 * zoom))} />
          <IconButton icon="minus" label="Zoom out" onClick={() => setZoom(Math.max(1, zoom / 2))} />
          <button onClick={() => void download("csv", `${stemOf(run)}-schedule.csv`)}>Save as CSV</button>
        </div>
        <p class="destinations">
          {Array.from(
            destinations(given),
            ([place, colour]) =>
              place && (
                <span key={place}>
                  <i style={{ background: `var(--${colour})` }} /> to {place}
                </span>
              ),
          )}
        </p>
      </div>
      {chart}
      <p class="pointed-job quiet">{pointed || "Point at a bar for its times."}</p>
      <Conclusion run={run}>
        <strong>{isResult ? overview.summary : `${gantt.caption}.`}</strong>{" "}
        {isResult && given.proof && `${given.proof}.${query.trim() ? "" : frameNote(given)}`}
      </Conclusion>
    </LargeAnswer>
  );
}
