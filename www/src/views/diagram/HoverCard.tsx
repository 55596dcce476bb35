/** A card that shows the state and the history of the node or arc under the pointer. */

import type { Item, Pane, Shape } from "#wasm";
import type { JSX, RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import { HistoryList, type Historian } from "../panels/HistoryList";
import { factsOf, laneOf, nameOf } from "./facts";
import "./hover-card.css";

const OPEN_MS = 400;
/** The card stays open this long after the pointer leaves its item, so that the pointer can move onto the card. */
const CLOSE_MS = 300;
const OFFSET = 14;
const MARGIN = 8;
const WIDTH = 330;

interface Hover {
  item: Item;
  x: number;
  y: number;
}

function itemAt(target: Element): Item | undefined {
  const { node, strand } = target.closest<SVGElement>("[data-node], [data-strand]")?.dataset ?? {};
  if (node !== undefined) return { node: Number(node) };
  return strand === undefined ? undefined : { arc: Number(strand) };
}

/** Returns the item that the pointer rests on within `area`. The item is forgotten when `subject` changes. */
function useHover(area: RefObject<HTMLElement | null>, subject: unknown): Hover | undefined {
  const [hover, setHover] = useState<Hover>();
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    let timer: ReturnType<typeof setTimeout> | undefined;
    const show = (next: Hover | undefined, ms: number): void => {
      clearTimeout(timer);
      timer = setTimeout(
        () => setHover((now) => (now && next && JSON.stringify(now.item) === JSON.stringify(next.item) ? now : next)),
        ms,
      );
    };
    const onPointer = ({ type, target, clientX: x, clientY: y, buttons, pointerType }: PointerEvent): void => {
      if (!(target instanceof Element)) return;
      if (target.closest(".hover-card")) {
        clearTimeout(timer);
        return;
      }
      const item = area.current?.contains(target) ? itemAt(target) : undefined;
      // On a touch screen a tap opens the card and a drag closes it. A mouse opens it only while no button is down.
      const isDragging = pointerType === "touch" ? type === "pointermove" : buttons > 0;
      if (isDragging) show(undefined, 0);
      else if (item) show({ item, x, y }, OPEN_MS);
      else show(undefined, CLOSE_MS);
    };
    addEventListener("pointermove", onPointer, options);
    addEventListener("pointerdown", onPointer, options);
    addEventListener(
      "keydown",
      ({ key }) => {
        if (key === "Escape") show(undefined, 0);
      },
      options,
    );
    addEventListener("wheel", () => show(undefined, 0), options);
    setHover(undefined);
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, [subject]);
  return hover;
}

interface Props {
  area: RefObject<HTMLElement | null>;
  shape: Shape;
  pane: Pane;
  step: number;
  historian?: Historian;
}

export function HoverCard({ area, shape, pane, step, historian }: Props): JSX.Element | null {
  const hover = useHover(area, shape);
  if (!hover) return null;
  const { item, x, y } = hover;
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
