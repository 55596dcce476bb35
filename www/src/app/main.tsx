import "@fontsource-variable/inter/wght.css";

import "../styles/theme.css";
import "../styles/page.css";
import "../styles/network.css";
import "../styles/over-time.css";
import "../styles/search-trees.css";
import "../styles/stage.css";
import "../styles/plot.css";
import "../styles/code.css";
import "../styles/transport.css";
import "../styles/answers.css";
import "../answers/answer-view.css";
import "../styles/trees.css";
import "../styles/editor.css";
import "../styles/guide.css";
import "../styles/inspect.css";
import "../styles/phone.css";
import { options, render } from "preact";
import { keepOffline } from "./offline";
import { followAddress } from "./router";
import { listenToKeys } from "../session/keys";
import { openFiles, openText } from "../session/solving";
import { editing, mode, report } from "../session/screen";
import { App } from "./App";

// Effects move the focus and add listeners. Left until after the next paint, they would race with a quick user.
options.requestAnimationFrame = (effects) => queueMicrotask(effects);

const root = document.getElementById("app") ?? document.body;
root.replaceChildren();
render(<App />, root);
addEventListener("unhandledrejection", (event) => report(event.reason));
addEventListener("paste", ({ target, clipboardData }) => {
  const text = clipboardData?.getData("text");
  const isTyping = target instanceof Element && target.matches("textarea, input:not([type=range])");
  const files = Array.from(clipboardData?.files ?? []);
  if (editing.value || mode.value === "embed" || isTyping) return;
  // A spreadsheet offers a picture of its cells beside their text, and a browser the address beside a picture.
  if (files.length > 0 && !/\s/.test(text?.trim() ?? "")) void openFiles(files);
  else if (text) void openText(text);
});
listenToKeys();
followAddress();
mode.subscribe((now) => {
  document.documentElement.dataset.mode = now ?? "page";
  if (now) import("../activities/share/ModeBar").then(({ mountModeBar }) => mountModeBar()).catch(report);
});
keepOffline();
