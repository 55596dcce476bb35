/** The user's taps and strokes on a photo. Each one solves the photo again, and can be undone. */

import type { Choice } from "#wasm";
import { effect, signal } from "@preact/signals";
import { attempt } from "../../base/attempt";
import { outputOf } from "../../base/worker/client";
import { sizeOf, type Source } from "../../session/question";
import type { Run } from "../../session/run";
import { screen, type Shown } from "../../session/screen";
import { choose, consult, moveTo } from "../../session/solving";
import { progress, report } from "../../session/status";

export const TOOLS = { tap: "Tap an object", object: "Add to it", background: "Take away" };
export type Tool = keyof typeof TOOLS;

/** A tap or a stroke, written as "x,y,x,y,…" in the pixels of the original photo, with the tool that made it. */
export interface Mark {
  tool: Tool;
  stroke: string;
}

/** A stroke of the object that only adds to the outline starts with a prefix, such as "add:120:". */
const PREFIX = /^.*:/;
const MOST_UNDOS = 100;

/** Returns the x and y coordinates of a stroke's points, alternating. */
export function coordinatesOf(stroke: string): number[] {
  return stroke.replace(PREFIX, "").split(",").map(Number);
}

/** Returns a stroke of the same kind as `stroke` through other points. */
export function withCoordinates(stroke: string, coordinates: number[]): string {
  return (PREFIX.exec(stroke)?.[0] ?? "") + coordinates.join();
}

type Marks = Pick<Choice, "seed" | "background">;

/** The marks before and after one mark was made, and the λ that the user had chosen before it. */
interface Change {
  before: Marks;
  lambda?: string;
  after: Marks;
}

function areSame(one: Marks, other: Marks): boolean {
  const text = ({ seed = [], background = [] }: Marks): string => JSON.stringify([seed, background]);
  return text(one) === text(other);
}

/** The changes to each photo. The tab's storage has a copy, so that Undo still works after a reload. */
const changes = signal<Record<string, Change[]>>({});

const keyOf = ({ title, files }: Source): string => `kappaflow.marks.${sizeOf(files)}.${title}`;

function keepChanges(source: Source, list: Change[]): void {
  changes.value = { ...changes.value, [keyOf(source)]: list };
  attempt(() => sessionStorage.setItem(keyOf(source), JSON.stringify(list)));
}

/** Returns the changes that led to a run's marks. After the browser's Back, those are not all that were made. */
export function changesUpTo({ source, choice }: Run): Change[] {
  const key = keyOf(source);
  const list = changes.value[key] ?? attempt(() => JSON.parse(sessionStorage.getItem(key) ?? "") as Change[]) ?? [];
  return list.slice(0, list.findLastIndex(({ after }) => areSame(after, choice)) + 1);
}

/** Returns the marks on show with one more. A stroke that has been made before changes nothing. */
async function withMark({ run: { choice, overview }, frame }: Shown, { tool, stroke }: Mark): Promise<Marks> {
  if (tool === "tap") return { seed: [stroke], background: [] };
  // Until the user has tapped, the seed is the one that the solver guessed.
  const seed = overview.view.kind === "photo" ? overview.view.seed : [];
  const background = choice.background ?? [];
  if (tool === "background") return { seed, background: [...new Set([...background, stroke])] };
  // The shift moves the outline that the stroke would give by itself to the λ on show.
  const shift = Math.round((frame.lambda?.at ?? 0) - outputOf(await consult("lambdaAlone", stroke)));
  return { seed: [...new Set([...seed, `add:${shift}:${stroke}`])], background };
}

function solveWith({ moment }: Shown, { seed, background }: Marks, lambda: string | undefined): Promise<boolean> {
  return choose({ seed, background }, { shows: "answer", zoom: moment.zoom, lambda, pinned: lambda !== undefined });
}

/** A tap lets the solver choose λ. The other tools keep it, since only then do they only add or only remove. */
async function applyMark(shown: Shown, mark: Mark): Promise<boolean> {
  const { run, moment, frame } = shown;
  const before = { seed: run.choice.seed, background: run.choice.background };
  const after = await withMark(shown, mark);
  // The user has asked for something else meanwhile.
  if (progress.value !== undefined || screen.value.shown?.run !== run) return false;
  if (areSame(before, after)) return true;
  const lambda = frame.lambda?.exact;
  if (!(await solveWith(shown, after, mark.tool === "tap" ? undefined : lambda))) return false;
  const change = { before, lambda: moment.lambda === undefined ? undefined : lambda, after };
  keepChanges(run.source, [...changesUpTo(run), change].slice(-MOST_UNDOS));
  return true;
}

async function applyUndo(shown: Shown): Promise<boolean> {
  const list = changesUpTo(shown.run);
  const last = list.at(-1);
  if (!last) return true;
  if (!(await solveWith(shown, last.before, last.lambda))) return false;
  keepChanges(shown.run.source, list.slice(0, -1));
  return true;
}

/** What the user has done that is not on show yet. The first action is being solved, and the others wait for it. */
export const waiting = signal<(Mark | "undo")[]>([]);

function endOfSolve(): Promise<void> {
  return new Promise((resolve) => {
    effect(function () {
      if (progress.value !== undefined) return;
      this.dispose();
      resolve();
    });
  });
}

/** Applies the waiting actions in turn. It stops if a solve fails or is cancelled, or if the user leaves the photo. */
async function applyWaiting(source: Source): Promise<void> {
  try {
    for (let next = waiting.value[0]; next; next = waiting.value[0]) {
      await endOfSolve();
      // The frame of a λ that has just been dragged to may still be on its way.
      await moveTo({});
      const { shown } = screen.value;
      if (shown?.run.source !== source) return;
      const worked = next === "undo" ? await applyUndo(shown) : await applyMark(shown, next);
      if (!worked) return;
      waiting.value = waiting.value.slice(1);
    }
  } finally {
    waiting.value = [];
  }
}

/** Makes a mark on a photo or undoes the last one, once all earlier actions have been solved. */
export function act(source: Source, action: Mark | "undo"): void {
  waiting.value = [...waiting.value, action];
  if (waiting.value.length === 1) applyWaiting(source).catch(report);
}
