/** Which views a step has, and the key to each. */

import type { Overview, Pane } from "../../../pkg/kappaflow";
import { view, VIEWS, type View } from "../../session/screen";

/** Without the chosen view, the step shows its flow. */
export function viewsOf({ highestLabel }: Overview, panes: Pane[]): { views: View[]; shown: View } {
  const hasFlow = panes.every(({ picture }) => picture.residualKey !== undefined);
  const has: Record<View, boolean> = { flow: true, residual: hasFlow, heights: hasFlow && highestLabel !== undefined };
  return { views: VIEWS.filter((name) => has[name]), shown: has[view.value] ? view.value : "flow" };
}

export function keyOf({ picture }: Pane, shown: View): string | undefined {
  return shown === "flow" ? picture.key : picture.residualKey;
}
