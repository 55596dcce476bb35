//! Reads GraphML.

use std::collections::HashMap;

use roxmltree::{Document, Node as Element};

use super::attributed::{Attributes, Edge, Graph, Node};
use crate::formats::base::Context;
use crate::formats::text::{check_depth, line_at};
use crate::model::{Error, Network, Result};

pub fn recognises(text: &str) -> bool {
    text.trim_start().starts_with('<') && text.contains("<graphml")
}

pub fn read(text: &str, context: &mut Context) -> Result<Network> {
    check_nesting(text)?;
    let document = Document::parse(text)
        .map_err(|error| Error::input(format!("this is not valid XML: {error}")).at_line(error.pos().row as usize))?;
    let refusal = |element: Element, cause: &str| Error::input(cause).at_line(line_at(text, element.range().start));
    let root = document.root_element();
    let mut graphs = root.descendants().filter(|element| element.has_tag_name("graph"));
    let graph_element = graphs.next().ok_or_else(|| refusal(root, "there is no <graph>"))?;
    if let Some(other) = graphs.next().or(children(graph_element, "hyperedge").next()) {
        return Err(refusal(other, "a network is one graph, without nested graphs or hyperedges")
            .with_hint("ungroup the nodes, and save one graph to a file"));
    }
    let names: HashMap<&str, &str> =
        children(root, "key").filter_map(|key| Some((key.attribute("id")?, name(key)?))).collect();
    let with_data = |element: Element, mut attributes: Attributes| {
        for data in children(element, "data") {
            let key = data.attribute("key").unwrap_or_default();
            attributes.set(names.get(key).unwrap_or(&key), data.text().unwrap_or_default());
            add_drawing(data, &mut attributes);
        }
        attributes
    };
    let mut graph = Graph::default();
    graph.ids_are_internal = children(root, "key").any(|key| key.has_attribute("yfiles.type"));
    graph.attributes = with_data(graph_element, defaults(root, "graph"));
    let (node_defaults, edge_defaults) = (defaults(root, "node"), defaults(root, "edge"));
    let directed = graph_element.attribute("edgedefault") != Some("undirected");
    for element in graph_element.children() {
        let offset = element.range().start;
        let required = |name: &str| {
            let missing = || refusal(element, &format!("the <{}> has no {name}", element.tag_name().name()));
            element.attribute(name).map(Into::into).ok_or_else(missing)
        };
        let mut attributes = |defaults| {
            let defaults = graph.copy_attributes(defaults).map_err(|error| error.at_line(line_at(text, offset)));
            defaults.map(|defaults| with_data(element, defaults))
        };
        if element.has_tag_name("node") {
            let attributes = attributes(&node_defaults)?;
            graph.nodes.push(Node { id: required("id")?, attributes, offset });
        } else if element.has_tag_name("edge") {
            let attributes = attributes(&edge_defaults)?;
            let mut directed = element.attribute("directed").map_or(directed, |value| matches!(value, "true" | "1"));
            let mut ends = [required("source")?, required("target")?];
            // In a file from yEd, the arrowheads that are drawn decide the direction.
            if let Some(arrows) = element.descendants().find(|part| part.has_tag_name("Arrows")) {
                let has_arrowhead = |end| arrows.attribute(end).is_some_and(|shape| shape != "none");
                directed = has_arrowhead("source") != has_arrowhead("target");
                if directed && has_arrowhead("source") {
                    ends.reverse();
                }
            }
            graph.edges.push(Edge { ends, directed, attributes, offset });
        }
    }
    graph.into_network(text, context)
}

/// Adds the label and the position that yEd keeps inside its drawing of a node or an edge. yEd's y points down, so it
/// is flipped to match the other tools.
fn add_drawing(data: Element, attributes: &mut Attributes) {
    let is_label = |part: &Element| part.has_tag_name("NodeLabel") || part.has_tag_name("EdgeLabel");
    if let Some(label) =
        data.descendants().filter(is_label).filter_map(|part| part.text()).find(|text| !text.trim().is_empty())
    {
        attributes.set("label", label);
    }
    for geometry in data.descendants().filter(|part| part.has_tag_name("Geometry")) {
        let number = |name| geometry.attribute(name).and_then(|text| text.parse::<f64>().ok()).unwrap_or(0.0);
        attributes.set("x", &(number("x") + number("width") / 2.0).to_string());
        attributes.set("y", &(-number("y") - number("height") / 2.0).to_string());
    }
}

fn children<'a, 'text>(parent: Element<'a, 'text>, tag: &'static str) -> impl Iterator<Item = Element<'a, 'text>> {
    parent.children().filter(move |child| child.has_tag_name(tag))
}

/// Returns the name of the attribute that a `<key>` declares.
fn name<'a>(key: Element<'a, '_>) -> Option<&'a str> {
    key.attribute("attr.name").or(key.attribute("id"))
}

/// Returns the default attributes for a domain, which is "graph", "node" or "edge".
fn defaults(root: Element, domain: &str) -> Attributes {
    let mut attributes = Attributes::default();
    for key in
        children(root, "key").filter(|key| key.attribute("for").is_none_or(|value| value == domain || value == "all"))
    {
        if let Some((name, value)) = name(key).zip(children(key, "default").find_map(|default| default.text())) {
            attributes.set(name, value);
        }
    }
    attributes
}

/// Refuses elements that are nested too deeply. The XML parser is recursive, so this is checked before it runs.
fn check_nesting(text: &str) -> Result<()> {
    let (mut depth, mut rest) = (0_usize, text);
    while let Some((_, tag)) = rest.split_once('<') {
        let skipped =
            [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")].into_iter().find(|(open, _)| tag.starts_with(open));
        if let Some((open, close)) = skipped {
            rest = tag[open.len()..].split_once(close).map_or("", |(_, after)| after);
            continue;
        }
        let mut quote = None;
        let end = tag.find(|character| {
            if quote.is_none_or(|open| open == character) && matches!(character, '"' | '\'') {
                quote = quote.xor(Some(character));
            }
            character == '>' && quote.is_none()
        });
        let (inside, after) = tag.split_at(end.unwrap_or(tag.len()));
        if inside.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !inside.ends_with('/') {
            depth += 1;
        }
        check_depth(depth).map_err(|error| error.at_line(line_at(text, text.len() - tag.len())))?;
        rest = after;
    }
    Ok(())
}
