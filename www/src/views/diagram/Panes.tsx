/** Draws a frame's network as a diagram, or its two networks side by side. */

import type { Pane, Part } from "#wasm";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { NetworkStyle, ViewProps } from "../../session/run";
import { consult } from "../../session/solving";
import { Legend } from "../panels/Legend";
import { Diagram } from "./Diagram";
import "./panes.css";

/** The words of an answer rely on the arcs' bounds, so up to this many arcs are labelled in full on any screen. */
const MOST_ARCS_IN_FULL = 30;

/** Lists the paths and cycles into which the optimal flow decomposes. Pointing at one shows it on the network. */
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

export function Panes({ run, frame, style }: ViewProps & { style: NetworkStyle }): JSX.Element {
  const { panes } = frame;
  const [lastPart, setPart] = useState<Part>();
  const part = frame.parts.find((known) => known === lastPart);
  const withPart = (pane: Pane): Pane =>
    part ? { ...pane, picture: { ...pane.picture, route: part.route, amount: part.amount } } : pane;
  return (
    <div class="panes">
      {panes.map((pane, index) => (
        <div key={index}>
          {panes.length > 1 && (
            <>
              <h2>{pane.title}</h2>
              <Legend pane={pane} style={style} />
            </>
          )}
          <Diagram
            run={run}
            pane={withPart(pane)}
            step={frame.step}
            style={style}
            needsBounds={frame.shows === "answer" && pane.picture.arcs.length <= MOST_ARCS_IN_FULL}
            isRunning={frame.shows === "answer"}
            historian={frame.shows ? undefined : (request) => consult("history", request)}
          >
            {frame.parts.length > 0 && <Parts parts={frame.parts} chosen={part} onChoose={setPart} />}
          </Diagram>
        </div>
      ))}
    </div>
  );
}
