/** Draws any frame out of sight, with the page's own components, and reads it as figures. */

import { render } from "preact";
import type { Frame, Pane } from "../../../pkg/kappaflow";
import type { Size } from "../../base/geometry/fit";
import { NetworkView } from "./Diagram";
import { view, type Run, type View } from "../../session/screen";
import { colour } from "../../base/theme/theme";
import { inset, sideBySide, type Figure, type Label } from "../../base/figure/figure";
import { fromChart } from "../../base/figure/fromChart";
import { fromSvg } from "../../base/figure/fromSvg";

const GAP = 16;
const HEADING = 26;

/** Runs `read` as if the theme were light, as paper and most slides are. Nothing is painted meanwhile. */
export function inLight<Result>(read: () => Result): Result {
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  dataset.theme = "light";
  try {
    return read();
  } finally {
    dataset.theme = theme;
  }
}

/** The chosen view, if this step has it. */
export function viewOf({ panes }: Frame): View {
  const hasFlow = panes.every(({ picture }) => picture.residualKey !== undefined);
  const hasLabels = panes.some(({ picture }) => picture.nodes.some(({ label }) => label !== undefined));
  return hasFlow && (view.value !== "heights" || hasLabels) ? view.value : "flow";
}

/** Each pane's headline and reason. */
export function sentencesOf({ verdict, panes }: Frame): [string, string][] {
  if (verdict) return [verdict];
  const told = panes.filter(({ headline }) => headline);
  return told.map(({ title, headline, reason }) => [panes.length > 1 ? `${title}: ${headline}` : headline, reason]);
}

function network(pictures: Iterable<SVGSVGElement>, panes: Pane[]): Figure {
  const headed = (figure: Figure, index: number): Figure => {
    const text = panes[index]?.title ?? "";
    const heading: Label = {
      kind: "label",
      x: 8,
      y: HEADING / 2,
      text,
      size: 15,
      colour: colour("ink"),
      anchor: "start",
      isBold: true,
    };
    return { ...figure, height: figure.height + HEADING, marks: [heading, inset(figure, 0, HEADING)] };
  };
  const figures = Array.from(pictures, fromSvg);
  return sideBySide(panes.length > 1 ? figures.map(headed) : figures, GAP);
}

export function plot({ charts }: Frame, each: Size, fontSize: number): Figure {
  return sideBySide(
    charts.map((chart) => fromChart(chart, each, fontSize)),
    GAP,
  );
}

/** The network as the user has zoomed and arranged it, unless something else is in its place. */
export function networkOnShow({ panes }: Frame): Figure | undefined {
  const pictures = Array.from(document.querySelectorAll<SVGSVGElement>(".stage .panes .network > svg"));
  const areOnShow = pictures.length === panes.length && pictures.every((picture) => picture.clientWidth > 0);
  return areOnShow ? network(pictures, panes) : undefined;
}

/** Draws the network at `size`, and hands `use` the means to read it. */
export async function withNetwork<Result>(
  run: Run,
  frame: Frame,
  size: Size,
  use: (read: () => Figure) => Result,
): Promise<Result> {
  const { panes, step } = frame;
  if (run.overview.map) {
    const { mapFigure } = await import("../map/figure");
    return use(() => mapFigure(run, frame, size));
  }
  const stage = Object.assign(document.createElement("div"), { className: "offstage", inert: true });
  const height = size.height - (panes.length > 1 ? HEADING : 0);
  Object.assign(stage.style, { width: `${size.width}px`, height: `${height}px`, gap: `${GAP}px` });
  document.body.append(stage);
  try {
    render(
      panes.map((pane, index) => <NetworkView key={index} run={run} pane={pane} step={step} view={viewOf(frame)} />),
      stage,
    );
    // The view measures its box, and only then draws to fit it.
    await new Promise((resolve) => setTimeout(resolve));
    await document.fonts.ready;
    return use(() => network(stage.querySelectorAll<SVGSVGElement>(".network > svg"), panes));
  } finally {
    render(null, stage);
    stage.remove();
  }
}
