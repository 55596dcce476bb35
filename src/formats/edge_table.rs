//! Reads rows with an arc in each, under a header or without one.

use std::collections::HashSet;

use super::Reader;
use super::builder::Builder;
use super::choices::{ARC_ROLES, Choices};
use super::columns::{CAPACITY, CAPACITY_WORDS, Columns, Values, WEIGHT, has_word};
use super::decimals::{Decimals, is_quantity};
use super::slashes::{self, Slash};
use super::table::{LEADING_ROWS, Row, Table, is_called, unguarded};
use crate::model::{Error, Network, Result, words};

const FROM: &[&str] = &["from", "source", "tail", "src", "origin", "from node", "node1", "start"];
const TO: &[&str] = &["to", "target", "head", "dst", "dest", "destination", "to node", "node2", "end", "sink"];
const FROM_WORDS: &[&str] = &["from", "source", "tail", "src", "origin", "start", "init", "anode", "fnode"];
const TO_WORDS: &[&str] = &["to", "target", "head", "dst", "dest", "destination", "end", "term", "bnode", "tnode"];
/// Of a heading that tells something about an end, and does not name it.
const ABOUT_AN_END: &[&str] =
    &["x", "y", "lat", "lon", "lng", "latitude", "longitude", "time", "date", "capacity", "flow"];
const ID_WORDS: &[&str] =
    &["id", "link", "edge", "arc", "no", "nr", "index", "fid", "objectid", "unnamed", "key", "pipe", "road"];
const FOUR_COLUMNS: &str = "four columns without a header are from, to, lower bound and capacity; \
    the option `columns` gives other roles, as in capacity=3";
const TOTAL_WORDS: &[&str] = &["total", "totals", "sum", "summe", "gesamt", "objective", "maximum", "max"];
const SHAPE: &str = "write one arc a line: from, to, capacity";

fn cell(row: &Row, column: Option<usize>) -> Option<&str> {
    row.cells.get(column?).map(|cell| unguarded(cell)).filter(|cell| !cell.is_empty())
}

fn is_number(cell: &str) -> bool {
    is_quantity(cell) || slashes::pair(cell).is_some()
}

pub fn is_arc(row: &Row) -> bool {
    cell(row, Some(2)).is_some_and(is_number)
}

fn guess_ends(columns: &mut Columns) {
    let has = |name| columns.headings.iter().any(|heading| is_called(heading, name));
    // Without a v, a u is more likely the upper bound.
    let is_lettered = has("u") && has("v");
    for (role, names, letter, words) in [("from", FROM, "u", FROM_WORDS), ("to", TO, "v", TO_WORDS)] {
        columns.by_name(role, names);
        columns.guess(role, |_, heading, _| is_lettered && is_called(heading, letter));
        columns.guess(role, |_, heading, _| {
            has_word(heading, words) && !has_word(heading, ABOUT_AN_END) && heading.split(' ').count() <= 3
        });
    }
}

pub fn has_ends(row: &Row) -> bool {
    let mut columns = Columns::new("column", row.cells.clone(), ARC_ROLES);
    guess_ends(&mut columns);
    columns.get("from").and(columns.get("to")).is_some()
}

/// A row of known names above all arcs. "source,sink,5" is an arc.
pub fn header(rows: &[Row], choices: &Choices) -> Option<usize> {
    let chosen = Vec::from_iter(
        ARC_ROLES.iter().filter_map(|role| choices.get(role)).filter(|name| !name.is_empty() && !is_number(name)),
    );
    let has_capacity = |row: &Row| {
        row.filled().count() > 2 && row.find(&[CAPACITY, WEIGHT].concat()).is_some()
            || row.filled().count() > 2
                && row.filled().any(|cell| has_word(cell, CAPACITY_WORDS))
                && !row.filled().any(is_number)
    };
    let is_arc_here = |(index, row): &(usize, &Row)| {
        is_arc(row) && rows.get(index + 1).is_none_or(|next| is_arc(next) || !has_ends(next))
    };
    let leading = || rows.iter().take(LEADING_ROWS).enumerate().take_while(|row| !is_arc_here(row));
    let first = |fits: &dyn Fn(&Row) -> bool| leading().find(|(_, row)| !is_arc(row) && fits(row)).map(|(at, _)| at);
    // So is "u v", if other rows have a node u or v.
    let is_pair_of_nodes = |row: &Row| {
        let mut others = rows.iter().filter(|other| other.cells != row.cells);
        row.width() == 2 && others.any(|other| other.cells.iter().any(|cell| row.cells[..2].contains(cell)))
    };
    first(&|row| !chosen.is_empty() && chosen.iter().all(|name| row.find(&[name]).is_some()))
        .or_else(|| first(&|row| has_ends(row) && has_capacity(row)))
        .or_else(|| first(&|row| has_ends(row) && !is_pair_of_nodes(row) && !row.filled().any(is_number)))
        .or_else(|| first(&has_capacity))
}

/// Where the columns are the format's own, there is no need to warn of unused ones.
pub fn read(table: &Table, mut builder: Builder, reader: &mut Reader, warns_of_unused: bool) -> Result<Network> {
    let known = header(&table.rows, &reader.choices);
    let start = known.or_else(|| table.rows.iter().position(|row| row.filled().count() > 1));
    let no_arcs = |line| Error::input("there are no arcs").at_line(line).with_hint(SHAPE);
    let (above, rows) = table.rows.split_at(start.ok_or_else(|| no_arcs(1))?);
    builder.network.title = above.first().map(Row::joined);
    if let Some((top, last)) = above.first().zip(above.last()) {
        reader.inspection.skip(top.line, last.line, "a title");
        if known.is_none() || above.len() > 1 {
            builder.warn(format!("the text up to line {} was taken as a title", last.line));
        }
    }
    let first = &rows[0];
    let is_wordy = |row: &Row| row.filled().count() > 2 && !row.filled().skip(2).any(is_number);
    let is_word = |cell: &str| cell.starts_with(char::is_alphabetic);
    let has_header = known.is_some() || rows.len() > 1 && is_wordy(first) && first.filled().nth(2).is_some_and(is_word);
    let rows = &rows[usize::from(has_header)..];
    let number =
        |(column, cell): (usize, &String)| if cell.is_empty() { String::new() } else { (column + 1).to_string() };
    let headings = if has_header {
        first.cells.clone()
    } else {
        first.cells[..first.width()].iter().enumerate().map(number).collect()
    };

    let mut columns = Columns::new("column", headings, ARC_ROLES);
    let settled = columns.choose(&reader.choices).and_then(|()| match has_header {
        true => {
            ends_by_heading(&mut columns);
            Ok(())
        }
        false => by_place(&mut columns, first, &mut builder),
    });
    let (arcs, notes) = arc_rows(rows, has_header.then_some(first), &columns, reader);
    columns.values =
        (0..columns.headings.len()).map(|at| Values::of(arcs.iter().filter_map(|row| cell(row, Some(at))))).collect();
    if has_header {
        let says_direction = |at| arcs.iter().all(|row| cell(row, Some(at)).and_then(is_directed).is_some());
        let says_type = |at| {
            arcs.iter().all(|row| cell(row, Some(at)).is_some_and(|cell| cell.to_lowercase().ends_with("directed")))
        };
        columns
            .guess("direction", |at, heading, _| is_called(heading, "directed") && says_direction(at) || says_type(at));
        builder.network.warnings.extend(columns.guess_quantities(WEIGHT, true, builder.real_times));
    }
    columns.show(reader.inspection, arcs.iter().map(|row| row.cells.clone()));
    settled.map_err(|error| error.at_line(first.line))?;
    if arcs.is_empty() {
        return Err(no_arcs(first.line));
    }
    columns.warn_of_unused(&mut builder.network.warnings, |_, heading| !warns_of_unused || is_called(heading, "id"));
    builder.network.warnings.extend(notes);
    let is_by_place = !has_header && columns.get("lower").is_some() && reader.choices.get("lower").is_none();
    add_arcs(&arcs, &columns, table.delimiter, &mut builder, reader)
        .map_err(|error| if is_by_place { error.with_hint(FOUR_COLUMNS) } else { error })?;
    Ok(builder.finish())
}

fn ends_by_heading(columns: &mut Columns) {
    guess_ends(columns);
    let is_id = |heading: &str| {
        heading == "#"
            || has_word(heading, ID_WORDS)
                && !has_word(heading, &["node", "vertex"])
                && !has_word(heading, CAPACITY_WORDS)
    };
    let open_ends = ["from", "to"].iter().filter(|role| columns.is_open(role)).count();
    let others = columns
        .free()
        .filter(|&at| !is_id(&columns.headings[at]) && !has_word(&columns.headings[at], CAPACITY_WORDS))
        .count();
    let first = columns.free().next();
    columns.guess("id", |at, heading, _| Some(at) == first && others >= open_ends && is_id(heading) && at <= 1);
    for role in ["from", "to"] {
        columns.guess(role, |_, _, _| true);
    }
}

fn by_place(columns: &mut Columns, first: &Row, builder: &mut Builder) -> Result<()> {
    let has_id = first.filled().count() == 4 && first.filled().nth(2).is_some_and(|cell| !is_number(cell));
    let is_guessed = columns.is_open("capacity");
    let roles: &[&'static str] = match first.filled().count() {
        2 => &["from", "to"],
        3 => &["from", "to", "capacity"],
        _ if has_id => &["id", "from", "to", "capacity"],
        _ if !is_guessed => &["from", "to"],
        4 => &["from", "to", "lower", "capacity"],
        width => {
            return Err(Error::input(format!("{} has {width} cells, and no header names them", words::quoted(&first.cells.join(" "))))
                .with_hint("add a header such as from,to,capacity,lower,transit, or use the option `columns` from=1,to=2,capacity=3"));
        }
    };
    for role in roles {
        columns.guess(role, |_, _, _| true);
    }
    if roles.contains(&"lower") {
        builder.warn("there is no header, so the four columns were read as from, to, lower bound and capacity; the option `columns` gives other roles");
    }
    Ok(())
}

/// Leaves out totals, a header that is repeated, and the rows of other tables beside this one and under it.
fn arc_rows<'a>(
    rows: &'a [Row],
    header: Option<&Row>,
    columns: &Columns,
    reader: &mut Reader,
) -> (Vec<&'a Row>, Vec<String>) {
    let ends = [columns.get("from"), columns.get("to")];
    let (mut arcs, mut notes): (Vec<&Row>, _) = (Vec::with_capacity(rows.len()), Vec::new());
    let mut skip = |first: &Row, last: &Row, reason: &str| {
        if reader.inspection.skipped.len() < 20 {
            reader.inspection.skip(first.line, last.line, reason);
        }
    };
    let mut nodes: Option<HashSet<&str>> = None;
    for (index, row) in rows.iter().enumerate() {
        let [from, to] = ends.map(|end| cell(row, end));
        let follows_gap = index > 0 && row.line > rows[index - 1].line + 1;
        let is_total =
            || from.is_none() != to.is_none() && from.or(to).is_some_and(|label| has_word(label, TOTAL_WORDS));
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
            && (from.and(to).is_none() || !row.filled().any(is_number) && columns.free().count() > 0)
            && is_other_table()
        {
            skip(row, &rows[rows.len() - 1], "no arcs, after an empty line");
            notes.push(format!(
                "the table was taken to end above line {}; if it goes on, close the gap there",
                row.line
            ));
            break;
        } else {
            arcs.push(row);
        }
    }
    (arcs, notes)
}

fn is_directed(cell: &str) -> Option<bool> {
    let says = |words: &[&str]| words.iter().any(|word| cell.eq_ignore_ascii_case(word));
    says(&["directed", "true", "yes", "1"])
        .then_some(true)
        .or(says(&["undirected", "false", "no", "0"]).then_some(false))
}

fn add_arcs(rows: &[&Row], columns: &Columns, delimiter: u8, builder: &mut Builder, reader: &Reader) -> Result<()> {
    let [from, to, upper, lower, transit, reverse, direction] =
        std::array::from_fn(|role| columns.get(ARC_ROLES[role]));
    let is_edge = |row: &Row| cell(row, direction).and_then(is_directed) == Some(false);
    builder.take_directions(rows.iter().filter(|row| is_edge(row)).count(), rows.len());
    let numbers =
        rows.iter().flat_map(|row| [upper, lower, transit, reverse].into_iter().filter_map(|column| cell(row, column)));
    let decimals = Decimals::of(numbers.clone(), delimiter, reader.options.decimal_comma);
    let capacities = rows.iter().filter_map(|row| cell(row, upper));
    let (slash, note) = Slash::of(columns.heading("capacity").unwrap_or_default(), capacities, &reader.choices);
    builder.network.warnings.extend(decimals.guess(numbers).into_iter().chain(note));
    let width = columns.headings.len();
    let mut add = |row: &Row| {
        // Past an empty cell, another table may stand beside this one.
        if row.cells.get(width).is_some_and(|cell| !cell.is_empty()) {
            row.check_width(width)?;
        }
        let (Some(from), Some(to)) = (cell(row, from), cell(row, to)) else {
            let found = words::quoted(&row.cells.join(" "));
            return Err(Error::input(format!("expected the two ends of an arc, found {found}")).with_hint(SHAPE));
        };
        let capacity = cell(row, upper).or(upper.is_none().then_some("1")).ok_or_else(|| {
            Error::input(format!("the arc ({from}, {to}) has no capacity"))
                .with_hint("write inf for an arc without a limit")
        })?;
        let [lower, transit, reverse] =
            [lower, transit, reverse].map(|at| cell(row, at).map(|cell| decimals.plain(cell)).transpose());
        let (capacity, lower, transit) = (decimals.plain(slash.capacity(capacity))?, lower?, transit?);
        for ends in builder.ways([from, to], !is_edge(row)) {
            builder.written_arc(ends, &capacity, lower.as_deref(), transit.as_deref())?;
        }
        builder.reverse_arc([from, to], reverse?.as_deref(), transit.as_deref())
    };
    rows.iter().try_for_each(|row| add(row).map_err(|error| error.at_line(row.line)))
}
