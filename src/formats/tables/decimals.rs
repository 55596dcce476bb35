//! Tells whether a comma or a point in a number marks decimals or separates thousands.

use std::borrow::Cow;

use crate::model::{Error, Result, parse_bound, words};

/// How a table writes its numbers.
pub struct Decimals {
    /// Whether the user said that decimals have a comma, or `None` if the user did not say.
    chosen: Option<bool>,
    /// Whether the table's own cells and delimiter suggest that decimals have a comma.
    comma: bool,
}

/// Whether the cell is a number, infinity or a linear function of λ, ignoring any commas.
pub fn is_quantity(cell: &str) -> bool {
    parse_bound(&cell.replace(',', "")).is_ok()
}

/// Whether a character separates two numbers. A colon does not, so that the seconds in 9:30:15,250 are not taken for a
/// number with thousands.
fn ends_number(character: char) -> bool {
    !character.is_ascii_digit() && !matches!(character, '.' | ',' | ':')
}

/// Returns the numbers in a quantity such as "1,000+2λ".
fn numbers(cell: &str) -> impl Iterator<Item = &str> + Clone {
    cell.split(ends_number)
}

/// Whether `mark` could separate thousands in the number, as the comma does in "12,345" and "1,234,567.8".
fn may_separate_thousands(number: &str, mark: char) -> bool {
    let whole = number.split(if mark == ',' { '.' } else { ',' }).next().unwrap_or_default();
    let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    whole.split_once(mark).is_some_and(|(first, rest)| {
        matches!(first.len(), 1..=3)
            && digits(first)
            && !first.starts_with('0')
            && rest.split(mark).all(|part| part.len() == 3 && digits(part))
    })
}

/// Removes the no-break spaces and apostrophes that spreadsheets put between thousands. Returns `None` if the cell has
/// none.
fn without_thousands_gaps(cell: &str) -> Option<String> {
    const GAPS: [char; 4] = ['\u{a0}', '\u{202f}', '\'', '’'];
    let (first, rest) = cell.split_once(GAPS)?;
    let is_group = |part: &str| part.bytes().take_while(u8::is_ascii_digit).count() == 3;
    if first.ends_with(|last: char| last.is_ascii_digit()) && rest.split(GAPS).all(is_group) {
        Some(cell.replace(GAPS, ""))
    } else {
        None
    }
}

impl Decimals {
    /// Works out the decimal mark from all the numeric cells of a table.
    pub fn of<'a>(cells: impl Iterator<Item = &'a str> + Clone, delimiter: u8, chosen: Option<bool>) -> Self {
        let marks_decimals = |mark| {
            cells.clone().flat_map(numbers).any(|number| number.contains(mark) && !may_separate_thousands(number, mark))
        };
        Self { chosen, comma: (delimiter == b';' || marks_decimals(',')) && !marks_decimals('.') }
    }

    /// Rewrites a cell with a decimal point and with nothing between thousands. Fails if the cell is ambiguous and the
    /// user has not chosen the decimal mark.
    pub fn plain<'a>(&self, cell: &'a str) -> Result<Cow<'a, str>> {
        if let Some(joined) = without_thousands_gaps(cell) {
            return Ok(self.plain(&joined)?.into_owned().into());
        }
        if !cell.contains([',', '.']) {
            return Ok(cell.into());
        }
        let thousands = if self.chosen.unwrap_or(self.comma) { '.' } else { ',' };
        let is_ambiguous =
            |number: &str| may_separate_thousands(number, thousands) && number.matches([',', '.']).count() == 1;
        if self.chosen.is_none() && numbers(cell).any(is_ambiguous) {
            let mark = if thousands == ',' { "comma" } else { "point" };
            return Err(Error::input(format!("the {mark} in {} may mark decimals or thousands", words::quoted(cell)))
                .with_hint("say which mark decimals have, with the option `decimal`"));
        }
        let ungrouped = |part: &str| {
            if may_separate_thousands(part.trim_end_matches(ends_number), thousands) {
                part.replace(thousands, "")
            } else {
                part.to_owned()
            }
        };
        Ok(cell.split_inclusive(ends_number).map(ungrouped).collect::<String>().replace(',', ".").into())
    }

    /// Returns a warning if some comma could separate thousands, and was read as a decimal comma only because the rest
    /// of the table suggests that.
    pub fn guess<'a>(&self, mut cells: impl Iterator<Item = &'a str>) -> Option<String> {
        if self.chosen.is_some() || !self.comma {
            return None;
        }
        let is_ambiguous = |cell: &&str| numbers(cell).any(|number| may_separate_thousands(number, ','));
        let guessed = words::quoted(cells.find(is_ambiguous)?);
        Some(format!(
            "the comma in {guessed} was read as a decimal comma; the option `decimal` can say that it marks thousands"
        ))
    }
}
