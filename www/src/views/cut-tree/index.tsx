/** The view of a cut tree: the graph beside its tree, and a table of the minimum cuts between all pairs of nodes. */

import type { ViewContext, ViewData } from "../../session/openRun";
import type { View } from "../../session/run";
import { NetworkAnswer } from "../panels/NetworkAnswer";
import { Steps } from "../panels/Steps";
import { firstOfPair, pickNode } from "./pair";
import { PairsPanel } from "./PairsPanel";

const HINT = "Choose any two nodes to see the cut between them.";

export default async function cutTreeView(pairs: ViewData["cut-tree"], { networkView }: ViewContext): Promise<View> {
  return {
    ...(await networkView()),
    answer: {
      layout: "answering",
      render: (props) => <NetworkAnswer {...props} hint={HINT} stageClass="forest" hasFlow={false} />,
    },
    steps: { render: (props) => <Steps {...props} stageClass="forest" evidenceLabel="All pairs" /> },
    // A graph without a flow can be drawn in only one style.
    toolbar: undefined,
    evidence: (props) => <PairsPanel {...props} pairs={pairs} />,
    nodePicker: { pick: pickNode, picked: firstOfPair },
  };
}
