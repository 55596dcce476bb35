/** This bar takes the header's place when the page is embedded or presented. */

import { render, type JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { activityKeys, fullLink, runKeys } from "../session/address/addressOf";
import { nameOf } from "../session/address/sources";
import { stepBy } from "../session/playback";
import { titleOf } from "../session/run";
import { activity, display, frame, mode, run, screen, setDisplay } from "../session/screen";
import "./modes.css";

function LinkOut(): JSX.Element | null {
  const now = screen.value;
  const name = now.shown && nameOf(now.shown.run);
  if (!now.shown || !name) return null;
  return (
    <a href={fullLink({ ...runKeys(now, now.shown), ...activityKeys(now) }, name)} target="_blank" rel="noopener">
      Open in kappaflow <span aria-hidden="true">↗</span>
    </a>
  );
}

function handlePresenterKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || document.querySelector("dialog[open]")) return;
  if (event.key === "Escape") setDisplay({ mode: undefined });
  // A presenter's remote control sends PageDown and PageUp.
  if (event.key !== "PageDown" && event.key !== "PageUp") return;
  event.preventDefault();
  stepBy(event.key === "PageDown" ? 1 : -1);
}

function leaveFullScreen(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
}

function Presenting(): JSX.Element {
  const [showsCode, setShowsCode] = useState(false);
  const { isNetworkOnly } = display.value;
  const tools = useRef<HTMLDivElement>(null);
  useEffect(() => {
    addEventListener("keydown", handlePresenterKey);
    // The element that had the focus is hidden now. The row takes the focus, because a button would use Space itself.
    tools.current?.focus();
    return () => {
      removeEventListener("keydown", handlePresenterKey);
      leaveFullScreen();
    };
  }, []);
  const toggleCode = (): void => {
    setShowsCode(isNetworkOnly || !showsCode);
    setDisplay({ isNetworkOnly: false });
  };
  const toggleFullScreen = (): void => {
    if (document.fullscreenElement) leaveFullScreen();
    else void document.documentElement.requestFullscreen();
  };
  let rowClass = "row";
  if (isNetworkOnly) rowClass = "row network-only";
  else if (showsCode) rowClass = "row with-code";
  return (
    <div ref={tools} class={rowClass} tabIndex={-1}>
      {activity.value !== "practising" && activity.value !== "comparing" && (
        <>
          <button aria-pressed={isNetworkOnly} onClick={() => setDisplay({ isNetworkOnly: !isNetworkOnly })}>
            Network only
          </button>
          <button
            aria-pressed={showsCode && !isNetworkOnly}
            disabled={frame.value?.shows === "answer"}
            onClick={toggleCode}
          >
            Pseudocode
          </button>
        </>
      )}
      {document.fullscreenEnabled && <button onClick={toggleFullScreen}>Full screen</button>}
      <button title="Escape" onClick={() => setDisplay({ mode: undefined })}>
        Stop presenting
      </button>
    </div>
  );
}

function ModeBar(): JSX.Element | null {
  if (!mode.value) return null;
  const title = activity.value === "practising" ? "An exercise" : run.value && titleOf(run.value);
  return (
    <header class="mode-bar">
      <h1>{title ?? "kappaflow"}</h1>
      {mode.value === "present" ? <Presenting /> : <LinkOut />}
    </header>
  );
}

const holder = document.createElement("div");

/** Adds the bar to the top of the document, unless it is there already. */
export function mountModeBar(): void {
  if (holder.isConnected) return;
  document.body.prepend(holder);
  render(<ModeBar />, holder);
}
