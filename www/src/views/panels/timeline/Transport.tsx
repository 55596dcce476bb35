/** The controls for playing a run, above its timeline. */

import type { Frame, Overview } from "#wasm";
import type { JSX } from "preact";
import { Icon, IconButton } from "../../../base/widgets/Icon";
import {
  goTo,
  hasEnds,
  jumpTo,
  LANDMARKS,
  lettersOf,
  playing,
  show,
  speed,
  SPEEDS,
  stepBy,
  togglePlay,
  type Landmark,
} from "../../../session/playback";
import { MARKS } from "./marks";
import { Timeline } from "./Timeline";
import "./transport.css";

/**
 * Whether a run gets a button that jumps to this landmark. A run has only one phase if no phase event follows its first
 * two steps.
 */
function isWorthJumping({ lanes }: Overview, landmark: Landmark): boolean {
  const letters = lettersOf(landmark);
  const [only] = lanes;
  const isOnePhase =
    landmark === "phase" && lanes.length === 1 && !letters.some((letter) => only?.letters.includes(letter, 2));
  return letters.length > 0 && !isOnePhase;
}

export function Transport({ overview, frame }: { overview: Overview; frame: Frame }): JSX.Element {
  const landmarks = (Object.keys(LANDMARKS) as Landmark[]).filter((landmark) => isWorthJumping(overview, landmark));
  const isAtEnd = hasEnds() && !frame.shows && frame.step === overview.lastStep;
  return (
    <section class="card transport" aria-label="Timeline">
      <div class="controls">
        <IconButton icon="start" label="Go to the start" shortcut="Home" onClick={() => goTo(0)} />
        <IconButton icon="back" label="Step back" shortcut="←" onClick={() => stepBy(-1)} />
        <button class="primary play" title="Space" onClick={togglePlay}>
          <Icon name={playing.value ? "pause" : "play"} />
          {playing.value ? "Pause" : "Play"}
        </button>
        <IconButton icon="forward" label="Step forward" shortcut="→" onClick={() => stepBy(1)} />
        <IconButton icon="end" label="Go to the end" shortcut="End" onClick={() => goTo(overview.lastStep)} />
        <select
          aria-label="Speed"
          title="Speed (− and +)"
          value={speed.value}
          onChange={({ currentTarget }) => {
            speed.value = Number(currentTarget.value);
          }}
        >
          {SPEEDS.map((factor) => (
            <option key={factor} value={factor}>
              {factor}×
            </option>
          ))}
        </select>
        {isAtEnd && (
          <button class="onward" onClick={() => show("answer")}>
            See the answer
          </button>
        )}
        {!isAtEnd &&
          landmarks.map((landmark) => (
            <button key={landmark} title={landmark.charAt(0).toUpperCase()} onClick={() => jumpTo(landmark, 1)}>
              Next {landmark}
            </button>
          ))}
        <b class="counter">{frame.shows ? "Before the start" : `Step ${frame.step} of ${overview.lastStep}`}</b>
        <ul class="totals" aria-label="Events in the whole run">
          {overview.totals.map(({ kind, text }) => (
            <li key={kind}>
              <svg viewBox="-7 -7 14 14" aria-hidden="true">
                <path d={MARKS[kind].path} fill={`var(--${MARKS[kind].colour})`} />
              </svg>
              {text}
            </li>
          ))}
        </ul>
      </div>
      <Timeline overview={overview} frame={frame} />
    </section>
  );
}
