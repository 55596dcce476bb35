//! Writes CSV and DIMACS.

use super::losses::Losses;
use super::quantities::quantities;
use crate::formats::tables::table::is_formula;
use crate::model::{Linear, Network, Rational, Role, marks};

/// Writes a text as a cell of CSV. An apostrophe in front keeps a spreadsheet from running it as a formula, and quotes
/// protect any delimiter or comment mark in it.
pub fn cell(text: &str) -> String {
    let text = if is_formula(text) { format!("'{text}") } else { text.to_owned() };
    if text.contains([',', ';', '|', '"', '#', '%']) || text.contains(char::is_whitespace) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}

/// Writes a row for each arc. The columns lower, transit and type are written only if the network needs them.
pub fn csv(network: &Network, losses: &mut Losses) -> String {
    let differs = |terminal: &Option<String>, usual| terminal.as_deref().is_some_and(|name| name != usual);
    let has_arc = marks(network.arcs.iter().flat_map(|arc| [arc.from(), arc.to()]), network.names.len());
    losses.note_attributes(network);
    losses.note_if(differs(&network.source, "s") || differs(&network.sink, "t"), "the choice of source and sink");
    losses.note_if(has_arc.contains(&false), "nodes without arcs");
    losses.note_json_features(network);
    let used = [true, true, true, network.arcs.have_lower, !network.timing.transit.is_empty(), network.undirected];
    let row = |cells: [&str; 6]| {
        let cells: Vec<String> =
            cells.into_iter().zip(used).filter(|(_, used)| *used).map(|(text, _)| cell(text)).collect();
        cells.join(",") + "\n"
    };
    let mut text = row(["from", "to", "capacity", "lower", "transit", "type"]);
    for (index, (arc, (from, to))) in network.arcs.iter().zip(network.arcs()).enumerate() {
        let [upper, lower, transit] = quantities(network, index, arc).map(|(_, value)| value.unwrap_or_default());
        text += &row([from, to, &upper, &lower, &transit, "undirected"]);
    }
    text
}

/// Writes DIMACS `p max`, or Bonn's `p pmax` if a capacity depends on λ.
pub fn dimacs(network: &Network, losses: &mut Losses) -> String {
    let is_renumbered = network.nodes().zip(1_usize..).any(|(name, number)| name != number.to_string());
    losses.note_attributes(network);
    losses.note_if(is_renumbered, "names: the nodes are numbered from 1");
    losses.note_if(network.arcs.have_lower, "lower bounds");
    losses.note_if(!network.timing.transit.is_empty(), "transit times");
    losses.note_if(network.undirected, "undirected edges: each became two opposite arcs");
    losses.note_json_features(network);
    let finite = || network.arcs.iter().filter_map(|arc| arc.bounds.upper.as_ref());
    let parametric = finite().any(|upper| !upper.is_constant());
    // DIMACS has no infinity, so an infinite capacity becomes one that exceeds the sum of all the finite ones.
    let mut stand_in = Linear::from(1);
    if finite().count() < network.arcs.len() {
        stand_in = finite().fold(stand_in, |sum, upper| sum + Linear::new(upper.constant.abs(), upper.slope.abs()));
        losses.push(format!("the dimacs file does not hold infinite capacities: each became {stand_in}"));
    }
    if finite().any(|upper| [&upper.constant, &upper.slope].iter().any(|part| part.denominator() != Rational::ONE)) {
        losses.push("some capacities are not whole, and most DIMACS readers take only integers".into());
    }
    let arcs = network.arcs.len() * if network.undirected { 2 } else { 1 };
    let mut text = format!("p {} {} {arcs}\n", if parametric { "pmax" } else { "max" }, network.names.len());
    for (role, given, word, mark) in
        [(Role::Source, &network.source, "source", 's'), (Role::Sink, &network.sink, "sink", 't')]
    {
        match network.terminals(role, given.as_deref()) {
            Ok(nodes) => text.extend(nodes.iter().map(|node| format!("n {} {mark}\n", node + 1))),
            Err(_) => losses.push(format!("the dimacs file names no {word}, since the network does not settle one")),
        }
    }
    for arc in network.arcs.iter() {
        let Linear { constant, slope } = arc.bounds.upper.as_ref().unwrap_or(&stand_in);
        let capacity =
            if parametric { format!("{} {}", slope.as_given(), constant.as_given()) } else { constant.as_given() };
        let (from, to) = (arc.from() + 1, arc.to() + 1);
        text += &format!("a {from} {to} {capacity}\n");
        if network.undirected {
            text += &format!("a {to} {from} {capacity}\n");
        }
    }
    text
}
