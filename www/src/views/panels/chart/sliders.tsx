/** The sliders with which the user drags λ or the time along a plot. */

import type { Axis, Cursor, FrameRequest } from "#wasm";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { clamp } from "../../../base/geometry/point";
import { nudgeLambda } from "../../../session/keys";
import { extendList, pause } from "../../../session/playback";
import type { Run } from "../../../session/run";
import { moveTo, requested } from "../../../session/solving";

/** Within this many pixels, λ snaps to a breakpoint. */
const SNAP_PIXELS = 6;
/** The number of notches by which each key moves λ. */
const NOTCHES: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -4,
  PageUp: 4,
  Home: -99,
  End: 99,
};

export function LambdaSlider({
  axis,
  lambda,
  run,
  label = "λ",
}: {
  axis: Axis;
  lambda: Cursor;
  run: Run;
  label?: string;
}): JSX.Element {
  const pressedAt = useRef<number>(undefined);
  const pressedPlace = useRef<FrameRequest["lambda"]>(undefined);
  const moveToPlace = (slider: HTMLInputElement, near: number): Promise<void> => {
    const reach = ((axis.max - axis.min) / slider.clientWidth) * (pressedAt.current === undefined ? 0.2 : SNAP_PIXELS);
    if (!run.overview.concurrent) pause();
    pressedPlace.current = { near, reach };
    return moveTo({ lambda: pressedPlace.current, pinned: true });
  };
  const release = ({ clientX }: PointerEvent): void => {
    const isClick = Math.abs(clientX - (pressedAt.current ?? Infinity)) < 4;
    pressedAt.current = undefined;
    if (isClick && !requested.value.shows) extendList(pressedPlace.current);
  };
  const press = (event: KeyboardEvent): void => {
    const notches = NOTCHES[event.key];
    if (event.key === "Enter" && !requested.value.shows) extendList();
    if (notches === undefined) return;
    event.preventDefault();
    void nudgeLambda(notches);
  };
  return (
    <input
      class="overlay-slider"
      type="range"
      aria-label={label}
      aria-valuetext={`λ = ${lambda.shown}, ${lambda.value === undefined ? "no optimum" : `value ${lambda.value}`}`}
      min={axis.min}
      max={axis.max}
      step="any"
      value={lambda.at}
      onInput={({ currentTarget }) => void moveToPlace(currentTarget, currentTarget.valueAsNumber)}
      onPointerDown={({ clientX }) => {
        pressedAt.current = clientX;
        pressedPlace.current = undefined;
      }}
      onPointerUp={release}
      onKeyDown={press}
    />
  );
}

export function TimeSlider({ axis, time, horizon }: { axis: Axis; time: number; horizon: number }): JSX.Element {
  // The axis has half a step to spare at each end.
  const inset = `${50 / (axis.max - axis.min)}%`;
  return (
    <input
      class="overlay-slider"
      style={{ left: inset, width: `calc(100% - 2 * ${inset})` }}
      type="range"
      aria-label="Time"
      min={0}
      max={horizon}
      value={time}
      onInput={({ currentTarget }) => void moveTo({ time: currentTarget.valueAsNumber })}
    />
  );
}

/**
 * Draws a track under the axis, with a handle that invites dragging. The real slider is invisible and lies over both.
 */
export function Handle({ axis, at, label }: { axis: Axis; at: number; label: string }): JSX.Element {
  const share = clamp((at - axis.min) / (axis.max - axis.min), 0, 1);
  return (
    <div class="handle" aria-hidden="true">
      <b style={{ left: `${100 * share}%`, translate: `${-100 * clamp(0.5, (share - 0.85) * 6, share * 3 + 0.2)}%` }}>
        ‹ {label} ›
      </b>
    </div>
  );
}
