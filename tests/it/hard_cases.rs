//! Kinds of input on which well-known libraries have failed, for every static algorithm.

use kappaflow::{Bounds, Network, Options, Problem};
use serde_json::{Value, json};

use crate::{kappaflow, network, solved};

/// Each network here is bipartite, so that every algorithm takes it.
fn by_all(network: &Value, problem: Problem) -> impl Iterator<Item = kappaflow::Result<Value>> {
    assert!(problem.algorithms().count() >= 10);
    problem.algorithms().map(move |algorithm| solved(network, problem.name(), Some(algorithm.name())))
}

#[track_caller]
fn optimum(arcs: &str, maximum: &str, minimum: &str) {
    for (problem, value) in [(Problem::MaxFlow, maximum), (Problem::MinFlow, minimum)] {
        for result in by_all(&network(arcs), problem).map(Result::unwrap) {
            assert_eq!(result["value"], value, "{result}");
        }
    }
}

#[test]
fn decimals_that_floats_round() {
    optimum("s a 0.1 0.1, s a 0.2 0.2, a t 0.3", "3/10", "3/10");
    optimum(
        "s a 1e-30 1e30, a t 1e30-1e-30",
        &format!("{}/1{}", "9".repeat(60), "0".repeat(30)),
        &format!("1/1{}", "0".repeat(30)),
    );
}

#[test]
fn sums_past_64_bits() {
    let most = i64::MAX;
    optimum(
        &format!("s a {most} {most}, s a {most}, s a {most}, a t inf"),
        "27670116110564327421",
        "9223372036854775807",
    );
    optimum(
        "s a 1/9223372036854775783 1, s a 1/9223372036854775643 1, a t 2",
        "2",
        "18446744073709551426/85070591730234614113402964855534653469",
    );
}

#[test]
fn infinite_and_zero_capacities() {
    optimum("s a inf, a b 2 inf, b c 5, c t inf, a t 0", "5", "2");
    optimum("s a 0, a t inf", "0", "0");
    optimum("s a inf, a t 1 inf", "inf", "1");
    optimum("s a 1, a t 1, t b inf, b s inf", "1", "-inf");
}

#[test]
fn parallel_and_opposite_arcs_loops_and_arcs_into_the_source_or_out_of_the_sink() {
    optimum("s a 2, s a 3, a s 1 4, a a 7 9, s s 1, a t 4, a t 1, t a 2 6", "3", "-4");
}

#[test]
fn parts_that_touch_neither_terminal() {
    optimum("s t 1 2, a b 3 5, b a 4", "2", "1");
    for result in by_all(&network("s t 1, a b 3 5, b a 2"), Problem::MaxFlow).map(Result::unwrap) {
        assert_eq!(result["obstacles"], json!([{"kind": "inflow", "nodes": ["b"], "must": "3", "can": "2"}]));
    }
}

#[test]
fn an_unreachable_sink() {
    optimum("s a 5, a b 5, c t 5", "0", "0");
}

#[test]
fn of_several_optimal_cuts_the_smallest_source_side_is_given() {
    for problem in [Problem::MaxFlow, Problem::MinFlow] {
        for result in by_all(&network("s a 1 9, a b 2 3, b c 2 3, c t 2 3"), problem) {
            assert_eq!(result.unwrap()["source_side"], json!(["s", "a"]));
        }
    }
}

#[test]
fn a_path_of_200_000_nodes() {
    let bounds = |arc: u32| Bounds::up_to(i64::from(9 + (200_000 - arc) / 1000 + arc % 7)).at_least(i64::from(arc % 3));
    let graph = petgraph::Graph::<(), Bounds>::from_edges((1..200_000).map(|arc| (arc - 1, arc, bounds(arc))));
    let network = Network::from_petgraph(&graph, 0.into(), 199_999.into(), Bounds::clone).unwrap();
    for (problem, value) in [(Problem::MaxFlow, "9"), (Problem::MinFlow, "2")] {
        for algorithm in problem.algorithms() {
            let mut options = Options::default();
            (options.algorithm, options.paths) = (Some(algorithm.name().into()), true);
            let solution = kappaflow::solve(&network, problem, &options).unwrap();
            assert_eq!((solution.value.clone().unwrap().to_string().as_str(), solution.paths.len()), (value, 1));
            kappaflow::certify(&network, &solution).unwrap();
        }
    }
}

#[test]
fn a_source_that_is_the_sink_and_a_start_flow_that_is_not_feasible() {
    let changed = |changes: &[(&str, &str, Value)]| {
        let mut network = network("s a 1 3, a t 3");
        changes.iter().for_each(|(place, key, value)| network.pointer_mut(place).unwrap()[key] = value.clone());
        network
    };
    for (network, cause) in [
        (changed(&[("", "sink", json!("s"))]), "the source and the sink are the same node, \"s\""),
        (changed(&[("/arcs/0", "flow", json!(2))]), "node a takes in 2 and lets out 0"),
        (
            changed(&[("/arcs/0", "flow", json!(4)), ("/arcs/1", "flow", json!(4))]),
            "arc (s, a) carries 4, above its upper bound 3",
        ),
        (changed(&[("/arcs/1", "flow", json!(0))]), "arc (s, a) carries 0, below its lower bound 1"),
    ] {
        for error in [Problem::MaxFlow, Problem::MinFlow].into_iter().flat_map(|problem| by_all(&network, problem)) {
            assert!(error.as_ref().is_err_and(|error| error.message().contains(cause)), "{error:?}");
        }
    }
}

#[test]
fn a_flow_comes_apart_into_paths_and_cycles() {
    let input = network("s a 3, a t 2, a b 1 1, b c 1 1, c a 1").to_string();
    let result = kappaflow("solve max-flow - --json --paths", &input).json();
    let parts = json!([
        {"amount": "2", "nodes": ["s", "a", "t"], "arcs": [0, 1]},
        {"amount": "1", "nodes": ["a", "b", "c", "a"], "arcs": [2, 3, 4]},
    ]);
    assert_eq!(result["paths"], parts);
    crate::certificates::rejects(
        &input,
        "max-flow",
        &[("/paths/0/amount", json!("1"), "do not add up"), ("/paths/1/arcs/0", json!(1), "no walk")],
    );
}
