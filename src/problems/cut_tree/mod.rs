//! A tree that gives the minimum cut between every two nodes.

use std::fmt;

use super::definition::Rows;
use super::text::write_table;
use super::{Definition, Solution, Status, Task};
use crate::certify::{self, Checked, TreeEdge, ensure, stated};
use crate::formats::csv_cell;
use crate::model::{
    Arc, Bounds, Error, Instance, Interval, Network, Rational, Result, Role, Sense, limits, structure, words,
};
use crate::solve::cut_tree::{self, Method};

/// A tree on the network's nodes, whose lightest edge between two nodes has the weight of their minimum cut.
#[derive(Clone, Debug)]
pub struct CutTree {
    /// The merge heuristic lists the edges in the order of its merges.
    pub edges: Vec<TreeEdge>,
    /// Whether an exact algorithm built the tree. The weights of a heuristic may be too high.
    pub is_exact: bool,
    /// For each edge of an exact tree, a flow of its value between its ends. It is empty if it would be large.
    pub flows: Vec<Vec<Rational>>,
}

pub(super) struct AllPairs;

impl Definition for AllPairs {
    fn options(&self) -> &[&str] {
        &["capacity"]
    }

    #[cfg(test)]
    fn keys(&self) -> &str {
        "tree tree_flows?"
    }
}

impl CutTree {
    pub(super) fn summary(&self) -> String {
        let total: Rational = self.edges.iter().map(|edge| &edge.value).sum();
        let kind = if self.is_exact {
            "The cut tree"
        } else {
            "This approximate tree, which may be too high but never too low,"
        };
        format!("{kind} has {}, with a weight of {total:#} in all.", words::count(self.edges.len() as u64, "edge"))
    }

    pub(super) fn report(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let row = |edge: &TreeEdge| [edge.from.clone(), edge.to.clone(), format!("{:#}", edge.value)];
        write_table(f, ["from", "to", "value"], self.edges.iter().map(row))
    }

    pub(super) fn table(&self) -> Rows {
        let row = |edge: &TreeEdge| vec![csv_cell(&edge.from), csv_cell(&edge.to), edge.value.as_given()];
        (&["from", "to", "value"], self.edges.iter().map(row).collect())
    }
}

/// The network with every arc read as an edge, at one λ.
pub fn instance(network: &Network, point: Interval) -> Result<Instance> {
    if network.names.is_empty() {
        return Err(Error::input("the graph has no nodes"));
    }
    let edge = |(index, arc): (usize, &Arc)| {
        let refuse =
            |cause: String| Err(Error::input(format!("edge {} {} {cause}", index + 1, network.arc_name(index))));
        match arc.bounds.upper.as_ref().map(|upper| (upper, upper.at(&point.from))) {
            None => refuse("has infinite weight, and a cut tree needs finite ones".into()).map_err(|error: Error| {
                error.with_hint("a capacity that is missing counts as infinite: fill it in, or leave the edge out")
            }),
            Some((_, weight)) if weight.is_negative() => {
                refuse(format!("has the negative weight {weight} at λ = {}", point.from))
            }
            Some((upper, _)) => Ok(Arc::new(arc.from(), arc.to(), Bounds::up_to(upper.clone()))),
        }
    };
    let arcs = network.arcs.iter().enumerate().map(edge).collect::<Result<_>>()?;
    let mut graph =
        Network { arcs, undirected: true, start_flow: None, node_capacities: Default::default(), ..network.clone() };
    if !network.node_capacities.is_empty() {
        graph.warnings.push("a cut tree cuts only edges, so the nodes' capacities were ignored".into());
    }
    if structure::lower_bounded_arc(network).is_some() || network.start_flow.is_some() || network.horizon.is_some() {
        graph
            .warnings
            .push("a cut tree reads only the capacities, so lower bounds, flows and times were ignored".into());
    }
    Ok(Instance::new(graph, &vec![Role::Inner; network.names.len()], Sense::Max, point))
}

pub(super) fn answer(method: Method, Task { instance, options, observer, .. }: Task) -> Result<CutTree> {
    let edges = cut_tree::tree(instance, method, observer)?;
    let is_small = edges.len().saturating_mul(instance.arc_count()) <= limits::UNASKED_FLOWS;
    let has_flows = method.is_exact && (options.extras.flows || is_small);
    let flows = if has_flows { cut_tree::flows(instance, &edges, observer)? } else { Vec::new() };
    let name = |node| instance.name(node).to_owned();
    let edges = edges.into_iter().map(|(from, to, value)| TreeEdge { from: name(from), to: name(to), value }).collect();
    Ok(CutTree { edges, is_exact: method.is_exact, flows })
}

pub(super) fn check(network: &Network, solution: &Solution, lambda: &Rational) -> Checked {
    let is_exact = solution.status == Status::Optimal;
    ensure(is_exact || solution.status == Status::Approximate, || "every graph has a cut tree".to_owned())?;
    ensure(solution.obstacles.is_empty(), || "a cut tree has no obstacles".to_owned())?;
    ensure(is_exact || solution.tree_flows.is_empty(), || "an approximate tree has no flows".to_owned())?;
    certify::tree::check(network, stated(&solution.tree, "tree")?, is_exact.then_some(&solution.tree_flows), lambda)
}

/// The edges of an exact tree, with which the page compares a heuristic's tree.
#[cfg(feature = "web")]
pub fn exact_edges(instance: &Instance) -> Result<Vec<crate::model::tree::TreeEdge>> {
    cut_tree::tree(instance, cut_tree::GOMORY_HU, &mut crate::solve::Observer::silent())
}
