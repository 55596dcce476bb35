//! Reads a table that has an arc in each row, with or without a header.

use std::collections::HashSet;

use super::arc_header::{cell, find_header, guess_ends};
use super::columns::{CAPACITY_WORDS, Columns, Values, WEIGHT};
use super::decimals::Decimals;
use super::headings::{has_word, is_called};
use super::slashes::{Slash, is_number};
use super::table::{Row, Table};
use crate::formats::base::Context;
use crate::formats::base::builder::Builder;
use crate::formats::base::choices::ARC_ROLES;
use crate::model::{Error, Network, Result, words};

/// Words that mark a column of the arcs' own names or numbers.
const ID_WORDS: &[&str] =
    &["id", "link", "edge", "arc", "no", "nr", "index", "fid", "objectid", "unnamed", "key", "pipe", "road"];
const FOUR_COLUMNS: &str = "four columns without a header are from, to, lower bound and capacity; \
    the option `columns` gives other roles, as in capacity=3";
/// Words that mark a row as a total, if they stand where an arc would have one of its ends.
const TOTAL_WORDS: &[&str] = &["total", "totals", "sum", "summe", "gesamt", "objective", "maximum", "max"];
const HOW_TO_WRITE: &str = "write one arc a line: from, to, capacity";

/// Reads the arcs of a table into the builder, and returns the network. A format whose columns are fixed, such as TNTP,
/// passes `false` for `warns_of_unused`.
pub fn read(table: &Table, mut builder: Builder, context: &mut Context, warns_of_unused: bool) -> Result<Network> {
    let known_header = find_header(&table.rows, &context.choices);
    let start = known_header.or_else(|| table.rows.iter().position(|row| row.filled().count() > 1));
    let no_arcs = |line| Error::input("there are no arcs").at_line(line).with_hint(HOW_TO_WRITE);
    let (above, rows) = table.rows.split_at(start.ok_or_else(|| no_arcs(1))?);
    builder.network.title = above.first().map(Row::joined);
    if let Some((top, last)) = above.first().zip(above.last()) {
        context.inspection.skip(top.line, last.line, "a title");
        if known_header.is_none() || above.len() > 1 {
            builder.warn(format!("the text up to line {} was taken as a title", last.line));
        }
    }
    let first = &rows[0];
    let is_wordy = |row: &Row| row.filled().count() > 2 && !row.filled().skip(2).any(is_number);
    let is_word = |cell: &str| cell.starts_with(char::is_alphabetic);
    let has_unknown_header = rows.len() > 1 && is_wordy(first) && first.filled().nth(2).is_some_and(is_word);
    let has_header = known_header.is_some() || has_unknown_header;
    let (header, rows) = if has_header { (Some(first), &rows[1..]) } else { (None, rows) };
    let headings = if has_header { first.cells.clone() } else { numbers_as_headings(first) };

    let mut columns = Columns::new("column", headings, ARC_ROLES);
    // An error in the roles is returned only after the columns are in the report, where the user can correct them.
    let mut assignment = columns.choose(&context.choices);
    if assignment.is_ok() {
        if has_header {
            assign_ends(&mut columns);
        } else {
            assignment = assign_by_position(&mut columns, first, &mut builder);
        }
    }
    let (arcs, row_warnings) = rows_of_arcs(rows, header, &columns, context);
    columns.values = (0..columns.headings.len())
        .map(|column| Values::of(arcs.iter().filter_map(|row| cell(row, Some(column)))))
        .collect();
    if has_header {
        let says_direction = |column| arcs.iter().all(|row| cell(row, Some(column)).and_then(parse_directed).is_some());
        let says_type = |column| {
            arcs.iter().all(|row| cell(row, Some(column)).is_some_and(|cell| cell.to_lowercase().ends_with("directed")))
        };
        columns.guess("direction", |column, heading, _| {
            (is_called(heading, "directed") && says_direction(column)) || says_type(column)
        });
        builder.network.warnings.extend(columns.guess_quantities(WEIGHT, true, builder.real_times));
    }
    let (slash, slash_warning) = read_labels(&arcs, &mut columns, context);
    columns.show(context.inspection, arcs.iter().map(|row| row.cells.clone()));
    assignment.map_err(|error| error.at_line(first.line))?;
    if arcs.is_empty() {
        return Err(no_arcs(first.line));
    }
    columns.warn_of_unused(&mut builder.network.warnings, |_, heading| !warns_of_unused || is_called(heading, "id"));
    builder.network.warnings.extend(row_warnings.into_iter().chain(slash_warning));
    let has_guessed_lower = !has_header && columns.get("lower").is_some() && context.choices.get("lower").is_none();
    add_arcs(&arcs, &columns, table.delimiter, slash, &mut builder, context)
        .map_err(|error| if has_guessed_lower { error.with_hint(FOUR_COLUMNS) } else { error })?;
    Ok(builder.finish())
}

/// Returns the headings for a table without a header: each column that the first row fills is called by its number.
fn numbers_as_headings(first: &Row) -> Vec<String> {
    let heading = |(number, cell): (usize, &String)| if cell.is_empty() { String::new() } else { number.to_string() };
    (1..).zip(&first.cells[..first.width()]).map(heading).collect()
}

/// Assigns "from" and "to" in a table with a header. If no heading names them, they are the first unused columns after
/// any column of ids.
fn assign_ends(columns: &mut Columns) {
    guess_ends(columns);
    let is_id = |heading: &str| {
        heading == "#"
            || (has_word(heading, ID_WORDS)
                && !has_word(heading, &["node", "vertex"])
                && !has_word(heading, CAPACITY_WORDS))
    };
    let unassigned_ends = ["from", "to"].iter().filter(|role| columns.is_unassigned(role)).count();
    let others = columns
        .unused()
        .filter(|&column| !is_id(&columns.headings[column]) && !has_word(&columns.headings[column], CAPACITY_WORDS))
        .count();
    let first = columns.unused().next();
    columns.guess("id", |column, heading, _| {
        Some(column) == first && others >= unassigned_ends && is_id(heading) && column <= 1
    });
    for role in ["from", "to"] {
        columns.guess_first_unused(role);
    }
}

/// Assigns the roles in a table without a header, going by the number of cells in its first row.
fn assign_by_position(columns: &mut Columns, first: &Row, builder: &mut Builder) -> Result<()> {
    let has_id = first.filled().count() == 4 && first.filled().nth(2).is_some_and(|cell| !is_number(cell));
    let is_capacity_chosen = !columns.is_unassigned("capacity");
    let roles: &[&'static str] = match first.filled().count() {
        2 => &["from", "to"],
        3 => &["from", "to", "capacity"],
        _ if has_id => &["id", "from", "to", "capacity"],
        _ if is_capacity_chosen => &["from", "to"],
        4 if columns.get("flow").is_some() => &["from", "to", "capacity"],
        4 => &["from", "to", "lower", "capacity"],
        width => {
            return Err(Error::input(format!("{} has {width} cells, and no header names them", words::quoted(&first.cells.join(" "))))
                .with_hint("add a header such as from,to,capacity,lower,transit, or use the option `columns` from=1,to=2,capacity=3"));
        }
    };
    for role in roles {
        columns.guess_first_unused(role);
    }
    if roles.contains(&"lower") {
        builder.warn("there is no header, so the four columns were read as from, to, lower bound and capacity; the option `columns` gives other roles");
    }
    Ok(())
}

/// Returns the rows that are arcs, and warnings about the others. It leaves out totals, repeats of the header, and the
/// rows of other tables beside this one or under it.
fn rows_of_arcs<'a>(
    rows: &'a [Row],
    header: Option<&Row>,
    columns: &Columns,
    context: &mut Context,
) -> (Vec<&'a Row>, Vec<String>) {
    let ends = [columns.get("from"), columns.get("to")];
    let (mut arcs, mut row_warnings): (Vec<&Row>, _) = (Vec::with_capacity(rows.len()), Vec::new());
    let mut skip = |first: &Row, last: &Row, reason: &str| {
        if context.inspection.skipped.len() < 20 {
            context.inspection.skip(first.line, last.line, reason);
        }
    };
    let mut nodes: Option<HashSet<&str>> = None;
    for (index, row) in rows.iter().enumerate() {
        let [from, to] = ends.map(|end| cell(row, end));
        let follows_gap = index > 0 && row.line > rows[index - 1].line + 1;
        let is_total =
            || from.is_none() != to.is_none() && from.or(to).is_some_and(|label| has_word(label, TOTAL_WORDS));
        // A row belongs to another table if it names none of the nodes of the arcs just above a gap.
        let mut is_other_table = || {
            let nodes = nodes.get_or_insert_default();
            nodes.extend(arcs.iter().rev().take(100).flat_map(|row| ends.map(|end| cell(row, end))).flatten());
            [from, to].into_iter().flatten().all(|name| !nodes.contains(name))
        };
        if header.is_some_and(|header| header.cells == row.cells) {
            skip(row, row, "the header again");
        } else if index > 0 && from.or(to).is_none() && ends[0].is_some() {
            skip(row, row, "it names no node");
        } else if is_total() {
            skip(row, row, "a total");
        } else if follows_gap
            && header.is_some()
            && (from.and(to).is_none() || (!row.filled().any(is_number) && columns.unused().count() > 0))
            && is_other_table()
        {
            skip(row, &rows[rows.len() - 1], "no arcs, after an empty line");
            row_warnings.push(format!(
                "the table was taken to end above line {}; if it goes on, close the gap there",
                row.line
            ));
            break;
        } else {
            arcs.push(row);
        }
    }
    (arcs, row_warnings)
}

/// Decides what the slashes among the capacities mean, and returns that with a warning if it is a guess.
fn read_labels(rows: &[&Row], columns: &mut Columns, context: &Context) -> (Slash, Option<String>) {
    let [from, to, upper] = ["from", "to", "capacity"].map(|role| columns.get(role));
    let arcs = rows.iter().filter_map(|row| Some(([cell(row, from)?, cell(row, to)?], cell(row, upper)?)));
    let (slash, warning) = Slash::of(columns.heading("capacity").unwrap_or_default(), arcs.clone(), &context.choices);
    columns.guess_flow_in_labels(slash, arcs.map(|(_, capacity)| capacity));
    (slash, warning)
}

/// Parses a cell that says whether its row is directed. Returns `None` if the cell says something else.
fn parse_directed(cell: &str) -> Option<bool> {
    match cell.to_ascii_lowercase().as_str() {
        "directed" | "true" | "yes" | "1" => Some(true),
        "undirected" | "false" | "no" | "0" => Some(false),
        _ => None,
    }
}

/// Parses the cells of each row, and adds its arcs to the builder.
fn add_arcs(
    rows: &[&Row],
    columns: &Columns,
    delimiter: u8,
    slash: Slash,
    builder: &mut Builder,
    context: &Context,
) -> Result<()> {
    let [from, to, upper, lower, flow, transit, reverse, direction] =
        ["from", "to", "capacity", "lower", "flow", "transit", "reverse", "direction"].map(|role| columns.get(role));
    let is_edge = |row: &Row| cell(row, direction).and_then(parse_directed) == Some(false);
    builder.set_direction_from_links(rows.iter().filter(|row| is_edge(row)).count(), rows.len());
    let numbers =
        rows.iter().flat_map(|row| [upper, lower, transit, reverse].into_iter().filter_map(|column| cell(row, column)));
    let decimals = Decimals::of(numbers.clone(), delimiter, context.options.decimal_comma);
    builder.network.warnings.extend(decimals.guess(numbers));
    let width = columns.headings.len();
    let mut add = |row: &Row| {
        // Extra cells are allowed after an empty one, since another table may stand beside this one.
        if row.cells.get(width).is_some_and(|cell| !cell.is_empty()) {
            row.check_width(width)?;
        }
        let (Some(from), Some(to)) = (cell(row, from), cell(row, to)) else {
            let found = words::quoted(&row.cells.join(" "));
            return Err(Error::input(format!("expected the two ends of an arc, found {found}")).with_hint(HOW_TO_WRITE));
        };
        let capacity = if upper.is_some() { cell(row, upper) } else { Some("1") };
        let capacity = capacity.ok_or_else(|| {
            Error::input(format!("the arc ({from}, {to}) has no capacity"))
                .with_hint("write inf for an arc without a limit")
        })?;
        let [lower, transit, reverse] =
            [lower, transit, reverse].map(|column| cell(row, column).map(|cell| decimals.plain(cell)).transpose());
        let (capacity, flow) = columns.capacity_and_flow(slash, capacity, cell(row, flow));
        let (capacity, lower, transit) = (decimals.plain(capacity)?, lower?, transit?);
        if let Some(flow) = flow {
            builder.optional_start_flow([from, to], &decimals.plain(flow).unwrap_or(flow.into()));
        }
        for ends in builder.arcs_of_link([from, to], !is_edge(row)) {
            builder.arc_from_text(ends, &capacity, lower.as_deref(), transit.as_deref())?;
        }
        builder.reverse_arc([from, to], reverse?.as_deref(), transit.as_deref())
    };
    rows.iter().try_for_each(|row| add(row).map_err(|error| error.at_line(row.line)))
}
