//! Checks the shape of a value function against the lines that have been proven.

use super::{Checked, Subinterval, ensure};
use crate::model::{Extended, Interval, Linear, Rational};

/// Checks that the pieces cover `whole` from left to right, and returns their intervals.
pub fn tiling(pieces: &[Subinterval], whole: &Interval) -> Checked<Vec<Interval>> {
    let mut reached: Extended = whole.from.clone().into();
    let mut next = |piece: &Subinterval| {
        ensure(reached == piece.from, || format!("the subintervals jump from λ = {reached} to {}", piece.from))?;
        reached = piece.to.clone();
        let interval =
            Interval::new(piece.from.clone(), piece.to.clone()).map_err(|error| error.message().to_owned())?;
        ensure(whole.is_point() || !interval.is_point(), || format!("the subinterval {interval:#} is a single point"))?;
        Ok(interval)
    };
    let intervals = pieces.iter().map(&mut next).collect::<Checked<_>>()?;
    ensure(reached == whole.to, || format!("the subintervals end at λ = {reached}, not at {}", whole.to))?;
    Ok(intervals)
}

/// Checks that the claimed corners and final slope are those of the proven `lines`, one for each of the `intervals`.
pub fn check_corners(
    claimed: &[(Rational, Rational)],
    claimed_slope: Option<&Rational>,
    intervals: &[Interval],
    lines: &[Linear],
) -> Checked {
    let corner = |line: &Linear, lambda: &Rational| (lambda.clone(), line.at(lambda));
    let bends = (0..lines.len()).filter(|&piece| piece == 0 || lines[piece] != lines[piece - 1]);
    let mut corners: Vec<_> = bends.map(|piece| corner(&lines[piece], &intervals[piece].from)).collect();
    let mut final_slope = None;
    if let Some((interval, line)) = intervals.last().zip(lines.last()) {
        match interval.to.finite() {
            Some(_) if interval.is_point() => {}
            Some(end) => corners.push(corner(line, end)),
            None => final_slope = Some(line.slope.clone()),
        }
    }
    let show =
        |corner: Option<&(Rational, Rational)>| corner.map_or("none".into(), |(at, value)| format!("({at}, {value})"));
    let mut places = 0..corners.len().max(claimed.len());
    if let Some(place) = places.find(|&place| corners.get(place) != claimed.get(place)) {
        let (proven, claimed) = (show(corners.get(place)), show(claimed.get(place)));
        return Err(format!("corner {} is given as {claimed}, but the flows give {proven}", place + 1));
    }
    ensure(final_slope.as_ref() == claimed_slope, || "the final slope is not that of the last subinterval".to_owned())
}
