//! Checks that a start flow which the user gave is a flow.
//!
//! In kappaflow's own JSON, a start flow that is not feasible is an error. Other files may hold a flow for any reason,
//! such as measured traffic, so their start flow is optional: if it is not feasible, it is dropped with a warning. The
//! same holds for a drawing in the page's editor.

use super::{End, Instance, Network, Role, Sense};
use crate::model::{Error, Interval, Linear, Result};

/// Fails if the instance has a start flow that is not feasible.
pub fn check(instance: &Instance) -> Result<()> {
    let Some(fault) = fault(instance) else { return Ok(()) };
    Err(Error::input(format!("the start flow is not feasible: {fault}"))
        .with_hint("mend the \"flow\" values, or leave them all out and a feasible flow will be found"))
}

impl Network {
    /// Returns the network without its start flow, and with a warning that says why, if that flow is optional and is
    /// not feasible for these terminals all over the range.
    pub(crate) fn without_unfit_start_flow(&self, roles: &[Role], range: &Interval) -> Self {
        let mut network = self.clone();
        if self.start_flow_is_optional
            && self.start_flow.is_some()
            && let Some(fault) = fault(&Instance::new(self.clone(), roles, Sense::Max, range.clone()))
        {
            network.start_flow = None;
            network.warnings.insert(0, format!("{fault}, so the start flow is not feasible and was not used"));
        }
        network
    }
}

/// Describes the first arc whose bounds the start flow breaks, or else the first node at which it is not conserved.
fn fault(instance: &Instance) -> Option<String> {
    let (network, range) = (&instance.network, &instance.range);
    let flow = network.start_flow.as_ref()?;
    // The user's own nodes and arcs are named in preference to the halves of split nodes.
    if instance.split.is_some()
        && let Some(fault) = fault(&instance.unsplit())
    {
        return Some(fault);
    }
    let mut sums = vec![[Linear::ZERO, Linear::ZERO]; instance.node_count()];
    for (index, (arc, flow)) in network.arcs.iter().zip(flow.iter()).enumerate() {
        let (lower, upper) = (instance.lower(index), instance.upper(index));
        for (residual, side, bound) in
            [(flow - &lower, "below its lower", &lower), (&upper - flow, "above its upper", &upper)]
        {
            if !residual.is_nonnegative_on(range) {
                let somewhere =
                    if residual.is_constant() { String::new() } else { format!(" for some λ in {range:#}") };
                let arc = network.arc_name(index);
                return Some(format!("arc {arc} carries {flow:#}, {side} bound {bound:#}{somewhere}"));
            }
        }
        sums[arc.to()][0] += flow;
        sums[arc.from()][1] += flow;
    }
    for node in instance.nodes_at(End::Inner) {
        let [inflow, outflow] = &sums[node];
        if inflow.on(range) != outflow.on(range) {
            return Some(format!("node {} takes in {inflow:#} and lets out {outflow:#}", instance.name(node)));
        }
    }
    None
}
