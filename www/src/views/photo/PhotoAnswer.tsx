/**
 * Shows the answer for a photo: the outline of the object, the tools that correct it, and the plots along which λ is
 * dragged.
 */

import type { PhotoShape } from "#wasm";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Point } from "../../base/geometry/point";
import { Switch } from "../../base/widgets/Switch";
import { outputOf } from "../../base/worker/client";
import { textFile } from "../../base/worker/files";
import type { Run, ViewProps } from "../../session/run";
import { exported, save } from "../../session/saving";
import { mode } from "../../session/screen";
import { ask, consult } from "../../session/solving";
import { ChartCanvas } from "../panels/chart/ChartCanvas";
import { ChartPanel } from "../panels/chart/ChartPanel";
import { LambdaSlider } from "../panels/chart/sliders";
import { LargeAnswer } from "../panels/LargeAnswer";
import { OpenButton } from "../panels/OpenButton";
import { act, changesUpTo, TOOLS, waiting, type Tool } from "./marks";
import { HIGHEST_LAMBDA, levelColour } from "./paint";
import { PhotoCanvas } from "./PhotoCanvas";
import { Pixels } from "./pixels";
import "./photo.css";

/** Opens the network of the framed pixels, whose top left corner is given, as a problem with steps of its own. */
async function stepThrough({ source, choice }: Run, { x, y }: Point, lambda: string): Promise<void> {
  const network = await exported(`crop ${x} ${y} ${lambda}`);
  if (!network) return;
  const crop = {
    title: `Pixels from ${x}:${y}`,
    files: [textFile("pixels.json", network.text)],
    whole: { source, choice, lambda },
  };
  await ask(
    { source: crop, choice: { problem: "parametric-max-flow", algorithm: "push-relabel" } },
    { shows: "network", lambda },
  );
}

async function saveCutOut({ source }: Run, lambda: string): Promise<void> {
  const png = outputOf(await consult("cutOut", lambda));
  save(
    new Blob([png as BlobPart], { type: "image/png" }),
    `${source.example ?? source.title.replace(/\.\w+$/, "")}-cut-out.png`,
  );
}

function Side({ run, frame }: ViewProps): JSX.Element {
  const [, sizes] = frame.charts;
  const lambda = frame.lambda?.exact ?? "0";
  return (
    <>
      <section class="card plot" aria-label="Plot">
        <ChartPanel run={run} frame={frame} hasCaption={false} />
      </section>
      {sizes && frame.lambda && (
        <section class="card plot sizes" aria-label={sizes.title}>
          <h2>{sizes.title}</h2>
          <div class="charts">
            <ChartCanvas
              chart={sizes}
              titled={false}
              description="The size of the outline against λ. It is flat where an outline rests on an edge."
            >
              <LambdaSlider label="λ, by the outline's size" axis={sizes.x} lambda={frame.lambda} run={run} />
            </ChartCanvas>
          </div>
        </section>
      )}
      {!mode.value && (
        <section class="card about-photo" aria-label="The photo">
          <h2>{run.source.title}</h2>
          <p class="quiet">{run.menu.file?.inspection.contents}. A photo never leaves your browser.</p>
          <p>
            The source offers each pixel λ. A pixel costs more the less it is like your tap, and like neighbours are
            tied. The outline is the cheapest cut.
          </p>
          <div class="row">
            <button class="primary" onClick={() => void saveCutOut(run, lambda)}>
              Save the cut-out
            </button>
            <OpenButton label="Open or paste a photo" />
          </div>
        </section>
      )}
    </>
  );
}

export function PhotoAnswer({
  run,
  frame,
  photo,
  pixels,
}: ViewProps & { photo: PhotoShape; pixels: Pixels }): JSX.Element {
  const [tool, setTool] = useState<Tool>("tap");
  const [view, setView] = useState<"outline" | "levels">("outline");
  const lambda = frame.lambda?.exact ?? "0";
  const canUndo = changesUpTo(run).length > 0 || waiting.value.length > 0;
  const [headline, reason] = frame.verdict ?? [];
  const gradient = Array.from({ length: 21 }, (_, stop) => levelColour((stop * HIGHEST_LAMBDA) / 20)).join();
  const hint = run.choice.seed
    ? "Drag λ to move the outline from edge to edge, or mend it with a stroke."
    : "Tap the object that you want. Until then, this is the one in the middle.";
  return (
    <LargeAnswer run={run} hint={hint} side={<Side run={run} frame={frame} />}>
      <div class="row tools">
        <Switch label="A tap or a stroke on the photo" titles={TOOLS} value={tool} onPick={setTool} />
        <button disabled={!canUndo} onClick={() => act(run.source, "undo")}>
          Undo
        </button>
        <Switch label="View" titles={{ outline: "Outline", levels: "Each pixel's λ" }} value={view} onPick={setView} />
        {view === "levels" && (
          <p class="scale">
            0 <i style={{ background: `linear-gradient(90deg, ${gradient})` }} /> {HIGHEST_LAMBDA}
          </p>
        )}
      </div>
      <PhotoCanvas
        run={run}
        photo={photo}
        pixels={pixels}
        joined={frame.joined ?? 0}
        showsLevels={view === "levels"}
        draws={tool !== "tap"}
        onStroke={(stroke) => act(run.source, { tool, stroke })}
      >
        {({ crop, zoomToPixels }) => (
          <div class="conclusion steady">
            <p role="status">
              <strong>{headline}</strong> {reason}
            </p>
            {crop ? (
              <button class="primary" onClick={() => void stepThrough(run, crop, lambda)}>
                Step through the framed pixels
              </button>
            ) : (
              <button onClick={zoomToPixels}>See the network</button>
            )}
          </div>
        )}
      </PhotoCanvas>
    </LargeAnswer>
  );
}
