//! Which column or attribute plays which role: the user's choice, or else a guess from headings and values.

use super::choices::Choices;
use super::decimals::is_quantity;
use super::inspection::{InspectedColumn, Inspection};
use super::table::is_called;
use crate::model::{Error, Result, words};

/// Headings, in the order of preference.
pub const CAPACITY: &[&str] = &["capacity", "upper", "cap", "upper bound"];
pub const WEIGHT: &[&str] = &["weight", "value"];
const MAXIMUM: &[&str] = &["max", "maximum", "max flow", "maximum flow", "ub", "flow/capacity", "f/c", "capacity/flow"];
const LOWER: &[&str] = &["lower", "lower bound", "low"];
const MINIMUM: &[&str] = &["min", "minimum", "min flow", "minimum flow", "lb", "min capacity", "minimum capacity"];
const TRANSIT: &[&str] = &["transit", "transit time"];

/// Words that a heading need only contain.
pub const CAPACITY_WORDS: &[&str] = &["capacity", "capacities", "cap", "upper", "bandwidth", "kapazität", "capacité"];
const REVERSE_WORDS: &[&str] = &["reverse", "rev", "backward", "backwards", "back", "ba"];
const NOT_CAPACITY: &[&str] = &["residual", "remaining", "used", "min", "minimum", "lower", "node", "unit", "units"];
const TIME_WORDS: &[&str] = &["transit", "time", "traveltime", "duration", "delay"];

/// How many values tell whether a column holds numbers.
const SAMPLED_VALUES: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
pub enum Values {
    Text,
    Numbers,
    /// Fit for time steps.
    Whole,
}

impl Values {
    pub fn of<'a>(mut cells: impl Iterator<Item = &'a str>) -> Self {
        let is_whole = |cell: &str| {
            let (whole, part) = cell.split_once('.').unwrap_or((cell, ""));
            whole.parse::<u32>().is_ok() && part.bytes().all(|digit| digit == b'0')
        };
        let mut wholes = 0;
        let Some(other) =
            cells.by_ref().inspect(|cell| wholes += usize::from(is_whole(cell))).find(|cell| !is_whole(cell))
        else {
            return if wholes > 0 { Self::Whole } else { Self::Text };
        };
        let is_number = |cell: &&str| is_quantity(cell) || super::slashes::pair(cell).is_some();
        let (numbers, texts): (Vec<_>, Vec<_>) =
            [other].into_iter().chain(cells).take(SAMPLED_VALUES).partition(is_number);
        if wholes + numbers.len() >= texts.len() { Self::Numbers } else { Self::Text }
    }
}

/// The words of a heading such as `from_node_id` or `LinkCapacity`, in lower case.
fn words_of(heading: &str) -> Vec<String> {
    let mut spaced = String::new();
    for letter in heading.split(['(', '[']).next().unwrap_or_default().chars() {
        if letter.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(letter);
    }
    spaced.split(|sign: char| !sign.is_alphanumeric()).map(str::to_lowercase).collect()
}

pub fn has_word(heading: &str, wanted: &[&str]) -> bool {
    heading.len() < 60 && words_of(heading).iter().any(|word| wanted.contains(&word.as_str()))
}

pub struct Columns {
    /// "column" or "attribute".
    noun: &'static str,
    pub headings: Vec<String>,
    pub values: Vec<Values>,
    /// A role without a column is one that the user has switched off.
    roles: Vec<(&'static str, Option<usize>)>,
    offered: &'static [&'static str],
}

impl Columns {
    pub fn new(noun: &'static str, headings: Vec<String>, offered: &'static [&'static str]) -> Self {
        Self { noun, values: vec![Values::Text; headings.len()], headings, roles: Vec::new(), offered }
    }

    /// Takes the user's choices, each a heading or a number from 1.
    pub fn choose(&mut self, choices: &Choices) -> Result<()> {
        for (role, name) in self.offered.iter().filter_map(|&role| Some((role, choices.get(role)?))) {
            let by_number = || name.parse::<usize>().ok()?.checked_sub(1).filter(|&at| at < self.headings.len());
            let find = |fits: &dyn Fn(&String) -> bool| self.headings.iter().position(fits);
            let column = find(&|own| own == name).or(find(&|own| is_called(own, name))).or_else(by_number);
            if column.is_none() && !name.is_empty() {
                let known = words::list(
                    self.headings.iter().filter(|own| !own.is_empty()).map(|own| words::quoted(own)),
                    "and",
                );
                return Err(Error::input(format!("there is no {} {}", self.noun, words::quoted(name)))
                    .with_hint(format!("the {}s are {}", self.noun, if known.is_empty() { "none" } else { &known })));
            }
            self.roles.push((role, column.filter(|_| !name.is_empty())));
        }
        Ok(())
    }

    pub fn get(&self, role: &str) -> Option<usize> {
        self.roles.iter().find(|(own, _)| *own == role)?.1
    }

    pub fn heading(&self, role: &str) -> Option<&str> {
        self.get(role).map(|column| self.headings[column].as_str())
    }

    pub fn is_open(&self, role: &str) -> bool {
        self.roles.iter().all(|(own, _)| *own != role)
    }

    /// Those with a heading and no role.
    pub fn free(&self) -> impl Iterator<Item = usize> {
        let is_free = |&column: &usize| self.roles.iter().all(|(_, own)| *own != Some(column));
        (0..self.headings.len()).filter(is_free).filter(|&column| !self.headings[column].is_empty())
    }

    /// Gives an open role to the first free column that fits, and says whether there was one.
    pub fn guess(&mut self, role: &'static str, fits: impl Fn(usize, &str, Values) -> bool) -> bool {
        let is_fit = |&column: &usize| fits(column, &self.headings[column], self.values[column]);
        let column = self.is_open(role).then(|| self.free().find(is_fit)).flatten();
        self.roles.extend(column.map(|column| (role, Some(column))));
        column.is_some()
    }

    pub fn by_name(&mut self, role: &'static str, names: &[&str]) -> bool {
        names.iter().any(|name| self.guess(role, |_, heading, _| is_called(heading, name)))
    }

    pub fn by_place(&mut self, role: &'static str, place: usize) -> bool {
        self.guess(role, |column, _, _| column == place)
    }

    /// Settles the capacity, the lower bound and the transit time. Without a heading that says capacity, the first of
    /// `stand_ins` is taken, and then with `takes_any` the only other column. Without `real_times`, times are whole.
    pub fn guess_quantities(&mut self, stand_ins: &[&str], takes_any: bool, real_times: bool) -> Vec<String> {
        let is_numeric = |values| values >= Values::Numbers;
        self.by_name("lower", LOWER);
        self.by_name("transit", TRANSIT);
        let is_plain = self.by_name("capacity", CAPACITY) || !self.is_open("capacity");
        let says_capacity = |heading: &str| has_word(heading, CAPACITY_WORDS) && !has_word(heading, NOT_CAPACITY);
        self.guess("capacity", |_, heading, values| {
            says_capacity(heading) && !has_word(heading, REVERSE_WORDS) && is_numeric(values)
        });
        for name in [MAXIMUM, stand_ins].concat() {
            let must_be_numeric = !WEIGHT.contains(&name);
            self.guess("capacity", |_, heading, values| {
                is_called(heading, name) && (is_numeric(values) || !must_be_numeric)
            });
        }
        if takes_any && self.free().count() == 1 {
            self.guess("capacity", |_, _, _| true);
        }
        self.guess("reverse", |_, heading, values| {
            says_capacity(heading) && has_word(heading, REVERSE_WORDS) && is_numeric(values)
        });
        self.guess("lower", |_, heading, values| {
            (MINIMUM.iter().any(|name| is_called(heading, name)) || has_word(heading, &["lower"])) && is_numeric(values)
        });
        self.guess("transit", |_, heading, values| {
            has_word(heading, TIME_WORDS) && values >= if real_times { Values::Numbers } else { Values::Whole }
        });

        let noun = self.noun;
        let guessed = self.heading("capacity").filter(|heading| !is_plain && !says_capacity(heading));
        let guessed = guessed
            .map(words::quoted)
            .map(|heading| format!("capacities come from the {noun} {heading}; the option `capacity` chooses another"));
        guessed.into_iter().collect()
    }

    /// Warns of numbers that were not used, but for those that `is_harmless`. Capacities of 1 come first.
    pub fn warn_of_unused(&self, warnings: &mut Vec<String>, is_harmless: impl Fn(usize, &str) -> bool) {
        let (noun, name) = (self.noun, |column: usize| words::quoted(&self.headings[column]));
        let may_matter = |&column: &usize| {
            let heading = &self.headings[column];
            (self.values[column] >= Values::Numbers
                || has_word(heading, &["oneway", "way", "direction", "bidirectional"]))
                && !is_harmless(column, heading)
        };
        let unused: Vec<usize> = self.free().filter(may_matter).collect();
        let ignored = match unused[..] {
            [] => None,
            [only] => Some(format!("the {noun} {} was ignored", name(only))),
            _ => Some(format!("the {noun}s {} were ignored", words::list(unused.iter().map(|&it| name(it)), "and"))),
        };
        match (self.is_open("capacity"), ignored) {
            (true, Some(ignored)) => warnings.insert(
                0,
                format!("every capacity is 1, as no {noun} is called capacity, and {ignored}; the option `capacity` chooses one"),
            ),
            (true, None) => warnings.push(format!("there is no capacity {noun}, so every capacity is 1")),
            (false, Some(ignored)) => warnings.push(format!("{ignored}; the option `columns` gives roles")),
            (false, None) => {}
        }
    }

    /// `rows` have a cell for each heading.
    pub fn show(&self, inspection: &mut Inspection, rows: impl Iterator<Item = Vec<String>>) {
        let rows: Vec<Vec<String>> = rows.take(super::inspection::SHOWN_ROWS).collect();
        let cell = |row: &Vec<String>, column: usize| {
            String::from_iter(row.get(column).into_iter().flat_map(|cell| cell.chars().take(80)))
        };
        let is_shown =
            |&column: &usize| !self.headings[column].is_empty() || rows.iter().any(|row| !cell(row, column).is_empty());
        let shown: Vec<usize> = (0..self.headings.len()).filter(is_shown).take(200).collect();
        let described = |&column: &usize| InspectedColumn {
            name: Some(self.headings[column].clone())
                .filter(|name| !name.is_empty())
                .unwrap_or((column + 1).to_string()),
            roles: self
                .roles
                .iter()
                .filter(|(_, own)| *own == Some(column))
                .map(|(role, _)| (*role).to_owned())
                .collect(),
        };
        inspection.columns = shown.iter().map(described).collect();
        inspection.rows = rows.iter().map(|row| shown.iter().map(|&column| cell(row, column)).collect()).collect();
        inspection.roles = self.offered.iter().map(|&role| role.to_owned()).collect();
    }
}

pub fn names_a_total(label: &str) -> bool {
    let words = ["total", "totals", "grand total", "sum", "summe", "gesamt", "Σ"];
    words.iter().any(|word| label.trim_end_matches(':').eq_ignore_ascii_case(word))
}
