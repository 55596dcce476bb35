/** The view of a cut tree: the graph beside its tree, and a table of the minimum cuts between all pairs of nodes. */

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
