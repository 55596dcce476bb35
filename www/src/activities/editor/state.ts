/** The editor's state is the drawing and its text, which are kept in step, and their history. */

import type { Choice } from "#wasm";
import { computed, signal } from "@preact/signals";
import { textFile } from "../../base/worker/files";
import type { Refusal } from "../../base/worker/refusal";
import type { Run } from "../../session/run";
import { activity, isRunBehind, run, sheet, type Offer } from "../../session/screen";
import { ask } from "../../session/solving";
import { failure, report } from "../../session/status";
import { fromJson, hasLambda, toJson, topicOfFlowFault, withTerminals, type Draft, type Topic } from "./draft";
import { freeName, nameOf } from "./names";
import { read, write } from "./notation";
import { readOtherFormat } from "./otherFormats";
import { arranged, placed, tidied } from "./place";
import { readingAfter } from "./slashReading";
import {
  adopt,
  drawingAt,
  drawings,
  forget,
  FORMAT,
  isChangedElsewhere,
  isOwnWork,
  ownKey,
  save,
  storeName,
  type Kept,
  type Version,
  type Work,
} from "./storage";

const MOST_VERSIONS = 100;
/** Changes of one kind that follow each other within this time are undone together. */
const PAUSE_MS = 1000;
const SOLVE_DELAY_MS = 120;
/** Rust knows a drawing by this name, and solves it without its start flow if that is not feasible. */
const FILE_NAME = "drawing.json";
const EMPTY: Draft = { nodes: [], arcs: [] };
const BLANK: Work = { format: FORMAT, past: [], now: { draft: EMPTY, text: "" }, future: [] };

/** Pairs of a problem without λ and its counterpart with λ. */
const WITH_LAMBDA: [plain: string, parametric: string][] = [
  ["max-flow", "parametric-max-flow"],
  ["max-flow", "maximize"],
  ["min-flow", "parametric-min-flow"],
];

export const work = signal(BLANK);
export const isSaved = signal(true);
export const draft = computed(() => work.value.now.draft);
export const selected = signal<Topic>();
/** Whether an arc has just been drawn, so that the field of its capacity should take the focus. */
export const wantsCapacity = signal(false);
/** The text that was last given to the readers of other formats, and their refusal once it has come. */
const otherReading = signal<{ text: string; refusal?: Refusal }>();

interface Mistake {
  message: string;
  hint?: string;
  line?: number;
  topic?: Topic;
  /** Whether the drawing was solved all the same, as it is if only its start flow is at fault. */
  isSolved?: boolean;
}

/** The mistake in the text or the network, if there is one, with its line and its node or arc. */
export const mistake = computed((): Mistake | undefined => {
  const { text, warnings } = work.value.now;
  const other = otherReading.value?.text === text && !warnings ? otherReading.value : undefined;
  if (other && !other.refusal) return undefined;
  const reading = warnings ? undefined : read(text, draft.value);
  if (reading && "message" in reading) {
    if (reading.hasArcs) return reading;
    return other?.refusal ?? reading;
  }
  const refusal = failure.value;
  if (draft.value.arcs.length === 0) return undefined;
  const placeOf = (topic?: Topic): Pick<Mistake, "topic" | "line"> => ({
    topic,
    line: topic && reading ? reading.topics.indexOf(topic) + 1 : undefined,
  });
  if (!refusal?.question?.source.isDrawing) {
    const message = run.value?.overview.warnings.find((warning) => warning.includes("the start flow is not feasible"));
    if (!message || isRunBehind.value) return undefined;
    return { message, isSolved: true, ...placeOf(topicOfFlowFault(draft.value, message)) };
  }
  if (refusal.menu?.lacksTerminals && refusal.message.startsWith("which"))
    return { message: refusal.message, hint: "choose the node, and press Source or Sink" };
  return { ...refusal, ...placeOf(toJson(draft.value).topics[(refusal.line ?? 0) - 1] || undefined) };
});

/** Whether the drawing or its text was refused, so that any answer on show is that of an earlier network. */
export const isRefused = computed(() => mistake.value !== undefined && !mistake.value.isSolved);

let solveTimer: ReturnType<typeof setTimeout> | undefined;
/** The choice that the editor last solved with. */
let ownChoice: Choice | undefined;
/** Every choice that the editor has solved with or taken note of. A run with any other has just come from the menus. */
const knownChoices = new WeakSet<Choice>();
/** The kind and the time of the last change, which decide whether the next one is undone together with it. */
let lastChange = { kind: "", at: 0 };

/**
 * Solves the drawing and shows its answer. If the chosen algorithm cannot take the drawing, the default one is used.
 */
async function solve(algorithm: string | undefined): Promise<void> {
  const { now } = work.value;
  const files = [textFile(FILE_NAME, toJson(now.draft).json)];
  const source = { title: nameOf(work.value), isDrawing: true, sheet: sheet.value, files };
  const choice = { problem: now.problem, algorithm };
  ownChoice = choice;
  knownChoices.add(choice);
  const isSolved = await ask({ source, choice }, { shows: "answer" });
  if (isSolved || choice !== ownChoice) return;
  // A sheet without arcs cannot be solved, but that is not worth a message.
  if (now.draft.arcs.length === 0) failure.value = undefined;
  if (!algorithm || !failure.value) return;
  const offered = failure.value.menu?.algorithms;
  if (offered?.every(({ name, objection }) => name !== algorithm || objection)) await solve(undefined);
}

function solveDrawing(): void {
  clearTimeout(solveTimer);
  solve(work.value.now.algorithm).catch(report);
}

/** Gives a drawing a name once it holds work of the user's. */
function named(drawing: Work): Work {
  if (drawing.name || !isOwnWork(drawing)) return drawing;
  // A drawing from an earlier release keeps the name that it has been listed under.
  if (isOwnWork(work.value)) return { ...drawing, name: nameOf(drawing) };
  return { ...drawing, name: freeName(drawing.title && nameOf(drawing)) };
}

/** Makes `next` the current work and saves it. If the draft has changed, it is solved after a short delay. */
function store(next: Work): void {
  const isNew = next.now.draft !== draft.value;
  work.value = named(next);
  isSaved.value = save(work.value);
  if (!isNew) return;
  if (next.now.draft.arcs.length === 0) sheet.value++;
  clearTimeout(solveTimer);
  solveTimer = setTimeout(solveDrawing, SOLVE_DELAY_MS);
}

/** Forgets what belongs to the drawing on the sheet, before another takes its place. */
function turnSheet(): void {
  sheet.value++;
  selected.value = undefined;
  lastChange.kind = "";
}

/** Opens a kept drawing, or a blank one if none is given. Work that could not be saved goes into its history. */
export function resume(kept: Kept | undefined): void {
  const opened = kept?.work ?? BLANK;
  adopt(kept?.key);
  turnSheet();
  work.value = isSaved.value ? opened : { ...opened, past: [...opened.past, work.value.now] };
  solveDrawing();
}

/**
 * If a run is of a kept drawing, makes that drawing the tab's own and returns true. After a reload or Back, such a run
 * comes from the page's address, and only its file tells that it is a drawing.
 */
export function adoptDrawingOf({ source, menu, overview }: Run): boolean {
  const [file] = source.files;
  if (file?.name !== FILE_NAME || !isSaved.value) return false;
  const json = new TextDecoder().decode(file.contents);
  const matches = drawings().filter(({ work }) => toJson(work.now.draft).json === json);
  const kept = matches.find(({ key }) => key === ownKey()) ?? matches[0];
  if (!kept) return false;
  adopt(kept.key);
  // The user may have chosen another problem or algorithm since the reload.
  if (!source.isDrawing)
    save({ ...kept.work, now: { ...kept.work.now, problem: menu.problem, algorithm: overview.algorithm } });
  return true;
}

export function rename(key: string, name: string): void {
  storeName(key, name);
  if (key !== ownKey()) return;
  work.value = { ...work.value, name };
  solveDrawing();
}

/** Deletes a kept drawing. If it is the one on the sheet, a blank one takes its place. */
export function discard(key: string): void {
  forget(key);
  if (key === ownKey()) resume(undefined);
}

/**
 * Opens the tab's own drawing, or else the latest one. If the work in memory could not be saved, that stays open
 * instead.
 */
export function resumeOwn(skipsCopies: boolean): void {
  const kept = drawings().filter(({ work }) => !(skipsCopies && work.isCopy));
  if (isSaved.value) resume(kept.find(({ key }) => key === ownKey()) ?? kept[0]);
  else solveDrawing();
}

/**
 * Starts a drawing that is a copy of a network. The previous drawing stays among the kept ones or, if it could not be
 * saved, in the history.
 */
export function startCopy({ title, json, problem, algorithm, source, sink, horizon }: Offer): void {
  let copy = fromJson(json);
  if (source) copy = withTerminals(copy, "source", source);
  if (sink) copy = withTerminals(copy, "sink", sink);
  copy = arranged({ ...copy, horizon: horizon?.toString() ?? copy.horizon });
  const past = isSaved.value ? [] : [...work.value.past, work.value.now];
  adopt(drawings().find(({ work }) => work.isCopy)?.key);
  turnSheet();
  store({ ...BLANK, past, now: { draft: copy, text: write(copy), problem, algorithm }, title, isCopy: true });
  solveDrawing();
}

/**
 * Returns the problem to solve after a change. When λ enters or leaves the drawing, the problem changes to its
 * counterpart.
 */
function problemAfter(before: Version, next: Draft): string | undefined {
  const isParametric = hasLambda(next);
  if (isParametric === hasLambda(before.draft) || next.arcs.length === 0) return before.problem;
  for (const [plain, parametric] of WITH_LAMBDA) {
    if (isParametric && before.problem === plain) return parametric;
    if (!isParametric && before.problem === parametric) return plain;
  }
  return before.problem;
}

/** Adds a version to the history. Quick changes of the same `kind` make one version, unless the kind is empty. */
function record(changes: Partial<Version> & { draft: Draft }, kind: string): void {
  const { past, now, title, name, previous } = work.value;
  const continuesLastChange = kind !== "" && kind === lastChange.kind && performance.now() - lastChange.at < PAUSE_MS;
  lastChange = { kind, at: performance.now() };
  store({
    format: FORMAT,
    title,
    name,
    previous,
    past: continuesLastChange ? past : [...past, now].slice(-MOST_VERSIONS),
    now: { ...now, problem: problemAfter(now, changes.draft), ...changes },
    future: [],
  });
}

/** Records a change to the drawing, and writes the text anew from it. */
export function change(next: Draft, kind = ""): void {
  const text = write(next);
  // The user may have typed the old text with other spacing, so it is written anew for the comparison.
  const reading = readingAfter({ ...work.value.now, text: write(draft.value) }, text);
  const changed = reading.isSlashHeld ? { ...next, ...reading } : next;
  record({ draft: changed, text, warnings: undefined, isTyped: false }, kind);
}

/** Records new places for the nodes. The text does not give places, so it stays as it was typed. */
export function moveNodes(next: Draft, kind: string): void {
  record({ draft: next, isTyped: false }, kind);
}

/**
 * Starts another drawing, which is blank unless `start` is given. The user's previous drawing stays among the kept
 * ones, and Undo returns to it. One that is blank, an unchanged copy or unsaved goes into the history instead.
 */
export function startDrawing(start?: { draft: Draft; problem: string; name: string }): void {
  const left = work.value;
  const isBlank = !left.isCopy && !isOwnWork(left);
  if (isBlank && !start) return;
  const first = start?.draft ?? EMPTY;
  const now = { draft: first, text: write(first), problem: start?.problem, algorithm: left.now.algorithm };
  const started = { ...BLANK, now, name: start && freeName(start.name) };
  const leftKey = ownKey();
  if (isOwnWork(left)) adopt();
  turnSheet();
  if (isOwnWork(left) && isSaved.value) store({ ...started, previous: leftKey });
  else store({ ...started, past: [...left.past, left.now], previous: left.previous });
}

/**
 * Records the typed text. A text that is not plainly in the editor's notation also goes to the readers of other
 * formats.
 */
export function typeText(text: string, { slash, isSlashHeld } = readingAfter(work.value.now, text)): void {
  const reading = read(text, { ...draft.value, slash });
  const isOwn = "draft" in reading && reading.isPlain;
  otherReading.value = isOwn ? undefined : { text };
  const isTyped = work.value.now.isTyped === true || draft.value.nodes.length === 0;
  let next = draft.value;
  if ("draft" in reading) next = isTyped ? tidied(reading.draft) : placed(reading.draft);
  if (isSlashHeld !== next.isSlashHeld) next = { ...next, slash, isSlashHeld };
  record({ text, draft: next, warnings: undefined, isTyped }, "text");
  if (isOwn) return;
  void readOtherFormat(text, isTyped ? EMPTY : draft.value, slash).then((outcome) => {
    const { now } = work.value;
    if (now.text !== text) return;
    if ("message" in outcome) {
      otherReading.value = { text, refusal: outcome };
      return;
    }
    const found = { ...outcome.draft, isSlashHeld };
    store({ ...work.value, now: { ...now, ...outcome, draft: found, problem: problemAfter(now, found) } });
  });
}

type Direction = "past" | "future";

/** Returns the kept drawing that Undo or Redo leads to once this drawing's own history is used up. */
function neighbour(direction: Direction): Kept | undefined {
  return drawingAt(direction === "past" ? work.value.previous : work.value.next);
}

export function canStep(direction: Direction): boolean {
  return work.value[direction].length > 0 || neighbour(direction) !== undefined;
}

/** Undoes the last change if `direction` is "past", and redoes one if it is "future". */
export function stepThroughHistory(direction: Direction): void {
  const { now, [direction]: ahead } = work.value;
  const target = ahead.at(-1);
  const behind = direction === "past" ? "future" : "past";
  lastChange.kind = "";
  if (target) {
    store({ ...work.value, now: target, [direction]: ahead.slice(0, -1), [behind]: [...work.value[behind], now] });
    return;
  }
  const other = neighbour(direction);
  if (!other) return;
  const left = ownKey();
  resume(other);
  if (direction === "past") store({ ...work.value, future: [], next: left });
}

// A problem or an algorithm that the user picks from the menus is stored with the drawing, so that later edits keep it.
// A run that the editor asked for itself, or that a new worker has repeated, is ignored, because it may be out of date.
run.subscribe((shown) => {
  if (!shown?.source.isDrawing || knownChoices.has(shown.choice)) return;
  knownChoices.add(shown.choice);
  const { now } = work.peek();
  const { problem, algorithm } = shown.choice;
  if (problem !== now.problem || algorithm !== now.algorithm)
    store({ ...work.peek(), now: { ...now, problem, algorithm } });
});

// If another tab changes this drawing, this tab saves its own version under a new key, so that both are kept.
// If it only renames the drawing, this tab takes over the name.
addEventListener("storage", () => {
  const name = drawingAt(ownKey())?.work.name;
  if (name && !isChangedElsewhere()) work.value = { ...work.value, name };
  if (isChangedElsewhere() && !work.value.isCopy && (activity.value === "editing" || run.value?.source.isDrawing))
    isSaved.value = save(work.value);
});
