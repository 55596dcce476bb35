/** The choice of problem, algorithm and network. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { EXAMPLES } from "../examples";
import { activity, type Activity } from "../state/activity";
import { goTo, pause } from "../state/playback";
import { ask, choose, chooseProblem, questionOf, startEditing } from "../state/session";
import { editing, ownQuestions, run, type Run } from "../state/store";
import { isDark } from "../state/theme";
import { IconButton } from "../ui/Icon";
import { lazy } from "../ui/lazy";
import { OpenButton } from "../ui/OpenButton";
import { Picker } from "../ui/Picker";

const ShareDialog = lazy(async () => (await import("../share/ShareDialog")).ShareDialog);

function Pickers({ run: { menu, overview, source } }: { run: Run }): JSX.Element {
  const algorithms = menu.algorithms.map(({ name, title, objection }) => ({
    name,
    title: objection ? `${title} (not for this network)` : title,
  }));
  const own = Object.entries(ownQuestions.value).map(([name, question]) => ({ name, question }));
  const networks = [...own, ...EXAMPLES.map((example) => ({ name: example.example, question: questionOf(example) }))];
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
      <Picker
        label="Algorithm"
        items={algorithms}
        value={overview.algorithm}
        onPick={(algorithm) => void choose({ algorithm })}
      />
      <Picker
        label="Network"
        items={networks.map(({ name, question }) => ({ name, title: question.source.title }))}
        value={source.example ?? (source.isDrawing ? "drawing" : "file")}
        onPick={open}
      />
    </>
  );
}

function stopEditing(): void {
  editing.value = undefined;
  goTo(0);
}

function begin(chosen: Activity): void {
  pause();
  editing.value = undefined;
  activity.value = chosen;
}

function beginEditing(): void {
  activity.value = {};
  void startEditing();
}

export function Header(): JSX.Element {
  const { compare, practise } = activity.value;
  const [isSharing, setSharing] = useState(false);
  return (
    <header>
      <h1>
        <span aria-hidden="true">κ</span> kappaflow
      </h1>
      <div class="pickers">{run.value && !(practise && activity.value.seed) && <Pickers run={run.value} />}</div>
      <div class="actions">
        <button class={editing.value && "primary"} onClick={() => (editing.value ? stopEditing() : beginEditing())}>
          {editing.value ? "Done" : "Edit"}
        </button>
        <OpenButton label="Open" />
        <button onClick={() => begin({ lesson: "all" })}>Learn</button>
        <button onClick={() => begin({ paper: "all" })}>Papers</button>
        <button aria-pressed={Boolean(compare)} onClick={() => begin(compare ? {} : { compare: "any" })}>
          Compare
        </button>
        <button aria-pressed={Boolean(practise)} onClick={() => begin(practise ? {} : { practise: "push", seed: "1" })}>
          Practise
        </button>
        <button onClick={() => setSharing(true)}>Share</button>
        <IconButton
          icon={isDark.value ? "sun" : "moon"}
          label={isDark.value ? "Light theme" : "Dark theme"}
          onClick={() => (isDark.value = !isDark.value)}
        />
      </div>
      {isSharing && <ShareDialog onClose={() => setSharing(false)} />}
    </header>
  );
}
