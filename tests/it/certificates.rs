//! `certify` rejects damaged results, each for its own reason.

use kappaflow::{Network, Options, Solution};
use serde_json::{Value, json};

use crate::{example, network};

#[track_caller]
pub fn rejects(network: &str, problem: &str, damages: &[(&str, Value, &str)]) {
    let network = Network::read(network).unwrap();
    let mut options = Options::default();
    (options.flows, options.paths) = (true, true);
    options.at = if problem.starts_with("parametric") { vec![1.into()] } else { Vec::new() };
    let sound = serde_json::to_value(kappaflow::solve(&network, problem.parse().unwrap(), &options).unwrap()).unwrap();
    let verdict = |result: &Value| kappaflow::certify(&network, &Solution::read(result.to_string())?);
    verdict(&sound).unwrap();
    for (place, damage, reason) in damages {
        let mut result = sound.clone();
        *result.pointer_mut(place).unwrap_or_else(|| panic!("no {place} in {sound}")) = damage.clone();
        let error = verdict(&result).err().unwrap_or_else(|| panic!("{place} = {damage} passes"));
        assert!(error.to_string().contains(reason), "{place} = {damage}: {error}");
    }
}

#[test]
fn damaged_static_results() {
    let damages = [
        ("/value", json!("4"), "the value is given as 4"),
        ("/flow/0", json!("4"), "breaks its bounds"),
        ("/flow/0", json!("2"), "node a lets out 1 more"),
        ("/flow", json!(["1", "1", "1"]), "they prove nothing"),
        ("/flow", json!(["3"]), "1 flows for 3 arcs"),
        ("/source_side", json!(["s", "a"]), "another has a smaller source side"),
        ("/source_side", json!(["s", "a", "b"]), "the infinite arc (b, t) crosses"),
        ("/source_side", json!(["s", "t"]), "must hold the source and not the sink"),
        ("/source_side", json!(["s", "z"]), "no node \"z\""),
        ("/cut/forward", json!("4"), "the cut's sums"),
        ("/status", json!("infeasible"), "nothing shows"),
        ("/status", json!("unbounded"), "cannot have the value 3"),
        ("/problem", json!("min-flow"), "they prove nothing"),
        ("/format", json!(2), "upgrade kappaflow"),
    ];
    rejects(&network("s a 3, a b 3, b t inf").to_string(), "max-flow", &damages);
}

#[test]
fn damaged_parametric_results() {
    let damages = [
        ("/corners/1/1", json!("6"), "corner 2 is given as (1, 6)"),
        ("/corners", json!([["1/2", "11/2"], ["3", "8"]]), "corner 2"),
        ("/feasible/0", json!("1"), "not what the result calls feasible"),
        ("/obstacles", json!([]), "not what the result calls feasible"),
        ("/obstacles/0/can", json!("0"), "the bounds give"),
        ("/obstacles/0/nodes", json!(["s"]), "holds a terminal"),
        ("/certificate/0/flow/0", json!("λ"), "breaks its bounds"),
        ("/intervals/1/flow/4", json!("7"), "more than it takes in"),
        ("/intervals/1/from", json!("3/2"), "jump from λ = 1"),
        ("/intervals/2/to", json!("5/2"), "end at λ = 5/2"),
        ("/certificate/0/source_side", json!(["s", "a", "b"]), "they prove nothing"),
        ("/at/0/value", json!("6"), "at λ = 1 the value is 5"),
        ("/status", json!("infeasible"), "not what the result calls feasible"),
    ];
    rejects(&example("partly-feasible.json"), "parametric-min-flow", &damages);
    rejects(&network("s t λ").to_string(), "parametric-max-flow", &[("/final_slope", json!("2"), "final slope")]);
}

#[test]
fn damaged_proofs_that_there_is_no_optimum() {
    let infeasible = [
        ("/obstacles/0/must", json!("6"), "the bounds give"),
        ("/obstacles/0/kind", json!("outflow"), "the bounds give"),
    ];
    rejects(&network("s a 5 9, a t 4").to_string(), "min-flow", &infeasible);
    let unbounded = [
        ("/unbounded_path", json!(["s", "t"]), "no infinite arc leads from s to t"),
        ("/unbounded_path", json!(["s", "a"]), "does not join the terminals"),
        ("/flow/2", json!("0"), "breaks its bounds"),
    ];
    rejects(&network("s a inf, a t inf, s t 1 2").to_string(), "max-flow", &unbounded);
}

#[test]
fn an_application_answers_its_own_question() {
    let damages = [("/range", json!(["0", "1/100"]), "builds its own terminals and range")];
    rejects(&example("three-wells.json"), "sharing", &damages);
}

#[test]
fn a_result_records_how_its_network_was_read() {
    let (problem, mut reading) = (kappaflow::Problem::Schedule, Options::default());
    reading.setup = Some("1".into());
    let read = |options: &Options| problem.read(&[("jobs.csv", b"job,start,end\na,1,2\nb,2,3")], options).unwrap();
    let solution = kappaflow::solve(&read(&reading), problem, &Options::default()).unwrap();
    assert_eq!(solution.machines.len(), 2);
    kappaflow::certify(&read(&solution.reading_options()), &solution).unwrap();
}
