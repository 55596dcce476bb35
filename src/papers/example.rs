//! An example's trace, as the page would record it, and the search for the steps that a paper speaks of.

use crate::model::{Error, Instance, Network, Rational, Result};
use crate::problems::{GroupedOptions, Options, Outcome, Problem, Solution, public};
use crate::solve::{Event, Stage, TreeMove};
use crate::trace::{State, Traced, traced};

/// The name and the contents of each example. If two have the same name, the first is used.
pub type Examples<'a> = &'a [(&'a str, &'a [u8])];

pub struct ExampleTrace {
    trace: Traced,
    /// The page address that opens this run.
    opening: String,
}

/// One step of one lane.
#[derive(Clone, Copy)]
pub struct ExampleStep<'a> {
    run: &'a ExampleTrace,
    lane: usize,
    pub step: usize,
    pub event: &'a Event,
}

impl ExampleTrace {
    pub fn new(examples: Examples, file: &str, problem: Problem, algorithm: &str) -> Result<Self> {
        Self::with(examples, file, problem, algorithm, Options::default())
    }

    pub fn with(examples: Examples, file: &str, problem: Problem, algorithm: &str, options: Options) -> Result<Self> {
        let options = Options { algorithm: Some(algorithm.into()), ..options };
        let given = examples.iter().find(|(name, _)| *name == file).ok_or_else(|| Error::input("no such example"));
        let input = given.and_then(|&given| problem.read_input(&[given], &options, &mut Default::default()));
        let trace = input.and_then(|input| traced(&input, problem, &GroupedOptions::of(&options)));
        let trace = trace.map_err(|error| error.within(file))?;
        let example = file.split('.').next().unwrap_or(file);
        let rule = options.rule.map_or(String::new(), |rule| format!("&rule={rule}"));
        Ok(Self { trace, opening: format!("example={example}&problem={problem}&algorithm={algorithm}{rule}") })
    }

    /// The network as it was read.
    pub fn network(&self) -> &Network {
        self.trace.input.network()
    }

    pub fn outcome(&self) -> &Outcome {
        &self.trace.outcome
    }

    pub fn scene(&self) -> &Instance {
        &self.trace.replay.recording.scene
    }

    /// Every step of every lane, ordered by step and then by lane.
    pub fn moments(&self) -> Vec<ExampleStep<'_>> {
        let recording = &self.trace.replay.recording;
        let mut moments = Vec::new();
        for step in 0..=recording.last_step() {
            for (lane, events) in recording.lanes.iter().enumerate() {
                moments.extend(events.event_at(step).map(|event| ExampleStep { run: self, lane, step, event }));
            }
        }
        moments
    }

    /// The moments with this [`ExampleStep::tag`].
    pub fn all(&self, tag: &str) -> Vec<ExampleStep<'_>> {
        let mut moments = self.moments();
        moments.retain(|moment| moment.tag() == tag);
        moments
    }

    /// The address of a moment, or of the end if the run has no such moment.
    pub fn address(&self, moment: Option<&ExampleStep>) -> String {
        moment.map_or_else(|| self.end(), ExampleStep::address)
    }

    pub fn first(&self, tag: &str) -> String {
        self.address(self.all(tag).first())
    }

    pub fn end(&self) -> String {
        format!("{}&step=end", self.opening)
    }

    /// The λ at which the value's slope changes.
    pub fn breakpoints(&self) -> Vec<&Rational> {
        let corners = self.outcome().corners();
        corners.iter().take(corners.len().saturating_sub(1)).skip(1).map(|(lambda, _)| lambda).collect()
    }

    pub fn is_certified(&self) -> bool {
        let network = public::Network { input: self.trace.input.clone() };
        public::certify(&network, &Solution::of(self.outcome().clone())).is_ok()
    }
}

impl ExampleStep<'_> {
    pub fn before(&self) -> State {
        self.run.trace.replay.before(self.lane, self.step)
    }

    pub fn after(&self) -> State {
        self.run.trace.replay.before(self.lane, self.step + 1)
    }

    /// The source side, if this step reads off a cut.
    pub fn side(&self) -> Vec<bool> {
        self.after().cut.unwrap_or_else(|| vec![false; self.run.scene().node_count()])
    }

    /// The nodes along which this step sends flow.
    pub fn route(&self) -> Vec<usize> {
        self.event.movement().map_or(Vec::new(), |(hops, _)| self.run.scene().nodes_along(hops).collect())
    }

    pub fn address(&self) -> String {
        let address = format!("{}&step={}", self.run.opening, self.step);
        match self.run.trace.replay.recording.is_concurrent() && self.run.outcome().problem() != Problem::Maximize {
            true => format!("{address}&lambda={}", self.after().interval.middle()),
            false => address,
        }
    }

    /// What kind of step it is, as finely as the tables and the walks need.
    pub fn tag(&self) -> &'static str {
        match self.event {
            Event::Push { .. } => "push",
            Event::Bipush { .. } => "bipush",
            Event::Relabel { .. } => "relabel",
            Event::Path(_) => "path",
            Event::Split(_) => "split",
            Event::Cut(_) => "cut",
            Event::Block { .. } => "",
            Event::Lambda(turn) | Event::Phase(turn) => match turn.stage {
                Stage::Expand { .. } => "expand",
                Stage::PruneDeadEnds => "prune",
                Stage::Clock { .. } => "clock",
                Stage::KnownFlow | Stage::Balanced | Stage::Interpolate => "feasible",
                Stage::Saturate { .. } | Stage::Cold => "saturate",
                Stage::Warm => "warm",
                Stage::Restart => "restart",
                Stage::Aim { tangents: Some(_) } => "tangents",
                Stage::Found { .. } => "found",
                _ => "",
            },
            Event::Tree(step) => match &**step {
                TreeMove::Alone => "alone",
                TreeMove::Test { .. } => "test",
                TreeMove::Merge(merge) if merge.forced => "forced-merge",
                TreeMove::Merge(_) => "merge",
                TreeMove::Unfold => "unfold",
                TreeMove::Finish => "finish",
                _ => "",
            },
        }
    }
}

/// Whether each set lies within the next.
pub fn are_nested(sets: &[Vec<bool>]) -> bool {
    sets.windows(2).all(|pair| pair[0].iter().zip(&pair[1]).all(|(inner, outer)| inner <= outer))
}

/// Solves a variation of an example with the default options, and records no steps.
pub fn solved(network: Network, problem: Problem) -> Result<Outcome> {
    crate::problems::outcome(&network.into(), problem, &GroupedOptions::default())
}
