/** A thumbnail of a diagram, which shows the flow and the cut but has no arc labels. */

import type { Picture, Shape } from "#wasm";
import type { JSX } from "preact";
import { fit, spacing } from "../../base/geometry/fit";
import type { Point } from "../../base/geometry/point";
import type { ViewProps } from "../../session/run";
import { THUMBNAIL_SIZE } from "../panels/CanvasThumbnail";
import { curves } from "./curves";
import { cutOutlines, sidesOf } from "./cutLine";
import { CutRegion, Node } from "./Nodes";
import { Pipe } from "./Pipes";
import { bodies, fittingSizes, overhang } from "./scene";
import { strands } from "./strands";

function FlowAndCut({ shape, layout, picture }: { shape: Shape; layout: Point[]; picture: Picture }): JSX.Element {
  const points = fit(layout, THUMBNAIL_SIZE, false, { x: overhang(shape).x - 22, y: -4 });
  const sizes = fittingSizes(shape, points, spacing(points) * 1.3, THUMBNAIL_SIZE);
  const discs = bodies(shape, points, sizes);
  const ends = picture.ends ?? shape.arcs;
  const courses = curves(ends, discs, sizes.radius * 1.7);
  return (
    <>
      {picture.region === "cut" && (
        <CutRegion outlines={cutOutlines(sidesOf(picture), discs, ends, courses, THUMBNAIL_SIZE)} />
      )}
      {strands(shape, picture, "flow").map(
        (strand, arc) => strand && <Pipe key={arc} strand={strand} curve={courses[arc] ?? []} sizes={sizes} />,
      )}
      {shape.nodes.map((node, index) => {
        const body = discs[index];
        return (
          body && (
            <Node
              key={index}
              index={index}
              shape={node}
              look={{ classes: "" }}
              body={body}
              sizes={sizes}
              rise={undefined}
            />
          )
        );
      })}
    </>
  );
}

export function DiagramThumbnail({ run, frame }: ViewProps): JSX.Element {
  const picture = frame.panes[0]?.picture;
  const shape = picture && run.overview.shapes[picture.shape];
  const layout = picture && run.layouts[picture.shape];
  return (
    <svg viewBox={`0 0 ${THUMBNAIL_SIZE.width} ${THUMBNAIL_SIZE.height}`} aria-hidden="true">
      {picture && shape && layout && <FlowAndCut shape={shape} layout={layout} picture={picture} />}
    </svg>
  );
}
