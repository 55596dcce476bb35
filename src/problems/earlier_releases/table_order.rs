//! Up to the release 34f94fe, jobs that take no time and share an instant could follow each other only in the order of
//! the table. That could take more machines than are needed, and its flows and steps speak of a network with other arcs.

use crate::model::{Error, Result};
use crate::problems::{GroupedOptions, Input, Options, Problem, Solution, question};

/// Refuses a result that holds for the jobs in the order of their table, if they take less in the order of `input`.
/// The result's certificate says nothing about that order, so this solves the problem.
pub fn ensure_table_order_is_best(input: &Input, solution: &Solution) -> Result<()> {
    let at = solution.at.iter().map(|point| point.lambda.clone()).collect();
    let options = GroupedOptions::of(&Options { at, ..solution.reading_options() });
    let best = question::outcome(input, Problem::Schedule, &options)?;
    if solution.corners.iter().any(|(lambda, load)| best.value_at(lambda).is_some_and(|least| least < *load)) {
        return Err(Error::input(
            "the result keeps jobs that take no time in the table's order, and another order needs less",
        )
        .with_hint("an earlier release did so; solve again"));
    }
    Ok(())
}
