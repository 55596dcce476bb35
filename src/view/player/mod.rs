//! What the page shows of a run, worked out here so that it only has to draw. None of it is a public interface.

mod answer;
mod charts;
mod choice;
pub mod encoder;
pub mod export;
pub mod frame;
pub mod history;
pub mod map;
pub mod menu;
mod nodes;
mod optimum;
pub mod overview;
mod panel;
pub mod photo;
mod picture;
pub mod practice;
mod race;
mod shape;
mod snap;
mod subject;
pub mod tables;
mod time;
mod trees;
mod zoom;

pub use choice::{Choice, Reading};

use super::plot::value::ValueChart;
use crate::model::{Instance, Rational, Result, limits};
use crate::problems::{self, GroupedOptions, Outcome, Problem, Purpose, Question, Solution, over_time};
use crate::solve::parametric::nested::costs::Costs;
use crate::trace::stored::settings::Settings;
use crate::trace::{Replay, Run};

/// A run, ready to be looked at. Each module here makes one part of the page from it.
pub struct Player {
    run: Run,
    question: Question,
    /// The options that a saved trace of this run carries.
    settings: Settings,
    /// The chart of the value against λ, for a parametric problem.
    value_chart: Option<ValueChart>,
    /// Whether the run's lanes run side by side rather than one after another.
    concurrent: bool,
    /// Whether the network is drawn as a diagram.
    drawable: bool,
    /// The map, if the network is drawn as one.
    map: Option<map::Map>,
    /// The costs of the pixels and their ties, for a photo.
    costs: Option<Costs>,
    detail: Detail,
    trees: Option<trees::Trees>,
    /// For a flow over time, the optimum at shorter horizons and at this one.
    optima: Vec<(usize, Option<Rational>)>,
}

/// How much of the run was recorded.
#[derive(Clone, Copy, PartialEq)]
enum Detail {
    Steps,
    Phases,
    /// Nobody has asked for the steps of a map yet.
    Deferred,
    Nothing,
}

/// The nodes and arcs of the largest picture that a run has.
fn drawn_size(instance: &Instance) -> (usize, usize) {
    match instance.expansion.as_deref() {
        Some(expansion) => (expansion.grid().count(), expansion.all_trips().count()),
        None => (instance.node_count(), instance.arc_count()),
    }
}

/// The chart of the value against λ. If the range has no end, the chart reaches past the λ at which the answer opens.
fn value_chart(instance: &Instance, outcome: &Outcome, replay: Option<&Replay>) -> ValueChart {
    let mut chart = ValueChart::new(outcome, replay);
    if let Some(lambda) = outcome.problem().panel().answer_lambda(outcome, instance)
        && instance.range.to.finite().is_none()
    {
        chart.to = chart.to.max(lambda.floor() + Rational::ONE);
    }
    chart
}

impl Player {
    /// Replays the stored steps, or else solves and records. A map is recorded only `with_steps`, and a run too large to
    /// show is solved all the same.
    pub fn new(reading: &Reading, with_steps: bool) -> Result<Self> {
        let Reading { input, problem, .. } = reading;
        if *problem == Problem::Segment {
            return photo::player(reading);
        }
        let (network, options) = (input.network(), &GroupedOptions::of(&reading.options));
        let asked = problems::instance(input, *problem, options)?;
        let (nodes, arcs) = drawn_size(&asked);
        // Real roads have long fractions, for which a diagram has no room.
        let is_of_roads = options.time.has_real_times() && asked.expansion.is_some() && !network.positions.is_empty();
        let drawable = !is_of_roads
            && !asked.network.rounds
            && nodes <= problem.panel().most_drawn_nodes()
            && arcs <= limits::DRAWN_ARCS;
        let is_map = !drawable && map::takes(*problem, input, &asked);
        let purpose = if drawable {
            Purpose::Animate
        } else if is_map && (asked.expansion.is_some() || !network.positions.is_empty()) {
            Purpose::Map
        } else {
            Purpose::Solve
        };
        let question = Question::on(asked, input, *problem, options, purpose)?;
        let has_steps = drawable || is_map && *problem != Problem::Maximize;
        let (recorded, detail) = match reading {
            _ if !has_steps => (None, Detail::Nothing),
            Reading { steps: Some(steps), .. } => (Some(steps.run(&question)?), Detail::Steps),
            _ if is_map && !with_steps => (None, Detail::Deferred),
            _ if is_map => map::record(&question)?,
            _ => (Run::record(&question)?, Detail::Steps),
        };
        let unrecorded = |quick: Question| Ok(Run::new(&quick, quick.solve(&mut options.run.observer())?, None));
        let mut run = recorded.map_or_else(|| unrecorded(question.with_heuristics(true)), Ok)?;
        run.solved.outcome.heading.warnings.splice(..0, reading.guess.clone());
        let (asked, outcome, replay) = (&question.instance, &run.solved.outcome, run.replay.as_ref());
        let over_time = asked.expansion.as_deref().filter(|_| !problem.is_parametric() && !is_map);
        Ok(Self {
            value_chart: problem
                .is_parametric()
                .then(|| network.notation.during(|| value_chart(asked, outcome, replay))),
            concurrent: *problem != Problem::Maximize && replay.is_some_and(|replay| replay.recording.is_concurrent()),
            optima: over_time.map_or(Vec::new(), |expansion| over_time::optimum_by_horizon(asked, expansion)),
            trees: trees::Trees::new(asked, outcome),
            map: is_map.then(|| network.notation.during(|| map::Map::new(asked, outcome))),
            costs: None,
            settings: Settings::of(&input.restate_options(&reading.options)),
            run,
            question,
            drawable,
            detail,
        })
    }

    /// For a schedule, the chart of its fleet against the time to turn.
    pub fn fleet(&self) -> Result<Option<super::plot::Chart>> {
        super::plot::fleet::chart(&self.question.input, self.outcome())
    }

    fn map(&self) -> Option<&map::Map> {
        self.map.as_ref()
    }

    fn is_drawn(&self) -> bool {
        self.drawable || self.map.is_some()
    }

    /// Does `work` with numbers written as the network's are.
    pub fn in_notation<T>(&self, work: impl FnOnce(&Self) -> T) -> T {
        self.question.input.network().notation.during(|| work(self))
    }

    pub fn outcome(&self) -> &Outcome {
        &self.run.solved.outcome
    }

    /// A copy of the outcome in its public form, for saving.
    pub fn solution(&self) -> Solution {
        Solution::of(self.outcome().clone())
    }

    fn replay(&self) -> Option<&Replay> {
        self.run.replay.as_ref()
    }

    fn is_search(&self) -> bool {
        self.question.problem == Problem::Maximize
    }

    /// The network that the steps speak of, or without steps the one that was asked about.
    fn scene(&self) -> &Instance {
        self.replay().map_or(&self.question.instance, |replay| &replay.recording.scene)
    }
}
