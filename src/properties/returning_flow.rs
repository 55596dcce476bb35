//! No answer sends flow into a source or out of a sink that it could do without.

use fastrand::Rng;
use serde_json::{Value, json};

use super::questions::question;
use super::{checked_run, options};
use crate::model::{Hop, Instance, Interval, Linear, Rational, Role, Sense};
use crate::problems::{Options, Problem, Rule, Solution, solve};
use crate::solve::{Event, Stage};
use crate::trace::{State, Trace};

/// Whether a flow that runs from one node to another enters a source or leaves a sink.
fn returns(from: Role, to: Role) -> bool {
    to == Role::Source || from == Role::Sink
}

/// Whether a residual cycle lowers the flow both into and out of the terminals of a role.
fn has_needless_cycle(scene: &Instance, state: &State, role: Role, lambda: &Rational) -> bool {
    let is_residual = |hop: Hop| state.residual(scene, hop).at(lambda).is_positive();
    let lowers = |hop: Hop| {
        let flow = state.flow[hop.arc()].at(lambda);
        is_residual(hop) && !flow.is_zero() && flow.is_positive() != hop.is_forward()
    };
    let openings =
        scene.nodes_with(role).flat_map(|terminal| scene.hops_from(terminal)).filter(|&(hop, _)| lowers(hop));
    let (mut pending, mut seen) = (Vec::from_iter(openings.map(|(_, node)| node)), vec![false; scene.node_count()]);
    while let Some(node) = pending.pop() {
        if scene.role(node) != Role::Inner || seen[node] {
            continue;
        }
        seen[node] = true;
        if scene.hops_from(node).any(|(hop, head)| scene.role(head) == role && lowers(hop)) {
            return true;
        }
        pending.extend(scene.hops_from(node).filter(|&(hop, _)| is_residual(hop)).map(|(_, head)| head));
    }
    false
}

fn finite_ends(interval: &Interval) -> impl Iterator<Item = &Rational> {
    [&interval.from].into_iter().chain(interval.to.finite())
}

/// Checks every state that has a cut. Returns the number of steps that take flow back.
fn check_steps(trace: &Trace, context: &str) -> usize {
    let mut withdrawals = 0;
    for lane in 0..trace.replay.recording.lanes.len() {
        let scene = trace.replay.recording.scene_of(lane);
        trace.replay.walk(lane, |step, event, before, after| {
            if event.turn().is_some_and(|turn| matches!(turn.stage, Stage::Withdraw { .. })) {
                assert_eq!(
                    before.value(scene).on(&after.interval),
                    after.value(scene).on(&after.interval),
                    "{context}"
                );
                withdrawals += 1;
            }
            if matches!(event, Event::Cut(_)) {
                for (lambda, role) in finite_ends(&after.interval).flat_map(|at| [(at, Role::Source), (at, Role::Sink)])
                {
                    assert!(!has_needless_cycle(scene, after, role, lambda), "step {step}, λ = {lambda}: {context}");
                }
            }
        });
    }
    withdrawals
}

/// Checks that no flow of the result returns at all, as holds for a maximum without lower bounds.
fn check_result(scene: &Instance, solution: &Solution, context: &str) {
    let (roles, arcs) = (scene.whole_roles(), &scene.whole().arcs);
    let check = |flow: &[Linear], lambda: &Rational| {
        for ((from, to), flow) in arcs.ends().zip(flow) {
            let flow = flow.at(lambda);
            let (from, to) = if flow.is_negative() { (to, from) } else { (from, to) };
            assert!(flow.is_zero() || !returns(roles[from], roles[to]), "{flow} from {from} to {to}: {context}");
        }
    };
    if let Some(flow) = &solution.flow {
        check(&Vec::from_iter(flow.iter().cloned().map(Linear::from)), &Rational::ZERO);
    }
    for piece in solution.intervals.iter().chain(&solution.certificate) {
        let interval = Interval { from: piece.from.clone(), to: piece.to.clone() };
        finite_ends(&interval).chain([&interval.middle()]).for_each(|lambda| check(&piece.flow, lambda));
    }
}

/// Adds a wide way from the source back to itself, on which push-relabel is likely to return its excess.
fn with_a_way_back(random: &mut Rng, mut given: Value) -> Value {
    let nodes = given["nodes"].as_array().unwrap().len();
    let walk = [0, random.usize(..nodes), random.usize(..nodes), 0];
    for pair in walk.windows(2) {
        given["arcs"].as_array_mut().unwrap().insert(0, json!({"from": pair[0], "to": pair[1], "upper": 9}));
    }
    given
}

#[test]
fn every_algorithm_ends_without_needless_returning_flow() {
    let has_terminals = |problem: &&Problem| problem.reads_a_network() && **problem != Problem::CutTree;
    for &problem in Problem::ALL.iter().filter(has_terminals) {
        let mut withdrawals = 0;
        for seed in 0..120 {
            let random = &mut Rng::with_seed(seed);
            let (given, _) = question(random, problem);
            let text = with_a_way_back(random, given).to_string();
            for algorithm in problem.algorithms() {
                let options = Options {
                    rule: Some(Rule::ALL[seed as usize % Rule::ALL.len()]),
                    ..options(algorithm.name(), seed % 2 == 0)
                };
                let read = problem.read(&[("", text.as_bytes())], &options);
                if read.and_then(|network| solve(&network, problem, &options)).is_err() {
                    continue;
                }
                let trace = checked_run(&text, problem, &options).unwrap();
                let (scene, context) =
                    (&trace.replay.recording.scene, format!("{problem} by {} on {text}", algorithm.name()));
                withdrawals += check_steps(&trace, &context);
                if scene.sense == Sense::Max && !scene.network.arcs.have_lower {
                    check_result(scene, trace.solution(), &context);
                }
            }
        }
        // Nothing leads into the source that `sharing` adds, so none of its runs has flow to take back.
        assert!(withdrawals > 0 || problem == Problem::Sharing, "{problem} never took flow back");
    }
}

#[test]
fn no_flow_of_a_cut_tree_returns() {
    let mut flows = 0;
    for seed in 0..200 {
        let (text, options) =
            (question(&mut Rng::with_seed(seed), Problem::CutTree).0.to_string(), options("gomory-hu", false));
        let network = Problem::CutTree.read(&[("", text.as_bytes())], &options).unwrap();
        let Ok(solution) = solve(&network, Problem::CutTree, &options) else { continue };
        for (edge, flow) in solution.tree.iter().flatten().zip(&solution.tree_flows) {
            for ((from, to), flow) in network.arcs().zip(flow).filter(|(_, flow)| !flow.is_zero()) {
                let (from, to) = if flow.is_negative() { (to, from) } else { (from, to) };
                assert!(to != edge.from && from != edge.to, "{text}");
            }
            flows += 1;
        }
    }
    assert!(flows > 100, "{flows}");
}
