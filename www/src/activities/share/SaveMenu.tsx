/** This menu saves the network or the result in a format that suits the run. */

import type { JSX } from "preact";
import { Picker } from "../../base/widgets/Picker";
import type { Run } from "../../session/run";
import { download, stemOf } from "../../session/saving";

const FILES = [
  { name: "network-json", title: "The network as JSON", file: "network.json" },
  { name: "network-csv", title: "The network as CSV", file: "network.csv" },
  { name: "network-dimacs", title: "The network as DIMACS", file: "network.max" },
  { name: "network-dot", title: "The network as DOT", file: "network.dot" },
  { name: "network-graphml", title: "The network as GraphML", file: "network.graphml" },
  { name: "json", title: "The result as JSON", file: "result.json" },
  { name: "csv", title: "The result as CSV", file: "result.csv" },
  { name: "cut", title: "The cut as CSV", file: "cut.csv" },
  { name: "dimacs", title: "The result as a DIMACS solution", file: "result.sol" },
];

export function SaveMenu({ run }: { run: Run }): JSX.Element {
  const isStatic = ["max-flow", "min-flow"].includes(run.menu.problem);
  const { hasOptimum, hasCut } = run.overview;
  const isOffered: Record<string, boolean | undefined> = {
    csv: hasOptimum,
    cut: hasOptimum && hasCut,
    dimacs: hasOptimum && isStatic,
  };
  const files = FILES.filter(({ name }) => isOffered[name] ?? true);
  const save = (format: string): void =>
    void download(format, `${stemOf(run)}-${FILES.find(({ name }) => name === format)?.file ?? format}`);
  return (
    <Picker label="Save" items={[{ name: "", title: "the network or the result" }, ...files]} value="" onPick={save} />
  );
}
