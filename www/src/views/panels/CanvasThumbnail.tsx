/** Solves a map, a photo or a timetable for its card. */

import type { GivenJobs } from "../../../pkg/kappaflow";
import { fetchFiles, type Example } from "../../session/examples";
import { mapFigure } from "../map/figure";
import { outlineOf } from "../photo/outline";
import { paintCutOut } from "../photo/paint";
import { Pixels } from "../photo/pixels";
import { destinations, spanOf } from "../schedule/ticks";
import { toCanvas } from "../../base/figure/toCanvas";
import { outputOf, Solver } from "../../base/worker/client";
import { colour } from "../../base/theme/theme";

const SIZE = { width: 500, height: 250 };
/** A card needs no more pixels than it has. */
const PIXELS = 20_000;

const known = new Map<Example, Promise<HTMLCanvasElement>>();

function paintGantt(context: CanvasRenderingContext2D, given: GivenJobs, machines: [number[], string][]): void {
  const [[first, last], colours, height] = [spanOf(given), destinations(given), SIZE.height / machines.length];
  const x = (time: number): number => (SIZE.width * (time - first)) / (last - first);
  machines.forEach(([chain], row) => {
    for (const { span, places } of chain.flatMap((job) => given.jobs[job] ?? [])) {
      context.fillStyle = colour(colours.get(places?.[1]) ?? "muted");
      context.beginPath();
      context.roundRect(x(span[0]), (row + 0.2) * height, x(span[1]) - x(span[0]), 0.6 * height, 5);
      context.fill();
    }
  });
}

async function paint(example: Example, solver: Solver): Promise<HTMLCanvasElement> {
  await fetchFiles(example);
  const choice = { ...example.opensWith, pixels: PIXELS };
  const run = { source: example, choice, ...outputOf(await solver.call("solve", { files: example.files, choice })) };
  const frame = outputOf(await solver.frame({ step: 0, shows: "answer", pinned: false, cutLine: false }));
  const { photo, given } = run.overview;
  const marks = photo ? [] : mapFigure(run, frame, SIZE).marks;
  const context = toCanvas({ ...SIZE, marks, title: "", paper: colour("paper") }, 1);
  if (photo && run.pixels) {
    const [pixels, picture] = [
      new Pixels(photo.size, run.pixels),
      await createImageBitmap(new Blob([example.files[0]?.contents as BlobPart])),
    ];
    const scale = SIZE.width / pixels.width;
    context.setTransform(scale, 0, 0, scale, 0, SIZE.height / 2 - 0.56 * scale * pixels.height);
    paintCutOut(context, picture, pixels, outlineOf(pixels, frame.joined ?? 0), scale);
  }
  if (given?.kind === "jobs" && frame.answer?.kind === "gantt") paintGantt(context, given, frame.answer.machines);
  return context.canvas;
}

export function largePicture(example: Example): Promise<HTMLCanvasElement> {
  const earlier = known.get(example);
  if (earlier) return earlier;
  const solver = new Solver(() => undefined);
  const mine = paint(example, solver).finally(() => solver.stop());
  known.set(example, mine);
  mine.catch(() => known.delete(example));
  return mine;
}
