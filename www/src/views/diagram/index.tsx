/** The view of a small network, in which every node and arc is drawn with its numbers. */

import type { JSX } from "preact";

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
