//! What a solver can do. Nodes and arcs are numbered from 0, in the order of the traced network.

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
    /// The node can pass nothing more on in this level graph.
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

/// The amount to send along `hops` bends at these λ. The lane keeps the first part; each other part starts a lane.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Split {
    pub hops: Vec<Hop>,
    pub at: Vec<Rational>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct CutStep {
    pub source_side: Vec<usize>,
    /// Exact labels, if the run goes on with them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub labels: Option<Vec<u32>>,
    /// What a warm-started λ cost, beside a cold start.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub work: Option<Work>,
}

/// Pushes and relabels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Work {
    pub warm: u64,
    pub afresh: u64,
}

/// A step that changes much at once: why, and what it sets.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Turn {
    #[serde(flatten)]
    pub stage: Stage,
    #[serde(flatten)]
    pub sets: Snapshot,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Snapshot {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub interval: Option<Interval>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub flow: Option<Vec<Linear>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub labels: Option<Vec<u32>>,
    /// With labels: whether excess at or above the origin's label waits for [`Stage::Return`].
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
    /// Copies that the source cannot reach go.
    PruneUnreached,
    /// Copies that cannot reach the sink go.
    PruneDeadEnds,
    /// The answer is played on the original network.
    Clock {
        time: usize,
    },

    /// The network is shown as it was given, with capacities on nodes.
    NodeCapacities,
    /// Each such node becomes an arc.
    SplitNodes,
    /// The answer is shown on the network as it was given.
    JoinNodes,
    /// The start flow, or the zero flow, is feasible as it stands.
    KnownFlow,
    /// Every arc is set to its lower bound.
    LowerBounds,
    /// The same, to test one λ of a range.
    Test,
    /// Paths have taken too long, so what is left of the surpluses, or of the shortfalls, is moved at once.
    Gather {
        shedding: bool,
    },
    Balanced,
    Obstacle(Obstacle),
    /// Feasible flows at two ends are joined into one that is linear in λ.
    Interpolate,
    Unbounded {
        hops: Vec<Hop>,
    },

    /// The origin's arcs are filled. In a bipartite run, `holders` are the nodes that may hold excess.
    Saturate {
        holders: Option<Vec<usize>>,
    },
    /// Excess that began on the wrong side of a bipartite network moves over.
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
    /// Parked excess goes back to the origin.
    Return,

    Augment,
    Levels {
        holders: Option<Vec<usize>>,
    },
    ForwardWave,
    BackwardWave,

    /// The nodes that the origins can still supply start one search tree, and those that can still reach a target the other.
    Plant {
        roots: [Vec<usize>; 2],
    },
    /// Nodes that were in no tree become children.
    Grow {
        parent: usize,
        nodes: Vec<usize>,
    },
    /// The last path has filled the way between each of these and its parent.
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

    /// This many steps were left out of a trace that is too long. It is never stored.
    Skip {
        steps: u64,
    },
    /// The first λ of a list.
    Cold,
    /// A later λ: the preflow is updated and the labels stay.
    Warm,
    /// The next subinterval starts from the feasible flow.
    Restart,
    /// One λ is solved: an end of the range, or where two tangents cross.
    Probe {
        tangents: Option<[Linear; 2]>,
    },
    /// One λ is solved for the nodes that are still `open`. All others are contracted into the terminals.
    Contract {
        open: Vec<usize>,
    },
    /// What came of that. `joining` are those of them that go with the source.
    Divide {
        open: Vec<usize>,
        joining: Vec<usize>,
        verdict: Verdict,
    },
    /// A search picks its next λ: the ends of the range, or where its two tangents cross.
    Aim {
        tangents: Option<[Linear; 2]>,
    },
    /// A search ends, on `line`.
    Found {
        goal: Goal,
        lambda: Option<Interval>,
        // An event has a `line` of pseudocode too.
        #[serde(rename = "tangent")]
        line: Linear,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// Both parts go on.
    Split,
    /// The joining nodes change sides at this λ, and no others ever do.
    Breakpoint,
    /// The joining nodes are with the source all over the range.
    Always,
    /// The others are with the sink all over the range.
    Never,
    /// Both of these.
    Constant,
}

/// Something that must carry more than it can, wherever `must` exceeds `can`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Obstacle {
    pub place: Place,
    pub must: Linear,
    pub can: Linear,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Place {
    /// Its lower bound is above its upper bound.
    Arc(usize),
    /// These nodes must take in more than they can let out.
    Inflow(Vec<usize>),
    /// These nodes must let out more than they can take in.
    Outflow(Vec<usize>),
}

impl Obstacle {
    /// Negative where the obstacle holds.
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
            Self::Phase(turn) => Some(turn.stage.kind()).filter(|&kind| kind != Kind::Lambda).unwrap_or(Kind::Phase),
            Self::Cut(_) => Kind::Cut,
            Self::Tree(step) => step.kind(),
        }
    }

    /// The flow that the event sends, and along what.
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

    /// Its share of the limit on a trace.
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

/// How many events of each kind.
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

    /// The kinds that occur.
    pub fn iter(&self) -> impl Iterator<Item = (Kind, u64)> {
        Kind::ALL.into_iter().zip(self.0).filter(|&(_, count)| count > 0)
    }
}
