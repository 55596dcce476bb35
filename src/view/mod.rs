//! What the page shows, worked out here so that it only has to draw. None of it is a public interface.

mod answers;
mod charts;
mod export;
mod film;
mod frame;
mod history;
mod overview;
mod panel;
mod picture;
mod practice;
mod race;
mod reopen;
mod shape;
mod snap;
mod tables;
mod time;
mod trees;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

pub use film::Film;
pub use frame::FrameRequest;
pub use overview::menu;
pub use reopen::Recorded;

use crate::network::Instance;
use crate::on_demand::on_demand;
use crate::plot::value::ValueChart;
use crate::problem::{self, Question};
use crate::story::{Run, Tale};
use crate::trace::Observer;
use crate::{Network, Options, Problem, Rational, Result, limits};

/// What the user has chosen. Whatever is left out gets the most telling default.
#[derive(Serialize, Deserialize, Tsify)]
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
    #[tsify(optional)]
    pub find: Option<String>,
    #[tsify(optional)]
    pub rule: Option<String>,
    #[tsify(optional)]
    pub setup: Option<String>,
    #[tsify(optional)]
    pub capacity: Option<String>,
    #[tsify(optional)]
    pub decimal_comma: Option<bool>,
    #[tsify(
        optional,
        type = "{ query?: string; concepts?: number; language?: string; drop?: string[]; keep?: string[] }"
    )]
    pub concepts: Option<crate::ConceptOptions>,
}

/// A run, ready to be looked at.
pub struct Show {
    run: Run,
    /// As it was read.
    network: Network,
    options: Options,
    /// The question as asked, for when there is no replay to take the scene from.
    asked: Instance,
    /// For a parametric problem.
    value_chart: Option<ValueChart>,
    /// Whether its lanes run side by side rather than one after another.
    concurrent: bool,
    drawable: bool,
    trees: Option<trees::Trees>,
    /// For a flow over time, the optimum at shorter horizons and at this one.
    optima: Vec<(usize, Option<Rational>)>,
}

/// Files that have been read for a problem.
pub struct Reading {
    pub network: Network,
    pub problem: Problem,
    pub options: Options,
}

impl Choice {
    fn options(&self) -> Result<Options> {
        Ok(Options {
            algorithm: self.algorithm.clone(),
            source: self.source.clone(),
            sink: self.sink.clone(),
            at: self.at.iter().map(|lambda| lambda.parse()).collect::<Result<_>>()?,
            heuristics: Some(self.heuristics),
            horizon: self.horizon,
            find: self.find.as_deref().map(str::parse).transpose()?,
            rule: self.rule.as_deref().map(str::parse).transpose()?,
            setup: self.setup.clone(),
            capacity: self.capacity.clone(),
            decimal_comma: self.decimal_comma,
            concepts: self.concepts.clone().unwrap_or_default(),
            ..Options::default()
        })
    }

    pub fn read(&self, files: &[(&str, &[u8])], on_progress: fn(u64)) -> Result<Reading> {
        let options = self.options()?;
        let known = self.problem.as_deref().map(str::parse).transpose()?.or_else(|| Problem::suited_to(files));
        let network = known.unwrap_or(Problem::MaxFlow).read_reporting(files, &options, &on_progress)?;
        let problem = known.unwrap_or(match network.horizon {
            _ if !network.weights.is_empty() => Problem::Sharing,
            _ if network.is_parametric() => Problem::ParametricMaxFlow,
            Some(_) => Problem::DynamicMaxFlow,
            None if network.undirected && network.source.is_none() && network.roles(None, None).is_err() => {
                Problem::CutTree
            }
            None => Problem::MaxFlow,
        });
        Ok(Reading { network, problem, options })
    }
}

fn most_drawn_nodes(problem: Problem) -> usize {
    if problem == Problem::Taxonomy { limits::DRAWN_TAXONOMY_NODES } else { limits::DRAWN_NODES }
}

/// The nodes and arcs of the largest picture that a run has.
fn drawn_size(instance: &Instance) -> (usize, usize) {
    match instance.expansion.as_deref() {
        Some(expansion) => (expansion.grid().count(), expansion.all_trips().count()),
        None => (instance.node_count(), instance.arc_count()),
    }
}

impl Show {
    pub fn new(reading: &Reading, on_progress: fn(u64)) -> Result<Self> {
        Self::telling(reading, None, on_progress)
    }

    /// With a `tale`, the steps are its own rather than the solver's.
    fn telling(
        Reading { network, problem, options }: &Reading,
        tale: Option<&Tale>,
        on_progress: fn(u64),
    ) -> Result<Self> {
        let (problem, mut options) = (*problem, options.clone());
        let asked = problem::instance(network, problem, &options)?;
        let (nodes, arcs) = drawn_size(&asked);
        let drawable = !asked.network.rounds && nodes <= most_drawn_nodes(problem) && arcs <= limits::DRAWN_ARCS;
        if options.algorithm.is_none() && drawable {
            options.algorithm = Some(problem.most_telling(&asked)?.name().to_owned());
        }
        let algorithm = problem.choose(options.algorithm.as_deref(), &asked)?;
        let question = Question { problem, options: &options, instance: asked.clone(), algorithm, needs_curve: false };
        let run = match tale.filter(|_| drawable) {
            Some(tale) => on_demand(|| tale.run(&question))?,
            None => {
                let observer = Observer::recording(Some(on_progress));
                Run::new(&question, if drawable { observer } else { observer.aside() })?
            }
        };
        let value_chart = problem.is_parametric().then(|| ValueChart::new(&run.answer.solution, run.replay.as_ref()));
        let concurrent =
            problem != Problem::Maximize && run.replay.as_ref().is_some_and(|replay| replay.tape.is_concurrent());
        let over_time = asked.expansion.as_deref().filter(|_| !problem.is_parametric());
        let optima =
            over_time.map_or(Vec::new(), |expansion| problem::over_time::optimum_by_horizon(&asked, expansion));
        let trees = trees::Trees::new(&asked, &run.answer.solution);
        Ok(Self { network: network.clone(), options, trees, run, asked, value_chart, concurrent, drawable, optima })
    }

    fn is_search(&self) -> bool {
        self.run.answer.solution.problem == Problem::Maximize
    }

    fn scene(&self) -> &Instance {
        self.run.replay.as_ref().map_or(&self.asked, |replay| &replay.tape.scene)
    }
}
