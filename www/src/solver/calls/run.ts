/** The run on show. A solve that fails leaves the last one alone. */

import {
  Files,
  onProgress,
  type Choice,
  type Export,
  type FrameRequest,
  type Menu,
  type Recording,
} from "../../../pkg/kappaflow";
import type { GivenFile } from "../../examples";
import { layOut } from "../../geometry/layout";
import { asRefusal, Refused, type Reply, type Solved } from "../protocol";

const PROGRESS_INTERVAL_MS = 100;

let recording: Recording | undefined;
let lastReport = 0;

function reportProgress(count: number, unit: string): void {
  if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
  lastReport = performance.now();
  postMessage({ kind: "progress", done: `${count.toLocaleString("en")} ${unit} so far` } satisfies Reply);
}

export function recorded(): Recording {
  if (!recording) throw new Error("nothing has been solved yet");
  return recording;
}

/** A trace brings choices of its own. */
function solve({ files, choice }: { files: GivenFile[]; choice: Choice }): Solved & { ofTrace?: Choice } {
  const given = new Files();
  files.forEach(({ name, contents }) => given.add(name, contents));
  onProgress((count) => reportProgress(count, "documents"));
  const opened = given.read(choice);
  onProgress((count) => reportProgress(count, "steps"));
  let menu: Menu | undefined;
  try {
    menu = opened.menu();
    const run = opened.run();
    recording?.free();
    recording = run;
    const overview = run.overview();
    return { menu, overview, layouts: overview.shapes.map(layOut), ofTrace: opened.recorded() };
  } catch (thrown) {
    throw thrown instanceof Error ? thrown : new Refused({ ...asRefusal(thrown), menu });
  } finally {
    opened.free();
  }
}

export const runCalls = {
  solve,
  frame: (request: FrameRequest): string => recorded().frame(request),
  export: (format: string): Export => recorded().export(format),
};
