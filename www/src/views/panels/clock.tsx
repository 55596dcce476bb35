/** The answer of a flow over time has two pictures: the cut in the time-expanded network, and the flow at one time. */

import type { JSX } from "preact";
import type { ViewProps } from "../../session/run";
import { moveTo } from "../../session/solving";
import "./switches.css";

export interface AnswerClock {
  /** The time on show. While the cut is on show, it is the time at which the clock would start. */
  time: number;
  horizon: number;
  showsCut: boolean;
}

/** Returns the clock of the answer on show, in steps, or undefined if that is not a flow over time. */
export function clockOf({ run, frame }: ViewProps): AnswerClock | undefined {
  const picture = frame.panes[0]?.picture;
  if (frame.shows !== "answer" || !picture) return undefined;
  if (picture.clock) return { time: picture.clock[0], horizon: picture.clock[1], showsCut: false };
  const grid = run.overview.shapes[picture.shape]?.grid;
  if (!grid || !frame.proof || frame.lambda) return undefined;
  return { time: Math.ceil(grid.horizon / 2), horizon: grid.horizon, showsCut: true };
}

/** Switches between the two pictures. The answer for an amount has its cut marked on the roads, and needs no switch. */
export function ClockSwitch({ run, frame }: ViewProps): JSX.Element | null {
  const clock = clockOf({ run, frame });
  if (!clock || run.choice.amount) return null;
  return (
    <div class="views switch" role="group" aria-label="Picture">
      <button aria-pressed={clock.showsCut} onClick={() => void moveTo({ time: undefined })}>
        The cut
      </button>
      <button aria-pressed={!clock.showsCut} onClick={() => void moveTo({ time: clock.time })}>
        At one time
      </button>
    </div>
  );
}
