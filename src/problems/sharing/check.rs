//! Checks the shares against a value function that has been certified.

use std::collections::HashMap;

use super::Rule;
use super::flows::ratio_bounds;
use crate::certify::{Checked, Subinterval, Witness, ensure, stated};
use crate::model::{Extended, Interval, Linear, Network, Rational};
use crate::problems::Solution;

pub fn check(witness: &Witness, solution: &Solution) -> Checked {
    let (sources, stops) = (&witness.network.weights, stops(witness.network, solution.proven_pieces()));
    let is_listed = sources.iter().zip(&stops).all(|((name, _), stop)| solution.stops.get(name) == Some(stop));
    ensure(is_listed && solution.stops.len() == sources.len(), || {
        "the cuts stop the sources at other λ than those listed".to_owned()
    })?;
    let rule = *stated(&solution.rule, "rule")?;
    let ratios = ratio_bounds(rule, &stops);
    solution.ensure_status(ratios.is_some())?;
    let Some(ratios) = ratios else { return Ok(()) };
    ensure(solution.shares.len() == sources.len(), || "there must be one share for each source".to_owned())?;
    let mut flow: Vec<Linear> = stated(&solution.flow, "flow")?.iter().cloned().map(Linear::from).collect();
    let mut highest = Rational::ZERO;
    for ((name, weight), (least, most)) in sources.iter().zip(ratios) {
        let share = solution.shares.get(name).ok_or_else(|| format!("{name} has no share"))?;
        let ratio = share / weight;
        ensure(least <= ratio && most.is_none_or(|most| ratio <= most), || {
            format!("the share {share} of {name} is not {rule}")
        })?;
        highest = highest.max(ratio);
        flow.push(share.clone().into());
    }
    let total = witness.value_of(&flow, &Interval::point(highest))?.constant;
    let most = solution.corners.last().map(|(_, value)| value);
    ensure(rule == Rule::Perfect || most == Some(&total), || {
        format!("the shares add up to {total}, which is not the maximum")
    })?;
    ensure(*stated(&solution.value, "value")? == total, || format!("the shares add up to {total}"))
}

/// For each source, the λ from which a cut lies beyond its offer.
fn stops(network: &Network, pieces: &[Subinterval]) -> Vec<Extended> {
    let reached = pieces
        .iter()
        .rev()
        .flat_map(|piece| piece.source_side.iter().chain(&piece.details.cut_nodes).map(|name| (name, &piece.from)));
    let first: HashMap<&String, &Rational> = reached.collect();
    network
        .weights
        .iter()
        .map(|(name, _)| first.get(name).map_or(Extended::Infinity, |&from| from.clone().into()))
        .collect()
}
