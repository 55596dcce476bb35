//! Checks a result from its certificate alone. No solver runs, except to order a schedule's jobs that take no time.

use super::convert::Parts;
use super::{Options, Solution, Status};
use crate::certify::{Checked, Subinterval, Witness, ensure};
use crate::model::{Error, Extended, Interval, Network, Result, Role};
use crate::problems::{
    Family, GroupedOptions, Input, Problem, cut_tree, earlier_releases, flow, over_time, parametric, schedule, segment,
};

/// Verifies that `solution` is right for `network`, or says which of its claims fails.
///
/// The terminals, the range of λ and the horizon are those that the solution names.
pub fn certify(network: &super::Network, solution: &Solution) -> Result<()> {
    let input = &network.input;
    if let Err(complaint) = certify_claims(input, solution) {
        match schedule::in_table_order(input) {
            Some(former) if certify_claims(&former, solution).is_ok() => {
                earlier_releases::ensure_table_order_is_best(input, solution)?;
            }
            _ => return Err(complaint),
        }
    }
    ensure_no_stray_key(solution)
}

/// Refuses a key that is no part of an answer of the result's problem and status, since nothing has checked its claim.
fn ensure_no_stray_key(solution: &Solution) -> Result<()> {
    if solution.horizon_in_steps().is_some() && solution.expanded.is_none() {
        return Err(Error::input("the result has a horizon, but is not that of a network over time"));
    }
    let own = Solution::of(solution.outcome(Parts::All)?).keys();
    match solution.keys().into_iter().find(|key| !own.contains(key)) {
        Some(key) => Err(Error::input(format!("\"{key}\" is no part of such a result of {}", solution.problem))),
        None => Ok(()),
    }
}

fn certify_claims(input: &Input, solution: &Solution) -> Result<()> {
    if solution.problem == Problem::Segment {
        return segment::check(input, solution);
    }
    let (network, range) = solution.settled(input)?;
    let network = &network;
    if solution.problem.family() == Family::Tree {
        return cut_tree::check(network, solution, &range.from).map_err(Error::input);
    }
    if solution.status == Status::Approximate {
        return Err(Error::input(format!("{} has no approximate answers", solution.problem)));
    }
    let roles = network.roles(solution.source.as_deref(), solution.sink.as_deref())?;
    if solution.problem.family() == Family::Application
        && (range != network.range() || roles != network.roles(None, None)?)
    {
        return Err(Error::input(format!(
            "{} builds its own terminals and range of λ, and the result has others",
            solution.problem
        )));
    }
    let network = &network.with_zones_closed(&roles);
    let named = |role| network.names_of(&Vec::from_iter(roles.iter().map(|&own| own == role)));
    if [(&solution.sources, Role::Source), (&solution.sinks, Role::Sink)]
        .iter()
        .any(|(listed, role)| !listed.is_empty() && **listed != named(*role))
    {
        return Err(Error::input("the lists of sources and sinks are not those of \"source\" and \"sink\""));
    }
    let Some(horizon) = solution.problem.horizon(network, solution.horizon_in_steps())? else {
        return check(input, &Witness::new(network, roles, solution.problem.sense()), solution, range);
    };
    let expansion = earlier_releases::expansion_of_result(network, roles, horizon, solution.expanded)?;
    let (expanded, roles) = expansion.network();
    over_time::least_horizon::check(&expansion, solution, &range).map_err(Error::input)?;
    // An amount that cannot arrive has a maximum flow that falls short as its proof.
    let falls_short = solution.amount.is_some() && solution.status == Status::Infeasible;
    let as_maximum = falls_short.then(|| {
        let mut copy = solution.clone();
        copy.status = Status::Optimal;
        copy
    });
    let solution = as_maximum.as_ref().unwrap_or(solution);
    check(input, &Witness::new(&expanded, roles, solution.problem.sense()), solution, range.clone())?;
    over_time::check(&expansion, &expanded, solution, &range).map_err(Error::input)
}

fn check(input: &Input, witness: &Witness, solution: &Solution, range: Interval) -> Result<()> {
    let checked = if solution.problem.is_parametric() {
        parametric::check(input, witness, solution, &range)
    } else {
        flow::check(witness, solution, &Interval::point(range.from))
    };
    checked.map_err(Error::input)
}

impl Solution {
    /// Builds the network that the solver got, before any time expansion, and gives the range of λ with it.
    fn settled(&self, input: &Input) -> Result<(Network, Interval)> {
        let input = &if self.timelines == Some(true) { input.clone() } else { schedule::pairwise(input)? };
        let at = self.at.iter().map(|point| point.lambda.clone()).collect();
        let asked = Options { at, source: self.source.clone(), sink: self.sink.clone(), ..self.reading_options() };
        let network = self.problem.definition().network(input, &GroupedOptions::of(&asked))?;
        let range = self.range.clone().unwrap_or_else(|| network.range());
        let asked = if self.problem.is_parametric() { range.clone() } else { Interval::point(range.from.clone()) };
        Ok((if network.linear_pieces(&asked).len() == 1 { network.rounded_on(&asked) } else { network }, range))
    }

    /// Builds the network that the solution's flows and cuts speak of.
    pub(super) fn solved_network(&self, input: &Input) -> Result<Network> {
        let (mut network, _) = self.settled(input)?;
        if !network.zones.is_empty() && self.problem.family() != Family::Tree {
            network = network.with_zones_closed(&network.roles(self.source.as_deref(), self.sink.as_deref())?);
        }
        let Some(horizon) = self.horizon_in_steps() else { return Ok(network) };
        let roles = network.roles(self.source.as_deref(), self.sink.as_deref())?;
        Ok(earlier_releases::expansion_of_result(&network, roles, horizon, self.expanded)?.network().0)
    }

    /// The subintervals whose flows and cuts have been checked.
    pub(crate) fn proven_pieces(&self) -> &[Subinterval] {
        if self.certificate.is_empty() { &self.intervals } else { &self.certificate }
    }

    /// Checks that the status says "optimal" if the problem is bounded, and "unbounded" if it is not.
    pub(crate) fn ensure_status(&self, is_bounded: bool) -> Checked {
        let is_said = self.status == if is_bounded { Status::Optimal } else { Status::Unbounded };
        ensure(is_said && (is_bounded || self.value == Some(Extended::Infinity)), || {
            format!("the value function shows that the problem is {}", if is_bounded { "bounded" } else { "unbounded" })
        })
    }
}
