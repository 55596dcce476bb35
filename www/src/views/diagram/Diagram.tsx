/** The network at one moment, in the flow, residual or heights view. */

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
import { bodies, gauge, overhang, withinWidth } from "./scene";
import { strandEnds, strandOf, strands, type Strand } from "./strands";
import { Clock, Packet, Traveller } from "./Travellers";
import { useCamera } from "./useCamera";
import { useCutLine } from "./useCutLine";
import { useGlide } from "./useGlide";
import "./diagram.css";

/** With more arcs than this in sight, pipes give way to hairlines. */
const MOST_PIPES = 350;
/** Steps that follow each other as fast as this are not animated. */
const SHORTEST_ANIMATION_MS = 150;

/** Moving more pipes than this would keep a processor busy. */
const MOST_RUNNING = 80;
/** In a narrow panel, even a network with positions is turned, unless it has so many nodes that it may be a map. */
const [NARROW, MOST_TURNED] = [500, 16];

const NetworkTables = lazy(async () => (await import("./NetworkTables")).NetworkTables);

interface Props {
  run: Run;
  pane: Pane;
  step: number;
  style: NetworkStyle;
  historian?: Historian;
  onPick?: (node: number) => void;
  /** Whether every bound must be written out, however little room there is. */
  needsBounds?: boolean;
  /** Whether the flow is seen to move. */
  isRunning?: boolean;
  /** Laid over the network. */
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
  const [box, svg] = [useRef<HTMLDivElement>(null), useRef<SVGSVGElement>(null)];
  const size = useSize(box);
  const { shapes, highestLabel = 1 } = run.overview;
  const { picture } = pane;
  const fixed = shapes[picture.shape] ?? NO_SHAPE;
  const groups = picture.nodes.map(({ group }) => group ?? "").join();
  // Fusing changes names, and a tree has edges of its own.
  const shape = useMemo(
    () => ({
      ...fixed,
      arcs: picture.ends ?? fixed.arcs,
      nodes: fixed.nodes.map((node, index) => ({ ...node, name: picture.nodes[index]?.name ?? node.name })),
    }),
    [fixed, groups, picture.ends?.join()],
  );
  const camera = useCamera(svg, size, run.source, fixed, onPick);
  const [isTabled, setTabled] = useState(false);
  const { transform, moved } = camera;

  const layout = run.layouts[picture.shape] ?? [];
  const home = useMemo(
    () =>
      shape.grid
        ? layout.map(onGrid(shape.grid, size))
        : fit(
            layout,
            size,
            fixed.nodes.every(({ position }) => !position) ||
              (size.width < NARROW && fixed.nodes.length <= MOST_TURNED),
            overhang(fixed),
          ).map((point, node) => withinWidth(point, fixed.nodes[node]?.name ?? "", size)),
    [fixed, size],
  );
  const xs = useMemo(() => columns(layout, size), [fixed, size]);
  const labels = style === "heights" ? picture.nodes.map(({ label }) => label ?? "").join() : "";
  const targets = useMemo(
    () =>
      home.map((_, own) => {
        const node = picture.nodes[own]?.group ?? own;
        if (style === "heights")
          return { x: xs[node] ?? 0, y: heightOf(picture.nodes[node]?.label, highestLabel, size) };
        const place = moved.get(fixed.nodes[node]?.name ?? "");
        return place ? { x: place.x * size.width, y: place.y * size.height } : (home[node] ?? ORIGIN);
      }),
    [home, moved, labels, groups, style],
  );
  const points = useGlide(targets, labels + groups, Math.min(550, stepMs() * 0.6));
  const sizes = useMemo(() => {
    const zoomed = (resting: Point[]): Point[] =>
      resting.map(({ x, y }) => ({ x: x * transform.k, y: y * transform.k }));
    // A pruned grid keeps the sizes of the whole one.
    const wholeGrid = run.layouts[shapes.findIndex(({ grid, traced }) => grid && !traced)] ?? [];
    const apart = spacing(fixed.grid ? wholeGrid.map(onGrid(fixed.grid, size)) : home);
    const roomy = style === "heights" ? Math.min(apart, (1.5 * size.width) / home.length) : apart;
    return gauge(fixed, zoomed(home), roomy * transform.k, size);
  }, [home, transform.k, style]);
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

  const drawn = strands(shape, picture, style, display.value.writesSlashes && !run.overview.hasFractions);
  const [outlines, movingOutlines] = useCutLine(picture, placed, strandEnds(shape, style), size);
  const moving = storyOf(run)?.moving;
  const written = captions({
    ...placed,
    size,
    sizes,
    nodes: picture.nodes,
    names: shape.nodes.map(({ name }) => name),
    strands: drawn,
    outlines,
    needsBounds,
    isGrid: shape.grid !== undefined,
    moving: moving ? `${moving}: ` : "",
    writesHeights: style !== "heights",
  });
  const inSight = drawn.map((strand, index) => (placed.inSight[index] ? strand : undefined));
  const hasPipes = inSight.filter(Boolean).length <= MOST_PIPES;
  // An empty pipe must not hide a full one that it crosses, nor any pipe one of the cut.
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
              ends.every(isInRegion) && drawn[index] ? [placed.curves[index] ?? []] : [],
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
                isRunning={props.isRunning && emptyFirst.length <= MOST_RUNNING && !picture.ends && !picture.clock}
              />
            ))}{" "}
          </g>
        )}
        <g>
          {picture.nodes.map((node, index) => {
            const [body, own] = [placed.bodies[index], shape.nodes[index]];
            const rise = isRelabel && node.focus && !isHurried && style !== "heights" ? step : undefined;
            return (
              body &&
              own && (
                <Node
                  key={index}
                  index={index}
                  shape={own}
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
          {written.names.map((caption, node) => caption && <Name key={`n${node}`} caption={caption} />)}
          {written.rules.map((caption, index) => caption && <Rule key={`r${index}`} caption={caption} />)}
          {drawn.map(
            (strand, index) =>
              strand &&
              written.strands[index] && <PipeLabel key={index} strand={strand} caption={written.strands[index]} />,
          )}
          {written.heights.map(
            (caption, node) =>
              caption && (
                <Height key={`d${node}`} caption={caption} isNew={isRelabel && (picture.nodes[node]?.focus ?? false)} />
              ),
          )}
          {written.excesses.map((caption, node) => caption && <Excess key={`e${node}`} caption={caption} />)}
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
      <HoverCard area={box} shape={fixed} pane={pane} step={step} historian={historian} />
      {isTabled && (
        <NetworkTables shape={fixed} pane={pane} step={step} historian={historian} onClose={() => setTabled(false)} />
      )}
      <ZoomButtons zoomBy={camera.zoomBy} reset={camera.reset}>
        <IconButton icon="table" label="Show the network as a table" onClick={() => setTabled(true)} />
      </ZoomButtons>
    </div>
  );
}
