//! The result of a cut-tree problem.

use crate::network::{Arc, Instance, Role, Sense, structure};
use crate::solve::cut_tree::{self, Method};
use crate::trace::Observer;
use crate::{Bounds, Error, Interval, Network, Options, Result, Solution, Status, TreeEdge, limits};

/// The network with every arc read as an edge, at one λ.
pub fn instance(network: &Network, point: Interval) -> Result<Instance> {
    if network.names.is_empty() {
        return Err(Error::input("the graph has no nodes"));
    }
    let edge = |(index, arc): (usize, &Arc)| {
        let refuse =
            |cause: String| Err(Error::input(format!("edge {} {} {cause}", index + 1, network.arc_name(index))));
        match arc.bounds.upper.as_ref().map(|upper| (upper, upper.at(&point.from))) {
            None => refuse("has infinite weight, and a cut tree needs finite ones".into()),
            Some((_, weight)) if weight.is_negative() => {
                refuse(format!("has the negative weight {weight} at λ = {}", point.from))
            }
            Some((upper, _)) => Ok(Arc::new(arc.from(), arc.to(), Bounds::up_to(upper.clone()))),
        }
    };
    let arcs = network.arcs.iter().enumerate().map(edge).collect::<Result<_>>()?;
    let mut graph = Network { arcs, undirected: true, start_flow: None, ..network.clone() };
    if structure::lower_bounded_arc(network).is_some() || network.start_flow.is_some() || network.horizon.is_some() {
        graph
            .warnings
            .push("a cut tree reads only the capacities, so lower bounds, flows and times were ignored".into());
    }
    Ok(Instance::new(graph, &vec![Role::Inner; network.names.len()], Sense::Max, point))
}

pub fn answer(
    solution: &mut Solution,
    instance: &Instance,
    method: Method,
    options: &Options,
    observer: &mut Observer,
) {
    let edges = cut_tree::tree(instance, method, observer);
    if !method.is_exact {
        solution.status = Status::Approximate;
    } else if options.flows || edges.len().saturating_mul(instance.arc_count()) <= limits::UNASKED_FLOWS {
        solution.tree_flows = cut_tree::flows(instance, &edges);
    }
    let name = |node| instance.name(node).to_owned();
    solution.tree =
        Some(edges.into_iter().map(|(from, to, value)| TreeEdge { from: name(from), to: name(to), value }).collect());
}
