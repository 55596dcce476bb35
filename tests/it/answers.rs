//! Known answers, by every algorithm that takes the network.

use serde_json::{Value, json};

use crate::{kappaflow, network, solved};

/// Returns the algorithms that took it.
#[track_caller]
pub fn check(question: &str, expected: &Value) -> Vec<String> {
    let (problem, rest) = question.split_once(' ').unwrap();
    let file = rest.split(' ').next().unwrap();
    let mut able = Vec::new();
    for algorithm in kappaflow(&format!("algorithms {problem} --json"), "").json().as_array().unwrap() {
        let name = algorithm["name"].as_str().unwrap();
        let outcome = kappaflow(&format!("solve {question} --json --algorithm {name}"), "");
        if outcome.stderr.contains(&format!("{name} needs ")) {
            continue;
        }
        for (key, value) in expected.as_object().unwrap() {
            assert_eq!(&outcome.json()[key], value, "{key} of {question} by {name}");
        }
        let checked = kappaflow(&format!("check {file} -"), &outcome.stdout);
        assert_eq!((outcome.status, checked.status), (0, 0), "{question} by {name}: {}", checked.stderr);
        able.push(name.to_owned());
    }
    assert!(!able.is_empty());
    able
}

#[test]
fn two_by_three() {
    let corners = json!([["0", "7"], ["1/3", "9"], ["1", "11"], ["2", "11"]]);
    let able = check("parametric-max-flow two-by-three.json", &json!({"feasible": ["0", "2"], "corners": corners}));
    crate::assert_among(&able, &["bipush", "partitioning", "divide"]);
}

#[test]
fn rise_and_fall() {
    let corners = json!([["0", "2"], ["3/4", "29/4"], ["2", "11"], ["7/3", "34/3"], ["5/2", "11"], ["4", "5"]]);
    let expected = json!({"feasible": ["0", "4"], "corners": corners});
    crate::assert_among(
        &check("parametric-max-flow rise-and-fall.json", &expected),
        &["push-relabel", "partitioning", "divide"],
    );
    let at = json!([
        {"lambda": "3", "value": "9", "source_side": ["s", "a", "b", "c", "d", "e"]},
        {"lambda": "1/2", "value": "11/2", "source_side": ["s"]},
    ]);
    check("parametric-max-flow rise-and-fall.json --at 3,0.5", &json!({"corners": expected["corners"], "at": at}));
}

#[test]
fn decreasing_paths() {
    let corners = json!([["0", "7"], ["1/3", "14/3"], ["2/3", "10/3"], ["1", "4"]]);
    check("parametric-min-flow decreasing-paths.json", &json!({"feasible": ["0", "1"], "corners": corners}));
}

#[test]
fn partly_feasible() {
    let corners = json!([["1/2", "11/2"], ["1", "5"], ["2", "6"], ["3", "8"]]);
    check("parametric-min-flow partly-feasible.json", &json!({"feasible": ["1/2", "3"], "corners": corners}));
    let corners = json!([["1/2", "8"], ["5/2", "12"], ["3", "12"]]);
    check("parametric-max-flow partly-feasible.json", &json!({"feasible": ["1/2", "3"], "corners": corners}));
}

#[test]
fn a_static_problem_takes_one_lambda() {
    check("max-flow two-by-three.json --at 1/3", &json!({"value": "9", "warnings": []}));
    let warning = "the network depends on λ, and max-flow solves it at λ = 0 only";
    check("max-flow two-by-three.json", &json!({"value": "7", "warnings": [warning]}));
}

#[test]
fn the_range_ends_where_a_bound_would_turn_negative_or_never() {
    for algorithm in ["push-relabel", "bipush", "partitioning", "divide"].map(Some) {
        let endless = solved(&network("s a 3λ, a b inf, b t 4, s t λ/2"), "parametric-max-flow", algorithm).unwrap();
        assert_eq!(endless["feasible"], json!(["0", "inf"]));
        assert_eq!(
            (&endless["corners"], &endless["final_slope"]),
            (&json!([["0", "0"], ["4/3", "14/3"]]), &json!("1/2"))
        );
        let mirror = solved(&network("s a 6-2λ, a t 1+3λ"), "parametric-max-flow", algorithm).unwrap();
        assert_eq!(mirror["corners"], json!([["0", "1"], ["1", "4"], ["3", "0"]]));
    }
}

#[test]
fn where_no_lambda_is_feasible_the_obstacles_prove_it() {
    let result =
        solved(&network("s a 4-λ 9, a t 1, s b 2, b t λ 9"), "parametric-min-flow", Some("partitioning")).unwrap();
    assert_eq!(result["status"], "infeasible");
    let obstacles = json!([
        {"kind": "inflow", "nodes": ["a"], "must": "4-λ", "can": "1"},
        {"kind": "outflow", "nodes": ["b"], "must": "λ", "can": "2"},
    ]);
    assert_eq!(result["obstacles"], obstacles);
}
