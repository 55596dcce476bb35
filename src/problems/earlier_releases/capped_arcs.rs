//! To find the least horizon for an amount on a network with a path of infinite arcs, the release 34f94fe replaced every
//! infinite capacity by the amount. It then reported the maximum flow of that network, which could be too small. Its
//! traces speak of that network too.

use crate::model::{Network, Rational};

/// The network with its infinite capacities replaced by the amount, if it is that of such a trace.
pub fn capped_if_recorded_so(network: Network, amount: &Rational) -> Network {
    if !network.caps_at_amount {
        return network;
    }
    network.with_rates(|rate| Some(rate.cloned().unwrap_or_else(|| amount.clone().into())))
}
