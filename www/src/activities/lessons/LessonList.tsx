/** Shows the list of lessons, or the band of the lesson that is under way. */

import type { JSX } from "preact";
import { lookedUp } from "../../base/text/terms";
import { Dialog } from "../../base/widgets/Dialog";
import { helpIsOpen } from "../../session/keys";
import { begin, guide, leave, WATCHING } from "../../session/screen";
import { GuideBand } from "./GuideBand";
import { LESSONS } from "./lessons";
import "./lessons.css";

function openLesson(name: string): void {
  begin(WATCHING, { kind: "lesson", name });
}

function Contents(): JSX.Element {
  // The dialog also closes when a lesson has been chosen from it, and that must not end the lesson.
  const close = (): void => {
    if (guide.value?.kind === "lesson" && !LESSONS.some(({ name }) => name === guide.value?.name)) leave();
  };
  return (
    <Dialog title="Learn" onClose={close}>
      <p class="quiet">Short lessons, each a walk through a live run. Start at the top if flows are new to you.</p>
      <ol class="lessons">
        {LESSONS.map(({ name, title, about }) => (
          <li key={name}>
            <button onClick={() => openLesson(name)}>
              <b>{title}</b> <span class="quiet">{about}</span>
            </button>
          </li>
        ))}
      </ol>
      <div class="row">
        <button onClick={() => (lookedUp.value = "all")}>Glossary</button>
        <button onClick={() => (helpIsOpen.value = true)}>Keys</button>
      </div>
    </Dialog>
  );
}

export function LessonList(): JSX.Element {
  const index = LESSONS.findIndex(({ name }) => name === guide.value?.name);
  const lesson = LESSONS[index];
  const next = LESSONS[index + 1];
  if (!lesson) return <Contents />;
  const { exercise } = lesson;
  return (
    <GuideBand
      key={lesson.name}
      title={`Lesson ${index + 1}: ${lesson.title}`}
      name={`lesson=${lesson.name}`}
      stops={lesson.stops}
    >
      {exercise && <button onClick={() => begin({ kind: "practising", exercise, seed: "1" })}>Try it</button>}
      <button
        class="primary"
        onClick={() => (next ? openLesson(next.name) : begin(WATCHING, { kind: "paper", name: "all" }))}
      >
        {next ? "Next lesson" : "On to the papers"}
      </button>
    </GuideBand>
  );
}
