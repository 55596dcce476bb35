//! Adds to a network the flow that a program keeps in a variable of its own, such as `flow = {("s", "a"): 3}`.

use std::collections::HashMap;

use super::syntax::{Item, Token};
use crate::formats::graphs::attributed::Edge;
use crate::formats::tables::headings::is_called;

/// Whether a variable's name says that it holds the flow on each arc.
pub fn names_a_flow(name: &str) -> bool {
    ["f", "flow", "flows", "start flow", "initial flow", "current flow"].iter().any(|known| is_called(name, known))
}

/// Whether an assignment such as `flow[0][1] = 3` or `f(s, a) = 3` sets a flow, and so is not an arc.
pub fn assigns_flow(item: &Item) -> bool {
    matches!(item.key.first(), Some(Token::Word(name)) if name.to_lowercase().contains("flow") || *name == "f")
}

/// Gives each edge the number of the entry in `flows` that has the same ends, as its attribute "flow". Returns `false`,
/// and changes nothing, if some entry has no number or matches no edge.
pub fn add(flows: &[Edge], edges: &mut [Edge]) -> bool {
    let numbers: HashMap<_, _> = edges.iter().enumerate().map(|(number, edge)| (edge.ends.clone(), number)).collect();
    let mut found = Vec::new();
    for entry in flows {
        match (numbers.get(&entry.ends), &entry.attributes.0[..]) {
            (Some(&number), [(_, flow)]) => found.push((number, flow)),
            _ => return false,
        }
    }
    for (number, flow) in found {
        edges[number].attributes.set("flow", flow);
    }
    true
}
