import type { Frame, Overview, Pane } from "#wasm";
import { NETWORK_STYLES, type NetworkStyle } from "../../session/run";
import { display } from "../../session/screen";

/** Returns the styles in which a step can be drawn, and the one to draw: the user's choice if possible, or else the flow. */
export function stylesOf(
  { highestLabel }: Overview,
  panes: Pane[],
): { available: NetworkStyle[]; style: NetworkStyle } {
  const hasFlow = panes.every(({ picture }) => picture.residualKey !== undefined);
  const has = { flow: true, residual: hasFlow, heights: hasFlow && highestLabel !== undefined };
  const chosen = display.value.networkStyle;
  return { available: NETWORK_STYLES.filter((name) => has[name]), style: has[chosen] ? chosen : "flow" };
}

/** Returns the style in which a step is saved. Unlike the page, a file has no use for heights before any label is set. */
export function savedStyleOf({ panes }: Frame): NetworkStyle {
  const hasFlow = panes.every(({ picture }) => picture.residualKey !== undefined);
  const hasLabels = panes.some(({ picture }) => picture.nodes.some(({ label }) => label !== undefined));
  const chosen = display.value.networkStyle;
  return hasFlow && (chosen !== "heights" || hasLabels) ? chosen : "flow";
}
