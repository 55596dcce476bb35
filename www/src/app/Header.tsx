/** The ways to go: the page's parts, and under them the run on show. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { wantsGallery } from "../activities/gallery/wanted";
import { exerciseFor, lastExercise } from "../activities/practise/suited";
import { activity, visit, type Activity } from "../session/status";
import { pause } from "../session/playback";
import { startEditing } from "../session/solving";
import { editing, isFrontPage, isRunBehind, run } from "../session/screen";
import { isDark } from "../base/theme/theme";
import { IconButton } from "../base/widgets/Icon";
import { lazy } from "../base/widgets/lazy";
import { OpenButton } from "../views/panels/OpenButton";
import { RunBar } from "./RunBar";

const ShareDialog = lazy(async () => (await import("../activities/share/ShareDialog")).ShareDialog);

function begin(chosen: Activity): void {
  pause();
  editing.value = undefined;
  activity.value = chosen;
}

function toggleEditing(): void {
  const [wasEditing, isOwn] = [editing.value, isFrontPage.value];
  begin({});
  if (wasEditing) return;
  if (isOwn) editing.value = { skipsCopies: true };
  else void startEditing();
}

function showExamples(): void {
  wantsGallery.value = true;
  if (isFrontPage.value) return;
  editing.value = undefined;
  visit("");
}

export function Header(): JSX.Element {
  const { practise, seed } = activity.value;
  const [isSharing, setSharing] = useState(false);
  const isFront = isFrontPage.value;
  return (
    <header>
      <h1>
        <a href="#" onClick={() => (editing.value = undefined)}>
          <span aria-hidden="true">κ</span> kappaflow
        </a>
      </h1>
      <nav class="actions">
        <button onClick={showExamples}>Examples</button>
        <button onClick={() => begin({ lesson: "all" })}>Learn</button>
        <button
          aria-pressed={Boolean(practise)}
          onClick={() =>
            begin(practise ? {} : (lastExercise() ?? exerciseFor(isFront || isRunBehind.value ? undefined : run.value)))
          }
        >
          Practise
        </button>
        <button onClick={() => begin({ paper: "all" })}>Papers</button>
        <OpenButton label="Open" />
        <button class={editing.value && "primary"} onClick={toggleEditing}>
          {editing.value ? "Done" : isFront ? "Draw" : "Edit"}
        </button>
        <button onClick={() => setSharing(true)}>Share</button>
        <IconButton
          icon={isDark.value ? "sun" : "moon"}
          label={isDark.value ? "Light theme" : "Dark theme"}
          onClick={() => (isDark.value = !isDark.value)}
        />
      </nav>
      {run.value && !isFront && !(practise && seed) && <RunBar run={run.value} />}
      {isSharing && <ShareDialog onClose={() => setSharing(false)} />}
    </header>
  );
}
