//! Tables with a time for pairs of jobs or of places.

use std::collections::{BTreeSet, HashMap};

use crate::formats::decimals::Decimals;
use crate::formats::moment::{Style, duration};
use crate::formats::table::Table;
use crate::model::{Error, Rational, Result, words};

/// A pair without a time is forbidden.
pub type Pairs = HashMap<(usize, usize), Option<Rational>>;

/// Reads lengths of time in the way that the jobs' times are written.
pub struct Times {
    pub style: Style,
    pub decimal_comma: Option<bool>,
    pub warnings: Vec<String>,
}

/// Whether it is rows of pairs, rather than one time for all.
pub fn is_table(text: &str) -> bool {
    text.contains(['\n', '\r', '\t', ';']) || text.matches(',').count() > 1
}

fn is_forbidden(cell: &str) -> bool {
    ["inf", "infinity", "∞"].iter().any(|word| cell.eq_ignore_ascii_case(word))
}

impl Times {
    fn decimals<'a>(&mut self, cells: impl Iterator<Item = &'a str> + Clone, delimiter: u8) -> Decimals {
        let decimals = Decimals::of(cells.clone(), delimiter, self.decimal_comma);
        self.warnings.extend(decimals.guess(cells));
        decimals
    }

    pub fn one(&mut self, length: &str, delimiter: u8) -> Result<Rational> {
        duration(&self.decimals(std::iter::once(length), delimiter).plain(length)?, self.style, "a set-up time")
    }

    /// Rows of from, to and time; or a matrix, with the later one along the top. `number` gives no number for a name
    /// whose rows are to be passed over.
    pub fn table(&mut self, text: &str, noun: &str, number: &dyn Fn(&str) -> Result<Option<usize>>) -> Result<Pairs> {
        let (table, mut pairs, mut unknown) = (Table::parse(text), Pairs::new(), BTreeSet::new());
        let Some((first, rest)) = table.rows.split_first() else { return Ok(pairs) };
        let is_known = |cell: &String| matches!(number(cell), Ok(Some(_)));
        let is_time = |cell: &String| is_forbidden(cell) || cell.starts_with(|first: char| first.is_ascii_digit());
        let ends_in_time = first.cells.len() == 3 && is_time(&first.cells[2]) && !is_known(&first.cells[2]);
        let is_matrix = first.cells[1..].iter().any(is_known)
            && !is_known(&first.cells[0])
            && (first.cells[0].is_empty() || !ends_in_time);
        let has_header = is_matrix || !first.cells.iter().any(is_known) && !ends_in_time;
        let rows = if has_header { rest } else { &table.rows };
        let times = rows.iter().flat_map(|row| row.cells.iter().skip(if is_matrix { 1 } else { 2 }));
        let decimals = self.decimals(times.map(String::as_str), table.delimiter);
        let what = if noun.contains("set-up") { "a set-up time" } else { "a travel time" };
        for row in rows {
            let entries: Vec<(&String, &String)> = match &row.cells[..] {
                [_, times @ ..] if is_matrix => first.cells[1..].iter().zip(times).collect(),
                [_, next, time] => vec![(next, time)],
                _ => return Err(Error::input(format!("line {} of {noun} is not from, to, time", row.line))),
            };
            for (next, time) in entries.into_iter().filter(|(_, time)| !matches!(time.as_str(), "" | "-")) {
                let entry = || {
                    Ok((
                        number(&row.cells[0])?,
                        number(next)?,
                        if is_forbidden(time) {
                            None
                        } else {
                            Some(duration(&decimals.plain(time)?, self.style, what)?)
                        },
                    ))
                };
                match entry().map_err(|error: Error| error.within(format!("line {} of {noun}", row.line)))? {
                    (Some(from), Some(to), time) => _ = pairs.insert((from, to), time),
                    (from, ..) => _ = unknown.insert(if from.is_none() { &row.cells[0] } else { next }),
                }
            }
        }
        if !unknown.is_empty() {
            self.warnings.push(format!("{noun} names {}, where no job starts or ends", words::list(unknown, "and")));
        }
        Ok(pairs)
    }
}
