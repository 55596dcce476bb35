//! Searches a program for the networks that are written out in it, and builds the largest one.

use std::collections::HashSet;

use indexmap::IndexMap;

use super::flows;
use super::shapes::{self, atom, key_name};
use super::syntax::{Group, Item, Token, parse};
use crate::formats::base::{Context, Layout};
use crate::formats::graphs::attributed::{Edge, Graph, Node};
use crate::formats::text::line_at;
use crate::model::{Error, Network, Result};

/// A row that gives one arc has at most this many numbers, so a larger square must be a matrix.
const WIDEST_ARC: usize = 4;

/// A network that is written out in one place in the program.
#[derive(Default)]
struct Literal {
    edges: Vec<Edge>,
    /// Where it starts and ends, in bytes from the start of the text.
    span: (usize, usize),
    /// The numbers of its first and last nodes, if it is a matrix.
    matrix: Option<(usize, usize)>,
    /// Whether it was read as a matrix, although each of its rows could be an arc.
    may_be_arc_rows: bool,
    /// Whether the name of its variable says that its numbers are a flow.
    is_flow: bool,
}

/// What the search has found so far.
#[derive(Default)]
struct Findings {
    literals: Vec<Literal>,
    /// The edges of all calls and assignments, which together are one network.
    added: Vec<Edge>,
    /// The assignments that set the flow on one arc.
    assigned_flows: Vec<Edge>,
    /// The offset of the first call that removes edges, or that adds edges which are not written out.
    unread_call: Option<usize>,
    /// The values of the variables for the source and the sink.
    terminals: [Option<String>; 2],
    /// The two nodes in the first call that looks like `max_flow(g, 0, 5)`.
    solver_arguments: Option<[String; 2]>,
    is_undirected: bool,
    /// Whether the user gave a column the role "from", so that a small square is not a matrix.
    wants_rows_as_arcs: bool,
    /// Whether a second edge between the same nodes overwrites the first, as in a matrix and in NetworkX.
    overwrites: bool,
    /// The variables of loops. A call with one of them as an argument is not a single edge.
    loop_variables: HashSet<String>,
}

/// Whether the word before a function's name is a type or a keyword such as `def`, so that the function is being
/// declared rather than called.
fn is_type(word: &str) -> bool {
    word.starts_with(char::is_alphabetic)
        && !word.contains(['.', '+'])
        && !word.contains("<<")
        && !["return", "print", "puts", "echo", "await", "assert"].contains(&word)
}

/// Whether a literal that was read from a group is a network in itself, so that the search need not look inside it.
fn is_whole_network(group: &Group, literal: &Literal) -> bool {
    match group.open {
        '\n' => literal.edges.len() > 1,
        // The arguments of a call that takes one list have the shape of a list too.
        '(' => group.items.len() > 1 && literal.edges.len() > 1,
        _ => !literal.edges.is_empty(),
    }
}

/// Returns the name before the brackets at `position` in an item's value, unless that name is being declared.
fn callee<'a>(item: &Item<'a>, position: usize) -> Option<&'a str> {
    match &item.value[..position] {
        [.., Token::Word(word), _] if is_type(word) && item.key.is_empty() => None,
        [.., name] => name.text(),
        [] => None,
    }
}

/// Returns the names between each `for` and the `in`, `=` or `:` after it.
fn loop_variables(text: &str) -> HashSet<String> {
    let heads = text.split("for").skip(1).filter(|rest| rest.starts_with([' ', '(']));
    let names = heads.filter_map(|rest| rest.split(['=', ':', '\n']).next()?.split(" in ").next());
    names.flat_map(|names| names.split([' ', ',', '(', ')'])).map(str::to_owned).collect()
}

impl Findings {
    /// Reads a group as a matrix, a list of arcs or a dictionary, if it is one of those.
    fn literal(&self, group: &Group) -> Option<Literal> {
        let is_of_tuples =
            group.items.iter().all(|item| matches!(&item.value[..], [Token::Group(tuple)] if tuple.open == '('));
        let plain = |edges: Vec<Edge>| Literal { edges, span: group.span, ..Literal::default() };
        let Some((rows, first)) = shapes::rows(group) else {
            return shapes::records(group).or_else(|| shapes::dictionary(group)).map(plain);
        };
        let size = rows.len();
        let is_square = rows.iter().all(|(_, row)| row.len() == size);
        let has_empty_diagonal =
            || rows.iter().enumerate().all(|(position, (_, row))| row[position].parse() == Ok(0.0));
        if is_square && (size > WIDEST_ARC || (!is_of_tuples && !self.wants_rows_as_arcs && has_empty_diagonal())) {
            let may_be_arc_rows = size == 3 && rows.iter().all(|(_, row)| row[0] != row[1] && row[2] != "0");
            return Some(Literal {
                matrix: Some((first, first + size - 1)),
                may_be_arc_rows,
                ..plain(shapes::matrix(&rows, first))
            });
        }
        let width = rows[0].1.len();
        if width > WIDEST_ARC || rows.iter().any(|(_, row)| row.len() != width) {
            return None;
        }
        shapes::arc_rows(&rows).map(plain)
    }

    /// Searches a group and all the groups inside it. With `is_added`, the group is inside a call such as
    /// `add_edges_from`, so its edges join those of the other calls.
    fn search(&mut self, group: &Group, is_added: bool) {
        if let Some(edges) = shapes::parallel_lists(group) {
            self.literals.push(Literal { edges, span: group.span, ..Literal::default() });
        } else if let Some(literal) = self.literal(group)
            && is_whole_network(group, &literal)
        {
            if is_added {
                self.added.extend(literal.edges);
            } else {
                self.literals.push(literal);
            }
            return;
        }
        for (index, item) in group.items.iter().enumerate() {
            match shapes::assignment(item) {
                Some(edge) if flows::assigns_flow(item) => self.assigned_flows.push(edge),
                Some(edge) => {
                    self.added.push(edge);
                    self.overwrites = true;
                }
                None => {}
            }
            let literals_before = self.literals.len();
            let with_neighbours = index.saturating_sub(1)..(index + 2).min(group.items.len());
            self.note_terminals(&group.items[with_neighbours]);
            for (position, token) in item.value.iter().enumerate() {
                let Token::Group(inner) = token else { continue };
                match callee(item, position) {
                    Some(callee) if inner.open == '(' => self.call(callee, inner),
                    _ => self.search(inner, is_added),
                }
            }
            if key_name(item).is_some_and(flows::names_a_flow) {
                for literal in &mut self.literals[literals_before..] {
                    literal.is_flow = true;
                }
            }
        }
    }

    /// Notes what a call says about the network, and searches its arguments.
    fn call(&mut self, callee: &str, arguments: &Group) {
        let is_variable = |word: &str| self.loop_variables.contains(word) && !word.starts_with(char::is_numeric);
        let varies =
            |item: &Item| item.key.is_empty() && matches!(item.value[..], [Token::Word(word)] if is_variable(word));
        if !arguments.items.iter().any(varies)
            && let Some(edge) = shapes::call(callee, arguments)
        {
            self.added.push(edge);
            return;
        }
        let name = callee.to_lowercase().replace('_', "");
        self.is_undirected |=
            ["nx.graph", "networkx.graph", "nx.multigraph"].contains(&name.as_str()) || callee == "graph";
        self.overwrites |= ["nx.graph", "networkx.graph", "nx.digraph", "networkx.digraph"].contains(&name.as_str());
        if ["addedge", "addedge!", "addarc", "removeedge", "removenode", "removeedgesfrom"]
            .iter()
            .any(|verb| name.ends_with(verb))
        {
            self.unread_call.get_or_insert(arguments.span.0);
        }
        if ["flow", "fulkerson", "karp", "dinic", "cut", "solve"].iter().any(|word| name.contains(word)) {
            let given = arguments.items.iter().filter(|item| item.key.is_empty() && shapes::names_a_node(item));
            let ends: Option<[String; 2]> = Vec::from_iter(given.filter_map(|item| atom(&item.value))).try_into().ok();
            self.solver_arguments = self.solver_arguments.take().or(ends);
        }
        self.search(arguments, name.ends_with("edgesfrom"));
    }

    /// Notes an assignment to the source or the sink among some neighbouring items. It may be `source = 0`, or `source,
    /// sink = 0, 5`, which is parsed as three items.
    fn note_terminals(&mut self, items: &[Item]) {
        let role = |name: Option<&str>| match name?.to_lowercase().as_str() {
            "source" | "src" | "s" => Some(0),
            "sink" | "target" | "t" => Some(1),
            _ => None,
        };
        let is_pair = |before: &Item| {
            before.key.is_empty() && !before.ends_row && role(before.value.last().and_then(Token::text)) == Some(0)
        };
        match items {
            [before, item, after] if is_pair(before) && role(key_name(item)) == Some(1) => {
                self.terminals = [atom(&item.value), atom(&after.value)];
            }
            _ => {
                for item in items {
                    if let Some(role) = role(key_name(item)).filter(|&role| self.terminals[role].is_none()) {
                        self.terminals[role] = atom(&item.value);
                    }
                }
            }
        }
    }

    /// Takes the networks that were found, with the likeliest first: those with numbers that are not a flow, and among
    /// them the largest. The others may be dictionaries of positions or of flows.
    fn networks(&mut self) -> Vec<Literal> {
        let mut all = std::mem::take(&mut self.literals);
        if let (Some(first), Some(last)) = (self.added.first(), self.added.last()) {
            let span = (first.offset, last.offset);
            all.push(Literal { edges: std::mem::take(&mut self.added), span, ..Literal::default() });
        }
        let has_capacities = |literal: &Literal| literal.edges.iter().any(|edge| !edge.attributes.0.is_empty());
        all.sort_by_key(|literal| std::cmp::Reverse((has_capacities(literal), !literal.is_flow, literal.edges.len())));
        all
    }
}

/// Counts the lines in the first `head_length` bytes that look like code, or returns 0 if no network is written out
/// anywhere in the text.
pub fn explained(text: &str, head_length: usize) -> usize {
    let Ok((root, _)) = parse(text) else { return 0 };
    let mut findings = Findings::default();
    findings.search(&root, false);
    let Some((first, last)) = findings.networks().first().map(|literal| literal.span) else { return 0 };
    let mut offset = 0;
    let is_code = |line: &&str| {
        offset += line.len();
        let (is_within, line) = (first < offset && offset - line.len() <= last, line.trim());
        !line.is_empty()
            && (is_within
                || line.contains(['=', ';', '{', '}', '#', '%'])
                || line.ends_with([')', ']', ':'])
                || line.split(' ').count() <= 4)
    };
    text[..head_length].split_inclusive('\n').filter(is_code).count()
}

/// Reads the likeliest network in a program, and warns of the others.
pub fn read(text: &str, context: &mut Context) -> Result<Network> {
    context.found_layout = Some(Layout::Code);
    let (root, unclosed) = parse(text)?;
    if let Some(error) = unclosed {
        return Err(error);
    }
    let mut findings = Findings {
        wants_rows_as_arcs: context.choices.get("from").is_some(),
        loop_variables: loop_variables(text),
        ..Findings::default()
    };
    findings.search(&root, false);
    let mut networks = findings.networks().into_iter();
    let Literal { mut edges, span, matrix, may_be_arc_rows, .. } = networks.next().ok_or_else(|| {
        Error::input("no network is written out in this code")
            .at_line(1)
            .with_hint("give a matrix, a list of tuples, a dictionary of dictionaries, or add_edge lines")
    })?;
    let line = |offset| line_at(text, offset);
    let mut graph = Graph::default();
    flows::add(&findings.assigned_flows, &mut edges);
    let unused = networks.filter(|other| !(other.is_flow && flows::add(&other.edges, &mut edges)));
    for other in unused.take(3) {
        let (taken, unused) = (line(span.0), line(other.span.0));
        graph
            .warnings
            .push(format!("the network was taken from line {taken}, and what line {unused} holds was not used"));
    }
    if let Some(offset) = findings.unread_call {
        graph.warnings.push(format!(
            "line {} adds or removes edges that are not written out there; the code is not run, so list every edge",
            line(offset)
        ));
    }
    if may_be_arc_rows {
        graph
            .warnings
            .push("the three rows were read as a matrix; if they are arcs, put each in round brackets".into());
    }
    name_capacity(&mut edges);
    if findings.overwrites {
        let (merged, first_repeat) = merge_repeats(edges, findings.is_undirected);
        edges = merged;
        if let Some(offset) = first_repeat {
            let line = line(offset);
            graph
                .warnings
                .push(format!("line {line} gives an edge again, which overwrites it as it would in the program"));
        }
    }
    for edge in &mut edges {
        edge.directed = !findings.is_undirected;
    }
    if let Some((first, last)) = matrix {
        graph.nodes = (first..=last)
            .map(|id| Node { id: id.to_string().into(), attributes: Default::default(), offset: span.0 })
            .collect();
        if edges.iter().any(|edge| edge.attributes.get("capacity") == Some("inf")) {
            graph.warnings.push(
                "infinity in the matrix was read as an arc without a limit; where there is no arc, write 0".into(),
            );
        }
    }
    let is_node = |name: &String| edges.iter().any(|edge| edge.ends.iter().any(|end| **end == **name));
    let [source, sink] = match findings.solver_arguments {
        Some(ends) if ends.iter().all(is_node) => ends.map(Some),
        _ => findings.terminals.map(|name| name.filter(is_node)),
    };
    for (key, terminal) in [("source", &source), ("sink", &sink)] {
        if let Some(name) = terminal {
            graph.attributes.set(key, name);
        }
    }
    graph.edges = edges;
    let mut network = graph.into_network(text, context)?;
    if let Some((first, last)) = matrix
        && source.is_none()
        && sink.is_none()
        && network.roles(None, None).is_err()
    {
        (network.source, network.sink) = (Some(first.to_string()), Some(last.to_string()));
        network.warnings.push(format!("the first node, {first}, was taken as the source and the last as the sink; the option `source` chooses another"));
    }
    Ok(network)
}

/// If no edge has a capacity by name, renames the values in one position to "capacity". That is the third position,
/// unless it is 0 on every edge, like an initial flow, and the fourth is not.
fn name_capacity(edges: &mut [Edge]) {
    let has = |name: &str, fits: fn(&str) -> bool| edges.iter().any(|edge| edge.attributes.get(name).is_some_and(fits));
    let unnamed = ["value 3", "value 4"].into_iter().find(|name| has(name, |value| value != "0")).unwrap_or("value 3");
    if !has("capacity", |_| true) {
        let keys = edges.iter_mut().flat_map(|edge| &mut edge.attributes.0).map(|(key, _)| key);
        for key in keys {
            if **key == *unnamed {
                *key = "capacity".into();
            }
        }
    }
}

/// Keeps one edge for each pair of ends, with the attributes that were given last. Also returns the offset of the first
/// edge that repeats an earlier one.
fn merge_repeats(edges: Vec<Edge>, is_undirected: bool) -> (Vec<Edge>, Option<usize>) {
    let (mut kept, mut first_repeat) = (IndexMap::<_, Edge>::new(), None);
    for edge in edges {
        let mut ends = edge.ends.clone();
        if is_undirected && ends[0] > ends[1] {
            ends.reverse();
        }
        let Some(earlier) = kept.get_mut(&ends) else {
            kept.insert(ends, edge);
            continue;
        };
        first_repeat.get_or_insert(edge.offset);
        earlier.attributes.0.retain(|(key, _)| edge.attributes.get(key).is_none());
        earlier.attributes.0.extend(edge.attributes.0);
    }
    (kept.into_values().collect(), first_repeat)
}
