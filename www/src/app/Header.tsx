/** The header, with the buttons that lead to the page's parts, and under them the bar of the run on show. */

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { editRunOnShow } from "../activities/editor/start";
import { wantsGallery } from "../activities/gallery/wanted";
import { exerciseFor, lastExercise } from "../activities/practise/suited";
import { isDark, toggleTheme } from "../base/theme/theme";
import { IconButton } from "../base/widgets/Icon";
import { lazy } from "../base/widgets/lazy";
import { visit } from "../session/address/keys";
import { pause } from "../session/playback";
import {
  activity,
  begin,
  closeEditor,
  isFrontPage,
  isRunBehind,
  run,
  screen,
  WATCHING,
  type Activity,
  type Guide,
} from "../session/screen";
import { report } from "../session/status";
import { OpenButton } from "../views/panels/OpenButton";
import { RunBar } from "./RunBar";
import "./header.css";

const ShareDialog = lazy(async () => (await import("../activities/share/ShareDialog")).ShareDialog);

function switchTo(next: Activity, guide?: Guide): void {
  pause();
  begin(next, guide);
}

async function toggleEditing(): Promise<void> {
  const now = screen.value;
  if (now.kind === "editing") switchTo(WATCHING);
  else if (isFrontPage.value) switchTo({ kind: "editing", skipsCopies: true });
  else if (now.kind === "practising" && now.seed) {
    const { seededOffer } = await import("../activities/practise/exercises");
    switchTo({ kind: "editing", offer: seededOffer(now) });
  } else {
    pause();
    await editRunOnShow();
  }
}

function togglePractising(): void {
  if (activity.value === "practising") {
    switchTo(WATCHING);
    return;
  }
  // The front page's run, and one that lies behind the editor, are not the student's choice.
  const chosen = isFrontPage.value || isRunBehind.value ? undefined : run.value;
  switchTo(lastExercise() ?? exerciseFor(chosen));
}

/** Whether the exercise on show has a network of its own, so that the run behind it does not matter. */
const isSeededExercise = computed(() => screen.value.kind === "practising" && Boolean(screen.value.seed));

function showExamples(): void {
  wantsGallery.value = true;
  if (isFrontPage.value) return;
  closeEditor();
  visit("");
}

function editLabel(isEditing: boolean, isFront: boolean): string {
  if (isEditing) return "Done";
  return isFront ? "Draw" : "Edit";
}

export function Header(): JSX.Element {
  const isEditing = activity.value === "editing";
  const [isSharing, setSharing] = useState(false);
  const isFront = isFrontPage.value;
  return (
    <header>
      <h1>
        <a href="#" onClick={closeEditor}>
          <span aria-hidden="true">κ</span> kappaflow
        </a>
      </h1>
      <nav class="actions">
        <button onClick={showExamples}>Examples</button>
        <button onClick={() => switchTo(WATCHING, { kind: "lesson", name: "all" })}>Learn</button>
        <button aria-pressed={activity.value === "practising"} onClick={togglePractising}>
          Practise
        </button>
        <button onClick={() => switchTo(WATCHING, { kind: "paper", name: "all" })}>Papers</button>
        <OpenButton label="Open" />
        <button class={isEditing ? "primary" : undefined} onClick={() => void toggleEditing().catch(report)}>
          {editLabel(isEditing, isFront)}
        </button>
        <button onClick={() => setSharing(true)}>Share</button>
        <IconButton
          icon={isDark.value ? "sun" : "moon"}
          label={isDark.value ? "Light theme" : "Dark theme"}
          onClick={toggleTheme}
        />
      </nav>
      {run.value && !isFront && !isSeededExercise.value && <RunBar run={run.value} />}
      {isSharing && <ShareDialog onClose={() => setSharing(false)} />}
    </header>
  );
}
