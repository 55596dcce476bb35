//! Augmenting along the path with the largest bottleneck (Edmonds and Karp, 1972). There are O(m log U) paths, and a
//! variant of Dijkstra's algorithm finds each one.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::augmenting_path::augment_along;
use super::{Settings, Solved};
use crate::model::{Edge, End};
use crate::solve::{Observer, Residual, Whole};

pub fn run<'a, Q: Whole>(graph: Residual<'a, Q>, _: &'a Settings, observer: &mut Observer) -> Solved<'a, Q> {
    augment_along(graph, &mut widest_path, observer)
}

fn widest_path<Q: Whole>(graph: &Residual<Q>) -> Option<Vec<Edge>> {
    let leaving = |node: usize| graph.edges.edges(node).filter(|&edge| graph.is_residual(edge));
    let first_edges = graph.instance.nodes_at(End::Origin).flat_map(leaving);
    let mut heap: BinaryHeap<_> = first_edges.map(|edge| (&graph.residual[edge], Reverse(edge))).collect();
    let mut entry: Vec<Option<Edge>> = vec![None; graph.node_count()];
    while let Some((width, Reverse(edge))) = heap.pop() {
        let node = graph.edges.head(edge);
        if graph.ends[node] == End::Origin || entry[node].is_some() {
            continue;
        }
        entry[node] = Some(edge);
        if graph.ends[node] == End::Target {
            let before = |&edge: &Edge| entry[graph.edges.head(graph.edges.twin(edge))];
            let mut path: Vec<Edge> = std::iter::successors(Some(edge), before).collect();
            path.reverse();
            return Some(path);
        }
        heap.extend(leaving(node).map(|edge| (width.min(&graph.residual[edge]), Reverse(edge))));
    }
    None
}
