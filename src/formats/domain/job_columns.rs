//! Recognises a table of jobs, finds its header, and guesses the roles of its columns.

use super::moment::{Style, moment};
use crate::formats::tables::arc_header::has_ends;
use crate::formats::tables::columns::Columns;
use crate::formats::tables::headings::{has_word, is_called};
use crate::formats::tables::table::{LEADING_ROWS, Row, Table};
use crate::model::Rational;

/// Headings for a job's name, in order of preference. `START`, `FINISH` and `AMOUNT` are used in the same way.
const NAME: &[&str] = &["name", "job", "task", "id", "work"];
const START: &[&str] = &["start", "begin", "start time", "start date", "departure", "departure time", "from"];
const FINISH: &[&str] =
    &["finish", "end", "finish time", "end time", "end date", "finish date", "arrival", "arrival time", "to"];
/// Words that mark the start wherever they occur in a heading. The other lists of words are used in the same way.
const START_WORDS: &[&str] = &["start", "starts", "begin", "begins", "departure", "depart", "departs", "dep"];
const FINISH_WORDS: &[&str] = &["finish", "end", "ends", "arrival", "arrive", "arrives", "arr", "until", "stop"];
const DURATION_WORDS: &[&str] = &["duration", "length", "hours", "minutes"];

const FROM_WORDS: &[&str] = &["from", "origin", "orig"];
const TO_WORDS: &[&str] = &["to", "destination", "dest"];
const PLACE_WORDS: &[&str] =
    &["place", "station", "stop", "location", "depot", "airport", "city", "port", "terminal", "site", "point"];
const AMOUNT: &[&str] = &["amount", "load", "size", "quantity"];

/// Whether a cell is a clock time, a weekday or a date. A plain number does not count, because a row of numbers could
/// be an arc.
fn is_time(cell: &str) -> bool {
    moment(cell, true).or_else(|_| moment(cell, false)).is_ok() && cell.parse::<Rational>().is_err()
}

/// Returns the index of the header. `chosen` is the heading that the user gave the role "start".
pub fn find_header(table: &Table, chosen: Option<&str>) -> Option<usize> {
    let has_start_word = |row: &Row| {
        row.filled().any(|cell| has_word(cell, START_WORDS))
            && row.filled().count() > 1
            && !row.filled().any(|cell| moment(cell, true).is_ok())
    };
    chosen
        .and_then(|name| table.header(&[name]))
        .or_else(|| table.header(START))
        .or_else(|| table.rows.iter().take(LEADING_ROWS).position(has_start_word))
        .or_else(|| row_above_times(table))
}

/// Finds a header with unknown headings: a full row of words directly above a row with two times.
fn row_above_times(table: &Table) -> Option<usize> {
    let is_above_times = |pair: &[Row]| {
        pair[0].filled().count() == pair[1].width() && count_times(&pair[0]) == 0 && count_times(&pair[1]) >= 2
    };
    let index = table.rows.windows(2).take(LEADING_ROWS).position(is_above_times)?;
    if has_number(&table.rows[index]) { None } else { Some(index) }
}

fn count_times(row: &Row) -> usize {
    row.filled().filter(|cell| is_time(cell)).count()
}

fn has_number(row: &Row) -> bool {
    row.filled().any(|cell| cell.parse::<Rational>().is_ok())
}

/// Whether a header belongs to a table of jobs, rather than to a table of arcs. `next` is the row under it.
fn is_header_of_jobs(row: &Row, next: Option<&Row>) -> bool {
    if has_number(row) || row.find(&["capacity", "upper", "cap"]).is_some() {
        return false;
    }
    // The headings "start,end" belong to arcs if the cells under them are names.
    let is_above_time = |column: usize| {
        next.and_then(|next| next.cells.get(column))
            .is_none_or(|cell| is_time(cell) || cell.replace(',', ".").parse::<Rational>().is_ok())
    };
    let has_start = row.find(&["start", "begin", "start time", "start date"]).is_some_and(is_above_time);
    let has_durations =
        row.filled().any(|cell| has_word(cell, DURATION_WORDS)) && !has_ends(row) && row.find(&["from"]).is_none();
    has_start || has_durations || next.is_some_and(|next| count_times(next) >= 2)
}

/// Returns the number of lines in the head if it is a table of jobs, and otherwise 0.
pub fn explained(head: &str) -> usize {
    let table = Table::parse(head);
    let has_header =
        find_header(&table, None).is_some_and(|index| is_header_of_jobs(&table.rows[index], table.rows.get(index + 1)));
    let is_job = |row: &Row| row.cells.len() >= 3 && row.cells[1..3].iter().all(|cell| is_time(cell));
    if has_header || table.rows.iter().take(2).any(is_job) { head.lines().count() } else { 0 }
}

/// Guesses the roles that the user did not assign, from the headings and the cells of the first job.
pub fn guess_roles(columns: &mut Columns, first: Option<&Row>) {
    let sample = |index: usize| first.and_then(|row| row.cells.get(index)).map_or("", String::as_str);
    let style = |index: usize| {
        [true, false].into_iter().find_map(|order| moment(sample(index), order).ok()).map(|(_, style)| style)
    };
    columns.guess_by_name("name", NAME);
    columns.guess_by_name("amount", AMOUNT);
    for (role, names, words) in [("start", START, START_WORDS), ("finish", FINISH, FINISH_WORDS)] {
        // A column "from" or "start" may hold a place, so a column that holds a time is preferred.
        for name in names {
            columns.guess(role, |index, heading, _| is_called(heading, name) && style(index).is_some());
        }
        columns.guess(role, |index, heading, _| has_word(heading, words) && style(index).is_some());
        columns.guess_by_name(role, names);
    }
    // If no heading fits, the first two columns that hold times are taken.
    if columns.get("start").or(columns.get("finish")).is_none() {
        for role in ["start", "finish"] {
            columns.guess(role, |index, _, _| is_time(sample(index)));
        }
    }
    if columns.get("finish").is_none() {
        columns.guess("duration", |_, heading, _| has_word(heading, DURATION_WORDS));
    }
    if columns.get("start").and_then(style) == Some(Style::Clock) {
        let is_day = |index: usize| matches!(style(index), Some(Style::Date | Style::Weekday));
        columns.guess("date", |index, heading, _| {
            is_day(index)
                && !has_word(heading, FINISH_WORDS)
                && (has_word(heading, START_WORDS)
                    || heading.split([' ', '_']).count() == 1
                    || has_word(heading, &["day"]))
        });
        if columns.get("date").is_some() {
            columns.guess("end-date", |index, heading, _| is_day(index) && has_word(heading, FINISH_WORDS));
        }
    }
    guess_places(columns, &|index| !sample(index).is_empty() && !is_time(sample(index)));
    // If no heading fits, an unused first column names the jobs, even if it has no heading.
    if !columns.guess_by_position("name", 0)
        && columns.headings.first().is_some_and(String::is_empty)
        && !sample(0).is_empty()
    {
        columns.headings[0] = "1".into();
        columns.guess_by_position("name", 0);
    }
}

/// Guesses the columns of the places where a job starts and ends. It takes both or neither, because a single column of
/// rooms or towns need not say where a job leaves its machine.
fn guess_places(columns: &mut Columns, may_be_place: &dyn Fn(usize) -> bool) {
    let find = |end_words: &[&str], time_words: &[&str]| {
        let says = |heading: &str| {
            has_word(heading, end_words)
                || (has_word(heading, time_words) && has_word(heading, PLACE_WORDS))
                || time_words.iter().any(|word| is_called(heading, word))
        };
        columns.unused().find(|&index| {
            may_be_place(index)
                && says(&columns.headings[index])
                && !has_word(&columns.headings[index], &["time", "date", "assigned", "delay"])
        })
    };
    // The word "stop" can mean the finish, but in a heading such as "start stop" it means a place.
    let ending = Vec::from_iter(FINISH_WORDS.iter().copied().filter(|&word| word != "stop"));
    let (from, to) = (find(FROM_WORDS, START_WORDS), find(TO_WORDS, &ending));
    let can_have_column =
        |role, found: Option<usize>| columns.get(role).is_some() || (columns.is_unassigned(role) && found.is_some());
    let is_same_column = from.is_some() && from == to;
    if !can_have_column("from", from) || !can_have_column("to", to) || is_same_column {
        return;
    }
    for (role, found) in [("from", from), ("to", to)] {
        if let Some(column) = found {
            columns.guess_by_position(role, column);
        }
    }
}
