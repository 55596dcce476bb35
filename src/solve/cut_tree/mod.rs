//! Cut trees, in which the lightest edge on the path between two nodes gives the value of their minimum cut, or an
//! upper bound on it.
//!
//! The instance is undirected and has no terminals, so an edge's residual capacity in either direction is its weight.

pub mod gomory_hu;
pub mod merge;
mod pair;

use super::{Residual, Scaled, Whole};
use crate::model::tree::TreeEdge;
use crate::model::{Instance, Linear, Rational, Result};
use crate::solve::Observer;

#[derive(Clone, Copy)]
pub struct Method {
    pub small: fn(Residual<i64>, &mut Observer) -> Result<Vec<TreeEdge>>,
    pub big: fn(Residual<Rational>, &mut Observer) -> Result<Vec<TreeEdge>>,
    /// Whether the tree gives the exact minimum cuts. An approximate tree must never give a value that is too low,
    /// which `certify` checks.
    pub is_exact: bool,
}

pub const GOMORY_HU: Method = Method { small: gomory_hu::run, big: gomory_hu::run, is_exact: true };
pub const MERGE: Method = Method { small: merge::run, big: merge::run, is_exact: false };

pub fn weights(instance: &Instance) -> Scaled<'_> {
    Scaled::new(instance, &instance.range.to, |_| Linear::ZERO)
}

pub fn tree(instance: &Instance, method: Method, observer: &mut Observer) -> Result<Vec<TreeEdge>> {
    match weights(instance) {
        Scaled::Small(graph) => (method.small)(graph, observer),
        Scaled::Big(graph) => (method.big)(graph, observer),
    }
}

/// Returns a maximum flow between the two ends of each tree edge. These flows certify the tree.
pub fn flows(instance: &Instance, edges: &[TreeEdge], observer: &Observer) -> Result<Vec<Vec<Rational>>> {
    fn each<Q: Whole>(graph: Residual<Q>, edges: &[TreeEdge], observer: &Observer) -> Result<Vec<Vec<Rational>>> {
        let mut pair_cut = pair::PairCut::new(graph);
        let mut flows = Vec::with_capacity(edges.len());
        for &(from, to, _) in edges {
            observer.proceed()?;
            pair_cut.separate(from, to, observer)?;
            flows.push(pair_cut.flow());
        }
        Ok(flows)
    }
    match weights(instance) {
        Scaled::Small(graph) => each(graph, edges, observer),
        Scaled::Big(graph) => each(graph, edges, observer),
    }
}
