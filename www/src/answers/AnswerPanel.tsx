/** An application in the user's own terms: the answer at the λ on show, and the data that it came from. */

import type { JSX } from "preact";
import type { Frame, Given } from "../../pkg/kappaflow";
import { download } from "../share/saving";
import type { Run } from "../state/store";
import { Schedule } from "../schedule/Schedule";
import { Sharing } from "./Sharing";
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
        <button key={format} onClick={() => void download(format, `${run.menu.problem}.${extension}`)}>
          {label}
        </button>
      ))}
    </div>
  );
}

export function AnswerPanel({ run, given, frame }: { run: Run; given: Given; frame: Frame }): JSX.Element {
  const { answer } = frame;
  const lambda = frame.lambda?.shown ?? "";
  return (
    <section class="card answer" aria-label="Answer" tabIndex={0}>
      {given.kind === "sharing" && answer?.kind === "shares" && (
        <Sharing given={given} bars={answer.bars} lambda={lambda} />
      )}
      {given.kind === "jobs" && answer?.kind === "gantt" && <Schedule run={run} given={given} gantt={answer} />}
      {given.kind === "taxonomy" && answer?.kind === "levels" && (
        <Taxonomy run={run} given={given} groups={answer.groups} lambda={lambda} />
      )}
      <SaveButtons run={run} given={given} />
    </section>
  );
}
