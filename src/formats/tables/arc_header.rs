//! Finds the header of a table of arcs, and the columns that hold the two ends of each arc.

use super::columns::{CAPACITY, CAPACITY_WORDS, Columns, WEIGHT};
use super::headings::{has_word, is_called};
use super::slashes::is_number;
use super::table::{LEADING_ROWS, Row, without_formula_guard};
use crate::formats::base::choices::{ARC_ROLES, Choices};

/// Headings that name the tail of an arc, in order of preference. `TO` has those for the head.
const FROM: &[&str] = &["from", "source", "tail", "src", "origin", "from node", "node1", "start"];

const TO: &[&str] = &["to", "target", "head", "dst", "dest", "destination", "to node", "node2", "end", "sink"];

/// Words that mark the tail wherever they occur in a short heading. `TO_WORDS` has those for the head.
const FROM_WORDS: &[&str] = &["from", "source", "tail", "src", "origin", "start", "init", "anode", "fnode"];

const TO_WORDS: &[&str] = &["to", "target", "head", "dst", "dest", "destination", "end", "term", "bnode", "tnode"];

/// Words that show that a heading such as "from lat" describes an end of the arc, and does not name it.
const ABOUT_AN_END: &[&str] =
    &["x", "y", "lat", "lon", "lng", "latitude", "longitude", "time", "date", "capacity", "flow"];

/// Returns a row's cell in a column, or `None` if there is no such column or the cell is empty.
pub fn cell(row: &Row, column: Option<usize>) -> Option<&str> {
    row.cells.get(column?).map(|cell| without_formula_guard(cell)).filter(|cell| !cell.is_empty())
}

/// Whether a row looks like an arc, because its third cell is a number.
pub fn is_arc(row: &Row) -> bool {
    cell(row, Some(2)).is_some_and(is_number)
}

/// Guesses the roles "from" and "to" from the headings.
pub fn guess_ends(columns: &mut Columns) {
    let has = |name| columns.headings.iter().any(|heading| is_called(heading, name));
    // A column "u" is the tail only if there is a column "v". Alone, it is more likely the upper bound.
    let has_u_and_v = has("u") && has("v");
    for (role, names, letter, words) in [("from", FROM, "u", FROM_WORDS), ("to", TO, "v", TO_WORDS)] {
        columns.guess_by_name(role, names);
        columns.guess(role, |_, heading, _| has_u_and_v && is_called(heading, letter));
        columns.guess(role, |_, heading, _| {
            has_word(heading, words) && !has_word(heading, ABOUT_AN_END) && heading.split(' ').count() <= 3
        });
    }
}

/// Whether a row has headings for both ends of an arc.
pub fn has_ends(row: &Row) -> bool {
    let mut columns = Columns::new("column", row.cells.clone(), ARC_ROLES);
    guess_ends(&mut columns);
    columns.get("from").and(columns.get("to")).is_some()
}

/// Returns the index of the header, which is a row of known headings above the first arc. A row such as "source,sink,5"
/// is an arc, and not a header.
pub fn find_header(rows: &[Row], choices: &Choices) -> Option<usize> {
    let mut candidates = Vec::new();
    for (index, row) in rows.iter().enumerate().take(LEADING_ROWS) {
        if !is_arc(row) {
            candidates.push(index);
            continue;
        }
        // A title may look like an arc. The search goes on past it if the next row is plainly a header.
        let is_above_header = rows.get(index + 1).is_some_and(|next| !is_arc(next) && has_ends(next));
        if !is_above_header {
            break;
        }
    }
    let first = |fits: &dyn Fn(&Row) -> bool| candidates.iter().copied().find(|&index| fits(&rows[index]));
    let chosen = ARC_ROLES.iter().filter_map(|role| choices.get(role));
    let chosen_headings: Vec<&str> = chosen.filter(|name| !name.is_empty() && !is_number(name)).collect();
    // A row such as "u v" is an arc if another row has a node u or v.
    let is_pair_of_nodes = |row: &Row| {
        let mut others = rows.iter().filter(|other| other.cells != row.cells);
        row.width() == 2 && others.any(|other| other.cells.iter().any(|cell| row.cells[..2].contains(cell)))
    };
    first(&|row| !chosen_headings.is_empty() && chosen_headings.iter().all(|name| row.find(&[name]).is_some()))
        .or_else(|| first(&|row| has_ends(row) && has_capacity(row)))
        .or_else(|| first(&|row| has_ends(row) && !is_pair_of_nodes(row) && !row.filled().any(is_number)))
        .or_else(|| first(&has_capacity))
}

/// Whether a row has a heading for the capacity, and at least two other cells.
fn has_capacity(row: &Row) -> bool {
    if row.filled().count() <= 2 {
        return false;
    }
    row.find(&[CAPACITY, WEIGHT].concat()).is_some()
        || (row.filled().any(|cell| has_word(cell, CAPACITY_WORDS)) && !row.filled().any(is_number))
}
