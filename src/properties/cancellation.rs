//! Every solver asks its observer whether to proceed.
//!
//! These tests call the solvers directly. `solve` itself checks for cancellation at its end, so going through it would
//! hide a solver that never asks.

use crate::model::{ErrorKind, Network, Result};
use crate::problems::{self, GroupedOptions, Input, Options, Problem, Solver};
use crate::solve::parametric::Sweep;
use crate::solve::parametric::nested::costs::Costs;
use crate::solve::{Goal, Observer, cut_tree, flow};

/// A bipartite and monotone network without lower bounds, which every algorithm accepts.
const NETWORK: &str = "s a 2+3λ\ns b 4+λ\na x 3\na y 2\nb y 5\nx t 4\ny t 6";

/// Checks that `run` succeeds when left alone, and that it stops when its run has been cancelled.
#[track_caller]
fn assert_stops(name: &str, run: impl Fn(&mut Observer) -> Result<()>) {
    run(&mut Observer::silent()).unwrap_or_else(|error| panic!("{name}: {error}"));
    assert_eq!(run(&mut Observer::cancelled()).map_err(|error| error.kind()), Err(ErrorKind::Cancelled), "{name}");
}

#[test]
fn every_algorithm_asks_whether_to_proceed() {
    let input = Input::from(Network::read(NETWORK).unwrap());
    for problem in [Problem::MaxFlow, Problem::ParametricMaxFlow, Problem::Maximize, Problem::CutTree] {
        let mut options = Options::default();
        if problem.is_parametric() {
            options.lambda = Some("0..3".parse().unwrap());
        } else {
            options.at = vec![1.into()];
        }
        let instance = &problems::instance(&input, problem, &GroupedOptions::of(&options)).unwrap();
        for algorithm in problem.algorithms() {
            for heuristics in [false, true] {
                let sweep = Sweep { instance, heuristics, flows: false, at: &[] };
                assert_stops(algorithm.name(), |observer| match algorithm.solver {
                    Solver::Flow(method) => {
                        flow::optimum(instance, &instance.range.to, method, heuristics, false, observer).map(drop)
                    }
                    Solver::Parametric(method) => method(&sweep, observer).map(drop),
                    Solver::Search(method) => method(&sweep, Goal::Maximum, observer).map(drop),
                    Solver::Tree(method) => cut_tree::tree(instance, method, observer).map(drop),
                });
            }
        }
    }
}

#[test]
fn the_flows_that_prove_a_cut_tree_can_be_cancelled() {
    let network = Network::read("a b 3\nb c 2").unwrap();
    let instance = problems::instance(&network.into(), Problem::CutTree, &GroupedOptions::default()).unwrap();
    let edges = cut_tree::tree(&instance, cut_tree::GOMORY_HU, &mut Observer::silent()).unwrap();
    assert_stops("flows", |observer| cut_tree::flows(&instance, &edges, observer).map(drop));
}

#[test]
fn the_outlines_of_a_photo_and_their_proof_can_be_cancelled() {
    let costs = Costs { nodes: vec![1, 5, 2], ties: vec![([0, 1], 4), ([1, 2], 4)] };
    assert_stops("levels", |observer| costs.levels(observer).map(drop));
    let (levels, ranks) = costs.levels(&Observer::silent()).unwrap();
    assert_stops("flows", |observer| costs.flows(&levels, &ranks, observer).map(drop));
}
