//! What a result claims about flows, cuts and trees.

use serde::{Deserialize, Serialize};

use crate::model::parallel::beside;
use crate::model::{Boundary, Extended, Linear, Network, Rational, Sense, Side};

/// The two sums whose difference is the capacity of a cut [S, T]. They are u(S, T) and ℓ(T, S) for a maximum flow, and
/// ℓ(S, T) and u(T, S) for a minimum flow.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CutSums {
    /// The sum over the arcs that leave the source side.
    pub forward: Rational,
    /// The sum over the arcs that enter the source side.
    pub backward: Rational,
}

/// The arcs and nodes that an optimal cut crosses, and whether there is another optimal cut. Arcs are given by their
/// position in the input, from 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CutDetails {
    /// The arcs from the source side to the sink side. This is `None` in a result stored by the first release.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cut_arcs: Option<Vec<usize>>,
    /// The arcs from the sink side to the source side that count towards the cut. For a maximum flow these are the arcs
    /// with a lower bound, and for a minimum flow the arcs with a capacity.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub cut_arcs_back: Vec<usize>,
    /// The nodes whose own capacity is part of the cut. They are on neither side, except that a source is still listed
    /// on the source side.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub cut_nodes: Vec<String>,
    /// Whether this is the only optimal cut, or `None` if that is not known.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cut_unique: Option<bool>,
    /// The optimal cut with the largest source side, if there is more than one optimal cut.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cut_nearest_sink: Option<Box<OtherCut>>,
    /// The arcs of `cut_arcs` and `cut_arcs_back` that are in every optimal cut. This is given only together with
    /// `cut_nearest_sink`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub arcs_in_every_cut: Option<Vec<usize>>,
    /// The nodes of `cut_nodes` that are in every optimal cut. This is given only together with `cut_nearest_sink`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub nodes_in_every_cut: Vec<String>,
}

/// A second optimal cut.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct OtherCut {
    /// The nodes on the source side of this cut.
    pub source_side: Vec<String>,
    /// The arcs and nodes that this cut crosses.
    #[serde(flatten)]
    pub details: CutDetails,
}

impl CutDetails {
    /// Returns the names of the nodes on the smallest source side, and the details of that cut. `is_source` says
    /// whether a node is a source.
    pub(crate) fn new(
        network: &Network,
        sense: Sense,
        smallest: &[Side],
        largest: Option<&[Side]>,
        is_source: &(dyn Fn(usize) -> bool + Sync),
    ) -> (Vec<String>, Self) {
        let names = |nodes: &[usize]| nodes.iter().map(|&node| network.names[node].clone()).collect();
        let stated = |Boundary { forward, backward, nodes }| Self {
            cut_arcs: Some(forward),
            cut_arcs_back: backward,
            cut_nodes: names(&nodes),
            ..Self::default()
        };
        let cut_unique = largest.map(|largest| largest == smallest);
        let read = |sides| (network.source_side(sides, is_source), network.boundary(sides, sense));
        let (Some(largest), Some(false)) = (largest, cut_unique) else {
            let (side, own) = beside(
                network.arcs.len(),
                || network.source_side(smallest, is_source),
                || network.boundary(smallest, sense),
            );
            return (side, Self { cut_unique, ..stated(own) });
        };
        let ((side, own), (source_side, other)) = beside(network.arcs.len(), || read(smallest), || read(largest));
        let common = own.common(&other);
        let mut arcs = [common.forward, common.backward].concat();
        arcs.sort_unstable();
        let details = Self {
            cut_unique,
            cut_nearest_sink: Some(Box::new(OtherCut { source_side, details: stated(other) })),
            arcs_in_every_cut: Some(arcs),
            nodes_in_every_cut: names(&common.nodes),
            ..stated(own)
        };
        (side, details)
    }
}

/// The answer at one λ.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Point {
    /// The value of λ.
    pub lambda: Rational,
    /// The optimal value at this λ.
    pub value: Rational,
    /// The smallest source side of an optimal cut at this λ.
    pub source_side: Vec<String>,
}

/// A flow and a cut that are optimal from one λ to another.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Subinterval {
    /// The lower end.
    pub from: Rational,
    /// The upper end.
    pub to: Extended,
    /// The flow on each arc, in input order.
    pub flow: Vec<Linear>,
    /// The smallest source side of an optimal cut between the ends.
    pub source_side: Vec<String>,
    /// The arcs and nodes that this cut crosses.
    #[serde(flatten)]
    pub details: CutDetails,
}

/// A proof that no flow exists wherever `must` exceeds `can`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Obstacle {
    /// What `must` and `can` measure.
    pub kind: ObstacleKind,
    /// The nodes that must take in or let out too much. None of them is a terminal.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub nodes: Vec<String>,
    /// The nodes whose own capacity is part of `can`, because the boundary of the set runs through them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub cut_nodes: Vec<String>,
    /// The arc's place in the input, from 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub arc: Option<usize>,
    /// A sum of lower bounds.
    pub must: Linear,
    /// A sum of upper bounds.
    pub can: Linear,
}

/// The three ways in which bounds can contradict each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ObstacleKind {
    /// The nodes must take in more than they can let out.
    Inflow,
    /// The nodes must let out more than they can take in.
    Outflow,
    /// The arc's lower bound is above its upper bound, or the capacity of the one node of `cut_nodes` is negative.
    Arc,
}

/// A part of a flow: a path between terminals, or a cycle.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PathFlow {
    /// The amount of flow on the path or cycle.
    pub amount: Rational,
    /// The nodes, in the direction of the flow. A cycle ends at the node where it starts.
    pub nodes: Vec<String>,
    /// The arcs between those nodes, by their position in the input, from 0.
    pub arcs: Vec<usize>,
}

/// An edge of a cut tree.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TreeEdge {
    /// The end towards the root.
    pub from: String,
    /// The other end.
    pub to: String,
    /// The weight of the edge.
    pub value: Rational,
}
