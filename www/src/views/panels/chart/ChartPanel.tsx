/** The panel that plots the value function or a flow over time, and lets the user drag λ or the time along it. */

import type { Axis, Cursor, Frame, Goal } from "#wasm";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { clamp } from "../../../base/geometry/point";
import { shortened } from "../../../base/text/measure";
import { IconButton } from "../../../base/widgets/Icon";
import { lazy } from "../../../base/widgets/lazy";
import { Picker } from "../../../base/widgets/Picker";
import { SettingField } from "../../../base/widgets/SettingField";
import type { Run, ViewProps } from "../../../session/run";
import { choose, moveTo, requested, THE_END } from "../../../session/solving";
import { storyOf } from "../../../session/stories";
import { clockOf } from "../clock";
import { ChartCanvas } from "./ChartCanvas";
import { HorizonInput } from "./HorizonInput";
import { Handle, LambdaSlider, TimeSlider } from "./sliders";
import "./plot.css";

export const TimeFields = lazy(async () => (await import("./TimeFields")).TimeFields);
const ChartTables = lazy(async () => (await import("./ChartTables")).ChartTables);

function LambdaList({ list, isOwn }: { list: string[]; isOwn: boolean }): JSX.Element {
  return (
    <div class="lambda-list">
      <p title={list.join(", ")}>
        <span class="quiet">Click the plot to add a λ to</span> {list.join(", ")}
      </p>
      <button
        title="Keep only the first λ, and add the others yourself"
        disabled={list.length < 2}
        onClick={() => void choose({ at: list.slice(0, 1) }, { step: THE_END })}
      >
        New list
      </button>
      {isOwn && <button onClick={() => void choose({ at: [] })}>Breakpoints</button>}
    </div>
  );
}

function Zoom({ axis, lambda: { at, range } }: { axis: Axis; lambda: Cursor }): JSX.Element {
  const [from, to] = range;
  const zoomBy = (factor: number): void => {
    const width = Math.min(to - from, (axis.max - axis.min) / factor);
    const left = clamp(clamp(at, axis.min, axis.max) - width / 2, from, to - width);
    void moveTo({ zoom: [left, left + width] });
  };
  return (
    <>
      <IconButton icon="plus" label="Zoom the plot in on λ" onClick={() => zoomBy(3)} />
      {(axis.min > from || axis.max < to) && (
        <>
          <IconButton icon="minus" label="Zoom the plot out" onClick={() => zoomBy(1 / 3)} />
          <IconButton icon="fit" label="Plot every λ" onClick={() => void moveTo({ zoom: range })} />
        </>
      )}
    </>
  );
}

/** Whether the question is in the user's units of time, which then have fields of their own. */
function hasTimeFields({ choice, menu, view }: Run): boolean {
  if (!menu.problem.startsWith("dynamic")) return false;
  return view.isLarge === true || Boolean(choice.amount ?? choice.time_step ?? choice.per);
}

/** The controls in a plot's heading. */
export function ChartTools({ run, frame: { charts, lambda, shows, proof } }: { run: Run; frame: Frame }): JSX.Element {
  const { summary, fixedLambda, corners, horizon } = run.overview;
  const [showsTables, setShowsTables] = useState(false);
  const hasCurve = lambda && corners.length > 0;
  return (
    <div class="row">
      {hasCurve && !shows && (
        <label class="option" title="Draw the line of this λ's optimal cut against the curve (C)">
          <input
            type="checkbox"
            checked={requested.value.cutLine}
            onChange={({ currentTarget }) => void moveTo({ cutLine: currentTarget.checked })}
          />
          Cut's line
        </label>
      )}
      {horizon !== undefined && !hasTimeFields(run) && (
        <HorizonInput horizon={horizon} onChange={(changed) => choose({ horizon: changed })} />
      )}
      {run.menu.problem === "dynamic-max-flow" && !hasTimeFields(run) && (
        <button
          class="small"
          title="Find the least horizon by which an amount has arrived"
          onClick={() => void choose({ time_step: "1", horizon })}
        >
          Amount…
        </button>
      )}
      {fixedLambda !== undefined && (
        <label class="option">
          at λ =
          <SettingField type="text" size={5} value={fixedLambda} onCommit={(text) => choose({ at: [text] })} />
        </label>
      )}
      {hasCurve && charts[0] && corners.length > 1 && <Zoom axis={charts[0].x} lambda={lambda} />}
      {(charts.length > 0 || proof) && (
        <IconButton icon="table" label="Show the plot as a table" onClick={() => setShowsTables(true)} />
      )}
      {showsTables && <ChartTables summary={summary} onClose={() => setShowsTables(false)} />}
    </div>
  );
}

export function ChartPanel({ run, frame, hasCaption = true }: ViewProps & { hasCaption?: boolean }): JSX.Element {
  const { lambda } = frame;
  const { summary, list, corners, find } = run.overview;
  const cornersText = corners
    .slice(0, 100)
    .map(([at, value]) => `${value} at λ = ${at}`)
    .join("; ");
  const isAnswer = frame.shows === "answer";
  const charts = isAnswer ? frame.charts.slice(0, 1) : frame.charts;
  const clock = clockOf({ run, frame });
  const best = run.menu.problem.includes("min-flow") || run.menu.problem === "schedule" ? "highest" : "lowest";
  const [title, caption] = (isAnswer ? storyOf(run)?.plot : undefined) ?? [
    charts.length > 1 ? "Flow over time" : (charts[0]?.title ?? "Result"),
    `Each thin line is the bound of one cut. The ${best} one decides.`,
  ];
  return (
    <>
      <div class="heading">
        <h2>{title}</h2>
        {lambda?.value !== undefined && (
          <p class="readout">
            = <b>{lambda.value}</b>
          </p>
        )}
        <ChartTools run={run} frame={frame} />
      </div>
      {isAnswer && hasTimeFields(run) && <TimeFields question={run} horizon={run.overview.horizon} onChange={choose} />}
      {isAnswer && corners.length > 1 && hasCaption && <p class="plot-caption">{caption}</p>}
      {charts.length === 0 && <p>{summary}</p>}
      <div class={isAnswer && (lambda ?? clock) ? "charts with-handle" : "charts"}>
        {charts.map((chart, index) => (
          <ChartCanvas
            key={index}
            chart={chart}
            titled={charts.length > 1}
            description={`${chart.title}. ${summary} ${cornersText}`}
          >
            {isAnswer && lambda && (
              <Handle axis={chart.x} at={lambda.at} label={`λ = ${shortened(lambda.shown, 14)}`} />
            )}
            {clock && (
              <Handle
                axis={chart.x}
                at={clock.time}
                label={clock.showsCut ? "time" : `t = ${Number((clock.time * run.overview.timeStep).toPrecision(10))}`}
              />
            )}
            {lambda && index === 0 && <LambdaSlider axis={chart.x} lambda={lambda} run={run} />}
            {clock && <TimeSlider axis={chart.x} time={clock.time} horizon={clock.horizon} />}
          </ChartCanvas>
        ))}
      </div>
      {find && (
        <Picker
          label="Find"
          items={find[1].map((name) => ({ name, title: `the ${name.replace("-", " ")}` }))}
          value={find[0]}
          onPick={(goal) => void choose({ find: goal as Goal })}
        />
      )}
      {!isAnswer && list && list.length > 0 && <LambdaList list={list} isOwn={Boolean(run.choice.at?.length)} />}
    </>
  );
}
