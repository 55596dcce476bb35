/** Shows the answer on a map, with the plot, the cut and the file's panel beside it. */

import type { JSX } from "preact";
import { Prose } from "../../base/widgets/Prose";
import type { AnswerProps } from "../../session/run";
import { storyOf } from "../../session/stories";
import { ChartPanel } from "../panels/chart/ChartPanel";
import { Conclusion } from "../panels/Conclusion";
import { CutTable } from "../panels/CutTable";
import { LargeAnswer } from "../panels/LargeAnswer";
import { Warnings } from "../panels/Warnings";
import { MapCanvas } from "./MapCanvas";
import type { PlacedMap } from "./scene";

export function MapAnswer({ run, frame, filePanel, map }: AnswerProps & { map: PlacedMap }): JSX.Element {
  const [headline, reason] = frame.verdict ?? [run.overview.summary, ""];
  const opening = storyOf(run)?.opening?.(run);
  const side = (
    <>
      {frame.charts.length > 0 && (
        <section class="card plot" aria-label="Plot">
          <ChartPanel run={run} frame={frame} />
        </section>
      )}
      {frame.proof && (
        <section class="card parts-of-cut" aria-label="The cut">
          <CutTable run={run} frame={frame} proof={frame.proof} />
        </section>
      )}
      {filePanel}
    </>
  );
  return (
    <LargeAnswer run={run} side={side}>
      <Warnings run={run} />
      <MapCanvas run={run} frame={frame} map={map} />
      <Conclusion run={run}>
        <strong>{opening ?? headline}</strong> <Prose text={opening ? `${headline} ${reason}` : reason} />
      </Conclusion>
    </LargeAnswer>
  );
}
