/** The page's entry point. */

import "@fontsource-variable/inter/wght.css";
import "../base/theme/theme.css";
import "../base/widgets/controls.css";
import "../base/widgets/cards.css";
import "./page.css";

import { options, render } from "preact";
import { listenToKeys } from "../session/keys";
import { openFiles, openText } from "../session/opening";
import { registerViews } from "../session/openRun";
import { activity, mode } from "../session/screen";
import { report } from "../session/status";
import { App } from "./App";
import { keepOffline } from "./offline";
import { followAddress } from "./router";
import { VIEWS } from "./views";

function openPasted({ target, clipboardData }: ClipboardEvent): void {
  const text = clipboardData?.getData("text");
  const isTyping = target instanceof Element && target.matches("textarea, input:not([type=range])");
  const files = Array.from(clipboardData?.files ?? []);
  if (activity.value === "editing" || mode.value === "embed" || isTyping) return;
  // A spreadsheet offers a picture of its cells beside their text, and a browser offers a picture's URL beside the
  // picture. So the text wins unless it is a single word.
  if (files.length > 0 && !/\s/.test(text?.trim() ?? "")) void openFiles(files);
  else if (text) void openText(text);
}

// Effects move the focus and add listeners. If they waited for the next paint, they would race with a quick user.
options.requestAnimationFrame = (effects) => queueMicrotask(effects);

registerViews(VIEWS);
const root = document.getElementById("app") ?? document.body;
root.replaceChildren();
render(<App />, root);
addEventListener("unhandledrejection", (event) => report(event.reason));
addEventListener("paste", openPasted);
listenToKeys();
followAddress();
mode.subscribe((now) => {
  document.documentElement.dataset.mode = now ?? "page";
  if (now) import("./ModeBar").then(({ mountModeBar }) => mountModeBar()).catch(report);
});
keepOffline();
