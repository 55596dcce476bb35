//! What the release 34f94fe offered still works: its results, its command lines and its Rust API.
//!
//! That release's own code made the fixtures, and they never change. Its traces are opened in `src/properties/stored.rs`,
//! because only the page can open a trace.

#[path = "../fixtures/release-34f94fe/api.rs"]
#[rustfmt::skip]
mod api;

use kappaflow::Solution;
use serde_json::Value;

use crate::{Outcome, kappaflow};

fn fixture(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/fixtures/release-34f94fe/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// Runs a command line whose inputs are named as in the fixtures, and checks that it succeeds.
fn run(arguments: &str, input: &str) -> Outcome {
    let outcome = kappaflow(&arguments.replace("inputs/", "../tests/fixtures/release-34f94fe/inputs/"), input);
    assert_eq!(outcome.status, 0, "{arguments}: {}", outcome.stderr);
    outcome
}

/// Each question as the arguments of `solve`, with the result that the release gave.
fn stored_results() -> Vec<(String, Value)> {
    let with_result = |question: &str| {
        let problem = question.split(' ').next().unwrap();
        (question.to_owned(), fixture(&format!("results/{problem}.json")).parse().unwrap())
    };
    fixture("questions.txt").lines().map(with_result).collect()
}

/// Checks that `now` has every key and value of `stored`. It may have further keys, at any depth.
fn assert_keeps(now: &Value, stored: &Value, path: &str) {
    match (now, stored) {
        (Value::Object(members), Value::Object(stored_members)) => {
            for (key, value) in stored_members {
                let path = format!("{path}/{key}");
                assert_keeps(members.get(key).unwrap_or_else(|| panic!("{path} is missing")), value, &path);
            }
        }
        (Value::Array(items), Value::Array(stored_items)) if items.len() == stored_items.len() => {
            for (index, (item, stored_item)) in items.iter().zip(stored_items).enumerate() {
                assert_keeps(item, stored_item, &format!("{path}/{index}"));
            }
        }
        _ => assert_eq!(now, stored, "{path}"),
    }
}

#[test]
fn each_question_still_gives_every_key_and_value() {
    for (question, stored) in stored_results() {
        assert_keeps(&run(&format!("solve {question} --json"), "").json(), &stored, &question);
    }
}

#[test]
fn each_stored_result_opens_whole_and_still_holds() {
    for (question, stored) in stored_results() {
        let solution = Solution::read(stored.to_string()).unwrap();
        assert_keeps(&serde_json::to_value(solution).unwrap(), &stored, &question);
        let input = question.split(' ').nth(1).unwrap();
        run(&format!("check {input} -"), &stored.to_string());
    }
}

/// `flags.txt` and `flags-added.txt` list the flags. These command lines cover the words that the flags accept.
#[test]
fn each_command_line_is_still_accepted() {
    for arguments in fixture("commands.txt").lines() {
        let outcome = run(arguments, "");
        assert!(!outcome.stdout.is_empty(), "{arguments} printed nothing");
    }
}
