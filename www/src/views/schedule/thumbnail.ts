import type { GivenJobs } from "#wasm";
import { colour } from "../../base/theme/theme";
import { THUMBNAIL_SIZE } from "../panels/CanvasThumbnail";
import { destinations, spanOf } from "./ticks";

/** Paints a thumbnail of a Gantt chart, without text or a time axis. */
export function paintGantt(context: CanvasRenderingContext2D, given: GivenJobs, machines: [number[], string][]): void {
  const [first, last] = spanOf(given);
  const colours = destinations(given);
  const height = THUMBNAIL_SIZE.height / machines.length;
  const x = (time: number): number => (THUMBNAIL_SIZE.width * (time - first)) / (last - first);
  machines.forEach(([chain], row) => {
    for (const { span, places } of chain.flatMap((job) => given.jobs[job] ?? [])) {
      context.fillStyle = colour(colours.get(places?.[1]) ?? "muted");
      context.beginPath();
      context.roundRect(x(span[0]), (row + 0.2) * height, x(span[1]) - x(span[0]), 0.6 * height, 5);
      context.fill();
    }
  });
}
