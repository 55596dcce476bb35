import { useEffect, useRef, useState } from "preact/hooks";
import { between, type Point } from "../../base/geometry/point";

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * Returns points that glide to `targets` over `ms` milliseconds when `cue` changes, and otherwise follow them at once.
 */
export function useGlide(targets: Point[], cue: string, ms: number): Point[] {
  const glide = useRef({ cue, from: targets, began: -Infinity, shown: targets });
  const [, redraw] = useState(0);
  const { current } = glide;
  if (current.cue !== cue) Object.assign(current, { cue, from: current.shown, began: performance.now() });
  const isInstant = reducedMotion.matches || current.from.length !== targets.length || ms < 60;
  const share = isInstant ? 1 : Math.min(1, (performance.now() - current.began) / ms);
  const eased = share * share * (3 - 2 * share);
  current.shown =
    share < 1 ? targets.map((target, index) => between(current.from[index] ?? target, target, eased)) : targets;
  useEffect(() => {
    if (share >= 1) return undefined;
    // The state counts frames instead of holding the time, because two frames can have the same time, and an unchanged
    // state would end the glide.
    const request = requestAnimationFrame(() => redraw((frames) => frames + 1));
    return () => cancelAnimationFrame(request);
  });
  return current.shown;
}
