import type { JSX } from "preact";
import { useErrorBoundary, useState } from "preact/hooks";

import type { Frame, Given } from "../../pkg/kappaflow";
import { AnswerView } from "../views/panels/NetworkAnswer";
import { Evidence } from "../views/panels/CutTable";
import { lookedUp } from "../base/text/terms";
import { NetworkPanel } from "../views/panels/Stage";
import { FilePanel } from "../activities/reading/lazy";
import { activity } from "../session/status";
import { helpIsOpen } from "../session/keys";
import { openFiles } from "../session/solving";
import { editing, frame, isFile, isFrontPage, mode, report, run, type Run } from "../session/screen";
import { Transport } from "../views/panels/timeline/Transport";
import { CodePanel } from "../views/panels/CodePanel";
import { Header } from "./Header";
import { Help } from "./Help";
import { lazy } from "../base/widgets/lazy";
import { Messages } from "./Messages";

const AnswerPanel = lazy(async () => (await import("../views/panels/ApplicationPanel")).AnswerPanel);
const Editor = lazy(async () => (await import("../activities/editor/Editor")).Editor);
const LessonList = lazy(async () => (await import("../activities/lessons/LessonList")).LessonList);
const Glossary = lazy(async () => (await import("../activities/lessons/Glossary")).Glossary);
const Practise = lazy(async () => (await import("../activities/practise/Practise")).Practise);
const Compare = lazy(async () => (await import("../activities/compare/Compare")).Compare);
const Gallery = lazy(async () => (await import("../activities/gallery/Gallery")).Gallery);
const MapAnswer = lazy(async () => (await import("../views/map/MapAnswer")).MapAnswer);
const PhotoAnswer = lazy(async () => (await import("../views/photo/PhotoAnswer")).PhotoAnswer);
const ScheduleAnswer = lazy(async () => (await import("../views/schedule/ScheduleAnswer")).ScheduleAnswer);
const TaxonomyAnswer = lazy(async () => (await import("../views/taxonomy/TaxonomyAnswer")).TaxonomyAnswer);
const Papers = lazy(async () => (await import("../activities/papers/Papers")).Papers);

/** Whether an application's answer takes the network's place, as `LargeAnswer`, or stands beside it. */
const HAS_OWN_PICTURE: Record<Given["kind"], boolean> = { sharing: false, jobs: true, taxonomy: true };

function layout(): string | undefined {
  if (editing.value) return "editing";
  if (activity.value.practise) return "practising";
  const { map, photo, given } = run.value?.overview ?? {};
  if (activity.value.compare && !map && !photo) return "comparing";
  const hasOwnPicture = given ? HAS_OWN_PICTURE[given.kind] : map !== undefined;
  if (photo || (hasOwnPicture && frame.value?.shows === "answer")) return "answering large";
  if (frame.value?.shows === "answer") return run.value?.overview.given ? "answering applied" : "answering";
  return run.value?.overview.given && "applied";
}

function LargeAnswer(props: { run: Run; frame: Frame }): JSX.Element {
  const { photo, given } = props.run.overview;
  if (given?.kind === "jobs") return <ScheduleAnswer {...props} given={given} />;
  if (given?.kind === "taxonomy") return <TaxonomyAnswer {...props} given={given} />;
  return photo ? <PhotoAnswer {...props} /> : <MapAnswer {...props} />;
}

function Panels({ run }: { run: Run }): JSX.Element | null {
  // A panel that cannot be drawn becomes a message, and the menus stay to lead away from it.
  const [broken, setBroken] = useState<Run>();
  useErrorBoundary((thrown: unknown) => {
    report(thrown);
    setBroken(run);
  });
  const shown = frame.value;
  if (!shown || broken === run) return null;
  if (layout() === "practising") return <Practise />;
  if (layout() === "comparing") return <Compare run={run} frame={shown} />;
  if (editing.value)
    return (
      <section class="card plot" aria-label="Plot">
        <Evidence run={run} frame={shown} />
      </section>
    );
  if (layout() === "answering large") return <LargeAnswer run={run} frame={shown} />;
  const application = run.overview.given && <AnswerPanel run={run} given={run.overview.given} frame={shown} />;
  if (shown.shows === "answer")
    return (
      <>
        <AnswerView run={run} frame={shown} />
        {application}
        {run.menu.file && isFile(run) && !mode.value && (
          <FilePanel question={run} file={run.menu.file} menu={run.menu} isSolved />
        )}
      </>
    );
  return (
    <>
      <NetworkPanel run={run} frame={shown} />
      {!run.overview.unanimated && <Transport overview={run.overview} frame={shown} />}
      {application}
      <section class="card plot" aria-label={run.overview.pairs ? "All pairs" : "Plot"}>
        <Evidence run={run} frame={shown} />
      </section>
      <CodePanel run={run} panel={shown.panel} />
    </>
  );
}

export function App(): JSX.Element {
  const [isTarget, setTarget] = useState(false);
  const hover = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setTarget(true);
  };
  const drop = (event: DragEvent): void => {
    const files = Array.from(event.dataTransfer?.files ?? []);
    setTarget(false);
    if (files.length === 0) return;
    event.preventDefault();
    void openFiles(files);
  };
  const panels = run.value && <Panels run={run.value} />;
  return (
    <div
      class={`page${isTarget ? " target" : ""}${isFrontPage.value ? " front" : ""}`}
      onDragOver={hover}
      onDragLeave={() => setTarget(false)}
      onDrop={drop}
    >
      <Header />
      {activity.value.paper && <Papers />}
      {activity.value.lesson && <LessonList />}
      <main class={layout()}>
        <Messages />
        {editing.value ? <Editor>{panels}</Editor> : panels}
      </main>
      {isFrontPage.value && <Gallery />}
      {lookedUp.value && <Glossary term={lookedUp.value} />}
      {helpIsOpen.value && <Help />}
    </div>
  );
}
