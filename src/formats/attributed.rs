//! A graph with free attributes, as other tools write one, and the network that they stand for.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use indexmap::IndexMap;

use super::builder::{self, Builder};
use super::choices::ARC_ROLES;
use super::columns::{Columns, Values};
use super::slashes::Slash;
use super::{Reader, positions};
use crate::model::{Error, Network, Result, Shared, limits, words};

/// Each attribute costs a pass over the edges, so further ones are not looked at.
const MOST_KEYS: usize = 200;

/// Numbers that only say how to draw an edge, or which one it is.
const DECORATION: &[&str] =
    &["id", "key", "penwidth", "fontsize", "arrowsize", "minlen", "len", "width", "r", "g", "b"];

/// Of two with one name, the later holds. Defaults are shared among the elements that take them.
#[derive(Clone, Default)]
pub struct Attributes(pub Vec<(Rc<str>, Rc<str>)>);

impl Attributes {
    pub fn set(&mut self, name: &str, value: &str) {
        self.0.push((name.into(), value.trim().into()));
    }

    /// igraph writes a missing number as NaN.
    pub fn get(&self, name: &str) -> Option<&str> {
        let (_, value) = self.0.iter().rfind(|(key, _)| key.eq_ignore_ascii_case(name))?;
        Some(&**value).filter(|value| !value.is_empty() && !value.eq_ignore_ascii_case("nan"))
    }
}

pub struct Node {
    pub id: Rc<str>,
    pub attributes: Attributes,
    /// In bytes from the start of the text.
    pub offset: usize,
}

pub struct Edge {
    pub ends: [Rc<str>; 2],
    pub directed: bool,
    pub attributes: Attributes,
    pub offset: usize,
}

#[derive(Default)]
pub struct Graph {
    pub attributes: Attributes,
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// Whether ids are the format's own business, as in GML, so that labels are the names as a matter of course.
    pub ids_are_internal: bool,
    /// Names by id, in a format that need not list its nodes.
    pub labels: HashMap<String, String>,
    /// Whether `nodes` has only those with something to say.
    pub lists_some_nodes: bool,
    pub weight_is_for_layout: bool,
    pub warnings: Vec<String>,
    entries: usize,
}

pub fn line_at(text: &str, offset: usize) -> usize {
    text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1
}

pub fn check_depth(depth: usize) -> Result<()> {
    if depth > limits::FILE_NESTING {
        return Err(Error::input(format!("the nesting is deeper than the limit of {}", limits::FILE_NESTING)));
    }
    Ok(())
}

impl Graph {
    /// A copy for one more element. Defaults and DOT's groups multiply, so a small file can ask for very many.
    pub fn copy(&mut self, attributes: &Attributes) -> Result<Attributes> {
        self.count(4 + attributes.0.len()).map(|()| attributes.clone())
    }

    pub fn count(&mut self, entries: usize) -> Result<()> {
        self.entries += entries;
        if self.entries > limits::ATTRIBUTES {
            return Err(Error::input(format!("nodes, edges and attributes pass the limit of {}", limits::ATTRIBUTES))
                .with_hint("write a network of this size as DIMACS or CSV"));
        }
        Ok(())
    }

    pub fn into_network(mut self, text: &str, reader: &mut Reader) -> Result<Network> {
        let at = |offset| move |error: Error| error.at_line(line_at(text, offset));
        let mut builder = Builder::new(reader.options);
        builder.network.warnings = std::mem::take(&mut self.warnings);
        let names = self.names(&mut builder);
        let name = |id: &str| names.get(id).map_or_else(|| id.to_owned(), |&name| name.to_owned());
        let mut columns = self.columns();
        let settled = self.assign(&mut columns, reader, &mut builder.network.warnings);
        let row = |edge: &Edge| {
            let values =
                columns.headings[2..].iter().map(|key| edge.attributes.get(key).unwrap_or_default().to_owned());
            edge.ends.iter().map(|end| name(end)).chain(values).collect()
        };
        columns.show(reader.inspection, self.edges.iter().map(row));
        settled.map_err(at(0))?;
        for node in &self.nodes {
            add_node(node, &name(&node.id), &mut builder).map_err(at(node.offset))?;
        }
        self.finish_nodes(&mut builder);

        let keys = ["capacity", "lower", "transit", "reverse"].map(|role| columns.heading(role));
        let capacities = self.edges.iter().filter_map(|edge| edge.attributes.get(keys[0]?));
        let (slash, note) = Slash::of(keys[0].unwrap_or_default(), capacities, &reader.choices);
        builder.network.warnings.extend(note);
        builder.take_directions(self.edges.iter().filter(|edge| !edge.directed).count(), self.edges.len());
        for edge in &self.edges {
            let [upper, lower, transit, reverse] = keys.map(|key| edge.attributes.get(key?));
            let upper = slash.capacity(upper.unwrap_or(if keys[0].is_some() { "inf" } else { "1" }));
            let (from, to) = (name(&edge.ends[0]), name(&edge.ends[1]));
            for ends in builder.ways([&from, &to], edge.directed) {
                builder.written_arc(ends, upper, lower, transit).map_err(at(edge.offset))?;
            }
            builder.reverse_arc([&from, &to], reverse, transit).map_err(at(edge.offset))?;
        }
        let mut network = self.noting_unlisted_nodes(builder.finish());
        let ids: HashMap<&str, &str> = names.iter().map(|(&id, &name)| (name, id)).collect();
        if !ids.is_empty() {
            network.ids =
                Shared::new(network.nodes().map(|name| (*ids.get(name).unwrap_or(&name)).to_owned()).collect());
        }
        self.settings(&mut network).map_err(at(0))?;
        Ok(network)
    }

    /// An end that the list of nodes lacks is usually a slip, and cuts the network unseen.
    fn noting_unlisted_nodes(&self, mut network: Network) -> Network {
        if let Some(name) =
            network.names.get(self.nodes.len()).filter(|_| !self.nodes.is_empty() && !self.lists_some_nodes)
        {
            let nodes = words::count((network.names.len() - self.nodes.len()) as u64, "node");
            let first = words::quoted(name);
            network.warnings.push(format!("the edges name {nodes} that the list of nodes lacks, such as {first}"));
        }
        network
    }

    fn settings(&self, network: &mut Network) -> Result<()> {
        let get = |name| self.attributes.get(name);
        network.title = get("title").or(get("label")).or(get("name")).map(str::to_owned);
        network.range = get("lambda").map(str::parse).transpose()?;
        network.horizon = get("horizon").map(|horizon| builder::steps(horizon.parse()?)).transpose()?;
        let named = |given: &str| network.listed_nodes(given).ok().map(|nodes| network.node_list(&nodes));
        let sink =
            get("sink").map(|given| named(given).unwrap_or_else(|| given.to_owned())).or_else(|| named(get("target")?));
        let source = get("source").map(|given| (given, named(given)));
        network.source = match source {
            // Collections of graphs say there where a graph comes from.
            Some((given, None)) if sink.is_none() => {
                let given = words::quoted(given);
                network.warnings.push(format!("the graph's source, {given}, is no node and was not used"));
                None
            }
            _ => source.map(|(given, named)| named.unwrap_or_else(|| given.to_owned())),
        };
        network.sink = sink;
        Ok(())
    }

    /// Where a tool has numbered the nodes itself, their names are in an attribute.
    fn names(&self, builder: &mut Builder) -> HashMap<&str, &str> {
        let is_numbered = |node: &Node| node.id.trim_start_matches('n').parse::<u64>().is_ok();
        if self.nodes.len() < 2 || !self.nodes.iter().all(is_numbered) {
            return self.labels.iter().map(|(id, label)| (id.as_str(), label.as_str())).collect();
        }
        for key in ["name", "label"] {
            let names: HashMap<&str, &str> =
                self.nodes.iter().filter_map(|node| Some((&*node.id, node.attributes.get(key)?))).collect();
            if names.values().collect::<HashSet<_>>().len() == self.nodes.len() {
                if !self.ids_are_internal && names.iter().any(|(id, name)| id != name) {
                    builder.warn(format!("the nodes are named by their attribute \"{key}\""));
                }
                return names;
            }
        }
        HashMap::new()
    }

    /// The two ends, and the attributes that edges have.
    fn columns(&self) -> Columns {
        let mut keys: IndexMap<String, &str> = IndexMap::new();
        for (key, _) in self.edges.iter().flat_map(|edge| &edge.attributes.0) {
            if keys.len() < MOST_KEYS {
                keys.entry(key.to_ascii_lowercase()).or_insert(key);
            }
        }
        let headings = ["from", "to"].into_iter().chain(keys.into_values()).map(str::to_owned).collect();
        let mut columns = Columns::new("attribute", headings, &ARC_ROLES[2..6]);
        for (key, values) in columns.headings.iter().zip(&mut columns.values).skip(2) {
            *values = Values::of(self.edges.iter().filter_map(|edge| edge.attributes.get(key)));
        }
        columns.by_place("from", 0);
        columns.by_place("to", 1);
        columns
    }

    fn assign(&self, columns: &mut Columns, reader: &Reader, warnings: &mut Vec<String>) -> Result<()> {
        columns.choose(&reader.choices)?;
        let stand_ins: &[&str] = match self.weight_is_for_layout {
            true => &["label", "xlabel", "weight", "value", "weights"],
            false => &["weight", "value", "label", "weights"],
        };
        warnings.extend(columns.guess_quantities(stand_ins, false, reader.options.real_times));
        let capacity = columns.heading("capacity");
        let lacking =
            self.edges.iter().filter(|edge| capacity.is_some_and(|key| edge.attributes.get(key).is_none())).count();
        if let Some(key) = capacity.filter(|_| lacking > 0) {
            let (key, edges) = (words::quoted(key), words::count(lacking as u64, "edge"));
            warnings.push(format!("{key} is missing on {edges}, where the capacity was taken as infinite"));
        }
        let repeats_capacity = |key: &str| {
            self.edges.iter().all(|edge| edge.attributes.get(key) == capacity.and_then(|it| edge.attributes.get(it)))
        };
        if !self.edges.is_empty() {
            columns.warn_of_unused(warnings, |_, key| DECORATION.contains(&key) || repeats_capacity(key));
        }
        Ok(())
    }

    fn finish_nodes(&self, builder: &mut Builder) {
        let has = |key: &&str| self.nodes.iter().any(|node| node.attributes.get(key).is_some_and(|value| value != "0"));
        for key in ["demand", "supply", "balance", "lower", "wait"].into_iter().filter(has) {
            let remedy = match key {
                "lower" | "wait" => "kappaflow's own JSON can say more about nodes",
                _ => "to limit what a terminal gives or takes, give it a capacity",
            };
            builder.warn(format!("the nodes' attribute \"{key}\" was not used; {remedy}"));
        }
        if self.nodes.iter().all(|node| plane_position(node).is_none()) {
            positions::project(&mut builder.network.positions);
        }
    }
}

fn plane_position(node: &Node) -> Option<(&str, &str)> {
    let pair = node.attributes.get("pos").and_then(|pair| {
        let mut parts = pair.trim_matches(['[', ']', '(', ')', '!']).split(',');
        parts.next().zip(parts.next())
    });
    node.attributes.get("x").zip(node.attributes.get("y")).or(pair)
}

fn add_node(node: &Node, name: &str, builder: &mut Builder) -> Result<()> {
    let number = builder.node(name)?;
    if number < builder.network.positions.len() {
        return Err(Error::input(format!("the node {} is listed twice", words::quoted(name))));
    }
    let first_of = |keys: &[&str]| keys.iter().find_map(|key| node.attributes.get(key));
    let position = plane_position(node).or_else(|| first_of(positions::LONGITUDE).zip(first_of(positions::LATITUDE)));
    builder.network.positions.push(position.and_then(|(x, y)| positions::point(x, y)));
    let capacity = node.attributes.get("capacity").map_or(Ok(()), |capacity| builder.node_capacity(number, capacity));
    capacity.map_err(|error| error.within(format!("the node {}", words::quoted(name))))
}
