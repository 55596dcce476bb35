/** The network at one moment, in the flow, residual or heights view. */

import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { Frame } from "../../pkg/kappaflow";
import { stepMs } from "../state/playback";
import type { Run, View } from "../state/store";
import { useGlide, useSize } from "../ui/hooks";
import { IconButton } from "../ui/Icon";
import { curves, pathOf } from "./curves";
import { columns, fit, heightOf, spacing, type Size } from "./fit";
import { Excess, Height, Node, Region } from "./Nodes";
import { Hairlines, Packet, Pipe, PipeLabel } from "./Pipes";
import { ORIGIN } from "./point";
import { bodies, captions, gauge } from "./scene";
import { strandEnds, strandOf, strands } from "./strands";
import { shortened, textWidth } from "./text";
import { useCamera } from "./useCamera";

/** With more arcs than this in sight, pipes give way to hairlines. */
const MOST_PIPES = 350;

export function NetworkView({ run, frame, view }: { run: Run; frame: Frame; view: View }): JSX.Element {
  const [box, svg] = [useRef<HTMLDivElement>(null), useRef<SVGSVGElement>(null)];
  const size = useSize(box);
  const { shape, highestLabel = 1 } = run.overview;
  const { picture } = frame;
  const camera = useCamera(svg, size, run.source);
  const { transform, moved } = camera;

  const home = useMemo(
    () =>
      fit(
        run.layout,
        size,
        shape.nodes.every(({ position }) => !position),
      ),
    [run, size],
  );
  const xs = useMemo(() => columns(run.layout, size), [run, size]);
  const labels = view === "heights" ? picture.nodes.map(({ label }) => label ?? "").join() : "";
  const targets = useMemo(
    () =>
      home.map((point, node) => {
        if (view === "heights")
          return { x: xs[node] ?? 0, y: heightOf(picture.nodes[node]?.label, highestLabel, size) };
        const place = moved.get(node);
        return place ? { x: place.x * size.width, y: place.y * size.height } : point;
      }),
    [home, moved, labels, view],
  );
  const points = useGlide(targets, labels, Math.min(550, stepMs() * 0.6));
  const apart = useMemo(
    () => (view === "heights" ? Math.min(spacing(home), (1.5 * size.width) / home.length) : spacing(home)),
    [home, view],
  );
  const sizes = useMemo(() => gauge(apart * transform.k, size), [apart, transform.k, size]);
  const placed = useMemo(() => {
    const discs = bodies(
      shape,
      points.map(({ x, y }) => ({ x: transform.applyX(x), y: transform.applyY(y) })),
      sizes,
    );
    const courses = curves(strandEnds(shape, view), discs, sizes.radius * (view === "flow" ? 1.7 : 1.05));
    return { bodies: discs, curves: courses, paths: courses.map(pathOf) };
  }, [points, transform, sizes, view]);

  const drawn = strands(shape, picture, view);
  const written = captions({
    ...placed,
    size,
    sizes,
    nodes: picture.nodes,
    strands: drawn,
    writesHeights: view !== "heights",
  });
  const inSight = drawn.map((strand, index) =>
    placed.curves[index]?.some(({ x, y }) => x > -200 && y > -200 && x < size.width + 200 && y < size.height + 200)
      ? strand
      : undefined,
  );
  const isInRegion = (node: number): boolean => picture.nodes[node]?.inRegion ?? false;
  const route = picture.route.flatMap(({ arc, forward }) => {
    const [from = 0, to = 0] = forward ? (shape.arcs[arc] ?? []) : (shape.arcs[arc] ?? []).toReversed();
    const curve = placed.curves[strandOf(arc, forward, view)] ?? [];
    return [
      placed.bodies[from] ?? ORIGIN,
      ...(forward || view !== "flow" ? curve : curve.toReversed()),
      placed.bodies[to] ?? ORIGIN,
    ];
  });
  const amount = picture.amount && shortened(picture.amount, 24);
  const isRelabel = frame.kind === "relabel";

  return (
    <div class="network" ref={box}>
      <svg
        ref={svg}
        {...size}
        role="img"
        aria-label={`The network, ${view} view`}
        onPointerDown={view === "heights" ? undefined : camera.grab}
      >
        {view === "heights" && (
          <Levels
            highest={highestLabel}
            hasShelf={picture.nodes.some(({ label }) => label === undefined)}
            size={size}
            toScreen={(y) => transform.applyY(y)}
          />
        )}
        {picture.region && (
          <Region
            kind={picture.region}
            bodies={placed.bodies.filter((_, node) => isInRegion(node))}
            curves={strandEnds(shape, view).flatMap((ends, index) =>
              ends.every(isInRegion) && drawn[index] ? [placed.curves[index] ?? []] : [],
            )}
          />
        )}
        {inSight.filter(Boolean).length > MOST_PIPES ? (
          <Hairlines strands={drawn} curves={placed.paths} />
        ) : (
          <g key={view}>
            {inSight.map(
              (strand, index) =>
                strand && <Pipe key={index} strand={strand} curve={placed.curves[index] ?? []} sizes={sizes} />,
            )}
          </g>
        )}
        <g>
          {picture.nodes.map((node, index) => {
            const [body, own] = [placed.bodies[index], shape.nodes[index]];
            const rise = isRelabel && node.focus && view !== "heights" ? frame.step : undefined;
            return (
              body &&
              own && <Node key={index} index={index} shape={own} node={node} body={body} sizes={sizes} rise={rise} />
            );
          })}
        </g>
        <g class="captions">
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
        {amount && stepMs() > 150 && (
          <Packet
            key={frame.step}
            route={route}
            amount={{ ...ORIGIN, angle: 0, text: amount, font: sizes.font, width: textWidth(amount, sizes.font) }}
            sizes={sizes}
            ms={Math.min(stepMs() * 0.85, 600 + 350 * picture.route.length)}
          />
        )}
      </svg>
      <div class="zoom">
        <IconButton icon="plus" label="Zoom in" onClick={() => camera.zoomBy(1.5)} />
        <IconButton icon="minus" label="Zoom out" onClick={() => camera.zoomBy(1 / 1.5)} />
        <IconButton icon="fit" label="Reset the view" onClick={camera.reset} />
      </div>
    </div>
  );
}

/** The axis of the heights view. */
function Levels({
  highest,
  hasShelf,
  size,
  toScreen,
}: {
  highest: number;
  hasShelf: boolean;
  size: Size;
  toScreen: (y: number) => number;
}): JSX.Element {
  const y = (label: number | undefined): number => toScreen(heightOf(label, highest, size));
  const stride = Math.max(1, Math.ceil(20 / (y(0) - y(1))));
  const levels = Array.from({ length: Math.floor(highest / stride) + 1 }, (_, index) => index * stride);
  const hasShelfRoom = hasShelf && y(levels.at(-1)) - y(undefined) >= 14;
  return (
    <g class="levels">
      {[...levels, ...(hasShelfRoom ? [undefined] : [])].map((label) => (
        <g key={label ?? "none"} transform={`translate(0 ${y(label)})`}>
          <line x1={44} x2={size.width} />
          <text x={2}>{label === undefined ? "no d" : `d = ${label}`}</text>
        </g>
      ))}
    </g>
  );
}
