//! Tells whether 3/5 is a fraction, or a flow of 3 on a capacity of 5, as textbooks write it. The label "3 of 5" is
//! always a flow and a capacity.
//!
//! The page's editor has the same rule in `labels.ts`, and both are tested on the cases in `tests/labels.txt`.

use std::collections::HashMap;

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

/// The tail and the head of an arc, and the text that stands for its capacity.
pub type LabelledArc<'a> = ([&'a str; 2], &'a str);

/// Parses one side of a label, which is not negative. The value only guides guesses, so it need not be exact.
fn side(text: &str) -> Option<f64> {
    text.trim().replace('∞', "inf").replace(',', ".").parse::<f64>().ok().filter(|number| *number >= 0.0)
}

/// Removes the brackets around a whole label, as in (3/5).
fn without_brackets(cell: &str) -> &str {
    match cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
        Some(inside) if !inside.contains(')') => inside,
        _ => cell,
    }
}

/// Returns the two numbers around a slash.
fn around_slash(cell: &str) -> Option<[f64; 2]> {
    let (first, second) = without_brackets(cell).split_once('/')?;
    Some([side(first)?, side(second)?])
}

/// Returns the flow and the capacity in a label such as "3 of 5".
fn around_of(cell: &str) -> Option<[&str; 2]> {
    let (flow, capacity) = without_brackets(cell).split_once(" of ")?;
    if is_quantity(flow) && is_quantity(capacity) { Some([flow.trim(), capacity.trim()]) } else { None }
}

/// Whether the cell has the form 3/5 or "3 of 5".
pub fn is_label(cell: &str) -> bool {
    around_slash(cell).is_some() || around_of(cell).is_some()
}

/// Whether the cell is a quantity, or a label with a flow and a capacity.
pub fn is_number(cell: &str) -> bool {
    is_quantity(cell) || is_label(cell)
}

/// Returns the flow in a label that repeats the capacity which its arc is known to have, as 3/5 does for 5.
pub fn flow_over<'a>(label: &'a str, capacity: &str) -> Option<&'a str> {
    let (repeated, flow) = Slash::FlowFirst.split(label);
    if side(repeated)? == side(capacity)? { flow } else { None }
}

impl Slash {
    /// Decides what the slashes in a column of capacities mean. The warning says that they could mean something else.
    pub fn of<'a>(
        heading: &str,
        arcs: impl Iterator<Item = LabelledArc<'a>> + Clone,
        choices: &Choices,
    ) -> (Self, Option<String>) {
        let slashed = || arcs.clone().filter_map(|(_, cell)| Some((cell, around_slash(cell)?)));
        let Some((example, _)) = slashed().next() else { return (Self::Fraction, None) };
        if choices.get("slash") == Some("fraction") {
            return (Self::Fraction, None);
        }
        if heading.contains('/') && has_word(heading, &["flow", "f"]) {
            return (if heading.starts_with(['c', 'C']) { Self::CapacityFirst } else { Self::FlowFirst }, None);
        }
        // A flow is at most its capacity, so the side that is smaller is the flow. A few arcs may be mistyped.
        let rising = slashed().filter(|(_, [first, second])| first < second).count();
        let falling = slashed().filter(|(_, [first, second])| first > second).count();
        if choices.get("slash") == Some("flow") {
            return (if falling > rising { Self::CapacityFirst } else { Self::FlowFirst }, None);
        }

        // Nobody writes a fraction as 0/5, 5/0, 5/5 or 5/inf, but arcs are often empty, saturated or without a limit.
        let has_impossible_fraction = slashed()
            .any(|(_, [first, second])| first == 0.0 || second == 0.0 || first == second || second.is_infinite());
        let is_unreduced = |(cell, [first, _]): (&str, [f64; 2])| {
            cell.parse::<Rational>().is_ok_and(|fraction| fraction.numerator().to_f64() != first)
        };
        let hints_at_flow = || {
            has_word(heading, &["label", "xlabel"])
                || (slashed().count() == arcs.clone().count() && slashed().any(is_unreduced))
        };
        let may_be_flow_first = falling == 0 || rising > falling;
        let is_flow_first = may_be_flow_first
            && (has_impossible_fraction
                || (falling == 0 && hints_at_flow())
                || is_balanced(arcs.clone(), falling == 0));
        let as_fraction = "for a fraction, use the option `columns` slash=fraction";
        let (slash, taken, other) = if is_flow_first {
            (Self::FlowFirst, "flow/capacity", as_fraction)
        } else if rising == 0 && has_impossible_fraction {
            (Self::CapacityFirst, "capacity/flow", as_fraction)
        } else if may_be_flow_first || has_impossible_fraction {
            (Self::Fraction, "a fraction", "for flow/capacity, use the option `columns` slash=flow")
        } else {
            return (Self::Fraction, None);
        };
        let example = words::quoted(example);
        (slash, Some(format!("a label such as {example} was read as {taken}; {other}")))
    }

    /// Returns the capacity in a cell, and the flow if the cell has one.
    pub fn split(self, cell: &str) -> (&str, Option<&str>) {
        if let Some([flow, capacity]) = around_of(cell) {
            return (capacity, Some(flow));
        }
        match (self, without_brackets(cell).split_once('/')) {
            (Self::FlowFirst, Some((flow, capacity))) | (Self::CapacityFirst, Some((capacity, flow))) => {
                (capacity.trim(), Some(flow.trim()))
            }
            _ => (cell, None),
        }
    }
}

/// Whether the numbers before the slashes are conserved as a flow is, which the numerators of fractions hardly ever are.
///
/// Unit fractions, such as 1/2 and 1/3, balance along any path, so they are no evidence. The terminals are not known yet.
/// Either one node sends flow, or several that receive none, and the same holds for the nodes that take it in.
///
/// One mistyped flow upsets up to two nodes. If every flow is within its capacity, it is therefore enough that a third of
/// the inner nodes balance, one of them at more than 1. Fewer could balance by chance in a large network of fractions.
fn is_balanced<'a>(arcs: impl Iterator<Item = LabelledArc<'a>>, is_within_capacities: bool) -> bool {
    let mut sums: HashMap<&str, [f64; 2]> = HashMap::new();
    let mut flows = Vec::new();
    for ([from, to], cell) in arcs {
        let Some([flow, _]) = around_slash(cell) else { continue };
        sums.entry(to).or_default()[0] += flow;
        sums.entry(from).or_default()[1] += flow;
        flows.push(flow);
    }
    let is_conserved = |[inflow, outflow]: &[f64; 2]| (inflow - outflow).abs() <= 1e-9 * inflow;
    let may_be_terminals = |smaller: usize| {
        let nodes = Vec::from_iter(sums.values().filter(|sum| !is_conserved(sum) && sum[smaller] < sum[1 - smaller]));
        nodes.len() == 1 || nodes.iter().all(|sum| sum[smaller] == 0.0)
    };
    let balanced = Vec::from_iter(sums.values().filter(|sum| is_conserved(sum)));
    let inner_count = sums.values().filter(|[inflow, outflow]| *inflow > 0.0 && *outflow > 0.0).count();
    let is_flow = !balanced.is_empty() && may_be_terminals(0) && may_be_terminals(1);
    let is_nearly_flow =
        is_within_capacities && 3 * balanced.len() >= inner_count && balanced.iter().any(|[inflow, _]| *inflow > 1.0);
    flows.iter().any(|flow| *flow != 1.0) && (is_flow || is_nearly_flow)
}
