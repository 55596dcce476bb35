/** The view of a small network, in which every node and arc is drawn with its numbers. */

import type { JSX } from "preact";
import type { ViewContext, ViewData } from "../../session/openRun";
import type { View, ViewProps } from "../../session/run";
import { savable, savablePlots, SAVED_SIZE } from "../panels/figures";
import { Legend } from "../panels/Legend";
import { stylesOf } from "../panels/networkStyles";
import { SlashSwitch, StyleSwitch } from "../panels/switches";
import { USUAL_VIEW } from "../panels/usualView";
import { DiagramThumbnail } from "./DiagramThumbnail";
import { diagramFigure, diagramOnShow } from "./figure";
import { Panes } from "./Panes";

function Toolbar({ run, frame: { panes } }: ViewProps): JSX.Element {
  const { available, style } = stylesOf(run.overview, panes);
  return (
    <StyleSwitch available={available} style={style} runHasLabels={run.overview.highestLabel !== undefined}>
      <SlashSwitch run={run} />
      {panes[0] && panes.length === 1 && <Legend pane={panes[0]} style={style} />}
    </StyleSwitch>
  );
}

export default function diagramView(_: ViewData["diagram"], { overview }: Pick<ViewContext, "overview">): View {
  const undrawn: View = {
    ...USUAL_VIEW,
    thumbnail: (props) => <DiagramThumbnail {...props} />,
    figures: ({ frame }) => savablePlots(frame),
  };
  // A network that is too large to draw comes without shapes.
  if (overview.shapes.length === 0) return undrawn;
  return {
    ...undrawn,
    network: (props) => <Panes {...props} />,
    toolbar: (props) => <Toolbar {...props} />,
    networkFigure: diagramFigure,
    figures: ({ run, frame }) => [
      savable("network", "Network", frame, () => diagramOnShow(frame) ?? diagramFigure({ run, frame }, SAVED_SIZE)),
      ...savablePlots(frame),
    ],
  };
}
