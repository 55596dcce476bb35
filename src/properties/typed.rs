//! The typed answers say what the result does, and every algorithm can be stopped.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::sync::{Arc, LazyLock};

use crate::model::{ArcId, ErrorKind, Linear, NodeId, Rational};
use crate::problems::flow::Flow;
use crate::problems::public::Network;
use crate::problems::{Options, Problem, Solution, Status, solve};

fn side<'n>(network: &'n Network, flow: &Flow) -> Vec<&'n str> {
    flow.cut().source_side().into_iter().map(|node| network.name(node)).collect()
}

pub fn check(network: &Network, options: &Options, solution: &Solution, context: &str) {
    let (Some(source), Some(sink), None) = (&solution.source, &solution.sink, network.horizon) else { return };
    let ids = |text| network.listed_nodes(text).map(|nodes| Vec::from_iter(nodes.into_iter().map(NodeId)));
    let (Ok(source), Ok(sink)) = (ids(source), ids(sink)) else { return };
    let query = network.between(source, sink).with(options.clone());
    let lambda = solution.range.as_ref().map_or(Rational::ZERO, |range| range.from.clone());
    let check_flow = |flow: Flow| {
        let on_arcs = network.arc_ids().map(|arc| flow.on(arc).clone()).collect();
        assert_eq!(
            (Some(flow.value().clone().into()), Some(on_arcs)),
            (solution.value.clone(), solution.flow.clone()),
            "{context}"
        );
        assert_eq!(side(network, &flow), solution.source_side, "{context}");
        // What crosses the cut is the value, whichever way an edge is written.
        let leaving = |arc| if flow.cut().contains(network.ends(arc).0) { flow.on(arc).clone() } else { -flow.on(arc) };
        let crossing = [flow.cut().arcs(), flow.cut().backward_arcs()].concat();
        if flow.cut().nodes().is_empty() {
            assert_eq!(&crossing.into_iter().map(leaving).sum::<Rational>(), flow.value(), "{context}");
        }
        let (details, numbers) =
            (&solution.cut_details, |arcs: Vec<ArcId>| Some(Vec::from_iter(arcs.into_iter().map(ArcId::index))));
        assert_eq!(
            (Some(flow.has_one_cut()), &numbers(flow.cut().arcs())),
            (details.cut_unique, &details.cut_arcs),
            "{context}"
        );
        assert!(flow.has_one_cut() || numbers(flow.arcs_in_every_cut()) == details.arcs_in_every_cut, "{context}");
    };
    let outcome = match solution.problem {
        Problem::MaxFlow => query.at(lambda).max_flow().map(check_flow),
        Problem::MinFlow => query.at(lambda).min_flow().map(check_flow),
        Problem::ParametricMaxFlow | Problem::ParametricMinFlow => {
            let is_max = solution.problem == Problem::ParametricMaxFlow;
            (if is_max { query.parametric_max_flow() } else { query.parametric_min_flow() }).map(|kappa| {
                let inner = solution.corners[1..].iter().map(|(at, _)| at.clone()).filter(|at| kappa.range().to > *at);
                assert_eq!(kappa.breakpoints(), Vec::from_iter(inner), "{context}");
                for piece in &solution.certificate {
                    let middle = crate::model::Interval::new(piece.from.clone(), piece.to.clone()).unwrap().middle();
                    assert_eq!(kappa.value_at(&middle), solution.value_at(&middle), "{context}");
                    assert_eq!(side(network, &kappa.flow_at(&middle).unwrap()), piece.source_side, "{context}");
                }
                let before = &kappa.range().from - Rational::ONE;
                assert!(kappa.value_at(&before).is_none() && kappa.cut_at(&before).is_none(), "{context}");
            })
        }
        _ => return,
    };
    let kind = match solution.status {
        Status::Infeasible => Some(ErrorKind::Infeasible),
        Status::Unbounded => Some(ErrorKind::Unbounded),
        _ => None,
    };
    assert_eq!(outcome.err().map(|error| error.kind()), kind, "{context}");
}

#[test]
fn every_algorithm_stops_soon_after_it_is_cancelled() {
    static CANCEL: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);
    static STEPS: AtomicU64 = AtomicU64::new(0);
    let mut builder = Network::builder();
    let ([s, t], random) = (["s", "t"].map(|name| builder.node(name)), &mut fastrand::Rng::with_seed(1));
    let [left, right] =
        ["a", "b"].map(|side| Vec::from_iter((0..9_000).map(|node| builder.node(format!("{side}{node}")))));
    for (&from, &to) in left.iter().zip(&right) {
        builder.arc(s, from, Linear::new(random.i64(50..99), 1));
        builder.arc(to, t, random.i64(1..199));
        (0..3).for_each(|_| _ = builder.arc(from, right[random.usize(..right.len())], random.i64(1..99)));
    }
    let network = builder.build().unwrap();
    for problem in [Problem::MaxFlow, Problem::ParametricMaxFlow, Problem::Maximize, Problem::CutTree] {
        for algorithm in problem.algorithms() {
            CANCEL.store(false, Relaxed);
            STEPS.store(0, Relaxed);
            let on_progress: fn(u64) = |steps| CANCEL.store(STEPS.fetch_max(steps, Relaxed).max(steps) > 0, Relaxed);
            let options = Options {
                algorithm: Some(algorithm.name().into()),
                cancel: Some(CANCEL.clone()),
                on_progress: Some(on_progress),
                ..Options::default()
            };
            assert_eq!(
                solve(&network, problem, &options).err().map(|error| error.kind()),
                Some(ErrorKind::Cancelled),
                "{algorithm:?}"
            );
            assert!(STEPS.load(Relaxed) < 40_000, "{algorithm:?} took {STEPS:?} steps");
        }
    }
}
