/** Goes through a range of steps for a GIF or a handout, without changing the step that the page shows. */

import type { Frame } from "#wasm";
import type { Figure } from "../../base/figure/figure";
import type { Size } from "../../base/geometry/fit";
import type { Run } from "../../session/run";
import { screen } from "../../session/screen";
import { peek } from "../../session/solving";

export const MOST_STEPS = 200;

export interface Series {
  run: Run;
  first: number;
  last: number;
  withPlot: boolean;
  signal: AbortSignal;
  onProgress: (done: number) => void;
}

export async function framesOf({ run, first, last, signal }: Series): Promise<Frame[]> {
  // Where lanes run side by side, the λ on show says which one to follow.
  const { moment, frame } = screen.value.shown ?? {};
  const lambda = run.overview.concurrent && moment?.lambda ? frame?.lambda?.exact : undefined;
  const frames: Frame[] = [];
  for (let step = first; step <= last; step++) {
    signal.throwIfAborted();
    if (screen.value.shown?.run !== run) throw new Error("another run has started");
    frames.push(await peek({ step, lambda, pinned: false, cutLine: moment?.cutLine ?? false }));
  }
  return frames;
}

/** Draws the frames in order, and reports the progress after each. It throws once the series has been cancelled. */
export async function drawEach(frames: Frame[], series: Series, draw: (frame: Frame) => Promise<void>): Promise<void> {
  for (const [index, shown] of frames.entries()) {
    await draw(shown);
    series.signal.throwIfAborted();
    series.onProgress(index + 1);
  }
}

/** Draws the network of one of the series' frames, in the light theme. */
export async function networkAt({ run }: Series, frame: Frame, size: Size): Promise<Figure> {
  return (await run.view.networkFigure?.({ run, frame }, size)) ?? { ...size, marks: [] };
}
