//! Checks the claims of a parametric result against its flows and cuts.

use super::{Verdict, Witness, applications, ensure, stated};
use crate::{Extended, Interval, Linear, Rational, Solution, Status, Subinterval};

pub fn check(witness: &Witness, solution: &Solution, range: &Interval) -> Verdict {
    if solution.status == Status::Infeasible {
        return witness.rules_out_all_but(None, &solution.obstacles, range);
    }
    let feasible = stated(&solution.feasible, "feasible")?;
    witness.rules_out_all_but(Some(feasible), &solution.obstacles, range)?;
    let is_infinite = solution.status == Status::Unbounded && !solution.unbounded_path.is_empty();
    let proofs = [&solution.certificate, &solution.intervals];
    ensure(proofs.iter().any(|pieces| !pieces.is_empty()), || {
        "the result has no flows to check, because they would be large: solve again with --flows".to_owned()
    })?;
    for pieces in proofs.into_iter().filter(|pieces| !pieces.is_empty()) {
        let intervals = tiling(pieces, feasible)?;
        if is_infinite {
            pieces.iter().zip(&intervals).try_for_each(|(piece, on)| witness.value_of(&piece.flow, on).map(drop))?;
            witness.is_open(&solution.unbounded_path)?;
            continue;
        }
        let optimum = |(piece, on): (&Subinterval, &Interval)| {
            witness.optimum(&piece.flow, &piece.source_side, on).map_err(|complaint| format!("on {on:#}, {complaint}"))
        };
        let lines: Vec<Linear> = pieces.iter().zip(&intervals).map(optimum).collect::<Verdict<_>>()?;
        check_corners(solution, &intervals, &lines)?;
        for point in &solution.at {
            let lambda = &point.lambda;
            let piece = intervals.iter().position(|interval| interval.contains(lambda));
            let piece = piece.ok_or_else(|| format!("λ = {lambda} has an answer, but no flow is feasible there"))?;
            let value = witness
                .optimum(&pieces[piece].flow, &point.source_side, &Interval::point(lambda.clone()))
                .map_err(|complaint| format!("at λ = {lambda}, {complaint}"))?;
            ensure(value.constant == point.value, || {
                format!("at λ = {lambda} the value is {value}, not {}", point.value)
            })?;
        }
    }
    if is_infinite { Ok(()) } else { applications::check(witness, solution) }
}

/// The pieces' intervals, if they cover `whole` from left to right.
fn tiling(pieces: &[Subinterval], whole: &Interval) -> Verdict<Vec<Interval>> {
    let mut reached: Extended = whole.from.clone().into();
    let mut next = |piece: &Subinterval| {
        ensure(reached == piece.from, || format!("the subintervals jump from λ = {reached} to {}", piece.from))?;
        reached = piece.to.clone();
        let interval =
            Interval::new(piece.from.clone(), piece.to.clone()).map_err(|error| error.message().to_owned())?;
        ensure(whole.is_point() || !interval.is_point(), || format!("the subinterval {interval:#} is a single point"))?;
        Ok(interval)
    };
    let intervals = pieces.iter().map(&mut next).collect::<Verdict<_>>()?;
    ensure(reached == whole.to, || format!("the subintervals end at λ = {reached}, not at {}", whole.to))?;
    Ok(intervals)
}

fn check_corners(solution: &Solution, intervals: &[Interval], lines: &[Linear]) -> Verdict {
    let corner = |line: &Linear, lambda: &Rational| (lambda.clone(), line.at(lambda));
    let bends = (0..lines.len()).filter(|&piece| piece == 0 || lines[piece] != lines[piece - 1]);
    let mut corners: Vec<_> = bends.map(|piece| corner(&lines[piece], &intervals[piece].from)).collect();
    let mut final_slope = None;
    if let Some((interval, line)) = intervals.last().zip(lines.last()) {
        corners.extend(interval.to.finite().filter(|_| !interval.is_point()).map(|end| corner(line, end)));
        final_slope = interval.to.finite().is_none().then(|| line.slope.clone());
    }
    let show =
        |corner: Option<&(Rational, Rational)>| corner.map_or("none".into(), |(at, value)| format!("({at}, {value})"));
    let mut places = 0..corners.len().max(solution.corners.len());
    if let Some(place) = places.find(|&place| corners.get(place) != solution.corners.get(place)) {
        let (proven, claimed) = (show(corners.get(place)), show(solution.corners.get(place)));
        return Err(format!("corner {} is given as {claimed}, but the flows give {proven}", place + 1));
    }
    ensure(final_slope == solution.final_slope, || "the final slope is not that of the last subinterval".to_owned())
}
