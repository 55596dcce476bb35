/** Computes the time axis and the colours of a Gantt chart. */

import type { GivenJobs } from "#wasm";

const DAY = 1_440;
/** The round intervals between ticks, in minutes. */
const MINUTES = [1, 5, 15, 30, 60, 120, 180, 360, 720, DAY, 2 * DAY, 7 * DAY, 28 * DAY];
/** The solver's number for the day 1970-01-01. */
const EPOCH = 719_163;
const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

function label(time: number, scale: GivenJobs["scale"]): string {
  const clock = (minutes: number): string => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
  if (scale === "number") return String(Number(time.toPrecision(12)));
  if (scale === "clock") return clock(time);
  if (time % DAY !== 0) return clock(time % DAY);
  return scale === "weekday"
    ? (WEEKDAYS[(time / DAY) % 7] ?? "")
    : new Date((time - EPOCH * DAY) * 60_000).toISOString().slice(0, 10);
}

/** Returns labelled ticks at round times, far enough apart that at most `most` intervals fit from `first` to `last`. */
export function ticks(
  [first, last]: [number, number],
  scale: GivenJobs["scale"],
  most: number,
): { time: number; label: string }[] {
  const least = (last - first) / Math.max(1, most);
  if (!(least > 0)) return [];
  const unit = scale === "number" ? 1 : DAY;
  const round = [1, 2, 5, 10].map((digit) => digit * unit * 10 ** Math.floor(Math.log10(least / unit)));
  const step =
    (scale === "number" ? undefined : MINUTES.find((step) => step >= least)) ??
    round.find((step) => step >= least) ??
    least;
  const from = Math.ceil(first / step);
  return Array.from({ length: Math.floor(last / step) - from + 1 }, (_, place) => (from + place) * step).map(
    (time) => ({ time, label: label(time, scale) }),
  );
}

/** Returns the earliest start and the latest finish of the jobs. */
export function spanOf({ jobs }: GivenJobs): [number, number] {
  return jobs.reduce<[number, number]>(
    ([first, last], { span }) => [Math.min(first, span[0]), Math.max(last, span[1])],
    [Infinity, -Infinity],
  );
}

const COLOURS = ["flow", "label", "split", "now"];

/** Assigns colours to the commonest destinations. The others get no entry, and are drawn in the muted colour. */
export function destinations({ jobs }: GivenJobs): Map<string | undefined, string> {
  const counts = new Map<string | undefined, number>();
  for (const { places } of jobs) counts.set(places?.[1], (counts.get(places?.[1]) ?? 0) + 1);
  const commonest = Array.from(counts).sort((a, b) => b[1] - a[1]);
  return new Map(commonest.slice(0, COLOURS.length).map(([place], rank) => [place, COLOURS[rank] ?? ""]));
}
