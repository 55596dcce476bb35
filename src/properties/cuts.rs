//! What a result says of its cuts, against all sets of nodes and against static solves.

use fastrand::Rng;

use super::networks::{Slopes, network};
use super::oracle::capacity;
use super::reductions::enriched;
use crate::model::{Extended, Rational};
use crate::problems::flow::terms;
use crate::problems::parametric::Direction;
use crate::problems::public::{Network, Parts};
use crate::problems::{Options, Problem, Status, solve};

#[test]
fn the_arcs_and_the_other_cuts_are_those_of_all_optimal_sets() {
    let mut ambiguous = 0;
    for (seed, problem) in (0..3_000).zip([Problem::MaxFlow, Problem::MinFlow].into_iter().cycle()) {
        let text = network(&mut Rng::with_seed(seed), Slopes::None, 7);
        let network = Network::read(&text).unwrap();
        let solution = solve(&network, problem, &Options::default()).unwrap();
        let (details, is_max, Status::Optimal) = (&solution.cut_details, problem == Problem::MaxFlow, solution.status)
        else {
            continue;
        };
        let sides = (0..1u32 << network.names.len()).filter(|side| side & 3 == 1);
        let bound = |side: u32| capacity(&network, if is_max { side } else { !side }, &Rational::ZERO);
        let least = sides.clone().map(bound).min();
        let optimal: Vec<u32> = sides.filter(|&side| Some(bound(side)) == least).collect();
        let crossing = |side: u32, forward: bool| {
            let crosses = |&arc: &usize| {
                let (arc, is_in) = (&network.arcs[arc], |node: usize| side >> node & 1 == 1);
                let counts = if is_max {
                    !arc.bounds.lower.is_zero()
                } else {
                    arc.bounds.upper().is_none_or(|upper| !upper.is_zero())
                };
                is_in(arc.from()) != is_in(arc.to())
                    && (is_in(arc.from()) || network.undirected) == forward
                    && (forward || counts)
            };
            Vec::from_iter((0..network.arcs.len()).filter(crosses))
        };
        let (smallest, largest) = (optimal[0], optimal[optimal.len() - 1]);
        assert_eq!(
            (&details.cut_arcs, &details.cut_arcs_back),
            (&Some(crossing(smallest, true)), &crossing(smallest, false)),
            "{text}"
        );
        assert_eq!(details.cut_unique, Some(optimal.len() == 1), "{text}");
        let sum = terms::sum(&solution.outcome(Parts::All).unwrap().cuts(&network)[0].terms());
        assert!(sum.ends_with(&solution.value.as_ref().unwrap().with_decimal()), "{sum}: {text}");
        if let Some(other) = &details.cut_nearest_sink {
            let is_in_all = |arc: &usize| {
                optimal.iter().all(|&side| [crossing(side, true), crossing(side, false)].concat().contains(arc))
            };
            assert_eq!(details.arcs_in_every_cut, Some((0..network.arcs.len()).filter(is_in_all).collect()), "{text}");
            assert_eq!(
                (other.source_side.len() as u32, &other.details.cut_arcs),
                (largest.count_ones(), &Some(crossing(largest, true))),
                "{text}"
            );
            ambiguous += 1;
        }
    }
    assert!(ambiguous > 500, "{ambiguous}");
}

#[test]
fn a_level_says_where_a_static_solve_puts_its_node() {
    let (mut mirrors, mut unnested) = (0, 0);
    let pairs = [(Problem::ParametricMaxFlow, Problem::MaxFlow), (Problem::ParametricMinFlow, Problem::MinFlow)];
    for (seed, (parametric, fixed)) in (0..3_000).zip(pairs.into_iter().cycle()) {
        let random = &mut Rng::with_seed(seed);
        let slopes = [Slopes::Monotone, Slopes::Any][random.usize(..2)];
        let plain = network(random, slopes, 7).parse().unwrap();
        let text = enriched(random, plain, false).to_string();
        let network = Network::read(&text).unwrap();
        let solved = solve(&network, parametric, &Options { levels: true, ..Options::default() });
        let Some(solution) = solved.ok().filter(|solution| solution.status == Status::Optimal) else { continue };
        let Some(direction) = solution.levels_direction else {
            assert!(solution.warnings.iter().any(|warning| warning.contains("do not nest")), "{text}");
            unnested += 1;
            continue;
        };
        mirrors += usize::from(direction == Direction::Below);
        // No breakpoint has this denominator.
        for lambda in (-9..20)
            .map(|step| Rational::new(250 * step + 1, 1_009))
            .filter(|lambda| solution.value_at(lambda).is_some())
        {
            let is_in =
                |level: &Extended| if direction == Direction::Above { *level < lambda } else { *level > lambda };
            let side = solution
                .node_levels
                .iter()
                .filter(|(_, level)| level.as_ref().is_some_and(is_in))
                .map(|(name, _)| name.clone());
            let there = solve(&network, fixed, &Options { at: vec![lambda.clone()], ..Options::default() }).unwrap();
            assert_eq!(Vec::from_iter(side), there.source_side, "λ = {lambda} of {parametric} on {text}");
        }
    }
    assert!(mirrors > 50 && unnested > 0, "{mirrors} mirrors, {unnested} that do not nest");
}
