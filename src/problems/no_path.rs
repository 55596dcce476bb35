//! Warns of a maximum flow that is 0 because no path joins the terminals, which is usually a mistake in the input.

use super::{Family, Outcome, Status};
use crate::model::{Instance, Network, Role, Sense, words};

/// Whether a sink can be reached along the arcs, against them, or both.
fn is_joined(network: &Network, roles: &[Role], (along, against): (bool, bool)) -> bool {
    let mut neighbours = vec![Vec::new(); roles.len()];
    for arc in network.arcs.iter() {
        neighbours[arc.from()].extend(along.then(|| arc.to()));
        neighbours[arc.to()].extend(against.then(|| arc.from()));
    }
    let mut waiting = Vec::from_iter((0..roles.len()).filter(|&node| roles[node] == Role::Source));
    while let Some(node) = waiting.pop() {
        if roles[node] == Role::Sink {
            return true;
        }
        waiting.append(&mut neighbours[node]);
    }
    false
}

/// Puts that warning, with the likely cause, before all others.
pub fn explain(outcome: &mut Outcome, instance: &Instance) {
    let is_zero = match outcome.value() {
        Some(value) => value.finite().is_some_and(|value| value.is_zero()),
        None => !outcome.corners().is_empty() && outcome.corners().iter().all(|(_, value)| value.is_zero()),
    };
    let was_zero_asked_for = outcome.quickest().is_some() && outcome.status() == Status::Optimal;
    if !is_zero
        || was_zero_asked_for
        || outcome.problem().sense() != Sense::Max
        || matches!(outcome.problem().family(), Family::Application | Family::Tree)
    {
        return;
    }
    let (network, roles) = instance.original();
    let joined = |ways| is_joined(network, &roles, ways);
    if joined((true, network.undirected)) {
        return;
    }
    let cause = if joined((false, true)) {
        "the arcs lead the other way, so the source and the sink may be swapped"
    } else if joined((true, true)) {
        "one would if arcs could be used both ways, as with the option `undirected`"
    } else {
        "they lie in separate parts of the network, so look for a name that is spelt in two ways, or a missing arc"
    };
    let heading = &mut outcome.heading;
    let [source, sink] = [&heading.sources, &heading.sinks]
        .map(|terminals| words::quoted(terminals.as_ref().map_or("", |terminals| &terminals.text)));
    heading.warnings.insert(0, format!("the answer is 0 because no path leads from {source} to {sink}: {cause}"));
}
