//! Seeded property tests: every algorithm against the enumeration of all cuts, and every replay against its result.

mod applications;
mod cut_tree;
mod flow;
#[cfg(feature = "web")]
mod frames;
mod large;
mod networks;
mod oracle;
mod over_time;
mod parametric;
#[cfg(feature = "web")]
pub mod questions;
mod replay;

use crate::{Options, Problem, Solution, Trace};

fn options(algorithm: &str, heuristics: bool) -> Options {
    Options {
        algorithm: Some(algorithm.into()),
        heuristics: Some(heuristics),
        flows: true,
        paths: true,
        ..Options::default()
    }
}

/// Traces, and checks all that holds for every run. `None` if the algorithm cannot take the network.
fn checked_run(text: &str, problem: Problem, options: &Options) -> Option<Trace> {
    let network = problem.read(&[("", text.as_bytes())], options).unwrap();
    let context = format!("{problem} by {:?}, heuristics {:?}, on {text}", options.algorithm, options.heuristics);
    let trace = match crate::trace(&network, problem, options) {
        Err(error) if error.message().contains(" needs ") => return None,
        other => other.unwrap_or_else(|error| panic!("{error}: {context}")),
    };
    let json = serde_json::to_string(trace.solution()).unwrap();
    let unwatched = crate::solve(&network, problem, options).unwrap();
    assert_eq!(serde_json::to_string(&unwatched).unwrap(), json, "watching changes the result: {context}");
    crate::certify(&network, &Solution::read(&json).unwrap())
        .unwrap_or_else(|error| panic!("{error}: {json}: {context}"));
    replay::check(&trace, &context);
    Some(trace)
}
