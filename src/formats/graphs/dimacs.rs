//! Reads the DIMACS flow formats and their two parametric dialects.

use crate::formats::base::Context;
use crate::formats::base::builder::Builder;
use crate::model::{
    Arc, Bounds, Error, Extended, Interval, Linear, Network, Rational, Result, Shared, limits, parse_bound, words,
};

/// Declared nodes that no line names are kept, unless the declared number exceeds twice the number of arcs by more than
/// this.
const MOST_UNNAMED_NODES: usize = 10_000;
const PROBLEM_LINES: &str = "write p max N M, p min N M, p pmax N M or p N M LO HI ROUND";

#[derive(Clone, Copy, PartialEq)]
enum Dialect {
    /// `p max`: a maximum flow problem.
    Max,
    /// `p min`: a minimum-cost flow problem, of which only the bounds and the terminals are read.
    Min,
    /// `p pmax`: each arc has a slope and then a constant.
    Bonn,
    /// `p N M LO HI ROUND`: nodes are numbered from 0, and each arc has a constant and then a slope. With `rounds`, a
    /// capacity below zero counts as 0.
    Hochbaum { rounds: bool },
}

struct Parser {
    builder: Builder,
    dialect: Dialect,
    /// The number of nodes that the problem line declares.
    nodes: usize,
    declared_arcs: usize,
}

/// Returns the lines that are neither blank nor comments, each with its number.
fn statements(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !line.is_empty() && !line.starts_with(['c', 'C', '#', '%']))
}

/// Whether one of the first statements is a problem line or names a terminal. The whole line must fit, because a list
/// of arcs may have nodes called p, n and a.
pub fn recognises(text: &str) -> bool {
    let lines: Vec<Vec<&str>> =
        statements(text).take(4).map(|(_, line)| line.split_whitespace().take(7).collect()).collect();
    let is_number = |word: &str| word.parse::<u64>().is_ok();
    lines.iter().any(|words| match words[..] {
        ["p" | "P", kind, _, _, ..] if ["max", "min", "pmax"].contains(&kind.to_lowercase().as_str()) => true,
        ["p", "sp" | "edge" | "asn" | "cnf", _, _] => true,
        ["p", nodes, arcs, _, _, _] => is_number(nodes) && is_number(arcs),
        ["n", node, "s" | "t"] => is_number(node),
        _ => false,
    })
}

pub fn read(text: &str, _: &mut Context) -> Result<Network> {
    let (first, problem) = statements(text).next().unwrap_or((1, ""));
    let mut parser = Parser::new(problem).map_err(|error| error.at_line(first))?;
    let (mut rest, mut number) = (text, 0);
    while !rest.is_empty() {
        number += 1;
        if let Some(length) = parser.take_plain_arc(rest.as_bytes()) {
            rest = &rest[length..];
            continue;
        }
        let (line, after) = rest.split_once('\n').unwrap_or((rest, ""));
        rest = after;
        if number > first
            && let Some((_, line)) = statements(line).next()
        {
            let words: Vec<&str> = line.split_whitespace().take(8).collect();
            parser.statement(&words).map_err(|error| error.at_line(number))?;
        }
    }
    parser.finish().map_err(|error| error.at_line(first))
}

fn count(word: &str) -> Result<usize> {
    word.parse()
        .map_err(|_| Error::input(format!("expected a count, found {}", words::quoted(word))).with_hint(PROBLEM_LINES))
}

impl Parser {
    /// Parses the problem line.
    fn new(line: &str) -> Result<Self> {
        let mut builder = Builder::default();
        let (dialect, nodes, arcs) = match line.to_lowercase().split_whitespace().collect::<Vec<_>>()[..] {
            ["p", "max", nodes, arcs] => (Dialect::Max, count(nodes)?, count(arcs)?),
            ["p", "min", nodes, arcs] => (Dialect::Min, count(nodes)?, count(arcs)?),
            ["p", "pmax", nodes, arcs] => (Dialect::Bonn, count(nodes)?, count(arcs)?),
            ["p", nodes, arcs, from, to, round @ ("0" | "1")] => {
                builder.network.range = Some(Interval::new(from.parse()?, to.parse::<Extended>()?)?);
                (Dialect::Hochbaum { rounds: round == "1" }, count(nodes)?, count(arcs)?)
            }
            _ => {
                let cause = format!("expected the problem line of a flow network, found {}", words::quoted(line));
                return Err(Error::input(cause).with_hint(PROBLEM_LINES));
            }
        };
        if nodes > limits::DECLARED_NODES {
            return Err(Error::input(format!(
                "{nodes} nodes are declared, and the limit is {}",
                limits::DECLARED_NODES
            )));
        }
        if dialect == Dialect::Min {
            builder.warn(
                "a minimum-cost file gives only its bounds and terminals: costs and amounts of supply were ignored",
            );
        }
        Ok(Self { builder, dialect, nodes, declared_arcs: arcs })
    }

    /// The number that the file gives its first node.
    fn first_node(&self) -> usize {
        if matches!(self.dialect, Dialect::Hochbaum { .. }) { 0 } else { 1 }
    }

    /// Parses a node's number, and returns its index counted from 0.
    fn node(&self, word: &str) -> Result<usize> {
        let first = self.first_node();
        let node = word.parse::<usize>().ok().and_then(|number| number.checked_sub(first));
        node.filter(|&node| node < self.nodes).ok_or_else(|| {
            Error::input(format!("there is no node {}", words::quoted(word)))
                .with_hint(format!("the problem line declares {} nodes, numbered from {first}", self.nodes))
        })
    }

    /// Adds the arc at the start of `text` and returns the length of its line, if the line has only valid nodes and
    /// unsigned integers. Otherwise it returns `None`, and the line is left to [`Parser::statement`].
    fn take_plain_arc(&mut self, text: &[u8]) -> Option<usize> {
        let ([from, to, first, second], count, length) = plain_arc(text)?;
        let upper = match (self.dialect, count) {
            (Dialect::Max, 3) => Linear::from(first),
            (Dialect::Bonn, 4) => Linear::new(second, first),
            (Dialect::Hochbaum { .. }, 4) => Linear::new(first, second),
            _ => return None,
        };
        let node =
            |number| usize::try_from(number).ok()?.checked_sub(self.first_node()).filter(|&node| node < self.nodes);
        let arc = Arc::new(node(from)?, node(to)?, Bounds::up_to(upper));
        self.builder.arcs.push(arc);
        Some(length)
    }

    /// Parses a line that gives an arc or a terminal.
    fn statement(&mut self, words: &[&str]) -> Result<()> {
        let linear_bounds = |constant: &str, slope: &str| -> Result<Bounds> {
            let slope: Rational = slope.parse()?;
            let upper = parse_bound(constant)?.map(|constant| constant + Linear::new(0, slope));
            Ok(Bounds::new(Linear::ZERO, upper))
        };
        let mut bounds = match (self.dialect, words) {
            (Dialect::Max, ["a" | "A", _, _, upper]) => Bounds::new(Linear::ZERO, parse_bound(upper)?),
            (Dialect::Min, ["a" | "A", _, _, lower, upper, _]) => Bounds::new(lower.parse()?, parse_bound(upper)?),
            (Dialect::Bonn, ["a" | "A", _, _, slope, constant])
            | (Dialect::Hochbaum { .. }, ["a" | "A", _, _, constant, slope]) => linear_bounds(constant, slope)?,
            (Dialect::Min, ["n" | "N", node, supply]) => {
                let supply: Rational = supply.parse()?;
                return if supply.is_zero() { Ok(()) } else { self.terminal(node, supply.is_positive()) };
            }
            (_, ["n" | "N", node, "s" | "S"]) => return self.terminal(node, true),
            (_, ["n" | "N", node, "t" | "T"]) => return self.terminal(node, false),
            _ => {
                let shapes = match self.dialect {
                    Dialect::Max => "a FROM TO CAPACITY, n NODE s or n NODE t",
                    Dialect::Min => "a FROM TO LOWER CAPACITY COST or n NODE SUPPLY",
                    Dialect::Bonn => "a FROM TO SLOPE CONSTANT, n NODE s or n NODE t",
                    Dialect::Hochbaum { .. } => "a FROM TO CONSTANT SLOPE, n NODE s or n NODE t",
                };
                return Err(Error::input(format!(
                    "expected an arc or a terminal, found {}",
                    words::quoted(&words.join(" "))
                ))
                .with_hint(format!("write {shapes}")));
            }
        };
        if self.dialect == (Dialect::Hochbaum { rounds: true })
            && let Some(upper) = &mut bounds.upper
            && upper.is_constant()
            && upper.constant.is_negative()
        {
            *upper = Linear::ZERO;
        }
        for word in words[3..].iter().take(2) {
            self.builder.note_notation(word);
        }
        self.builder.arc(self.node(words[1])?, self.node(words[2])?, bounds)
    }

    /// Adds a node to the sources or to the sinks.
    fn terminal(&mut self, word: &str, is_source: bool) -> Result<()> {
        let name = (self.node(word)? + self.first_node()).to_string();
        let network = &mut self.builder.network;
        let (terminals, role) = if is_source { (&mut network.source, "source") } else { (&mut network.sink, "sink") };
        match terminals {
            Some(other) if *other == name => {}
            // With several supplies or demands their amounts would limit the flow, but amounts are not read.
            Some(other) if self.dialect == Dialect::Min => {
                return Err(Error::input(format!("both {other} and {name} are a {role}")).with_hint(format!(
                    "supplies are not read, so keep one and name the others with the option `{role}`"
                )));
            }
            Some(others) => *others += &format!(",{name}"),
            None => *terminals = Some(name),
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Network> {
        let (declared, found) = (self.declared_arcs, self.builder.arcs.len());
        if declared != found {
            let declared = words::count(declared as u64, "arc");
            self.builder.warn(format!("the problem line declares {declared}, but the file has {found}"));
        }
        self.builder.network.rounds = self.dialect == Dialect::Hochbaum { rounds: true };
        let first = self.first_node();
        let numbers = if self.nodes > 2 * found + MOST_UNNAMED_NODES {
            self.keep_named_nodes()
        } else {
            (0..self.nodes).collect()
        };
        let names = numbers.into_iter().map(|number| (first + number).to_string()).collect();
        Ok(Network { names: Shared::new(names), has_dimacs_numbers: true, ..self.builder.finish() })
    }

    /// Drops the nodes that no line names, so that memory depends on the size of the file and not on the number that it
    /// declares. Returns the old indices of the nodes that are left.
    fn keep_named_nodes(&mut self) -> Vec<usize> {
        let Network { source, sink, .. } = &self.builder.network;
        let terminals =
            source.iter().chain(sink).flat_map(|names| names.split(',')).filter_map(|name| self.node(name).ok());
        let mut named = Vec::from_iter(self.builder.arcs.ends().flat_map(<[usize; 2]>::from).chain(terminals));
        named.sort_unstable();
        named.dedup();
        let renumbered = |node: usize| named.partition_point(|&other| other < node);
        for arc in self.builder.arcs.edit() {
            *arc = Arc::new(renumbered(arc.from()), renumbered(arc.to()), arc.bounds.clone());
        }
        let unnamed = words::count((self.nodes - named.len()) as u64, "node");
        self.builder.warn(format!("{unnamed} that no line names were left out"));
        named
    }
}

/// Parses a line such as "a 12 7 300" at the start of `text`. Returns its numbers, how many of them there are, and the
/// length of the line.
///
/// Nearly every line of a large file has this form, so this function reads the bytes directly.
fn plain_arc(text: &[u8]) -> Option<([i64; 4], usize, usize)> {
    let (mut numbers, mut position) = ([0; 4], 1);
    if !text.starts_with(b"a ") {
        return None;
    }
    for (count, number) in (1..).zip(&mut numbers) {
        let start = position + 1;
        position = start;
        // Eighteen digits cannot overflow.
        while position < start + 18
            && let Some(digit @ b'0'..=b'9') = text.get(position)
        {
            *number = *number * 10 + i64::from(digit - b'0');
            position += 1;
        }
        if position == start {
            return None;
        }
        match text.get(position)? {
            b' ' => {}
            b'\n' => return Some((numbers, count, position + 1)),
            _ => return None,
        }
    }
    None
}
