import type { Paper } from "../paper";

export const minFlow: Paper = {
  name: "min-flow",
  title: "Parametric minimum flow",
  authors: "Authors unknown",
  citation:
    "A paper on a partitioning algorithm for parametric minimum flow. Our copy is a scan that lacks the title and the authors, so we cannot name them.",
  summary: "The least flow that meets lower bounds which move with λ.",
  idea: "Lower bounds force flow through a network, and here they depend on λ. Start from a feasible flow, and take flow away along shortest paths. Whenever another arc would become a path's bottleneck further on in λ, end the subinterval there, so that every quantity stays one straight line. When no path is left, that subinterval is solved, and the next one starts where it ends.",
  provenance: "Reconstructed example",
  examples:
    "The figure with the paper's network is lost. Ours is a reconstruction, built to give every number that section 6 prints, and it may differ from the original. The other two examples are our own.",
  walk: [
    {
      example: "decreasing-paths",
      tag: "feasible",
      title: "A flow to start from.",
      text: "This network is our reconstruction of the paper's lost figure. The dotted cores are lower bounds, and this flow meets them for every λ, with much to spare.",
    },
    {
      example: "decreasing-paths",
      tag: "path",
      title: "A decreasing path.",
      text: "Flow is taken away along it until one arc is down to its lower bound. Further on in λ another arc would get there first, so the subinterval is cut short.",
    },
    {
      example: "decreasing-paths",
      tag: "path",
      nth: 2,
      title: "Nothing now, something soon.",
      text: "This path can give up nothing at λ = 0, but more as λ grows. That is why a residual is compared by its value α first, and then by its slope β.",
    },
    {
      example: "decreasing-paths",
      tag: "cut",
      title: "One subinterval is solved.",
      text: "No decreasing path is left, and a cut proves it. The first piece of the plot turns solid.",
    },
    {
      example: "decreasing-paths",
      tag: "restart",
      nth: 1,
      title: "Start again, further on.",
      text: "The next subinterval begins where the last one ended, from the same feasible flow as before.",
    },
    {
      example: "decreasing-paths",
      tag: "cut",
      nth: 2,
      title: "A new flow on the same line.",
      text: "As the paper remarks, the value does not bend at λ = 1/2; only the flow is spread differently. The paper prints no paths past that point.",
    },
    {
      example: "partly-feasible",
      tag: "feasible",
      nth: -1,
      title: "When no constant flow fits.",
      text: "The paper needs one flow for every λ, and this example of ours has none. We find the λ that have any flow, and join the flows at their two ends by a line.",
    },
    {
      example: "ovens",
      tag: "cut",
      nth: -1,
      title: "Jobs on machines.",
      text: "This is section 4, on jobs of ours. Each job is an arc with a lower bound, and each path of a minimum flow is the day of one machine.",
    },
  ],
  remarks: [
    {
      kind: "Reading",
      text: "A lower bound is ℓ₀ − λL. On the subinterval from λₖ, a residual is α + β(λ − λₖ), which the paper shortens to α + βλ and we write (α, β). An arc can be used if α > 0, or if α = 0 and β > 0.",
    },
    { kind: "Reading", text: "Every subinterval starts again from the same feasible flow f₀." },
    {
      kind: "Reading",
      text: "The paper prints the paths of the first two subintervals, the ends of all four, and that the slope stays the same at 1/2. The later paths and all values of the minimum flow belong to our reconstruction alone.",
    },
    {
      kind: "Reading",
      text: "The paper asks for one constant f₀ that fits every λ, which is more than is needed. The λ that have a feasible flow form an interval. We find it, take a flow at each end, and interpolate.",
    },
    {
      kind: "Reading",
      text: "We also build what the paper only outlines: upper bounds that depend on λ (section 7), and jobs on machines (section 4).",
    },
  ],
};
