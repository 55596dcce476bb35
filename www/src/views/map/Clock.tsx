/** What is on its way along the map, and the clock that it moves by. */

import type { JSX, RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { isDark } from "../../base/theme/theme";
import { Icon } from "../../base/widgets/Icon";
import type { Run } from "../../session/run";
import { moveTo, requested } from "../../session/solving";
import { travellers } from "./layers";
import { paint } from "./paint";
import type { Scene } from "./scene";

/** The whole horizon takes about this long, and a step at most that long. */
const DURATION_MS = { whole: 16_000, step: 900 };

interface Props {
  run: Run;
  scene: Scene;
  canvas: RefObject<HTMLCanvasElement | null>;
  clock: [number, number];
  /** In the steps, the timeline moves the clock. */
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
    paint(canvas.current, scene.size, travellers(scene, (now.current = time + 0.25)));
    return () => paint(canvas.current, scene.size, []);
  }, [scene, time, isRunning, isDark.value]);
  useEffect(() => {
    if (!isRunning) return undefined;
    const stepMs = Math.min(DURATION_MS.step, DURATION_MS.whole / (horizon + 1));
    let [last, asked] = [performance.now(), requested.value.time];
    const tick = (stamp: number): void => {
      // The user has taken hold of the time.
      if (requested.value.time !== asked && requested.value.time !== undefined) {
        setRunning(false);
        return;
      }
      now.current = (now.current + Math.min(100, Math.max(0, stamp - last)) / stepMs) % (horizon + 1);
      last = stamp;
      paint(canvas.current, scene.size, travellers(scene, now.current));
      if (Math.floor(now.current) !== asked) void moveTo({ time: Math.floor(now.current) });
      asked = requested.value.time;
      request = requestAnimationFrame(tick);
    };
    let request = requestAnimationFrame(tick);
    return () => {
      cancelAnimationFrame(request);
      paint(canvas.current, scene.size, []);
    };
  }, [scene, isRunning]);
  const shown = (steps: number): number => Number((steps * run.overview.timeStep).toPrecision(10));
  return (
    <button
      class="clock"
      disabled={!isAnswer}
      aria-label={isRunning ? "Stop the clock" : "Run the clock"}
      onClick={() => setRunning(!isRunning)}
    >
      {isAnswer && <Icon name={isRunning ? "pause" : "play"} />} t = {shown(time)} of {shown(horizon)}
    </button>
  );
}
