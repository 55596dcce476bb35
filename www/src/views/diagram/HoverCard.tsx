/** The state and the history of what the pointer rests on. */

import type { Item, Pane, Shape } from "#wasm";
import type { JSX, RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import { HistoryList, type Historian } from "../panels/HistoryList";
import { factsOf, laneOf, nameOf } from "./facts";
import "./hover-card.css";

const OPEN_MS = 400;
/** Time enough to move the pointer onto the card. */
const CLOSE_MS = 300;
const OFFSET = 14;
const MARGIN = 8;
const WIDTH = 330;

interface Spot {
  item: Item;
  x: number;
  y: number;
}

function itemAt(target: Element): Item | undefined {
  const { node, strand } = target.closest<SVGElement>("[data-node], [data-strand]")?.dataset ?? {};
  if (node !== undefined) return { node: Number(node) };
  return strand === undefined ? undefined : { arc: Number(strand) };
}

function useSpot(area: RefObject<HTMLElement | null>, subject: unknown): Spot | undefined {
  const [spot, setSpot] = useState<Spot>();
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    let timer: ReturnType<typeof setTimeout> | undefined;
    const show = (next: Spot | undefined, ms: number): void => {
      clearTimeout(timer);
      timer = setTimeout(
        () => setSpot((now) => (now && next && JSON.stringify(now.item) === JSON.stringify(next.item) ? now : next)),
        ms,
      );
    };
    const point = ({ type, target, clientX: x, clientY: y, buttons, pointerType }: PointerEvent): void => {
      if (!(target instanceof Element)) return;
      if (target.closest(".hover-card")) {
        clearTimeout(timer);
        return;
      }
      const item = area.current?.contains(target) ? itemAt(target) : undefined;
      // A finger cannot hover, so it taps. A mouse that is pressed has other things to do.
      const isBusy = pointerType === "touch" ? type === "pointermove" : buttons > 0;
      show(item && !isBusy ? { item, x, y } : undefined, isBusy ? 0 : item ? OPEN_MS : CLOSE_MS);
    };
    addEventListener("pointermove", point, options);
    addEventListener("pointerdown", point, options);
    addEventListener("keydown", ({ key }) => key === "Escape" && show(undefined, 0), options);
    addEventListener("wheel", () => show(undefined, 0), options);
    setSpot(undefined);
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, [subject]);
  return spot;
}

interface Props {
  area: RefObject<HTMLElement | null>;
  shape: Shape;
  pane: Pane;
  step: number;
  historian?: Historian;
}

export function HoverCard({ area, shape, pane, step, historian }: Props): JSX.Element | null {
  const spot = useSpot(area, shape);
  if (!spot) return null;
  const { item, x, y } = spot;
  const lane = laneOf(item, shape, pane);
  const width = Math.min(WIDTH, innerWidth - 2 * MARGIN);
  const place = {
    width: `${width}px`,
    left: `${Math.max(MARGIN, Math.min(x + OFFSET, innerWidth - width - MARGIN))}px`,
    ...(y < innerHeight / 2 ? { top: `${y + OFFSET}px` } : { bottom: `${innerHeight - y + OFFSET}px` }),
  };
  return (
    <div class={historian ? "hover-card" : "hover-card inert"} role="group" aria-label="Details" style={place}>
      <p>
        <b>{nameOf(item, shape, pane.picture)}</b> {factsOf(item, shape, pane.picture).join(" · ")}
      </p>
      {historian && lane !== undefined && (
        <HistoryList key={JSON.stringify(item)} request={{ lane, step, item }} historian={historian} />
      )}
    </div>
  );
}
