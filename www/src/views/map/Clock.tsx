/** Animates a flow over time on a map, and shows the button that starts and stops its clock. */

import type { JSX, RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { isDark } from "../../base/theme/theme";
import { Icon } from "../../base/widgets/Icon";
import type { Run } from "../../session/run";
import { moveTo, requested } from "../../session/solving";
import { travellers } from "./layers";
import { paint } from "./paint";
import type { Scene } from "./scene";

/** The animation lasts `whole` milliseconds, unless a time step would then last longer than `step`. */
const DURATION_MS = { whole: 16_000, step: 900 };

interface Props {
  run: Run;
  scene: Scene;
  canvas: RefObject<HTMLCanvasElement | null>;
  clock: [number, number];
  /** Whether the answer is on show. Only then can the clock run, because in the steps the timeline sets the time. */
  isAnswer: boolean;
}

export function Clock({ run, scene, canvas, clock: [time, horizon], isAnswer }: Props): JSX.Element {
  const [wantsRunning, setRunning] = useState(
    () => requested.value.time === undefined && !matchMedia("(prefers-reduced-motion: reduce)").matches,
  );
  const isRunning = wantsRunning && isAnswer;
  const now = useRef(0);
  useEffect(() => {
    if (isRunning) return undefined;
    now.current = time + 0.25;
    paint(canvas.current, scene.size, travellers(scene, now.current));
    return () => paint(canvas.current, scene.size, []);
  }, [scene, time, isRunning, isDark.value]);
  useEffect(() => {
    if (!isRunning) return undefined;
    const stepMs = Math.min(DURATION_MS.step, DURATION_MS.whole / (horizon + 1));
    let lastStamp = performance.now();
    let requestedTime = requested.value.time;
    const tick = (stamp: number): void => {
      // The clock stops when the user sets the time by hand.
      if (requested.value.time !== requestedTime && requested.value.time !== undefined) {
        setRunning(false);
        return;
      }
      now.current = (now.current + Math.min(100, Math.max(0, stamp - lastStamp)) / stepMs) % (horizon + 1);
      lastStamp = stamp;
      paint(canvas.current, scene.size, travellers(scene, now.current));
      if (Math.floor(now.current) !== requestedTime) void moveTo({ time: Math.floor(now.current) });
      requestedTime = requested.value.time;
      request = requestAnimationFrame(tick);
    };
    let request = requestAnimationFrame(tick);
    return () => {
      cancelAnimationFrame(request);
      paint(canvas.current, scene.size, []);
    };
  }, [scene, isRunning]);
  const inUserUnits = (steps: number): number => Number((steps * run.overview.timeStep).toPrecision(10));
  return (
    <button
      class="clock"
      disabled={!isAnswer}
      aria-label={isRunning ? "Stop the clock" : "Run the clock"}
      onClick={() => setRunning(!isRunning)}
    >
      {isAnswer && <Icon name={isRunning ? "pause" : "play"} />} t = {inUserUnits(time)} of {inUserUnits(horizon)}
    </button>
  );
}
