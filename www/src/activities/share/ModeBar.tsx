/** The line that takes the header's place when the page is embedded or presented. */

import { render, type JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { activity } from "../../session/status";
import { stepBy } from "../../session/playback";
import { frame, isNetworkOnly, mode, run, type Run } from "../../session/screen";
import { keysOf } from "../../session/address/Address";
import "./modes.css";
import { titleOf } from "./series";
import { fullLink, nameOf } from "../../session/address/sources";

function LinkOut({ run }: { run: Run }): JSX.Element | null {
  const name = nameOf(run.source);
  return name ? (
    <a href={fullLink({ ...keysOf(run), ...activity.value }, name)} target="_blank" rel="noopener">
      Open in kappaflow <span aria-hidden="true">↗</span>
    </a>
  ) : null;
}

function press(event: KeyboardEvent): void {
  if (event.defaultPrevented || document.querySelector("dialog[open]")) return;
  if (event.key === "Escape") mode.value = undefined;
  // These are what a presenter's remote control sends.
  if (event.key !== "PageDown" && event.key !== "PageUp") return;
  event.preventDefault();
  stepBy(event.key === "PageDown" ? 1 : -1);
}

function leaveFullScreen(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
}

function Presenting(): JSX.Element {
  const [showsCode, setShowsCode] = useState(false);
  const tools = useRef<HTMLDivElement>(null);
  useEffect(() => {
    addEventListener("keydown", press);
    // Whatever had the focus is hidden now, and a button would take Space for itself.
    tools.current?.focus();
    return () => {
      removeEventListener("keydown", press);
      leaveFullScreen();
    };
  }, []);
  const toggleCode = (): void => {
    setShowsCode(isNetworkOnly.value || !showsCode);
    isNetworkOnly.value = false;
  };
  const toggleFullScreen = (): void =>
    document.fullscreenElement ? leaveFullScreen() : void document.documentElement.requestFullscreen();
  return (
    <div
      ref={tools}
      class={isNetworkOnly.value ? "row network-only" : showsCode ? "row with-code" : "row"}
      tabIndex={-1}
    >
      {!activity.value.practise && !activity.value.compare && (
        <>
          <button aria-pressed={isNetworkOnly.value} onClick={() => (isNetworkOnly.value = !isNetworkOnly.value)}>
            Network only
          </button>
          <button
            aria-pressed={showsCode && !isNetworkOnly.value}
            disabled={frame.value?.shows === "answer"}
            onClick={toggleCode}
          >
            Pseudocode
          </button>
        </>
      )}
      {document.fullscreenEnabled && <button onClick={toggleFullScreen}>Full screen</button>}
      <button title="Escape" onClick={() => (mode.value = undefined)}>
        Stop presenting
      </button>
    </div>
  );
}

function ModeBar(): JSX.Element | null {
  if (!mode.value) return null;
  const title = activity.value.practise ? "An exercise" : run.value && titleOf(run.value);
  return (
    <header class="mode-bar">
      <h1>{title ?? "kappaflow"}</h1>
      {mode.value === "present" ? <Presenting /> : run.value && <LinkOut run={run.value} />}
    </header>
  );
}

const holder = document.createElement("div");

export function mountModeBar(): void {
  if (holder.isConnected) return;
  document.body.prepend(holder);
  render(<ModeBar />, holder);
}
