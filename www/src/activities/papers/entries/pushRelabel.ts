import type { Paper } from "../paper";

export const pushRelabel: Paper = {
  name: "push-relabel",
  title: "Parametric push-relabel",
  authors: "Gallo, Grigoriadis and Tarjan, 1989",
  citation:
    "Gallo, Grigoriadis and Tarjan, “A fast parametric maximum flow algorithm and applications”, SIAM Journal on Computing 18(1), 1989. We follow S. M. Roch's seminar slides on it, of 2020.",
  link: "https://doi.org/10.1137/0218003",
  summary: "Maximum flows for many values of λ, at about the price of one.",
  idea: "Suppose that raising λ only widens the arcs out of the source and narrows those into the sink. Then the last maximum flow is a good start for the next λ, and its labels stay valid. Push-relabel pays for its work with rising labels, and they never have to come down, so a whole list of λ costs about one run. The minimum cuts come out nested, which also finds the top of the value function κ, and fair shares for several sources.",
  provenance: "Our examples",
  examples: "No worked example survives in our copy of the slides. We check their claims on networks of our own.",
  walk: [
    {
      example: "rise-and-fall",
      tag: "saturate",
      title: "A monotone network.",
      text: "In this example of ours, the arcs out of s grow with λ and those into t shrink. The run starts at the lowest λ, as ordinary push-relabel.",
    },
    {
      example: "rise-and-fall",
      tag: "cut",
      title: "The first maximum.",
      text: "No excess is left, so this is a maximum flow. The shaded nodes cannot reach t any more: they are one side of a minimum cut.",
    },
    {
      example: "rise-and-fall",
      tag: "warm",
      view: "heights",
      title: "The trick: keep the labels.",
      text: "λ rises, and the wider arcs out of s bring new excess. Each node is drawn at the height of its label, and none has had to move down.",
    },
    {
      example: "rise-and-fall",
      tag: "cut",
      nth: 2,
      title: "Cuts only grow.",
      text: "A node is on the source side once its label reaches n, and labels never fall. So each cut holds the last one, and κ has few breakpoints.",
    },
    {
      example: "rise-and-fall",
      tag: "warm",
      nth: -1,
      title: "Arcs into t shrink.",
      text: "Flow that no longer fits turns into excess at the arc's tail. That is again a preflow with valid labels, so the run just goes on.",
    },
    {
      example: "summit",
      tag: "tangents",
      nth: 1,
      title: "Finding the top of κ.",
      text: "Each cut gives a tangent of κ, and the next λ to try is where two tangents cross. One run climbs in λ; the other descends, on the reversed network.",
    },
    {
      example: "four-springs",
      tag: "cut",
      nth: -1,
      title: "Fair shares.",
      text: "Offer each source λ times its weight, and let λ rise. A source's share stops growing when the cut takes it in, so the breakpoints give the shares.",
    },
  ],
  remarks: [
    {
      kind: "Slip",
      text: "The formula for a segment of κ sums over inner nodes, and so misses an arc straight from s to t whose capacity depends on λ. We count that arc.",
    },
    {
      kind: "Slip",
      text: "Lexicographic sharing is said to minimise the rising list of ratios, which would starve a source. We maximise it.",
    },
    {
      kind: "Reading",
      text: "The network must be monotone: as λ rises, no arc out of s shrinks, no arc into t grows, and the others stay as they are. We also take the mirror case, which is the same problem with λ running backwards.",
    },
    {
      kind: "Reading",
      text: "The slides' cut holds every node that cannot reach t, which is the largest source side. The steps show that one. Saved results give the smallest, and at a breakpoint the two differ.",
    },
  ],
};
