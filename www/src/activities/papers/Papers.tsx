/** Shows the part of the papers that the address names: the list, an entry, a walk, a row or an experiment. */

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Dialog } from "../../base/widgets/Dialog";
import { guide, leave } from "../../session/screen";
import { Experiment } from "../../views/cut-tree/Experiment";
import { PAPERS } from "./entries";
import { Entry } from "./Entry";
import { showPaper } from "./navigation";
import { PaperList } from "./PaperList";
import { RowBand } from "./RowBand";
import { RunningTimes } from "./RunningTimes";
import { Walk } from "./Walk";
import "./papers.css";

/** The papers' screens share this one dialog, so that closing it gives the focus back. Each screen opens at its top. */
function PaperDialog({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  const contents = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (contents.current?.contains(document.activeElement)) return;
    contents.current?.focus({ preventScroll: true });
    contents.current?.parentElement?.scrollTo(0, 0);
  }, [title]);
  return (
    <Dialog title={title} onClose={leave}>
      <div class="papers" ref={contents} tabIndex={-1} key={title}>
        {children}
      </div>
    </Dialog>
  );
}

export function Papers(): JSX.Element {
  const [name, part] = (guide.value?.name ?? "all").split("/");
  const paper = PAPERS.find((known) => known.name === name);
  if (!paper)
    return (
      <PaperDialog title="The papers">
        <PaperList unknown={name === "all" ? undefined : name} />
      </PaperDialog>
    );
  if (part === "walk") return <Walk paper={paper} />;
  if (part === "row") return <RowBand paper={paper} />;
  if (part === "experiment" && name === "cut-tree")
    return <Experiment onClose={() => showPaper(paper.name, guide.value?.stop)} />;
  if (part === "experiment" && name === "over-time")
    return (
      <PaperDialog title="Table 1 by experiment">
        <RunningTimes paper={paper} />
      </PaperDialog>
    );
  return (
    <PaperDialog title={paper.title}>
      <Entry paper={paper} />
    </PaperDialog>
  );
}
