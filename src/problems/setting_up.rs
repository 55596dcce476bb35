//! From an input and the user's options to the instance that a solver gets.

use super::{Family, GroupedOptions, Input, Problem, cut_tree, over_time};
use crate::model::time::Expansion;
use crate::model::{Error, Instance, Interval, Result};

/// Builds the problem's network, and settles its terminals, its range of λ and its horizon.
pub fn instance(input: &Input, problem: Problem, options: &GroupedOptions) -> Result<Instance> {
    let (scope, time) = (&options.scope, &options.time);
    let network = &problem.definition().network(input, options)?;
    if problem.family() == Family::Application && (scope.source.is_some() || scope.lambda.is_some()) {
        return Err(Error::usage(format!(
            "{problem} builds its own source and its own range of λ, so neither can be given"
        )));
    }
    if problem.family() == Family::Application && input.application().is_some() && scope.sink.is_some() {
        return Err(Error::usage(format!("{problem} builds its own sink, so none can be given")));
    }

    let range = scope.lambda.clone().unwrap_or_else(|| network.range());
    let range = match &scope.at[..] {
        at if problem.is_parametric() => match at.iter().find(|lambda| !range.contains(lambda)) {
            Some(lambda) => {
                return Err(Error::input(format!("λ = {lambda} is outside the range {range:#}"))
                    .with_hint("widen the range with the option `lambda`"));
            }
            None => range,
        },
        [] => Interval::point(range.from),
        [lambda] => Interval::point(lambda.clone()),
        _ => {
            return Err(Error::usage(format!("{problem} takes one value of λ"))
                .with_hint("the parametric problems take a list"));
        }
    };
    let pieces = network.linear_pieces(&range);
    let network = &if pieces.len() == 1 { network.rounded_on(&range) } else { network.clone() };
    if network.rounds && (problem != Problem::ParametricMaxFlow || time.horizon.or(network.horizon).is_some()) {
        return Err(Error::input(format!(
            "a capacity bends at zero inside {range:#}, which only parametric-max-flow without a horizon can follow"
        ))
        .with_hint(format!("take one piece at a time; for the first, use the option `lambda` {}", pieces[0])));
    }
    let may_run_backwards = || {
        network
            .arcs
            .iter()
            .map(|arc| &*arc.bounds.lower)
            .chain(network.timing.bounds.iter().flat_map(|(_, series)| series.0.iter().map(|bounds| &*bounds.lower)))
            .any(|lower| !lower.is_nonnegative_on(&range))
    };
    if !network.node_capacities.is_empty() && may_run_backwards() {
        return Err(Error::input(format!("a lower bound is negative for some λ in {range:#}, and flow that runs backwards would get round the nodes' capacities")).with_hint("narrow the range of λ, or add the opposite arc"));
    }
    if problem.family() == Family::Tree {
        return cut_tree::instance(network, range);
    }
    let roles = network.roles(scope.source.as_deref(), scope.sink.as_deref())?;
    let network = &network.with_zones_closed(&roles);
    let given = time.horizon.map(|horizon| network.timing.steps_by(horizon));
    if problem.family() == Family::OverTime
        && let Some(amount) = &time.amount
    {
        return over_time::least_horizon::find(network, &roles, &range, amount, given, &options.run.observer());
    }
    Ok(match problem.horizon(network, given)? {
        Some(horizon) => Instance::over_time(Expansion::new(network, roles, horizon)?, problem.sense(), range),
        None => Instance::new(network.without_unfit_start_flow(&roles, &range), &roles, problem.sense(), range),
    })
}
