/** The calls that solve a problem, and that ask about the run. A solve that fails leaves the last run in place. */

import {
  Files,
  onProgress,
  type Chart,
  type Choice,
  type Exercise,
  type Export,
  type FrameRequest,
  type History,
  type HistoryRequest,
  type MapShape,
  type Menu,
  type Move,
  type Opened,
  type Overview,
  type Playback,
  type Shape,
  type Table,
  type Texts,
  type TextsRequest,
} from "#wasm";
import type { Point } from "../geometry/point";
import { givenPositions } from "../geometry/positions";
import type { GivenFile } from "./files";
import { reportProgress } from "./progress";
import { asRefusal, Refused } from "./refusal";

export interface SolveRequest {
  files: GivenFile[];
  choice: Choice;
  /** A number that is the same whenever the files are, so that the worker need not read them again. */
  key?: number;
  /** Whether to record the steps of a large network. Those of a small one are always recorded. */
  withSteps?: boolean;
}

export interface Solved {
  menu: Menu;
  overview: Overview;
  /** For each of the overview's shapes, the position of each node, in the layout's own units. */
  layouts: Point[][];
  /** If the file was a stored trace, the choices that the trace was made with. */
  recordedChoice?: Choice;
}

let playback: Playback | undefined;
/** The files that were read last, and their map's layout. A change of terminals needs neither to be made again. */
let kept: { key?: number; opened?: Opened; mapLayout?: Float64Array } = {};

function lastRun(): Playback {
  if (!playback) throw new Error("nothing has been solved yet");
  return playback;
}

function read(files: GivenFile[], choice: Choice): Opened {
  const given = new Files();
  files.forEach(({ name, contents }) => given.add(name, contents));
  onProgress((count) => reportProgress(count, "documents"));
  const opened = given.read(JSON.stringify(choice));
  onProgress((count) => reportProgress(count, "steps"));
  return opened;
}

function open({ files, choice, key }: SolveRequest): Opened {
  const areSameFiles = key !== undefined && key === kept.key;
  const reused = areSameFiles ? kept.opened?.reuse(JSON.stringify(choice)) : undefined;
  const opened = reused ?? read(files, choice);
  kept.opened?.free();
  kept = { key, opened, mapLayout: reused ? kept.mapLayout : undefined };
  return opened;
}

/** The layout libraries are fetched only for a network that does not give its own positions. */
async function layoutOf(shape: Shape): Promise<Point[]> {
  const given = givenPositions(shape);
  if (given.length === shape.nodes.length) return given;
  const { layOut } = await import("../geometry/layout");
  return layOut(shape);
}

async function solve(request: SolveRequest): Promise<Solved> {
  const opened = open(request);
  let menu: Menu | undefined;
  try {
    menu = opened.menu();
    const run = opened.run(request.withSteps ?? false);
    const overview = run.overview();
    const layouts = await Promise.all(overview.shapes.map(layoutOf));
    playback?.free();
    playback = run;
    return { menu, overview, layouts, recordedChoice: opened.recorded() };
  } catch (thrown) {
    throw thrown instanceof Error ? thrown : new Refused({ ...asRefusal(thrown), menu });
  }
}

/** Returns the last map's layout if it still fits the files that were read last, which have this many nodes. */
function keptMapLayout(nodeCount: number): Float64Array | undefined {
  return kept.mapLayout?.length === 2 * nodeCount ? kept.mapLayout : undefined;
}

async function mapLayout(map: MapShape): Promise<Float64Array> {
  const { layOutMap } = await import("../geometry/mapLayout");
  kept.mapLayout = layOutMap(map, (share) => reportProgress(Math.round(100 * share), "%", "laid out"));
  return kept.mapLayout;
}

/** Reads a network without solving it, for the editor. */
function readNetwork({ files, columns }: { files: GivenFile[]; columns?: string }): Export {
  const opened = read(files, { problem: "max-flow", columns });
  try {
    return opened.network();
  } finally {
    opened.free();
  }
}

export const runCalls = {
  readNetwork,
  solve,
  keptMapLayout,
  mapLayout,
  frame: (request: FrameRequest): string => lastRun().frame(request),
  export: (format: string): Export => lastRun().export(format),
  history: (request: HistoryRequest): History => lastRun().history(request),
  chartTables: (): Table[] => lastRun().chartTables(),
  exercise: (moves: Move[]): Exercise => lastRun().exercise(moves),
  texts: (request: TextsRequest): Texts => lastRun().texts(request),
  fleet: (): Chart | undefined => lastRun().fleet(),
  pixels: (): Float32Array => lastRun().pixels(),
  lambdaAlone: (stroke: string): number => lastRun().lambdaAlone(stroke),
  cutOut: (lambda: string): Uint8Array => lastRun().cutOut(lambda),
};
