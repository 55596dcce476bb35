/** The page's main area, which shows the screen's activity. */

import type { ComponentChildren, JSX } from "preact";
import { useErrorBoundary, useState } from "preact/hooks";
import { FilePanel } from "../activities/reading/lazy";
import { lazy } from "../base/widgets/lazy";
import { isFile } from "../session/question";
import type { Run } from "../session/run";
import { screen, type Screen, type Shown } from "../session/screen";
import { report } from "../session/status";
import { FrontStill } from "./FrontStill";
import { Messages } from "./Messages";

const Editor = lazy(async () => (await import("../activities/editor/Editor")).Editor);
const Practise = lazy(async () => (await import("../activities/practise/Practise")).Practise);
const Compare = lazy(async () => (await import("../activities/compare/Compare")).Compare);

interface Contents {
  /** The class that lays the panels out. */
  layout?: string;
  panels?: ComponentChildren;
}

/** If a run's panels cannot be drawn, the page shows a message in their place. The menus stay, to lead away from it. */
function Guarded({ run, render }: { run: Run; render: () => ComponentChildren }): JSX.Element | null {
  const [broken, setBroken] = useState<Run>();
  useErrorBoundary((thrown: unknown) => {
    report(thrown);
    setBroken(run);
  });
  return broken === run ? null : <>{render()}</>;
}

function watching({ display }: Screen, { run, frame }: Shown): Contents {
  const { answer, steps } = run.view;
  if (steps && frame.shows !== "answer")
    return { layout: steps.layout, panels: <Guarded run={run} render={() => steps.render({ run, frame })} /> };
  const { file } = run.menu;
  const filePanel = file && isFile(run) && !display.mode && (
    <FilePanel question={run} file={file} menu={run.menu} isSolved hasTerminals={!run.view.choosesTerminals} />
  );
  return {
    layout: answer.layout,
    panels: <Guarded run={run} render={() => answer.render({ run, frame, filePanel })} />,
  };
}

function contentsOf(now: Screen): Contents {
  const { shown } = now;
  const guarded = (render: (shown: Shown) => ComponentChildren): ComponentChildren =>
    shown && <Guarded run={shown.run} render={() => render(shown)} />;
  switch (now.kind) {
    case "loading":
      return { layout: "answering", panels: <FrontStill /> };
    case "watching":
      return shown ? watching(now, shown) : {};
    case "comparing":
      if (shown?.run.view.isLarge) return watching(now, shown);
      return { layout: "comparing", panels: guarded((first) => <Compare first={first} rival={now.rival} />) };
    case "practising":
      return {
        layout: "practising",
        panels: guarded(({ run }) => <Practise exercise={now.exercise} seed={now.seed} run={run} />),
      };
    case "editing":
      return {
        layout: "editing",
        panels: (
          <Editor offer={now.offer} notice={now.notice} skipsCopies={now.skipsCopies}>
            {guarded(({ run, frame }) => run.view.evidence({ run, frame }))}
          </Editor>
        ),
      };
  }
}

export function MainArea(): JSX.Element {
  const { layout, panels } = contentsOf(screen.value);
  return (
    <main class={layout}>
      <Messages />
      {panels}
    </main>
  );
}
