//! The events of the cut-tree algorithms. A *group* is a set of nodes that have been merged. It is identified by the
//! number of its representative node.

use serde::{Deserialize, Serialize};

use super::Kind;
use crate::model::Rational;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "move", rename_all = "kebab-case")]
pub enum TreeMove {
    /// Every node is a group of its own.
    Alone,
    /// The merge test is applied to a group and its heaviest neighbour that has not been tested in this round.
    Test {
        groups: [usize; 2],
        cuts: [Rational; 2],
        weight: Rational,
    },
    Merge(Merge),
    /// The latest merge is undone, and becomes an edge of the tree.
    Unfold,
    /// Every other node becomes a child of the first node, by an edge whose weight is not known yet.
    Star,
    /// A minimum cut between two nodes, with the flow that proves it.
    Separate {
        pair: [usize; 2],
        side: Vec<usize>,
        value: Rational,
        flow: Vec<Rational>,
    },
    /// These nodes get a new parent, or a new weight on the edge to their parent.
    Rehang {
        links: Vec<Link>,
    },
    Finish,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Merge {
    /// The two groups. The group with the larger bound comes first, and represents the merged group.
    pub groups: [usize; 2],
    pub cuts: [Rational; 2],
    pub bounds: [Rational; 2],
    /// The total weight of the edges between the two groups.
    pub weight: Rational,
    /// Whether the merge was forced, because no pair of groups passed the test.
    pub forced: bool,
}

impl Merge {
    /// The weight of the edges that leave the merged group.
    pub fn cut(&self) -> Rational {
        &self.cuts[0] + &self.cuts[1] - &self.weight - &self.weight
    }

    /// An upper bound on the minimum cut between any node inside the merged group and any node outside it.
    pub fn bound(&self) -> Rational {
        self.cut().min(self.bounds[0].clone())
    }

    pub fn link(&self) -> Link {
        Link { node: self.groups[1], parent: self.groups[0], weight: Some(self.bounds[1].clone()) }
    }
}

/// A node's edge towards the root of the tree.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Link {
    pub node: usize,
    pub parent: usize,
    pub weight: Option<Rational>,
}

impl TreeMove {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Test { .. } => Kind::Test,
            Self::Merge(_) => Kind::Merge,
            Self::Separate { .. } => Kind::Cut,
            Self::Unfold | Self::Rehang { .. } => Kind::Tree,
            Self::Alone | Self::Star | Self::Finish => Kind::Phase,
        }
    }
}
