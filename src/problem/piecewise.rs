//! κ of a network whose capacities bend at zero: one run for each piece between two bends, joined.

use super::{Answer, Question};
use crate::network::Instance;
use crate::trace::Observer;
use crate::{Error, Options, Rational, Result, Status, limits};

pub fn answer(question: &Question, heuristics: bool, observer: &Observer) -> Result<Answer> {
    let (whole, options) = (&question.instance, question.options);
    let (network, roles) = whole.original();
    let mut joined = question.heading();
    let mut is_certified = true;
    for piece in network.linear_pieces(&whole.range) {
        let at = options.at.iter().filter(|lambda| piece.contains(lambda)).cloned().collect();
        let instance = Instance::new(network.rounded_on(&piece), &roles, whole.sense, piece.clone());
        let part = Question { instance, options: &Options { at, ..options.clone() }, ..*question };
        let mut part = part.both_phases(heuristics, &mut observer.aside())?.solution;
        if part.status != Status::Optimal || part.feasible.as_ref() != Some(&piece) {
            return Err(Error::input(format!("with rounded capacities there is no maximum for some λ in {piece:#}"))
                .with_hint(format!("--lambda {piece} shows why")));
        }
        if let Some((border, _)) = joined.corners.pop() {
            joined.splits.push(border);
        }
        joined.corners.append(&mut part.corners);
        joined.final_slope = part.final_slope;
        joined.splits.append(&mut part.splits);
        joined.intervals.append(&mut part.intervals);
        joined.at.append(&mut part.at);
        let proven = joined.certificate.len() + part.certificate.len();
        is_certified &=
            !part.certificate.is_empty() && proven.saturating_mul(whole.arc_count()) <= limits::UNASKED_FLOWS;
        joined.certificate.append(&mut part.certificate);
        joined.certificate.retain(|_| is_certified);
    }
    joined.at = options
        .at
        .iter()
        .filter_map(|lambda| joined.at.iter().find(|point| point.lambda == *lambda).cloned())
        .collect();
    joined.corners = bends(&joined.corners, joined.final_slope.as_ref());
    joined.feasible = Some(whole.range.clone());
    Ok(Answer { solution: joined, feasible: None, obstacles: Vec::new() })
}

/// The corners without those at which two pieces meet on one line.
fn bends(corners: &[(Rational, Rational)], final_slope: Option<&Rational>) -> Vec<(Rational, Rational)> {
    let between = corners.windows(2).map(|pair| (&pair[1].1 - &pair[0].1) / (&pair[1].0 - &pair[0].0));
    let slopes: Vec<Rational> = between.chain(final_slope.cloned()).collect();
    let is_bend = |place: usize| place == 0 || slopes.get(place) != slopes.get(place - 1);
    (0..corners.len()).filter(|&place| is_bend(place)).map(|place| corners[place].clone()).collect()
}
