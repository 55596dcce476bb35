//! Reads the Graph Modelling Language (GML).

use std::rc::Rc;

use super::attributed::{Attributes, Edge, Graph, Node};
use super::tokens::Tokens;
use crate::formats::base::Context;
use crate::formats::text::check_depth;
use crate::model::{Error, Network, Result};

/// Returns the tokens after `graph [`, or `None` if the text is not GML. A few pairs such as `Creator "igraph"` may
/// come first.
fn opening(text: &str) -> Option<Tokens<'_>> {
    let mut tokens = Tokens::new(text);
    for _ in 0..8 {
        if tokens.keyword("graph") {
            return if tokens.eat("[") { Some(tokens) } else { None };
        }
        let _key = tokens.word(false).ok()?;
        let _value = tokens.word(false).ok()?;
    }
    None
}

pub fn recognises(text: &str) -> bool {
    opening(text).is_some()
}

pub fn read(text: &str, context: &mut Context) -> Result<Network> {
    let mut tokens = opening(text).ok_or_else(|| Tokens::new(text).unexpected("graph ["))?;
    let mut graph = Graph::default();
    graph.ids_are_internal = true;
    let (mut directed, mut is_by_gephi) = (false, false);
    let mut edge_directions = Vec::new();
    while !tokens.eat("]") {
        let (start, offset) = (tokens, tokens.offset());
        let key = tokens.word(false)?;
        if !tokens.eat("[") {
            let value = unescaped(tokens.word(false)?);
            directed |= key == "directed" && value != "0";
            is_by_gephi |= key == "Creator" && value == "Gephi";
            graph.attributes.set(key, &value);
            continue;
        }
        let mut attributes = Attributes::default();
        read_list(&mut tokens, &mut attributes, 1, is_by_gephi)?;
        let mut take = |name: &str| -> Result<Rc<str>> {
            let index = attributes.0.iter().position(|(other, _)| &**other == name);
            let index = index.ok_or_else(|| start.locate(Error::input(format!("the {key} has no {name}"))))?;
            Ok(attributes.0.remove(index).1)
        };
        if key == "node" {
            graph.nodes.push(Node { id: take("id")?, attributes, offset });
        } else if key == "edge" {
            let ends = [take("source")?, take("target")?];
            let index = attributes.0.iter().position(|(name, _)| &**name == "directed");
            edge_directions.push(index.map(|index| attributes.0.remove(index).1));
            graph.edges.push(Edge { ends, directed, attributes, offset });
        }
    }
    if tokens.keyword("graph") {
        return Err(tokens.locate(Error::input("there is a second graph").with_hint("save one graph to a file")));
    }
    // The graph's own key "directed" may come after its edges.
    for (edge, direction) in graph.edges.iter_mut().zip(edge_directions) {
        edge.directed = direction.map_or(directed, |direction| &*direction != "0");
    }
    graph.into_network(text, context)
}

/// Reads the pairs of a list up to its closing bracket. Of the lists nested in it, only the position in `graphics` is
/// kept.
fn read_list(tokens: &mut Tokens, attributes: &mut Attributes, depth: usize, is_by_gephi: bool) -> Result<()> {
    check_depth(depth).map_err(|error| tokens.locate(error))?;
    while !tokens.eat("]") {
        // Gephi writes one pair on each line. It neither quotes an id such as New York nor escapes anything.
        if is_by_gephi && let Some((key, value)) = tokens.line_pair() {
            attributes.set(key, value);
            continue;
        }
        let key = tokens.word(false)?;
        if tokens.eat("[") {
            let mut inner = Attributes::default();
            read_list(tokens, &mut inner, depth + 1, is_by_gephi)?;
            attributes
                .0
                .extend(inner.0.into_iter().filter(|(other, _)| key == "graphics" && matches!(&**other, "x" | "y")));
            continue;
        }
        let value = unescaped(tokens.word(false)?);
        // NetworkX writes the two coordinates of "pos" as two pairs with the same key.
        match attributes.0.last().filter(|(last, first)| key == "pos" && &**last == key && !first.contains(',')) {
            Some((_, first)) => attributes.set(key, &format!("{first},{value}")),
            None => attributes.set(key, &value),
        }
    }
    Ok(())
}

/// Decodes entities such as `&ouml;` and `&#955;`, with which GML writes characters that are not ASCII.
fn unescaped(text: &str) -> String {
    html_escape::decode_html_entities(text).into_owned()
}
