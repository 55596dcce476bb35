use fastrand::Rng;
use petgraph::graph::DiGraph;
use serde_json::{Value, json};

use super::networks::{Slopes, network};
use super::{checked_run, options};
use crate::model::Rational;
use crate::problems::public::Network;
use crate::problems::{Options, Problem, Status};

/// A random network with a horizon, transit times from 0, bounds that change with time, and room to wait.
pub fn timed(random: &mut Rng, slopes: Slopes, with_lower: bool) -> Value {
    let mut network: Value = serde_json::from_str(&network(random, slopes, 5)).unwrap();
    let horizon = random.usize(0..5);
    let mut series = |most: u64| match random.bool() {
        true => json!(random.u64(0..=most)),
        false => (0..=horizon).map(|_| random.u64(0..=most)).collect(),
    };
    for (index, arc) in network["arcs"].as_array_mut().unwrap().iter_mut().enumerate() {
        arc["transit"] = series(2);
        if !with_lower || (index % 2 == 0 && arc["lower"].is_null()) {
            (arc["lower"], arc["upper"]) = (json!(0), series(6));
        }
    }
    for node in network["nodes"].as_array_mut().unwrap().iter_mut().step_by(2) {
        *node = json!({"id": node, "wait": series(3)});
    }
    network["horizon"] = horizon.into();
    network
}

/// The maximum by petgraph on the whole expansion, built here from the file's own words.
fn unpruned_maximum(network: &Value) -> u64 {
    let times = network["horizon"].as_u64().unwrap() + 1;
    let at = |series: &Value, time: u64| series.as_u64().or(series[time as usize].as_u64()).unwrap();
    // The copies of the source are one node, and so are those of the sink.
    let copy = |node: &Value, time: u64| {
        node.as_u64().map(|node| if node < 2 { node } else { node * times + time } as u32).unwrap()
    };
    let mut edges = vec![(0, 1, 0)];
    for time in 0..times {
        for arc in network["arcs"].as_array().unwrap() {
            let (arrival, upper) = (time + at(&arc["transit"], time), at(&arc["upper"], time));
            let ways =
                [("from", "to"), ("to", "from")].into_iter().take(if network["directed"] == true { 1 } else { 2 });
            edges.extend(
                ways.filter(|_| arrival < times)
                    .map(|(from, to)| (copy(&arc[from], time), copy(&arc[to], arrival), upper)),
            );
        }
        for node in network["nodes"].as_array().unwrap().iter().filter(|node| node.is_object() && time + 1 < times) {
            edges.push((copy(&node["id"], time), copy(&node["id"], time + 1), at(&node["wait"], time)));
        }
    }
    let graph = DiGraph::<(), u64>::from_edges(edges.into_iter().filter(|(from, to, _)| from != to));
    petgraph::algo::ford_fulkerson(&graph, 0.into(), 1.into()).0
}

#[test]
fn without_lower_bounds_the_pruning_loses_nothing() {
    let mut positive = 0;
    for seed in 0..1_500 {
        let network = timed(&mut Rng::with_seed(seed), Slopes::None, false);
        let trace =
            checked_run(&network.to_string(), Problem::DynamicMaxFlow, &options("highest-label", seed % 2 == 0))
                .unwrap();
        let (solution, expected) = (trace.solution(), Rational::from(unpruned_maximum(&network) as i64));
        assert_eq!(solution.value.clone().unwrap(), expected, "{network}");
        assert_eq!(solution.arrivals.iter().sum::<Rational>(), expected, "{network}");
        positive += usize::from(expected.is_positive());
    }
    assert!(positive > 700, "{positive}");
}

#[test]
fn every_algorithm_gives_the_same_certified_answer() {
    let (mut optimal, mut bipartite) = (0, 0);
    for (seed, problem) in (0..500).zip([Problem::DynamicMaxFlow, Problem::DynamicMinFlow].into_iter().cycle()) {
        let text = timed(&mut Rng::with_seed(seed), Slopes::None, true).to_string();
        let runs = problem
            .algorithms()
            .filter_map(|algorithm| checked_run(&text, problem, &options(algorithm.name(), seed % 3 == 0)));
        let answers: Vec<_> =
            runs.map(|trace| trace.solution().clone()).map(|it| (it.status, it.value, it.source_side)).collect();
        assert!(answers.iter().all(|answer| *answer == answers[0]), "{text}");
        optimal += usize::from(answers[0].0 == Status::Optimal);
        bipartite += usize::from(answers.len() == problem.algorithms().count());
    }
    assert!(optimal > 300 && bipartite > 50, "{optimal} optimal, {bipartite} bipartite");
}

#[test]
fn with_lambda_too_the_curve_passes_through_the_optimum_at_each_lambda() {
    let pairs =
        [(Problem::ParametricMaxFlow, Problem::DynamicMaxFlow), (Problem::ParametricMinFlow, Problem::DynamicMinFlow)];
    for (seed, (parametric, dynamic)) in (0..400).zip(pairs.into_iter().cycle()) {
        let text = timed(&mut Rng::with_seed(seed), Slopes::Any, true).to_string();
        let network = Network::read(&text).unwrap();
        for trace in parametric
            .algorithms()
            .filter_map(|algorithm| checked_run(&text, parametric, &options(algorithm.name(), false)))
        {
            for lambda in (0..4).map(|half| Rational::new(half, 2)).filter(|lambda| network.range().contains(lambda)) {
                let point = crate::problems::solve(
                    &network,
                    dynamic,
                    &Options { at: vec![lambda.clone()], ..Options::default() },
                )
                .unwrap();
                assert_eq!(
                    trace.solution().value_at(&lambda),
                    point.value.and_then(|value| value.finite().cloned()),
                    "{text}"
                );
            }
        }
    }
}
