/** Writes a range of steps as an animated GIF, which has one frame for each step, with that step's sentence. */

import type { Frame } from "#wasm";
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { caption } from "../../base/figure/caption";
import { inset, type Figure } from "../../base/figure/figure";
import { fromChart } from "../../base/figure/fromChart";
import { toCanvas } from "../../base/figure/toCanvas";
import { colour, inLight } from "../../base/theme/theme";
import { stepMs } from "../../session/playback";
import { titleOf } from "../../session/run";
import { sentencesOf } from "../../views/panels/figures";
import { drawEach, framesOf, networkAt, type Series } from "./series";

const NETWORK = { width: 760, height: 440 };
const PLOT_WIDTH = 400;
const MARGIN = 16;
const HEADING = 44;
/** The shortest delay of a frame. Browsers slow down frames that are much shorter than this. */
const SHORTEST_MS = 50;
/** The last frame stays this much longer, so that the end is seen before the loop starts again. */
const LAST_PAUSE_MS = 2000;

function sentence(frame: Frame, width: number): Figure {
  const phrases = sentencesOf(frame).flatMap(([headline, reason]) => [
    { text: headline, colour: colour("now"), isBold: true },
    { text: reason, colour: colour("ink") },
  ]);
  return caption(phrases, width, 16);
}

/** Draws a frame's charts, one above the other. */
function plots(frame: Frame): Figure {
  const height = Math.min(320, NETWORK.height / frame.charts.length);
  const top = (NETWORK.height - height * frame.charts.length) / 2;
  const marks = frame.charts.map((chart, index) =>
    inset(fromChart(chart, { width: PLOT_WIDTH, height }, 13), 0, top + index * height),
  );
  return { width: PLOT_WIDTH, height: NETWORK.height, marks };
}

export async function gif(series: Series): Promise<Blob> {
  const { run, withPlot } = series;
  const frames = await framesOf(series);
  const encoder = GIFEncoder();
  const usableWidth = NETWORK.width + (withPlot ? MARGIN + PLOT_WIDTH : 0);
  const sentenceTop = HEADING + NETWORK.height + MARGIN / 2;
  const width = usableWidth + 2 * MARGIN;
  const height = sentenceTop + Math.max(...frames.map((frame) => sentence(frame, usableWidth).height)) + MARGIN;
  const picture = (frame: Frame, network: Figure): CanvasRenderingContext2D => {
    const text = `Step ${frame.step} of ${run.overview.lastStep} · ${titleOf(run)}`;
    const marks = [
      inset({ ...caption([{ text, colour: colour("muted") }], usableWidth, 14), height: 20 }, MARGIN, MARGIN),
      inset(network, MARGIN, HEADING),
      ...(withPlot ? [inset(plots(frame), 2 * MARGIN + NETWORK.width, HEADING)] : []),
      inset(sentence(frame, usableWidth), MARGIN, sentenceTop),
    ];
    return toCanvas({ width, height, marks, title: text, paper: colour("paper") }, 1);
  };
  await drawEach(frames, series, async (frame) => {
    const network = await networkAt(series, frame, NETWORK);
    const painted = inLight(() => picture(frame, network));
    const { data } = painted.getImageData(0, 0, width, height);
    const palette = quantize(data, 256);
    const pixels = applyPalette(data, palette);
    // Quantising blends the background with colours that are nearly as light, and does so differently in each frame.
    // The corner pixel is always background, so its entry in the palette gets its exact colour back.
    palette[pixels[0] ?? 0] = Array.from(data.subarray(0, 3));
    const delay = Math.max(SHORTEST_MS, stepMs()) + (frame === frames.at(-1) ? LAST_PAUSE_MS : 0);
    encoder.writeFrame(pixels, width, height, { palette, delay });
  });
  encoder.finish();
  return new Blob([encoder.bytes()], { type: "image/gif" });
}
