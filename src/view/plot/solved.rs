//! A solved problem as a picture.

use crate::model::{Error, Network, Result};
use crate::problems::{Options, Problem, Purpose, Question, Solution, over_time};
use crate::view::plot::{fleet, progress, svg, time, value};

/// A result with its picture.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Plot {
    /// What the charts show.
    pub solution: Solution,
    /// The charts, as one SVG document.
    pub svg: String,
}

/// Solves a problem and draws its charts as SVG.
///
/// That is the value against λ; over time, the arrivals and the optimum against the horizon; and for a static
/// problem, the value against the step.
///
/// ```
/// use kappaflow::{Network, Options, Problem};
/// let plot = kappaflow::plot(&Network::read("s a 1+3λ\na t 5-2λ")?, Problem::ParametricMaxFlow, &Options::default())?;
/// assert!(plot.svg.contains("4/5"));
/// # Ok::<(), kappaflow::Error>(())
/// ```
pub fn plot(network: &Network, problem: Problem, options: &Options) -> Result<Plot> {
    network.notation.during(|| draw(network, problem, options))
}

fn draw(network: &Network, problem: Problem, options: &Options) -> Result<Plot> {
    if problem == Problem::CutTree {
        return Err(Error::usage("a cut tree has no value function to plot")
            .with_hint("the cut-tree experiment plots how often the heuristic is right"));
    }
    let options = &Options { heuristics: Some(options.uses_heuristics()), ..options.clone() };
    let question = Question { needs_curve: true, ..Question::new(network, problem, options, Purpose::Solve)? };
    let solve = || question.answer(&mut options.observer());
    let (charts, solution) = if problem.is_parametric() {
        let solution = solve()?.solution;
        let curve = value::ValueChart::new(&solution, None).finished(&solution);
        (fleet::chart(network, &solution)?.into_iter().chain([curve]).collect(), solution)
    } else if let Some(expansion) = &question.instance.expansion {
        let solution = solve()?.solution;
        let optima = over_time::optimum_by_horizon(&question.instance, expansion);
        let best = problem.sense().best();
        let arrivals = match solution.steps {
            Some(_) => time::arrived(&solution, &solution.arrivals, None),
            None => time::arrivals(&solution.arrivals, &solution.arrivals, None),
        };
        (vec![arrivals, time::in_units(time::by_horizon(&optima, best), &solution)], solution)
    } else {
        let trace = crate::trace::trace(network, problem, options)?;
        (vec![progress::chart(trace.solution(), &trace.replay, None)], trace.solution().clone())
    };
    Ok(Plot { solution, svg: svg(&charts)? })
}
