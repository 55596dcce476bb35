//! Reads a table with a row for each tail and a column for each head, as Gephi, pandas and textbooks give one.

use std::collections::HashSet;

use super::decimals::{Decimals, is_quantity};
use super::headings::names_a_total;
use super::slashes::{Slash, is_number};
use super::table::{LEADING_ROWS, Row, Table, without_formula_guard};
use crate::formats::base::Context;
use crate::formats::base::builder::Builder;
use crate::model::{Error, Network, Result, words};

/// A table of arcs without a header has at most this many columns, so a larger square of numbers must be a matrix.
const WIDEST_ARC: usize = 4;

/// A table that has been recognised as a matrix of capacities.
pub struct Matrix<'a> {
    title: Option<&'a Row>,
    /// The names of the columns.
    heads: Vec<String>,
    rows: Vec<Tail<'a>>,
    delimiter: u8,
    /// Whether a last row or column of totals was left out.
    has_totals: bool,
}

/// One row of the matrix, with the capacities of the arcs that leave its node.
struct Tail<'a> {
    name: String,
    row: &'a Row,
    capacities: &'a [String],
}

/// Whether a cell is empty, a dash or zero.
fn is_no_arc(cell: &str) -> bool {
    matches!(cell, "-" | "–" | "—") || cell.chars().all(|character| matches!(character, '0' | '.' | ','))
}

/// Whether a cell can stand in a matrix.
fn is_entry(cell: &str) -> bool {
    is_no_arc(cell) || is_number(cell)
}

/// Whether the rows are a square of numbers, without names and with no arc on the diagonal.
pub fn is_bare_square(rows: &[Row]) -> bool {
    let fits = |(index, row): (usize, &Row)| {
        row.cells.len() == rows.len() && is_no_arc(&row.cells[index]) && row.cells.iter().all(|cell| is_entry(cell))
    };
    rows.len() > 2 && rows.iter().enumerate().all(fits)
}

impl<'a> Matrix<'a> {
    /// Returns the matrix that the table holds, perhaps under a title. A small square without names counts only if it
    /// `must_be_matrix`.
    pub fn of(table: &'a Table, must_be_matrix: bool) -> Option<Self> {
        (0..table.rows.len().min(LEADING_ROWS)).find_map(|start| {
            let (above, rows) = table.rows.split_at(start);
            let is_title = |row: &Row| row.filled().count() != rows[0].width() && !row.filled().all(is_quantity);
            let (mut heads, mut rows) = with_names(rows).or_else(|| without_names(rows, must_be_matrix))?;
            if !above.iter().all(is_title) {
                return None;
            }
            let has_total_row = rows.pop_if(|tail| names_a_total(&tail.name)).is_some();
            let has_total_column = heads.pop_if(|head| names_a_total(head)).is_some();
            for tail in rows.iter_mut().filter(|tail| has_total_column && tail.capacities.len() == heads.len() + 1) {
                tail.capacities = &tail.capacities[..heads.len()];
            }
            Some(Self {
                title: above.first(),
                heads,
                rows,
                delimiter: table.delimiter,
                has_totals: has_total_row || has_total_column,
            })
        })
    }

    /// Numbers the nodes from `first`, which is 0 or 1, if the matrix has no names of its own.
    pub fn numbered_from(mut self, first: usize) -> Self {
        let has_names = self.rows[0].capacities.len() != self.rows[0].row.cells.len();
        if first == 0 && !has_names {
            self.heads = (0..self.heads.len()).map(|number| number.to_string()).collect();
            for (tail, name) in self.rows.iter_mut().zip(&self.heads) {
                tail.name = name.clone();
            }
        }
        self
    }

    /// Builds the network. A symmetric matrix is undirected, unless the user says that it is directed.
    pub fn read(&self, mut builder: Builder, context: &Context) -> Result<Network> {
        let (first_line, options) = (self.rows[0].row.line, context.options);
        context.choices.refuse_columns("a matrix")?;
        builder.network.title = self.title.map(Row::joined);
        builder.network.undirected = options.directed != Some(true) && self.is_symmetric();
        builder.warn(if builder.network.undirected {
            "the table was read as a symmetric matrix of capacities, so the network is undirected"
        } else {
            "the table was read as a matrix of capacities, with arcs from rows to columns"
        });
        if self.has_totals {
            builder.warn(
                "the last row or column was taken for totals and left out; if it is a node, give it another name",
            );
        }
        for name in self.rows.iter().map(|tail| &tail.name).chain(&self.heads) {
            builder.node(name).map_err(|error| error.at_line(first_line))?;
        }
        let numbers = self.rows.iter().flat_map(|tail| tail.capacities).map(|cell| without_formula_guard(cell));
        let decimals = Decimals::of(numbers.clone(), self.delimiter, options.decimal_comma);
        let arcs = self.rows.iter().flat_map(|tail| {
            let entries = self.heads.iter().zip(tail.capacities).filter(|(_, cell)| !is_no_arc(cell));
            entries.map(|(head, cell)| ([tail.name.as_str(), head.as_str()], without_formula_guard(cell)))
        });
        let (slash, warning) = Slash::of("", arcs, &context.choices);
        builder.network.warnings.extend(decimals.guess(numbers).into_iter().chain(warning));
        for (index, tail) in self.rows.iter().enumerate() {
            // A symmetric matrix has each edge twice, so the part below the diagonal is skipped.
            let skipped = if builder.network.undirected { index } else { 0 };
            self.add_arcs(tail, skipped, (&decimals, slash), &mut builder)
                .map_err(|error| error.at_line(tail.row.line))?;
        }
        Ok(builder.finish())
    }

    /// Adds the arcs of one row, except for those in its first `skipped` columns.
    fn add_arcs(
        &self,
        tail: &Tail,
        skipped: usize,
        (decimals, slash): (&Decimals, Slash),
        builder: &mut Builder,
    ) -> Result<()> {
        tail.row.check_width(tail.row.cells.len() - tail.capacities.len() + self.heads.len())?;
        // If spaces separate the cells, a missing cell would shift the later ones into the wrong columns.
        if self.delimiter == b' ' && tail.capacities.len() < self.heads.len() {
            return Err(Error::input(format!("the row {} is shorter than the matrix", words::quoted(&tail.name)))
                .with_hint("write 0 where there is no arc"));
        }
        let entries = self.heads.iter().zip(tail.capacities).skip(skipped);
        for (head, cell) in entries.filter(|(_, cell)| !is_no_arc(cell)) {
            let (capacity, flow) = slash.split(without_formula_guard(cell));
            if let Some(flow) = flow {
                builder.optional_start_flow([&tail.name, head], &decimals.plain(flow).unwrap_or(flow.into()));
            }
            builder.arc_from_text([&tail.name, head], &decimals.plain(capacity)?, None, None)?;
        }
        Ok(())
    }

    fn is_symmetric(&self) -> bool {
        let entry = |row: usize, column: usize| self.rows[row].capacities.get(column).filter(|cell| !is_no_arc(cell));
        self.rows.iter().map(|tail| &tail.name).eq(&self.heads)
            && (0..self.rows.len()).all(|row| (0..row).all(|column| entry(row, column) == entry(column, row)))
    }
}

/// Returns the heads and the rows of a matrix whose columns have the same names as its rows. The source may lack a
/// column, and the sink may lack a row.
fn with_names(rows: &[Row]) -> Option<(Vec<String>, Vec<Tail<'_>>)> {
    let (heading, rows) = rows.split_first().filter(|(heading, rows)| rows.len() <= heading.width() + 1)?;
    let lacks_corner = rows.iter().any(|row| row.cells[0] == heading.cells[0] && row.cells.len() > heading.cells.len());
    let first_head = if lacks_corner { 0 } else { 1 };
    let heads = &heading.cells[first_head..heading.width()];
    let heads: Vec<String> = heads.iter().map(|cell| without_formula_guard(cell).to_owned()).collect();

    let tails: Vec<Tail> = rows
        .iter()
        .map(|row| Tail { row, name: without_formula_guard(&row.cells[0]).to_owned(), capacities: &row.cells[1..] })
        .collect();
    let mut unmatched: HashSet<&String> = heads.iter().collect();
    let shared = tails.iter().filter(|tail| unmatched.remove(&tail.name)).count();
    let is_diagonal_empty =
        || tails.iter().enumerate().all(|(index, tail)| tail.capacities.get(index).is_none_or(|cell| is_no_arc(cell)));
    // If the first row ends in a number, the rows could also be arcs between numbered nodes.
    let differs_from_arc_rows = heading.cells[0].is_empty()
        || !is_quantity(heads.last()?)
        || (heads.len() > 2 && tails.iter().map(|tail| &tail.name).eq(&heads) && is_diagonal_empty());
    // A column that matches no row may hold remarks, so its cells need not be numbers.
    let has_entries = tails
        .iter()
        .any(|tail| heads.iter().zip(tail.capacities).all(|(head, cell)| is_entry(cell) || unmatched.contains(head)));
    let is_matrix = shared >= 2 && shared + 1 >= tails.len() && differs_from_arc_rows && has_entries;
    if is_matrix { Some((heads, tails)) } else { None }
}

/// Returns the heads and the rows of a square of numbers, with the nodes numbered from 1.
fn without_names(rows: &[Row], must_be_matrix: bool) -> Option<(Vec<String>, Vec<Tail<'_>>)> {
    let is_square = rows.iter().all(|row| row.cells.len() == rows.len() && row.cells.iter().all(|cell| is_entry(cell)));
    let is_matrix = (must_be_matrix && is_square) || (rows.len() > WIDEST_ARC && is_bare_square(rows));
    if !is_matrix {
        return None;
    }
    let heads: Vec<String> = (1..=rows.len()).map(|number| number.to_string()).collect();

    let tails =
        rows.iter().zip(&heads).map(|(row, name)| Tail { row, name: name.clone(), capacities: &row.cells }).collect();
    Some((heads, tails))
}
