import type { Paper } from "../paper";

export const overTime: Paper = {
  name: "over-time",
  title: "Flows over time",
  authors: "Schiopu and Ciurea, 2020",
  citation:
    "C. Schiopu and E. Ciurea, “Optimum Flows in Directed Bipartite Dynamic Network. The Static Approach”, 2020.",
  summary: "Unroll time into a static network, which stays bipartite.",
  idea: "When arcs take time to cross, copy each node once for every moment, and let each arc lead to a later copy. Drop the copies that lie on no route within the horizon, and an ordinary flow problem is left. If the network was bipartite, so is its expansion. Bipushes then find a maximum flow, and their mirror image a minimum, in a time that depends mostly on the smaller side.",
  provenance: "The paper's examples",
  examples: "Examples A and B are the paper's own, from its Tables 2 and 3. The experiment on its Table 1 is ours.",
  experiment: "Table 1 by experiment",
  walk: [
    {
      example: "over-time-a",
      tag: "expand",
      nth: 1,
      title: "A copy for each moment.",
      text: "This is the paper's example A. Each node is copied for every time, which is its subscript, and an arc leads as many moments on as it takes to cross.",
    },
    {
      example: "over-time-a",
      tag: "prune",
      title: "Only useful copies stay.",
      text: "A copy goes if no flow can be there, or if the sink is out of reach from it in time. Its arcs go too, and with them their lower bounds.",
    },
    {
      example: "over-time-a",
      tag: "feasible",
      title: "First, any flow.",
      text: "The lower bounds rule out the zero flow, so a first phase finds a flow that meets them. The second phase will improve it.",
    },
    {
      example: "over-time-a",
      tag: "bipush",
      title: "Two arcs at a time.",
      text: "The expansion is bipartite like the original. Excess stays on the smaller side, which has the double rings, and crosses the other side in one bipush.",
    },
    {
      example: "over-time-a",
      tag: "cut",
      title: "The maximum and its cut.",
      text: "The paper prints 40, and this source side. Its list of the ticked arcs leaves out the one from 3₃ to 6₄, and so adds up to less.",
    },
    {
      example: "over-time-a",
      tag: "clock",
      nth: 2,
      title: "On the clock.",
      text: "The static flow is a timetable for the original network. Step forward to watch it arrive.",
    },
    {
      example: "over-time-b",
      tag: "saturate",
      title: "A minimum is the mirror image.",
      text: "In the paper's example B, the arcs into the sinks are lowered as far as they go. That leaves deficits, which are pulled rather than pushed.",
    },
    {
      example: "over-time-b",
      tag: "cut",
      title: "The minimum and its cut.",
      text: "The paper prints 14. Its cut also holds 2₁ and 2₂, and is just as good: we always show the smallest source side.",
    },
  ],
  remarks: [
    {
      kind: "Slip",
      text: "Example A's list of cut arcs leaves out the arc from 3₃ to 6₄, so the arcs that it names fall short of the printed value. The sides W₁ and W₂ of both examples are right.",
    },
    {
      kind: "Slip",
      text: "Equation (8) has the two sides of the cut the wrong way round. For a minimum flow the capacity is ℓ(X, Y) − u(Y, X), as example B has it.",
    },
    {
      kind: "Slip",
      text: "In the pseudocode, a first arc that is not admissible is never left, so the loop would not end. We go on to the next arc, and relabel after the last.",
    },
    { kind: "Slip", text: "The bipull asks whether e > 0, but a deficit is e < 0. We test for a deficit." },
    {
      kind: "Reading",
      text: "Pruning an arc's copy also removes its lower bound, so the answer does not meet that bound at that time. We prune as the paper does, and name the dropped bounds in a warning.",
    },
  ],
};
