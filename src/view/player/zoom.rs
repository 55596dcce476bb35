//! Which λ the plot shows: those that the user has zoomed to, or else those where things happen.

use super::snap::snap;
use crate::model::Rational;
use crate::problems::Outcome;
use crate::view::plot::coordinate;
use crate::view::plot::value::ValueChart;

/// Breakpoints within this share of the range from one end lie in a corner.
const CORNER: f64 = 0.2;
/// Breakpoints within this share of the range from each other cannot be told apart.
const CLUSTER: f64 = 0.1;

/// Returns `None` for the whole range. Unless the user has zoomed, the λ `in_sight` is never left out.
pub fn zoomed(
    whole: &ValueChart,
    outcome: &Outcome,
    asked: Option<(f64, f64)>,
    in_sight: Option<&Rational>,
) -> Option<ValueChart> {
    let (from, to) = asked.or_else(|| busy_part(whole, outcome))?;
    let end = |at: f64| {
        let plain = snap(at, (to - from) / 12.0, [&whole.from, &whole.to].into_iter())?;
        Some(plain.clamp(whole.from.clone(), whole.to.clone()))
    };
    let (from, to) = (end(from)?, end(to)?);
    let hides = asked.is_none() && in_sight.is_some_and(|lambda| *lambda < from || to < *lambda);
    (from < to && (from != whole.from || to != whole.to) && !hides).then(|| whole.between(outcome, from, to))
}

fn busy_part(whole: &ValueChart, outcome: &Outcome) -> Option<(f64, f64)> {
    let mut inner =
        outcome.corners().iter().map(|(lambda, _)| lambda).filter(|&lambda| whole.from < *lambda && *lambda < whole.to);
    let first = coordinate(inner.next()?);
    let last = inner.next_back().map_or(first, coordinate);
    let (from, to) = (coordinate(&whole.from), coordinate(&whole.to));
    match last - first {
        spread if spread > 0.0 && spread < CLUSTER * (to - from) => Some((first - spread, last + spread / 2.0)),
        _ if last - from < CORNER * (to - from) => Some((from, last + (last - from) / 2.0)),
        _ if to - first < CORNER * (to - from) => Some((first - (to - first) / 2.0, to)),
        _ => None,
    }
}
