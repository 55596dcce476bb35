/** The front page while the solver is being downloaded: its question, and a still picture of its answer. */

import type { JSX } from "preact";
import recorded from "virtual:front-still";
import { givenPositions } from "../base/geometry/positions";
import { FrameDecoder } from "../base/worker/decoder";
import { FRONT_EXAMPLE, questionOf } from "../session/examples";
import type { Run } from "../session/run";
import { failure } from "../session/status";
import diagramView from "../views/diagram";
import { Diagram } from "../views/diagram/Diagram";
import { QuestionHeading } from "../views/panels/QuestionHeading";
import "./front-still.css";

const { menu, overview } = recorded;
const [pane] = new FrameDecoder().next(recorded.frame).panes;
const run: Run = {
  ...questionOf(FRONT_EXAMPLE),
  menu,
  overview,
  layouts: overview.shapes.map(givenPositions),
  view: diagramView({ kind: "diagram" }, { overview }),
};

export function FrontStill(): JSX.Element {
  return (
    <>
      <QuestionHeading run={run} />
      <section class="card stage solved still" aria-label="A still picture of the answer">
        <div class="picture" inert>
          {pane && <Diagram run={run} pane={pane} step={0} style="flow" />}
        </div>
        <div class="plot">
          {!failure.value && (
            <p class="row quiet">
              <progress aria-label="Loading" /> Loading the solver…
            </p>
          )}
        </div>
        <div class="conclusion" />
      </section>
    </>
  );
}
