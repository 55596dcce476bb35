//! An answer sends flow into the source or out of the sink only where it must.

use serde_json::{Value, json};

use crate::{kappaflow, network, solved};

/// Checks that every algorithm that takes the network finds this flow.
#[track_caller]
fn assert_flow(network: &Value, problem: &str, expected: &[i32]) {
    let expected = Value::from_iter(expected.iter().map(i32::to_string));
    let algorithms = problem.parse::<kappaflow::Problem>().unwrap().algorithms();
    for algorithm in algorithms.filter(|algorithm| algorithm.needs().next().is_none()) {
        assert_eq!(solved(network, problem, Some(algorithm.name())).unwrap()["flow"], expected, "{}", algorithm.name());
    }
}

const RING: &str = "s a 8, a b 8, b c 8, c s 8, c d 8, d t 3";

#[test]
fn excess_does_not_stay_on_an_arc_into_the_source() {
    assert_flow(&network(RING), "max-flow", &[3, 3, 3, 0, 3, 3]);
    let steps = kappaflow("trace max-flow - --algorithm fifo --heuristics on", network(RING).to_string()).stdout;
    for said in ["Take back the flow that returns to the source.", "the value stays 3", "(c, s) goes from 5 to 0"] {
        assert!(steps.contains(said), "{said} is not in\n{steps}");
    }
}

#[test]
fn lower_bounds_keep_only_what_they_need() {
    assert_flow(&network(&RING.replace("c s 8", "c s 2 8")), "max-flow", &[5, 5, 5, 2, 3, 3]);
    assert_flow(&network(&RING.replace("a b 8", "a b 7 8")), "max-flow", &[7, 7, 7, 4, 3, 3]);
    // The lower bound can be met by the inner cycle, which takes raising the flow on its arcs.
    assert_flow(&network("s a 9, a b 4 9, b s 9, b c 9, c d 9, d a 9, s t 1"), "max-flow", &[0, 4, 0, 4, 4, 4, 1]);
    assert_flow(&network("s t 1, t a 9, a b 4 9, b t 9, b c 9, c d 9, d a 9"), "min-flow", &[0, 0, 4, 0, 4, 4, 4]);
}

#[test]
fn a_start_flow_keeps_what_it_returns() {
    let mut given = network("s a 8, a b 8, b c 8, c e 8, e s 8, e d 8, d t 3");
    for (arc, flow) in given["arcs"].as_array_mut().unwrap().iter_mut().zip([1, 1, 1, 1, 1, 0, 0]) {
        arc["flow"] = json!(flow);
    }
    for algorithm in ["fifo", "highest-label", "partial-augment"] {
        assert_eq!(
            solved(&given, "max-flow", Some(algorithm)).unwrap()["flow"],
            json!(["4", "4", "4", "4", "1", "3", "3"])
        );
    }
}
