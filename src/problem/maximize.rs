//! The result of the search for κ's top, or for its first or last breakpoint.

use super::Question;
use crate::network::Instance;
use crate::solve::parametric::{Search, Sweep, divide};
use crate::trace::Observer;
use crate::{Extended, Result, Solution, Status, limits};

pub fn answer(
    solution: &mut Solution,
    instance: &Instance,
    method: Search,
    Question { options, needs_curve, .. }: &Question,
    heuristics: bool,
    observer: &mut Observer,
) -> Result<()> {
    let goal = options.find.unwrap_or_default();
    solution.find = Some(goal);
    solution.feasible = Some(instance.range.clone());
    // All of κ is for the plot and the certificate. The search does not use it, so a large network is spared it.
    let is_infinite = solution.status == Status::Unbounded;
    let is_wanted = *needs_curve || options.flows || !options.at.is_empty();
    if is_infinite || is_wanted || instance.arc_count() <= limits::UNASKED_CURVE_ARCS {
        super::parametric::answer(solution, instance, divide::run, options, true, &mut observer.aside())?;
        solution.splits.clear();
    }
    if is_infinite {
        solution.value = Some(Extended::Infinity);
        return Ok(());
    }
    let finding = method(&Sweep { instance, heuristics, flows: false, at: &[] }, goal, observer);
    if finding.value == Some(Extended::Infinity) {
        solution.status = Status::Unbounded;
    }
    (solution.lambda, solution.value) = (finding.lambda, finding.value);
    Ok(())
}
