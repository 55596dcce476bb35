/** The pictures that most views offer for saving. */

import type { Chart, Frame } from "#wasm";
import { sideBySide, type Figure } from "../../base/figure/figure";
import { fromChart } from "../../base/figure/fromChart";
import { inLight } from "../../base/theme/theme";
import type { SavableFigure } from "../../session/run";

/** The size of a network that is drawn out of sight to be saved. */
export const SAVED_SIZE = { width: 860, height: 500 };

/** Returns the headline and the reason of each of a frame's sentences. */
export function sentencesOf({ verdict, panes }: Frame): [string, string][] {
  if (verdict) return [verdict];
  const withHeadline = panes.filter(({ headline }) => headline);
  return withHeadline.map(({ title, headline, reason }) => [
    panes.length > 1 ? `${title}: ${headline}` : headline,
    reason,
  ]);
}

/** Offers a picture whose text alternative is the frame's sentences. */
export function savable(
  name: string,
  label: string,
  frame: Frame,
  draw: () => Figure | Promise<Figure>,
): SavableFigure {
  return { name, label, draw: async () => ({ ...(await draw()), title: sentencesOf(frame).flat().join(" ") }) };
}

/** Draws charts side by side, with their titles as the text alternative. */
export function chartsFigure(charts: Chart[]): Figure & { title: string } {
  const size = { width: charts.length > 1 ? 440 : 720, height: 400 };
  const figure = inLight(() =>
    sideBySide(
      charts.map((chart) => fromChart(chart, size, 15)),
      16,
    ),
  );
  return { ...figure, title: charts.map(({ title }) => title).join(" ") };
}

/** Offers the frame's plot, if it has one. */
export function savablePlots({ charts }: Frame): SavableFigure[] {
  if (charts.length === 0) return [];
  return [{ name: "plot", label: "Plot", draw: () => Promise.resolve(chartsFigure(charts)) }];
}
