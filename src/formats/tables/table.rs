//! Parses delimited text, as spreadsheets write it, into rows of cells.

use std::borrow::Cow;

use super::headings::is_called;
use crate::formats::text::with_line_feeds;
use crate::model::{Error, Result, words};

/// A header is looked for among this many rows.
pub const LEADING_ROWS: usize = 10;
/// The delimiter is guessed from this many rows.
pub const SNIFFED_ROWS: usize = 30;
/// The delimiters that are tried. If several fit equally well, the last one wins. The comma is first because it also
/// occurs in prose and in decimal numbers.
const DELIMITERS: [u8; 4] = *b",|;\t";

/// The rows of a file that are not empty. They may differ in length.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub delimiter: u8,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// The line on which the row starts, counted from 1.
    pub line: usize,
    pub cells: Vec<String>,
}

impl Table {
    /// Takes the delimiter from a first line such as `sep=;`, and otherwise guesses it.
    pub fn parse(text: &str) -> Self {
        let text = with_line_feeds(text);
        let text = without_rules(&text);
        let (first, rest) = text.split_once('\n').unwrap_or((&text, ""));
        let (delimiter, text, line) = match first.trim_matches([' ', '"']).to_ascii_lowercase().as_bytes() {
            &[b's', b'e', b'p', b'=', delimiter] => (delimiter, rest, 2),
            _ => (guess_delimiter(&text), &*text, 1),
        };
        Self { delimiter, rows: rows(text, delimiter, line).collect() }
    }

    /// Parses a text whose delimiter is known and whose lines end in line feeds.
    pub fn with_delimiter(text: &str, delimiter: u8) -> Self {
        Self { delimiter, rows: rows(text, delimiter, 1).collect() }
    }

    /// Returns the index of the first leading row that has a cell called one of `names`.
    pub fn header(&self, names: &[&str]) -> Option<usize> {
        self.rows.iter().take(LEADING_ROWS).position(|row| row.find(names).is_some())
    }
}

impl Row {
    /// Returns the column of the cell that is called one of `names`, preferring the earlier names.
    pub fn find(&self, names: &[&str]) -> Option<usize> {
        names.iter().find_map(|name| self.cells.iter().position(|cell| is_called(cell, name)))
    }

    /// Returns the cells that are not empty.
    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }

    /// Returns the cells as one text, for a row that is a title.
    pub fn joined(&self) -> String {
        self.filled().collect::<Vec<_>>().join(" ")
    }

    /// Returns the number of cells, not counting empty ones at the end of the row.
    pub fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    /// Fails if the row has more than `most` cells. Such a row has usually been split inside a number, such as 1,5.
    pub fn check_width(&self, most: usize) -> Result<()> {
        if self.width() > most {
            let found = words::quoted(&self.cells.join(" "));
            return Err(Error::input(format!("{found} has {} cells, and the table has {most} columns", self.width()))
                .with_hint("put quotes around a name or a number that holds the separator"));
        }
        Ok(())
    }
}

/// Whether the cell starts like a spreadsheet's formula, ignoring any apostrophes in front.
pub fn is_formula(cell: &str) -> bool {
    cell.trim_start_matches('\'').starts_with(['=', '+', '-', '@'])
}

/// Removes the apostrophe that keeps a spreadsheet from running a cell as a formula.
pub fn without_formula_guard(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(cell)
}

/// Removes the rule that Markdown and terminals draw under a header, and the bars with which they frame the rows. The
/// other lines keep their numbers.
pub fn without_rules(text: &str) -> Cow<'_, str> {
    // A row of a matrix may consist of single dashes, and is not a rule.
    let is_rule = |line: &str| {
        line.chars().all(|character| "-=:+|,;\t\" ".contains(character))
            && ["--", "==", ":-", "-:", "|-|"].iter().any(|run| line.contains(run))
            && !line.starts_with("-|")
    };
    let mut leading = text.lines().map(str::trim).filter(|line| !line.is_empty()).take(LEADING_ROWS);
    let Some(rule) = leading.find(|line| is_rule(line)) else { return text.into() };
    let is_framed = rule.starts_with(['|', '+']);
    let lines = text.lines().map(|line| match line.trim().strip_prefix('|') {
        _ if is_rule(line.trim()) => "",
        Some(inner) if is_framed => inner.strip_suffix('|').unwrap_or(inner),
        _ => line,
    });
    lines.collect::<Vec<_>>().join("\n").into()
}

/// Returns the delimiter that gives the most rows an equal number of cells. A tie goes to the one that gives more
/// cells.
fn guess_delimiter(text: &str) -> u8 {
    let fit = |&delimiter: &u8| {
        let widths: Vec<usize> = rows(text, delimiter, 1).take(SNIFFED_ROWS).map(|row| row.cells.len()).collect();
        let rows_of = |width: usize| widths.iter().filter(|&&other| other == width).count();
        widths.iter().filter(|&&width| width > 1).map(|&width| (rows_of(width), width)).max()
    };
    let fitting = DELIMITERS.iter().filter_map(|delimiter| Some((fit(delimiter)?, *delimiter)));
    fitting.max_by_key(|&(fit, _)| fit).map_or(b',', |(_, delimiter)| delimiter)
}

/// Returns the rows that are not empty. `line` is the number of the text's first line.
fn rows(text: &str, delimiter: u8, mut line: usize) -> impl Iterator<Item = Row> {
    let bytes = text.as_bytes();
    let reader = csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(bytes);
    let mut counted = 0;
    // The CSV reader cannot fail here, because the text is in memory and rows may have any length.
    reader.into_byte_records().map_while(std::result::Result::ok).filter_map(move |record| {
        // The position of a record is that of the blank lines before it, so those are skipped.
        let mut start = record.position()?.byte() as usize;
        start += bytes[start..].iter().take_while(|&&byte| byte == b'\n').count();
        line += bytes[counted..start].iter().filter(|&&byte| byte == b'\n').count();
        counted = start;
        let cells: Vec<String> = record.iter().map(|cell| String::from_utf8_lossy(cell).trim().to_owned()).collect();
        if cells.iter().all(String::is_empty) { None } else { Some(Row { line, cells }) }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(text: &str) -> Vec<String> {
        Table::parse(text).rows.iter().map(|row| format!("{}: {}", row.line, row.cells.join("/"))).collect()
    }

    #[test]
    fn guesses_the_delimiter() {
        for delimiter in [",", ";", "\t", "|"] {
            assert_eq!(shown(&"Jobs\na,b\n1, 2".replace(',', delimiter)), ["1: Jobs", "2: a/b", "3: 1/2"]);
        }
        assert_eq!(shown("job;time\na;1,5\nb;2,5"), ["1: job/time", "2: a/1,5", "3: b/2,5"]);
        assert_eq!(shown("sep=;\na,b,c;d"), ["2: a,b,c/d"]);
        assert_eq!(Table::parse(""), Table { delimiter: b',', rows: Vec::new() });
    }

    #[test]
    fn counts_lines_past_blank_rows_and_quoted_breaks() {
        for end in ["\n", "\r\n", "\r"] {
            let text = "\na,b\n\n , \n\"c\nd\",\"e,\"\"f\"\"\"\n\ng,h\n".replace('\n', end);
            assert_eq!(shown(&text), ["2: a/b", "5: c\nd/e,\"f\"", "8: g/h"]);
        }
    }

    #[test]
    fn finds_the_header_under_a_title() {
        let table = Table::parse("Week 3\n\nJOB,Time\na,1");
        assert_eq!((table.header(&["task", "job"]), table.header(&["title"])), (Some(1), None));
    }
}
