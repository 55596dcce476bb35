//! The events that a solver can record. Nodes and arcs are numbered from 0, in the order of the traced network.

mod chunks;
mod tree;

pub use chunks::Events;
use serde::{Deserialize, Serialize};
pub use tree::{Link, Merge, TreeMove};

use crate::model::{Hop, Interval, Linear, Rational};
use crate::solve::Goal;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Event {
    Push {
        hop: Hop,
        amount: Linear,
    },
    Bipush {
        hops: [Hop; 2],
        amount: Linear,
    },
    Relabel {
        node: usize,
        label: u32,
    },
    /// The node is blocked: it cannot send any more flow in the current level graph.
    Block {
        node: usize,
    },
    Path(Box<Path>),
    Split(Box<Split>),
    Lambda(Box<Turn>),
    Phase(Box<Turn>),
    Cut(Box<CutStep>),
    /// A step of a cut-tree algorithm. It counts as the kind that [`TreeMove::kind`] gives.
    Tree(Box<TreeMove>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Path {
    pub hops: Vec<Hop>,
    pub amount: Linear,
    /// The new upper end of the lane's interval, if the path's bottleneck changes inside it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub limit: Option<Rational>,
}

/// The lane's interval is split at the values in `at`, where the amount to send along `hops` changes slope. The lane
/// keeps the first subinterval, and each of the others starts a new lane.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Split {
    pub hops: Vec<Hop>,
    pub at: Vec<Rational>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct CutStep {
    pub source_side: Vec<usize>,
    /// The exact distance labels, if the run continues from them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub labels: Option<Vec<u32>>,
    /// The work that this λ took from a warm start, and the work that it would take from scratch.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub work: Option<Work>,
}

/// The number of pushes and relabels that one λ takes from a warm start, and from scratch.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Work {
    pub warm: u64,
    pub afresh: u64,
}

/// A step that begins a stage of the algorithm, and may replace the interval, the whole flow or all the labels.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Turn {
    #[serde(flatten)]
    pub stage: Stage,
    #[serde(flatten)]
    pub sets: Snapshot,
}

/// The parts of the state that a [`Turn`] replaces. A part that is `None` stays as it was.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Snapshot {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub interval: Option<Interval>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub flow: Option<Vec<Linear>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub labels: Option<Vec<u32>>,
    /// Whether the excess of nodes at or above the origins' label is left in place until [`Stage::Return`]. This
    /// applies only if `labels` is set.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub parking: bool,
}

/// The label of a node outside the level graph.
pub const UNREACHED: u32 = u32::MAX;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "stage", rename_all = "kebab-case")]
pub enum Stage {
    /// The network is copied for the times up to this one.
    Expand {
        time: usize,
    },
    /// The copies that the source cannot reach are removed.
    PruneUnreached,
    /// The copies that cannot reach the sink are removed.
    PruneDeadEnds,
    /// The optimal flow at this time is shown on the original network.
    Clock {
        time: usize,
    },

    /// The network is shown as it was given, with capacities on nodes.
    NodeCapacities,
    /// Each node with a capacity is split into two nodes, joined by an arc of that capacity.
    SplitNodes,
    /// The answer is shown on the network as it was given.
    JoinNodes,
    /// The start flow, or the zero flow, is feasible as it stands.
    KnownFlow,
    /// The flow on every arc is set to its lower bound.
    LowerBounds,
    /// The flow on every arc is set to its lower bound, to test whether one λ of a range is feasible.
    Test,
    /// The search for paths has used up its budget, so push-relabel moves all the remaining surpluses (if `shedding`)
    /// or shortfalls in one step.
    Gather {
        shedding: bool,
    },
    Balanced,
    Obstacle(Obstacle),
    /// The feasible flows at the two ends of the range are interpolated, which gives a flow that is linear in λ.
    Interpolate,
    Unbounded {
        hops: Vec<Hop>,
    },

    /// The arcs out of the origins are saturated. In a bipartite run, `holders` are the nodes that may hold excess.
    Saturate {
        holders: Option<Vec<usize>>,
    },
    /// Excess on the side of a bipartite network that may not hold any is pushed to the other side.
    Handover,
    Resume,
    Scale {
        delta: Rational,
    },
    GlobalRelabel,
    Gap {
        level: u32,
        nodes: Vec<usize>,
    },
    /// Excess that cannot reach a target starts to return to the origins.
    Return,
    /// Flow that runs into a source or out of a sink is taken back from an optimal flow. `hops` are the arcs whose flow
    /// changes: forward where it rises, and backward where it falls.
    Withdraw {
        hops: Vec<Hop>,
    },

    Augment,
    Levels {
        holders: Option<Vec<usize>>,
    },
    ForwardWave,
    BackwardWave,

    /// The two search trees get their roots: the nodes with a residual arc from an origin, and the nodes with a
    /// residual arc to a target.
    Plant {
        roots: [Vec<usize>; 2],
    },
    /// Nodes that were in neither search tree become children of `parent`.
    Grow {
        parent: usize,
        nodes: Vec<usize>,
    },
    /// The last augmentation saturated the edge between each of these nodes and its parent.
    Orphans {
        nodes: Vec<usize>,
    },
    /// A node gets another parent in its tree.
    Adopt {
        node: usize,
        parent: usize,
    },
    /// An orphan leaves its tree, and its children become orphans.
    Release {
        node: usize,
    },

    /// This many steps were left out of a run that is too long to record. A stored trace never contains this stage.
    Skip {
        steps: u64,
    },
    /// The first λ of a list is solved from the zero flow.
    Cold,
    /// A later λ of a list is solved. The preflow is updated to the new capacities, and the labels are kept.
    Warm,
    /// The next subinterval starts from the feasible flow.
    Restart,
    /// One λ is solved, which is either an end of the range or the point where two tangents cross.
    Probe {
        tangents: Option<[Linear; 2]>,
    },
    /// One λ is solved for the `open` nodes, whose side is undecided. All others are contracted into the terminals.
    Contract {
        open: Vec<usize>,
    },
    /// The outcome of [`Stage::Contract`]. `joining` lists the open nodes that are on the source side at this λ.
    Divide {
        open: Vec<usize>,
        joining: Vec<usize>,
        verdict: Verdict,
    },
    /// A search picks its next λ: the ends of the range, or where its two tangents cross.
    Aim {
        tangents: Option<[Linear; 2]>,
    },
    /// A search ends. `line` is the tangent of κ on which it ends.
    Found {
        goal: Goal,
        lambda: Option<Interval>,
        // The key `line` is taken: in a stored event it holds the line of pseudocode.
        #[serde(rename = "tangent")]
        line: Linear,
    },
}

/// What solving a set of open nodes at one λ has shown about them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// The joining nodes and the other open nodes become two subproblems.
    Split,
    /// The joining nodes change sides at this λ, and the other open nodes never do.
    Breakpoint,
    /// The joining nodes are on the source side throughout the range.
    Always,
    /// The open nodes that do not join are on the sink side throughout the range.
    Never,
    /// No open node changes sides: both `Always` and `Never` hold.
    Constant,
}

/// An arc or a set of nodes that proves infeasibility at every λ where `must` exceeds `can`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Obstacle {
    pub place: Place,
    pub must: Linear,
    pub can: Linear,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Place {
    /// This arc's lower bound is above its upper bound.
    Arc(usize),
    /// These nodes must take in more than they can let out.
    Inflow(Vec<usize>),
    /// These nodes must let out more than they can take in.
    Outflow(Vec<usize>),
}

impl Obstacle {
    /// Returns `can − must`, which is negative at every λ that the obstacle rules out.
    pub fn slack(&self) -> Linear {
        &self.can - &self.must
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Push,
    Bipush,
    Relabel,
    Block,
    Path,
    Split,
    Lambda,
    Phase,
    Cut,
    Test,
    Merge,
    Tree,
    Grow,
    Orphan,
    Adopt,
}

impl Kind {
    pub const ALL: [Self; 15] = {
        use Kind::*;
        [Push, Bipush, Relabel, Block, Path, Split, Lambda, Phase, Cut, Test, Merge, Tree, Grow, Orphan, Adopt]
    };
}

impl Stage {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Test | Self::Cold | Self::Warm | Self::Restart | Self::Probe { .. } | Self::Contract { .. } => {
                Kind::Lambda
            }
            Self::Grow { .. } => Kind::Grow,
            Self::Orphans { .. } | Self::Release { .. } => Kind::Orphan,
            Self::Adopt { .. } => Kind::Adopt,
            _ => Kind::Phase,
        }
    }
}

impl Event {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Push { .. } => Kind::Push,
            Self::Bipush { .. } => Kind::Bipush,
            Self::Relabel { .. } => Kind::Relabel,
            Self::Block { .. } => Kind::Block,
            Self::Path(_) => Kind::Path,
            Self::Split(_) => Kind::Split,
            Self::Lambda(_) => Kind::Lambda,
            Self::Phase(turn) => match turn.stage.kind() {
                Kind::Lambda => Kind::Phase,
                kind => kind,
            },
            Self::Cut(_) => Kind::Cut,
            Self::Tree(step) => step.kind(),
        }
    }

    /// Returns the hops along which the event sends flow and the amount, or `None` if it sends no flow.
    pub fn movement(&self) -> Option<(&[Hop], &Linear)> {
        match self {
            Self::Push { hop, amount } => Some((std::slice::from_ref(hop), amount)),
            Self::Bipush { hops, amount } => Some((hops, amount)),
            Self::Path(path) => Some((&path.hops, &path.amount)),
            _ => None,
        }
    }

    pub fn turn(&self) -> Option<&Turn> {
        match self {
            Self::Lambda(turn) | Self::Phase(turn) => Some(turn),
            _ => None,
        }
    }

    /// Returns how much the event counts towards `limits::TRACE_ENTRIES`, which is roughly in proportion to its memory.
    pub fn entries(&self) -> usize {
        let labels = |labels: &Option<Vec<u32>>| labels.as_ref().map_or(0, Vec::len) / 8;
        1 + match self {
            Self::Path(path) => path.hops.len() / 8,
            Self::Tree(step) => match &**step {
                TreeMove::Separate { flow, .. } => flow.len(),
                TreeMove::Rehang { links } => links.len(),
                _ => 2,
            },
            Self::Cut(cut) => cut.source_side.len() / 4 + labels(&cut.labels),
            Self::Lambda(turn) | Self::Phase(turn) => {
                turn.sets.flow.as_ref().map_or(0, Vec::len) + labels(&turn.sets.labels)
            }
            _ => 0,
        }
    }
}

/// The number of events of each kind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts([u64; Kind::ALL.len()]);

impl Counts {
    #[inline]
    pub fn add(&mut self, kind: Kind) {
        self.0[kind as usize] += 1;
    }

    pub fn of(&self, kind: Kind) -> u64 {
        self.0[kind as usize]
    }

    pub fn pushes_and_relabels(&self) -> u64 {
        self.of(Kind::Push) + self.of(Kind::Bipush) + self.of(Kind::Relabel)
    }

    /// Lists each kind that occurs, with its count.
    pub fn iter(&self) -> impl Iterator<Item = (Kind, u64)> {
        Kind::ALL.into_iter().zip(self.0).filter(|&(_, count)| count > 0)
    }
}
