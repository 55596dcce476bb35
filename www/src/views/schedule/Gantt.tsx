/** A Gantt chart, with a row for each machine and a bar for each of its jobs. */

import type { GivenJob, GivenJobs } from "#wasm";
import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { useSize } from "../../base/widgets/hooks";
import { destinations, spanOf, ticks } from "./ticks";
import "./schedule.css";

/** No further rows are drawn after this many bars. The user can search for the others or save them to a file. */
const MOST_BARS = 4_000;
/** The widths, in pixels, that are kept for the row headings, for one letter and for one tick. */
const ROOM = { heads: 62, letter: 7, tick: 84 };

export interface Row {
  number: number;
  chain: number[];
  load: string;
}

interface Props {
  given: GivenJobs;
  rows: Row[];
  zoom?: number;
  /** The jobs to highlight. */
  marked?: Set<number>;
  onPoint?: (description: string) => void;
}

/** Returns a job's name with its times, and with its places if it has any. */
export function describe({ name, written, places }: GivenJob): string {
  return places
    ? `${name}: ${places[0]} ${written[0]} → ${places[1]} ${written[1]}`
    : `${name}: ${written.join(" to ")}`;
}

export function Gantt({ given, rows, zoom = 1, marked, onPoint }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const width = zoom * Math.max(0, useSize(box).width - ROOM.heads);
  const [[first, last], colours] = useMemo(() => [spanOf(given), destinations(given)] as const, [given]);
  const x = (time: number): number => (width * (time - first)) / (last - first || 1);
  const noun = given.jobs[0]?.places ? "Vehicle" : "Machine";
  const hasLoads = rows.some(({ load }) => load !== "1");
  let bars = 0;
  const shown: Row[] = [];
  for (const row of rows) {
    if (bars >= MOST_BARS) break;
    shown.push(row);
    bars += row.chain.length;
  }
  const bar = (job: number, machine: number): JSX.Element | undefined => {
    const givenJob = given.jobs[job];
    if (!givenJob) return undefined;
    const left = x(givenJob.span[0]);
    const right = x(givenJob.span[1]);
    const description = describe(givenJob);
    return (
      <li
        key={job}
        class={marked?.has(job) ? "framed" : undefined}
        title={description}
        aria-label={description}
        style={{
          left: `${left}px`,
          width: `${right - left}px`,
          background: `var(--${colours.get(givenJob.places?.[1]) ?? "muted"})`,
        }}
        onPointerEnter={() => onPoint?.(`${hasLoads ? "Chain" : noun} ${machine} · ${description}`)}
      >
        {right - left > ROOM.letter * givenJob.name.length + 5 && givenJob.name}
      </li>
    );
  };
  const timeTicks = ticks([first, last], given.scale, width / ROOM.tick);
  return (
    <div class="gantt" ref={box} tabIndex={0} role="group" aria-label="Gantt chart">
      <div style={{ "--width": `${width}px` }}>
        <p class="head quiet">{hasLoads && "load"}</p>
        <p class="times quiet">
          {timeTicks.map(
            ({ time, label }) =>
              x(time) < width - 3.6 * label.length &&
              (!hasLoads || x(time) > 3.6 * label.length) && (
                <span key={time} style={{ left: `${x(time)}px` }}>
                  {label}
                </span>
              ),
          )}
        </p>
        {shown.flatMap(({ number, chain, load }) => [
          <b key={-number} class="head">
            {hasLoads ? load : number}
          </b>,
          <ol key={number} aria-label={`${noun} ${number}`}>
            {chain.map((job) => bar(job, number))}
          </ol>,
        ])}
        <div class="rules-of-time" aria-hidden="true">
          {timeTicks.map(({ time }) => (
            <i key={time} style={{ left: `${x(time)}px` }} />
          ))}
        </div>
      </div>
      {shown.length < rows.length && (
        <p class="quiet">
          These are the first {shown.length} of {rows.length} rows. Search for others, or save them all.
        </p>
      )}
    </div>
  );
}

export function rowsOf(machines: [number[], string][]): Row[] {
  return machines.map(([chain, load], place) => ({ number: place + 1, chain, load }));
}
