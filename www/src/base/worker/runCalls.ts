/** The run on show. A solve that fails leaves the last one alone. */

import type * as Whole from "../../../pkg/kappaflow";
import type {
  Choice,
  Export,
  FrameRequest,
  MapShape,
  Menu,
  Opened,
  Playback,
  Shape,
} from "../../../pkg/kappaflow";
import type { GivenFile } from "../../session/examples";
import type { Point } from "../geometry/point";
import { givenPositions } from "../geometry/positions";
import { core, whole } from "./refusal";
import { asRefusal, Refused, type Reply, type Solved } from "./protocol";

const PROGRESS_INTERVAL_MS = 100;
const LARGEST_FOR_CORE = 500_000;

type Recorded = Playback | Whole.Playback;

let playback: Recorded | undefined;
/** What `playback` answers, and that run again by the whole module once something has needed it. */
let shown: { asked: Asked; again?: Playback } | undefined;
let lastReport = 0;
/** The files that were read last, so that a change of terminals neither reads nor lays out again. */
let kept: { key?: number; opened?: Opened | Whole.Opened; points?: Float64Array } = {};

function reportProgress(count: number, unit: string, ending = "so far"): void {
  if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
  lastReport = performance.now();
  postMessage({ kind: "progress", done: `${count.toLocaleString("en")} ${unit} ${ending}` } satisfies Reply);
}

export function recorded(): Recorded {
  if (!playback) throw new Error("nothing has been solved yet");
  return playback;
}

/** Nothing, if the files take the whole module and this is the core. */
function read({ Files, onProgress }: Awaited<typeof core>, files: GivenFile[], choice: Choice): Opened | undefined {
  const given = new Files();
  files.forEach(({ name, contents }) => given.add(name, contents));
  onProgress((count) => reportProgress(count, "documents"));
  const opened = given.read(JSON.stringify(choice));
  onProgress((count) => reportProgress(count, "steps"));
  return opened;
}

/** The layout libraries are fetched only for a network that needs them. */
async function layoutOf(shape: Shape): Promise<Point[]> {
  const given = givenPositions(shape);
  return given.length === shape.nodes.length ? given : (await import("../geometry/layout")).layOut(shape);
}

async function pointsOf(map: MapShape): Promise<Float64Array> {
  const { layOutMap } = await import("../geometry/mapLayout");
  return layOutMap(map, (share) => reportProgress(Math.round(100 * share), "%", "laid out"));
}

interface Asked {
  files: GivenFile[];
  choice: Choice;
  /** The same for the same files. */
  key?: number;
  /** Whether to record a map's steps. */
  withSteps?: boolean;
}

async function open({ files, choice, key }: Asked): Promise<Opened | Whole.Opened> {
  const earlier = key !== undefined && key === kept.key ? kept.opened : undefined;
  const reused = earlier && "reuse" in earlier ? earlier.reuse(JSON.stringify(choice)) : undefined;
  // A module never gives memory back, so the core is spared files that cannot be its own.
  const [first] = files.length === 1 ? files : [];
  const mayBeSmallJson = first?.contents[0] === "{".charCodeAt(0) && first.contents.length < LARGEST_FOR_CORE;
  const opened =
    reused ?? (mayBeSmallJson ? read(await core, files, choice) : undefined) ?? read(await whole(), files, choice);
  if (!opened) throw new Error("the files were not read");
  kept.opened?.free();
  kept = { key, opened, points: reused && kept.points };
  return opened;
}

/** A trace brings choices of its own. */
async function solve(asked: Asked): Promise<Solved & { ofTrace?: Choice }> {
  const opened = await open(asked);
  let menu: Menu | undefined;
  try {
    menu = opened.menu();
    const run = opened.run(asked.withSteps ?? false);
    const overview = run.overview();
    const layouts = await Promise.all(overview.shapes.map(layoutOf));
    const { map, photo } = overview;
    if (map && kept.points?.length !== 2 * map.names.length) kept.points = await pointsOf(map);
    playback?.free();
    playback = run;
    shown?.again?.free();
    shown = { asked };
    return {
      menu,
      overview,
      layouts,
      points: map && kept.points,
      pixels: photo && large().pixels(),
      ofTrace: opened.recorded(),
    };
  } catch (thrown) {
    throw thrown instanceof Error ? thrown : new Refused({ ...asRefusal(thrown), menu });
  }
}

/** The core gives nothing for exports and exercises. Its runs are small, so the whole module repeats them. */
export async function fromEither<Output>(ask: (run: Recorded) => Output | undefined): Promise<Output> {
  const own = ask(recorded());
  if (own !== undefined) return own;
  if (shown && !shown.again) {
    const opened = read(await whole(), shown.asked.files, shown.asked.choice);
    shown.again = opened?.run(false);
    opened?.free();
  }
  const output = shown?.again && ask(shown.again);
  if (output === undefined) throw new Error("the run could not be repeated");
  return output;
}

/** Only the whole module makes maps and photos. */
function large(): Whole.Playback {
  const run = recorded();
  if (!("pixels" in run)) throw new Error("this run is no map and no photo");
  return run;
}

/** The network alone, for the editor. */
async function readNetwork(files: GivenFile[]): Promise<Export> {
  const opened = read(await whole(), files, { problem: "max-flow" });
  if (!opened) throw new Error("the files were not read");
  try {
    return opened.network();
  } finally {
    opened.free();
  }
}

export const runCalls = {
  read: readNetwork,
  solve,
  frame: (request: FrameRequest): string => recorded().frame(request),
  export: (format: string): Promise<Export> => fromEither((run) => run.export(format)),
  texts: (request: Whole.TextsRequest): Whole.Texts => large().texts(request),
  fleet: (): Whole.Chart | undefined => large().fleet(),
  cutOut: (lambda: string): Uint8Array => large().cutOut(lambda),
};
