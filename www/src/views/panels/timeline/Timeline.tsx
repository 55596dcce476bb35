/** Shows a run from start to end as a timeline, with a lane for each subinterval. */

import type { Frame, Overview } from "#wasm";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { isDark } from "../../../base/theme/theme";
import { sharpen, useSize } from "../../../base/widgets/hooks";
import { firstStep, goTo, lastStep, showLane } from "../../../session/playback";
import { activity, guide } from "../../../session/screen";
import { requested } from "../../../session/solving";
import { drawLanes, INSET, rowCount } from "./drawLanes";
import { folded } from "./fold";
import "./timeline.css";

const ROW_HEIGHT = 19;
const MOST_HEIGHT = 150;
/** Lanes that would take more of the window's height than this are folded. */
const MOST_SHARE = 0.11;
/** With more lanes than this, only the one on show is named. */
const MOST_NAMED_LANES = 10;

export function Timeline({ overview: unfolded, frame }: { overview: Overview; frame: Frame }): JSX.Element {
  const track = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(track);
  const [wantsUnfolded, setUnfolded] = useState<boolean>();
  // The stop of a guide may speak of any lane, so there a few lanes are unfolded from the start.
  const isUnfolded =
    wantsUnfolded ?? (guide.value?.stop !== undefined && rowCount(unfolded.lanes) * ROW_HEIGHT <= MOST_HEIGHT);
  // A search or a comparison is never folded, because its few lanes overlap in time and no single one is on show.
  const isTall =
    !unfolded.find &&
    activity.value !== "comparing" &&
    rowCount(unfolded.lanes) * ROW_HEIGHT > innerHeight * MOST_SHARE;
  const isFolded = isTall && !isUnfolded;
  const shown = frame.lanes[0];
  const overview = useMemo(
    () => (isFolded ? folded(unfolded, shown) : unfolded),
    [unfolded, isFolded, isFolded && unfolded.concurrent && shown],
  );
  const { lanes } = unfolded;
  const first = firstStep();
  const last = lastStep();
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    const scale = sharpen(context.canvas, size);
    context.scale(scale, scale);
    drawLanes(context, overview, size, [first, last]);
  }, [overview, size, first, last, isDark.value]);

  const step = frame.shows ? 0 : requested.value.step;
  const rows = rowCount(overview.lanes);
  const playhead = INSET + ((size.width - 2 * INSET) * (step - first)) / Math.max(1, last - first);
  const namesAllLanes = !isFolded && lanes.filter(({ label }) => label).length <= MOST_NAMED_LANES;
  const named = lanes.flatMap((lane, index) =>
    lane.label && (namesAllLanes || index === frame.lanes[0]) ? [{ lane, index }] : [],
  );
  const longest = lanes.reduce((most, { label }) => Math.max(most, label.length), 0);
  return (
    <div class="timeline" style={{ height: `${Math.min(MOST_HEIGHT, Math.max(30, rows * ROW_HEIGHT))}px` }}>
      <div class="lane-names" style={{ width: `${Math.min(22, longest * 0.9 + 0.5)}ch` }}>
        {named.map(({ lane, index }) => (
          <button
            key={index}
            title={lane.label}
            aria-current={frame.lanes.some((shown) => lanes[shown]?.row === lane.row)}
            style={{ top: `${(100 * ((isFolded ? 0 : lane.row) + 0.5)) / rows}%` }}
            onClick={() => showLane(lane)}
          >
            {lane.label}
          </button>
        ))}
      </div>
      <div class="track" ref={track}>
        <canvas ref={canvas} aria-hidden="true" />
        <div
          class="future"
          style={{ left: `${playhead + Math.min(INSET, (size.width / (last - first + 1)) * 0.5)}px` }}
        />
        <div class="playhead" style={{ left: `${playhead}px` }} />
        <input
          class="overlay-slider"
          type="range"
          aria-label="Step"
          aria-valuetext={`Step ${step} of ${overview.lastStep}`}
          min={first}
          max={last}
          value={step}
          onInput={({ currentTarget }) => goTo(currentTarget.valueAsNumber)}
        />{" "}
      </div>
      {isTall && (
        <button class="small" aria-expanded={isUnfolded} onClick={() => setUnfolded(!isUnfolded)}>
          {isUnfolded ? "Fold" : `${rowCount(lanes)} lanes`}
        </button>
      )}
    </div>
  );
}
