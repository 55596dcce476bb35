/** The whole page: the header, the guide, the main area, and the dialogs that can open anywhere. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { lookedUp } from "../base/text/terms";
import { lazy } from "../base/widgets/lazy";
import { helpIsOpen } from "../session/keys";
import { openFiles } from "../session/opening";
import { guide, isFrontPage, run } from "../session/screen";
import { Header } from "./Header";
import { Help } from "./Help";
import { MainArea } from "./MainArea";
import "./front.css";

const LessonList = lazy(async () => (await import("../activities/lessons/LessonList")).LessonList);
const Glossary = lazy(async () => (await import("../activities/lessons/Glossary")).Glossary);
const Gallery = lazy(async () => (await import("../activities/gallery/Gallery")).Gallery);
const Papers = lazy(async () => (await import("../activities/papers/Papers")).Papers);

export function App(): JSX.Element {
  const [isDropTarget, setDropTarget] = useState(false);
  const hover = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setDropTarget(true);
  };
  const drop = (event: DragEvent): void => {
    const files = Array.from(event.dataTransfer?.files ?? []);
    setDropTarget(false);
    if (files.length === 0) return;
    event.preventDefault();
    void openFiles(files);
  };
  return (
    <div
      class={`page${isDropTarget ? " target" : ""}${isFrontPage.value ? " front" : ""}`}
      onDragOver={hover}
      onDragLeave={() => setDropTarget(false)}
      onDrop={drop}
    >
      <Header />
      {guide.value?.kind === "paper" && <Papers />}
      {guide.value?.kind === "lesson" && <LessonList />}
      <MainArea />
      {isFrontPage.value && run.value && <Gallery />}
      {lookedUp.value && <Glossary term={lookedUp.value} />}
      {helpIsOpen.value && <Help />}
    </div>
  );
}
