//! The numbers of an arc as text, for the writers to share.

use crate::model::time::entry;
use crate::model::{Arc, Linear, Network};

/// Returns an upper bound as text, where `None` is infinite.
pub fn bound(upper: &Option<Linear>) -> String {
    upper.as_ref().map_or("inf".into(), Linear::as_given)
}

/// Returns an arc's capacity, lower bound and transit time at time 0, each with its name. A value is `None` if the arc
/// does not have it.
pub fn quantities(network: &Network, index: usize, arc: &Arc) -> [(&'static str, Option<String>); 3] {
    let lower = if arc.bounds.lower.is_zero() { None } else { Some(arc.bounds.lower.as_given()) };
    let transit = match entry(&network.timing.fractional, index) {
        Some(time) => Some(time.as_given()),
        None => entry(&network.timing.transit, index).map(|series| series.at(0).to_string()),
    };
    [("capacity", Some(bound(&arc.bounds.upper))), ("lower", lower), ("transit", transit)]
}
