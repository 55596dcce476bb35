/** The switches that say how a network is drawn. */

import type { ComponentChildren, JSX } from "preact";
import { NETWORK_STYLES, type NetworkStyle, type Run } from "../../session/run";
import { display, setDisplay } from "../../session/screen";
import "./switches.css";

const STYLE_NAMES: Record<NetworkStyle, string> = { flow: "Flow", residual: "Residual", heights: "Heights" };

/** Switches between "3 of 5" and "3/5". It is offered only where the slash cannot be taken for that of a fraction. */
export function SlashSwitch({ run }: { run: Run }): JSX.Element | null {
  return run.overview.hasFractions ? null : (
    <div class="switch slashes" role="group" aria-label="Write flow and capacity as">
      <span class="quiet">Labels</span>
      {[false, true].map((slashes) => (
        <button
          key={slashes}
          aria-pressed={slashes === display.value.writesSlashes}
          onClick={() => setDisplay({ writesSlashes: slashes })}
        >
          {slashes ? "3/5" : "3 of 5"}
        </button>
      ))}
    </div>
  );
}

interface Props {
  /** The styles in which this step can be drawn. */
  available: NetworkStyle[];
  style: NetworkStyle;
  /** Whether other steps have labels, so that the button for the heights keeps its place. */
  runHasLabels?: boolean;
  /** The rest of the toolbar. */
  children?: ComponentChildren;
}

export function StyleSwitch({ available, style, runHasLabels = false, children }: Props): JSX.Element {
  const offersHeights = runHasLabels || available.includes("heights");
  return (
    <div class="toolbar">
      <div class="views switch" role="group" aria-label="View">
        {NETWORK_STYLES.filter((name) => name !== "heights" || offersHeights).map((name) => (
          <button
            key={name}
            aria-pressed={name === style}
            disabled={!available.includes(name)}
            title={available.includes(name) ? undefined : "This step has no such view"}
            onClick={() => setDisplay({ networkStyle: name })}
          >
            {STYLE_NAMES[name]}
          </button>
        ))}
      </div>
      {children}
    </div>
  );
}
