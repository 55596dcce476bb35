//! Reads the edge list that NetworkX writes by default: `s a {'capacity': 3}`.

use super::attributed::{Attributes, Edge, Graph};
use crate::formats::base::Context;
use crate::model::{Error, Network, Result, words};

/// Whether a line is blank or a comment.
fn is_skipped(line: &str) -> bool {
    line.trim().is_empty() || line.starts_with('#')
}

/// Splits a line into its two ends and the text between the braces.
fn split_line(line: &str) -> Option<([&str; 2], &str)> {
    let (ends, entries) = line.trim_end().strip_suffix('}')?.split_once('{')?;
    let (from, to) = ends.trim().trim_end_matches(',').split_once([' ', '\t', ','])?;
    if entries.is_empty() || entries.starts_with('\'') { Some(([from, to], entries)) } else { None }
}

/// Whether the first line is an edge with a dictionary. An assignment in program code is not.
pub fn recognises(head: &str) -> bool {
    let is_name = |name: &&str| !name.contains(['=', ':']);
    head.lines().find(|line| !is_skipped(line)).and_then(split_line).is_some_and(|(ends, _)| ends.iter().all(is_name))
}

pub fn read(text: &str, context: &mut Context) -> Result<Network> {
    let mut graph = Graph::default();
    if context.options.directed.is_none() {
        graph.warnings.push("the file does not say which kind of graph it is, and was read as directed; the option `undirected` changes that".into());
    }
    for (number, line) in (1..).zip(text.lines()).filter(|(_, line)| !is_skipped(line)) {
        let has_two_names = |(ends, _): &([&str; 2], &str)| !ends[1].trim().contains([' ', '\t', ',']);
        let (ends, entries) = split_line(line).filter(has_two_names).ok_or_else(|| {
            Error::input(format!("expected two names and their attributes, found {}", words::quoted(line)))
                .at_line(number)
                .with_hint("write s a {'capacity': 3}; for names with spaces, save GraphML")
        })?;
        let mut attributes = Attributes::default();
        for (name, value) in entries.split(", '").filter_map(|entry| entry.split_once("':")) {
            attributes.set(name.trim_start_matches('\''), value.trim().trim_matches('\''));
        }
        let offset = line.as_ptr() as usize - text.as_ptr() as usize;
        graph.edges.push(Edge { ends: ends.map(|end| end.trim().into()), directed: true, attributes, offset });
    }
    graph.into_network(text, context)
}
