/** The main panel: the network, what its marks mean, and this step's sentence. */

import type { JSX } from "preact";
import type { Frame } from "../../pkg/kappaflow";
import { view, VIEWS, type Run, type View } from "../state/store";
import { NetworkView } from "./NetworkView";

const VIEW_NAMES: Record<View, string> = { flow: "Flow", residual: "Residual", heights: "Heights" };

function legend({ picture }: Frame, { menu }: Run): string {
  const hasLabels = picture.nodes.some(({ label }) => label !== undefined);
  const tight = menu.problem.includes("min-flow") ? "at its lower bound" : "full";
  const labels = {
    flow: picture.boundedBelow ? "flow in [lower, upper]" : "flow of capacity",
    residual: "room",
    heights: "room",
  };
  const marks =
    view.value === "flow" ? [`bold: ${tight}`, hasLabels && "▸ admissible"] : [hasLabels && "solid: admissible"];
  const region = picture.region && `shaded: ${picture.region === "cut" ? "source side" : "the obstacle"}`;
  return [`${labels[view.value]} ${picture.scope}`, ...(region ? [region] : marks)].filter(Boolean).join(" · ");
}

/** Keeps intervals, arcs and sums on one line. */
function unbroken(text: string): (string | JSX.Element)[] {
  const parts = text.split(/([[(][^[\]()]{1,24}[\])]|[^\s[(]{1,12} [+−=] [^\s[(]{1,12})/);
  return parts.map((part, index) => (index % 2 === 1 ? <span key={index}>{part}</span> : part));
}

export function NetworkPanel({ run, frame }: { run: Run; frame: Frame }): JSX.Element {
  const { overview } = run;
  const isDrawn = overview.shape.nodes.length > 0;
  const views = VIEWS.filter((name) => name !== "heights" || overview.highestLabel !== undefined);
  const shown = views.includes(view.value) ? view.value : "flow";
  return (
    <section class="card stage" aria-label="Network">
      {isDrawn && (
        <div class="toolbar">
          <div class="views" role="group" aria-label="View">
            {VIEWS.map((name) => (
              <button
                key={name}
                aria-pressed={name === shown}
                disabled={!views.includes(name)}
                title={views.includes(name) ? undefined : "This algorithm has no labels"}
                onClick={() => (view.value = name)}
              >
                {VIEW_NAMES[name]}
              </button>
            ))}
          </div>
          <p class="legend">{legend(frame, run)}</p>
        </div>
      )}
      {overview.unanimated && <p class={isDrawn ? "notice" : "notice alone"}>{overview.unanimated}</p>}
      {isDrawn && <NetworkView run={run} frame={frame} view={shown} />}
      <p class="sentence" role="status" tabIndex={0}>
        <strong>{unbroken(frame.headline)}</strong> {unbroken(frame.reason)}
      </p>
    </section>
  );
}
