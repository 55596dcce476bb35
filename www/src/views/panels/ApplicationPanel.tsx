/** An application in the user's own terms: the answer at the λ on show, and the data that it came from. */

import type { JSX } from "preact";
import type { Frame, Given } from "../../../pkg/kappaflow";
import { download, stemOf } from "../../session/saving";
import type { Run } from "../../session/screen";
import { Schedule } from "../schedule/Schedule";
import { Sharing } from "../sharing/Shares";
import { Taxonomy } from "../taxonomy/Taxonomy";

const EXPORTS = [
  { label: "JSON", format: "json", extension: "json" },
  { label: "Markdown", format: "markdown", extension: "md" },
  { label: "SKOS", format: "skos", extension: "ttl" },
];

export function SaveButtons({ run, given }: { run: Run; given: Given }): JSX.Element {
  return (
    <div class="row" role="group" aria-label="Save the result">
      <span class="quiet">Save</span>
      {EXPORTS.slice(0, given.kind === "taxonomy" ? undefined : 1).map(({ label, format, extension }) => (
        <button key={format} onClick={() => void download(format, `${stemOf(run)}-${run.menu.problem}.${extension}`)}>
          {label}
        </button>
      ))}
    </div>
  );
}

interface Props {
  run: Run;
  given: Given;
  frame: Frame;
}

function Contents({ run, given, frame }: Props): JSX.Element | null {
  const [{ answer }, lambda] = [frame, frame.lambda?.shown ?? ""];
  switch (given.kind) {
    case "sharing":
      return answer?.kind === "shares" ? <Sharing given={given} bars={answer.bars} lambda={lambda} /> : null;
    case "jobs":
      return answer?.kind === "gantt" ? <Schedule run={run} given={given} gantt={answer} /> : null;
    case "taxonomy":
      return answer?.kind === "levels" ? (
        <Taxonomy run={run} given={given} groups={answer.groups} lambda={lambda} />
      ) : null;
  }
}

export function AnswerPanel({ run, given, frame }: Props): JSX.Element {
  return (
    <section class="card answer" aria-label="Answer" tabIndex={0}>
      <Contents run={run} given={given} frame={frame} />
      <SaveButtons run={run} given={given} />
    </section>
  );
}
