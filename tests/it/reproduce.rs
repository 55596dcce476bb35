//! `kappaflow reproduce`: the papers' figures hold, and a figure that does not is noticed.

use kappaflow::Reproduction;
use serde_json::Value;

use crate::{example, kappaflow, kappaflow_on_threads};

fn rows(reproduction: &Value) -> Vec<&Value> {
    fn list<'a>(value: &'a Value, key: &str) -> &'a [Value] {
        value[key].as_array().unwrap()
    }
    let sections = list(reproduction, "papers").iter().flat_map(|paper| list(paper, "sections"));
    sections.flat_map(|section| list(section, "rows")).collect()
}

fn changed(name: &str, old: &str, new: &str) -> String {
    assert!(example(name).contains(old));
    example(name).replacen(old, new, 1)
}

/// What the rows that do not match are about, with one example changed.
fn mismatches(paper: &str, name: &str, contents: &str) -> Vec<String> {
    let reproduction = Reproduction::new(Some(paper), &[(name, contents.as_bytes())]).unwrap();
    let json = serde_json::to_value(&reproduction).unwrap();
    let failed = rows(&json).into_iter().filter(|row| row["verdict"] == "mismatch");
    let failed: Vec<String> = failed.map(|row| row["what"].as_str().unwrap().into()).collect();
    assert_eq!(failed.len(), reproduction.mismatches());
    failed
}

#[test]
fn every_paper_is_reproduced() {
    let outcome = kappaflow("reproduce", "");
    assert_eq!(outcome.status, 0, "{}", outcome.stdout);
    assert_eq!(outcome.stdout.lines().filter(|line| line.starts_with("== ")).count(), 5);
    for expected in ["reconstruction", "the printed arcs alone have 35", "bipartite-excess-scaling", "Mismatches: 0."] {
        assert!(outcome.stdout.contains(expected), "{expected}");
    }
}

#[test]
fn json_is_the_same_on_any_number_of_threads_and_gives_every_difference_a_reason() {
    let [one, three] = [1, 3].map(|threads| kappaflow_on_threads("reproduce --json", "", threads));
    assert_eq!(one.stdout, three.stdout);
    let json = one.json();
    for row in rows(&json) {
        assert_eq!(row["verdict"] == "agrees", row["note"] == "", "{row}");
    }
    let list = rows(&json).into_iter().find(|row| row["what"] == "The list B").unwrap();
    assert_eq!(list["computed"], "0, 1/3, 1/2, 2/3, 1");
}

#[test]
fn a_mismatch_fails_the_command() {
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("decreasing-paths.json");
    std::fs::write(&file, changed("decreasing-paths.json", r#""lower": "3λ""#, r#""lower": "2λ""#)).unwrap();
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_kappaflow"));
    let output = command.args(["reproduce", "min-flow", "--example"]).arg(file).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stdout).contains("MISMATCH"));
    assert!(String::from_utf8_lossy(&output.stderr).contains("without a known reason"));
}

#[test]
fn an_explanation_covers_only_its_own_difference() {
    let narrower = changed("over-time-a.json", r#""lower": 3, "upper": 12"#, r#""lower": 3, "upper": 5"#);
    let failed = mismatches("over-time", "over-time-a.json", &narrower);
    assert!(failed.contains(&"Maximum flow".into()) && failed.contains(&"Arcs out of Y₀".into()), "{failed:?}");

    let constant = changed("direct-arc.json", r#""1+λ""#, "1");
    assert_eq!(mismatches("push-relabel", "direct-arc.json", &constant), ["Slopes of κ"]);
    assert_eq!(mismatches("cut-tree", "two-towns.json", &example("merge-fails.json")).len(), 1);
}

#[test]
fn an_unlike_example_is_a_mismatch_or_an_error() {
    let tiny = r#"{"horizon": 1, "arcs": [{"from": "s", "to": "t", "upper": 1, "transit": 1}]}"#;
    let places = [
        ("push-relabel", "four-springs.json"),
        ("bipush", "two-by-three.json"),
        ("min-flow", "decreasing-paths.json"),
        ("min-flow", "partly-feasible.json"),
        ("over-time", "over-time-b.json"),
    ];
    for (paper, name) in places {
        for contents in [tiny, &tiny.replace(r#""upper": 1"#, r#""lower": 2, "upper": "1+λ""#), "{"] {
            match Reproduction::new(Some(paper), &[(name, contents.as_bytes())]) {
                Ok(reproduction) => assert!(reproduction.mismatches() > 0, "{name}: {contents}"),
                Err(error) => assert!(error.message().starts_with(name), "{error}"),
            }
        }
    }
}

#[test]
fn the_theorems_are_checked_on_a_time_expansion_too() {
    let failed = mismatches("push-relabel", "rise-and-fall.json", &example("night-ferry.json"));
    assert!(!failed.contains(&"Cuts as λ rises".into()), "{failed:?}");
}

#[test]
fn unknown_names_are_bad_usage() {
    for (arguments, hint) in [("reproduce minflow", "min-flow"), ("reproduce --example waves.json", "ovens.csv")] {
        let outcome = kappaflow(arguments, "");
        assert_eq!(outcome.status, 2);
        assert!(outcome.stderr.contains(hint), "{}", outcome.stderr);
    }
}
