//! Several terminals and node capacities, against the plain network that they stand for, which is made here.

use fastrand::Rng;
use serde_json::{Value, json};

use super::networks::{Slopes, network};
use super::over_time::timed;
use super::{checked_run, options};
use crate::problems::public::Network;
use crate::problems::{Options, Problem, Rule, Solution, solve};

/// Makes some more nodes terminals, and gives some a capacity.
pub fn enriched(random: &mut Rng, mut network: Value, with_lambda: bool) -> Value {
    let (mut terminals, has_several, has_capacities) = ([vec![0], vec![1]], random.bool(), random.u8(..4) > 0);
    for (node, listed) in network["nodes"].as_array_mut().unwrap().iter_mut().enumerate() {
        if node > 1 && has_several && random.bool() {
            terminals[random.usize(..2)].push(node);
        }
        if has_capacities && !listed.is_object() && random.bool() {
            let slope = if with_lambda && random.u8(..4) == 0 { random.i64(-2..=2) } else { 0 };
            *listed = json!({"id": node, "capacity": format!("{}{slope:+}λ", random.i64(0..=7))});
        }
    }
    (network["source"], network["sink"]) = (json!(terminals[0]), json!(terminals[1]));
    network
}

/// With one source, one sink and no capacity on a node.
fn reduced(given: &Value) -> Value {
    let nodes = given["nodes"].as_array().unwrap();
    let has = |key: &str, node: usize| given[key].as_array().unwrap().contains(&json!(node));
    let part = |node: usize, is_exit: bool| match !nodes[node]["capacity"].is_null() {
        is_split if has("source", node) && !(is_split && is_exit) => "S".to_owned(),
        is_split if has("sink", node) && (!is_split || is_exit) => "T".to_owned(),
        is_split => format!("{node}{}", if is_split && is_exit { "out" } else { "" }),
    };
    let mut arcs = Vec::new();
    for ends in [["from", "to"], ["to", "from"]].into_iter().take(if given["directed"] == false { 2 } else { 1 }) {
        for mut arc in given["arcs"].as_array().unwrap().clone() {
            let [from, to] = ends.map(|end| arc[end].as_u64().unwrap() as usize);
            (arc["from"], arc["to"]) = (part(from, true).into(), part(to, false).into());
            arcs.push(arc);
        }
    }
    let mut listed = vec![json!("S"), json!("T")];
    for (node, own) in nodes.iter().enumerate() {
        if !own["capacity"].is_null() {
            arcs.push(
                json!({"from": part(node, false), "to": part(node, true), "upper": own["capacity"], "transit": 0}),
            );
        } else if own.is_object() && !has("source", node) && !has("sink", node) {
            listed.push(own.clone());
        }
    }
    let mut plain = json!({"source": "S", "sink": "T", "nodes": listed, "arcs": arcs});
    ["lambda", "horizon"]
        .into_iter()
        .filter(|&key| !given[key].is_null())
        .for_each(|key| plain[key] = given[key].clone());
    plain
}

fn outcome(solution: &Solution) -> Value {
    json!([solution.status, solution.value, solution.feasible, solution.corners, solution.final_slope, solution.lambda])
}

#[test]
fn every_algorithm_gives_the_answer_of_the_plain_network() {
    use Problem::*;
    let (mut runs, mut cut_nodes) = (0, 0);
    for (seed, problem) in (0..2_100).zip(
        [MaxFlow, MinFlow, ParametricMaxFlow, ParametricMinFlow, Maximize, DynamicMaxFlow, DynamicMinFlow]
            .into_iter()
            .cycle(),
    ) {
        let random = &mut Rng::with_seed(seed);
        let slopes =
            if problem.is_parametric() { [Slopes::Monotone, Slopes::Any][random.usize(..2)] } else { Slopes::None };
        let plain = match problem {
            DynamicMaxFlow | DynamicMinFlow => timed(random, slopes, false),
            _ => network(random, slopes, 7).parse().unwrap(),
        };
        let given = enriched(random, plain, slopes == Slopes::Any);
        // Refused: a lower bound that turns negative would let flow past a node's capacity.
        if solve(&Network::read(given.to_string()).unwrap(), problem, &Options::default())
            .is_err_and(|it| it.message().contains("get round"))
        {
            continue;
        }
        let expected =
            solve(&Network::read(reduced(&given).to_string()).unwrap(), problem, &Options::default()).unwrap();
        for algorithm in problem.algorithms() {
            let Some(trace) = checked_run(&given.to_string(), problem, &options(algorithm.name(), seed % 2 == 0))
            else {
                continue;
            };
            let solution = trace.solution();
            // The pruning keeps a terminal's copy only if it is on a route, and merging terminals makes more routes.
            if problem != DynamicMinFlow
                || solution.sources.len() + solution.sinks.len() == 0 && given["nodes"][0]["wait"].is_null()
            {
                assert_eq!(outcome(solution), outcome(&expected), "{problem} by {algorithm:?} on {given}");
            }
            assert!(!serde_json::to_string(solution).unwrap().contains(['′', '″']), "{given}");
            (runs, cut_nodes) = (runs + 1, cut_nodes + solution.cut_details.cut_nodes.len());
        }
    }
    assert!(runs > 8_000 && cut_nodes > 500, "{runs} runs, {cut_nodes} nodes cut");
}

#[test]
fn sharing_takes_node_capacities_and_several_sinks() {
    let mut shared = 0;
    for (seed, &rule) in (0..1_000).zip(Rule::ALL.iter().chain(&[Rule::Lexicographic; 4]).cycle()) {
        let random = &mut Rng::with_seed(seed);
        let plain = network(random, Slopes::None, 7).parse().unwrap();
        let mut given = enriched(random, plain, false);
        given["arcs"].as_array_mut().unwrap().iter_mut().for_each(|arc| arc["lower"] = json!(0));
        let sources = std::mem::replace(&mut given["source"], json!([]));
        let mut plain = reduced(&given);
        given["sources"] =
            sources.as_array().unwrap().iter().map(|node| (node.to_string(), random.i64(1..4))).collect();
        plain["sources"] = given["sources"].clone();
        plain["nodes"].as_array_mut().unwrap().extend(sources.as_array().unwrap().iter().cloned());
        given.as_object_mut().unwrap().remove("source");
        let options = Options { rule: Some(rule), ..options("divide", true) };
        let [own, expected] =
            [&given, &plain].map(|network| checked_run(&network.to_string(), Problem::Sharing, &options).unwrap());
        let answer = |solution: &Solution| (solution.value.clone(), solution.stops.clone());
        assert_eq!(answer(own.solution()), answer(expected.solution()), "{given}");
        shared += own.solution().shares.len();
    }
    assert!(shared > 1_000, "{shared}");
}
