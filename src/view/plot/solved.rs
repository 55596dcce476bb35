//! A solved problem as a picture.

use crate::model::{Error, Result};
use crate::problems::public::Network;
use crate::problems::{GroupedOptions, Input, Options, Problem, Purpose, Question, Solution, over_time};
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
    let input = &network.input;
    input.network().notation.during(|| draw(input, problem, &GroupedOptions::of(options)))
}

fn draw(input: &Input, problem: Problem, options: &GroupedOptions) -> Result<Plot> {
    if problem == Problem::CutTree {
        return Err(Error::usage("a cut tree has no value function to plot")
            .with_hint("the cut-tree experiment plots how often the heuristic is right"));
    }
    let options = &options.with_heuristics(options.run.uses_heuristics());
    let question = Question { needs_curve: true, ..Question::new(input, problem, options, Purpose::Solve)? };
    if !problem.is_parametric() && question.instance.expansion.is_none() {
        let traced = crate::trace::traced(input, problem, options)?;
        let svg = svg(&[progress::chart(&traced.outcome, &traced.replay, None)])?;
        return Ok(Plot { solution: Solution::of(traced.outcome), svg });
    }
    let outcome = question.solve(&mut options.run.observer())?.outcome;
    let charts = match (&question.instance.expansion, &outcome.time) {
        (Some(expansion), Some(expanded)) if !problem.is_parametric() => {
            let arrivals = if expanded.has_real_times {
                time::arrived(expanded, &expanded.arrivals, None)
            } else {
                time::arrivals(&expanded.arrivals, &expanded.arrivals, None)
            };
            let optima = over_time::optimum_by_horizon(&question.instance, expansion);
            vec![arrivals, time::in_units(time::by_horizon(&optima, problem.sense().best()), expanded)]
        }
        _ => {
            let curve = value::ValueChart::new(&outcome, None).finished(&outcome);
            fleet::chart(input, &outcome)?.into_iter().chain([curve]).collect()
        }
    };
    Ok(Plot { solution: Solution::of(outcome), svg: svg(&charts)? })
}
