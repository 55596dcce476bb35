/**
 * This file holds the lessons, in the order in which they are meant to be taken. Each stop is a moment of a live run.
 */

import type { Stop } from "./GuideBand";

export interface Lesson {
  name: string;
  title: string;
  about: string;
  stops: Stop[];
  /** The name of the exercise that goes with the lesson. */
  exercise?: string;
}

/** Returns a function that makes stops on the run whose address is `run`. */
function stopsOn(run: string): (step: string, title: string, text: string) => Stop {
  return (step, title, text) => ({ title, text, address: `${run}&step=${step}` });
}

const paths = stopsOn("example=waves&algorithm=augmenting-path");
const fifo = stopsOn("example=waves&algorithm=fifo");
const bipartite = stopsOn("example=two-by-three&problem=max-flow&algorithm=bipartite-fifo");
const bipush = stopsOn("example=two-by-three&algorithm=bipush");
const minimum = stopsOn("example=lower-bounds&algorithm=augmenting-path");
const partitioning = stopsOn("example=decreasing-paths&algorithm=partitioning");
const ferry = stopsOn("example=night-ferry&algorithm=dinic");

export const LESSONS: Lesson[] = [
  {
    name: "flows",
    title: "What is a flow?",
    about: "Pipes, paths and the cut that proves a maximum",
    exercise: "augment",
    stops: [
      paths(
        "0",
        "Pipes.",
        "Each arc is a one-way pipe, as wide as its capacity. We want to send as much as we can from the source s to the sink t. Nothing flows yet: every pipe says “0 of” its capacity.",
      ),
      paths(
        "2",
        "A flow.",
        "The orange path now carries something. No pipe holds more than its capacity, and every node on the way lets out just what it takes in. That is all that a flow is. Its value is what reaches t.",
      ),
      paths(
        "2&view=residual",
        "What can still change.",
        "This is the residual network. Each number is a residual capacity, or room: how much more could go that way. A used pipe has room backwards too, since its flow can be taken back.",
      ),
      paths(
        "4",
        "Add paths.",
        "Any way from s to t with room on every arc is an augmenting path, and its bottleneck sets the amount. The plot shows the value climbing with each one.",
      ),
      paths(
        "end",
        "The proof.",
        "No path is left. The shaded nodes are all that s can still reach, and every pipe across the dashed line is full. No flow can get more across this cut, so this one is a maximum.",
      ),
    ],
  },
  {
    name: "preflows",
    title: "Preflows and labels",
    about: "Flood first, and let the excess run downhill",
    exercise: "push",
    stops: [
      fifo(
        "1",
        "Flood first.",
        "Push-relabel looks for no paths. It fills every pipe out of s, and lets nodes hold what they cannot pass on yet. That is their excess e, and such a state is a preflow.",
      ),
      fifo(
        "1&view=heights",
        "Labels are heights.",
        "Each node has a label d, and here it stands at that height: t at the bottom, s at the top. An arc with room that leads down exactly one level is admissible.",
      ),
      fifo(
        "2&view=heights",
        "Push.",
        "A node with excess sends it down an admissible arc: all that it holds, or all that fits, whichever is less.",
      ),
      fifo(
        "7&view=heights",
        "Relabel.",
        "Node c has excess but no way down. So it rises until it is just above the lowest node that it can reach. Labels only ever rise, which is why the run must end.",
      ),
      fifo(
        "13&view=heights",
        "Flow can turn back.",
        "Now c stands above a, and can push against the arc that brought its excess. From a, that excess may find another way, or go home to s.",
      ),
      fifo(
        "end",
        "A flow again.",
        "No inner node has excess, so the preflow is a flow. The labels never allowed a path with room from s to t, so it is a maximum.",
      ),
    ],
  },
  {
    name: "bipushes",
    title: "Bipushes",
    about: "Two arcs at a time, in a network with two sides",
    exercise: "bipush",
    stops: [
      bipartite(
        "1",
        "Two sides.",
        "Every arc here joins one of a, b and t to one of the other nodes: the network is bipartite. We let only the smaller side hold excess. Its inner nodes have a double ring.",
      ),
      bipartite(
        "2",
        "Two arcs in one move.",
        "A bipush goes straight through a node of the other side. Its amount is the smallest of the excess and the room on both arcs, so nothing is left in the middle.",
      ),
      bipartite(
        "7",
        "A stuck middle.",
        "A bipush from b would pass through z, but z has no admissible arc. So z is relabelled, although it holds nothing.",
      ),
      bipartite(
        "end",
        "Why it pays.",
        "Only the ringed nodes were ever active. So the work depends on the size of the smaller side, however large the other one is.",
      ),
    ],
  },
  {
    name: "lambda",
    title: "λ and breakpoints",
    about: "One run that answers for every λ",
    exercise: "split",
    stops: [
      bipush(
        "0&lambda=1/4",
        "A dial.",
        "Now some capacities depend on a number λ, and so does the maximum. The dashed curve is that maximum, κ(λ). Drag along the plot, and watch the pipes change their widths.",
      ),
      bipush(
        "1&lambda=1/4",
        "Split.",
        "Amounts are now lines in λ. The smallest of several lines may change inside the range, and then no one line is right. So the range splits there, and the timeline grows a lane.",
      ),
      bipush(
        "2&lambda=1/4",
        "A push for many λ.",
        "On its own subinterval each lane knows which line is the smallest. One bipush serves every λ in it.",
      ),
      bipush(
        "end&lambda=1/4",
        "A piece of κ.",
        "Each lane ends with a cut, whose capacity is a line in λ. On this subinterval, that line is κ.",
      ),
      bipush(
        "end&lambda=3/4",
        "Breakpoints.",
        "Further right another cut is the cheapest: see how the dashed line has moved. A ring marks each breakpoint, where κ bends. A dashed purple line is a split at which it does not.",
      ),
    ],
  },
  {
    name: "minimum",
    title: "Minimum flows",
    about: "Lower bounds, and paths that take flow away",
    exercise: "decrease",
    stops: [
      minimum(
        "0",
        "Lower bounds.",
        "Some pipes must carry a least amount, drawn as a dotted core. How little can go from s to t? Setting each arc to its lower bound is no flow: some nodes are left with too much or too little.",
      ),
      minimum(
        "5",
        "First, any flow.",
        "Paths even out the nodes, until the flow is feasible. It need not be the smallest.",
      ),
      minimum(
        "7",
        "Then take some away.",
        "A decreasing path lowers each arc that it follows, and raises each that it crosses backwards. Here it reroutes flow, so that one unit serves two lower bounds.",
      ),
      minimum(
        "end",
        "The proof.",
        "Every arc out of the shaded side is at its lower bound, and every arc into it is full. Less cannot cross this cut.",
      ),
      partitioning(
        "2",
        "With λ.",
        "If the bounds depend on λ, a path's bottleneck may change inside the range. The partitioning algorithm then ends its subinterval there, and takes up the rest later.",
      ),
    ],
  },
  {
    name: "time",
    title: "Flows over time",
    about: "A copy of the network for every moment",
    stops: [
      ferry(
        "1",
        "Time to cross.",
        "Now each arc has a transit time. The trick is to copy every node once for each time, in columns. An arc leads from one column to a later one.",
      ),
      ferry(
        "5",
        "Up to the horizon.",
        "This is the time-expanded network. An arc along a row means waiting at that node.",
      ),
      ferry(
        "7",
        "Prune.",
        "Copies that the source cannot reach in time, or that cannot reach the sink in time, are of no use. They go.",
      ),
      ferry(
        "19",
        "An ordinary flow.",
        "What is left is a plain network, and any algorithm of the earlier lessons solves it.",
      ),
      ferry(
        "21",
        "Back in time.",
        "Read column by column, that flow is a timetable. Press Play to watch it cross the original network.",
      ),
    ],
  },
];
