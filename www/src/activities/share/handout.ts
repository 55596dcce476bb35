/** A handout puts a range of steps on paper: first the pseudocode, and then each step's picture beside its sentence. */

import type { Frame } from "#wasm";
import type { Figure } from "../../base/figure/figure";
import { fromChart } from "../../base/figure/fromChart";
import { escaped, toSvg } from "../../base/figure/toSvg";
import { colour, inLight } from "../../base/theme/theme";
import { titleOf } from "../../session/run";
import { sentencesOf } from "../../views/panels/figures";
import { savedStyleOf } from "../../views/panels/networkStyles";
import styles from "./handout.css?inline";
import { drawEach, framesOf, networkAt, type Series } from "./series";
import "./handout.css";

const NETWORK = { width: 700, height: 420 };

function stepSection(frame: Frame, network: Figure, withPlot: boolean): string {
  const svg = (figure: Figure, what: string): string =>
    toSvg({ ...figure, title: `${what} at step ${frame.step}`, paper: colour("paper") });
  const words = sentencesOf(frame).map(
    ([headline, reason]) => `<p><strong>${escaped(headline)}</strong> ${escaped(reason)}</p>`,
  );
  const picture = frame.panes[0]?.picture;
  const key = (savedStyleOf(frame) === "flow" ? picture?.key : picture?.residualKey) ?? "";
  const size = { width: 380, height: frame.charts.length > 1 ? 170 : 220 };
  const plots = (withPlot ? frame.charts : []).map((chart) => svg(fromChart(chart, size, 12), chart.title));
  return `<section><div>${svg(network, "The network")}<small>${escaped(key)}</small></div>
<div><h2>Step ${frame.step}</h2>${words.join("")}${plots.join("")}</div></section>`;
}

/** Returns the handout as the HTML of one `article` element. */
export async function handout(series: Series): Promise<string> {
  const { run, first, last } = series;
  const frames = await framesOf(series);
  const steps: string[] = [];
  await drawEach(frames, series, async (frame) => {
    const network = await networkAt(series, frame, NETWORK);
    steps.push(inLight(() => stepSection(frame, network, series.withPlot)));
  });
  const listings = new Map(frames.map(({ panel: { code } }) => [code.title, code.lines]));
  const code = Array.from(
    listings,
    ([title, lines]) => `<h2>${escaped(title)}</h2><pre>${lines.map(escaped).join("\n")}</pre>`,
  );
  return `<article class="handout"><h1>${escaped(titleOf(run))}</h1>
<p>Steps ${first} to ${last} of ${run.overview.lastStep}. ${escaped(run.overview.summary)}</p>
${[...code, ...steps].join("\n")}</article>`;
}

/** Wraps a handout in an HTML document that carries its own styles. */
export function asFile(article: string, title: string): Blob {
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>${escaped(title)}</title><style>${styles}</style>`;
  return new Blob(
    [`<!doctype html>\n<html lang="en"><head>${head}</head><body><main>${article}</main></body></html>\n`],
    { type: "text/html" },
  );
}

/**
 * Prints a handout. It is added to the page until the printing ends, and share.css hides everything else from the
 * printer.
 */
export function print(article: string): void {
  document.querySelector(".printout")?.remove();
  const printout = Object.assign(document.createElement("div"), { className: "printout", innerHTML: article });
  document.body.append(printout);
  addEventListener("afterprint", () => printout.remove(), { once: true });
  window.print();
}
