/** This experiment tests the running times in Table 1 of the paper on flows over time, by counting operations. */

import type { Growth, GrowthSeries, PaperTable } from "#wasm";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { guide } from "../../session/screen";
import { ChartCanvas } from "../../views/panels/chart/ChartCanvas";
import { rowsOf } from "./Figures";
import { growthChart } from "./growthChart";
import { useTable } from "./live";
import { showPaper } from "./navigation";
import type { Paper } from "./paper";
import { Pending } from "./Pending";

/** An algorithm's counts, with those of its bipartite version if it has one. */
interface Pair {
  title: string;
  plain: GrowthSeries;
  bipartite?: GrowthSeries;
}

function pairsOf({ series }: Growth): Pair[] {
  return series
    .filter(({ algorithm }) => !algorithm.startsWith("bipartite-"))
    .map((plain) => ({
      title: plain.title,
      plain,
      bipartite: series.find(({ algorithm }) => algorithm === `bipartite-${plain.algorithm}`),
    }));
}

function finding({ plain, bipartite }: Pair): string {
  if (!bipartite) return `Grows with the power ${plain.power.toFixed(2)}. It has no bipartite version.`;
  const share = (100 * (bipartite.operations.at(-1) ?? 0)) / (plain.operations.at(-1) ?? 1);
  return `Power ${plain.power.toFixed(2)} plain, ${bipartite.power.toFixed(2)} bipartite. At the largest size, bipartite takes ${share.toFixed(0)}% of the operations.`;
}

function Counts({ growth }: { growth: Growth }): JSX.Element {
  const row = (title: string, { operations, power }: GrowthSeries): JSX.Element => (
    <tr key={title}>
      <th scope="row">{title}</th>
      {operations.map((count, index) => (
        <td key={index}>{count.toLocaleString("en")}</td>
      ))}
      <td>{power.toFixed(2)}</td>
    </tr>
  );
  return (
    <div class="operations" role="region" aria-label="Operations by size" tabIndex={0}>
      <table>
        <caption>Operations, by the size n₂ of the large side</caption>
        <thead>
          <tr>
            {["Algorithm", ...growth.large, "Power"].map((heading) => (
              <th scope="col" key={heading}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {pairsOf(growth).flatMap(({ title, plain, bipartite }) => [
            row(title, plain),
            bipartite && row(`${title}, bipartite`, bipartite),
          ])}
        </tbody>
      </table>
    </div>
  );
}

/** Returns the family of networks that belongs to the row from which the user came. */
function familyOfRow(table: PaperTable): Growth | undefined {
  const row = rowsOf(table)[Number(guide.value?.stop) - 1];
  const section = table.sections.find(({ rows }) => row && rows.includes(row));
  return table.growth.find(({ title }) => section?.title.endsWith(title));
}

function Families({ table }: { table: PaperTable }): JSX.Element | null {
  const [growth, setGrowth] = useState(familyOfRow(table) ?? table.growth[0]);
  if (!growth) return null;
  return (
    <>
      <div class="choices" role="group" aria-label="Networks">
        {table.growth.map((family) => (
          <button key={family.title} aria-pressed={family === growth} onClick={() => setGrowth(family)}>
            Where {family.title}
          </button>
        ))}
      </div>
      <p>
        {growth.surplus
          ? "A surplus returns only after its labels have climbed past that of s. Our bipartite versions put s at 2n₁ + 1, and our plain ones at n. A steeper plain line here is the price of that climb, which the paper's bounds avoid by the lower label."
          : "No excess has to return to s here, so labels stay low by themselves, and any gap between two lines is what bipushes alone gain. With n₁ fixed, nearly all of the paper's bounds have the power 1, bipartite version or not."}
      </p>
      <div class="growth">
        {pairsOf(growth).map((pair) => (
          <figure key={pair.title}>
            <ChartCanvas
              chart={growthChart(pair.title, growth, pair.plain, pair.bipartite)}
              description={`${pair.title}: operations against size, as in the table below`}
              titled
            />
            <figcaption>{finding(pair)}</figcaption>
          </figure>
        ))}
      </div>
      <Counts growth={growth} />
      <p class="quiet">
        The small side has n₁ = {growth.small} nodes, each node of the large side has three arcs, and each count is the
        mean of {growth.networks} random networks. An operation is a push, a relabel, the blocking of a node or one of
        Dinic's paths. A bipush counts as two, looking at an arc as none, and heuristics are off. The power is the slope
        over the last two doublings. These are maximum flows; a minimum runs the same code from the sink. Random
        networks are not worst cases, so the counts can contradict a bound but not prove it.
      </p>
    </>
  );
}

export function RunningTimes({ paper }: { paper: Paper }): JSX.Element {
  const { value: table, failure } = useTable(paper);
  return (
    <>
      <p class="idea">
        Schiopu and Ciurea's Table 1 bounds the time on a bipartite network mostly by its small side. So we keep that
        side fixed, let the other grow, and count operations. Both axes are logarithmic: a power of 1 means that twice
        the size takes twice the work, and a power of 2, four times.
      </p>
      {table ? <Families table={table} /> : <Pending failure={failure} />}
      <div class="choices">
        <button onClick={() => showPaper(paper.name, guide.value?.stop)}>Back to the paper</button>
      </div>
    </>
  );
}
