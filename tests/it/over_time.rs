//! The examples of Schiopu and Ciurea (2020), and what time adds to the file.

use serde_json::{Value, json};

use crate::answers::check;
use crate::bad_input::refuses;
use crate::certificates::rejects;
use crate::{example, kappaflow, solved};

#[test]
fn the_papers_examples_by_every_algorithm() {
    for (question, value, nodes, arcs) in [
        ("dynamic-max-flow over-time-a.json", "40", 19, 24),
        ("dynamic-min-flow over-time-a.json", "24", 19, 24),
        ("dynamic-max-flow over-time-b.json", "25", 13, 18),
        ("dynamic-min-flow over-time-b.json", "14", 13, 18),
    ] {
        assert!(check(question, &json!({"value": value, "expanded": {"nodes": nodes, "arcs": arcs}})).len() >= 10);
    }
}

fn sorted(names: &Value) -> String {
    let mut names: Vec<&str> = names.as_array().unwrap().iter().map(|name| name.as_str().unwrap()).collect();
    names.sort_unstable();
    names.join(" ")
}

/// The arcs out of a side and into it, each as its name with the bounds of its original.
fn crossing(file: &str, result: &Value, side: &str) -> [Vec<(String, i64, i64)>; 2] {
    let network: Value = serde_json::from_str(&example(file)).unwrap();
    let is_inside = |name: &Value| side.split(' ').any(|inside| name == inside);
    [true, false].map(|outwards| {
        let arcs = result["expanded_arcs"].as_array().unwrap().iter();
        let described = |ends: &Value| {
            let [from, to] = [0, 1].map(|end| ends[end].as_str().unwrap());
            let arc = network["arcs"]
                .as_array()
                .unwrap()
                .iter()
                .find(|arc| arc["from"] == from[..1] && arc["to"] == to[..1])
                .unwrap();
            (format!("{from}-{to}"), arc["lower"].as_i64().unwrap(), arc["upper"].as_i64().unwrap())
        };
        arcs.filter(|ends| is_inside(&ends[0]) == outwards && is_inside(&ends[1]) != outwards).map(described).collect()
    })
}

#[test]
fn example_a_has_the_printed_sides_and_its_printed_cut_is_optimal_with_one_more_arc() {
    let result = kappaflow("solve dynamic-max-flow over-time-a.json --json", "").json();
    assert_eq!(sorted(&result["sides"][0]), "2_1 2_2 2_3 3_1 3_2 3_3 7_3 7_4 7_5");
    assert_eq!(sorted(&result["sides"][1]), "1_0 1_1 1_2 4_4 5_2 5_3 5_4 6_2 6_3 6_4");
    let [out, back] = crossing("over-time-a.json", &result, "1_0 1_1 1_2 2_2 2_3 3_1 3_2 3_3");
    let printed = ["1_0-2_1", "2_2-5_3", "2_2-6_4", "2_3-5_4", "3_1-6_2", "3_1-4_4", "3_2-6_3"];
    let (listed, missing): (Vec<_>, Vec<_>) = out.into_iter().partition(|(name, ..)| printed.contains(&name.as_str()));
    assert_eq!((listed.len(), listed.iter().map(|arc| arc.2).sum::<i64>()), (7, 35));
    assert_eq!((missing, back), (vec![("3_3-6_4".into(), 4, 5)], vec![("5_2-3_3".into(), 0, 3)]));
    assert_eq!(result["value"], (35 + 5).to_string());
}

#[test]
fn example_b_has_the_printed_sides_and_its_printed_cut_is_optimal() {
    let result = kappaflow("solve dynamic-min-flow over-time-b.json --json", "").json();
    assert_eq!(sorted(&result["sides"][0]), "2_1 2_2 3_2 3_3 4_1 7_4 7_5");
    assert_eq!(sorted(&result["sides"][1]), "1_0 1_1 5_2 5_3 6_3 6_4");
    let [out, back] = crossing("over-time-b.json", &result, "1_0 1_1 2_1 2_2");
    assert_eq!(
        sorted(&out.iter().map(|arc| arc.0.clone()).collect()),
        "1_0-3_2 1_0-4_1 1_1-3_3 2_1-5_2 2_1-6_3 2_2-5_3 2_2-6_4"
    );
    assert_eq!((json!(out.iter().map(|arc| arc.1).sum::<i64>().to_string()), back), (result["value"].clone(), vec![]));
}

#[test]
fn flow_waits_for_the_ferry_only_where_it_may() {
    check("dynamic-max-flow night-ferry.json", &json!({"value": "15", "warnings": []}));
    check("dynamic-max-flow night-ferry.json --horizon 3", &json!({"value": "6", "arrivals": ["0", "0", "0", "6"]}));
    check("dynamic-max-flow night-ferry.json --horizon 1", &json!({"value": "0", "expanded": {"nodes": 0, "arcs": 0}}));
    let no_waiting = serde_json::from_str(&example("night-ferry.json").replace("\"wait\": 7", "\"wait\": 0")).unwrap();
    assert_eq!(solved(&no_waiting, "dynamic-max-flow", None).unwrap()["value"], "9");
}

#[test]
fn dropped_lower_bounds_are_reported() {
    let arcs = json!([{"from": "s", "to": "t", "transit": 2, "lower": [1, 2, 0, 4], "upper": 5}]);
    let result = solved(&json!({"horizon": 3, "arcs": arcs}), "dynamic-min-flow", None).unwrap();
    assert_eq!((&result["value"], &result["dropped"]), (&json!("3"), &json!([{"arc": 0, "times": [3]}])));
    assert!(result["warnings"][0].as_str().unwrap().contains("dropped 1 lower bound"), "{result}");
    let damages = [
        ("/dropped", json!([]), "other lower bounds"),
        ("/arrivals/4", json!("1"), "arrivals"),
        ("/expanded/arcs", json!(1), "24 arcs"),
    ];
    rejects(&example("over-time-a.json"), "dynamic-max-flow", &damages);
}

#[test]
fn bad_times_are_refused() {
    let with = |key: &str, value: Value| {
        json!({"horizon": 2, "arcs": [{"from": "s", "to": "t", "upper": 3, "transit": 1, key: value}]}).to_string()
    };
    refuses("solve dynamic-max-flow -", with("transit", json!(-1)), &["-1 is not a whole number of time steps"]);
    refuses("solve dynamic-max-flow -", with("transit", json!(1.5)), &["3/2 is not a whole number"]);
    refuses("solve dynamic-max-flow -", with("upper", json!([1, 2])), &["2 entries, and the horizon 2 needs 3"]);
    refuses("solve dynamic-max-flow -", with("lower", json!([1, 4, 1])), &["time 1: the lower bound 4 is above"]);
    refuses(
        "solve dynamic-max-flow - --horizon 3",
        with("upper", json!([1, 2, 3])),
        &["a list in the network ends at time 2"],
    );
    refuses("solve max-flow -", with("upper", json!([1, 2, 3])), &["change with time", "dynamic-max-flow"]);
    refuses("solve dynamic-max-flow waves.json", "", &["needs a horizon"]);
    refuses(
        "solve dynamic-max-flow over-time-a.json --horizon 18446744073709551615",
        "",
        &["limit of 10000000", "up to 555554"],
    );
}
