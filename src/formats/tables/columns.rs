//! Decides which column or attribute has which role. The user's choice comes first, and the other roles are guessed
//! from headings and values.

use super::headings::{has_word, is_called};
use super::slashes::{Slash, flow_over, is_number};
use crate::formats::base::choices::Choices;
use crate::formats::base::inspection::{InspectedColumn, Inspection, SHOWN_ROWS};
use crate::model::{Error, Result, words};

/// Headings that name the capacity, in order of preference.
pub const CAPACITY: &[&str] = &["capacity", "upper", "cap", "upper bound"];
/// Headings that graph tools give to an edge's only number.
pub const WEIGHT: &[&str] = &["weight", "value"];
const MAXIMUM: &[&str] = &["max", "maximum", "max flow", "maximum flow", "ub", "flow/capacity", "f/c", "capacity/flow"];
const LOWER: &[&str] = &["lower", "lower bound", "low"];
const MINIMUM: &[&str] = &["min", "minimum", "min flow", "minimum flow", "lb", "min capacity", "minimum capacity"];
const FLOW: &[&str] = &["flow", "flows", "start flow", "initial flow", "current flow", "f", "fluss"];
const TRANSIT: &[&str] = &["transit", "transit time"];

/// Words that mark a capacity wherever they occur in a heading.
pub const CAPACITY_WORDS: &[&str] = &["capacity", "capacities", "cap", "upper", "bandwidth", "kapazität", "capacité"];
const REVERSE_WORDS: &[&str] = &["reverse", "rev", "backward", "backwards", "back", "ba"];
/// Words that show that a heading such as "residual capacity" is not the arc's capacity.
const NOT_CAPACITY: &[&str] = &["residual", "remaining", "used", "min", "minimum", "lower", "node", "unit", "units"];
const TIME_WORDS: &[&str] = &["transit", "time", "traveltime", "duration", "delay"];

/// This many values are sampled to tell whether a column holds numbers.
const SAMPLED_VALUES: usize = 200;

/// The kind of values in a column. Each kind is more specific than the one before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
pub enum Values {
    Text,
    Numbers,
    /// Every value is a whole number that can count time steps.
    Whole,
}

impl Values {
    /// Classifies the filled cells of a column. It holds numbers if at least half of the cells looked at are numbers.
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        let is_whole = |cell: &&str| {
            let (whole, decimals) = cell.split_once('.').unwrap_or((cell, ""));
            whole.parse::<u32>().is_ok() && decimals.bytes().all(|digit| digit == b'0')
        };
        let mut cells = cells.peekable();
        let mut numbers = 0;
        while cells.next_if(is_whole).is_some() {
            numbers += 1;
        }
        if cells.peek().is_none() {
            return if numbers > 0 { Self::Whole } else { Self::Text };
        }
        let mut texts = 0;
        for cell in cells.take(SAMPLED_VALUES) {
            if is_number(cell) {
                numbers += 1;
            } else {
                texts += 1;
            }
        }
        if numbers >= texts { Self::Numbers } else { Self::Text }
    }
}

/// The columns of a table or the attributes of a graph's edges, and the roles that they have been given so far.
pub struct Columns {
    /// What messages call one of them: "column" or "attribute".
    noun: &'static str,
    pub headings: Vec<String>,
    /// The kind of values under each heading.
    pub values: Vec<Values>,
    /// Each role that is settled, with its column. The column is `None` if the user has switched the role off.
    roles: Vec<(&'static str, Option<usize>)>,
    /// The roles that the user may assign.
    offered: &'static [&'static str],
}

impl Columns {
    pub fn new(noun: &'static str, headings: Vec<String>, offered: &'static [&'static str]) -> Self {
        Self { noun, values: vec![Values::Text; headings.len()], headings, roles: Vec::new(), offered }
    }

    /// Assigns the roles that the user chose. A choice is a heading, or a column's number counted from 1.
    pub fn choose(&mut self, choices: &Choices) -> Result<()> {
        for (role, name) in self.offered.iter().filter_map(|&role| Some((role, choices.get(role)?))) {
            if name.is_empty() {
                self.roles.push((role, None));
                continue;
            }
            let column = self.find(name);
            if column.is_none() {
                let known = words::list(
                    self.headings.iter().filter(|other| !other.is_empty()).map(|other| words::quoted(other)),
                    "and",
                );
                return Err(Error::input(format!("there is no {} {}", self.noun, words::quoted(name)))
                    .with_hint(format!("the {}s are {}", self.noun, if known.is_empty() { "none" } else { &known })));
            }
            self.roles.push((role, column));
        }
        Ok(())
    }

    /// Returns the column that the user means by a name: the exact heading, a similar heading, or a number.
    fn find(&self, name: &str) -> Option<usize> {
        let exact = self.headings.iter().position(|heading| heading == name);
        let similar = || self.headings.iter().position(|heading| is_called(heading, name));
        let by_number = || name.parse::<usize>().ok()?.checked_sub(1).filter(|&column| column < self.headings.len());
        exact.or_else(similar).or_else(by_number)
    }

    /// Returns the column that has a role.
    pub fn get(&self, role: &str) -> Option<usize> {
        self.roles.iter().find(|(other, _)| *other == role)?.1
    }

    pub fn heading(&self, role: &str) -> Option<&str> {
        self.get(role).map(|column| self.headings[column].as_str())
    }

    /// Whether the role has neither been given to a column nor been switched off.
    pub fn is_unassigned(&self, role: &str) -> bool {
        self.roles.iter().all(|(other, _)| *other != role)
    }

    /// Returns the columns that have a heading and no role.
    pub fn unused(&self) -> impl Iterator<Item = usize> {
        let is_free = |&column: &usize| self.roles.iter().all(|(_, other)| *other != Some(column));
        (0..self.headings.len()).filter(is_free).filter(|&column| !self.headings[column].is_empty())
    }

    /// Gives an unassigned role to the first unused column that fits, and returns whether it did. `fits` is called with
    /// a column's index, its heading and its kind of values.
    pub fn guess(&mut self, role: &'static str, fits: impl Fn(usize, &str, Values) -> bool) -> bool {
        if !self.is_unassigned(role) {
            return false;
        }
        let column = self.unused().find(|&column| fits(column, &self.headings[column], self.values[column]));
        if column.is_some() {
            self.roles.push((role, column));
        }
        column.is_some()
    }

    /// Gives an unassigned role to the first unused column, whatever it holds.
    pub fn guess_first_unused(&mut self, role: &'static str) {
        self.guess(role, |_, _, _| true);
    }

    /// Guesses a role by the heading, preferring the earlier names.
    pub fn guess_by_name(&mut self, role: &'static str, names: &[&str]) -> bool {
        names.iter().any(|name| self.guess(role, |_, heading, _| is_called(heading, name)))
    }

    /// Gives an unassigned role to the column at this position, if that column is unused.
    pub fn guess_by_position(&mut self, role: &'static str, position: usize) -> bool {
        self.guess(role, |column, _, _| column == position)
    }

    /// Guesses the columns of the capacity, the reverse capacity, the lower bound, the transit time and the start flow.
    /// Returns a warning if the capacity comes from a column whose heading does not say so.
    ///
    /// If no heading says capacity, the first of `fallback_headings` is used, or else with `takes_last_unused` the only
    /// column that is left. Without `real_times`, a column is guessed to hold transit times only if they are whole.
    pub fn guess_quantities(
        &mut self,
        fallback_headings: &[&str],
        takes_last_unused: bool,
        real_times: bool,
    ) -> Option<String> {
        let is_numeric = |values| values >= Values::Numbers;
        self.guess_by_name("lower", LOWER);
        self.guess_by_name("transit", TRANSIT);
        let is_certain = self.guess_by_name("capacity", CAPACITY) || !self.is_unassigned("capacity");
        let says_capacity = |heading: &str| has_word(heading, CAPACITY_WORDS) && !has_word(heading, NOT_CAPACITY);
        self.guess("capacity", |_, heading, values| {
            says_capacity(heading) && !has_word(heading, REVERSE_WORDS) && is_numeric(values)
        });
        for name in [MAXIMUM, fallback_headings].concat() {
            let must_be_numeric = !WEIGHT.contains(&name);
            self.guess("capacity", |_, heading, values| {
                is_called(heading, name) && (is_numeric(values) || !must_be_numeric)
            });
        }
        if takes_last_unused && self.unused().count() == 1 {
            self.guess_first_unused("capacity");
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

        if self.get("capacity").is_some() {
            for name in FLOW {
                self.guess("flow", |_, heading, values| is_called(heading, name) && is_numeric(values));
            }
        }

        let heading = self.heading("capacity")?;
        if is_certain || says_capacity(heading) {
            return None;
        }
        let (noun, heading) = (self.noun, words::quoted(heading));
        Some(format!("capacities come from the {noun} {heading}; the option `capacity` chooses another"))
    }

    /// Gives the role "flow" to the column of the capacities too, if its cells are labels that hold both.
    pub fn guess_flow_in_labels<'a>(&mut self, slash: Slash, mut capacities: impl Iterator<Item = &'a str>) {
        if self.is_unassigned("flow") && capacities.any(|cell| slash.split(cell).1.is_some()) {
            self.roles.push(("flow", self.get("capacity")));
        }
    }

    /// Returns an arc's capacity and its start flow, given its cells for those two roles.
    pub fn capacity_and_flow<'a>(
        &self,
        slash: Slash,
        upper: &'a str,
        flow: Option<&'a str>,
    ) -> (&'a str, Option<&'a str>) {
        let (capacity, flow_in_label) = slash.split(upper);
        if self.get("flow") == self.get("capacity") {
            return (capacity, flow_in_label);
        }
        (capacity, flow.map(|cell| flow_over(cell, capacity).unwrap_or(cell)))
    }

    /// Warns if there is no capacity column, and names the unused columns that hold numbers or directions, except those
    /// for which `is_harmless` is true. A warning that says both goes before all other warnings.
    pub fn warn_of_unused(&self, warnings: &mut Vec<String>, is_harmless: impl Fn(usize, &str) -> bool) {
        let (noun, name) = (self.noun, |column: usize| words::quoted(&self.headings[column]));
        let may_matter = |&column: &usize| {
            let heading = &self.headings[column];
            (self.values[column] >= Values::Numbers
                || has_word(heading, &["oneway", "way", "direction", "bidirectional"]))
                && !is_harmless(column, heading)
        };
        let unused: Vec<usize> = self.unused().filter(may_matter).collect();
        let ignored = match unused[..] {
            [] => None,
            [only] => Some(format!("the {noun} {} was ignored", name(only))),
            _ => Some(format!(
                "the {noun}s {} were ignored",
                words::list(unused.iter().map(|&column| name(column)), "and")
            )),
        };
        match (self.is_unassigned("capacity"), ignored) {
            (true, Some(ignored)) => warnings.insert(
                0,
                format!("every capacity is 1, as no {noun} is called capacity, and {ignored}; the option `capacity` chooses one"),
            ),
            (true, None) => warnings.push(format!("there is no capacity {noun}, so every capacity is 1")),
            (false, Some(ignored)) => warnings.push(format!("{ignored}; the option `columns` gives roles")),
            (false, None) => {}
        }
    }

    /// Puts the columns, their roles and the first rows in the report. Each row has a cell for each heading.
    pub fn show(&self, inspection: &mut Inspection, rows: impl Iterator<Item = Vec<String>>) {
        let rows: Vec<Vec<String>> = rows.take(SHOWN_ROWS).collect();
        let cell = |row: &Vec<String>, column: usize| {
            String::from_iter(row.get(column).into_iter().flat_map(|cell| cell.chars().take(80)))
        };
        let is_shown =
            |&column: &usize| !self.headings[column].is_empty() || rows.iter().any(|row| !cell(row, column).is_empty());
        let shown: Vec<usize> = (0..self.headings.len()).filter(is_shown).take(200).collect();
        let described = |&column: &usize| InspectedColumn {
            name: match self.headings[column].as_str() {
                "" => (column + 1).to_string(),
                heading => heading.to_owned(),
            },
            roles: self
                .roles
                .iter()
                .filter(|(_, other)| *other == Some(column))
                .map(|(role, _)| (*role).to_owned())
                .collect(),
        };
        inspection.columns = shown.iter().map(described).collect();
        inspection.rows = rows.iter().map(|row| shown.iter().map(|&column| cell(row, column)).collect()).collect();
        inspection.roles = self.offered.iter().map(|&role| role.to_owned()).collect();
    }
}
