/** The main panel: the network, what its marks mean, and this step's sentence. */

import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Frame, Pane, Part } from "../../../pkg/kappaflow";
import { Prose } from "../../base/widgets/Prose";
import { consult } from "../../session/solving";
import { activity } from "../../session/status";
import { run as shownRun, view, VIEWS, writesSlashes, type Run, type View } from "../../session/screen";
import { storyOf } from "../../session/stories";
import { lazy } from "../../base/widgets/lazy";
import { Warnings } from "./Warnings";
import { NetworkView } from "../diagram/Diagram";
import { keyOf, viewsOf } from "./networkStyles";

const MapView = lazy(async () => (await import("../map/MapPicture")).MapView);

const VIEW_NAMES: Record<View, string> = { flow: "Flow", residual: "Residual", heights: "Heights" };

/** The optimal flow as paths and cycles. Pointing at one shows it on the network. */
function Parts({
  parts,
  chosen,
  onChoose,
}: {
  parts: Part[];
  chosen?: Part;
  onChoose: (part?: Part) => void;
}): JSX.Element {
  return (
    <details
      class="parts"
      onToggle={({ currentTarget }) => {
        if (!currentTarget.open) onChoose(undefined);
      }}
    >
      <summary>As {parts.length === 1 ? "1 path" : `${parts.length} paths`}</summary>
      {parts.map((part, index) => (
        <button
          key={index}
          aria-current={part === chosen}
          onFocus={() => onChoose(part)}
          onPointerMove={() => onChoose(part)}
        >
          <b>{part.amount}</b> {part.walk}
        </button>
      ))}
    </details>
  );
}

const LONGEST_SUM = 44;
/** A longer sentence is set smaller, as its box does not grow. */
const LONG_SENTENCE = 230;

/** The picture's cut as a sum, or else what its marks mean. */
export function Legend({ pane, shown }: { pane: Pane; shown: View }): JSX.Element {
  const [{ sum }, key] = [pane.picture, keyOf(pane, shown)];
  const brief = sum && sum.length > LONGEST_SUM ? sum.replace(/^(\S+ . \S+ .) .* =/, "$1 … =") : sum;
  return (
    <p class="legend" title={key}>
      {brief === undefined ? key : <b class="sum">cut: {brief}</b>}
    </p>
  );
}

/** Only where a slash cannot be taken for a fraction's. */
export function SlashSwitch({ run }: { run: Run }): JSX.Element | null {
  return run.overview.hasFractions ? null : (
    <div class="switch slashes" role="group" aria-label="Write flow and capacity as">
      <span class="quiet">Labels</span>
      {[false, true].map((slashes) => (
        <button
          key={slashes}
          aria-pressed={slashes === writesSlashes.value}
          onClick={() => (writesSlashes.value = slashes)}
        >
          {slashes ? "3/5" : "3 of 5"}
        </button>
      ))}
    </div>
  );
}

export function ViewSwitch({
  views,
  shown,
  children,
}: {
  views: View[];
  shown: View;
  children?: ComponentChildren;
}): JSX.Element {
  const hasLabels =
    views.includes("heights") || (!activity.value.practise && shownRun.value?.overview.highestLabel !== undefined);
  return (
    <div class="toolbar">
      <div class="views switch" role="group" aria-label="View">
        {VIEWS.filter((name) => name !== "heights" || hasLabels).map((name) => (
          <button
            key={name}
            aria-pressed={name === shown}
            disabled={!views.includes(name)}
            title={views.includes(name) ? undefined : "This step has no such view"}
            onClick={() => (view.value = name)}
          >
            {VIEW_NAMES[name]}
          </button>
        ))}
      </div>
      {children}
    </div>
  );
}

export function Sentence({ headline, reason }: { headline: string; reason: string }): JSX.Element {
  return (
    <p class={headline.length + reason.length > LONG_SENTENCE ? "long" : undefined}>
      <strong>
        <Prose text={headline} />
      </strong>{" "}
      <Prose text={reason} />
    </p>
  );
}

/** One network, or two side by side. */
export function Panes({ run, frame, view }: { run: Run; frame: Frame; view: View }): JSX.Element {
  const { panes } = frame;
  const [lastPart, setPart] = useState<Part>();
  const part = frame.parts.find((known) => known === lastPart);
  if (run.overview.map) return <MapView run={run} frame={frame} />;
  const withPart = (pane: Pane): Pane =>
    part ? { ...pane, picture: { ...pane.picture, route: part.route, amount: part.amount } } : pane;
  return (
    <div class="panes">
      {panes.map((pane, index) => (
        <div key={index}>
          {panes.length > 1 && (
            <>
              <h2>{pane.title}</h2>
              <Legend pane={pane} shown={view} />
            </>
          )}
          <NetworkView
            run={run}
            pane={withPart(pane)}
            step={frame.step}
            view={view}
            isRunning={frame.shows === "answer"}
            historian={frame.shows ? undefined : (request) => consult("history", request)}
          >
            {frame.parts.length > 0 && <Parts parts={frame.parts} chosen={part} onChoose={setPart} />}
          </NetworkView>
        </div>
      ))}
    </div>
  );
}

export function NetworkPanel({ run, frame }: { run: Run; frame: Frame }): JSX.Element {
  const [{ overview }, { panes }] = [run, frame];
  const isDrawn = overview.shapes.length > 0 || overview.map !== undefined;
  const { views, shown } = viewsOf(overview, panes);
  const story = storyOf(run);
  const opening = [
    story?.question ?? overview.question,
    (overview.algorithm === "bipush" ? story?.steps : undefined) ??
      story?.story ??
      "This is the network as it was given. Press Play, or step forward.",
  ];
  const verdict = frame.shows === "network" ? opening : frame.verdict;
  return (
    <section
      class={`card stage ${overview.find ? "racing" : ""} ${overview.pairs ? "forest" : ""}`}
      aria-label="Network"
    >
      {overview.map && <p class="legend map-key">{panes[0]?.picture.key}</p>}
      {isDrawn && !overview.pairs && !overview.map && (
        <ViewSwitch views={views} shown={shown}>
          <SlashSwitch run={run} />
          {panes[0] && panes.length === 1 && <Legend pane={panes[0]} shown={shown} />}
        </ViewSwitch>
      )}
      {overview.warnings.length > 0 && <Warnings run={run} />}
      {overview.unanimated && <p class={isDrawn ? "notice" : "notice alone"}>{overview.unanimated}</p>}
      {isDrawn && <Panes run={run} frame={frame} view={shown} />}
      <div class="sentence" role="status" tabIndex={0}>
        {verdict ? (
          <Sentence headline={verdict[0] ?? ""} reason={verdict[1] ?? ""} />
        ) : (
          panes.map((pane, index) => <Sentence key={index} {...pane} />)
        )}
      </div>
    </section>
  );
}
