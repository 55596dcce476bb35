use std::collections::BTreeMap;

use fastrand::Rng;

use super::networks::{Slopes, layered, network};
use super::{checked_run, options, oracle};
use crate::model::Rational;
use crate::problems::public::Network;
use crate::problems::{Options, Problem, Solution, Status};
use crate::solve::{Event, Kind};

/// Checks the curve at its corners, between them, just outside its feasible part, and on a grid.
fn compare_with_all_cuts(text: &str, solution: &Solution) {
    let network = Network::read(text).unwrap();
    let range = solution.range.clone().unwrap();
    let corners: Vec<Rational> = solution.corners.iter().map(|(lambda, _)| lambda.clone()).collect();
    let nudged = corners.iter().flat_map(|lambda| [-1, 0, 1].map(|nudge| lambda + Rational::new(nudge, 1000)));
    let grid = (-2..=8).map(|half| Rational::new(half, 2)).chain([1000.into()]);
    for lambda in nudged.chain(grid).filter(|lambda| range.contains(lambda)) {
        let expected = oracle::optimum(&network, solution.problem.sense(), &lambda);
        let is_feasible = solution.feasible.as_ref().is_some_and(|feasible| feasible.contains(&lambda));
        assert_eq!(is_feasible, expected.is_some(), "at {lambda} in {text}");
        let Some((value, _)) = expected else { continue };
        assert_eq!(value.finite(), solution.value_at(&lambda).as_ref(), "at {lambda} in {text}");
    }
    for point in &solution.at {
        let expected = oracle::optimum(&network, solution.problem.sense(), &point.lambda);
        assert_eq!(expected, Some((point.value.clone().into(), point.source_side.clone())), "{text}");
    }
}

fn agree_on_random_networks(problem: Problem, slopes: Slopes, seeds: std::ops::Range<u64>) -> BTreeMap<String, usize> {
    let mut seen = BTreeMap::new();
    for seed in seeds {
        let mut random = Rng::with_seed(seed);
        let text = if seed % 4 == 0 {
            layered(&mut random, if problem == Problem::ParametricMinFlow { Slopes::Lower } else { slopes }, 2, 3)
        } else {
            network(&mut random, slopes, 7)
        };
        let range = Network::read(&text).unwrap().range();
        let at: Vec<Rational> = (0..random.usize(..4))
            .map(|_| Rational::new(random.i64(0..7), 3))
            .filter(|at| range.contains(at))
            .collect();
        let mut first: Option<Solution> = None;
        for algorithm in problem.algorithms() {
            let options = Options { at: at.clone(), ..options(algorithm.name(), seed % 3 == 0) };
            let Some(trace) = checked_run(&text, problem, &options) else { continue };
            let solution = trace.solution();
            let outcome = match solution.status {
                Status::Optimal if solution.feasible != solution.range => "partly feasible".to_owned(),
                Status::Optimal if solution.corners.len() > 2 => "with breakpoints".to_owned(),
                status => format!("{status:?}"),
            };
            [algorithm.name().to_owned(), outcome].into_iter().for_each(|key| *seen.entry(key).or_default() += 1);
            match &first {
                Some(first) => assert_eq!(
                    (&first.corners, &first.final_slope, &first.at),
                    (&solution.corners, &solution.final_slope, &solution.at),
                    "{text}"
                ),
                None => compare_with_all_cuts(&text, first.insert(solution.clone())),
            }
        }
    }
    seen
}

#[test]
fn maximum_flows_on_any_network() {
    let seen = agree_on_random_networks(Problem::ParametricMaxFlow, Slopes::Any, 0..4_000);
    assert!(seen["bipush"] > 1_000 && seen["partitioning"] == 4_000, "{seen:?}");
    assert!(
        ["partly feasible", "with breakpoints", "Infeasible", "Unbounded"].iter().all(|&kind| seen[kind] > 100),
        "{seen:?}"
    );
}

#[test]
fn maximum_flows_on_monotone_networks_and_their_mirrors() {
    let seen = agree_on_random_networks(Problem::ParametricMaxFlow, Slopes::Monotone, 10_000..13_000);
    assert!(seen["push-relabel"] > 2_500 && seen["bipush"] > 1_000 && seen["with breakpoints"] > 1_000, "{seen:?}");
}

#[test]
fn minimum_flows() {
    let seen = agree_on_random_networks(Problem::ParametricMinFlow, Slopes::Any, 20_000..23_000);
    assert!(
        ["partly feasible", "with breakpoints", "Infeasible", "Unbounded"].iter().all(|&kind| seen[kind] > 100),
        "{seen:?}"
    );
}

#[test]
fn push_relabel_keeps_its_labels_so_its_cuts_nest_and_it_saves_work() {
    let (mut warm, mut afresh) = (0, 0);
    for seed in 0..1_000 {
        let random = &mut Rng::with_seed(seed);
        let text =
            if seed % 2 == 0 { layered(random, Slopes::Monotone, 4, 4) } else { network(random, Slopes::Monotone, 12) };
        let Some(trace) = checked_run(&text, Problem::ParametricMaxFlow, &options("push-relabel", false)) else {
            continue;
        };
        let events = trace.replay.recording.lanes.iter().flat_map(|lane| &lane.events);
        let cuts: Vec<_> =
            events.filter_map(|event| if let Event::Cut(cut) = event { Some(cut) } else { None }).collect();
        for pair in cuts.windows(2) {
            assert!(pair[0].source_side.iter().all(|node| pair[1].source_side.contains(node)), "{text}");
            assert!(
                pair[0].labels.iter().flatten().zip(pair[1].labels.iter().flatten()).all(|(old, new)| old <= new),
                "{text}"
            );
        }
        let work = || cuts.iter().filter_map(|cut| cut.work);
        assert_eq!(work().map(|work| work.warm).sum::<u64>(), trace.replay.recording.counts().pushes_and_relabels());
        assert!(work().take(1).all(|first| first.warm == first.afresh), "{text}");
        warm += work().map(|work| work.warm).sum::<u64>();
        afresh += work().map(|work| work.afresh).sum::<u64>();
    }
    assert!(warm < afresh, "{warm} against {afresh}");
}

#[test]
fn bipush_holds_on_networks_with_many_lanes() {
    let (mut most_lanes, mut three_way_splits) = (0, 0);
    for seed in 0..100 {
        let text = layered(&mut Rng::with_seed(seed), Slopes::Any, 4, 5);
        let Some(trace) = checked_run(&text, Problem::ParametricMaxFlow, &options("bipush", seed % 2 == 0)) else {
            continue;
        };
        let recording = &trace.replay.recording;
        most_lanes = most_lanes.max(recording.counts().of(Kind::Cut));
        let events = recording.lanes.iter().flat_map(|lane| &lane.events);
        three_way_splits += events.filter(|event| matches!(event, Event::Split(split) if split.at.len() == 2)).count();
    }
    assert!(most_lanes >= 10 && three_way_splits > 0, "{most_lanes} lanes, {three_way_splits} three-way splits");
}

#[test]
fn capacities_that_bend_at_zero_are_solved_piece_by_piece() {
    let mut bent = 0;
    for seed in 0..1_000 {
        let random = &mut Rng::with_seed(seed);
        let arc =
            |_| format!("a {} {} {} {}\n", random.usize(..5), random.usize(..5), random.i64(-4..7), random.i64(-3..4));
        let arcs: String = (0..12).map(arc).collect();
        let text = format!("p 5 12 -1 {} 1\nn 0 s\nn 1 t\n{arcs}", ["3", "inf"][seed as usize % 2]);
        let network = Network::read(&text).unwrap();
        let grid: Vec<Rational> = (-6..=18).map(|sixths| Rational::new(sixths, 6)).collect();
        let options = Options { at: grid.clone(), ..options(["divide", "partitioning"][seed as usize / 2 % 2], true) };
        let solution = crate::problems::solve(&network, Problem::ParametricMaxFlow, &options).unwrap();
        crate::problems::certify(&network, &solution).unwrap_or_else(|error| panic!("{error}: {text}"));
        for (lambda, point) in grid.iter().zip(&solution.at) {
            let mut fixed = network.input.network().clone();
            let mut arcs = network.arcs.to_vec();
            let uppers = arcs.iter_mut().flat_map(|arc| &mut arc.bounds.upper);
            uppers.for_each(|upper| *upper = upper.at(lambda).max(Rational::ZERO).into());
            fixed.arcs = arcs.into();
            let (value, side) = oracle::optimum(&fixed, solution.problem.sense(), lambda).unwrap();
            assert_eq!(
                (value.finite(), &side),
                (solution.value_at(lambda).as_ref(), &point.source_side),
                "at {lambda} in {text}"
            );
        }
        bent += usize::from(network.linear_pieces(&network.range()).len() > 2 && solution.corners.len() > 2);
    }
    assert!(bent > 300, "{bent}");
}
