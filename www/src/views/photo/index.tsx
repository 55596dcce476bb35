/** The view of a photo, in which each pixel is a node and each outline is a minimum cut. It has no steps. */

import { outputOf } from "../../base/worker/client";
import type { ViewContext, ViewData } from "../../session/openRun";
import type { View, ViewProps } from "../../session/run";
import { CanvasThumbnail, THUMBNAIL_SIZE } from "../panels/CanvasThumbnail";
import { ChartPanel } from "../panels/chart/ChartPanel";
import { savablePlots } from "../panels/figures";
import { LARGE_ANSWER } from "../panels/LargeAnswer";
import { smallCopies } from "./copies";
import { outlineOf } from "./outline";
import { paintCutOut } from "./paint";
import { PhotoAnswer } from "./PhotoAnswer";
import { Pixels } from "./pixels";

async function paintThumbnail(
  context: CanvasRenderingContext2D,
  { run, frame }: ViewProps,
  pixels: Pixels,
): Promise<void> {
  const picture = await createImageBitmap(new Blob([run.source.files[0]?.contents as BlobPart]));
  const scale = THUMBNAIL_SIZE.width / pixels.width;
  // The photo fills the card's width. The band that fits is taken from just below its middle.
  context.setTransform(scale, 0, 0, scale, 0, THUMBNAIL_SIZE.height / 2 - 0.56 * scale * pixels.height);
  paintCutOut(context, picture, pixels, outlineOf(pixels, frame.joined ?? 0), scale);
}

export default async function photoView(photo: ViewData["photo"], { solver }: ViewContext): Promise<View> {
  const pixels = new Pixels(photo.size, outputOf(await solver.call("pixels", undefined)));
  return {
    isLarge: true,
    answer: {
      layout: LARGE_ANSWER,
      render: ({ run, frame }) => <PhotoAnswer run={run} frame={frame} photo={photo} pixels={pixels} />,
    },
    evidence: (props) => <ChartPanel {...props} hasCaption={false} />,
    thumbnail: (props) => <CanvasThumbnail paint={(context) => paintThumbnail(context, props, pixels)} />,
    figures: ({ frame }) => savablePlots(frame),
    onlyResultFormat: ({ lambda }) => `outline ${lambda?.exact ?? "0"}`,
    privateCopies: (run) => smallCopies(run, photo),
  };
}
