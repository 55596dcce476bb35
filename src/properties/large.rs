//! Networks too large for all their cuts, on which the fast paths are held against plain algorithms.

use fastrand::Rng;
use serde_json::{Value, json};

use super::{checked_run, options};
use crate::model::Rational;
use crate::problems::public::Network;
use crate::problems::{Options, Problem};
use crate::solve::{Stage, Verdict};

/// A grid with an arc from the source and one to the sink at each cell. `unit` multiplies every bound.
fn grid(random: &mut Rng, side: usize, trend: i64, unit: &str, with_lower: bool) -> String {
    let mut arcs: Vec<Value> = Vec::new();
    let mut arc = |from: String, to: String, lower: String, upper: String| {
        let upper = if upper == "inf" { upper } else { format!("({upper})*{unit}") };
        arcs.push(json!({"from": from, "to": to, "upper": upper, "lower": format!("({lower})*{unit}")}));
    };
    for cell in 0..side * side {
        for other in [cell + 1, cell + side].into_iter().filter(|&other| other < side * side) {
            for (from, to) in [(cell, other), (other, cell)] {
                let upper = if random.u8(..40) == 0 { "inf".into() } else { random.u8(1..6).to_string() };
                arc(from.to_string(), to.to_string(), u8::from(with_lower && random.bool()).to_string(), upper);
            }
        }
        let slope = trend * random.i64(0..7);
        let lower = if with_lower { format!("{}{slope:+}λ", random.u8(12..20)) } else { "0".into() };
        let upper = if with_lower { "60".into() } else { format!("{}{slope:+}λ", random.u8(12..20)) };
        arc("s".into(), cell.to_string(), lower, upper);
        let (lower, upper) = if with_lower { (random.u8(8..26), 60) } else { (0, random.u8(8..26)) };
        arc(cell.to_string(), "t".into(), lower.to_string(), upper.to_string());
    }
    json!({"lambda": [0, 2], "arcs": arcs}).to_string()
}

#[test]
fn contracting_agrees_with_partitioning_at_any_size_of_number() {
    let mut verdicts = Vec::new();
    for seed in 0..24 {
        let unit = ["1", "1/7", "1e17", "1e30"][seed % 4];
        let problem = [Problem::ParametricMaxFlow, Problem::ParametricMinFlow, Problem::ParametricMaxFlow][seed % 3];
        let trend = if seed < 12 { 1 } else { -1 };
        let text = grid(&mut Rng::with_seed(seed as u64), 4, trend, unit, problem == Problem::ParametricMinFlow);
        let at: Vec<Rational> = (0..=12).map(|sixths| Rational::new(sixths, 6)).collect();
        let trace = checked_run(&text, problem, &Options { at: at.clone(), ..options("divide", true) }).unwrap();
        let plain = Options { at, flows: false, ..options("partitioning", true) };
        let expected = crate::problems::solve(&Network::read(&text).unwrap(), problem, &plain).unwrap();
        assert_eq!((&trace.solution().corners, &trace.solution().at), (&expected.corners, &expected.at), "{text}");
        let stages = trace.replay.recording.lanes.iter().flat_map(|lane| &lane.events).filter_map(|event| event.turn());
        let own: Vec<Verdict> = stages
            .filter_map(|turn| if let Stage::Divide { verdict, .. } = turn.stage { Some(verdict) } else { None })
            .collect();
        assert!(!own.is_empty(), "it did not contract {text}");
        verdicts.extend(own);
    }
    assert!(
        [Verdict::Split, Verdict::Breakpoint, Verdict::Always, Verdict::Never].iter().all(|it| verdicts.contains(it))
    );
}

#[test]
fn regions_on_other_threads_give_the_value_of_a_single_solve() {
    let network = Network::read(grid(&mut Rng::with_seed(1), 40, 1, "1", false)).unwrap();
    let curve = crate::problems::solve(&network, Problem::ParametricMaxFlow, &Options::default()).unwrap();
    assert!(curve.corners.len() > 50, "{}", curve.corners.len());
    for (lambda, value) in curve.corners.iter().step_by(10) {
        let point = Options { at: vec![lambda.clone()], paths: false, ..options("dinic", true) };
        assert_eq!(crate::problems::solve(&network, Problem::MaxFlow, &point).unwrap().value.unwrap(), *value);
    }
}

#[test]
fn partial_relabelling_keeps_the_labels_valid() {
    let mut relabellings = 0;
    for seed in 0..32 {
        // Deep networks go from the highest label, and shallow ones from the lowest.
        let inner = [60, 160][seed as usize % 2];
        let random = &mut Rng::with_seed(seed);
        let mut arc = |from: usize, to: usize| json!({"from": from, "to": to, "upper": random.u8(1..if from == 0 { 99 } else { 30 })});
        let layer = |node: usize| [0, 1, 3].map(|shift| (node, 5 + (node - 1) / 4 * 4 + (node + shift) % 4));
        let ends = (1..=4).flat_map(|node| [(0, node), (inner + node, inner + 5)]).chain((1..=inner).flat_map(layer));
        let text = json!({"arcs": ends.map(|(from, to)| arc(from, to)).collect::<Value>()}).to_string();
        let trace = checked_run(&text, Problem::MaxFlow, &options("partial-augment", true)).unwrap();
        let turns = trace.replay.recording.lanes[0].events.iter().filter_map(|event| event.turn());
        relabellings += turns.filter(|turn| turn.stage == Stage::GlobalRelabel && turn.sets.parking).count();
    }
    assert!(relabellings >= 12, "{relabellings}");
}
