/** The sheet is the surface on which the user draws, by mouse, touch or keyboard. */

import type { Shape } from "#wasm";
import type { JSX, SVGAttributes } from "preact";
import { useRef, useState } from "preact/hooks";
import { clamp, ORIGIN, type Point } from "../../base/geometry/point";
import { textWidth } from "../../base/text/measure";
import { isRepeated } from "../../base/widgets/clicks";
import { useSize } from "../../base/widgets/hooks";
import { curves, pathOf } from "../../views/diagram/curves";
import { LabelPlacer } from "../../views/diagram/labels";
import { Pipe, PipeLabel } from "../../views/diagram/Pipes";
import { nameOf, type Sizes } from "../../views/diagram/scene";
import type { Strand } from "../../views/diagram/strands";
import {
  ROLES,
  SHEET,
  sinksOf,
  terminals,
  withNode,
  withNodeChanged,
  without,
  type DraftArc,
  type DraftNode,
  type Topic,
} from "./draft";
import { rounded } from "./place";
import { change, draft, mistake, moveNodes, selected, wantsCapacity } from "./state";
import { useDrag } from "./useDrag";

export type Tool = "select" | "node" | "arc";

/** Up to this many nodes, adding one does not shrink the others. */
const STEADY_NODES = 14;

/** How far each arrow key moves a node, in the sheet's units. */
const NUDGES: Record<string, Point> = {
  ArrowLeft: { x: -20, y: 0 },
  ArrowRight: { x: 20, y: 0 },
  ArrowUp: { x: 0, y: -20 },
  ArrowDown: { x: 0, y: 20 },
};

function caption({ lower, upper = "?", transit, flow }: DraftArc): string {
  const bounds = lower ? `[${lower}, ${upper}]` : upper;
  return (flow ? `${flow} ${lower ? "in" : "of"} ${bounds}` : bounds) + (transit ? `, h = ${transit}` : "");
}

/** Rounds a point, and keeps it away from the sheet's edges. */
function onSheet({ x, y }: Point): Point {
  return rounded({ x: clamp(x, 30, SHEET.width - 30), y: clamp(y, 30, SHEET.height - 30) });
}

/**
 * Draws the sheet. `shape` comes from the last run, and gives the terminals that were guessed from the nodes' names.
 */
export function Sheet({ tool, shape }: { tool: Tool; shape?: Shape }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);

  // With the tool for arcs, this is the node that was chosen first, while the arc's head is still to be chosen.
  const [tail, setTail] = useState<string>();
  const { nodes, arcs, undirected } = draft.value;
  const ends = { source: terminals(draft.value, "source"), sink: sinksOf(draft.value) };
  const roleOf = ({ id, weight }: DraftNode): string => {
    if (weight) return "source";
    const guessed = shape?.nodes.find(({ name }) => name === id)?.role;
    return ROLES.find((role) => (ends[role].length > 0 ? ends[role].includes(id) : guessed === role)) ?? "inner";
  };
  const radius = clamp(Math.sqrt((size.width * size.height) / Math.max(nodes.length, STEADY_NODES)) / 5.5, 9, 21);
  const sizes: Sizes = { radius, font: 13.5, widestPipe: 8, showsNames: true, showsLabels: true };
  const restingBodies = nodes.map(({ id, place = ORIGIN }) => ({
    x: (place.x * size.width) / SHEET.width,
    y: (place.y * size.height) / SHEET.height,
    radius,
    stretch: Math.max(0, textWidth(nameOf(id), 14) / 2 - radius * 0.6),
  }));
  const pointerPosition = ({ clientX, clientY }: MouseEvent): Point => {
    const { left = 0, top = 0 } = box.current?.getBoundingClientRect() ?? {};
    return { x: clientX - left, y: clientY - top };
  };
  const placeAt = ({ x, y }: Point): Point =>
    onSheet({ x: (x * SHEET.width) / size.width, y: (y * SHEET.height) / size.height });
  const join = (from: string, to: string, typesCapacity: boolean): void => {
    change({ ...draft.value, arcs: [...arcs, { from, to, upper: "1" }] });
    selected.value = `arc:${arcs.length}`;
    wantsCapacity.value = typesCapacity;
  };
  const { drag, press, isEndOfDrag } = useDrag(restingBodies, pointerPosition, ({ node, at, onto }) => {
    const from = nodes[node]?.id ?? "";
    const to = onto === undefined ? undefined : nodes[onto]?.id;
    setTail(undefined);
    if (to !== undefined) join(from, to, true);
    else if (tool === "select") moveNodes(withNodeChanged(draft.value, from, { place: placeAt(at) }), "");
  });
  const isMoving = tool === "select" && drag?.onto === undefined;
  const bodies = restingBodies.map((body, node) => (isMoving && node === drag?.node ? { ...body, ...drag.at } : body));
  const indexOf = (id: string): number => nodes.findIndex((node) => node.id === id);
  const arcCurves = curves(
    arcs.map(({ from, to }) => [indexOf(from), indexOf(to)]),
    bodies,
    1.7 * radius,
  );
  const notes = nodes.map((node) =>
    [roleOf(node) !== "inner" && roleOf(node), node.capacity && `≤ ${node.capacity}`].filter(Boolean).join(" "),
  );
  const placer = new LabelPlacer(size);
  bodies.forEach((body) => placer.addBody(body));
  bodies.forEach((body, index) => {
    if (notes[index]) placer.addBody({ ...body, y: body.y + radius + 11, radius: 8, stretch: 16 });
  });
  arcCurves.forEach((curve) => placer.addCurve(curve, 4));

  const choose = (topic: Topic, id: string | undefined, isByMouse: boolean): void => {
    const from = tail !== undefined && indexOf(tail) >= 0 ? tail : undefined;
    const joins = tool === "arc" && id !== undefined;
    setTail(joins && from === undefined ? id : undefined);
    // A tap must not bring up a phone's keyboard, which would push the sheet away.
    if (joins && from !== undefined) join(from, id, isByMouse);
    else selected.value = topic;
  };
  /** Returns the attributes and the event handlers that nodes and arcs share. Only a node has an `id`. */
  const controlProps = (topic: Topic, label: string, id?: string): SVGAttributes<SVGGElement> => ({
    role: "button",
    tabindex: 0,
    "aria-label": label,
    "aria-pressed": selected.value === topic,
    "aria-invalid": mistake.value?.topic === topic,
    onClick: (event) => {
      event.stopPropagation();
      if (!isEndOfDrag()) choose(topic, id, matchMedia("(pointer: fine)").matches);
    },
    onKeyDown: (event) => {
      const nudge = NUDGES[event.key];
      const place = nodes[indexOf(id ?? "")]?.place;
      if (event.key === "Enter" || event.key === " ") choose(topic, id, false);
      else if (event.key === "Delete" || event.key === "Backspace") change(without(draft.value, topic));
      else if (nudge && place && id)
        moveNodes(
          withNodeChanged(draft.value, id, { place: onSheet({ x: place.x + nudge.x, y: place.y + nudge.y }) }),
          topic,
        );
      else return;
      event.preventDefault();
    },
  });

  const clickSheet = (event: MouseEvent): void => {
    // A double click on a dialog's button closes the dialog, and its second half lands on the sheet.
    if (isEndOfDrag() || isRepeated(event)) return;
    setTail(undefined);
    const next = tool === "node" ? withNode(draft.value, placeAt(pointerPosition(event))) : undefined;
    selected.value = next && `node:${next.nodes.at(-1)?.id ?? ""}`;
    if (next) change(next);
  };

  return (
    <div class="network sheet" ref={box}>
      <svg {...size} role="group" aria-label="Drawing" onClick={clickSheet}>
        {arcs.map((arc, index) => {
          const curve = arcCurves[index] ?? [];
          const text = caption(arc);
          const topic = `arc:${index}`;
          const isCurrent = selected.value === topic;
          const strand: Strand = {
            arc: index,
            reversed: false,
            outer: 0,
            inner: 0.25,
            core: 0,
            hasHead: !undirected,
            text,
            brief: text,
            classes: isCurrent ? " current" : "",
            hair: "used",
            isCurrent,
            admissible: 0,
            isInCut: false,
          };
          const width = textWidth(text, sizes.font);
          const extent = { width, height: sizes.font * 1.15 };
          const spot =
            placer.besideCurve(curve, 4, extent, true) ??
            placer.onCurve(curve, extent) ??
            placer.besideCurve(curve, 4, extent);
          return (
            <g key={index} {...controlProps(topic, `Arc from ${arc.from} to ${arc.to}: ${text}`)}>
              <path class="grip" d={pathOf(curve)} />
              <Pipe strand={strand} curve={curve} sizes={sizes} />
              {spot && <PipeLabel strand={strand} caption={{ ...spot, text, width, font: sizes.font }} />}
            </g>
          );
        })}
        {drag && !isMoving && <path class="drawn-arc" d={pathOf([bodies[drag.node] ?? ORIGIN, drag.at])} />}
        {nodes.map((node, index) => {
          const { id, capacity } = node;
          const { x = 0, y = 0, stretch = 0 } = bodies[index] ?? {};

          return (
            <g
              key={index}
              {...controlProps(`node:${id}`, `Node ${id}${capacity ? `, up to ${capacity}` : ""}`, id)}
              class={`node ${roleOf(node)} ${selected.value === `node:${id}` || drag?.onto === index ? "focus" : ""}`}
              transform={`translate(${x} ${y})`}
              onPointerDown={(event) => press(index, event)}
            >
              <rect
                class="disc"
                x={-radius - stretch}
                y={-radius}
                width={2 * (radius + stretch)}
                height={2 * radius}
                rx={radius}
              />
              <text font-size={14}>{nameOf(id)}</text>
              {notes[index] && (
                <text class="limit" y={radius + 11} font-size={12.5}>
                  {notes[index]}
                </text>
              )}
            </g>
          );
        })}
      </svg>
    </div>
  );
}
