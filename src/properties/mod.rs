//! Seeded property tests: every algorithm against the enumeration of all cuts, and every replay against its result.

#[cfg(feature = "web")]
mod answers;
mod applications;
mod cancellation;
mod cut_tree;
mod cuts;
#[cfg(feature = "web")]
mod declarations;
mod defaults;
mod flow;
#[cfg(feature = "web")]
mod frames;
mod large;
mod networks;
mod oracle;
mod over_time;
mod parametric;
#[cfg(feature = "web")]
mod questions;
mod reductions;
mod replay;
#[cfg(feature = "web")]
mod returning_flow;
#[cfg(feature = "web")]
mod stored;
mod typed;

use crate::problems::{Options, Problem, Solution};
use crate::trace::Trace;

fn options(algorithm: &str, heuristics: bool) -> Options {
    Options {
        algorithm: Some(algorithm.into()),
        heuristics: Some(heuristics),
        flows: true,
        paths: true,
        levels: true,
        ..Options::default()
    }
}

/// Traces a run, and checks everything that must hold for any run.
/// Returns `None` if the algorithm cannot take the network.
fn checked_run(text: &str, problem: Problem, options: &Options) -> Option<Trace> {
    let network = problem.read(&[("", text.as_bytes())], options).unwrap();
    let context = format!("{problem} by {:?}, heuristics {:?}, on {text}", options.algorithm, options.heuristics);
    let trace = match crate::trace::trace(&network, problem, options) {
        Err(error) if error.is_unfit() => return None,
        other => other.unwrap_or_else(|error| panic!("{error}: {context}")),
    };
    let json = serde_json::to_string(trace.solution()).unwrap();
    let unwatched = crate::problems::solve(&network, problem, options).unwrap();
    assert_eq!(serde_json::to_string(&unwatched).unwrap(), json, "watching changes the result: {context}");
    crate::problems::certify(&network, &Solution::read(&json).unwrap())
        .unwrap_or_else(|error| panic!("{error}: {json}: {context}"));
    replay::check(&trace, &context);
    typed::check(&network, options, &unwatched, &context);
    #[cfg(feature = "web")]
    declarations::check(&unwatched, &context);
    Some(trace)
}
