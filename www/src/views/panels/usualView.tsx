/** The parts that the views of networks have in common. A view starts from these, and replaces what it does differently. */

import type { JSX } from "preact";
import type { View, ViewProps } from "../../session/run";
import { ChartPanel } from "./chart/ChartPanel";
import { CutTable } from "./CutTable";
import { NetworkAnswer } from "./NetworkAnswer";
import { Steps } from "./Steps";

/** A problem without λ and without time has no plot, and shows its cut instead. */
function evidence({ run, frame }: ViewProps): JSX.Element {
  if (frame.charts.length === 0 && frame.proof) return <CutTable run={run} frame={frame} proof={frame.proof} />;
  return <ChartPanel run={run} frame={frame} />;
}

export const USUAL_VIEW: Pick<View, "answer" | "steps" | "evidence"> = {
  answer: { layout: "answering", render: (props) => <NetworkAnswer {...props} /> },
  steps: { render: (props) => <Steps {...props} /> },
  evidence,
};
