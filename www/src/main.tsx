import "@fontsource-variable/inter/wght.css";
import "@fontsource-variable/jetbrains-mono/wght.css";
import "./styles/theme.css";
import "./styles/page.css";
import "./styles/network.css";
import "./styles/stage.css";
import "./styles/plot.css";
import "./styles/code.css";
import "./styles/transport.css";
import "./styles/answers.css";
import "./styles/trees.css";
import "./styles/editor.css";
import "./styles/guide.css";
import "./styles/inspect.css";
import "./styles/phone.css";
import { render } from "preact";
import { followAddress } from "./state/address";
import { listenToKeys } from "./state/keys";
import { openText } from "./state/session";
import { editing, report } from "./state/store";
import { App } from "./ui/App";

const root = document.getElementById("app") ?? document.body;
root.replaceChildren();
render(<App />, root);
addEventListener("unhandledrejection", (event) => report(event.reason));
addEventListener("paste", ({ target, clipboardData }) => {
  const text = clipboardData?.getData("text");
  if (text && !editing.value && !(target instanceof Element && target.matches("textarea, input:not([type=range])")))
    void openText(text);
});
listenToKeys();
followAddress();
