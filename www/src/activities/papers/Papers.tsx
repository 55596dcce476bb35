/** Chooses the screen that the address names. */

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

/** The screens share one dialog, so that closing it gives the focus back. Each starts at its top. */
function Sheet({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  const sheet = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (sheet.current?.contains(document.activeElement)) return;
    sheet.current?.focus({ preventScroll: true });
    sheet.current?.parentElement?.scrollTo(0, 0);
  }, [title]);
  return (
    <Dialog title={title} onClose={leave}>
      <div class="papers" ref={sheet} tabIndex={-1} key={title}>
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
      <Sheet title="The papers">
        <PaperList unknown={name === "all" ? undefined : name} />
      </Sheet>
    );
  if (part === "walk") return <Walk paper={paper} />;
  if (part === "row") return <RowBand paper={paper} />;
  if (part === "experiment" && name === "cut-tree")
    return <Experiment onClose={() => showPaper(paper.name, guide.value?.stop)} />;
  if (part === "experiment" && name === "over-time")
    return (
      <Sheet title="Table 1 by experiment">
        <RunningTimes paper={paper} />
      </Sheet>
    );
  return (
    <Sheet title={paper.title}>
      <Entry paper={paper} />
    </Sheet>
  );
}
