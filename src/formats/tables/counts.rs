//! Reads the lines that programming exercises put around their arcs: the numbers of nodes and arcs, and the source and
//! the sink.

use std::collections::HashSet;

use super::matrix::is_bare_square;
use super::table::{Row, Table};
use crate::formats::base::builder::Builder;
use crate::formats::base::{Context, Layout};

/// The line of counts, and the terminals that come with it.
pub struct Counts {
    /// The number of the line that holds the counts.
    line: usize,
    /// The numbers on that line. There are at most four.
    numbers: Vec<usize>,
    /// The line that names the terminals, and the names of the source and the sink.
    terminals: Option<(usize, [String; 2])>,
    /// Whether the line of counts could also be an arc.
    may_be_arc: bool,
    /// Whether the rows under the counts are a matrix, rather than a list of arcs.
    pub is_of_a_matrix: bool,
}

impl Counts {
    /// Removes the counts and the terminals from the table. Returns `None`, and leaves the table alone, if the counts
    /// do not fit the other rows, unless the user has chosen this layout.
    pub fn take(table: &mut Table, is_chosen: bool) -> Option<Self> {
        let numbers_of = |row: &Row| row.filled().map(|cell| cell.parse().ok()).collect::<Option<Vec<usize>>>();
        // Rows of a single text above the first numbers are a title.
        let start = table.rows.iter().position(|row| row.filled().count() > 1 || numbers_of(row).is_some())?;
        // An exercise may start with its number of test cases.
        let has_case_count = match &table.rows[start..] {
            [cases, counts, arc, ..] => {
                numbers_of(cases) == Some(vec![1]) && counts.width() > 1 && counts.width() != arc.width()
            }
            _ => false,
        };
        let counts_index = if has_case_count { start + 1 } else { start };
        let (first, mut rest) = table.rows[counts_index..].split_first()?;
        let mut numbers = numbers_of(first).filter(|numbers| numbers.len() <= 4)?;
        // The two counts may have a line each.
        if numbers.len() == 1
            && let Some(&[second]) = rest.first().and_then(numbers_of).as_deref()
        {
            numbers.push(second);
            rest = &rest[1..];
        }

        let width = rest.iter().map(Row::width).max()?;
        let is_terminals = |row: &Row| width > 2 && row.width() == 2;
        let (terminal_row, body) = match rest {
            [row, body @ ..] | [body @ .., row] if is_terminals(row) => (Some(row), body),
            _ => (None, rest),
        };
        let has_equal_rows = width >= 2 && body.iter().all(|row| row.width() == width);
        let count_nodes = || body.iter().flat_map(|row| &row.cells[..2]).collect::<HashSet<_>>().len();
        let may_be_arc = first.width() == width && terminal_row.is_none();
        let is_square = has_equal_rows && numbers[0] == width && body.len() == width;
        let is_of_a_matrix = is_square && !may_be_arc && (is_bare_square(body) || (numbers.len() == 1 && width > 4));
        let fits = has_equal_rows
            && match numbers[..] {
                _ if is_of_a_matrix => true,
                // A single number counts either the arcs or the nodes, some of which may have no arc.
                [only] => only == body.len() || (count_nodes()..=2 * count_nodes()).contains(&only),
                [nodes, arcs, ..] if may_be_arc => {
                    table.delimiter == b' ' && arcs == body.len() && nodes == count_nodes()
                }
                // The two counts may come in either order.
                [one, other, ..] => {
                    (other == body.len() && one >= count_nodes()) || (one == body.len() && other >= count_nodes())
                }
                [] => false,
            };
        if !fits && !is_chosen {
            return None;
        }
        let terminals = match (terminal_row, &numbers[..]) {
            (Some(row), _) => Some((row.line, [row.cells[0].clone(), row.cells[1].clone()])),
            (None, [_, _, source, sink]) => Some((first.line, [source, sink].map(usize::to_string))),
            _ => None,
        };
        let counts =
            Self { line: first.line, numbers, terminals, may_be_arc: may_be_arc && !is_chosen, is_of_a_matrix };
        table.rows = table.rows[..start].iter().chain(body).cloned().collect();
        Some(counts)
    }

    /// Returns the number of a matrix's first node. It is 0 if a terminal is node 0, and otherwise 1.
    pub fn first_node(&self) -> usize {
        match &self.terminals {
            Some((_, names)) if names.iter().any(|name| name == "0") => 0,
            _ => 1,
        }
    }

    /// Sets the network's terminals, and tells the user how the line of counts was read.
    pub fn apply(&self, builder: &mut Builder, context: &mut Context) {
        context.found_layout = Some(Layout::Counts);
        context.inspection.skip(self.line, self.line, "counts");
        let counted = if self.numbers.len() == 1 { "a count" } else { "counts, the numbers of nodes and arcs" };
        let mut warning = format!("line {} was taken as {counted}", self.line);
        if let Some((line, [source, sink])) = self.terminals.clone() {
            (builder.network.source, builder.network.sink) = (Some(source), Some(sink));
            let place = if line == self.line { "then".to_owned() } else { format!("and line {line} as") };
            warning += &format!(", {place} the source and the sink");
        }
        if let [_, _, third] = self.numbers[..] {
            warning += &format!("; its third number, {third}, was not used");
        }
        if self.may_be_arc {
            context.second_layout = Some(Layout::ArcRows);
            warning += "; it may hold an arc instead, and the option `format` table reads it so";
        }
        builder.warn(warning);
    }
}
