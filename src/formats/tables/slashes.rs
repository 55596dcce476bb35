//! Tells whether 3/5 is a fraction, or a flow of 3 on a capacity of 5, as textbooks write it.

use super::decimals::is_quantity;
use super::headings::has_word;
use crate::formats::base::choices::Choices;
use crate::model::{Rational, words};

/// What a slash between two numbers means.
#[derive(Clone, Copy, PartialEq)]
pub enum Slash {
    Fraction,
    FlowFirst,
    CapacityFirst,
}

/// Returns the two numbers around a slash, if neither is negative.
pub fn pair(cell: &str) -> Option<[f64; 2]> {
    let number = |text: &str| text.trim().replace('∞', "inf").parse::<f64>().ok().filter(|number| *number >= 0.0);
    let (first, second) = cell.split_once('/')?;
    Some([number(first)?, number(second)?])
}

impl Slash {
    /// Decides what the slashes in a column of capacities mean. The warning says that they could mean something else.
    pub fn of<'a>(
        heading: &str,
        cells: impl Iterator<Item = &'a str> + Clone,
        choices: &Choices,
    ) -> (Self, Option<String>) {
        let slashed = || cells.clone().filter_map(|cell| Some((cell, pair(cell)?)));
        let Some((example, _)) = slashed().next() else { return (Self::Fraction, None) };
        if choices.get("slash") == Some("fraction") {
            return (Self::Fraction, None);
        }
        // A flow is at most its capacity, so the side that is never larger can be the flow.
        let first_is_smaller = slashed().all(|(_, [first, second])| first <= second);
        let first_is_larger = !first_is_smaller && slashed().all(|(_, [first, second])| first >= second);

        let heading_says_flow = heading.contains('/') && has_word(heading, &["flow", "f"]);
        if choices.get("slash") == Some("flow") || heading_says_flow {
            let is_capacity_first = first_is_larger || (!first_is_smaller && heading.starts_with(['c', 'C']));
            return (if is_capacity_first { Self::CapacityFirst } else { Self::FlowFirst }, None);
        }

        // Nobody writes a fraction as 0/5, 5/0 or 5/5, but arcs are often empty or saturated.
        let has_empty_or_saturated_arc =
            slashed().any(|(_, [first, second])| first == 0.0 || second == 0.0 || first == second);
        let is_unreduced = |(cell, [first, _]): (&str, [f64; 2])| {
            cell.parse::<Rational>().is_ok_and(|fraction| fraction.numerator().to_f64() != first)
        };
        let looks_like_flow = || {
            has_empty_or_saturated_arc
                || has_word(heading, &["label", "xlabel"])
                || (slashed().count() == cells.clone().count() && slashed().any(is_unreduced))
        };
        let as_fraction = "slash=fraction reads it as a fraction";
        let (slash, taken, other) = if first_is_smaller && looks_like_flow() {
            (Self::FlowFirst, "flow/capacity, and only the capacity was used", as_fraction)
        } else if first_is_larger && has_empty_or_saturated_arc {
            (Self::CapacityFirst, "capacity/flow, and only the capacity was used", as_fraction)
        } else if first_is_smaller || has_empty_or_saturated_arc {
            (Self::Fraction, "a fraction", "slash=flow reads it as flow/capacity")
        } else {
            return (Self::Fraction, None);
        };
        let example = words::quoted(example);
        (slash, Some(format!("a label such as {example} was read as {taken}; the option `columns` {other}")))
    }

    /// Returns the part of a cell that is the capacity.
    pub fn capacity(self, cell: &str) -> &str {
        match (self, cell.split_once('/')) {
            (Self::FlowFirst, Some((_, capacity))) | (Self::CapacityFirst, Some((capacity, _))) => capacity.trim(),
            _ => cell,
        }
    }
}

/// Whether the cell is a quantity, or two numbers with a slash between them.
pub fn is_number(cell: &str) -> bool {
    is_quantity(cell) || pair(cell).is_some()
}
