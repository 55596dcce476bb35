//! When the first release pruned a time-expanded network, it took an arc of capacity 0 for a route. It therefore kept
//! copies of nodes that are now pruned, and its flows and steps speak of a larger network.

#[cfg(feature = "web")]
use crate::model::Instance;
use crate::model::time::Expansion;
use crate::model::{Error, Network, Result, Role};
use crate::problems::over_time::Expanded;
#[cfg(feature = "web")]
use crate::problems::{self, GroupedOptions, Input, Problem};

/// The time expansion that a result speaks of, told from the size that the result claims.
///
/// A result of the first release is refused if its pruning kept a lower bound that is now dropped.
pub fn expansion_of_result(
    network: &Network,
    roles: Vec<Role>,
    horizon: usize,
    claimed: Option<Expanded>,
) -> Result<Expansion> {
    let is_claimed = |expansion: &Expansion| {
        claimed.is_none_or(|size| (size.nodes, size.arcs) == (expansion.copies.len(), expansion.trips.len()))
    };
    let present = Expansion::new(network, roles.clone(), horizon)?;
    if is_claimed(&present) {
        return Ok(present);
    }
    let former = Expansion::new(&Network { routes_over_zero: true, ..network.clone() }, roles, horizon)?;
    if !is_claimed(&former) {
        // The checks that follow report the wrong size.
        return Ok(present);
    }
    if former.dropped_bounds() != present.dropped_bounds() {
        return Err(Error::input("the result takes a capacity of 0 for a route, and keeps a lower bound for that")
            .with_hint("an earlier release did so; solve again"));
    }
    Ok(former)
}

/// A trace's input, set to be pruned as it was when the steps were recorded.
///
/// `has_recorded_size` says whether an instance has as many nodes and arcs as the one that the steps speak of.
#[cfg(feature = "web")]
pub fn input_of_trace(
    mut input: Input,
    problem: Problem,
    options: &GroupedOptions,
    has_recorded_size: impl Fn(&Instance) -> bool,
) -> Input {
    let Ok(present) = problems::instance(&input, problem, options) else { return input };
    if present.expansion.is_none() || has_recorded_size(&present) {
        return input;
    }
    input.network_mut().routes_over_zero = true;
    let dropped = |instance: Instance| instance.expansion.map(|expansion| expansion.dropped_bounds());
    if problems::instance(&input, problem, options).ok().and_then(dropped) != dropped(present) {
        input.network_mut().warnings.push("this trace takes a capacity of 0 for a route, as an earlier release did, and so keeps a lower bound that is now dropped; choose another algorithm to solve it afresh".into());
    }
    input
}
