//! What the page shows, worked out here so that it only has to draw. None of it is a public interface.

mod charts;
mod frame;
mod overview;
mod panel;
mod picture;
mod shape;
mod snap;
mod time;

use serde::Deserialize;
use tsify::Tsify;

pub use frame::FrameRequest;
pub use overview::menu;

use crate::network::Instance;
use crate::plot::value::ValueChart;
use crate::problem::{self, Question};
use crate::story::Run;
use crate::{Network, Options, Problem, Rational, Result, limits};

/// What the user has chosen. Whatever is left out gets the most telling default.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Choice {
    #[tsify(optional)]
    pub problem: Option<String>,
    #[tsify(optional)]
    pub algorithm: Option<String>,
    #[tsify(optional)]
    pub source: Option<String>,
    #[tsify(optional)]
    pub sink: Option<String>,
    /// Values of λ, as text.
    pub at: Vec<String>,
    pub heuristics: bool,
    #[tsify(optional)]
    pub horizon: Option<usize>,
}

/// A run, ready to be looked at.
pub struct Show {
    run: Run,
    /// The question as asked, for when there is no replay to take the scene from.
    asked: Instance,
    /// For a parametric problem.
    value_chart: Option<ValueChart>,
    /// Whether its lanes run side by side rather than one after another.
    concurrent: bool,
    drawable: bool,
    /// For a flow over time, the optimum at shorter horizons and at this one.
    optima: Vec<(usize, Option<Rational>)>,
}

impl Choice {
    fn problem(&self, network: &Network) -> Result<Problem> {
        match &self.problem {
            Some(name) => name.parse(),
            None if network.is_parametric() => Ok(Problem::ParametricMaxFlow),
            None if network.horizon.is_some() => Ok(Problem::DynamicMaxFlow),
            None => Ok(Problem::MaxFlow),
        }
    }

    fn options(&self) -> Result<Options> {
        Ok(Options {
            algorithm: self.algorithm.clone(),
            source: self.source.clone(),
            sink: self.sink.clone(),
            at: self.at.iter().map(|lambda| lambda.parse()).collect::<Result<_>>()?,
            heuristics: Some(self.heuristics),
            horizon: self.horizon,
            ..Options::default()
        })
    }
}

/// The nodes and arcs of the largest picture that a run has.
fn drawn_size(instance: &Instance) -> (usize, usize) {
    match instance.expansion.as_deref() {
        Some(expansion) => (expansion.grid().count(), expansion.all_trips().count()),
        None => (instance.node_count(), instance.arc_count()),
    }
}

impl Show {
    pub fn new(network: &Network, choice: &Choice, on_progress: fn(u64)) -> Result<Self> {
        let (problem, mut options) = (choice.problem(network)?, choice.options()?);
        let asked = problem::instance(network, problem, &options)?;
        let (nodes, arcs) = drawn_size(&asked);
        let drawable = nodes <= limits::DRAWN_NODES && arcs <= limits::DRAWN_ARCS;
        if options.algorithm.is_none() && drawable {
            options.algorithm = Some(problem.most_telling(&asked)?.name().to_owned());
        }
        let run = Run::new(&Question::new(network, problem, &options)?, drawable, Some(on_progress))?;
        let value_chart = problem.is_parametric().then(|| ValueChart::new(&run.answer.solution, run.replay.as_ref()));
        let lanes = run.replay.as_ref().map_or(&[][..], |replay| &replay.tape.lanes);
        let concurrent = lanes.windows(2).any(|pair| pair[1].start < pair[0].steps().end);
        let over_time = asked.expansion.as_deref().filter(|_| !problem.is_parametric());
        let optima =
            over_time.map_or(Vec::new(), |expansion| problem::over_time::optimum_by_horizon(&asked, expansion));
        Ok(Self { run, asked, value_chart, concurrent, drawable, optima })
    }

    fn scene(&self) -> &Instance {
        self.run.replay.as_ref().map_or(&self.asked, |replay| &replay.tape.scene)
    }
}
