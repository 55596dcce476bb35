//! Checks every outline at once, from one flow on the ties.
//!
//! Let each tie between two levels be full towards the later one, and let each pixel's cost and outflow add up to its
//! level. At any λ, what the pixels inside send then fills the outline's ties, and those outside take no more than
//! their cost allows. So the flow is as large as the outline's cut, and both are optimal.

use super::{PhotoOptions, Segmentation, costs_of, outlines, photo_of, strokes};
use crate::certify::{Checked, ensure, stated};
use crate::model::{Error, Rational, Result};
use crate::problems::{Input, Solution, Status};
use crate::solve::parametric::nested::costs::{Costs, fraction};

pub fn check(input: &Input, solution: &Solution) -> Result<()> {
    let (photo, found) = (photo_of(input)?, stated(&solution.segmentation, "segmentation").map_err(Error::input)?);
    if (found.photo_size, found.size) != (photo.size, photo.working.size) {
        return Err(Error::input("the result is of a photo of another size"));
    }
    let costs = costs_of(
        photo,
        &PhotoOptions { seed: found.seed.clone(), background: found.background.clone(), pixels: None },
    )?;
    levels(found, &costs).map_err(Error::input)?;
    claims(found, &costs, &strokes::grown_at(photo, found)?, solution).map_err(Error::input)
}

fn levels(Segmentation { size, levels, ranks, flows, .. }: &Segmentation, costs: &Costs) -> Checked {
    ensure(levels.is_sorted_by(|earlier, later| earlier < later), || "the levels do not rise".to_owned())?;
    let is_whole = ranks.len() == costs.nodes.len()
        && flows.len() == costs.ties.len()
        && ranks.iter().all(|&rank| (rank as usize) < levels.len());
    ensure(is_whole, || "each pixel needs a level, and each tie a flow".to_owned())?;
    let fractions: Vec<[i128; 2]> = levels
        .iter()
        .map(|level| Some(fraction(level)?.map(i128::from)))
        .collect::<Option<_>>()
        .ok_or("a level has too many digits")?;
    let of = |pixel: u32| fractions[ranks[pixel as usize] as usize];
    let name = |pixel: u32| format!("{},{}", pixel as usize % size[0], pixel as usize / size[0]);
    let mut left =
        Vec::from_iter((0..).zip(&costs.nodes).map(|(pixel, &cost)| of(pixel)[0] - of(pixel)[1] * i128::from(cost)));
    for (&([one, other], tie), &flow) in costs.ties.iter().zip(flows) {
        let (way, tie, flow) =
            (ranks[other as usize].cmp(&ranks[one as usize]) as i128, i128::from(tie), i128::from(flow));
        ensure(flow.abs() <= if way == 0 { tie * of(one)[1] } else { 0 }, || {
            format!("the tie from {} to {} carries too much", name(one), name(other))
        })?;
        left[one as usize] -= flow + way * tie * of(one)[1];
        left[other as usize] += flow + way * tie * of(other)[1];
    }
    let wrong = (0..).zip(&left).find(|(_, left)| **left != 0);
    wrong.map_or(Ok(()), |(pixel, _)| {
        Err(format!("at the pixel {}, the cost and the outflow do not add up to the level", name(pixel)))
    })
}

fn claims(found: &Segmentation, costs: &Costs, grown: &Rational, solution: &Solution) -> Checked {
    let is_range = [&solution.range, &solution.feasible].iter().all(|range| **range == Some(outlines::range()));
    ensure(solution.status == Status::Optimal && is_range, || "the status or the range is wrong".to_owned())?;
    ensure(solution.corners == found.corners(costs), || "the corners of κ are not those of the levels".to_owned())?;
    let has_flows =
        !solution.certificate.is_empty() || !solution.intervals.is_empty() || !solution.obstacles.is_empty();
    let has_cuts = !solution.at.is_empty() || !solution.cuts_at.is_empty() || solution.levels_direction.is_some();
    ensure(!has_flows && !has_cuts && solution.final_slope.is_none(), || {
        "the outlines are proven by the levels alone, and the result makes further claims".to_owned()
    })?;
    let lambda = stated(&solution.lambda, "lambda")?;
    ensure(lambda.is_point() || *lambda == Segmentation::longest_stretch(&solution.corners, grown), || {
        "another stretch of λ is the longest".to_owned()
    })?;
    let inside = found.count_inside(&lambda.middle());
    ensure(inside == found.inside, || format!("the outline holds {inside} pixels, and not {}", found.inside))
}
