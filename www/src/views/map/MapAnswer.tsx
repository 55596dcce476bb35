/** The answer on a map, with its cut, its plot and its file beside it. */

import type { JSX } from "preact";
import type { Frame } from "../../../pkg/kappaflow";
import { Conclusion, Question } from "../panels/NetworkAnswer";
import { CutTable } from "../panels/CutTable";
import { ChartPanel } from "../panels/chart/ChartPanel";
import { FilePanel } from "../../activities/reading/lazy";
import { isFile, mode, type Run } from "../../session/screen";

import { storyOf } from "../../session/stories";
import { Prose } from "../../base/widgets/Prose";
import { Warnings } from "../panels/Warnings";
import { MapView } from "./MapPicture";

export function MapAnswer({ run, frame }: { run: Run; frame: Frame }): JSX.Element {
  const { overview, menu } = run;
  const [headline, reason] = frame.verdict ?? [overview.summary, ""];
  const opening = storyOf(run)?.opening?.(run);
  return (
    <>
      <Question run={run} />
      <section class="card stage" aria-label="Answer and proof">
        {overview.warnings.length > 0 && <Warnings run={run} />}
        <MapView run={run} frame={frame} />
        <Conclusion run={run}>
          <strong>{opening ?? headline}</strong> <Prose text={opening ? `${headline} ${reason}` : reason} />
        </Conclusion>
      </section>
      <div class="side">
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
        {menu.file && isFile(run) && !mode.value && <FilePanel question={run} file={menu.file} menu={menu} isSolved />}
      </div>
    </>
  );
}
