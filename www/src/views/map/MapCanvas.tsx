/** A large network on a canvas. While it is dragged the last picture moves as a whole, and it is painted anew at rest. */

import type { Frame, Item, MapPicture, MapShape } from "#wasm";
import { polygonContains } from "d3-polygon";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Point } from "../../base/geometry/point";
import { isDark } from "../../base/theme/theme";
import { useSize } from "../../base/widgets/hooks";
import { IconButton } from "../../base/widgets/Icon";
import { followStroke, pointIn } from "../../base/widgets/stroke";
import { useZoom } from "../../base/widgets/useZoom";
import { ZoomButtons } from "../../base/widgets/ZoomButtons";
import type { ViewProps } from "../../session/run";
import { Clock } from "./Clock";
import { scenesOnShow } from "./figure";
import { inSight, paintLabels } from "./labels";
import { roads, state } from "./layers";
import { factsOf, MapTables } from "./MapTables";
import { MapTools } from "./MapTools";
import { paint } from "./paint";
import { nameOf, Scene, type PlacedMap } from "./scene";
import { adds, setTerminals, tool } from "./terminals";
import { useTexts } from "./useTexts";
import "../../base/widgets/surface.css";
import "./map.css";

const REST_MS = 120;
const MOST_ZOOM = 2_000;
/** A node that is searched for is shown with arcs of this many pixels. */
const FOUND_SPACING = 90;

function Pointed({
  map,
  picture,
  frame,
  items,
}: {
  map: MapShape;
  picture: MapPicture;
  frame: Frame;
  items: Item[];
}): JSX.Element {
  const [nodes, arcs] = [
    items.flatMap((item) => ("node" in item ? item.node : [])),
    items.flatMap((item) => ("arc" in item ? item.arc : [])),
  ];
  const texts = useTexts(frame, map, { nodes, arcs });
  const all = [...(texts?.nodes ?? []), ...(texts?.arcs ?? [])];
  return (
    <div class="pointed">
      {items.map((item, at) => (
        <p key={at}>
          <b>{nameOf(map, item)}</b> {factsOf(map, picture, item, all[at])}
        </p>
      ))}
    </div>
  );
}

function Drawn({
  run,
  frame,
  map,
  points,
  picture,
}: ViewProps & { map: MapShape; points: Float64Array; picture: MapPicture }): JSX.Element {
  const surface = useRef<HTMLDivElement>(null);
  const [under, middle, moving, labels] = [
    useRef<HTMLCanvasElement>(null),
    useRef<HTMLCanvasElement>(null),
    useRef<HTMLCanvasElement>(null),
    useRef<HTMLCanvasElement>(null),
  ];
  const [isAnswer, clock, size] = [frame.shows === "answer", frame.panes[0]?.picture.clock, useSize(surface)];
  const end = isAnswer && run.menu.terminals && tool.value !== "move" ? tool.value : undefined;
  const { transform, ...zoom } = useZoom(surface, run.source, MOST_ZOOM, end !== undefined);
  const [view, setView] = useState(transform);
  const [[lasso, setLasso], [pointed, setPointed], [isTabled, setTabled]] = [
    useState<Point[]>(),
    useState<Item[]>([]),
    useState(false),
  ];
  useEffect(() => {
    const timer = setTimeout(() => setView(transform), REST_MS);
    return () => clearTimeout(timer);
  }, [transform]);
  const scene = useMemo(() => new Scene(map, points, size, view), [map, size, view]);
  scenesOnShow.set(run, scene);

  // New terminals leave the roads as they are, and the clock leaves the flow.
  const ofRoads = [run.source, scene.arcCount, scene.spacing, size, view, isDark.value];
  const moment = isAnswer && !frame.lambda ? run : picture;
  useLayoutEffect(() => paint(under.current, size, roads(scene)), ofRoads);
  useLayoutEffect(
    () => paint(middle.current, size, state(scene, picture, Boolean(clock))),
    [scene, moment, isDark.value],
  );
  const items = useMemo(() => inSight(scene, picture), [scene, moment]);
  const texts = useTexts(frame, map, items);
  useLayoutEffect(() => {
    paint(labels.current, size, []);
    const context = labels.current?.getContext("2d");
    if (context) paintLabels(context, scene, picture, items, texts ?? { nodes: [], arcs: [] });
  }, [items, texts, isDark.value]);

  const pick = (around: Point[], isAdded: boolean): void => {
    const [[first], polygon] = [around, around.map(({ x, y }): [number, number] => [x, y])];
    const isInside = (node: number): boolean => polygonContains(polygon, [scene.node(node).x, scene.node(node).y]);
    const nodes =
      around.length > 2
        ? Array.from(map.names.keys()).filter(isInside)
        : [first && scene.nearestNode(first, 24)].flatMap((node) => node ?? []);
    if (end) setTerminals(map, end, nodes, isAdded || adds.value);
  };
  const find = (node: number): void => {
    const { x, y } = scene.node(node);
    zoom.to({ x: view.invertX(x), y: view.invertY(y) }, Math.max(1, (view.k * FOUND_SPACING) / (scene.spacing || 1)));
    setPointed([{ node }]);
  };
  const ratio = transform.k / view.k;
  return (
    <>
      {isAnswer && <MapTools run={run} map={map} onFind={find} />}
      <div class="network">
        <div
          class={end ? "surface draws" : "surface"}
          ref={surface}
          role="img"
          aria-label={`A map of ${map.names.length} nodes and ${scene.arcCount} arcs. ${frame.panes[0]?.picture.key ?? ""}`}
          tabIndex={isAnswer ? 0 : undefined}
          onKeyDown={(event) =>
            event.key === "Enter"
              ? pick([{ x: size.width / 2, y: size.height / 2 }], event.shiftKey)
              : zoom.press(event)
          }
          onPointerDown={(event) => end && followStroke(event, setLasso, (around) => pick(around, event.shiftKey))}
          onPointerMove={(event) =>
            event.buttons === 0 && transform === view && setPointed(scene.itemsAt(pointIn(event.currentTarget, event)))
          }
          onClick={(event) => transform === view && setPointed(scene.itemsAt(pointIn(event.currentTarget, event)))}
          onPointerLeave={({ pointerType }) => pointerType === "mouse" && setPointed([])}
        >
          <div
            style={{
              transform: `translate(${transform.x - ratio * view.x}px, ${transform.y - ratio * view.y}px) scale(${ratio})`,
            }}
          >
            {[under, middle, moving, labels].map((canvas, layer) => (
              <canvas key={layer} ref={canvas} />
            ))}
          </div>
          {lasso && (
            <svg>
              <polyline class="lasso" points={lasso.map(({ x, y }) => `${x},${y}`).join(" ")} />
            </svg>
          )}
        </div>
        {clock && <Clock run={run} scene={scene} canvas={moving} clock={clock} isAnswer={isAnswer} />}
        {pointed.length > 0 && <Pointed map={map} picture={picture} frame={frame} items={pointed} />}
        <ZoomButtons zoomBy={zoom.by} reset={zoom.reset}>
          <IconButton icon="table" label="Show the network as a table" onClick={() => setTabled(true)} />
        </ZoomButtons>
        {isTabled && <MapTables map={map} picture={picture} frame={frame} onClose={() => setTabled(false)} />}
      </div>
    </>
  );
}

export function MapCanvas({ run, frame, map: { shape, points } }: ViewProps & { map: PlacedMap }): JSX.Element | null {
  const picture = frame.panes[0]?.picture.map;
  return picture ? <Drawn run={run} frame={frame} map={shape} points={points} picture={picture} /> : null;
}
