//! When the first release pruned a time-expanded network, it took an arc of capacity 0 for a route. It therefore kept
//! copies of nodes that are now pruned, and its flows and steps speak of a larger network.

use crate::model::time::Expansion;
use crate::model::{Error, Network, Result, Role};
use crate::problems::over_time::Expanded;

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
