//! Writes DOT and GraphML.

use super::losses::Losses;
use super::quantities::quantities;
use crate::model::Network;

/// Returns the attributes of the whole graph.
fn settings(network: &Network) -> impl Iterator<Item = (&'static str, String)> {
    given([
        ("label", network.title.clone()),
        ("source", network.source.clone()),
        ("sink", network.sink.clone()),
        ("lambda", network.range.as_ref().map(|range| format!("{}..{}", range.from, range.to))),
        ("horizon", network.horizon.map(|horizon| horizon.to_string())),
    ])
}

/// Returns the pairs that have a value.
fn given<const N: usize>(pairs: [(&'static str, Option<String>); N]) -> impl Iterator<Item = (&'static str, String)> {
    pairs.into_iter().filter_map(|(key, value)| Some((key, value?)))
}

/// Returns a node's position with y pointing up, as other tools expect.
fn position(network: &Network, node: usize) -> Option<[f64; 2]> {
    network.positions.get(node).copied().flatten().map(|[x, y]| [x, 0.0 - y])
}

/// Quotes a text for DOT.
fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

pub fn dot(network: &Network, losses: &mut Losses) -> String {
    losses.note_json_features(network);
    let (kind, arrow) = if network.undirected { ("graph", "--") } else { ("digraph", "->") };
    let mut text = format!("{kind} {{\n");
    text.extend(settings(network).map(|(key, value)| format!("  {key}={};\n", quoted(&value))));
    for (node, name) in network.nodes().enumerate() {
        let coordinates = position(network, node).map(|[x, y]| format!(" [pos=\"{x},{y}!\"]"));
        text += &format!("  {}{};\n", quoted(name), coordinates.unwrap_or_default());
    }
    for (index, (arc, (from, to))) in network.arcs.iter().zip(network.arcs()).enumerate() {
        let pairs = quantities(network, index, arc);
        // The capacity is repeated as the label, so that Graphviz draws it.
        let label = given([("label", pairs[0].1.clone())]);
        let pairs: Vec<String> =
            given(pairs).chain(label).map(|(key, value)| format!("{key}={}", quoted(&value))).collect();
        text += &format!("  {} {arrow} {} [{}];\n", quoted(from), quoted(to), pairs.join(", "));
    }
    text + "}\n"
}

/// Whether XML forbids a character, even as an entity.
fn is_outside_xml(character: char) -> bool {
    (character < ' ' && !matches!(character, '\t' | '\n' | '\r')) || matches!(character, '\u{fffe}' | '\u{ffff}')
}

/// Escapes a text for XML. A character that XML forbids is spelt out as in Rust.
fn escaped(text: &str) -> String {
    let escape = |character: char| match character {
        '&' | '<' | '>' | '"' | '\t' | '\n' | '\r' => format!("&#{};", u32::from(character)),
        _ if is_outside_xml(character) => character.escape_unicode().to_string(),
        _ => character.to_string(),
    };
    text.chars().map(escape).collect()
}

fn data(pairs: impl Iterator<Item = (&'static str, String)>) -> String {
    pairs.map(|(key, value)| format!("<data key=\"{key}\">{}</data>", escaped(&value))).collect()
}

pub fn graphml(network: &Network, losses: &mut Losses) -> String {
    losses.note_json_features(network);
    let has_control_characters = network.nodes().chain(network.title()).any(|name| name.contains(is_outside_xml));
    losses.note_if(has_control_characters, "control characters: they were spelt out");
    let key = |name: &str, domain: &str, kind: &str| {
        format!("  <key id=\"{name}\" for=\"{domain}\" attr.name=\"{name}\" attr.type=\"{kind}\"/>\n")
    };
    let mut text = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    text += "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
    text.extend(settings(network).map(|(name, _)| key(name, "graph", "string")));
    if network.positions.iter().any(Option::is_some) {
        text.extend(["x", "y"].map(|name| key(name, "node", "double")));
    }
    let rows: Vec<_> = network.arcs.iter().enumerate().map(|(index, arc)| quantities(network, index, arc)).collect();
    for column in 0..3 {
        let values: Vec<&String> = rows.iter().filter_map(|row| row[column].1.as_ref()).collect();
        if !values.is_empty() {
            let kind = graphml_type(&values);
            if kind == "string" {
                losses.push(format!("the graphml file has each {} as text, since one is no decimal number; other tools will not compute with it", rows[0][column].0));
            }
            text += &key(rows[0][column].0, "edge", kind);
        }
    }
    let direction = if network.undirected { "undirected" } else { "directed" };
    text += &format!("  <graph edgedefault=\"{direction}\">{}\n", data(settings(network)));
    for (node, name) in network.nodes().enumerate() {
        let coordinates =
            position(network, node).into_iter().flat_map(|[x, y]| [("x", x.to_string()), ("y", y.to_string())]);
        text += &format!("    <node id=\"{}\">{}</node>\n", escaped(name), data(coordinates));
    }
    for (row, (from, to)) in rows.into_iter().zip(network.arcs()) {
        text +=
            &format!("    <edge source=\"{}\" target=\"{}\">{}</edge>\n", escaped(from), escaped(to), data(given(row)));
    }
    text + "  </graph>\n</graphml>\n"
}

/// Returns the narrowest GraphML type that holds all the values exactly. Other tools compute only with numbers, but a
/// fraction or a formula in λ has to be a string.
fn graphml_type(values: &[&String]) -> &'static str {
    let is_decimal =
        |value: &str| value == "inf" || value.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'-'));
    if values.iter().all(|value| value.parse::<i64>().is_ok()) {
        "long"
    } else if values.iter().all(|value| is_decimal(value)) {
        "double"
    } else {
        "string"
    }
}
