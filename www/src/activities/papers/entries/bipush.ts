import type { Paper } from "../paper";

export const bipush: Paper = {
  name: "bipush",
  title: "Bipushes and taxonomies",
  authors: "Sângeorzan, Parpalea and Parpalea, 2014",
  citation:
    "L. Sângeorzan, M. M. Parpalea and M. Parpalea, “A parametric network approach for concepts hierarchy generation in text corpus”, 2014.",
  summary: "Push whole functions of λ through a bipartite network, and sort concepts by its cuts.",
  idea: "In a bipartite network, flow can cross two arcs at a time, so that only one side ever holds excess. Here the amount of such a bipush is a linear function of λ. Where that function would bend, the range of λ splits, and each part goes on alone. On a network built from the concepts that documents share, the minimum cuts then sort the concepts from broad to narrow.",
  provenance: "Our examples",
  examples: "The paper has no worked example. We check its claims on a network and a corpus of our own.",
  walk: [
    {
      example: "two-by-three",
      tag: "saturate",
      title: "All of λ at once.",
      text: "In this example of ours, capacities are functions of λ. Filling the arcs out of s puts excess on the side next to s, which has the double rings.",
    },
    {
      example: "two-by-three",
      tag: "split",
      title: "The range splits.",
      text: "The amount to push is the least of three lines, and which is least depends on λ. So the range is cut where they cross, and the timeline gains a lane.",
    },
    {
      example: "two-by-three",
      tag: "bipush",
      title: "A bipush.",
      text: "Within one part the amount is a single line. It crosses two arcs in one step, so the node between them never holds excess.",
    },
    {
      example: "two-by-three",
      tag: "relabel",
      view: "heights",
      title: "Each part has its own labels.",
      text: "With no way down, a node is lifted, in this lane only. The lanes share nothing, so each could have a processor of its own.",
    },
    {
      example: "two-by-three",
      tag: "push",
      title: "Back to the source.",
      text: "Excess that cannot reach t returns to s. That takes a single arc, a case that the paper passes over.",
    },
    {
      example: "two-by-three",
      tag: "cut",
      nth: -1,
      title: "A split is not a breakpoint.",
      text: "Every lane ends with a cut. In the plot, a ring marks a bend of κ. A dashed upright line is a split at which κ goes straight on.",
    },
    {
      example: "workshop-papers",
      tag: "cut",
      nth: -1,
      title: "From cuts to a taxonomy.",
      text: "This network comes from a corpus of ours. A concept turns broad at the λ where it leaves the source side. Drag λ in the plot to see the levels change.",
    },
  ],
  remarks: [
    {
      kind: "Slip",
      text: "The text puts s in N₂, and also starts its bipushes in N₂. Excess lies on the side next to s, so our bipushes start there and pass through the other side. Excess returns to s by a single push.",
    },
    {
      kind: "Slip",
      text: "With strength σ and degree k taken over outgoing arcs only, every arc out of s is full at λ = 0, and κ is constant. We take both over all the concepts that a concept shares a document with.",
    },
    {
      kind: "Reading",
      text: "Any arc may depend on λ. Where the least of e(i), r(i, j) and r(j, k) bends, the interval splits into two or three parts, each with its own copy of the flow and the labels.",
    },
    {
      kind: "Reading",
      text: "The stated bound is the time with a processor for each subinterval. The total work can be far greater, above all without gap relabelling, since splits can far outnumber the breakpoints of κ. The plot shows both, with different marks.",
    },
    {
      kind: "Reading",
      text: "Each concept has a broader copy, fed from s with capacity σ, and a narrower copy, which drains freely into t. For each pair, an arc of capacity σ/k + λρ leads from the stronger concept's broader copy to the weaker one's narrower copy.",
    },
    {
      kind: "Reading",
      text: "A concept is broad from the λ at which it changes side. That is σ(1 − k′/k) divided by the sum of ρ over its k′ outgoing arcs, and never if it has none. The formula only tests our solvers; the levels are read from the cuts.",
    },
    {
      kind: "Reading",
      text: "For a large corpus we merge the narrower copies into t. That leaves the mirror image of a monotone network, which parametric push-relabel can take.",
    },
    {
      kind: "Reading",
      text: "The paper takes the commonest concepts of the titles. Real titles also need phrases such as “command line”, stems that join “plugin” with “plugins”, and stop words, so we add all three.",
    },
  ],
};
