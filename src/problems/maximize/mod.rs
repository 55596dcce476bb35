//! The search for the maximum of κ, or for its first or last breakpoint.

use super::parametric::{ParametricFlow, ValueFunction};
use super::{Definition, Solution, Task};
use crate::certify::{Checked, ensure, stated};
use crate::model::{Extended, Interval, Rational, Result, limits};
use crate::solve::Goal;
use crate::solve::parametric::{self, Sweep, divide};

/// What a search has found.
#[derive(Clone, Debug)]
pub struct Search {
    pub goal: Goal,
    /// Where the goal is reached, or `None` if κ has no such breakpoint or grows without bound.
    pub lambda: Option<Interval>,
    /// The value of κ there. It is infinite if κ grows without bound.
    pub value: Option<Extended>,
    /// All of κ, for the plot and the certificate. On a large network its corners are computed only on request.
    pub curve: ValueFunction,
}

pub(super) struct Maximize;

impl Definition for Maximize {
    fn options(&self) -> &[&str] {
        &["source", "sink", "capacity", "horizon", "find"]
    }

    #[cfg(test)]
    fn keys(&self) -> &str {
        "feasible find lambda? value? corners? horizon? expanded? expanded_arcs? sides? dropped?"
    }
}

impl Search {
    pub(super) fn is_bounded(&self) -> bool {
        self.value != Some(Extended::Infinity)
    }

    pub(super) fn summary(&self) -> String {
        if !self.is_bounded() {
            return "κ grows without bound.".into();
        }
        let goal = self.goal.name().replace('-', " ");
        let value = self.value.as_ref().map(Extended::with_decimal).unwrap_or_default();
        match &self.lambda {
            None => format!("κ has no {goal}."),
            Some(place) if place.is_point() => {
                format!("The {goal} of κ is at λ = {}, where κ is {value}.", place.from.with_decimal())
            }
            Some(place) => format!("The {goal} of κ is {value}, on all of {place:#}."),
        }
    }
}

pub(super) fn answer(
    method: parametric::Search,
    needs_curve: bool,
    Task { instance, options, observer, heading }: Task,
) -> Result<Search> {
    let is_wanted = needs_curve || options.extras.flows || !options.scope.at.is_empty();
    let mut curve = ValueFunction::on(instance.range.clone());
    if is_wanted || instance.arc_count() <= limits::UNASKED_CURVE_ARCS {
        // This run is no part of the search, so neither its steps nor its splits are shown.
        let (options, observer) = (&options.with_heuristics(true), &mut observer.unrecorded());
        let mut flow = ParametricFlow::find(instance, divide::run, options, observer)?;
        curve = flow.value_function(options, heading, observer)?;
        curve.splits.clear();
    }
    let sweep = Sweep { instance, heuristics: options.run.uses_heuristics(), flows: false, at: &[] };
    let finding = method(&sweep, options.goal, observer)?;
    Ok(Search { goal: options.goal, lambda: finding.lambda, value: finding.value, curve })
}

/// Checks what a result claims to have found against its corners, which have been certified.
pub(super) fn check(solution: &Solution) -> Checked {
    let (corners, feasible) = (&solution.corners, stated(&solution.feasible, "feasible")?);
    let mut inner = corners.iter().filter(|(lambda, _)| feasible.from < *lambda && feasible.to > *lambda);
    let point = |(lambda, value): &(Rational, Rational)| (Interval::point(lambda.clone()), value.clone());
    let goal = solution.find.unwrap_or_default();
    let found = match goal {
        Goal::SmallestBreakpoint => inner.next().map(point),
        Goal::LargestBreakpoint => inner.next_back().map(point),
        Goal::Maximum if solution.final_slope.as_ref().is_some_and(Rational::is_positive) => None,
        Goal::Maximum => corners.iter().max_by_key(|(_, value)| value).and_then(|(last, top)| {
            let from = corners.iter().find(|(_, value)| value == top)?.0.clone();
            let to =
                if solution.final_slope == Some(Rational::ZERO) { Extended::Infinity } else { last.clone().into() };
            Some((Interval { from, to }, top.clone()))
        }),
    };
    solution.ensure_status(found.is_some() || goal != Goal::Maximum)?;
    let claimed = solution.lambda.clone().zip(solution.value.as_ref().and_then(Extended::finite).cloned());
    ensure(claimed == found, || match found {
        Some((lambda, value)) => format!("the {goal} is {value}, on {lambda:#}"),
        None => format!("there is no {goal}"),
    })
}
