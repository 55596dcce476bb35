/** The drawing and its text, kept in step, with their history, and saved in the browser. */

import { computed, signal } from "@preact/signals";
import type { Choice } from "../../pkg/kappaflow";
import { textFile } from "../examples";
import { ask, NO_CHOICE } from "../state/session";
import { editing, failure, report, run, THE_END } from "../state/store";
import { toJson, type Draft, type Topic } from "./draft";
import { read, write } from "./notation";
import { placed } from "./place";

/** The text may be half typed; the draft is then the last that it could be read as. */
interface Version {
  draft: Draft;
  text: string;
  problem?: string;
}

interface Work {
  format: number;
  past: Version[];
  now: Version;
  future: Version[];
}

const STORAGE_KEY = "kappaflow.drawing";
const FORMAT = 1;
const MOST_VERSIONS = 100;
/** Changes of one kind that come faster than this are undone together. */
const PAUSE_MS = 1000;
const SOLVE_DELAY_MS = 120;

export const EMPTY: Draft = { nodes: [], arcs: [] };

/** Saved work that this release cannot read is never written over. */
let maySave = true;
export let isFromNewerRelease = false;

function load(): Work {
  const blank = { format: FORMAT, past: [], now: { draft: EMPTY, text: "" }, future: [] };
  try {
    const saved = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "null") as Work | null;
    if (saved === null || saved.format === FORMAT) return saved ?? blank;
    isFromNewerRelease = saved.format > FORMAT;
  } catch {
    // Storage may be turned off or damaged; either way the user is told below.
  }
  maySave = false;
  return blank;
}

export const work = signal(load());
export const isSaved = signal(maySave);
export const draft = computed(() => work.value.now.draft);
export const selected = signal<Topic>();

/** What is wrong with the text or the network, and where. */
export const problemSpot = computed(
  (): { message: string; hint?: string; line?: number; topic?: Topic } | undefined => {
    const reading = read(work.value.now.text, draft.value);
    if ("message" in reading) return reading;
    const refusal = failure.value;
    if (!refusal?.question?.source.isDrawing) return undefined;
    const topic = toJson(draft.value).topics[(refusal.line ?? 0) - 1] || undefined;
    return { ...refusal, topic, line: topic ? reading.topics.indexOf(topic) + 1 : undefined };
  },
);

let timer: ReturnType<typeof setTimeout> | undefined;
/** What the editor itself last asked with, as opposed to a choice from the menus. */
let ownChoice: Choice | undefined;
let last = { kind: "", at: 0 };

/** Shows the drawing's answer: the last step of its run. */
export function solveDrawing(): void {
  const source = { title: "My drawing", isDrawing: true, files: [textFile("drawing.json", toJson(draft.value).json)] };
  ownChoice = { ...NO_CHOICE, problem: work.value.now.problem };
  ask({ source, choice: ownChoice }, { step: THE_END }).catch(report);
}

function store(next: Work): void {
  const isNew = next.now.draft !== draft.value;
  work.value = next;
  try {
    if (maySave) localStorage.setItem(STORAGE_KEY, JSON.stringify(next));
    isSaved.value = maySave;
  } catch {
    isSaved.value = false;
  }
  if (!isNew) return;
  clearTimeout(timer);
  timer = setTimeout(solveDrawing, SOLVE_DELAY_MS);
}

function record(changes: Partial<Version>, kind: string): void {
  const { past, now } = work.value;
  const goesOn = kind !== "" && kind === last.kind && performance.now() - last.at < PAUSE_MS;
  last = { kind, at: performance.now() };
  store({
    format: FORMAT,
    past: goesOn ? past : [...past, now].slice(-MOST_VERSIONS),
    now: { ...now, ...changes },
    future: [],
  });
}

export function change(next: Draft, kind = ""): void {
  record({ draft: next, text: write(next) }, kind);
}

/** The text does not give places, so it stays as it was typed. */
export function move(next: Draft, kind: string): void {
  record({ draft: next }, kind);
}

export function startFrom(next: Draft, problem: string | undefined): void {
  selected.value = undefined;
  record({ draft: next, text: write(next), problem }, "");
}

export function typeText(text: string): void {
  const reading = read(text, draft.value);
  record({ text, draft: "draft" in reading ? placed(reading.draft) : draft.value }, "text");
}

export function travel(direction: "past" | "future"): void {
  const { now, [direction]: ahead } = work.value;
  const [target, behind] = [ahead.at(-1), direction === "past" ? "future" : "past"] as const;
  last.kind = "";
  if (target)
    store({ ...work.value, now: target, [direction]: ahead.slice(0, -1), [behind]: [...work.value[behind], now] });
}

// A problem that is chosen for the drawing stays chosen as it is edited. The editor's own run may be out of date.
run.subscribe((shown) => {
  const { now } = work.peek();
  if (shown?.source.isDrawing && shown.choice !== ownChoice && shown.choice.problem !== now.problem)
    store({ ...work.peek(), now: { ...now, problem: shown.choice.problem } });
});

// Another tab's changes are taken over, or the next change here would write over them.
addEventListener("storage", ({ key }) => {
  if (key !== STORAGE_KEY) return;
  work.value = load();
  isSaved.value = maySave;
  if (editing.value) solveDrawing();
});
