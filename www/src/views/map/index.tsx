/** The view of a large network, which is painted on a canvas like a map. */

import type { MapShape } from "#wasm";
import type { Figure } from "../../base/figure/figure";
import { toCanvas } from "../../base/figure/toCanvas";
import type { Size } from "../../base/geometry/fit";
import { colour, inLight } from "../../base/theme/theme";
import { outputOf, Solver } from "../../base/worker/client";
import type { ViewContext, ViewData } from "../../session/openRun";
import type { View, ViewProps } from "../../session/run";
import { CanvasThumbnail, THUMBNAIL_SIZE } from "../panels/CanvasThumbnail";
import { savable, savablePlots, SAVED_SIZE } from "../panels/figures";
import { LARGE_ANSWER } from "../panels/LargeAnswer";
import { USUAL_VIEW } from "../panels/usualView";
import { mapFigure } from "./figure";
import { MapAnswer } from "./MapAnswer";
import { MapCanvas } from "./MapCanvas";

async function layOut(shape: MapShape, solver: Solver): Promise<Float64Array> {
  const kept = outputOf(await solver.call("keptMapLayout", shape.names.length));
  return kept ?? outputOf(await solver.call("mapLayout", shape));
}

export default async function mapView(shape: ViewData["map"], { solver }: ViewContext): Promise<View> {
  const map = { shape, points: await layOut(shape, solver) };
  const networkFigure = (props: ViewProps, size: Size): Promise<Figure> =>
    Promise.resolve(inLight(() => mapFigure(map, props, size)));
  const paintThumbnail = (props: ViewProps, context: CanvasRenderingContext2D): void => {
    const sheet = { ...mapFigure(map, props, THUMBNAIL_SIZE), title: "", paper: colour("paper") };
    context.drawImage(toCanvas(sheet, 1).canvas, 0, 0);
  };
  return {
    ...USUAL_VIEW,
    isLarge: true,
    choosesTerminals: true,
    answer: { layout: LARGE_ANSWER, render: (props) => <MapAnswer {...props} map={map} /> },
    network: ({ run, frame }) => <MapCanvas run={run} frame={frame} map={map} />,
    toolbar: ({ frame }) => <p class="legend map-key">{frame.panes[0]?.picture.key}</p>,
    thumbnail: (props) => <CanvasThumbnail paint={(context) => paintThumbnail(props, context)} />,
    networkFigure,
    figures: (props) => [
      savable("network", "Network", props.frame, () => networkFigure(props, SAVED_SIZE)),
      ...savablePlots(props.frame),
    ],
  };
}
