/**
 * Converts a diagram to a figure. A frame that is not on show is first drawn out of sight with the page's own
 * components.
 */

import type { Frame, Pane } from "#wasm";
import { render } from "preact";
import { inset, sideBySide, type Figure, type Label } from "../../base/figure/figure";
import { fromSvg } from "../../base/figure/fromSvg";
import type { Size } from "../../base/geometry/fit";
import { colour, inLight } from "../../base/theme/theme";
import type { ViewProps } from "../../session/run";
import { savedStyleOf } from "../panels/networkStyles";
import { Diagram } from "./Diagram";
import "./offstage.css";

const GAP = 16;
const HEADING_HEIGHT = 26;

function readFigure(pictures: Iterable<SVGSVGElement>, panes: Pane[]): Figure {
  const withHeading = (figure: Figure, index: number): Figure => {
    const text = panes[index]?.title ?? "";
    const heading: Label = {
      kind: "label",
      x: 8,
      y: HEADING_HEIGHT / 2,
      text,
      size: 15,
      colour: colour("ink"),
      anchor: "start",
      isBold: true,
    };
    return { ...figure, height: figure.height + HEADING_HEIGHT, marks: [heading, inset(figure, 0, HEADING_HEIGHT)] };
  };
  const figures = Array.from(pictures, fromSvg);
  return sideBySide(panes.length > 1 ? figures.map(withHeading) : figures, GAP);
}

/** Returns the diagram as the user has zoomed and arranged it, unless something else is in its place. */
export function diagramOnShow({ panes }: Frame): Figure | undefined {
  const pictures = Array.from(document.querySelectorAll<SVGSVGElement>(".stage .panes .network > svg"));
  const areOnShow = pictures.length === panes.length && pictures.every((picture) => picture.clientWidth > 0);
  return areOnShow ? inLight(() => readFigure(pictures, panes)) : undefined;
}

/** Draws a frame out of sight at the given size, and returns it as a figure. */
export async function diagramFigure({ run, frame }: ViewProps, size: Size): Promise<Figure> {
  const { panes, step } = frame;
  const style = savedStyleOf(frame);
  const stage = Object.assign(document.createElement("div"), { className: "offstage", inert: true });
  const height = size.height - (panes.length > 1 ? HEADING_HEIGHT : 0);
  Object.assign(stage.style, { width: `${size.width}px`, height: `${height}px`, gap: `${GAP}px` });
  document.body.append(stage);
  try {
    render(
      panes.map((pane, index) => <Diagram key={index} run={run} pane={pane} step={step} style={style} />),
      stage,
    );
    // A diagram measures its box first, and only then draws to fit it.
    await new Promise((resolve) => setTimeout(resolve));
    await document.fonts.ready;
    return inLight(() => readFigure(stage.querySelectorAll<SVGSVGElement>(".network > svg"), panes));
  } finally {
    render(null, stage);
    stage.remove();
  }
}
