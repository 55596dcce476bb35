//! The library and the command, from the outside. One binary, since each one more has to be linked.

#![cfg(feature = "cli")]
#![allow(clippy::unwrap_used)]

mod answers;
mod applications;
mod bad_input;
mod certificates;
mod command;
mod cut_tree;
mod flow_questions;
mod formats;
mod formats_random;
mod forms;
mod hard_cases;
mod large_networks;
mod least_horizon;
mod manual;
mod output_files;
mod over_time;
mod promises;
mod reading;
mod release_34f94fe;
mod reproduce;
mod returning_flow;
mod segment;
mod start_flows;
mod timetables;
mod traces;
mod workbooks;
mod wrong_results;

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;

struct Outcome {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Outcome {
    fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {}{}", self.stdout, self.stderr))
    }
}

/// Runs the command in the examples' folder, with `input` as its standard input.
fn kappaflow(arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
    kappaflow_on_threads(arguments, input, 2)
}

fn kappaflow_on_threads(arguments: &str, input: impl AsRef<[u8]>, threads: usize) -> Outcome {
    let mut child = Command::new(env!("CARGO_BIN_EXE_kappaflow"))
        .args(arguments.split_whitespace())
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/examples"))
        .env("RAYON_NUM_THREADS", threads.to_string())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A command that fails early does not read its input.
    child.stdin.take().unwrap().write_all(input.as_ref()).ok();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: output.status.code().unwrap(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

fn example(name: &str) -> String {
    std::fs::read_to_string(format!("{}/examples/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// A network from arcs written as "from to upper" or "from to lower upper", with commas between them.
fn network(arcs: &str) -> Value {
    let arc = |text: &str| match text.split_whitespace().collect::<Vec<_>>()[..] {
        [from, to, upper] => serde_json::json!({"from": from, "to": to, "upper": upper}),
        [from, to, lower, upper] => serde_json::json!({"from": from, "to": to, "lower": lower, "upper": upper}),
        _ => panic!("{text} is no arc"),
    };
    serde_json::json!({"arcs": arcs.split(',').map(arc).collect::<Value>()})
}

/// Solves through the library, certifies what comes out, and returns it as JSON.
fn solved(network: &Value, problem: &str, algorithm: Option<&str>) -> kappaflow::Result<Value> {
    let network = kappaflow::Network::read(network.to_string())?;
    let mut options = kappaflow::Options::default();
    options.algorithm = algorithm.map(String::from);
    let solution = kappaflow::solve(&network, problem.parse()?, &options)?;
    kappaflow::certify(&network, &solution).unwrap();
    Ok(serde_json::to_value(solution).unwrap())
}

/// A new algorithm may join such a list.
#[track_caller]
fn assert_among<T: PartialEq<U> + std::fmt::Debug, U: std::fmt::Debug>(listed: &[T], expected: &[U]) {
    assert!(
        expected.iter().all(|one| listed.iter().any(|other| other == one)),
        "{listed:?} lacks some of {expected:?}"
    );
}
