/** Turns a question into a run: a worker solves it, and the table of views gives it a view. */

import type { ViewData as AnswerData, Drawing, Overview } from "#wasm";
import type { Outcome, Solver } from "../base/worker/client";
import { asRefusal } from "../base/worker/refusal";
import { fetchFiles, type Question, type Source } from "./question";
import type { Run, View } from "./run";

/** The data that Rust sends for each kind of view. */
export type ViewData = {
  [Data in Exclude<Drawing, { kind: "none" }> | Exclude<AnswerData, { kind: Drawing["kind"] }> as Data["kind"]]: Data;
};

export interface ViewContext {
  overview: Overview;
  /** The worker that holds the run, from which a view can fetch more data. */
  solver: Solver;
  /** Makes the view of the network behind an application, for the application's own view to build on. */
  networkView: () => Promise<View>;
}

/** Each folder of views/ exports one such function. */
export type ViewMaker<Kind extends keyof ViewData> = (
  data: ViewData[Kind],
  context: ViewContext,
) => View | Promise<View>;

export type ViewTable = { [Kind in keyof ViewData]: () => Promise<{ default: ViewMaker<Kind> }> };

let table: ViewTable | undefined;

/** The views lie in a later layer than this file, so the app hands their table in when it starts. */
export function registerViews(views: ViewTable): void {
  table = views;
}

async function makeView<Kind extends keyof ViewData>(
  kind: Kind,
  data: ViewData[Kind],
  context: ViewContext,
): Promise<View> {
  if (!table) throw new Error("no views have been registered");
  const { default: make } = await table[kind]();
  return make(data, context);
}

function viewOf(overview: Overview, solver: Solver): Promise<View> {
  const drawing = overview.drawing.kind === "none" ? ({ kind: "diagram" } as const) : overview.drawing;
  const application = overview.view.kind === "diagram" || overview.view.kind === "map" ? undefined : overview.view;
  const context: ViewContext = { overview, solver, networkView: () => makeView(drawing.kind, drawing, context) };
  return application ? makeView(application.kind, application, context) : context.networkView();
}

/** Each source has a number of its own, by which a worker knows files that it has read before. */
const keys = new WeakMap<Source, number>();
let nextKey = 0;

function keyOf(source: Source): number | undefined {
  if (!keys.has(source)) keys.set(source, nextKey++);
  return keys.get(source);
}

/** Solves a question in `solver`. The steps of a large network are recorded only if `withSteps` is set. */
export async function openRun(solver: Solver, { source, choice }: Question, withSteps = false): Promise<Outcome<Run>> {
  try {
    await fetchFiles(source);
  } catch (thrown) {
    return { kind: "failed", refusal: asRefusal(thrown), crashed: false };
  }
  const solved = await solver.call("solve", { files: source.files, choice, key: keyOf(source), withSteps });
  if (solved.kind !== "done") return solved;
  const { menu, overview, layouts, recordedChoice } = solved.output;
  try {
    const view = await viewOf(overview, solver);
    return { kind: "done", output: { source, choice: recordedChoice ?? choice, menu, overview, layouts, view } };
  } catch (thrown) {
    // The worker has given up its last run for one that cannot be shown, so it is as useless as after a crash.
    return { kind: "failed", refusal: asRefusal(thrown), crashed: true };
  }
}
