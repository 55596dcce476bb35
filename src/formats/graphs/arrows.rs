//! Reads arcs that are drawn in text: `s -> a 3`, `s→a: 3`, and Mermaid's `s -->|3| a`.

use std::collections::{HashMap, HashSet};

use super::attributed::{Attributes, Edge, Graph, Node};
use crate::formats::base::Context;
use crate::formats::tables::slashes;
use crate::model::{Error, Network, Result, parse_bound, words};

const HOW_TO_WRITE: &str = "write an arc as s -> a 3";
/// The names of the attributes that may follow an arc or a node.
const KEYS: &[&str] = &["capacity", "cap", "upper", "lower", "transit", "weight", "label", "flow", "cost", "wait"];
/// The words that start a line about the whole network.
const SETTINGS: &[&str] = &["source", "sink", "lambda", "horizon", "title"];
/// The words that start a Mermaid statement which declares no node and no link.
const MERMAID_KEYWORDS: &[&str] =
    &["graph", "flowchart", "subgraph", "end", "style", "classDef", "class", "linkStyle", "direction", "click"];

/// The kind of line that is drawn between two names.
#[derive(Clone, Copy, PartialEq)]
enum Link {
    Forward,
    Backward,
    Both,
    /// A line without an arrowhead. It may also be the first half of an arrow that has a label in its middle.
    Plain,
    /// A single hyphen, as in `a-b`, which does not say whether the arc is directed.
    Hyphen,
}

/// Whether the text opens like a Mermaid flowchart.
pub fn is_mermaid(head: &str) -> bool {
    let first =
        head.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with("%%")).unwrap_or_default();
    let mut words = first.split([' ', ';']);
    matches!((words.next(), words.next()), (Some("graph" | "flowchart"), Some("LR" | "RL" | "TD" | "TB" | "BT")))
}

/// Whether the text is a capacity, or a label with a flow and a capacity.
fn is_number(text: &str) -> bool {
    parse_bound(text).is_ok() || slashes::is_label(text)
}

/// Returns the characters that are outside quotes, brackets and bars, each with its position.
fn outside_brackets(text: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut depth, mut quote) = (0_usize, None);
    text.char_indices().filter(move |&(_, character)| {
        let was_outside = depth == 0 && quote.is_none();
        match character {
            '"' | '|' if quote.is_none_or(|open| open == character) => quote = quote.xor(Some(character)),
            '(' | '[' | '{' if quote.is_none() => depth += 1,
            ')' | ']' | '}' if quote.is_none() => depth = depth.saturating_sub(1),
            _ => {}
        }
        was_outside
    })
}

/// Splits a statement at its links. Returns the texts around the links, and the links, of which there is one fewer.
fn split_at_links(statement: &str) -> (Vec<&str>, Vec<Link>) {
    let (mut parts, mut links, mut start) = (Vec::new(), Vec::new(), 0);
    for (position, character) in outside_brackets(statement) {
        let is_inside_last_link = position < start;
        if is_inside_last_link || !"<-=→←↔⟶—⇒".contains(character) {
            continue;
        }
        if let Some((link, length)) = leading_link(&statement[position..]) {
            parts.push(statement[start..position].trim());
            links.push(link);
            start = position + length;
        }
    }
    parts.push(statement[start..].trim());
    if links.is_empty()
        && let Some(halves) = split_at_hyphen(statement)
    {
        return (halves.into(), vec![Link::Hyphen]);
    }
    (parts, links)
}

/// Returns the link that the text starts with, and its length in bytes.
fn leading_link(text: &str) -> Option<(Link, usize)> {
    let after_shaft = text.trim_start_matches('<').trim_start_matches(|character| "-=.→←↔⟶—⇒".contains(character));
    let after_arrow = after_shaft.strip_prefix('>').unwrap_or(after_shaft);
    let arrow = &text[..text.len() - after_arrow.len()];
    if ["<", "<=", "<>"].contains(&arrow) {
        return None;
    }
    let link = match (arrow.starts_with(['<', '←', '↔']), arrow.ends_with(['>', '→', '↔', '⟶', '⇒'])) {
        (true, true) => Link::Both,
        (true, false) => Link::Backward,
        (false, true) => Link::Forward,
        _ if ["--", "==", "—", "-.-"].iter().any(|line| arrow.starts_with(line)) => Link::Plain,
        _ => return None,
    };
    Some((link, arrow.len()))
}

/// Splits a statement such as `a-b 3` at its hyphen. Hyphens are common in prose, so both names must be single words,
/// and a number must follow.
fn split_at_hyphen(statement: &str) -> Option<[&str; 2]> {
    let (from, rest) = statement.split_once(['-', '–'])?;
    let (to, value) = rest.trim().split_once([' ', ':', '=', '\t'])?;
    let is_name = |name: &str| !name.is_empty() && name.chars().all(char::is_alphanumeric);
    let is_evenly_spaced = from.ends_with(' ') == rest.starts_with(' ');
    if is_evenly_spaced && is_name(from.trim()) && is_name(to) && is_number(value.trim_start_matches([' ', ':', '='])) {
        Some([from.trim(), rest.trim()])
    } else {
        None
    }
}

/// Returns the text without the spaces, quotes, brackets and bars around it.
fn unwrapped(text: &str) -> &str {
    text.trim_matches(|character: char| character.is_whitespace() || "\"()[]{}|".contains(character))
}

/// Parses attributes such as `3`, `3 lower 1` or `[capacity=3, cost=2]`. A value without a key is the capacity. Returns
/// `None` if the text is anything else.
fn attributes(text: &str) -> Option<Attributes> {
    let mut found = Attributes::default();
    let (mut key, mut value) = ("capacity", String::new());
    // The brackets of a formula such as 2(1+λ) must stay.
    let text = if is_number(text) { text } else { unwrapped(text.trim_start_matches([' ', ':', '=', ','])) };
    let words = text.split([' ', '\t', ':', '=']).map(|word| word.trim_end_matches(',').trim_matches('"'));
    // A value is stored when the next key is met, so one more key is added at the end.
    for word in words.chain(["capacity"]) {
        if !KEYS.contains(&word.to_lowercase().as_str()) {
            value += word;
            value.push(' ');
            continue;
        }
        if !value.trim().is_empty() {
            // A value without a digit is prose. A mistyped number is kept, so that the builder can report it.
            if !value.contains(|character: char| character.is_ascii_digit()) && !is_number(&value) {
                return None;
            }
            found.set(key, &value);
        }
        (key, value) = (word, String::new());
    }
    Some(found)
}

/// Splits a text such as `New York: 3` into a node's name and the attributes after it.
fn name_and_rest(text: &str) -> (&str, &str) {
    if let Some((name, rest)) = text.strip_prefix('"').and_then(|inside| inside.split_once('"')) {
        return (name, rest);
    }
    let starts_rest = |&(position, character): &(usize, char)| {
        let word = text[position..].split([' ', '\t', ':', '=']).find(|word| !word.is_empty()).unwrap_or_default();
        let rest = text[position..].trim();
        // In "Gate 2 5", the name ends before the last number.
        let is_value = word.starts_with(|first: char| first.is_ascii_digit() || first == '-') || is_number(word);
        let is_in_name = word.parse::<u32>().is_ok()
            && rest[word.len().min(rest.len())..]
                .trim_start()
                .starts_with(|next: char| next.is_ascii_digit() || next == ':');
        position > 0
            && (":=,([".contains(character)
                || (character.is_whitespace() && (KEYS.contains(&word) || (is_value && !is_in_name))))
    };
    let end = text.char_indices().take(200).find(starts_rest).map_or(text.len(), |(position, _)| position);
    (text[..end].trim(), &text[end..])
}

/// The graph that the lines have drawn so far.
#[derive(Default)]
struct Drawing {
    graph: Graph,
    is_mermaid: bool,
    /// The label of each Mermaid node, by its id.
    labels: HashMap<String, String>,
    /// Whether some arc was written as `a-b`.
    has_hyphens: bool,
}

impl Drawing {
    /// Adds what one statement says to the graph. Returns `None` if the statement is not understood.
    fn statement(&mut self, statement: &str, offset: usize) -> Option<()> {
        // The statement may be an item of a Markdown list.
        let statement = statement.strip_prefix("- ").or(statement.strip_prefix("* ")).unwrap_or(statement);
        let (mut parts, mut links) = split_at_links(statement);
        if links.is_empty() {
            return self.setting(statement, offset);
        }
        // A line of dashes alone is the rule of a table.
        if !statement.contains(char::is_alphanumeric) {
            return None;
        }
        let labels = self.take_labels(statement, &mut parts, &mut links);
        let last = parts.len() - 1;
        let (name, rest) = if self.is_mermaid { (parts[last], "") } else { name_and_rest(parts[last]) };
        parts[last] = name;
        let shared = attributes(rest)?;
        let groups = parts.iter().map(|part| self.names(part)).collect::<Option<Vec<_>>>()?;
        for ((pair, link), label) in groups.windows(2).zip(links).zip(labels) {
            let mut of_link = shared.clone();
            if let Some(of_label) = label.and_then(|label| attributes(unwrapped(label))) {
                of_link.0.extend(of_label.0);
            }
            self.has_hyphens |= link == Link::Hyphen;
            let directed = !matches!(link, Link::Both | Link::Plain);
            for left in &pair[0] {
                for right in &pair[1] {
                    let ends = if link == Link::Backward { [right, left] } else { [left, right] };
                    let attributes = self.graph.copy_attributes(&of_link).ok()?;
                    self.graph.edges.push(Edge {
                        ends: ends.map(|end| end.as_str().into()),
                        directed,
                        attributes,
                        offset,
                    });
                }
            }
        }
        Some(())
    }

    /// Removes the labels of the links from `parts`, and returns the label of each link. The two halves of an arrow
    /// with a label in its middle become one link.
    fn take_labels<'t>(
        &self,
        statement: &str,
        parts: &mut Vec<&'t str>,
        links: &mut Vec<Link>,
    ) -> Vec<Option<&'t str>> {
        let mut labels = vec![None; links.len()];
        for index in (0..links.len()).rev() {
            let is_middle_label = |text: &str| {
                (is_number(unwrapped(text)) && links[index] != Link::Plain)
                    || (self.is_mermaid && statement.contains(&format!(" -- {text} --")))
            };
            if let Some((label, rest)) = parts[index + 1].strip_prefix('|').and_then(|inside| inside.split_once('|')) {
                // The label follows the arrow, as in `s -->|3| a`.
                labels[index] = Some(label);
                parts[index + 1] = rest.trim();
            } else if index > 0 && links[index - 1] == Link::Plain && is_middle_label(parts[index]) {
                // The label splits the arrow, as in `s -- 3 --> a`.
                labels[index] = Some(parts.remove(index));
                links.remove(index - 1);
                labels.remove(index - 1);
            } else if let Some((rest, label)) = parts[index].rsplit_once('-')
                && (rest.ends_with(' ') || label.starts_with(['(', '[']))
                && is_number(unwrapped(label))
            {
                // The label follows a single hyphen, as in `s -3-> a`.
                labels[index] = Some(label);
                parts[index] = rest.trim();
            }
        }
        labels
    }

    /// Returns the nodes that the text between two links names, or `None` if it is not a name. In Mermaid, `a & b`
    /// names several nodes, and a node's label is recorded.
    fn names(&mut self, text: &str) -> Option<Vec<String>> {
        if !self.is_mermaid {
            let is_short_name = !text.is_empty() && text.split(' ').count() <= 4 && !text.contains([',', '\t']);
            if !text.starts_with('"') && !is_short_name {
                return None;
            }
            return Some(vec![text.trim_matches('"').to_owned()]);
        }
        let mut ids = Vec::new();
        for node in text.split(" & ") {
            let node = node.split(":::").next()?.trim();
            let (id, shape) = node.split_at(node.find(['(', '[', '{']).unwrap_or(node.len()));
            let label = unwrapped(shape);
            if !label.is_empty() {
                self.labels.insert(id.to_owned(), label.to_owned());
            }
            if id.is_empty() {
                return None;
            }
            ids.push(id.to_owned());
        }
        Some(ids)
    }

    /// Reads a statement without a link, such as the `source s` and `node a 3` that the page's editor writes. Returns
    /// `None` if it is not understood.
    fn setting(&mut self, statement: &str, offset: usize) -> Option<()> {
        let (word, rest) = statement.split_once([' ', ':', '=']).unwrap_or((statement, ""));
        let rest = rest.trim_start_matches([' ', ':', '=']);
        if self.is_mermaid {
            // A statement may give a node its label. Every other statement without a link is accepted and ignored.
            if !MERMAID_KEYWORDS.contains(&word) {
                self.names(statement);
            }
            return Some(());
        }
        match word.to_lowercase().as_str() {
            "undirected" if rest.is_empty() => self.graph.attributes.set("undirected", "true"),
            "node" => {
                let (id, rest) = name_and_rest(rest);
                self.graph.nodes.push(Node { id: id.into(), attributes: attributes(rest)?, offset });
            }
            key if SETTINGS.contains(&key) && !rest.is_empty() => {
                self.graph.attributes.set(key, if rest.contains(',') { rest } else { rest.trim_matches('"') })
            }
            _ => return None,
        }
        Some(())
    }

    /// Adds the statements of a line to the graph, and returns whether they were all understood.
    fn line(&mut self, line: &str, offset: usize) -> bool {
        let line = line.trim();
        if line.starts_with("# ") || line.starts_with("//") || line.starts_with("%%") {
            return true;
        }
        // Commas also separate attributes, so they separate statements only if every part then has a link.
        let mut statements = split_outside_brackets(line, ";,");
        if statements.iter().any(|statement| !has_link(statement)) {
            statements = split_outside_brackets(line, ";");
        }
        statements.into_iter().all(|statement| self.statement(statement, offset).is_some())
    }
}

fn has_link(statement: &str) -> bool {
    let (_, links) = split_at_links(statement);
    !links.is_empty()
}

/// Splits a line at each of the ASCII `separators` that is outside quotes and brackets, and drops the empty parts.
fn split_outside_brackets<'t>(line: &'t str, separators: &str) -> Vec<&'t str> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for (position, character) in outside_brackets(line) {
        if separators.contains(character) {
            parts.push(line[start..position].trim());
            start = position + 1;
        }
    }
    parts.push(line[start..].trim());
    parts.retain(|part| !part.is_empty());
    parts
}

/// Counts the lines of the head that are understood, or returns 0 if none of them is an arc.
pub fn explained(head: &str) -> usize {
    let mut drawing = Drawing::default();
    let lines = head.lines().filter(|line| !line.trim().is_empty() && drawing.line(line, 0)).count();
    if drawing.graph.edges.is_empty() { 0 } else { lines }
}

pub fn read(text: &str, context: &mut Context) -> Result<Network> {
    let mut drawing = Drawing { is_mermaid: is_mermaid(text), ..Drawing::default() };
    for (number, line) in (1..).zip(text.lines()) {
        if drawing.line(line, line.as_ptr() as usize - text.as_ptr() as usize) {
            continue;
        }
        // Prose may stand around the arcs, but a line with an arrow in it or a number at its end is meant as one.
        let ends_in_number =
            line.split_whitespace().count() <= 3 && line.split_whitespace().nth(2).is_some_and(is_number);
        if has_link(line) || (ends_in_number && !drawing.graph.edges.is_empty()) {
            return Err(Error::input(format!("expected an arc, found {}", words::quoted(line)))
                .at_line(number)
                .with_hint(HOW_TO_WRITE));
        }
        context.inspection.skip(number, number, "no arc");
    }
    let Drawing { mut graph, labels, has_hyphens, .. } = drawing;
    if graph.edges.is_empty() {
        return Err(Error::input("there are no arcs").at_line(1).with_hint(HOW_TO_WRITE));
    }
    if let Some(first) = context.inspection.skipped.first().and_then(|skipped| skipped.split(':').next()) {
        let lines = words::count(context.inspection.skipped.len() as u64, "line");
        graph.warnings.push(format!("{lines} without an arrow went unused, from {first} on; write an arc as s -> a 3"));
    }
    context.inspection.skipped.truncate(20);
    if has_hyphens && context.options.directed.is_none() {
        graph.warnings.push("a-b was read as an arc from a to b; the option `undirected` makes it an edge".into());
    }
    if graph.attributes.get("undirected").is_some() {
        for edge in &mut graph.edges {
            edge.directed = false;
        }
    }
    graph.lists_some_nodes = true;
    // The labels serve as names only if no two nodes have the same label.
    if labels.values().collect::<HashSet<_>>().len() == labels.len() {
        graph.labels = labels;
    }
    graph.into_network(text, context)
}
