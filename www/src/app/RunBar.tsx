/** The run's bar chooses what is on show: the answer or the steps, and the problem, the algorithm and the network. */

import type { JSX } from "preact";
import { Picker } from "../base/widgets/Picker";
import { EXAMPLES, questionOf } from "../session/examples";
import { goTo, show } from "../session/playback";
import type { Source } from "../session/question";
import type { Run } from "../session/run";
import { activity, begin, closeEditor, frame, isRunBehind, leave, setDisplay, WATCHING } from "../session/screen";
import { ask, choose, chooseProblem, ownQuestions, requested } from "../session/solving";

/** Returns the name of the item in the Network menu that stands for a source. */
function menuNameOf(source: Source): string {
  if (source.example !== undefined) return source.example;
  if (source.whole) return "pixels";
  return source.isDrawing ? "drawing" : "file";
}

function Pickers({ run: { menu, overview, source, choice } }: { run: Run }): JSX.Element {
  const algorithms = menu.algorithms.map(({ name, title, objection }) => ({
    name,
    title: objection ? `${title} (not for this network)` : title,
    // Students look for this algorithm under the name push-relabel.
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
      {activity.value !== "practising" && (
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
        value={menuNameOf(source)}
        onPick={open}
      />
    </>
  );
}

export function RunBar({ run }: { run: Run }): JSX.Element {
  const isWatching = activity.value === "watching";
  const isComparing = activity.value === "comparing";
  const isAnswer = frame.value?.shows === "answer";
  const { steps, isLarge = false } = run.view;
  const { whole } = run.source;
  const toAnswer = (): void => {
    leave();
    show("answer");
  };
  const toSteps = (): void => {
    if (!isWatching) leave();
    if (isAnswer && requested.value.step === 0) show("network");
    else if (isAnswer) goTo(requested.value.step);
  };
  const toggleComparison = (): void => {
    goTo(requested.value.step);
    begin(isComparing ? WATCHING : { kind: "comparing", rival: "any" });
  };
  const present = (): void => {
    closeEditor();
    setDisplay({ mode: "present" });
  };
  return (
    <div class="run-bar">
      <div class="switch" role="group" aria-label="Show">
        <button aria-pressed={isWatching && isAnswer} disabled={isRunBehind.value} onClick={toAnswer}>
          Answer
        </button>
        <button
          aria-pressed={isWatching && !isAnswer}
          disabled={!steps || isRunBehind.value}
          title={steps ? undefined : run.overview.unanimated}
          onClick={toSteps}
        >
          Steps
        </button>
        <button
          aria-pressed={isComparing}
          disabled={isLarge || isRunBehind.value}
          title={isLarge ? "Two runs fit side by side only on a small network" : undefined}
          onClick={toggleComparison}
        >
          Compare
        </button>
      </div>
      {whole && (
        <button onClick={() => void ask(whole, { shows: "answer", lambda: whole.lambda, pinned: true })}>
          Back to the photo
        </button>
      )}
      <div class={isRunBehind.value ? "pickers stale" : "pickers"}>
        <Pickers run={run} />
      </div>
      <button class="present" title="Large type for a projector (F)" onClick={present}>
        Present
      </button>
    </div>
  );
}
