/** The glossary is a dialog that explains one term, or lists them all. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { matches } from "../../base/text/search";
import { lookedUp, type Term } from "../../base/text/terms";
import { Dialog } from "../../base/widgets/Dialog";
import { Prose } from "../../base/widgets/Prose";
import { SearchField } from "../../base/widgets/SearchField";
import "./lessons.css";

const MEANINGS: Record<Term, string> = {
  admissible:
    "An arc with room that leads down exactly one label: d(i) = d(j) + 1. Only such an arc takes a push. A green dart marks it.",
  "augmenting path":
    "A way from the source to the sink with room on every arc. Sending its bottleneck along it raises the value. A flow is a maximum when there is none.",
  bipush:
    "Two pushes made as one, along i → j → k in a bipartite network, so that no excess stays at j. For a minimum it is a bipull.",
  blocked:
    "A node that can pass nothing more on in the present level graph. Nothing more is sent to it until the next one is built.",
  bottleneck: "The arc of a path that has the least residual capacity. It decides how much the path can take.",
  "Boykov–Kolmogorov":
    "An algorithm that grows one search tree from the source and one from the sink, augments where they meet, and mends the trees instead of searching again. It is the usual one for cuts in pictures.",
  breakpoint:
    "A λ at which the slope of the optimal value changes, because another cut becomes the best. The plot marks it with a ring.",
  capacity: "The most that an arc may carry, also called its upper bound. It is the width of the pipe.",
  cut: "A division of the nodes into a side S with the source and a side with the sink. No flow can exceed the capacity of the arcs out of S, so a flow that fills them and sends nothing back is a maximum.",
  "cut tree":
    "A tree on a graph's nodes. The lightest edge on its path between two nodes is the weight of their minimum cut in the graph.",
  "decreasing path":
    "A way from the source to the sink along which the flow can be lowered: each arc is above its lower bound, or is crossed backwards and is below its capacity. A flow is a minimum when there is none.",
  deficit:
    "The imbalance that is left at a node once its flow towards the sink has been lowered: it takes in more than it lets out, and must take in less. It is written as a negative e.",
  Dinic:
    "An algorithm that builds the level graph, fills all of its paths, and then builds a deeper one. It takes O(n²m) time.",
  "Edmonds–Karp":
    "The Ford–Fulkerson method with breadth-first search, so that each augmenting path is a shortest one. It takes O(nm²) time, whatever the capacities.",
  excess:
    "What a node takes in beyond what it lets out, written e. An inner node with excess is active: it must pass that on, or send it back.",
  feasible: "A flow is feasible if every arc is within its bounds and every inner node lets out just what it takes in.",
  "Ford–Fulkerson":
    "The method of sending flow along augmenting paths until none is left. With depth-first paths it may need one for each unit of flow; with widest or shortest paths it needs far fewer.",
  gap: "A label below the source's that no node has. Nothing above it can reach the sink, so all those nodes can be lifted at once.",
  "Goldberg–Tarjan":
    "The push-relabel algorithm. It keeps a preflow, and moves excess downhill by labels. FIFO and highest label are two rules for which node goes next.",
  horizon: "The last time T of a flow over time. Only what reaches the sink by then counts.",
  label:
    "A node's height, written d. It is never more than the number of arcs with room between the node and the sink, and flow runs only downhill. Above the source's label, it leads back to the source.",
  lane: "One row of the timeline: the steps made for one subinterval of λ.",
  "level graph":
    "The arcs with room that lie on shortest ways to the sink. Dinic's and Karzanov's algorithms fill it, and then build a deeper one.",
  "lower bound": "The least that an arc must carry. It is the dotted core of the pipe.",
  merge: "To fuse two groups of nodes into one. The merge heuristic builds a cut tree from the order of its merges.",
  "minimum cut":
    "A cut whose arcs from the source side to the sink side have the least capacity in all. That equals the maximum flow, which is the max-flow min-cut theorem. Arcs that cross backwards do not count.",
  orphan:
    "A node of a search tree that has no room left between it and its parent. Another node of the tree adopts it, or it leaves the tree.",
  preflow:
    "Like a flow, except that an inner node may take in more than it lets out. Once no such node has excess, it is a flow.",
  prune:
    "To remove the copies of a time-expanded network that lie on no route from the source to the sink within the horizon.",
  pull: "The push of a minimum flow. It moves a node's imbalance over one admissible arc, towards the source, by lowering the flow on an arc into the node or raising it on one out of it.",
  push: "To move excess over one admissible arc. The amount is the smaller of the excess and the residual capacity.",
  relabel:
    "To lift a node that is stuck, because no admissible arc leaves it, to 1 above the lowest node that it can reach by an arc with room.",
  "residual capacity":
    "How much more can cross an arc: what it has room for. Forwards it is the capacity less the flow. Backwards it is the flow less the lower bound, which can be given back.",
  "residual network":
    "Also called the residual graph. The changes that are still possible: an arc forwards while it is below its capacity, and backwards while it is above its lower bound.",

  "search tree":
    "The nodes that a search has reached, each joined to the node that found it. The source's tree has room away from the source, and the sink's has room towards the sink.",
  split:
    "A λ at which the algorithm divides its interval, because the amount of one move is not a single line. Not every split is a breakpoint.",
  subinterval: "A part of the range of λ on which every flow is one line, a + bλ.",
  tangent: "The capacity of a cut that is optimal at some λ, as a line in λ. It touches the optimal value there.",
  "time-expanded network":
    "A network with one copy of each node for each time, and arcs that skip ahead by their transit time. An ordinary flow in it is a flow over time.",
  "transit time": "The number of time steps that flow takes to cross an arc.",
  value: "What leaves the source, less what enters it. As a function of λ, the maximum value is called κ(λ).",
};

export function Glossary({ term }: { term: Term | "all" }): JSX.Element {
  const [query, setQuery] = useState("");
  const close = (): void => {
    lookedUp.value = undefined;
  };
  if (term !== "all")
    return (
      <Dialog title="Glossary" onClose={close}>
        <div class="glossary" aria-live="polite">
          <h3>{term}</h3>
          <p>
            <Prose text={MEANINGS[term]} />
          </p>
          <button onClick={() => (lookedUp.value = "all")}>All terms</button>
        </div>
      </Dialog>
    );
  return (
    <Dialog title="Glossary" onClose={close}>
      <SearchField label="Search the glossary" query={query} onChange={setQuery} />
      <dl class="glossary">
        {Object.entries(MEANINGS)
          .filter((entry) => matches(query, entry.join(" ")))
          .map(([name, meaning]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
      </dl>
    </Dialog>
  );
}
