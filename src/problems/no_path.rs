//! An answer of 0 is rarely what was asked for. This says so first, if no path joins the terminals, and why that may be.

use super::{Family, Solution};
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

pub fn explain(solution: &mut Solution, instance: &Instance) {
    let is_zero = match &solution.value {
        Some(value) => value.finite().is_some_and(|value| value.is_zero()),
        None => !solution.corners.is_empty() && solution.corners.iter().all(|(_, value)| value.is_zero()),
    };
    if !is_zero
        || solution.amount.as_ref().is_some_and(|_| solution.status == super::Status::Optimal)
        || solution.problem.sense() != Sense::Max
        || matches!(solution.problem.family(), Family::Application | Family::Tree)
    {
        return;
    }
    let (network, roles) = instance.original();
    let joined = |ways| is_joined(network, &roles, ways);
    let cause = match () {
        () if joined((true, network.undirected)) => return,
        () if joined((false, true)) => "the arcs lead the other way, so the source and the sink may be swapped",
        () if joined((true, true)) => "one would if arcs could be used both ways, as with the option `undirected`",
        () => {
            "they lie in separate parts of the network, so look for a name that is spelt in two ways, or a missing arc"
        }
    };
    let [source, sink] =
        [&solution.source, &solution.sink].map(|name| words::quoted(name.as_deref().unwrap_or_default()));
    solution.warnings.insert(0, format!("the answer is 0 because no path leads from {source} to {sink}: {cause}"));
}
