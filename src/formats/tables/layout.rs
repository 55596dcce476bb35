//! Reads a network from delimited text. It tells a list of arcs from a matrix, and from arcs under a line of counts.

use super::arc_header::{find_header, has_ends, is_arc};
use super::counts::Counts;
use super::matrix::{Matrix, is_bare_square};
use super::split::{is_comment, split_table};
use super::table::Row;
use super::{arc_rows, positions};
use crate::formats::base::builder::{Builder, set_direction};
use crate::formats::base::choices::Choices;
use crate::formats::base::{Context, Layout};
use crate::formats::text::count_filled_lines;
use crate::model::{Error, Network, Result};

const NAME_THE_MATRIX: &str =
    "if this is a matrix, put the nodes' names above it and beside it, or use the option `format` matrix";

/// Counts the lines of the head that are arcs or comments. A header that names the two ends, or a matrix, explains
/// every line.
pub fn explained(head: &str) -> usize {
    let table = split_table(head);
    let header = find_header(&table.rows, &Choices::default());
    if header.is_some_and(|row| has_ends(&table.rows[row])) || Matrix::of(&table, false).is_some() {
        return count_filled_lines(head);
    }
    let is_name = |cell: &String| {
        cell.len() < 80
            && !cell.starts_with(['[', '{', '('])
            && !cell.ends_with([':', '(', '='])
            && !cell.contains("->")
            && cell != "→"
            && cell != "--"
    };
    // Two words could also be a title, so between spaces only short names and numbers count as the ends of an arc.
    let is_pair = |row: &Row| {
        row.width() == 2
            && row.filled().all(|cell| {
                !cell.contains(' ') && (table.delimiter != b' ' || cell.len() < 4 || cell.parse::<u64>().is_ok())
            })
    };
    let ends_in_number =
        |row: &Row| row.width() > 2 && row.filled().last().is_some_and(|cell| cell.parse::<f64>().is_ok());
    let is_listed = |row: &&Row| {
        (is_arc(row) || is_pair(row) || (table.delimiter != b' ' && ends_in_number(row)))
            && row.cells.iter().take(2).all(is_name)
    };
    match table.rows.iter().filter(is_listed).count() {
        0 => 0,
        arcs => arcs + head.lines().filter(|line| is_comment(line)).count(),
    }
}

/// Reads a table in the layout that the user chose, or else in the one that it fits.
pub fn read(text: &str, context: &mut Context) -> Result<Network> {
    let mut table = split_table(text);
    let chosen = context.chosen_layout;
    if chosen.is_none()
        && context.options.columns.is_none()
        && let Some(first_row) = table.rows.first()
    {
        positions::refuse_as_network(first_row)?;
    }
    let mut builder = Builder::new(context.options);
    if chosen != Some(Layout::ArcRows) {
        let counts = Counts::take(&mut table, chosen == Some(Layout::Counts));
        if let Some(counts) = &counts {
            counts.apply(&mut builder, context);
        }
        let must_be_matrix =
            chosen == Some(Layout::Matrix) || counts.as_ref().is_some_and(|counts| counts.is_of_a_matrix);
        if let Some(matrix) = Matrix::of(&table, must_be_matrix) {
            context.found_layout = Some(Layout::Matrix);
            let first_node = counts.map_or(1, |counts| counts.first_node());
            return matrix.numbered_from(first_node).read(builder, context);
        }
        if must_be_matrix {
            let cause = "this is no matrix: it needs as many rows as columns, and a number in every cell";
            return Err(Error::input(cause).at_line(1));
        }
    }
    let may_be_matrix = chosen.is_none() && is_bare_square(&table.rows);
    if may_be_matrix {
        context.second_layout = Some(Layout::Matrix);
        builder.warn(format!("each row was read as an arc; {NAME_THE_MATRIX}"));
    }
    let mut network = match arc_rows::read(&table, builder, context, true) {
        Ok(network) => network,
        Err(error) if may_be_matrix => return Err(error.with_hint(NAME_THE_MATRIX)),
        Err(error) => return Err(error),
    };
    if context.options.directed.is_none()
        && let Some(line) = line_saying_undirected(text)
    {
        set_direction(&mut network, false).map_err(|error| error.at_line(line))?;
        network
            .warnings
            .push(format!("line {line} says that the network is undirected; the option `directed` overrules that"));
    }
    Ok(network)
}

/// Returns the line on which the opening comments say that the graph is undirected, as those of SNAP and KONECT do.
fn line_saying_undirected(text: &str) -> Option<usize> {
    let says = |line: &str| {
        let first = line.split_whitespace().nth(1).unwrap_or_default();
        first.eq_ignore_ascii_case("undirected") || (line.starts_with('%') && first == "sym")
    };
    text.lines().take_while(|line| line.trim().is_empty() || is_comment(line)).position(says).map(|index| index + 1)
}
