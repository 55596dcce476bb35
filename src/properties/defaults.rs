//! Spelling out a default changes nothing, and neither does an arc that can carry nothing.

use fastrand::Rng;
use serde_json::{Value, json};

use super::networks::{Slopes, network};
use super::over_time::timed;
use crate::problems::public::Network;
use crate::problems::{Options, Problem, solve};

fn result(network: &Value, problem: Problem) -> Value {
    let solved =
        solve(&Network::read(network.to_string()).unwrap(), problem, &Options { flows: true, ..Options::default() });
    let mut result = solved.map_or_else(|error| json!({"error": error.message()}), |solution| json!(solution));
    // A missing transit time draws one.
    result["warnings"].take();
    result
}

fn questions() -> impl Iterator<Item = (Rng, Problem, Value)> {
    let problems = Problem::ALL.iter().filter(|problem| problem.family() != crate::problems::Family::Application);
    (0..4_000).zip(problems.cycle()).map(|(seed, &problem)| {
        let mut random = Rng::with_seed(seed);
        let slopes = if problem.is_parametric() { Slopes::Any } else { Slopes::None };
        let is_timed = problem.name().starts_with("dynamic") || (problem.is_parametric() && random.bool());
        let network =
            if is_timed { timed(&mut random, slopes, true) } else { network(&mut random, slopes, 6).parse().unwrap() };
        (random, problem, network)
    })
}

#[test]
fn a_default_may_be_spelt_out() {
    for (mut random, problem, given) in questions() {
        let (mut spelt, horizon) = (given.clone(), given["horizon"].as_u64());
        let mut spell = |object: &mut Value, key: &str, default: Value, may_vary: bool| {
            if object.get(key).is_none_or(Value::is_null) && random.bool() {
                object[key] = horizon
                    .filter(|_| may_vary && random.bool())
                    .map_or(default.clone(), |last| vec![default; last as usize + 1].into());
            }
        };
        [("round", json!(false)), ("directed", json!(true)), ("sources", json!({}))]
            .into_iter()
            .for_each(|(key, default)| spell(&mut spelt, key, default, false));
        for node in spelt["nodes"].as_array_mut().unwrap() {
            if !node.is_object() {
                *node = json!({"id": node});
            }
            spell(node, "wait", json!(0), true);
            spell(node, "capacity", json!("inf"), true);
        }
        let is_zero_feasible = !Network::read(given.to_string()).unwrap().arcs.have_lower;
        for arc in spelt["arcs"].as_array_mut().unwrap() {
            spell(arc, "lower", json!(0), true);
            spell(arc, "transit", json!(1), true);
            if is_zero_feasible {
                spell(arc, "flow", json!(0), false);
            }
        }
        assert_eq!(result(&spelt, problem), result(&given, problem), "{problem} on {spelt}");
    }
}

#[test]
fn an_arc_of_capacity_0_is_no_route() {
    for (mut random, problem, given) in questions() {
        let (mut more, nodes) = (given.clone(), given["nodes"].as_array().unwrap().len());
        let idle = (0..3).map(|_| json!({"from": random.usize(..nodes), "to": random.usize(..nodes), "upper": 0, "transit": random.usize(..2)}));
        more["arcs"].as_array_mut().unwrap().extend(idle);
        let answer = |network| {
            let mut result = result(network, problem);
            ["status", "value", "corners", "dropped", "source_side"].map(|key| result[key].take())
        };
        assert_eq!(answer(&more), answer(&given), "{problem} on {more}");
    }
}
