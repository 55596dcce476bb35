/** Plots operations against size. Both axes are logarithmic, so that a power of n is a straight line. */

import type { Axis, Chart, Growth, GrowthSeries, Key, Mark } from "#wasm";

function logAxis(name: string, ticks: number[]): Axis {
  const logarithms = ticks.map(Math.log10);
  const label = (tick: number): string => tick.toLocaleString("en", { notation: "compact" });
  return {
    name,
    min: Math.min(...logarithms) - 0.06,
    max: Math.max(...logarithms) + 0.06,
    ticks: ticks.map((tick) => ({ at: Math.log10(tick), label: label(tick), tone: "muted" })),
  };
}

/** Returns the powers of ten that span all the counts of a family of networks, so that its charts share a scale. */
function decades({ series }: Growth): number[] {
  const logarithms = series.flatMap(({ operations }) => operations).map(Math.log10);
  const low = Math.floor(Math.min(...logarithms));
  const high = Math.ceil(Math.max(...logarithms));
  return Array.from({ length: high - low + 1 }, (_, index) => 10 ** (low + index));
}

export function growthChart(title: string, growth: Growth, plain: GrowthSeries, bipartite?: GrowthSeries): Chart {
  const points = ({ operations }: GrowthSeries): [number, number][] =>
    growth.large.map((size, index) => [Math.log10(size), Math.log10(operations[index] ?? 1)]);
  const marks: Mark[] = [{ line: { points: points(plain), tone: "ink", width: 2, dashed: false } }];
  const legend: Key[] = [{ glyph: "line", tone: "ink", label: "plain" }];
  if (bipartite) {
    marks.push({ line: { points: points(bipartite), tone: "flow", width: 2, dashed: false } });
    marks.push(...points(bipartite).map((at): Mark => ({ dot: { at, tone: "flow", label: "" } })));
    legend.push({ glyph: "dot", tone: "flow", label: "bipartite" });
  }
  return { title, x: logAxis("n₂", growth.large), y: logAxis("", decades(growth)), marks, legend };
}
