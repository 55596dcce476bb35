//! What the page shows, worked out here so that it only has to draw. None of it is a public interface.

mod frame;
mod overview;
mod panel;
mod picture;
mod snap;

use serde::Deserialize;
use tsify::Tsify;

pub use frame::FrameRequest;
pub use overview::menu;

use crate::catalog::MOST_TELLING;
use crate::network::Instance;
use crate::plot::value::ValueChart;
use crate::problem::{self, Question};
use crate::story::Run;
use crate::{Network, Options, Problem, Result, limits};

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
}

impl Choice {
    fn problem(&self, network: &Network) -> Result<Problem> {
        match &self.problem {
            Some(name) => name.parse(),
            None if network.is_parametric() => Ok(Problem::ParametricMaxFlow),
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
            ..Options::default()
        })
    }
}

fn is_drawable(network: &Network) -> bool {
    network.names.len() <= limits::DRAWN_NODES && network.arcs.len() <= limits::DRAWN_ARCS
}

impl Show {
    pub fn new(network: &Network, choice: &Choice, on_progress: fn(u64)) -> Result<Self> {
        let (problem, mut options) = (choice.problem(network)?, choice.options()?);
        let asked = problem::instance(network, problem, &options)?;
        let drawable = is_drawable(&asked.network);
        if options.algorithm.is_none() && drawable {
            options.algorithm = Some(problem.first_that_takes(MOST_TELLING, &asked)?.name().to_owned());
        }
        let run = Run::new(&Question::new(network, problem, &options)?, drawable, Some(on_progress))?;
        let value_chart = problem.is_parametric().then(|| ValueChart::new(&run.answer.solution, run.replay.as_ref()));
        let lanes = run.replay.as_ref().map_or(&[][..], |replay| &replay.tape.lanes);
        let concurrent = lanes.windows(2).any(|pair| pair[1].start < pair[0].steps().end);
        Ok(Self { run, asked, value_chart, concurrent })
    }

    fn scene(&self) -> &Instance {
        self.run.replay.as_ref().map_or(&self.asked, |replay| &replay.tape.scene)
    }
}
