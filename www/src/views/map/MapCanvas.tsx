/**
 * Paints a large network on canvases. During a drag or a zoom the last picture moves as a whole, and it is repainted
 * when the movement stops.
 */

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
import { roads, stepLayers } from "./layers";
import { factsOf, MapTables } from "./MapTables";
import { MapTools } from "./MapTools";
import { paint } from "./paint";
import { nameOf, Scene, type PlacedMap } from "./scene";
import { addsTerminals, setTerminals, tool } from "./terminals";
import { useTexts } from "./useTexts";
import "../../base/widgets/surface.css";
import "./map.css";

/** The map is repainted once it has not moved for this long. */
const REST_MS = 120;
const MOST_ZOOM = 2_000;
/** After a search, the map zooms in on the node until a typical arc is this many pixels long. */
const FOUND_SPACING = 90;

/** Lists the names and the numbers of the items under the pointer. */
function PointedItems({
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
  const nodes = items.flatMap((item) => ("node" in item ? item.node : []));
  const arcs = items.flatMap((item) => ("arc" in item ? item.arc : []));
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

function MapLayers({
  run,
  frame,
  map,
  points,
  picture,
}: ViewProps & { map: MapShape; points: Float64Array; picture: MapPicture }): JSX.Element {
  const surface = useRef<HTMLDivElement>(null);
  const roadCanvas = useRef<HTMLCanvasElement>(null);
  const stepCanvas = useRef<HTMLCanvasElement>(null);
  const transitCanvas = useRef<HTMLCanvasElement>(null);
  const labelCanvas = useRef<HTMLCanvasElement>(null);
  const isAnswer = frame.shows === "answer";
  const clock = frame.panes[0]?.picture.clock;
  const size = useSize(surface);
  const end = isAnswer && run.menu.terminals && tool.value !== "move" ? tool.value : undefined;
  const { transform, ...zoom } = useZoom(surface, run.source, MOST_ZOOM, end !== undefined);
  const [paintedView, setPaintedView] = useState(transform);
  const [lasso, setLasso] = useState<Point[]>();
  const [pointed, setPointed] = useState<Item[]>([]);
  const [showsTables, setShowsTables] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setPaintedView(transform), REST_MS);
    return () => clearTimeout(timer);
  }, [transform]);
  const scene = useMemo(() => new Scene(map, points, size, paintedView), [map, size, paintedView]);
  scenesOnShow.set(run, scene);

  // Each layer is repainted only when it must be: new terminals do not change the roads, and the clock does not change
  // the flow.
  const roadDependencies = [run.source, scene.arcCount, scene.spacing, size, paintedView, isDark.value];
  const moment = isAnswer && !frame.lambda ? run : picture;
  useLayoutEffect(() => paint(roadCanvas.current, size, roads(scene)), roadDependencies);
  useLayoutEffect(
    () => paint(stepCanvas.current, size, stepLayers(scene, picture, Boolean(clock))),
    [scene, moment, isDark.value],
  );
  const items = useMemo(() => inSight(scene, picture), [scene, moment]);
  const texts = useTexts(frame, map, items);
  useLayoutEffect(() => {
    paint(labelCanvas.current, size, []);
    const context = labelCanvas.current?.getContext("2d");
    if (context) paintLabels(context, scene, picture, items, texts ?? { nodes: [], arcs: [] });
  }, [items, texts, isDark.value]);

  const pick = (stroke: Point[], isAdded: boolean): void => {
    const [first] = stroke;
    const polygon = stroke.map(({ x, y }): [number, number] => [x, y]);
    const isInside = (node: number): boolean => polygonContains(polygon, [scene.node(node).x, scene.node(node).y]);
    let nodes: number[] = [];
    if (stroke.length > 2) {
      nodes = Array.from(map.names.keys()).filter(isInside);
    } else if (first) {
      const nearest = scene.nearestNode(first, 24);
      if (nearest !== undefined) nodes = [nearest];
    }
    if (end) setTerminals(map, end, nodes, isAdded || addsTerminals.value);
  };
  const find = (node: number): void => {
    const { x, y } = scene.node(node);
    zoom.to(
      { x: paintedView.invertX(x), y: paintedView.invertY(y) },
      Math.max(1, (paintedView.k * FOUND_SPACING) / (scene.spacing || 1)),
    );
    setPointed([{ node }]);
  };
  const isAtRest = transform === paintedView;
  const ratio = transform.k / paintedView.k;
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
          onKeyDown={(event) => {
            if (event.key === "Enter") pick([{ x: size.width / 2, y: size.height / 2 }], event.shiftKey);
            else zoom.press(event);
          }}
          onPointerDown={(event) => {
            if (end) followStroke(event, setLasso, (stroke) => pick(stroke, event.shiftKey));
          }}
          onPointerMove={(event) => {
            if (event.buttons === 0 && isAtRest) setPointed(scene.itemsAt(pointIn(event.currentTarget, event)));
          }}
          onClick={(event) => {
            if (isAtRest) setPointed(scene.itemsAt(pointIn(event.currentTarget, event)));
          }}
          onPointerLeave={({ pointerType }) => {
            if (pointerType === "mouse") setPointed([]);
          }}
        >
          <div
            style={{
              transform: `translate(${transform.x - ratio * paintedView.x}px, ${transform.y - ratio * paintedView.y}px) scale(${ratio})`,
            }}
          >
            {[roadCanvas, stepCanvas, transitCanvas, labelCanvas].map((canvas, layer) => (
              <canvas key={layer} ref={canvas} />
            ))}
          </div>
          {lasso && (
            <svg>
              <polyline class="lasso" points={lasso.map(({ x, y }) => `${x},${y}`).join(" ")} />
            </svg>
          )}
        </div>
        {clock && <Clock run={run} scene={scene} canvas={transitCanvas} clock={clock} isAnswer={isAnswer} />}
        {pointed.length > 0 && <PointedItems map={map} picture={picture} frame={frame} items={pointed} />}
        <ZoomButtons zoomBy={zoom.by} reset={zoom.reset}>
          <IconButton icon="table" label="Show the network as a table" onClick={() => setShowsTables(true)} />
        </ZoomButtons>
        {showsTables && <MapTables map={map} picture={picture} frame={frame} onClose={() => setShowsTables(false)} />}
      </div>
    </>
  );
}

export function MapCanvas({ run, frame, map: { shape, points } }: ViewProps & { map: PlacedMap }): JSX.Element | null {
  const picture = frame.panes[0]?.picture.map;
  return picture ? <MapLayers run={run} frame={frame} map={shape} points={points} picture={picture} /> : null;
}
