//! Divide and conquer on tangents (Eisner and Severance, 1976), for any parametric maximum or minimum flow.
//!
//! The capacity of a cut that is optimal at some λ is a tangent of the value function at that λ. The algorithm solves
//! the network where two such tangents cross. If the optimal value there lies on both, that λ is a breakpoint.
//! Otherwise the new cut gives a new tangent between the two. Finding K breakpoints takes about 2K solves.
//!
//! On a monotone network the cuts are nested, and [`nested`] restricts each solve to the nodes whose side is undecided.
//! On any other network, the flows at the ends of an interval show which nodes keep their side throughout it, as
//! [`Part`] explains.

use std::sync::{Mutex, PoisonError};

use super::part::{Part, Tangent};
use super::{Curve, Piece, Sweep, nested, prove, restart, too_many_subintervals};
use crate::model::parallel::fan_out;
use crate::model::sorting;
use crate::model::{Instance, Interval, Linear, Rational, Result, Shared, limits};
use crate::solve::{Observer, Stage, flow};

pub fn run(sweep: &Sweep, observer: &mut Observer) -> Result<Curve> {
    let curve = match nested::run(sweep, observer)? {
        Some(curve) => curve,
        None => on_any_network(sweep, observer)?,
    };
    Ok(if sweep.flows { Curve { pieces: prove(sweep.instance, &curve.pieces, observer)?, ..curve } } else { curve })
}

/// One solve at the crossing of two tangents.
struct Probe {
    /// The key that sorts the solves as a sequential run would make them, taking the left half of each interval first.
    order: (Rational, usize),
    lambda: Rational,
    between: [Linear; 2],
    /// The tangent found at this λ, or `None` if the two known tangents already meet on the curve.
    tangent: Option<Linear>,
}

/// An interval that may hold breakpoints.
struct Task {
    part: Shared<Part>,
    ends: [Shared<Tangent>; 2],
    depth: usize,
}

impl Task {
    /// Solves where the tangents at the two ends cross, and returns that solve with the halves that still need
    /// dividing. Returns `None` if the tangents do not cross inside the interval.
    fn divide(self, observer: &Observer) -> Result<Option<(Probe, Vec<Self>)>> {
        let Self { mut part, ends: [mut left, mut right], depth } = self;
        let is_inside = |crossing: &Rational| left.at < *crossing && right.at > *crossing;
        let (Some(lambda), Some(from)) = (left.line.crossing(&right.line).filter(is_inside), left.at.finite().cloned())
        else {
            return Ok(None);
        };
        if let Some(smaller) = part.contracted([&left, &right], &lambda) {
            // The ends are solved again to get flows on the smaller network. Their tangents are kept, because the
            // smaller network need not contain the cuts that gave them.
            let again = |end: &Tangent| {
                smaller.tangent_at(&end.at, observer).map(|mut new| {
                    new.line = end.line.clone();
                    Shared::new(new)
                })
            };
            (left, right) = (again(&left)?, again(&right)?);
            part = Shared::new(smaller);
        }
        let middle = Shared::new(part.tangent_at(&lambda.clone().into(), observer)?);
        let tangent = (middle.line.at(&lambda) != left.line.at(&lambda)).then(|| middle.line.clone());
        let probe = Probe { order: (from, depth), lambda, between: [left.line.clone(), right.line.clone()], tangent };
        let mut halves = Vec::new();
        if probe.tangent.is_some() {
            for ends in [[left, middle.clone()], [middle, right]] {
                halves.push(Self { part: part.clone(), ends, depth: depth + 1 });
            }
        }
        Ok(Some((probe, halves)))
    }
}

fn on_any_network(sweep: &Sweep, observer: &mut Observer) -> Result<Curve> {
    let (instance, range) = (sweep.instance, &sweep.instance.range);
    let whole = Shared::new(Part::whole(instance));
    let mut first = whole.tangent_at(&range.from.clone().into(), observer)?;
    first.line = first.line.on(range);
    let first = Shared::new(first);
    let last = if range.is_point() { first.clone() } else { Shared::new(whole.tangent_at(&range.to, observer)?) };
    let (found, unwatched) = (Mutex::new(Ok(Vec::new())), &*observer);
    fan_out(Task { part: whole, ends: [first.clone(), last.clone()], depth: 0 }, |task, share| {
        let Some(divided) = task.divide(unwatched).transpose() else { return };
        let mut found = found.lock().unwrap_or_else(PoisonError::into_inner);
        match (&mut *found, divided) {
            (Err(_), _) => {}
            (_, Err(error)) => *found = Err(error),
            (Ok(probes), _) if probes.len() >= 2 * limits::SUBINTERVALS => *found = Err(too_many_subintervals()),
            (Ok(probes), Ok((probe, halves))) => {
                probes.push(probe);
                halves.into_iter().for_each(share);
            }
        }
    });
    let mut probes = found.into_inner().unwrap_or_else(PoisonError::into_inner)?;
    if observer.is_recording() {
        // A picture needs the flow on every arc, so each λ is solved again on the whole network.
        sorting::sort_by(&mut probes, |one, other| one.order.cmp(&other.order));
        let mut ends = vec![&range.from];
        if !range.is_point() {
            ends.extend(range.to.finite());
        }
        let inside = probes.iter().map(|probe| (&probe.lambda, Some(probe.between.clone())));
        for (lambda, tangents) in ends.into_iter().map(|lambda| (lambda, None)).chain(inside) {
            solve_at(instance, lambda, tangents, sweep.heuristics, observer)?;
        }
    }
    sorting::sort_by(&mut probes, |one, other| one.lambda.cmp(&other.lambda));
    let later = probes.into_iter().filter_map(|probe| probe.tangent).chain([last.line.clone()]);
    Ok(envelope(range, first.line.clone(), later).into())
}

/// Returns the pieces of the envelope of the tangents, which must be in the order in which they touch the curve.
fn envelope(range: &Interval, mut left: Linear, later: impl Iterator<Item = Linear>) -> Vec<Piece> {
    let (mut from, mut pieces) = (range.from.clone(), Vec::new());
    for right in later {
        if let Some(crossing) = left.crossing(&right) {
            let value = std::mem::replace(&mut left, right);
            if from < crossing {
                let from = std::mem::replace(&mut from, crossing.clone());
                pieces.push(Piece { interval: Interval { from, to: crossing.into() }, value, proof: None });
            }
        }
    }
    if range.to > from || pieces.is_empty() {
        pieces.push(Piece { interval: Interval { from, to: range.to.clone() }, value: left, proof: None });
    }
    pieces
}

/// Solves the whole network at one λ in a new lane, and returns the tangent there.
pub(super) fn solve_at(
    instance: &Instance,
    lambda: &Rational,
    tangents: Option<[Linear; 2]>,
    heuristics: bool,
    observer: &mut Observer,
) -> Result<Linear> {
    let point = Interval::point(lambda.clone());
    observer.next_lane(&point);
    observer.turn(Stage::Probe { tangents }, || restart(instance, &point));
    Ok(instance
        .cut_line(&flow::optimum(instance, &point.to, flow::FASTEST, heuristics, false, observer)?.sides.smallest))
}
