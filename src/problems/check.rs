//! Checks a result from its certificate alone. No solver runs.

use super::{Family, Options, Problem, Solution, Status, cut_tree, flow, over_time, parametric, schedule, segment};
use crate::certify::{Checked, Subinterval, Witness, ensure};
use crate::model::time::Expansion;
use crate::model::{Error, Extended, Interval, Network, Result, Role};

/// Verifies that `solution` is right for `network`, or says which of its claims fails.
///
/// The terminals, the range of λ and the horizon are those that the solution names.
pub fn certify(network: &Network, solution: &Solution) -> Result<()> {
    if solution.problem == Problem::Segment {
        return segment::check(network, solution);
    }
    let (network, range) = solution.settled(network)?;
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
        return check(&Witness::new(network, roles, solution.problem.sense()), solution, range);
    };
    let expansion = solution.expansion(network, roles, horizon)?;
    let (expanded, roles) = expansion.network();
    over_time::least_horizon::check(&expansion, solution, &range).map_err(Error::input)?;
    // An amount that cannot arrive has a maximum flow that falls short as its proof.
    let falls_short = solution.amount.is_some() && solution.status == Status::Infeasible;
    let as_maximum = falls_short.then(|| solution.clone()).map(|mut copy| {
        copy.status = Status::Optimal;
        copy
    });
    let solution = as_maximum.as_ref().unwrap_or(solution);
    check(&Witness::new(&expanded, roles, solution.problem.sense()), solution, range)?;
    over_time::check(&expansion, &expanded, solution).map_err(Error::input)
}

fn check(witness: &Witness, solution: &Solution, range: Interval) -> Result<()> {
    let checked = if solution.problem.is_parametric() {
        parametric::check(witness, solution, &range)
    } else {
        flow::check(witness, solution, &Interval::point(range.from))
    };
    checked.map_err(Error::input)
}

impl Solution {
    /// The network that the solver got, and the range of λ.
    fn settled(&self, given: &Network) -> Result<(Network, Interval)> {
        let given = &if self.timelines != Some(true) { schedule::pairwise(given)? } else { given.clone() };
        let at = self.at.iter().map(|point| point.lambda.clone()).collect();
        let asked = Options { at, source: self.source.clone(), sink: self.sink.clone(), ..self.reading_options() };
        let network = self.problem.definition().network(given, &asked)?;
        let range = self.range.clone().unwrap_or_else(|| network.range());
        let asked = if self.problem.is_parametric() { range.clone() } else { Interval::point(range.from.clone()) };
        Ok((if network.linear_pieces(&asked).len() == 1 { network.rounded_on(&asked) } else { network }, range))
    }

    /// A result of the first release may keep copies that only a capacity of 0 leads to. It holds if that changed nothing.
    fn expansion(&self, network: &Network, roles: Vec<Role>, horizon: usize) -> Result<Expansion> {
        let is_claimed = |it: &Expansion| {
            self.expanded.is_none_or(|size| (size.nodes, size.arcs) == (it.copies.len(), it.trips.len()))
        };
        let expansion = Expansion::new(network, roles.clone(), horizon)?;
        if is_claimed(&expansion) {
            return Ok(expansion);
        }
        match Expansion::new(&Network { routes_over_zero: true, ..network.clone() }, roles, horizon)? {
            former if !is_claimed(&former) => Ok(expansion),
            former if former.dropped_bounds() == expansion.dropped_bounds() => Ok(former),
            _ => Err(Error::input("the result takes a capacity of 0 for a route, and keeps a lower bound for that")
                .with_hint("an earlier release did so; solve again")),
        }
    }

    /// The network that its flows and cuts speak of.
    pub(crate) fn solved_network(&self, given: &Network) -> Result<Network> {
        let (mut network, _) = self.settled(given)?;
        if !network.zones.is_empty() && self.problem.family() != Family::Tree {
            network = network.with_zones_closed(&network.roles(self.source.as_deref(), self.sink.as_deref())?);
        }
        let Some(horizon) = self.horizon_in_steps() else { return Ok(network) };
        Ok(self.expansion(&network, network.roles(self.source.as_deref(), self.sink.as_deref())?, horizon)?.network().0)
    }

    /// The subintervals whose flows and cuts have been checked.
    pub(super) fn proven_pieces(&self) -> &[Subinterval] {
        if self.certificate.is_empty() { &self.intervals } else { &self.certificate }
    }

    pub(super) fn ensure_status(&self, is_bounded: bool) -> Checked {
        let is_said = self.status == if is_bounded { Status::Optimal } else { Status::Unbounded };
        ensure(is_said && (is_bounded || self.value == Some(Extended::Infinity)), || {
            format!("the value function shows that the problem is {}", if is_bounded { "bounded" } else { "unbounded" })
        })
    }
}
