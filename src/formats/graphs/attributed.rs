//! A graph whose nodes and edges have arbitrary attributes, as other tools write one, and its conversion to a network.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use indexmap::IndexMap;

use crate::formats::base::Context;
use crate::formats::base::builder::{self, Builder};
use crate::formats::tables::columns::{Columns, Values};
use crate::formats::tables::headings::has_word;
use crate::formats::tables::positions;
use crate::formats::tables::slashes::{Slash, flow_over};
use crate::formats::text::line_at;
use crate::model::{Error, Network, Result, Shared, limits, words};

/// Only this many attributes are considered, because each one costs a pass over the edges.
const MOST_KEYS: usize = 200;

/// The roles that an attribute of the edges can have.
const ROLES: [&str; 5] = ["capacity", "lower", "flow", "transit", "reverse"];

/// Attributes that only identify an edge or say how to draw it. They draw no warning when they are not used.
const DECORATION: &[&str] =
    &["id", "key", "penwidth", "fontsize", "arrowsize", "minlen", "len", "width", "r", "g", "b"];

/// Pairs of a name and a value. If a name occurs twice, the later value counts. The texts are reference-counted, so
/// that many elements can share the same defaults.
#[derive(Clone, Default)]
pub struct Attributes(pub Vec<(Rc<str>, Rc<str>)>);

impl Attributes {
    pub fn set(&mut self, name: &str, value: &str) {
        self.0.push((name.into(), value.trim().into()));
    }

    /// Returns an attribute's value, ignoring the case of its name. An empty value counts as missing, and so does NaN,
    /// which is how igraph writes a missing number.
    pub fn get(&self, name: &str) -> Option<&str> {
        let (_, value) = self.0.iter().rfind(|(key, _)| key.eq_ignore_ascii_case(name))?;
        Some(&**value).filter(|value| !value.is_empty() && !value.eq_ignore_ascii_case("nan"))
    }
}

pub struct Node {
    pub id: Rc<str>,
    pub attributes: Attributes,
    /// Where the node is written, in bytes from the start of the text.
    pub offset: usize,
}

pub struct Edge {
    /// The ids of the tail and the head.
    pub ends: [Rc<str>; 2],
    pub directed: bool,
    pub attributes: Attributes,
    /// Where the edge is written, in bytes from the start of the text.
    pub offset: usize,
}

#[derive(Default)]
pub struct Graph {
    pub attributes: Attributes,
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// Whether the ids are not meant for people, as in GML. Nodes are then named by their labels without a warning.
    pub ids_are_internal: bool,
    /// The name to show for each id, in a format that need not list its nodes.
    pub labels: HashMap<String, String>,
    /// Whether `nodes` may leave out nodes that the edges name.
    pub lists_some_nodes: bool,
    /// Whether the attribute "weight" guides the drawing, as in DOT, so that a label is more likely to be the capacity.
    pub weight_is_for_layout: bool,
    pub warnings: Vec<String>,
    /// The size of the graph so far, which `count` holds to the limit.
    entries: usize,
}

impl Graph {
    /// Copies attributes for one more node or edge, and counts them towards the limit. Defaults and DOT's groups of
    /// nodes multiply, so a small file can describe a huge graph.
    pub fn copy_attributes(&mut self, attributes: &Attributes) -> Result<Attributes> {
        self.count(4 + attributes.0.len())?;
        Ok(attributes.clone())
    }

    /// Adds to the size of the graph, and fails if that passes the limit.
    pub fn count(&mut self, entries: usize) -> Result<()> {
        self.entries += entries;
        if self.entries > limits::ATTRIBUTES {
            return Err(Error::input(format!("nodes, edges and attributes pass the limit of {}", limits::ATTRIBUTES))
                .with_hint("write a network of this size as DIMACS or CSV"));
        }
        Ok(())
    }

    /// Builds the network. `text` is the file that the graph was read from, which gives errors their lines.
    pub fn into_network(mut self, text: &str, context: &mut Context) -> Result<Network> {
        let at = |offset| move |error: Error| error.at_line(line_at(text, offset));
        let mut builder = Builder::new(context.options);
        builder.network.warnings = std::mem::take(&mut self.warnings);
        let names = self.names(&mut builder);
        let name = |id: &str| names.get(id).map_or_else(|| id.to_owned(), |&name| name.to_owned());
        let mut columns = self.columns();
        let assignment = self.assign_roles(&mut columns, context, &mut builder.network.warnings);
        let (slash, slash_warning) = self.read_labels(&mut columns, context);
        builder.network.warnings.extend(slash_warning);
        let row = |edge: &Edge| {
            let values =
                columns.headings[2..].iter().map(|key| edge.attributes.get(key).unwrap_or_default().to_owned());
            edge.ends.iter().map(|end| name(end)).chain(values).collect()
        };
        columns.show(context.inspection, self.edges.iter().map(row));
        assignment.map_err(at(0))?;
        for node in &self.nodes {
            add_node(node, &name(&node.id), &mut builder).map_err(at(node.offset))?;
        }
        self.finish_nodes(&mut builder);

        let keys = ROLES.map(|role| columns.heading(role));
        builder.set_direction_from_links(self.edges.iter().filter(|edge| !edge.directed).count(), self.edges.len());
        for edge in &self.edges {
            let [upper, lower, flow, transit, reverse] = keys.map(|key| edge.attributes.get(key?));
            let upper = upper.unwrap_or(if keys[0].is_some() { "inf" } else { "1" });
            let (upper, flow) = columns.capacity_and_flow(slash, upper, flow);
            let (from, to) = (name(&edge.ends[0]), name(&edge.ends[1]));
            if let Some(flow) = flow {
                builder.optional_start_flow([&from, &to], flow);
            }
            for ends in builder.arcs_of_link([&from, &to], edge.directed) {
                builder.arc_from_text(ends, upper, lower, transit).map_err(at(edge.offset))?;
            }
            builder.reverse_arc([&from, &to], reverse, transit).map_err(at(edge.offset))?;
        }
        let mut network = builder.finish();
        self.warn_of_unlisted_nodes(&mut network);
        let ids: HashMap<&str, &str> = names.iter().map(|(&id, &name)| (name, id)).collect();
        if !ids.is_empty() {
            network.ids =
                Shared::new(network.nodes().map(|name| (*ids.get(name).unwrap_or(&name)).to_owned()).collect());
        }
        self.apply_settings(&mut network).map_err(at(0))?;
        Ok(network)
    }

    /// Warns if an edge names a node that the list of nodes lacks. That is usually a misspelling, which disconnects the
    /// network without the user seeing it.
    fn warn_of_unlisted_nodes(&self, network: &mut Network) {
        if self.nodes.is_empty() || self.lists_some_nodes {
            return;
        }
        if let Some(name) = network.names.get(self.nodes.len()) {
            let nodes = words::count((network.names.len() - self.nodes.len()) as u64, "node");
            let first = words::quoted(name);
            network.warnings.push(format!("the edges name {nodes} that the list of nodes lacks, such as {first}"));
        }
    }

    /// Takes the title, the range of λ, the horizon and the terminals from the graph's own attributes.
    fn apply_settings(&self, network: &mut Network) -> Result<()> {
        let get = |name| self.attributes.get(name);
        network.title = get("title").or(get("label")).or(get("name")).map(str::to_owned);
        network.range = get("lambda").map(str::parse).transpose()?;
        network.horizon = get("horizon").map(|horizon| builder::steps(horizon.parse()?)).transpose()?;
        let named = |given: &str| network.listed_nodes(given).ok().map(|nodes| network.node_list(&nodes));
        let sink = match get("sink") {
            Some(given) => Some(named(given).unwrap_or_else(|| given.to_owned())),
            // The attribute "target" counts as the sink only if it names nodes.
            None => get("target").and_then(named),
        };
        let source = get("source").map(|given| (given, named(given)));
        network.source = match source {
            // Collections of graphs use the attribute "source" to say where a graph comes from.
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

    /// Returns the name for each id that has one. If a tool has numbered the nodes itself, their names are in the
    /// attribute "name" or "label", provided that this differs on every node.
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

    /// Presents the edges as a table, with a column for each end and for each attribute.
    fn columns(&self) -> Columns {
        let mut keys: IndexMap<String, &str> = IndexMap::new();
        for (key, _) in self.edges.iter().flat_map(|edge| &edge.attributes.0) {
            if keys.len() < MOST_KEYS {
                keys.entry(key.to_ascii_lowercase()).or_insert(key);
            }
        }
        let headings = ["from", "to"].into_iter().chain(keys.into_values()).map(str::to_owned).collect();
        let mut columns = Columns::new("attribute", headings, &ROLES);
        for (key, values) in columns.headings.iter().zip(&mut columns.values).skip(2) {
            *values = Values::of(self.edges.iter().filter_map(|edge| edge.attributes.get(key)));
        }
        columns.guess_by_position("from", 0);
        columns.guess_by_position("to", 1);
        columns
    }

    /// Decides which attributes are the capacity and the other quantities of an arc, and warns of the rest.
    fn assign_roles(&self, columns: &mut Columns, context: &Context, warnings: &mut Vec<String>) -> Result<()> {
        columns.choose(&context.choices)?;
        let fallback_headings: &[&str] = if self.weight_is_for_layout {
            &["label", "xlabel", "weight", "value", "weights"]
        } else {
            &["weight", "value", "label", "weights"]
        };
        warnings.extend(columns.guess_quantities(fallback_headings, false, context.options.real_times));
        self.guess_flow_beside_capacity(columns);
        let capacity = columns.heading("capacity");
        let lacking =
            self.edges.iter().filter(|edge| capacity.is_some_and(|key| edge.attributes.get(key).is_none())).count();
        if let Some(key) = capacity
            && lacking > 0
        {
            let (key, edges) = (words::quoted(key), words::count(lacking as u64, "edge"));
            warnings.push(format!("{key} is missing on {edges}, where the capacity was taken as infinite"));
        }
        let repeats_capacity = |key: &str| {
            self.edges
                .iter()
                .all(|edge| edge.attributes.get(key) == capacity.and_then(|name| edge.attributes.get(name)))
        };
        if !self.edges.is_empty() {
            columns.warn_of_unused(warnings, |_, key| DECORATION.contains(&key) || repeats_capacity(key));
        }
        Ok(())
    }

    /// Takes the start flow from labels such as 3/5 if every one of them repeats its edge's attribute for the capacity.
    fn guess_flow_beside_capacity(&self, columns: &mut Columns) {
        let Some(capacity) = columns.heading("capacity").map(str::to_owned) else { return };
        columns.guess("flow", |_, key, values| {
            let repeats_capacity = |edge: &Edge| match (edge.attributes.get(key), edge.attributes.get(&capacity)) {
                (Some(label), Some(upper)) => flow_over(label, upper).is_some(),
                (label, _) => label.is_none(),
            };
            has_word(key, &["label", "xlabel"]) && values >= Values::Numbers && self.edges.iter().all(repeats_capacity)
        });
    }

    /// Decides what the slashes among the capacities mean, and returns that with a warning if it is a guess.
    fn read_labels(&self, columns: &mut Columns, context: &Context) -> (Slash, Option<String>) {
        let Some(key) = columns.heading("capacity").map(str::to_owned) else { return (Slash::Fraction, None) };
        let arcs =
            self.edges.iter().filter_map(|edge| Some(([&*edge.ends[0], &*edge.ends[1]], edge.attributes.get(&key)?)));
        let (slash, warning) = Slash::of(&key, arcs.clone(), &context.choices);
        columns.guess_flow_in_labels(slash, arcs.map(|(_, capacity)| capacity));
        (slash, warning)
    }

    /// Warns of the nodes' attributes that would change the answer but are not read, and projects positions that are in
    /// degrees.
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

/// Returns a node's coordinates from the attributes "x" and "y", or from Graphviz's "pos".
fn plane_position(node: &Node) -> Option<(&str, &str)> {
    let pair = node.attributes.get("pos").and_then(|pair| {
        let mut parts = pair.trim_matches(['[', ']', '(', ')', '!']).split(',');
        parts.next().zip(parts.next())
    });
    node.attributes.get("x").zip(node.attributes.get("y")).or(pair)
}

/// Adds a node with its position and its capacity.
fn add_node(node: &Node, name: &str, builder: &mut Builder) -> Result<()> {
    let number = builder.node(name)?;
    if number < builder.network.positions.len() {
        return Err(Error::input(format!("the node {} is listed twice", words::quoted(name))));
    }
    let first_of = |keys: &[&str]| keys.iter().find_map(|key| node.attributes.get(key));
    let position = plane_position(node).or_else(|| first_of(positions::LONGITUDE).zip(first_of(positions::LATITUDE)));
    builder.network.positions.push(position.and_then(|(x, y)| positions::point(x, y)));
    if let Some(capacity) = node.attributes.get("capacity") {
        let within_node = |error: Error| error.within(format!("the node {}", words::quoted(name)));
        builder.node_capacity(number, capacity).map_err(within_node)?;
    }
    Ok(())
}
