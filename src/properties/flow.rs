//! The algorithms for one λ, checked against all cuts, against petgraph, and against their bounds on operations.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::networks::{Slopes, network};
use super::{checked_run, options, oracle};
use crate::model::{Instance, Linear, Network, Rational, Role, members, structure};
use crate::problems::{Problem, Status};
use crate::solve::{Event, Kind, Stage};
use crate::trace::Trace;

const SENSES: [Problem; 2] = [Problem::MaxFlow, Problem::MinFlow];

#[test]
fn every_algorithm_agrees_with_all_cuts_in_both_senses() {
    let mut seen = BTreeMap::<String, usize>::new();
    for (seed, problem) in (0..3_000).zip(SENSES.into_iter().cycle()) {
        let text = network(&mut Rng::with_seed(seed), Slopes::None, 8);
        let expected = oracle::optimum(&Network::read(&text).unwrap(), problem.sense(), &Rational::ZERO);
        for algorithm in problem.algorithms() {
            let Some(trace) = checked_run(&text, problem, &options(algorithm.name(), seed % 3 == 0)) else { continue };
            let solution = trace.solution();
            assert_eq!(solution.value.as_ref(), expected.as_ref().map(|(value, _)| value), "{text}");
            if solution.status == Status::Optimal {
                assert_eq!(Some(&solution.source_side), expected.as_ref().map(|(_, side)| side), "{text}");
            }
            *seen.entry(format!("{problem} {} {:?}", algorithm.name(), solution.status)).or_default() += 1;
        }
    }
    assert_eq!(seen.len(), 2 * Problem::MaxFlow.algorithms().count() * 3, "{seen:?}");
}

#[test]
fn larger_networks_agree_with_petgraph_and_keep_within_the_proven_bounds() {
    let (mut compared, mut occurred) = (0, [0, 0, 0]);
    for (seed, problem) in (0..240).zip(SENSES.into_iter().cycle()) {
        let text = network(&mut Rng::with_seed(seed), Slopes::None, 40);
        let second_opinion =
            if problem == Problem::MaxFlow { petgraph_maximum(&Network::read(&text).unwrap()) } else { None };
        for (algorithm, heuristics) in
            problem.algorithms().flat_map(|algorithm| [(algorithm, false), (algorithm, true)])
        {
            let Some(trace) = checked_run(&text, problem, &options(algorithm.name(), heuristics)) else { continue };
            if let Some(value) = &second_opinion {
                assert_eq!(trace.solution().value.as_ref().unwrap(), value, "{text}");
                compared += 1;
            }
            if !heuristics {
                check_operation_counts(&trace, &text);
            }
            for turn in trace.replay.recording.lanes[0].events.iter().filter_map(Event::turn) {
                let stages = [
                    matches!(turn.stage, Stage::Gap { .. }),
                    turn.stage == Stage::GlobalRelabel,
                    turn.stage == Stage::Handover,
                ];
                occurred.iter_mut().zip(stages).for_each(|(count, occurs)| *count += usize::from(occurs));
            }
        }
    }
    assert!(compared > 300 && occurred.iter().all(|&count| count > 0), "{compared} compared; {occurred:?}");
}

/// The maximum flow by petgraph, which applies only to a directed network with whole capacities and no lower bounds.
fn petgraph_maximum(network: &Network) -> Option<Rational> {
    let graph = network.to_petgraph();
    let whole = |bounds: &crate::model::Bounds| {
        if bounds.lower.is_zero() { bounds.upper.as_ref()?.constant.to_i64() } else { None }
    };
    let graph = graph.filter_map(|_, _| Some(()), |_, bounds| whole(bounds).map(|capacity| capacity as u64));
    let applies = !network.undirected && graph.edge_count() == network.arcs.len();
    applies.then(|| (petgraph::algo::ford_fulkerson(&graph, 0.into(), 1.into()).0 as i64).into())
}

/// F in the bounds of Ford–Fulkerson and Boykov–Kolmogorov: how much the value of the flow changes between the feasible
/// start and the optimum, once the bounds of the arcs are scaled to whole numbers.
fn whole_units_sent(trace: &Trace) -> u64 {
    let scene = &trace.replay.recording.scene;
    let (mut start, mut end) = (None, Rational::ZERO);
    trace.replay.walk(0, |_, event, _, after| {
        if event.turn().is_some_and(|turn| turn.stage == Stage::Augment) {
            start = Some(flow_value(scene, &after.flow));
        } else if event.kind() == Kind::Cut {
            end = flow_value(scene, &after.flow);
        }
    });
    // An infeasible or unbounded problem has no second phase.
    let Some(start) = start else { return 0 };
    let mut scale = Rational::ONE;
    for bound in (0..scene.arc_count()).flat_map(|arc| [scene.lower(arc), scene.upper(arc)]) {
        scale = &scale * (bound.constant * &scale).denominator();
    }
    ((end - start).abs() * scale).to_i64().unwrap() as u64
}

/// The net outflow of the sources.
fn flow_value(scene: &Instance, flow: &[Linear]) -> Rational {
    let mut value = Rational::ZERO;
    for ((from, to), flow) in scene.network.arcs.ends().zip(flow) {
        if scene.role(from) == Role::Source {
            value += &flow.constant;
        }
        if scene.role(to) == Role::Source {
            value -= &flow.constant;
        }
    }
    value
}

/// Checks a run against the bounds of the textbook proofs, with their constants. In those bounds, a path has fewer than
/// `length` arcs, at most `busy` nodes may hold excess, and no label exceeds twice `length`.
fn check_operation_counts(trace: &Trace, text: &str) {
    let (scene, name) = (&trace.replay.recording.scene, trace.solution().algorithm.as_str());
    let (n, m) = (scene.node_count() as u64, scene.arc_count() as u64);
    let smaller_side = structure::bipartition(scene).ok().map(|sides| members(&sides.smaller).count() as u64);
    let busy = smaller_side.filter(|_| name.starts_with("bipartite-")).unwrap_or(n);
    let length = n.min(2 * busy + 1);

    let (mut saturating, mut other, mut relabels, mut paths, mut levels, mut scales, mut handed_over) =
        (0, 0, 0, 0, 0, 0, 0);
    let (mut grown, mut adopted, mut released) = (0, 0, 0);
    trace.replay.walk(0, |_, event, before, after| {
        let fills =
            event.movement().is_some_and(|(hops, _)| hops.iter().any(|&hop| after.residual(scene, hop).is_zero()));
        match (event.kind(), event.turn().map(|turn| &turn.stage)) {
            (Kind::Push | Kind::Bipush, _) if fills => saturating += 1,
            (Kind::Push, _) if before.handing_over => handed_over += 1,
            (Kind::Push | Kind::Bipush, _) => other += 1,
            (Kind::Relabel, _) => relabels += 1,
            (Kind::Path, _) if before.mode != crate::trace::Mode::Balancing => paths += 1,
            (_, Some(Stage::Levels { .. })) => levels += 1,
            (_, Some(Stage::Scale { .. })) => scales += 1,
            (_, Some(Stage::Grow { nodes, .. })) => grown += nodes.len() as u64,
            (_, Some(Stage::Adopt { .. })) => adopted += 1,
            (_, Some(Stage::Release { .. })) => released += 1,
            _ => {}
        }
    });
    let within =
        |count: u64, bound: u64, what: &str| assert!(count <= bound, "{name}: {count} {what}, bound {bound}: {text}");
    within(relabels, 2 * length * n, "relabels");
    within(levels, length, "level graphs");
    within(handed_over, n, "pushes that hand over");
    match name.trim_start_matches("bipartite-") {
        "augmenting-path" => within(paths, n * m, "paths"),
        // Each path carries at least one whole unit.
        "ford-fulkerson" => within(paths, whole_units_sent(trace), "paths"),
        "boykov-kolmogorov" => {
            within(paths, whole_units_sent(trace), "paths");
            // After each path, a node is an orphan at most once, and is then either adopted or released.
            within(released, n * paths, "released orphans");
            // A node joins a tree once, and once more for each time that it is released.
            within(grown, n + released, "nodes added to a tree");
            // Between two paths each edge is scanned at most once, which may also give its head a closer parent.
            within(adopted + released, n * paths + 2 * m * (paths + 1), "changes of parent");
        }
        // Each path takes at least 1/m of what is left, and the capacities here are far below 2³².
        "widest-path" => within(paths, 32 * m, "paths"),
        "partial-augment" => within(paths, 8 * length * n * (n + m), "paths"),
        "dinic" => within(paths, levels * m, "paths"),
        // In each level graph, an arc is saturated once and has its flow returned once, and each wave makes at most one
        // nonsaturating push at each node.
        "karzanov" => within(saturating + other, levels * 2 * (2 * m + 2 * busy * (busy + 1)), "pushes"),
        rule @ ("fifo" | "highest-label" | "excess-scaling") => {
            within(saturating, 2 * length * m, "saturating pushes");
            let bound = match rule {
                "fifo" => 4 * length * busy * busy + busy,
                "highest-label" => (8 * length * busy * (m.isqrt() + 1)).min(4 * length * busy * busy + busy),
                _ => 8 * length * busy * scales,
            };
            within(other, bound, "other pushes");
        }
        _ => {}
    }
}

#[test]
fn ford_fulkerson_meets_its_bound_on_the_textbook_worst_case() {
    let text = include_str!("../../examples/zigzag.json").replace("1000", "20");
    let trace = checked_run(&text, Problem::MaxFlow, &options("ford-fulkerson", false)).unwrap();
    assert_eq!((trace.replay.recording.counts().of(Kind::Path), whole_units_sent(&trace)), (40, 40));
}
