/** The view of a schedule: a Gantt chart, which is the answer by itself and stands beside the network in the steps. */

import type { Frame, GivenJobs } from "#wasm";
import type { ComponentChildren } from "preact";
import type { Figure } from "../../base/figure/figure";
import { inLight } from "../../base/theme/theme";
import { outputOf } from "../../base/worker/client";
import type { ViewContext, ViewData } from "../../session/openRun";
import type { SavableFigure, View, ViewProps } from "../../session/run";
import { consult } from "../../session/solving";
import { applicationView } from "../panels/applicationView";
import { CanvasThumbnail } from "../panels/CanvasThumbnail";
import { chartsFigure, savable, savablePlots } from "../panels/figures";
import { LARGE_ANSWER } from "../panels/LargeAnswer";
import { ganttFigure } from "./figure";
import { Schedule } from "./Schedule";
import { ScheduleAnswer } from "./ScheduleAnswer";
import { paintGantt } from "./thumbnail";

function machinesOf({ answer }: Frame): [number[], string][] {
  return answer?.kind === "schedule" ? answer.machines : [];
}

async function fleetFigure(): Promise<Figure & { title: string }> {
  const chart = outputOf(await consult("fleet", undefined));
  return chartsFigure(chart ? [chart] : []);
}

/** Lists the pictures that are on show. The answer has no network, and has a plot only if λ matters to it. */
function figuresOf(given: GivenJobs, network: View, { run, frame }: ViewProps): SavableFigure[] {
  const isAnswer = frame.shows === "answer";
  const isResult = isAnswer && frame.lambda?.exact === given.lambda;
  const framed = new Set(isResult ? given.conflict : []);
  const figures = isAnswer ? [] : network.figures({ run, frame }).filter(({ name }) => name === "network");
  figures.push(
    savable("schedule", "Schedule", frame, () => inLight(() => ganttFigure(given, machinesOf(frame), framed))),
  );
  if (isAnswer && given.hasOneTurn) figures.push({ name: "fleet", label: "Fleet", draw: fleetFigure });
  if (!(isResult && given.areUnits)) figures.push(...savablePlots(frame));
  return figures;
}

export default async function scheduleView(given: ViewData["schedule"], { networkView }: ViewContext): Promise<View> {
  const network = await networkView();
  const beside = ({ run, frame: { answer } }: ViewProps): ComponentChildren =>
    answer?.kind === "schedule" && <Schedule run={run} given={given} gantt={answer} />;
  const gantt: View["thumbnail"] = ({ frame }) => (
    <CanvasThumbnail paint={(context) => paintGantt(context, given, machinesOf(frame))} />
  );
  return {
    ...applicationView(network, beside),
    answer: { layout: LARGE_ANSWER, render: (props) => <ScheduleAnswer {...props} given={given} /> },
    // The small chart cannot show the sizes of jobs, and the network can.
    thumbnail: given.areUnits ? gantt : network.thumbnail,
    figures: (props) => figuresOf(given, network, props),
  };
}
