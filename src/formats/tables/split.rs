//! Splits the text of a network into rows and cells. Unlike other tables, it may have comments, and spaces between
//! cells.

use super::arc_header::{find_header, is_arc};
use super::slashes::is_label;
use super::table::{Row, SNIFFED_ROWS, Table, without_rules};
use crate::formats::base::choices::Choices;

/// Whether a line is a comment. The comment's mark must stand alone, because "#1" may be a node's name.
pub fn is_comment(line: &str) -> bool {
    line.split_whitespace().next().is_some_and(|word| word.trim_start_matches(['#', '%']).is_empty() || word == "//")
        && !line.starts_with("#\t")
}

/// Joins the three cells into which spaces have split a label such as "3 of 5" or "3 / 5". The first two cells of a row
/// are left alone, because a node may be called "of".
fn join_labels(cells: &mut Vec<String>) {
    let mut middle = 2;
    while middle + 1 < cells.len() {
        if ["of", "/"].contains(&cells[middle].as_str()) {
            let label = cells[middle - 1..=middle + 1].join(" ");
            if is_label(&label) {
                cells[middle - 1] = label;
                cells.drain(middle..=middle + 1);
            }
        }
        middle += 1;
    }
}

/// Returns the rows of the text, without comments. The cells are split at spaces if no delimiter fits, or if spaces
/// give more rows that look like arcs.
pub fn split_table(text: &str) -> Table {
    let text = without_rules(text);
    let text = text.lines().map(|line| if is_comment(line) { "" } else { line }).collect::<Vec<_>>().join("\n");
    let split_at_spaces = |text: &str| {
        let mut table = Table::with_delimiter(&text.replace(['\t', '\u{a0}'], " "), b' ');
        for row in &mut table.rows {
            row.cells.retain(|cell| !cell.is_empty());
            join_labels(&mut row.cells);
        }
        table
    };
    let head = text.lines().filter(|line| !line.is_empty()).take(SNIFFED_ROWS).collect::<Vec<_>>().join("\n");
    let (by_delimiter, by_spaces) = (Table::parse(&head), split_at_spaces(&head));
    let count_arcs = |table: &Table| table.rows.iter().filter(|row| is_arc(row)).count();
    let has_delimiter = by_delimiter.rows.iter().any(|row| row.cells.len() > 1);
    let ends_hold_delimiter =
        |row: &Row| is_arc(row) && row.cells[..2].iter().any(|cell| cell.contains([',', ';', '|']));
    let has_tabbed_header =
        by_delimiter.delimiter == b'\t' && find_header(&by_delimiter.rows, &Choices::default()).is_some();
    let spaces_fit_better = !has_tabbed_header
        && count_arcs(&by_spaces) > count_arcs(&by_delimiter)
        && !by_spaces.rows.iter().any(ends_hold_delimiter);
    if !has_delimiter || spaces_fit_better { split_at_spaces(&text) } else { Table::parse(&text) }
}
