//! Each algorithm's pseudocode. r(i, j) is the residual capacity from i to j, e(i) the excess and d(i) the label.

use super::Cue::*;
use super::script::When::*;
use super::script::{Agenda, Line, Script};

pub const FEASIBLE: Script = Script {
    title: "first phase: a feasible flow",
    agenda: Agenda::Nothing,
    parts: &[&[
        Line(Always, "if the given or the zero flow fits: use it", &[Known]),
        Line(Range, "else, with λ at each end of the range:", &[]),
        Line(Always, "  f ← the lower bounds", &[LowerBounds]),
        Line(Always, "  send surpluses to shortfalls or terminals", &[Shed]),
        Line(Always, "  meet other shortfalls from the terminals", &[Supply]),
        Line(Always, "  if nodes are cut off: this λ is infeasible", &[Obstacle]),
        Line(Range, "    move λ to where they are not, and retry", &[]),
        Line(Always, "  else f is feasible", &[Balanced]),
        Line(Range, "f₀ ← the line between the two flows", &[Interpolate]),
        Line(Always, "if infinite arcs join {s} to {t}: no optimum", &[Unbounded]),
    ]],
};

/// Takes the place of [`FEASIBLE`] where no arc has a lower bound, before the algorithm's own lines.
pub const START: &[Line] =
    &[Line(ZeroStart, "f ← the zero flow", &[Known]), Line(GivenStart, "f ← the given flow", &[Known])];

/// What is left of [`FEASIBLE`] there.
pub const NO_OPTIMUM: Script = Script {
    title: "where there is no optimum",
    agenda: Agenda::Nothing,
    parts: &[&[
        Line(Always, "if a capacity is negative: this λ is infeasible", &[Obstacle]),
        Line(Always, "if infinite arcs join {s} to {t}: no optimum", &[Unbounded]),
    ]],
};

pub const OVER_TIME: Script = Script {
    title: "the reduced time-expanded network",
    agenda: Agenda::Nothing,
    parts: &[&[
        Line(Always, "for each time t from 0 to T", &[]),
        Line(Always, "  copy node i as iₜ, arc (i, j) as (iₜ, jₜ₊ₕ)", &[Expand]),
        Line(Always, "prune what the source cannot reach", &[PruneUnreached]),
        Line(Always, "prune what cannot reach the sink", &[PruneDeadEnds]),
        Line(Always, "find a feasible flow, then an optimal one", &[]),
        Line(Always, "f(i, j; t) ← the flow on (iₜ, jₜ₊ₕ)", &[Clock]),
    ]],
};

pub const NODE_CAPACITIES: Script = Script {
    title: "capacities on nodes",
    agenda: Agenda::Nothing,
    parts: &[&[
        Line(Always, "for each node v with a capacity c", &[NodeCapacities]),
        Line(Always, "  split it into an arc v′ → v″ of capacity c", &[SplitNodes]),
        Line(Always, "  arcs enter at v′ and leave from v″", &[]),
        Line(Always, "find a feasible flow, then an optimal one", &[]),
        Line(Always, "join v′ and v″ again", &[JoinNodes]),
    ]],
};

pub const WITHDRAWAL: Script = Script {
    title: "tidying an optimal flow",
    agenda: Agenda::Nothing,
    parts: &[&[
        Line(Always, "if flow enters s or leaves t without need", &[]),
        Line(Always, "  cancel the cycles that carry it", &[Withdraw]),
    ]],
};

const CUT: &[Line] = &[Line(Always, "read off the cut", &[Cut])];
const HEURISTICS: &[Line] = &[Line(Heuristics, "  now and then: exact labels, gaps", &[Heuristic])];

/// The pseudocode of the algorithm of this name. A bipartite variant shares that of its original.
pub fn of(algorithm: &str) -> &'static Script {
    match algorithm.trim_start_matches("bipartite-") {
        "push-relabel" => &PUSH_RELABEL,
        "bipush" => &BIPUSH,
        "partitioning" => &PARTITIONING,
        "divide" => &DIVIDE,
        "tangents" => &TANGENTS,
        "gomory-hu" => &GOMORY_HU,
        "merge" => &MERGE,
        "augmenting-path" => &AUGMENTING_PATH,
        "ford-fulkerson" => &FORD_FULKERSON,
        "widest-path" => &WIDEST_PATH,
        "boykov-kolmogorov" => &BOYKOV_KOLMOGOROV,
        "dinic" => &DINIC,
        "karzanov" => &KARZANOV,
        "fifo" => &FIFO,
        "highest-label" => &HIGHEST_LABEL,
        "partial-augment" => &PARTIAL_AUGMENT,
        "excess-scaling" => &EXCESS_SCALING,
        other => unreachable!("{other} has no pseudocode"),
    }
}

const PUSH_RELABEL: Script = Script {
    title: "parametric push-relabel",
    agenda: Agenda::Queue,
    parts: &[
        &[
            Line(Always, "for each λ of the list", &[]),
            Line(Always, "  fill source arcs, cut back sink arcs", &[Update]),
            Line(Always, "  while the queue has a first node i", &[]),
            Line(Always, "    if some (i, j) is admissible:", &[]),
            Line(Always, "      push min { e(i), r(i, j) } to j", &[Push]),
            Line(Always, "    else relabel i, and queue it last", &[Relabel]),
        ],
        HEURISTICS,
        &[Line(Always, "  make d exact; S ← { v : d(v) ≥ n }", &[Cut])],
    ],
};

const BIPUSH: Script = Script {
    title: "bipush-relabel on a subinterval J",
    agenda: Agenda::Queue,
    parts: &[
        &[
            Line(Always, "fill the arcs out of s; make d exact", &[Start]),
            Line(Always, "while some node i has excess on J", &[]),
            Line(Always, "  find admissible arcs (i, j), (j, k)", &[]),
            Line(Always, "  if one is missing: relabel its tail", &[Relabel, RelabelMiddle]),
            Line(Always, "  δ ← min { e(i), r(i, j), r(j, k) }", &[]),
            Line(Always, "  if δ bends inside J: split J there", &[Split]),
            Line(Always, "  push δ along i → j → k (stop at s or t)", &[Push, Bipush]),
        ],
        HEURISTICS,
        CUT,
    ],
};

const PARTITIONING: Script = Script {
    title: "partitioning by {path} paths",
    agenda: Agenda::Nothing,
    parts: &[&[
        Line(Always, "repeat, from λₖ = the lower end", &[]),
        Line(Always, "  f ← f₀; λₖ₊₁ ← the upper end", &[Update]),
        Line(Always, "  while there is a shortest {path} path", &[]),
        Line(Always, "    (α, β) ← its bottleneck just past λₖ", &[]),
        Line(Always, "    change f by α + β(λ − λₖ) along it", &[Path]),
        Line(Always, "    λₖ₊₁ ← where the bottleneck moves", &[Limit]),
        Line(Always, "  read off the cut for [λₖ, λₖ₊₁]", &[Cut]),
        Line(Always, "until λₖ₊₁ is the upper end", &[]),
    ]],
};

const DIVIDE: Script = Script {
    title: "divide where tangents cross",
    agenda: Agenda::Buckets,
    parts: &[
        &[
            Line(Always, "solve at both ends, for two tangents", &[Update]),
            Line(Always, "solve where neighbouring tangents cross", &[Crossing]),
            Line(Always, "  on them: a breakpoint; else a new tangent", &[]),
            Line(Always, "to solve at one λ:", &[]),
            Line(Always, "  saturate the arcs at {s}; make d exact", &[Start]),
            Line(Always, "  {push} down short admissible paths", &[Path]),
            Line(Always, "  relabel a node that has no way down", &[Relabel, RelabelMiddle]),
        ],
        HEURISTICS,
        &[Line(Always, "  the cut's line is the tangent", &[Cut])],
    ],
};

const TANGENTS: Script = Script {
    title: "tangents closing in",
    agenda: Agenda::Nothing,
    parts: &[
        &[
            Line(Always, "take the tangents at both ends", &[Ends]),
            Line(Always, "repeat: λ ← where they cross", &[Crossing]),
            Line(Always, "  each run moves its preflow to λ,", &[Update, Start]),
            Line(Always, "    pushes and relabels,", &[Push, Path, Relabel, RelabelMiddle]),
        ],
        HEURISTICS,
        &[
            Line(Always, "    and reads off a cut: a new tangent", &[Cut]),
            Line(Always, "  it replaces the one on its own side;", &[]),
            Line(Always, "  the other side's run goes back", &[]),
            Line(Always, "until κ(λ) is on both tangents", &[Found]),
        ],
    ],
};

const AUGMENT: &[Line] =
    &[Line(Always, "  δ ← the least residual capacity on it", &[]), Line(Always, "  change f by δ along it", &[Path])];

const AUGMENTING_PATH: Script = Script {
    title: "Edmonds–Karp: shortest {path} paths",
    agenda: Agenda::Nothing,
    parts: &[&[Line(Always, "while there is a shortest {path} path", &[Start])], AUGMENT, CUT],
};

const FORD_FULKERSON: Script = Script {
    title: "Ford–Fulkerson by depth-first search",
    agenda: Agenda::Nothing,
    parts: &[
        &[
            Line(Always, "while there is some {path} path", &[Start]),
            Line(Always, "  search depth-first from {s}'s next arc", &[]),
        ],
        AUGMENT,
        CUT,
    ],
};

const WIDEST_PATH: Script = Script {
    title: "Ford–Fulkerson by widest paths",
    agenda: Agenda::Nothing,
    parts: &[&[Line(Always, "while there is a widest {path} path", &[Start])], AUGMENT, CUT],
};

const BOYKOV_KOLMOGOROV: Script = Script {
    title: "Boykov–Kolmogorov's search trees",
    agenda: Agenda::Nothing,
    parts: &[
        &[
            Line(Always, "fill the paths of one or two arcs", &[Start]),
            Line(Always, "plant a tree at {s} and a tree at {t}", &[Plant]),
            Line(Always, "while a tree can grow: take in free nodes", &[Grow]),
            Line(Always, "  if the trees meet: fill that {path} path", &[Path]),
            Line(Always, "    a node under a full arc is an orphan", &[Orphans]),
            Line(Always, "    it takes a new parent in its tree,", &[Adopt]),
            Line(Always, "    or leaves, and its children are orphans", &[Release]),
        ],
        CUT,
    ],
};

const LEVELS: &[Line] = &[
    Line(Always, "while a residual path joins {s} to {t}", &[]),
    Line(Always, "  d ← the distances to {t}: the level graph", &[Levels]),
];

const DINIC: Script = Script {
    title: "Dinic's blocking flows",
    agenda: Agenda::Nothing,
    parts: &[
        LEVELS,
        &[
            Line(Always, "  while a path goes down it from {s} to {t}", &[]),
            Line(Always, "    change f by its bottleneck", &[Path]),
        ],
        CUT,
    ],
};

const KARZANOV: Script = Script {
    title: "Karzanov's waves",
    agenda: Agenda::Waves,
    parts: &[
        LEVELS,
        &[
            Line(Always, "  repeat until no node has {excess}", &[]),
            Line(Always, "    forward wave, from the top down:", &[ForwardWave]),
            Line(Always, "      {bi}{push} all {excess} onwards", &[Push, Bipush]),
            Line(Always, "      block a node that has no way down", &[Block]),
            Line(Always, "    backward wave, from the bottom up:", &[BackwardWave]),
            Line(Always, "      blocked nodes hand their {excess} back", &[HandBack]),
            Line(Bipartite, "        a middle node first tries another way down", &[]),
        ],
        CUT,
    ],
};

const OPENING: &[Line] = &[
    Line(Always, "saturate the arcs at {s}; make d exact", &[Start]),
    Line(Bipartite, "move all {excess} to the smaller side", &[Handover]),
];

const PUSH_OR_RELABEL: &[Line] = &[
    Line(Plain, "  if some (i, j) is admissible:", &[]),
    Line(Plain, "    {push} min { e(i), r(i, j) } to j", &[Push]),
    Line(Plain, "  else d(i) ← 1 + its lowest neighbour's", &[Relabel]),
    Line(Bipartite, "  if no (i, j) is admissible: relabel i", &[Relabel]),
    Line(Bipartite, "  else if j is a terminal: {push} to j", &[Push]),
    Line(Bipartite, "  else if no (j, k) is: relabel j", &[RelabelMiddle]),
    Line(Bipartite, "  else bi{push} the most that fits to k", &[Bipush]),
];

const FIFO: Script = Script {
    title: "FIFO {bi}{push}-relabel",
    agenda: Agenda::Queue,
    parts: &[
        OPENING,
        &[Line(Always, "while the queue has a first node i", &[])],
        PUSH_OR_RELABEL,
        &[Line(Always, "  once relabelled, i goes to the back", &[])],
        HEURISTICS,
        CUT,
    ],
};

const HIGHEST_LABEL: Script = Script {
    title: "highest-label {bi}{push}-relabel",
    agenda: Agenda::Buckets,
    parts: &[
        OPENING,
        &[Line(Always, "while i is the highest node with {excess}", &[])],
        PUSH_OR_RELABEL,
        HEURISTICS,
        CUT,
    ],
};

const PARTIAL_AUGMENT: Script = Script {
    title: "partial augment-relabel",
    agenda: Agenda::Buckets,
    parts: &[
        OPENING,
        &[
            Line(NoHeuristics, "while i is the highest node with {excess}", &[]),
            Line(Heuristics, "while some i has {excess}, near ones first", &[]),
            Line(Always, "  follow admissible arcs down from i", &[]),
            Line(Always, "  if stuck at j: relabel j, and step back", &[Relabel, RelabelMiddle]),
            Line(Always, "  after 4 arcs or at {excess}: {push} along", &[Path]),
        ],
        HEURISTICS,
        CUT,
    ],
};

/// How [`DIVIDE`] goes on a monotone network.
pub const CONTRACT: Script = Script {
    title: "divide, and contract what is decided",
    agenda: Agenda::Nothing,
    parts: &[&[
        Line(Always, "for each connected set U of undecided nodes", &[]),
        Line(Always, "  λ ← where cutting before and after U tie", &[Contract]),
        Line(Always, "  solve U alone at λ, from its last flow", &[]),
        Line(Always, "  if no cut through U is better:", &[]),
        Line(Always, "    U changes sides at this breakpoint", &[Settle]),
        Line(Always, "  else divide U at that cut", &[Divide]),
        Line(Always, "  the whole network's cut at λ", &[Cut]),
    ]],
};

const EXCESS_SCALING: Script = Script {
    title: "{excess} scaling",
    agenda: Agenda::Scale,
    parts: &[
        OPENING,
        &[
            Line(Always, "for each scale Δ, halving as it goes", &[Scale]),
            Line(Always, " while i is the lowest with e(i) > Δ/2", &[]),
        ],
        PUSH_OR_RELABEL,
        &[Line(Always, "  but never leave a node with more than Δ", &[])],
        HEURISTICS,
        CUT,
    ],
};

const GOMORY_HU: Script = Script {
    title: "Gomory-Hu, in Gusfield's form",
    agenda: Agenda::Nothing,
    parts: &[&[
        Line(Always, "hang every node from the first", &[Start]),
        Line(Always, "for each other node v, with its parent p", &[]),
        Line(Always, "  X ← v's side of a minimum v-p cut", &[Cut]),
        Line(Always, "  weigh v – p; p's children in X go to v", &[Rehang]),
        Line(Always, "  if p's parent is in X: v goes between", &[Swap]),
        Line(Always, "each edge is now a minimum cut", &[Found]),
    ]],
};

const MERGE: Script = Script {
    title: "the merge heuristic, in our reading",
    agenda: Agenda::Nothing,
    parts: &[&[
        Line(Always, "b(v) ← c(v), the weight of v's edges", &[Start]),
        Line(Always, "while more than one node is left", &[]),
        Line(Always, "  by rising c(u), with u's heaviest v:", &[]),
        Line(Always, "    is c(u) + c(v) − 2w ≤ max c?", &[Test]),
        Line(Always, "    if so, merge: b ← min(c, larger b)", &[Merge]),
        Line(Always, "  if none is, merge where c rises least", &[Force]),
        Line(Always, "undo each merge: an edge of the smaller b", &[Unfold]),
        Line(Always, "the tree is an upper bound, not exact", &[Found]),
    ]],
};
