/** Moves through a run: by hand, to the next event of some kind, or by the clock. */

import type { FrameRequest, Kind, LaneRow, Shows } from "#wasm";
import { signal } from "@preact/signals";
import { activity, display, frame, mode, run } from "./screen";
import { choose, moveTo, peek, requested } from "./solving";
import { report } from "./status";

export const SPEEDS = [0.5, 1, 2, 4, 16, 64, 1024];
const STEP_MS = 1600;
/** A large network plays several steps in each frame, so that its run takes about this long. */
const LARGE_RUN_MS = 30_000;
/** The time to read what the network is, before its steps begin. */
const OPENING_MS = 4500;

export const playing = signal(false);
export const speed = signal(1);
/** The last step of the other run in a comparison, where the clock runs on until both algorithms are done. */
export const rivalLastStep = signal(0);

/** The kinds of event that "next" can look for. */
export const LANDMARKS = {
  relabel: ["relabel"],
  split: ["split"],
  phase: ["phase", "lambda"],
} as const satisfies Record<string, Kind[]>;
export type Landmark = keyof typeof LANDMARKS;

let timer: ReturnType<typeof setTimeout> | undefined;
run.subscribe(pause);

/** Returns the time that one step takes to play at the chosen speed, in milliseconds. */
export function stepMs(): number {
  const usualMs = run.value?.view.isLarge ? LARGE_RUN_MS / Math.max(1, lastStep()) : STEP_MS;
  return Math.min(STEP_MS, usualMs) / speed.value;
}

export function lastStep(): number {
  return Math.min(
    Math.max(run.value?.overview.lastStep ?? 0, rivalLastStep.value),
    display.value.stepRange?.[1] ?? Infinity,
  );
}

export function firstStep(): number {
  return Math.min(lastStep(), display.value.stepRange?.[0] ?? 0);
}

function seek(step: number, lambda = requested.value.lambda): Promise<void> {
  return moveTo({
    step: Math.max(0, Math.min(lastStep(), step)),
    lambda,
    pinned: false,
    pair: undefined,
    shows: undefined,
  });
}

export function goTo(step: number): void {
  pause();
  void seek(step);
}

/** Returns the requested step. The network as given counts as step −1, and the answer as the step after the last. */
function currentStep(): number {
  const { shows, step } = requested.value;
  if (shows === "network") return -1;
  if (shows === "answer") return lastStep() + 1;
  return Math.min(step, lastStep());
}

export function show(shows: Shows): void {
  pause();
  void moveTo({ shows, pinned: false });
}

/** Whether stepping past the ends of the run leads to the network as given and to the answer. */
export function hasEnds(): boolean {
  return mode.value !== "embed" && activity.value !== "comparing";
}

export function stepBy(steps: number): void {
  const wanted = currentStep() + steps;
  if (hasEnds() && (wanted < 0 || wanted > lastStep())) show(wanted < 0 ? "network" : "answer");
  else goTo(wanted);
}

/** Plays the run from the network as given. */
export async function watch(): Promise<void> {
  await moveTo({ shows: "network", step: 0, pinned: false });
  if (requested.value.shows === "network") play(lastStep(), run.value?.view.isLarge ? STEP_MS : OPENING_MS);
}

export function pause(): void {
  clearTimeout(timer);
  timer = undefined;
  playing.value = false;
}

/** Plays up to `end`. From the end of the run it starts again. */
function play(end = lastStep(), delay = 0): void {
  pause();
  playing.value = true;
  const advance = (step: number): void => {
    const began = performance.now();
    void seek(step).then(() => {
      // Another timer means that this playback has been paused, or replaced by a later one.
      if (timer !== ownTimer) return;
      if (step >= Math.min(end, lastStep())) {
        pause();
        return;
      }
      ownTimer = setTimeout(
        () => {
          // At high speeds the clock skips steps rather than fall behind.
          const due = Math.max(1, Math.round((performance.now() - began) / stepMs()));
          advance(Math.min(end, step + (stepMs() < STEP_MS / 16 ? due : 1)));
        },
        Math.max(8, stepMs() - (performance.now() - began)),
      );
      timer = ownTimer;
    });
  };
  const step = currentStep();
  let ownTimer = setTimeout(() => advance(step >= end ? firstStep() : step + 1), delay);
  timer = ownTimer;
}

export function togglePlay(): void {
  if (playing.value) pause();
  else play();
}

export function changeSpeed(notches: number): void {
  speed.value = SPEEDS[SPEEDS.indexOf(speed.value) + notches] ?? speed.value;
}

/** Returns the letters that stand for a landmark's events in the lanes of the run on show. */
export function lettersOf(landmark: Landmark): string[] {
  const kinds: readonly Kind[] = LANDMARKS[landmark];
  return (run.value?.overview.totals ?? []).filter(({ kind }) => kinds.includes(kind)).map(({ letter }) => letter);
}

/** Goes to the next or the previous landmark: on the lane on show if it has one, and else on any. */
export function jumpTo(landmark: Landmark, direction: 1 | -1): void {
  const overview = run.value?.overview;
  if (!overview) return;
  const from = currentStep() + direction;
  const nearest = (lanes: LaneRow[]): { step: number; lane: LaneRow } | undefined =>
    lanes
      .filter((lane) => direction > 0 || from >= lane.start)
      .flatMap((lane) =>
        lettersOf(landmark)
          .map((letter) =>
            direction > 0
              ? lane.letters.indexOf(letter, from - lane.start)
              : lane.letters.lastIndexOf(letter, from - lane.start),
          )
          .filter((index) => index >= 0 && lane.start + index >= firstStep() && lane.start + index <= lastStep())
          .map((index) => ({ step: lane.start + index, lane })),
      )
      .sort((a, b) => direction * (a.step - b.step))[0];
  const shownLanes = overview.concurrent ? overview.lanes.filter((_, index) => frame.value?.lanes.includes(index)) : [];
  const found = nearest(shownLanes) ?? nearest(overview.lanes);
  if (!found) return;
  pause();
  void seek(found.step, overview.concurrent ? found.lane.lambda : undefined);
}

/**
 * Goes to a lane. If lanes run side by side the step stays the same, and otherwise it goes to the lane's first step.
 */
export function showLane(lane: LaneRow): void {
  pause();
  if (run.value?.overview.concurrent) void seek(requested.value.step, lane.lambda);
  else void seek(lane.start);
}

let extending = Promise.resolve();

/**
 * Adds a λ, by default the one on show, to a run that solves a list of λ. Calls that come during a solve wait their
 * turn.
 */
export function extendList(lambda?: FrameRequest["lambda"]): void {
  if (!run.value?.overview.list) return;
  extending = extending
    .then(async () => {
      pause();
      await moveTo({});
      await addLambdaOf({ ...requested.value, ...(lambda && { lambda, pinned: true }) });
    })
    .catch(report);
}

/** Solves again with the λ of `moment` added to the list, and plays the steps that the run makes for that λ. */
async function addLambdaOf(moment: FrameRequest): Promise<void> {
  const list = run.value?.overview.list;
  const { lambda } = await peek(moment);
  if (!list || mode.value === "embed" || lambda?.value === undefined || list.includes(lambda.exact)) return;
  if (!(await choose({ at: [...list, lambda.exact] }, moment))) return;
  const lane = run.value?.overview.lanes.find((row) => row.lambda === lambda.exact);
  if (!lane) return;
  await seek(Math.max(0, lane.start - 1));
  play(lane.start + lane.letters.length - 1);
}
