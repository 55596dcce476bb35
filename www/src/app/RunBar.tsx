/** What is on show: the answer or the steps, of which problem, algorithm and network. */

import type { JSX } from "preact";
import { EXAMPLES } from "../session/examples";
import { activity } from "../session/status";
import { goTo, show } from "../session/playback";
import { ask, choose, chooseProblem, questionOf } from "../session/solving";
import { editing, frame, isRunBehind, mode, ownQuestions, position, type Run } from "../session/screen";
import { Picker } from "../base/widgets/Picker";

function Pickers({ run: { menu, overview, source, choice } }: { run: Run }): JSX.Element {
  const algorithms = menu.algorithms.map(({ name, title, objection }) => ({
    name,
    title: objection ? `${title} (not for this network)` : title,
    // A student looks for it under this name.
    note: title.startsWith("Goldberg–Tarjan") ? "push-relabel" : undefined,
  }));
  const own = Object.entries(ownQuestions.value).map(([name, question]) => ({ name, question }));
  const networks = [
    ...(source.whole ? [{ name: "pixels", question: { source, choice } }] : []),
    ...own,
    ...EXAMPLES.map((example) => ({ name: example.example, question: questionOf(example) })),
  ];
  const open = (picked: string): void => {
    const question = networks.find(({ name }) => name === picked)?.question;
    if (question) void ask(question);
  };
  return (
    <>
      <Picker
        label="Problem"
        items={menu.problems}
        value={menu.problem}
        onPick={(problem) => void chooseProblem(problem)}
      />
      {!activity.value.practise && (
        <Picker
          label="Algorithm"
          items={algorithms}
          value={overview.algorithm}
          onPick={(algorithm) => void choose({ algorithm })}
        />
      )}
      <Picker
        label="Network"
        items={networks.map(({ name, question }) => ({ name, title: question.source.title }))}
        value={source.example ?? (source.whole ? "pixels" : source.isDrawing ? "drawing" : "file")}
        onPick={open}
      />
    </>
  );
}

export function RunBar({ run }: { run: Run }): JSX.Element {
  const { compare, practise } = activity.value;
  const isPlain = !compare && !practise && !editing.value;
  const { map, photo } = run.overview;
  const isAnswer = frame.value?.shows === "answer";
  const leaveFor = (next: typeof activity.value): void => void ([editing.value, activity.value] = [undefined, next]);
  const toAnswer = (): void => {
    leaveFor({});
    show("answer");
  };
  const toSteps = (): void => {
    if (!isPlain) leaveFor({});
    if (isAnswer && position.value.step === 0) show("network");
    else if (isAnswer) goTo(position.value.step);
  };
  const toggleComparison = (): void => {
    goTo(position.value.step);
    leaveFor(compare ? {} : { compare: "any" });
  };
  return (
    <div class="run-bar">
      <div class="switch" role="group" aria-label="Show">
        <button aria-pressed={isPlain && isAnswer} disabled={isRunBehind.value} onClick={toAnswer}>
          Answer
        </button>
        <button
          aria-pressed={isPlain && !isAnswer}
          disabled={Boolean(photo) || isRunBehind.value}
          title={photo && run.overview.unanimated}
          onClick={toSteps}
        >
          Steps
        </button>
        <button
          aria-pressed={Boolean(compare)}
          disabled={Boolean(map ?? photo) || isRunBehind.value}
          title={(map ?? photo) && "Two runs fit side by side only on a small network"}
          onClick={toggleComparison}
        >
          Compare
        </button>
      </div>
      {run.source.whole && (
        <button onClick={() => run.source.whole && void ask(run.source.whole)}>Back to the photo</button>
      )}
      <div class={isRunBehind.value ? "pickers stale" : "pickers"}>
        <Pickers run={run} />
      </div>
      <button
        class="present"
        title="Large type for a projector (F)"
        onClick={() => ([editing.value, mode.value] = [undefined, "present"])}
      >
        Present
      </button>
    </div>
  );
}
