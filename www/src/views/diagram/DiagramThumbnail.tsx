/** An example's answer in small: its flow and its cut, computed once the card comes into sight. */

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Example } from "../../session/examples";
import { fit, spacing } from "../../base/geometry/fit";
import { curves } from "./curves";
import { cutOutlines, sidesOf } from "./cutLine";
import { CutRegion, Node } from "./Nodes";
import { Pipe } from "./Pipes";
import { bodies, gauge, overhang } from "./scene";
import { strands } from "./strands";
import { answered, type Answered } from "../../activities/gallery/answers";

/** It is drawn at this size, and scaled down. */
const SIZE = { width: 500, height: 250 };

function Drawing({ shape, layout, picture }: Answered): JSX.Element {
  const points = fit(layout, SIZE, false, { x: overhang(shape).x - 22, y: -4 });
  const sizes = gauge(shape, points, spacing(points) * 1.3, SIZE);
  const [discs, ends] = [bodies(shape, points, sizes), picture.ends ?? shape.arcs];
  const courses = curves(ends, discs, sizes.radius * 1.7);
  return (
    <>
      {picture.region === "cut" && <CutRegion outlines={cutOutlines(sidesOf(picture), discs, ends, courses, SIZE)} />}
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

export function Thumbnail({ example }: { example: Example }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [answer, setAnswer] = useState<Answered>();
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) void answered(example).then(setAnswer);
    });
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, [example]);
  return (
    <div class="network thumbnail" ref={box}>
      <svg viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} aria-hidden="true">
        {answer && <Drawing {...answer} />}
      </svg>
    </div>
  );
}
