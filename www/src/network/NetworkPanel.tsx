/** The main panel: the network, what its marks mean, and this step's sentence. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Frame, Pane, Part } from "../../pkg/kappaflow";
import { Prose } from "../ui/Prose";
import { consult } from "../state/session";
import { view, VIEWS, type Run, type View } from "../state/store";
import { Warnings } from "../ui/Warnings";
import { NetworkView } from "./NetworkView";
import { keyOf, viewsOf } from "./views";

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

export function ViewSwitch({ views, shown, legend }: { views: View[]; shown: View; legend?: string }): JSX.Element {
  return (
    <div class="toolbar">
      <div class="views" role="group" aria-label="View">
        {VIEWS.map((name) => (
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
      {legend !== undefined && <p class="legend">{legend}</p>}
    </div>
  );
}

export function Sentence({ headline, reason }: { headline: string; reason: string }): JSX.Element {
  return (
    <p>
      <strong>
        <Prose text={headline} />
      </strong>{" "}
      <Prose text={reason} />
    </p>
  );
}

export function NetworkPanel({ run, frame }: { run: Run; frame: Frame }): JSX.Element {
  const [{ overview }, { panes, verdict }] = [run, frame];
  const [lastPart, setPart] = useState<Part>();
  const part = frame.parts.find((known) => known === lastPart);
  const isDrawn = overview.shapes.length > 0;
  const { views, shown } = viewsOf(overview, panes);
  const withPart = (pane: Pane): Pane =>
    part ? { ...pane, picture: { ...pane.picture, route: part.route, amount: part.amount } } : pane;
  return (
    <section
      class={`card stage ${overview.find ? "racing" : ""} ${overview.pairs ? "forest" : ""}`}
      aria-label="Network"
    >
      {isDrawn && !overview.pairs && (
        <ViewSwitch
          views={views}
          shown={shown}
          legend={panes[0] && panes.length === 1 ? keyOf(panes[0], shown) : undefined}
        />
      )}
      {overview.warnings.length > 0 && <Warnings run={run} />}
      {overview.unanimated && <p class={isDrawn ? "notice" : "notice alone"}>{overview.unanimated}</p>}
      {isDrawn && (
        <div class="panes">
          {panes.map((pane, index) => (
            <div key={index}>
              {panes.length > 1 && (
                <>
                  <h2>{pane.title}</h2>
                  <p class="legend">{keyOf(pane, shown)}</p>
                </>
              )}
              <NetworkView
                run={run}
                pane={withPart(pane)}
                step={frame.step}
                view={shown}
                historian={(request) => consult("history", request)}
              >
                {frame.parts.length > 0 && <Parts parts={frame.parts} chosen={part} onChoose={setPart} />}
              </NetworkView>
            </div>
          ))}
        </div>
      )}
      <div class="sentence" role="status" tabIndex={0}>
        {verdict ? (
          <Sentence headline={verdict[0]} reason={verdict[1]} />
        ) : (
          panes.map((pane, index) => <Sentence key={index} {...pane} />)
        )}
      </div>
    </section>
  );
}
