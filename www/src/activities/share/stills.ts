/** The network, the plot or the schedule at the step on show, as a file. */

import type { Chart, Frame } from "../../../pkg/kappaflow";
import { outputOf } from "../../base/worker/client";
import { consult } from "../../session/solving";
import type { Run } from "../../session/screen";
import { colour } from "../../base/theme/theme";
import type { Figure, Sheet } from "../../base/figure/figure";
import { toCanvas } from "../../base/figure/toCanvas";
import { toSvg } from "../../base/figure/toSvg";
import { toTikz } from "../../base/figure/toTikz";
import { inLight, networkOnShow, plot, sentencesOf, withNetwork } from "../../views/diagram/figure";

export type Subject = "network" | "plot" | "schedule" | "fleet";

const PNG_SCALE = 2.5;

function toPng(sheet: Sheet): Promise<Blob> {
  return new Promise((resolve, reject) =>
    toCanvas(sheet, PNG_SCALE).canvas.toBlob((png) =>
      png ? resolve(png) : reject(new Error("the picture is too large")),
    ),
  );
}

export const STILLS = [
  { name: "SVG", ending: "svg", write: (sheet: Sheet): Blob => new Blob([toSvg(sheet)], { type: "image/svg+xml" }) },
  { name: "PNG", ending: "png", write: toPng },
  { name: "TikZ", ending: "tex", write: (sheet: Sheet): Blob => new Blob([toTikz(sheet)], { type: "text/x-tex" }) },
];

async function fleetCharts(): Promise<Chart[]> {
  const chart = outputOf(await consult("fleet", undefined));
  return chart ? [chart] : [];
}

export async function still(subject: Subject, run: Run, frame: Frame): Promise<Sheet> {
  const sheet = (figure: Figure, words = sentencesOf(frame).flat()): Sheet => ({
    ...figure,
    title: words.join(" "),
    paper: colour("paper"),
  });
  if (subject === "plot" || subject === "fleet") {
    const charts = subject === "fleet" ? await fleetCharts() : frame.charts;
    const [size, titles] = [{ width: charts.length > 1 ? 440 : 720, height: 400 }, charts.map(({ title }) => title)];
    return inLight(() => sheet(plot({ ...frame, charts }, size, 15), titles));
  }
  const { given } = run.overview;
  if (subject === "schedule" && given?.kind === "jobs" && frame.answer?.kind === "gantt") {
    const [{ ganttFigure }, { machines }] = [await import("../../views/schedule/figure"), frame.answer];
    const framed = new Set(frame.shows === "answer" && frame.lambda?.exact === given.lambda ? given.conflict : []);
    return inLight(() => sheet(ganttFigure(given, machines, framed)));
  }
  const onShow = inLight(() => {
    const figure = networkOnShow(frame);
    return figure && sheet(figure);
  });
  return onShow ?? withNetwork(run, frame, { width: 860, height: 500 }, (read) => inLight(() => sheet(read())));
}
