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

use std::collections::BTreeMap;
use std::fmt;

pub use rule::Rule;

use super::definition::Rows;
use super::parametric::{ParametricFlow, ValueFunction};
use super::text::{Report, write_table};
use super::{Algorithm, Application, Definition, GroupedOptions, Input, Purpose, Solution, Status};
use crate::certify::{Checked, Witness};
use crate::formats::csv_cell;
use crate::model::{Extended, Network, Rational, Result, words};

/// How the sources share the network under one rule.
#[derive(Clone, Debug)]
pub struct Shares {
    pub rule: Rule,
    /// The λ at which a cut stops each source.
    pub stops: BTreeMap<String, Extended>,
    /// What is sent, or `None` if the rule has no finite answer.
    pub allocation: Option<Allocation>,
}

#[derive(Clone, Debug)]
pub struct Allocation {
    /// What each source sends.
    pub shares: BTreeMap<String, Rational>,
    /// The flow on each arc of the user's network.
    pub flow: Vec<Rational>,
}

impl Allocation {
    pub fn total(&self) -> Rational {
        self.shares.values().sum()
    }
}

pub(super) struct Sharing;

impl Definition for Sharing {
    fn options(&self) -> &[&str] {
        &["source", "sink", "capacity", "rule"]
    }

    #[cfg(test)]
    fn keys(&self) -> &str {
        "feasible corners rule shares stops value flow"
    }

    fn network(&self, input: &Input, options: &GroupedOptions) -> Result<Network> {
        network::network(input.network(), options.scope.sink.as_deref())
    }

    fn preferred(&self, purpose: Purpose, _: &Input) -> &[&'static Algorithm] {
        if purpose == Purpose::Animate { &[Algorithm::PUSH_RELABEL] } else { purpose.usual_algorithms() }
    }
}

impl Application for Shares {
    fn read_back(_: &Input, flow: &ParametricFlow, _: &mut ValueFunction, options: &GroupedOptions) -> Result<Self> {
        let (instance, rule) = (flow.instance(), options.applications.sharing);
        let spans = flow.spans(&options.run.observer())?.expect("the cuts of a monotone network nest");
        let levels: Vec<Extended> =
            spans.into_iter().map(|span| span.map_or(Extended::Infinity, |span| span.from.into())).collect();
        let arcs = &instance.whole().arcs;
        let offers = &arcs[arcs.len() - instance.network.weights.len()..];
        let stops: Vec<Extended> = offers.iter().map(|offer| levels[offer.to()].clone()).collect();
        let names = || instance.network.weights.iter().map(|(name, _)| name.clone());
        let fair_flow = match flows::ratio_bounds(rule, &stops) {
            Some(_) if rule == Rule::Lexicographic => Some(flows::lexicographic(&levels, instance)?),
            Some(ratios) => flows::within(ratios, instance)?,
            None => None,
        };
        let allocation = fair_flow.map(|mut flow| {
            let on_offers = flow.split_off(flow.len() - stops.len());
            Allocation { shares: names().zip(on_offers).collect(), flow }
        });
        Ok(Self { rule, stops: names().zip(stops).collect(), allocation })
    }

    fn summary(&self, _: &ValueFunction) -> String {
        match &self.allocation {
            Some(sent) => {
                format!("Under the {} rule the sources send {} in all.", self.rule, sent.total().with_decimal())
            }
            None => {
                let unstopped = self.stops.iter().filter(|(_, stop)| stop.finite().is_none()).map(|(name, _)| name);
                format!("There is no maximum flow to share: no cut stops {}.", words::list(unstopped, "or"))
            }
        }
    }

    fn report(&self, report: &Report, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Allocation { shares, flow }) = &self.allocation {
            if report.in_full {
                report.write_flow(f, flow)?;
            }
            let rows = shares
                .iter()
                .zip(self.stops.values())
                .map(|((name, share), stop)| [name.clone(), share.with_decimal(), stop.with_decimal()]);
            write_table(f, ["source", "share", "stopped at λ"], rows)?;
        }
        report.write_curve(f)
    }

    fn table(&self) -> Option<Rows> {
        let shares = &self.allocation.as_ref()?.shares;
        let rows = shares.iter().map(|(source, share)| vec![csv_cell(source), share.as_given()]);
        Some((&["source", "share"], rows.collect()))
    }

    fn is_bounded(&self) -> bool {
        self.allocation.is_some()
    }

    fn write(self, solution: &mut Solution) {
        solution.rule = Some(self.rule);
        solution.stops = self.stops;
        solution.value = Some(self.allocation.as_ref().map_or(Extended::Infinity, |sent| sent.total().into()));
        if let Some(Allocation { shares, flow }) = self.allocation {
            solution.shares = shares;
            solution.flow = Some(flow);
        }
    }

    fn of_solution(solution: &Solution) -> Option<Self> {
        let allocation = (solution.status != Status::Unbounded)
            .then(|| Allocation { shares: solution.shares.clone(), flow: solution.flow.clone().unwrap_or_default() });
        Some(Self { rule: solution.rule?, stops: solution.stops.clone(), allocation })
    }

    fn check(_: &Input, witness: &Witness, solution: &Solution) -> Checked {
        check::check(witness, solution)
    }
}
