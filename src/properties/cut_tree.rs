use fastrand::Rng;
use petgraph::graph::DiGraph;
use serde_json::{Value, json};

use super::{checked_run, options};
use crate::model::Rational;
use crate::model::tree::Tree;
use crate::problems::{Problem, Status};
use crate::solve::{Event, TreeMove};
use crate::trace::Trace;

type Edges = Vec<(usize, usize, u64)>;

/// The weights are halves, so that they are fractions.
fn text(nodes: usize, edges: &Edges) -> String {
    let arcs: Value = edges
        .iter()
        .map(|(from, to, halves)| json!({"from": from, "to": to, "upper": format!("{halves}/2")}))
        .collect();
    json!({"nodes": (0..nodes).collect::<Value>(), "arcs": arcs}).to_string()
}

/// The result's tree, which the replay must end at too.
fn tree_of(trace: &Trace, nodes: usize) -> Tree {
    let listed = trace.solution().tree.clone().unwrap();
    let mut edges: Vec<_> =
        listed.into_iter().map(|edge| (edge.from.parse().unwrap(), edge.to.parse().unwrap(), edge.value)).collect();
    let forest = trace.replay.before(0, usize::MAX).forest;
    let mut replayed: Vec<_> =
        forest.links.into_iter().map(|link| (link.parent, link.node, link.weight.unwrap())).collect();
    edges.sort();
    replayed.sort();
    assert_eq!((&replayed, forest.merges.len()), (&edges, 0));
    Tree::new(nodes, edges)
}

#[test]
fn the_exact_tree_agrees_with_all_maximum_flows_and_the_heuristic_is_never_below_them() {
    let (mut too_high, mut forced, mut disconnected) = (0, 0, 0);
    for seed in 0..2_500 {
        let random = &mut Rng::with_seed(seed);
        let (nodes, heaviest) = (random.usize(1..12), [1, 2, 3, 40][seed as usize % 4]);
        let edges: Edges = (0..random.usize(..4 * nodes))
            .map(|_| (random.usize(..nodes), random.usize(..nodes), random.u64(..=heaviest)))
            .collect();
        let text = text(nodes, &edges);
        let [exact, merged] =
            ["gomory-hu", "merge"].map(|name| checked_run(&text, Problem::CutTree, &options(name, false)).unwrap());
        assert_eq!([exact.solution().status, merged.solution().status], [Status::Optimal, Status::Approximate]);
        let is_forced = |event: &Event| matches!(event, Event::Tree(step) if matches!(&**step, TreeMove::Merge(merge) if merge.forced && merge.weight.is_positive()));
        forced += usize::from(merged.replay.recording.lanes[0].events.iter().any(is_forced));
        let (exact, merged) = (tree_of(&exact, nodes), tree_of(&merged, nodes));

        let both_ways = edges
            .iter()
            .filter(|(from, to, _)| from != to)
            .flat_map(|&(from, to, halves)| [(from as u32, to as u32, halves), (to as u32, from as u32, halves)]);
        let graph = DiGraph::<(), u64>::from_edges(both_ways.chain([(0, nodes as u32, 0)]));
        for (from, to) in (0..nodes).flat_map(|to| (0..to).map(move |from| (from, to))) {
            let truth = Rational::new(
                petgraph::algo::ford_fulkerson(&graph, (from as u32).into(), (to as u32).into()).0 as i64,
                2,
            );
            assert_eq!(exact.lightest_from(from)[to], Some(&truth), "{from} to {to} in {text}");
            assert!(merged.lightest_from(from)[to] >= Some(&truth), "{from} to {to} in {text}");
            disconnected += usize::from(truth.is_zero());
        }
        for edge in 0..nodes - 1 {
            let (from, _, value) = exact.edge(edge);
            let side = exact.side(edge, from);
            let halves: u64 = edges.iter().filter(|(from, to, _)| side[*from] != side[*to]).map(|edge| edge.2).sum();
            assert_eq!(Rational::new(halves as i64, 2), *value, "{text}");
        }
        too_high += usize::from(merged.disagreements(&exact).next().is_some());
    }
    assert!(
        too_high > 20 && forced > 100 && disconnected > 100,
        "{too_high} too high, {forced} forced, {disconnected} apart"
    );
}

/// Every graph on so many nodes with whole weights up to `heaviest`, for which the heuristic is off.
fn failures(nodes: usize, heaviest: u64) -> impl Iterator<Item = Edges> {
    let pairs: Vec<(usize, usize)> = (0..nodes).flat_map(|to| (0..to).map(move |from| (from, to))).collect();
    let graphs = (0..(heaviest + 1).pow(pairs.len() as u32)).map(move |code| -> Edges {
        let weights = (0..).map(|place| code / (heaviest + 1).pow(place) % (heaviest + 1));
        pairs
            .iter()
            .zip(weights)
            .filter(|(_, weight)| *weight > 0)
            .map(|(&(from, to), weight)| (from, to, 2 * weight))
            .collect()
    });
    graphs.filter(move |edges| {
        let network = crate::problems::public::Network::read(text(nodes, edges)).unwrap();
        let total = |name| {
            let tree = crate::problems::solve(&network, Problem::CutTree, &options(name, false)).unwrap().tree.unwrap();
            Tree::new(
                nodes,
                tree.into_iter().map(|edge| (edge.from.parse().unwrap(), edge.to.parse().unwrap(), edge.value)),
            )
        };
        total("merge").disagreements(&total("gomory-hu")).next().is_some()
    })
}

/// The shipped example of a failure has five nodes.
#[test]
fn no_graph_of_four_nodes_with_small_weights_defeats_the_heuristic_but_one_of_five_does() {
    assert_eq!(failures(4, 5).next(), None);
    assert!(failures(5, 2).next().is_some());
}
