//! Augmenting paths by depth-first search (Ford and Fulkerson, 1956). Each path takes O(m) time, and with whole
//! capacities there is at most one path for each unit of flow.
//!
//! Successive searches start from the origins' edges in rotation, and scan every other node's edges in input order.
//! With this order, the textbook worst case really does send flow back and forth over its one narrow arc.

use super::augmenting_path::augment_along;
use super::{Settings, Solved};
use crate::model::{Edge, End};
use crate::solve::{Observer, Residual, Whole};

pub fn run<'a, Q: Whole>(graph: Residual<'a, Q>, _: &'a Settings, observer: &mut Observer) -> Solved<'a, Q> {
    let mut first_edges: Vec<Edge> =
        graph.instance.nodes_at(End::Origin).flat_map(|origin| graph.edges.edges(origin)).collect();
    let mut next_path = |graph: &Residual<Q>| {
        let mut seen: Vec<bool> = graph.ends.iter().map(|&end| end == End::Origin).collect();
        let (place, path) = first_edges
            .iter()
            .enumerate()
            .find_map(|(place, &edge)| Some((place, descend(graph, edge, &mut seen)?)))?;
        first_edges.rotate_left(place + 1);
        Some(path)
    };
    augment_along(graph, &mut next_path, observer)
}

/// Returns a residual path to a target that starts with the edge `first` and avoids the nodes marked in `seen`.
fn descend<Q: Whole>(graph: &Residual<Q>, first: Edge, seen: &mut [bool]) -> Option<Vec<Edge>> {
    let (mut path, mut untried) = (Vec::new(), Vec::from_iter(std::iter::once(first..first + 1)));
    while let Some(edges) = untried.last_mut() {
        let Some(edge) = edges.find(|&edge| graph.is_residual(edge) && !seen[graph.edges.head(edge)]) else {
            untried.pop();
            path.pop();
            continue;
        };
        let node = graph.edges.head(edge);
        path.push(edge);
        if graph.ends[node] == End::Target {
            return Some(path);
        }
        seen[node] = true;
        untried.push(graph.edges.edges(node));
    }
    None
}
