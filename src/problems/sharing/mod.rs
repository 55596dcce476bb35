//! Fair sharing among weighted sources (Gallo, Grigoriadis and Tarjan, 1989).
//!
//! A new source offers λ·w to each source of weight w. Each takes all that it is offered until a cut stops it, at a
//! breakpoint λᵢ of κ. The rules differ only in which of these λ bound the ratio share / weight.

mod check;
mod flows;
mod network;
#[cfg(feature = "web")]
pub mod panel;
mod rule;

use std::fmt;

pub use rule::Rule;

use super::definition::Rows;
use super::parametric::ParametricFlow;
use super::text::{Report, write_table};
use super::{Algorithm, Definition, Options, Purpose, Solution, Status};
use crate::certify::{Checked, Witness};
use crate::formats::csv_cell;
use crate::model::{Extended, Instance, Network, Rational, Result, words};

pub(super) struct Sharing;

impl Definition for Sharing {
    fn options(&self) -> &[&str] {
        &["source", "sink", "capacity", "rule"]
    }

    #[cfg(test)]
    fn keys(&self) -> &str {
        "feasible corners rule shares stops value flow"
    }

    fn network(&self, given: &Network, options: &Options) -> Result<Network> {
        network::network(given, options.sink.as_deref())
    }

    fn preferred(&self, purpose: Purpose, _: &Instance) -> &[&'static Algorithm] {
        if purpose == Purpose::Animate { &[Algorithm::PUSH_RELABEL] } else { purpose.usual_algorithms() }
    }

    fn read_back(&self, solution: &mut Solution, curve: &ParametricFlow, options: &Options) -> Result<()> {
        let (instance, rule) = (curve.instance(), options.rule.unwrap_or_default());
        let spans = curve.spans(&options.observer())?.expect("the cuts of a monotone network nest");
        let levels: Vec<Extended> =
            spans.into_iter().map(|span| span.map_or(Extended::Infinity, |span| span.from.into())).collect();
        let arcs = &instance.whole().arcs;
        let stops: Vec<Extended> = arcs[arcs.len() - instance.network.weights.len()..]
            .iter()
            .map(|offer| levels[offer.to()].clone())
            .collect();
        let names = || instance.network.weights.iter().map(|(name, _)| name.clone());
        (solution.rule, solution.stops) = (Some(rule), names().zip(stops.iter().cloned()).collect());
        let flow = match flows::ratio_bounds(rule, &stops) {
            Some(_) if rule == Rule::Lexicographic => Some(flows::lexicographic(&levels, instance)?),
            Some(ratios) => flows::within(ratios, instance)?,
            None => None,
        };
        let Some(mut flow) = flow else {
            (solution.status, solution.value) = (Status::Unbounded, Some(Extended::Infinity));
            return Ok(());
        };
        let shares = flow.split_off(flow.len() - stops.len());
        solution.value = Some(shares.iter().sum::<Rational>().into());
        (solution.shares, solution.flow) = (names().zip(shares).collect(), Some(flow));
        Ok(())
    }

    fn check(&self, witness: &Witness, solution: &Solution) -> Checked {
        check::check(witness, solution)
    }

    fn summary(&self, solution: &Solution) -> Option<String> {
        let unstopped = solution.stops.iter().filter(|(_, stop)| stop.finite().is_none()).map(|(name, _)| name);
        Some(match solution.status {
            Status::Unbounded => {
                format!("There is no maximum flow to share: no cut stops {}.", words::list(unstopped, "or"))
            }
            _ => format!("Under the {} rule the sources send {} in all.", solution.rule?, solution.shown_value()),
        })
    }

    fn report(&self, report: &Report, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Solution { shares, stops, .. } = report.solution;
        let rows = shares
            .iter()
            .zip(stops.values())
            .map(|((name, share), stop)| [name.clone(), share.with_decimal(), stop.with_decimal()]);
        if !shares.is_empty() {
            write_table(f, ["source", "share", "stopped at λ"], rows)?;
        }
        report.write_curve(f)
    }

    fn table(&self, Solution { shares, .. }: &Solution) -> Option<Rows> {
        let rows = shares.iter().map(|(source, share)| vec![csv_cell(source), share.as_given()]);
        (!shares.is_empty()).then(|| (&["source", "share"][..], rows.collect()))
    }
}
