/** Asks the worker for runs and frames. A question that fails or is cancelled leaves the last run on show. */

import { batch, signal } from "@preact/signals";
import type { Choice, Export, Frame, FrameRequest } from "../../pkg/kappaflow";
import { EXAMPLES, fetchFiles, FIRST_EXAMPLE, textFile, type Example, type Source } from "./examples";
import { outputOf, Solver } from "../base/worker/client";
import { asRefusal } from "../base/worker/protocol";
import { activity } from "./status";
import {
  editing,
  failure,
  frame,
  ownQuestions,
  position,
  progress,
  run,
  stepRange,
  type Offer,
  type Question,
  type Run,
} from "./screen";

export const NO_CHOICE: Choice = {};

const startSolver = (): Solver =>
  new Solver((done) => {
    if (progress.value !== undefined) progress.value = done;
  });
let solver = startSolver();
let fetching: Promise<void> | undefined;

const keys = new WeakMap<Source, number>();
let nextKey = 0;

function keyOf(source: Source): number | undefined {
  if (!keys.has(source)) keys.set(source, nextKey++);
  return keys.get(source);
}

function restartSolver(): void {
  solver.stop();
  solver = startSolver();
}

function withinRange(step: number): number {
  const [first, last] = stepRange.value ?? [0, step];
  return Math.max(first, Math.min(last, step));
}

/** The user's own network opens on its answer. Otherwise whoever is in the steps stays in them. */
function startOf({ source }: Question): Partial<FrameRequest> {
  const isNew = source !== run.value?.source;
  if (activity.value.compare) return {};
  if (position.value.shows === "answer" || (isNew && !source.example)) return { shows: "answer" };
  return isNew ? { shows: "network" } : {};
}

/** Solves, and shows the run at `start`. Returns whether that worked; if not, an empty page shows `otherwise`. */
export async function ask(
  question: Question,
  start = startOf(question),
  otherwise = questionOf(FIRST_EXAMPLE),
): Promise<boolean> {
  failure.value = undefined;
  const worked = await solve(question, start, otherwise);
  if (worked && !question.source.isDrawing) editing.value = undefined;
  return worked;
}

/** Without `otherwise` this is a recovery, and there is none from that. */
async function solve(question: Question, start: Partial<FrameRequest>, otherwise?: Question): Promise<boolean> {
  const interrupts = progress.value !== undefined;
  if (interrupts) restartSolver();
  progress.value = "";
  const asked = solver;
  const unfetched = await fetchFiles(question.source).catch(asRefusal);
  const given = { files: question.source.files, choice: question.choice, key: keyOf(question.source) };
  const solved = unfetched
    ? ({ kind: "failed", refusal: unfetched, crashed: false } as const)
    : await asked.call("solve", { ...given, withSteps: start.shows !== "answer" });
  const wanted = { pinned: false, cutLine: position.value.cutLine, ...start, step: withinRange(start.step ?? 0) };
  let first = solved.kind === "done" ? await asked.frame(wanted) : solved;
  if (solved.kind === "done" && first.kind === "failed") {
    // The run is good; only the place in it is not.
    failure.value = first.refusal;
    Object.assign(wanted, { lambda: undefined, pinned: false });
    first = await asked.frame(wanted);
  }
  if (asked !== solver || first.kind === "stopped") return false;
  progress.value = undefined;
  if (first.kind === "failed") {
    if (otherwise || !failure.value) failure.value = { ...first.refusal, question };
    if (otherwise && (first.crashed || interrupts || !run.value)) await recover(otherwise);
    return false;
  }
  // A photo has no steps.
  if (solved.kind === "done" && solved.output.overview.photo && wanted.shows !== "answer") {
    wanted.shows = "answer";
    const answer = await asked.frame(wanted);
    if (asked !== solver || answer.kind !== "done") return false;
    first = answer;
  }
  const shown = first.output;
  batch(() => {
    if (solved.kind !== "done") return;
    const [source, choice] = [question.source, solved.output.ofTrace ?? question.choice];
    run.value = { source, choice, ...solved.output };
    if (source.example === undefined && !source.whole)
      ownQuestions.value = { ...ownQuestions.value, [source.isDrawing ? "drawing" : "file"]: { source, choice } };
    // In a comparison the clock may be past the end of this run, and an answer is at no step.
    position.value = { ...wanted, step: activity.value.compare || wanted.shows ? wanted.step : shown.step };
    frame.value = shown;
  });
  return true;
}

export function questionOf(example: Example): Question {
  return { source: example, choice: { ...NO_CHOICE, ...example.opensWith } };
}

/** A new worker has to solve the last run again before it can show any of it. */
async function recover(otherwise: Question): Promise<void> {
  restartSolver();
  progress.value = undefined;
  await solve(run.value ?? otherwise, run.value ? position.value : {});
}

/** Asks the worker about the run on show. */
export const consult: Solver["call"] = (kind, input) => solver.call(kind, input);

export function cancel(): void {
  void recover(questionOf(FIRST_EXAMPLE));
}

/** Runs the same network with some choices changed. */
export async function choose(changes: Partial<Choice>, start?: Partial<FrameRequest>): Promise<boolean> {
  const current = run.value;
  if (!current) return false;
  const settled = { ...current.choice, problem: current.menu.problem, algorithm: current.overview.algorithm };
  return ask({ source: current.source, choice: { ...settled, ...changes } }, start);
}

/** A problem that takes another kind of data opens with an example of its own. */
export async function chooseProblem(problem: string): Promise<boolean> {
  const isUnfit = run.value?.menu.problems.some(({ name, objection }) => name === problem && objection);
  const example = EXAMPLES.find(({ opensWith }) => opensWith.problem === problem) ?? FIRST_EXAMPLE;
  if (isUnfit) return ask({ source: example, choice: { ...(example.opensWith.seed && example.opensWith), problem } });
  // The road networks of that collection have minutes, and vehicles an hour.
  const isTntp = problem.startsWith("dynamic") && run.value?.menu.file?.inspection.file_format === "tntp";
  const units = { amount: undefined, time_step: isTntp ? "1" : undefined, per: isTntp ? "60" : undefined };
  return choose({ problem, algorithm: undefined, at: [], horizon: undefined, ...units });
}

/** A picture that only the browser can decode, such as WebP, becomes a PNG. */
async function readable(file: File): Promise<Blob> {
  const isOther = /^image\/(webp|avif|gif|bmp|hei[cf])$/.test(file.type);
  return isOther ? (await import("../base/encodeImage")).asPng(file) : file;
}

/** What an address says of files that it does not hold, until they are opened again. They are known by their size. */
export const awaited = signal<{ size: number; choice: Choice; moment: FrameRequest }>();

export function sizeOf(files: Source["files"]): number {
  return files.reduce((sum, { contents }) => sum + contents.length, 0);
}

/** One file, or the documents of a folder. */
export async function openFiles(chosen: File[]): Promise<void> {
  const visible = chosen.filter(({ name }) => !name.startsWith(".")).sort((a, b) => (a.name < b.name ? -1 : 1));
  const files = await Promise.all(
    visible.map(async (file) => ({
      name: file.name,
      contents: new Uint8Array(await (await readable(file)).arrayBuffer()),
    })),
  );
  const title = files.length <= 2 ? files.map(({ name }) => name).join(" and ") : `${files.length} files`;
  const known = awaited.value?.size === sizeOf(files) ? awaited.value : undefined;
  awaited.value = undefined;
  await ask({ source: { title, files }, choice: known?.choice ?? NO_CHOICE }, known?.moment);
}

export async function openText(text: string, choice = NO_CHOICE): Promise<void> {
  await ask({ source: { title: "Pasted text", files: [textFile("pasted", text)] }, choice });
}

export async function exported(format: string): Promise<Export | undefined> {
  const outcome = await solver.call("export", format);
  if (outcome.kind === "failed") failure.value = outcome.refusal;
  return outcome.kind === "done" ? outcome.output : undefined;
}

async function offerOf({ source, menu, overview, choice }: Run): Promise<Offer | undefined> {
  const json = (await exported("network-json"))?.text;
  // The third shape, if there is one, is the network as it was given.
  const nodes = (overview.shapes[2]?.nodes.length ? overview.shapes[2] : overview.shapes[0])?.nodes ?? [];
  const chosen = (end: "source" | "sink"): string[] | undefined =>
    choice[end] === undefined ? undefined : nodes.filter(({ role }) => role === end).map(({ name }) => name);
  const question = { problem: menu.problem, algorithm: overview.algorithm, horizon: choice.horizon };
  return json === undefined
    ? undefined
    : { title: source.title, json, ...question, source: chosen("source"), sink: chosen("sink") };
}

/** Opens the editor on the network on show. */
export async function startEditing(): Promise<void> {
  const shown = run.value;
  if (!shown || shown.source.isDrawing) editing.value = {};
  else if (shown.overview.isEditable) editing.value = { offered: await offerOf(shown) };
  else {
    const cause = shown.overview.given ? "is no network to draw" : "is too large or too special for the editor";
    editing.value = { notice: `${shown.source.title} ${cause}, so this is your own drawing.`, skipsCopies: true };
  }
}

/** Another moment of the run on show, which stays where it is. */
export async function peek(request: FrameRequest): Promise<Frame> {
  return outputOf(await solver.frame(request));
}

/** A map is solved for its answer first, and again with a record once its steps are wanted. */
async function recordSteps(): Promise<void> {
  const wanted = position.value;
  position.value = { ...wanted, shows: "answer" };
  await choose({}, wanted);
}

/** Goes to another moment. Only the latest request is fetched, so dragging never builds up a backlog. */
export function moveTo(changes: Partial<FrameRequest>): Promise<void> {
  if (progress.value !== undefined) return Promise.resolve();
  position.value = { ...position.value, ...changes, step: withinRange(changes.step ?? position.value.step) };
  if (run.value?.overview.photo) position.value = { ...position.value, shows: "answer" };
  if (run.value?.overview.awaitsSteps && position.value.shows !== "answer") return recordSteps();
  fetching ??= fetchFrames().finally(() => (fetching = undefined));
  return fetching;
}

async function fetchFrames(): Promise<void> {
  for (let asked: FrameRequest | undefined; asked !== position.value && progress.value === undefined;) {
    asked = position.value;
    const shownRun = run.value;
    const outcome = await solver.frame(asked);
    if (outcome.kind === "failed") failure.value = outcome.refusal;
    if (outcome.kind !== "done" || run.value !== shownRun) return;
    frame.value = outcome.output;
  }
}
