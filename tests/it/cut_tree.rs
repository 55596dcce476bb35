//! Cut trees, and the experiment on them.

use serde_json::{Value, json};

use crate::bad_input::refuses;
use crate::certificates::rejects;
use crate::{example, kappaflow, network, solved};

/// The edges as "a-b 3", each with its ends in order, sorted.
fn edges(result: &Value) -> Vec<String> {
    let edge = |edge: &Value| {
        let [from, to, value] = ["from", "to", "value"].map(|key| edge[key].as_str().unwrap());
        format!("{}-{} {value}", from.min(to), from.max(to))
    };
    let mut edges: Vec<String> = result["tree"].as_array().unwrap().iter().map(edge).collect();
    edges.sort();
    edges
}

fn both(graph: &Value) -> [Value; 2] {
    ["gomory-hu", "merge"].map(|algorithm| solved(graph, "cut-tree", Some(algorithm)).unwrap())
}

fn weights(result: &Value) -> Vec<String> {
    let mut weights: Vec<String> = edges(result).iter().map(|edge| edge[4..].to_owned()).collect();
    weights.sort();
    weights
}

#[test]
fn one_example_that_the_heuristic_gets_right_and_one_that_it_does_not() {
    let [exact, merged] = both(&serde_json::from_str(&example("two-towns.json")).unwrap());
    assert_eq!([&exact["status"], &merged["status"]], ["optimal", "approximate"]);
    assert_eq!(weights(&exact), ["11", "5", "9", "9", "9"]);
    assert_eq!(weights(&merged), weights(&exact));
    let [exact, merged] = both(&serde_json::from_str(&example("merge-fails.json")).unwrap());
    assert_eq!(edges(&exact), ["a-b 5", "b-c 2", "c-d 1", "d-e 4"]);
    assert_eq!(edges(&merged), ["a-b 5", "b-c 3", "b-d 1", "d-e 4"]);
}

#[test]
fn odd_graphs() {
    for result in both(&json!({"nodes": ["only"], "arcs": []})) {
        assert_eq!(result["tree"], json!([]));
    }
    for result in both(&network("a b 0.1, b a 0.2, a a 7, c d 1e30, d e 0")) {
        assert_eq!(weights(&result), ["0", "0", &format!("1{}", "0".repeat(30)), "3/10"]);
    }
    refuses("solve cut-tree -", network("a b 1, b c -2").to_string(), &["arc 2 (b, c)", "-2 is negative"]);
    refuses("solve cut-tree - --at 2", network("a b 1-λ").to_string(), &["edge 1 (a, b) has the negative weight -1"]);
    refuses("solve cut-tree -", network("a b inf").to_string(), &["edge 1 (a, b) has infinite weight"]);
}

#[test]
fn damaged_trees_are_rejected_and_the_heuristic_cannot_pass_for_exact() {
    let graph = example("merge-fails.json");
    let damages = [
        ("/tree/0/value", json!("6"), "gives a cut of weight 5, not 6"),
        ("/tree/1/from", json!("a"), "(a, b) gives a cut of weight 7"),
        ("/tree/1/to", json!("a"), "not a tree"),
        ("/tree_flows/0/0", json!("4"), "has the value 4"),
    ];
    rejects(&graph, "cut-tree", &damages);
    let merged = kappaflow("solve cut-tree merge-fails.json --algorithm merge --json", "");
    assert_eq!((merged.status, kappaflow("check merge-fails.json -", &merged.stdout).status), (0, 0));
    refuses("check merge-fails.json -", merged.stdout.replace("approximate", "optimal"), &["lacks a flow"]);
    refuses("check merge-fails.json -", merged.stdout.replace("\"3\"", "\"1\""), &["is not the bound"]);
}

#[test]
fn the_experiment_is_seeded_and_tells_the_two_readings_apart() {
    // The heuristic fails on about 1 graph in 400, so a smaller sample may hold no failure.
    let run = |flags: &str, threads| {
        crate::kappaflow_on_threads(&format!("experiment --graphs 1000 --json {flags}"), "", threads)
    };
    let result = run("", 2);
    assert!(result.stdout == run("", 1).stdout && result.json()["points"] != run("--seed 2", 2).json()["points"]);
    let sum = |key: &str| {
        result.json()["points"].as_array().unwrap().iter().map(|point| point[key].as_u64().unwrap()).sum::<u64>()
    };
    assert_eq!((sum("graphs"), sum("pairs_below")), (2000, 0));
    assert!((1950..2000).contains(&sum("right")) && sum("right_literally") < 200, "{}", result.stdout);
    let words = kappaflow("experiment --graphs 10 -o -", "").stdout;
    assert!(
        ["our reading", "about 100%", "Figure 6: % deviation"].iter().all(|expected| words.contains(expected)),
        "{words}"
    );
}
