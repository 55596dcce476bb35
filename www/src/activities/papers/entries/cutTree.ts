import type { Paper } from "../paper";

export const cutTree: Paper = {
  name: "cut-tree",
  title: "Cut trees by merging",
  authors: "Bora, Arora and Arora",
  citation:
    "N. Bora, S. Arora and N. Arora, “An Efficient Algorithm for Calculating Maximum Bipartite matching in a Graph”. Our copy gives no year.",
  summary: "Guess the minimum cuts between all pairs, without computing a flow.",
  idea: "A cut tree holds the minimum cut between every two nodes, and usually takes n − 1 maximum flows to build. This heuristic takes none. The edges around a node are one way to cut it off, and so give an upper bound. Merge neighbours whenever that does not raise the larger bound, then undo the merges to grow the tree. It can be wrong, but on dense graphs it rarely is.",
  provenance: "Our examples",
  examples:
    "The figures with the paper's graph are lost, so the small graphs are our own. Its experiment is run again, on graphs that we draw.",
  experiment: "The whole experiment",
  walk: [
    {
      example: "two-towns",
      tag: "alone",
      title: "A bound for each node.",
      text: "In this graph of ours, cutting all of a node's edges parts it from every other node. None of its minimum cuts can weigh more than that.",
    },
    {
      example: "two-towns",
      tag: "test",
      title: "Would a merge help?",
      text: "Nodes are tried from the smallest cut up. A pair qualifies if the two together are no harder to cut off than the harder one alone.",
    },
    {
      example: "two-towns",
      tag: "merge",
      title: "A merge.",
      text: "The two now count as one. In our reading, the group also carries a bound from its parts, and one node represents it.",
    },
    {
      example: "two-towns",
      tag: "forced-merge",
      title: "When no pair qualifies.",
      text: "The pair that raises the cut least is merged. The group's own cut is now too high a bound, which is where the carried one matters.",
    },
    {
      example: "two-towns",
      tag: "unfold",
      title: "Undoing builds the tree.",
      text: "From the last merge back to the first, each becomes an edge between the two representatives, with the smaller of their bounds.",
    },
    {
      example: "two-towns",
      tag: "finish",
      title: "All pairs, and no flow.",
      text: "The lightest edge on the tree's path between two nodes is their minimum cut. The table of all pairs checks each one against an exact tree.",
    },
    {
      example: "merge-fails",
      tag: "finish",
      title: "It can be wrong.",
      text: "On this path of ours, c merges with b before a can, so the cheap cut around {a, b} is never seen. The table marks the pairs that come out too high.",
    },
  ],
  remarks: [
    { kind: "Slip", text: "The title speaks of bipartite matching, but the text is about cut trees throughout." },
    {
      kind: "Slip",
      text: "If a merged node's bound is just its own cut, as the text has it, few random graphs come out right. The table gives that rate beside ours.",
    },
    {
      kind: "Reading",
      text: "We choose merges as printed, by the nodes' present cuts. Of several neighbours that qualify, we take the one with the heaviest edge.",
    },
    {
      kind: "Reading",
      text: "A merged node also carries a bound: its cut or the larger bound of its two parts, whichever is less. The part with the larger bound supplies its representative. Each merge gives a tree edge between the two representatives, of the smaller bound. No pair then comes out below its true value.",
    },
    {
      kind: "Reading",
      text: "The paper does not say how it drew its graphs. Ours are connected: a random spanning tree, and each other edge with the density as its chance. Weights run from 1 to 300, as in the paper.",
    },
  ],
};
