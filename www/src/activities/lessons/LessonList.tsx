/** The list of lessons and exercises, or the lesson under way. */

import type { JSX } from "preact";
import { activity } from "../../session/status";
import { helpIsOpen } from "../../session/keys";
import { Dialog } from "../../base/widgets/Dialog";
import { Guide } from "./Guide";
import "./lessons.css";
import { LESSONS } from "./lessons";
import { lookedUp } from "../../base/text/terms";

function Contents(): JSX.Element {
  const leave = (): void => {
    if (activity.value.lesson !== undefined && !LESSONS.some(({ name }) => name === activity.value.lesson))
      activity.value = {};
  };
  return (
    <Dialog title="Learn" onClose={leave}>
      <p class="quiet">Short lessons, each a walk through a live run. Start at the top if flows are new to you.</p>
      <ol class="lessons">
        {LESSONS.map(({ name, title, about }) => (
          <li key={name}>
            <button onClick={() => (activity.value = { lesson: name })}>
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
  const place = LESSONS.findIndex(({ name }) => name === activity.value.lesson);
  const [lesson, next] = [LESSONS[place], LESSONS[place + 1]];
  if (!lesson) return <Contents />;
  return (
    <Guide
      key={lesson.name}
      title={`Lesson ${place + 1}: ${lesson.title}`}
      name={`lesson=${lesson.name}`}
      stops={lesson.stops}
    >
      {lesson.exercise && (
        <button onClick={() => (activity.value = { practise: lesson.exercise, seed: "1" })}>Try it</button>
      )}
      <button class="primary" onClick={() => (activity.value = next ? { lesson: next.name } : { paper: "all" })}>
        {next ? "Next lesson" : "On to the papers"}
      </button>
    </Guide>
  );
}
