//! The maximum or the minimum flow for every λ of a range.

mod answer;
mod check;
mod curve;
mod levels;

pub use answer::ParametricFlow;
pub(super) use check::check;
pub use curve::{NamedLevels, ValueFunction, line_at};
pub use levels::{Direction, NodeLevels};

use super::{Answer, ApplicationAnswer, Definition, Input, Task};
use crate::model::Result;
use crate::solve::parametric::Method;

pub(super) struct Parametric;

impl Definition for Parametric {
    fn options(&self) -> &[&str] {
        &["source", "sink", "capacity", "horizon", "levels"]
    }

    #[cfg(test)]
    fn keys(&self) -> &str {
        "feasible corners horizon? expanded? expanded_arcs? sides? dropped? levels? levels_direction?"
    }
}

/// Finds the value function. If the problem is an application, that reads its own answer from it.
pub(super) fn answer(
    method: Method,
    input: &Input,
    Task { instance, options, observer, heading }: Task,
) -> Result<Answer> {
    let problem = heading.problem;
    let mut with_cuts = options.clone();
    with_cuts.extras.flows |= problem.definition().reads_cuts();
    let mut flow = ParametricFlow::find(instance, method, &with_cuts, observer)?;
    let mut curve = flow.value_function(&with_cuts, heading, observer)?;
    let application = ApplicationAnswer::read_back(problem, input, &flow, &mut curve, options)?;
    if !options.extras.flows {
        curve.intervals.clear();
    }
    Ok(match application {
        Some(answer) => Answer::Application(curve, Box::new(answer)),
        None => Answer::Parametric(curve),
    })
}
