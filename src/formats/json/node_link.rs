//! Reads the node-link JSON of NetworkX and D3.

use std::rc::Rc;

use super::value::{Object, Value};
use crate::formats::base::Context;
use crate::formats::base::builder::set_direction;
use crate::formats::graphs::attributed::{Attributes, Edge, Graph, Node};
use crate::model::{Network, Result};

/// Returns the key that the edges are under, or `None` if the object is not node-link JSON.
pub fn edges_key(root: &Object) -> Option<&'static str> {
    if !root.has("nodes") || root.has("arcs") {
        return None;
    }
    let has_source = |link: &Value| link.object().is_ok_and(|link| link.has("source"));
    let has_links =
        |key: &&str| root.required(key, &[], Value::list).is_ok_and(|links| links.first().is_none_or(has_source));
    ["links", "edges"].into_iter().find(has_links)
}

/// Reads the network. `edges` is the key that [`edges_key`] found.
pub fn read(root: &Object, edges: &str, text: &str, context: &mut Context) -> Result<Network> {
    let mut graph = Graph::default();
    let directed = root.optional("directed", Value::boolean)?;
    if let Some((_, settings)) = root.members().find(|(key, value)| *key == "graph" && value.is_object()) {
        graph.attributes = attributes(&settings.object()?, &[]);
    }
    for (index, value) in root.required("nodes", &[], Value::list)?.into_iter().enumerate() {
        let node = value.object()?;
        let id = node.optional("id", id)?.unwrap_or_else(|| index.to_string().into());
        graph.nodes.push(Node { id, attributes: attributes(&node, &["id"]), offset: value.offset() });
    }
    for value in root.required(edges, &[], Value::list)? {
        let edge = value.object()?;
        let keys = ["source", "target"];
        let ends = [edge.required(keys[0], &keys, id)?, edge.required(keys[1], &keys, id)?];
        graph.edges.push(Edge {
            ends,
            directed: directed.unwrap_or(true),
            attributes: attributes(&edge, &keys),
            offset: value.offset(),
        });
    }
    resolve_indices(&mut graph);
    let mut network = graph.into_network(text, context)?;
    let has_lower_bounds = network.arcs.have_lower;
    if directed.or(context.options.directed).is_none() && !has_lower_bounds {
        set_direction(&mut network, false)?;
        network.warnings.push("there is no key \"directed\", so the graph was read as undirected, as NetworkX reads it; the option `directed` changes that".into());
    }
    Ok(network)
}

/// Replaces ends that are indices into the list of nodes by those nodes' ids. D3's links use indices even if the nodes
/// have ids.
fn resolve_indices(Graph { nodes, edges, .. }: &mut Graph) {
    let node_at = |end: &str| nodes.get(end.parse::<usize>().ok()?);
    let has_numbered_node = nodes.iter().any(|node| node.id.parse::<usize>().is_ok());
    if !has_numbered_node && edges.iter().flat_map(|edge| &edge.ends).all(|end| node_at(end).is_some()) {
        for end in edges.iter_mut().flat_map(|edge| &mut edge.ends) {
            if let Some(node) = node_at(end) {
                *end = node.id.clone();
            }
        }
    }
}

/// Reads a node's id. It may be a list, because NetworkX names the nodes of a grid by tuples.
fn id(value: Value) -> Result<Rc<str>> {
    Ok(if value.is_list() { as_text(value).into() } else { value.text()?.into() })
}

/// Returns a string or a number as its text, and any other value as JSON without spaces.
fn as_text(value: Value) -> String {
    value.text().map_or_else(|_| value.written().split_whitespace().collect(), Into::into)
}

fn attributes(object: &Object, except: &[&str]) -> Attributes {
    let mut attributes = Attributes::default();
    for (key, value) in object.members() {
        if !except.contains(&key) && value.written() != "null" {
            attributes.set(key, &as_text(value));
        }
    }
    attributes
}
