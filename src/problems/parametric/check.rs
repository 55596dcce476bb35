//! Checks the claims of a parametric result against its flows and cuts.

use crate::certify::curve::{check_corners, tiling};
use crate::certify::{Checked, CutDetails, Subinterval, Witness, ensure, stated};
use crate::model::{Interval, Linear};
use crate::problems::{ApplicationAnswer, Family, Input, Solution, Status, maximize};

pub fn check(input: &Input, witness: &Witness, solution: &Solution, range: &Interval) -> Checked {
    if solution.status == Status::Infeasible {
        return witness.rules_out_all_but(None, &solution.obstacles, range);
    }
    let feasible = stated(&solution.feasible, "feasible")?;
    witness.rules_out_all_but(Some(feasible), &solution.obstacles, range)?;
    let is_infinite = solution.status == Status::Unbounded && !solution.unbounded_path.is_empty();
    let proofs = [&solution.certificate, &solution.intervals];
    ensure(proofs.iter().any(|pieces| !pieces.is_empty()), || {
        "the result has no flows to check, because they would be large: solve again with the option `flows`".to_owned()
    })?;
    for pieces in proofs.into_iter().filter(|pieces| !pieces.is_empty()) {
        let intervals = tiling(pieces, feasible)?;
        if is_infinite {
            pieces.iter().zip(&intervals).try_for_each(|(piece, on)| witness.value_of(&piece.flow, on).map(drop))?;
            witness.is_open(&solution.unbounded_path)?;
            continue;
        }
        let optimum = |(piece, on): (&Subinterval, &Interval)| {
            witness
                .optimum(&piece.flow, &piece.source_side, &piece.details, on)
                .map_err(|complaint| format!("on {on:#}, {complaint}"))
        };
        let lines: Vec<Linear> = pieces.iter().zip(&intervals).map(optimum).collect::<Checked<_>>()?;
        check_corners(&solution.corners, solution.final_slope.as_ref(), &intervals, &lines)?;
        let unstated = CutDetails::default();
        for (point, details) in solution.at.iter().zip(solution.cuts_at.iter().chain(std::iter::repeat(&unstated))) {
            let lambda = &point.lambda;
            let piece = intervals.iter().position(|interval| interval.contains(lambda));
            let piece = piece.ok_or_else(|| format!("λ = {lambda} has an answer, but no flow is feasible there"))?;
            let value = witness
                .optimum(&pieces[piece].flow, &point.source_side, details, &Interval::point(lambda.clone()))
                .map_err(|complaint| format!("at λ = {lambda}, {complaint}"))?;
            ensure(value.constant == point.value, || {
                format!("at λ = {lambda} the value is {value}, not {}", point.value)
            })?;
        }
    }
    ensure(solution.cuts_at.is_empty() || solution.cuts_at.len() == solution.at.len(), || {
        "there must be one cut for each λ of \"at\"".to_owned()
    })?;
    if is_infinite {
        let has_curve = !solution.corners.is_empty() || solution.final_slope.is_some() || !solution.at.is_empty();
        ensure(!has_curve && solution.levels_direction.is_none(), || {
            "an infinite value function has no corners and no cuts".to_owned()
        })?;
        return ensure(solution.value.as_ref().is_none_or(|value| *value == witness.infinity()), || {
            "an unbounded result cannot have a finite value".to_owned()
        });
    }
    super::levels::check(witness, solution)?;
    match solution.problem.family() {
        Family::Application => ApplicationAnswer::check(input, witness, solution),
        Family::Search => maximize::check(solution),
        _ => ensure(solution.status == Status::Optimal, || {
            "the value function is finite, so the status is wrong".to_owned()
        }),
    }
}
