/** Draws the network at one step, in the flow, residual or heights view. */

import type { Pane, Shape } from "#wasm";
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { columns, fit, heightOf, onGrid, spacing } from "../../base/geometry/fit";
import { ORIGIN, type Point } from "../../base/geometry/point";
import { useSize } from "../../base/widgets/hooks";
import { IconButton } from "../../base/widgets/Icon";
import { lazy } from "../../base/widgets/lazy";
import { ZoomButtons } from "../../base/widgets/ZoomButtons";
import { stepMs } from "../../session/playback";
import type { NetworkStyle, Run } from "../../session/run";
import { display } from "../../session/screen";
import { storyOf } from "../../session/stories";
import type { Historian } from "../panels/HistoryList";
import { Levels, TimeGrid } from "./Axes";
import { captions } from "./captions";
import { curves, pathOf } from "./curves";
import { Hairlines } from "./Hairlines";
import { HoverCard } from "./HoverCard";
import { CutRegion, Excess, Height, lookOf, Name, Node, Obstacle } from "./Nodes";
import { Pipe, PipeLabel, Rule } from "./Pipes";
import { bodies, fittingSizes, overhang, withinWidth } from "./scene";
import { strandEnds, strandOf, strands, type Strand } from "./strands";
import { Clock, Packet, Traveller } from "./Travellers";
import { useCamera } from "./useCamera";
import { useCutLine } from "./useCutLine";
import { useGlide } from "./useGlide";
import "./diagram.css";

/** If more arcs than this are in sight, they are drawn as hairlines instead of pipes. */
const MOST_PIPES = 350;
/** A step that lasts this long or less is not animated. */
const SHORTEST_ANIMATION_MS = 150;

/** The flow is animated in at most this many pipes, because more would keep a processor busy. */
const MOST_ANIMATED_PIPES = 80;
/** In a panel narrower than this, even a network with given positions may be turned to fit. */
const NARROW_WIDTH = 500;
/** A network with given positions and more nodes than this may be a map, so it is never turned. */
const MOST_TURNED_NODES = 16;

const NetworkTables = lazy(async () => (await import("./NetworkTables")).NetworkTables);

interface Props {
  run: Run;
  pane: Pane;
  step: number;
  style: NetworkStyle;
  historian?: Historian;
  /** Called when the user clicks a node without dragging it. */
  onPick?: (node: number) => void;
  /** Whether every bound must be written out, however little room there is. */
  needsBounds?: boolean;
  /** Whether the flow in the pipes is animated. */
  isRunning?: boolean;
  /** Elements to lay over the network. */
  children?: ComponentChildren;
}

const NO_SHAPE: Shape = { nodes: [], arcs: [], directed: true, widest: 0, traced: false, grid: undefined };

export function Diagram(props: Props): JSX.Element {
  const {
    run,
    pane,
    step,
    style,
    historian,
    onPick = run.view.nodePicker?.pick,
    needsBounds = false,
    children,
  } = props;
  const box = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const size = useSize(box);
  const { shapes, highestLabel = 1 } = run.overview;
  const { picture } = pane;
  const baseShape = shapes[picture.shape] ?? NO_SHAPE;
  const groupsKey = picture.nodes.map(({ group }) => group ?? "").join();
  // The picture can override the shape: fused nodes have new names, and a cut tree has edges of its own.
  const shape = useMemo(
    () => ({
      ...baseShape,
      arcs: picture.ends ?? baseShape.arcs,
      nodes: baseShape.nodes.map((node, index) => ({ ...node, name: picture.nodes[index]?.name ?? node.name })),
    }),
    [baseShape, groupsKey, picture.ends?.join()],
  );
  const camera = useCamera(svg, size, run.source, baseShape, onPick);
  const [showsTables, setShowsTables] = useState(false);
  const { transform, moved } = camera;

  const layout = run.layouts[picture.shape] ?? [];
  const homePoints = useMemo(() => {
    if (shape.grid) return layout.map(onGrid(shape.grid, size));
    const hasNoPositions = baseShape.nodes.every(({ position }) => !position);
    const mayTurn = hasNoPositions || (size.width < NARROW_WIDTH && baseShape.nodes.length <= MOST_TURNED_NODES);
    const fitted = fit(layout, size, mayTurn, overhang(baseShape));
    return fitted.map((point, node) => withinWidth(point, baseShape.nodes[node]?.name ?? "", size));
  }, [baseShape, size]);
  const columnXs = useMemo(() => columns(layout, size), [baseShape, size]);
  const labelsKey = style === "heights" ? picture.nodes.map(({ label }) => label ?? "").join() : "";
  const targets = useMemo(
    () =>
      homePoints.map((_, index) => {
        const node = picture.nodes[index]?.group ?? index;
        if (style === "heights")
          return { x: columnXs[node] ?? 0, y: heightOf(picture.nodes[node]?.label, highestLabel, size) };
        const place = moved.get(baseShape.nodes[node]?.name ?? "");
        return place ? { x: place.x * size.width, y: place.y * size.height } : (homePoints[node] ?? ORIGIN);
      }),
    [homePoints, moved, labelsKey, groupsKey, style],
  );
  const points = useGlide(targets, labelsKey + groupsKey, Math.min(550, stepMs() * 0.6));
  const sizes = useMemo(() => {
    const zoomed = (resting: Point[]): Point[] =>
      resting.map(({ x, y }) => ({ x: x * transform.k, y: y * transform.k }));
    // A pruned time-expanded network is drawn with the same sizes as the whole one.
    const wholeGrid = run.layouts[shapes.findIndex(({ grid, traced }) => grid && !traced)] ?? [];
    const nodeSpacing = spacing(baseShape.grid ? wholeGrid.map(onGrid(baseShape.grid, size)) : homePoints);
    const usableSpacing =
      style === "heights" ? Math.min(nodeSpacing, (1.5 * size.width) / homePoints.length) : nodeSpacing;
    // Any two nodes may come to the same height, and on a narrow screen their columns are close enough to matter.
    const mayLineUp = style === "heights" && size.width < NARROW_WIDTH;
    const closest = mayLineUp ? columnXs.map((x) => ({ x, y: 0 })) : homePoints;
    return fittingSizes(baseShape, zoomed(closest), usableSpacing * transform.k, size);
  }, [homePoints, transform.k, style]);
  const placed = useMemo(() => {
    const discs = bodies(
      shape,
      points.map(({ x, y }) => ({ x: transform.applyX(x), y: transform.applyY(y) })),
      sizes,
    );
    const courses = curves(strandEnds(shape, style), discs, sizes.radius * (style === "flow" ? 1.7 : 1.05));
    const isNear = ({ x, y }: Point): boolean => x > -200 && y > -200 && x < size.width + 200 && y < size.height + 200;
    return { bodies: discs, curves: courses, inSight: courses.map((course) => course.some(isNear)) };
  }, [points, transform, sizes, shape, style]);

  const allStrands = strands(shape, picture, style, display.value.writesSlashes && !run.overview.hasFractions);
  const [outlines, movingOutlines] = useCutLine(picture, placed, strandEnds(shape, style), size);
  const parametricArcName = storyOf(run)?.moving;
  const frameCaptions = captions({
    ...placed,
    size,
    sizes,
    nodes: picture.nodes,
    names: shape.nodes.map(({ name }) => name),
    strands: allStrands,
    outlines,
    // On a narrow screen, the bundles of a time-expanded network have no room for every bound.
    needsBounds: needsBounds && !(shape.grid && outlines.length > 0 && size.width < NARROW_WIDTH),
    isGrid: shape.grid !== undefined,
    rulePrefix: parametricArcName ? `${parametricArcName}: ` : "",
    writesHeights: style !== "heights",
  });
  const inSight = allStrands.map((strand, index) => (placed.inSight[index] ? strand : undefined));
  const hasPipes = inSight.filter(Boolean).length <= MOST_PIPES;
  // Pipes with flow are drawn over empty ones, and the arcs of the cut are drawn over all others.
  const layerOf = ({ inner, isInCut }: Strand): number => Number(inner > 0) + 2 * Number(isInCut);
  const emptyFirst = (hasPipes ? inSight : [])
    .flatMap((strand, index) => (strand ? [{ strand, index }] : []))
    .sort((a, b) => layerOf(a.strand) - layerOf(b.strand));
  const isInRegion = (node: number): boolean => picture.nodes[node]?.inRegion ?? false;
  const route = picture.route.flatMap(({ arc, forward }) => {
    const [from = 0, to = 0] = forward ? (shape.arcs[arc] ?? []) : (shape.arcs[arc] ?? []).toReversed();
    const curve = placed.curves[strandOf(arc, forward, style)] ?? [];
    return [
      placed.bodies[from] ?? ORIGIN,
      ...(forward || style !== "flow" ? curve : curve.toReversed()),
      placed.bodies[to] ?? ORIGIN,
    ];
  });

  const isHurried = stepMs() <= SHORTEST_ANIMATION_MS;
  const isRelabel = pane.kind === "relabel";

  return (
    <div class={isHurried ? "network hurried" : "network"} ref={box}>
      <svg
        ref={svg}
        {...size}
        role="img"
        aria-label={`The network, ${style} view`}
        onPointerDown={style === "heights" ? undefined : camera.grab}
      >
        {style === "heights" && (
          <Levels
            highest={highestLabel}
            hasShelf={picture.nodes.some(({ label }) => label === undefined)}
            size={size}
            toScreen={(y) => transform.applyY(y)}
          />
        )}
        {shape.grid && style !== "heights" && <TimeGrid grid={shape.grid} size={size} transform={transform} />}
        {picture.region === "cut" && <CutRegion outlines={movingOutlines} />}
        {picture.region === "obstacle" && (
          <Obstacle
            bodies={placed.bodies.filter((_, node) => isInRegion(node))}
            curves={strandEnds(shape, style).flatMap((ends, index) =>
              ends.every(isInRegion) && allStrands[index] ? [placed.curves[index] ?? []] : [],
            )}
          />
        )}
        {!hasPipes ? (
          <Hairlines strands={inSight} curves={placed.curves} />
        ) : (
          <g key={`${style} ${picture.shape}`}>
            {emptyFirst.map(({ strand, index }) => (
              <Pipe
                key={index}
                strand={strand}
                curve={placed.curves[index] ?? []}
                sizes={sizes}
                isRunning={
                  props.isRunning && emptyFirst.length <= MOST_ANIMATED_PIPES && !picture.ends && !picture.clock
                }
              />
            ))}{" "}
          </g>
        )}
        <g>
          {picture.nodes.map((node, index) => {
            const body = placed.bodies[index];
            const shapeNode = shape.nodes[index];
            const rise = isRelabel && node.focus && !isHurried && style !== "heights" ? step : undefined;
            return (
              body &&
              shapeNode && (
                <Node
                  key={index}
                  index={index}
                  shape={shapeNode}
                  look={lookOf(index === run.view.nodePicker?.picked.value ? { ...node, focus: true } : node)}
                  body={body}
                  sizes={sizes}
                  rise={rise}
                />
              )
            );
          })}
        </g>
        <g class="captions">
          {frameCaptions.names.map((caption, node) => caption && <Name key={`n${node}`} caption={caption} />)}
          {frameCaptions.rules.map((caption, index) => caption && <Rule key={`r${index}`} caption={caption} />)}
          {allStrands.map(
            (strand, index) =>
              strand &&
              frameCaptions.strands[index] && (
                <PipeLabel key={index} strand={strand} caption={frameCaptions.strands[index]} />
              ),
          )}
          {frameCaptions.heights.map(
            (caption, node) =>
              caption && (
                <Height key={`d${node}`} caption={caption} isNew={isRelabel && (picture.nodes[node]?.focus ?? false)} />
              ),
          )}
          {frameCaptions.excesses.map((caption, node) => caption && <Excess key={`e${node}`} caption={caption} />)}
        </g>
        {picture.amount && !isHurried && (
          <Packet
            key={`${step} ${pathOf(route.slice(1, 3))}${route.length}`}
            route={route}
            amount={picture.amount}
            sizes={sizes}
            ms={Math.min(stepMs() * 0.85, 600 + 350 * picture.route.length)}
          />
        )}
        {picture.convoys.map((convoy, index) => (
          <Traveller
            key={`${step} ${index}`}
            convoy={convoy}
            curve={placed.curves[convoy.arc] ?? []}
            sizes={sizes}
            ms={stepMs() * 0.9}
          />
        ))}
        {picture.clock && <Clock time={picture.clock[0]} horizon={picture.clock[1]} />}
      </svg>
      {children}
      <HoverCard area={box} shape={baseShape} pane={pane} step={step} historian={historian} />
      {showsTables && (
        <NetworkTables
          shape={baseShape}
          pane={pane}
          step={step}
          historian={historian}
          onClose={() => setShowsTables(false)}
        />
      )}
      <ZoomButtons zoomBy={camera.zoomBy} reset={camera.reset}>
        <IconButton icon="table" label="Show the network as a table" onClick={() => setShowsTables(true)} />
      </ZoomButtons>
    </div>
  );
}
