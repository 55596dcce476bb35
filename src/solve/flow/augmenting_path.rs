//! The augmenting path method (Ford and Fulkerson, 1956), and its shortest path rule (Edmonds and Karp, 1972), which
//! takes O(nm²) time. For a minimum flow, the paths are called decreasing paths.

use super::{Settings, Solved};
use crate::model::{Edge, End};
use crate::solve::{Amount, Observer, Residual, Stage, UNREACHED, Whole};

pub fn run<'a, Q: Whole>(graph: Residual<'a, Q>, _: &'a Settings, observer: &mut Observer) -> Solved<'a, Q> {
    augment_along(graph, &mut shortest_path, observer)
}

/// A rule that chooses a path of residual edges from an origin to a target, if there is one.
pub type PathRule<'r, Q> = &'r mut dyn FnMut(&Residual<Q>) -> Option<Vec<Edge>>;

pub fn augment_along<'a, Q: Whole>(
    mut graph: Residual<'a, Q>,
    choose: PathRule<Q>,
    observer: &mut Observer,
) -> Solved<'a, Q> {
    observer.announce(Stage::Augment);
    while let Some(path) = choose(&graph) {
        observer.proceed()?;
        let amount = path.iter().map(|&edge| &graph.residual[edge]).min().cloned().unwrap_or_default();
        graph.augment(&path, &amount, None, observer);
    }
    Ok(graph)
}

/// A path with the fewest residual edges from an origin to a target.
pub fn shortest_path<Q: Amount>(graph: &Residual<Q>) -> Option<Vec<Edge>> {
    let mut distance: Vec<u32> = graph.ends.iter().map(|&end| if end == End::Origin { 0 } else { UNREACHED }).collect();
    let mut order = graph.instance.nodes_at(End::Origin).map(|origin| origin as u32).collect();
    let mut found = None;
    graph.search(&mut distance, &mut order, false, |node, _| {
        found = (graph.ends[node] == End::Target).then_some(node);
        found.is_none()
    });
    let (mut node, mut path) = (found?, Vec::new());
    while distance[node] > 0 {
        let leads_here = |&back: &Edge| {
            distance[graph.edges.head(back)] == distance[node] - 1 && graph.is_residual(graph.edges.twin(back))
        };
        let back = graph.edges.edges(node).find(leads_here)?;
        path.push(graph.edges.twin(back));
        node = graph.edges.head(back);
    }
    path.reverse();
    Some(path)
}
