//! Reads Graphviz's DOT.

use std::collections::HashMap;

use super::attributed::{Attributes, Edge, Graph, Node};
use super::tokens::Tokens;
use crate::formats::base::Context;
use crate::formats::text::check_depth;
use crate::model::{Network, Result, words};

struct Parser<'a> {
    tokens: Tokens<'a>,
    graph: Graph,
    directed: bool,
    /// The index in `graph.nodes` of each id.
    numbers: HashMap<String, usize>,
    /// Whether the graph is declared `strict`, so that it has at most one edge between two nodes.
    is_strict: bool,
    /// The index of each edge that a later statement can refer to again, by its ends and its key. In a strict graph
    /// that is every edge, and otherwise those with the attribute "key".
    known_edges: HashMap<([usize; 2], String), usize>,
    /// The nodes of each subgraph that has a name.
    subgraphs: HashMap<String, Vec<usize>>,
}

/// The attributes that `node [...]` and `edge [...]` have set. They apply until the closing brace.
#[derive(Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

pub fn recognises(text: &str) -> bool {
    Parser::open(text).is_some()
}

pub fn read(text: &str, context: &mut Context) -> Result<Network> {
    let mut parser = Parser::open(text).ok_or_else(|| Tokens::new(text).unexpected("digraph {"))?;
    parser.block(Defaults::default(), 0).map_err(|error| parser.tokens.locate(error))?;
    parser.tokens.eat(";");
    if !parser.tokens.is_done() {
        return Err(parser.tokens.unexpected("the end of the file").with_hint("save one graph to a file"));
    }
    let mut graph = parser.graph;
    graph.weight_is_for_layout = true;
    let mut changed = 0;
    for edge in &mut graph.edges {
        if follow_arrowheads(edge) {
            changed += 1;
        }
    }
    if changed > 0 {
        let edges = words::count(changed, "edge");
        graph.warnings.push(format!("on {edges} the direction follows the attribute \"dir\", as the arrowheads do"));
    }
    graph.into_network(text, context)
}

/// Gives an edge the direction that its attribute "dir" draws, and returns whether that changed the edge.
fn follow_arrowheads(edge: &mut Edge) -> bool {
    let was_directed = edge.directed;
    match edge.attributes.get("dir") {
        Some("back") => {
            edge.ends.reverse();
            edge.directed = true;
            return true;
        }
        Some("forward") => edge.directed = true,
        Some("both" | "none") => edge.directed = false,
        _ => {}
    }
    edge.directed != was_directed
}

impl<'a> Parser<'a> {
    /// Reads up to the graph's opening brace. Returns `None` if the text does not start like DOT.
    fn open(text: &'a str) -> Option<Self> {
        let mut tokens = Tokens::new(text);
        let is_strict = tokens.keyword("strict");
        let directed = tokens.keyword("digraph");
        if !directed && !tokens.keyword("graph") {
            return None;
        }
        // The graph may have a name.
        if !tokens.is_next("{") {
            tokens.word(true).ok()?;
        }
        tokens.expect("{").ok()?;
        let (graph, numbers, known_edges, subgraphs) = Default::default();
        Some(Self { tokens, graph, directed, numbers, is_strict, known_edges, subgraphs })
    }

    /// Reads an identifier, joins the parts that `+` connects, and resolves its escapes.
    fn id(&mut self) -> Result<String> {
        let mut id = self.tokens.word(true)?.to_owned();
        while self.tokens.eat("+") {
            id.push_str(self.tokens.word(true)?);
        }
        let plain = |part: &str| part.replace("\\\n", "").replace("\\\"", "\"");
        Ok(id.split("\\\\").map(plain).collect::<Vec<_>>().join("\\"))
    }

    /// Reads any number of lists such as `[a=1, b=2]`.
    fn attributes(&mut self) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        while self.tokens.eat("[") {
            while !self.tokens.eat("]") {
                let name = self.id()?;
                self.tokens
                    .expect("=")
                    .map_err(|error| error.with_hint("put quotes around a value such as \"1/2\""))?;
                attributes.set(&name, &self.id()?);
                if !self.tokens.eat(",") {
                    self.tokens.eat(";");
                }
            }
        }
        Ok(attributes)
    }

    /// Reads the statements up to the closing brace, and returns the nodes that they name.
    fn block(&mut self, mut defaults: Defaults, depth: usize) -> Result<Vec<usize>> {
        check_depth(depth)?;
        let mut members = Vec::new();
        while !self.tokens.eat("}") {
            let mut ahead = self.tokens;
            let mut settings = Attributes::default();
            if self.tokens.keyword("node") {
                defaults.node.0.extend(self.attributes()?.0);
            } else if self.tokens.keyword("edge") {
                defaults.edge.0.extend(self.attributes()?.0);
            } else if self.tokens.keyword("graph") {
                settings = self.attributes()?;
            } else if !ahead.is_next("{") && ahead.word(true).is_ok() && ahead.is_next("=") {
                let name = self.id()?;
                self.tokens.expect("=")?;
                settings.set(&name, &self.id()?);
            } else {
                members.extend(self.chain(&defaults, depth)?);
            }
            if depth == 0 {
                self.graph.attributes.0.extend(settings.0);
            }
            self.tokens.eat(";");
        }
        members.sort_unstable();
        members.dedup();
        Ok(members)
    }

    /// Reads a statement of nodes, or of groups of nodes joined by arrows, with its attributes. Returns the nodes that
    /// it names.
    fn chain(&mut self, defaults: &Defaults, depth: usize) -> Result<Vec<usize>> {
        let offset = self.tokens.offset();
        let (arrow, other) = if self.directed { ("->", "--") } else { ("--", "->") };
        let mut groups = vec![self.group(defaults, depth)?];
        while self.tokens.eat(arrow) {
            groups.push(self.group(defaults, depth)?);
        }
        if self.tokens.is_next(other) {
            return Err(self.tokens.unexpected(arrow).with_hint("a digraph has ->, and a graph has --"));
        }
        let given = self.attributes()?;
        if let [nodes] = &groups[..] {
            for &node in nodes {
                let given = self.graph.copy_attributes(&given)?;
                self.graph.nodes[node].attributes.0.extend(given.0);
            }
        }
        for pair in groups.windows(2) {
            for &from in &pair[0] {
                for &to in &pair[1] {
                    self.edge([from, to], &defaults.edge, &given, offset)?;
                }
            }
        }
        Ok(groups.concat())
    }

    /// Adds an edge, or adds the `given` attributes to the earlier edge that the statement refers to.
    fn edge(&mut self, ends: [usize; 2], defaults: &Attributes, given: &Attributes, offset: usize) -> Result<()> {
        let next = self.graph.edges.len();
        let pair = if self.directed || ends[0] < ends[1] { ends } else { [ends[1], ends[0]] };
        let key = if self.is_strict { Some("") } else { given.get("key") };
        let edge = match key {
            Some(key) => *self.known_edges.entry((pair, key.to_owned())).or_insert(next),
            None => next,
        };
        if edge == next {
            let (attributes, ends) =
                (self.graph.copy_attributes(defaults)?, ends.map(|node| self.graph.nodes[node].id.clone()));
            self.graph.edges.push(Edge { ends, directed: self.directed, attributes, offset });
        }
        let given = self.graph.copy_attributes(given)?;
        self.graph.edges[edge].attributes.0.extend(given.0);
        Ok(())
    }

    /// Reads what stands on one side of an arrow, which is a subgraph or a list of nodes, and returns its nodes.
    fn group(&mut self, defaults: &Defaults, depth: usize) -> Result<Vec<usize>> {
        let is_named = self.tokens.keyword("subgraph") && !self.tokens.is_next("{");
        let name = if is_named { Some(self.id()?) } else { None };
        let mut members = None;
        if self.tokens.eat("{") {
            let inner = Defaults {
                node: self.graph.copy_attributes(&defaults.node)?,
                edge: self.graph.copy_attributes(&defaults.edge)?,
            };
            members = Some(self.block(inner, depth + 1)?);
        }
        if let Some(name) = name {
            let all = self.subgraphs.entry(name).or_default();
            all.extend(members.into_iter().flatten());
            all.sort_unstable();
            all.dedup();
            self.graph.count(all.len())?;
            return Ok(all.clone());
        }
        if let Some(members) = members {
            return Ok(members);
        }
        let mut nodes = vec![self.node(&defaults.node)?];
        while self.tokens.eat(",") {
            nodes.push(self.node(&defaults.node)?);
        }
        Ok(nodes)
    }

    /// Reads a node's id and returns its index. A new node is added with the default attributes.
    fn node(&mut self, defaults: &Attributes) -> Result<usize> {
        let (offset, id) = (self.tokens.offset(), self.id()?);
        // A port only says where on the node to draw the edge.
        while self.tokens.eat(":") {
            self.id()?;
        }
        if let Some(&known) = self.numbers.get(&id) {
            return Ok(known);
        }
        let (number, attributes) = (self.graph.nodes.len(), self.graph.copy_attributes(defaults)?);
        self.graph.nodes.push(Node { id: id.as_str().into(), attributes, offset });
        self.numbers.insert(id, number);
        Ok(number)
    }
}
