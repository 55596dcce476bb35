//! A solved problem together with the record of how it was solved.

use std::fmt;

use super::explain::{Script, Sentence, Start, Transition, Variant, Vocabulary, scripts};
use super::stored::settings::Settings;
use super::{Replay, State};
use crate::model::sorting;
use crate::model::{Error, Instance, Interval, Result, limits, structure};
use crate::problems::public::Network;
use crate::problems::{
    GroupedOptions, Input, Options, Outcome, Problem, Purpose, Question, Solution, Solved, schedule,
};
use crate::solve::{Event, Stage, Track};

/// Solves a problem and records every step.
///
/// ```
/// use kappaflow::{Network, Options, Problem};
/// let network = Network::read(r#"{"arcs": [{"from": "s", "to": "t", "upper": 3}]}"#)?;
/// let trace = kappaflow::trace(&network, Problem::MaxFlow, &Options::default())?;
/// assert!(trace.steps().last().is_some_and(|step| step.sentence.starts_with("The maximum is 3.")));
/// # Ok::<(), kappaflow::Error>(())
/// ```
pub fn trace(network: &Network, problem: Problem, options: &Options) -> Result<Trace> {
    let Traced { input, outcome, replay, narrator } = traced(&network.input, problem, &GroupedOptions::of(options))?;
    let settings = Settings::of(&network.input.restate_options(options));
    Ok(Trace { input, settings, solution: Solution::of(outcome), replay, narrator })
}

/// An outcome with all of its steps. A [`Trace`] is its public form.
pub(crate) struct Traced {
    /// The input that a trace file carries.
    pub input: Input,
    pub outcome: Outcome,
    pub replay: Replay,
    pub narrator: Narrator,
}

/// Solves a problem and records every step. It fails if there are too many.
pub(crate) fn traced(input: &Input, problem: Problem, options: &GroupedOptions) -> Result<Traced> {
    let question = Question::new(&schedule::pairwise(input)?, problem, options, Purpose::Trace)?;
    if let [first, _, ..] = &question.instance.network.linear_pieces(&question.instance.range)[..] {
        return Err(Error::input(
            "a capacity bends at zero inside the range, and a trace follows one piece between two bends",
        )
        .with_hint(format!("for the first, use the option `lambda` {first}")));
    }
    let Some(Run { solved, replay: Some(replay), narrator }) = Run::record(&question)? else {
        return Err(Error::input(format!(
            "the trace has more than {} entries, which is the limit",
            limits::TRACE_ENTRIES
        ))
        .with_hint(match options.run.heuristics {
            _ if problem == Problem::Segment => {
                "a photo is traced at a few pixels only, as with the option `pixels` 12"
            }
            Some(false) => {
                "solve records nothing and has no such limit; with the option `heuristics` on, a trace is often shorter"
            }
            _ => "solve records nothing and has no such limit; another algorithm may take fewer steps",
        }));
    };
    // A photo may be private, so its trace carries the network of its pixels.
    let input = if problem == Problem::Segment { question.instance.network.into() } else { question.input_as_used() };
    Ok(Traced { input, outcome: solved.outcome, replay, narrator })
}

/// A run of an algorithm, step by step. It prints as sentences, and serialises as the versioned JSON form.
pub struct Trace {
    pub(super) input: Input,
    pub(super) settings: Settings,
    solution: Solution,
    pub(crate) replay: Replay,
    pub(crate) narrator: Narrator,
}

/// One step of one lane, in words.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step {
    /// Lanes that run side by side share their step numbers.
    pub number: usize,
    /// The lane, from 0.
    pub lane: usize,
    /// The λ that the lane covers after this step.
    pub interval: Interval,
    /// The line of pseudocode that it carries out.
    pub line: String,
    /// What happens, and why.
    pub sentence: String,
}

/// A solved problem, with a replay if its steps were recorded.
pub(crate) struct Run {
    pub solved: Solved,
    pub replay: Option<Replay>,
    pub narrator: Narrator,
}

/// The pseudocode that a run follows, and its variant.
#[derive(Clone, Copy)]
pub(crate) struct Narrator {
    pub script: &'static Script,
    pub variant: Variant,
}

impl Run {
    /// Solves and records. Unless the user has chosen, the heuristics are off, and are turned on only if the trace is too
    /// long without them. Returns `None` if it is still too long.
    pub fn record(question: &Question) -> Result<Option<Self>> {
        let chosen = question.options.run.heuristics;
        match Self::record_once(&question.with_heuristics(chosen == Some(true)))? {
            None if chosen.is_none() && scripts::of(question.algorithm.name()).has_heuristics() => {
                let mut run = Self::record_once(&question.with_heuristics(true))?;
                let warning = format!(
                    "the heuristics were turned on, since without them the trace has more than {} entries",
                    limits::TRACE_ENTRIES
                );
                if let Some(run) = &mut run {
                    run.solved.outcome.heading.warnings.push(warning);
                }
                Ok(run)
            }
            run => Ok(run),
        }
    }

    /// Returns `None` if the trace passes its limit, which also stops the solver.
    fn record_once(question: &Question) -> Result<Option<Self>> {
        let mut observer = question.options.run.observer().recording();
        let solved = question.solve(&mut observer);
        if observer.is_overfull() {
            return Ok(None);
        }
        Ok(Some(Self::new(question, solved?, observer.finish().map(Replay::new))))
    }

    pub fn new(question: &Question, solved: Solved, replay: Option<Replay>) -> Self {
        Self { solved, narrator: Narrator::new(question, replay.as_ref()), replay }
    }
}

impl Trace {
    /// The result that the run arrives at.
    pub fn solution(&self) -> &Solution {
        &self.solution
    }

    /// Every step, by number and then from left to right in λ.
    pub fn steps(&self) -> Vec<Step> {
        let mut steps: Vec<Step> = (0..self.replay.recording.lanes.len())
            .flat_map(|lane| self.narrator.steps_of(&self.replay, lane))
            .collect();
        sorting::sort_by(&mut steps, |left, right| {
            (left.number, &left.interval.from).cmp(&(right.number, &right.interval.from))
        });
        steps
    }
}

impl Narrator {
    fn new(question: &Question, replay: Option<&Replay>) -> Self {
        let last = replay.and_then(|replay| replay.recording.lanes.last()?.events.first()?.turn());
        let contracts = last.is_some_and(|turn| matches!(turn.stage, Stage::Contract { .. }));
        let (Instance { sense, range, .. }, algorithm) = (&question.instance, question.algorithm);
        let network = &question.instance.network;
        let start = match structure::lower_bounded_arc(network) {
            Some(_) => Start::FirstPhase,
            None if algorithm.starts_from_zero() => Start::Own,
            None if network.start_flow.is_some() => Start::Given,
            None => Start::Zero,
        };
        let variant = Variant {
            start,
            sense: *sense,
            bipartite: algorithm.is_bipartite(),
            heuristics: question.options.run.uses_heuristics(),
            range: !range.is_point(),
            contracts,
        };
        Self { script: scripts::of(algorithm.name()), variant }
    }

    pub(super) fn steps_of(self, replay: &Replay, lane: usize) -> Vec<Step> {
        let (scene, Narrator { script, variant }) = (replay.recording.scene_of(lane), self);
        let mut steps = Vec::new();
        let walk = || {
            replay.walk(lane, |number, event: &Event, before: &State, after: &State| {
                let Sentence { headline, reason, cue } = Transition { scene, before, after }.explain(event);
                let line = script.line(cue, variant).unwrap_or_default();
                steps.push(Step {
                    number,
                    lane,
                    interval: after.interval.clone(),
                    line,
                    sentence: format!("{headline} {reason}"),
                });
            })
        };
        scene.network.notation.during(walk);
        steps
    }
}

impl fmt::Debug for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Trace").field("solution", &self.solution).finish_non_exhaustive()
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.input.network().notation.during(|| self.write(f))
    }
}

impl Trace {
    fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let recording = &self.replay.recording;
        let width = recording.last_step().to_string().len();
        writeln!(f, "{} by {}\n", self.solution.problem.title(), self.solution.algorithm)?;
        for Step { number, lane, interval, sentence, .. } in self.steps() {
            let sentence = match recording.lanes[lane].track {
                Track::Upward => format!("Upward run: {sentence}"),
                Track::Downward => format!("Downward run: {sentence}"),
                Track::Main | Track::Afresh => sentence,
            };
            match (self.narrator.variant.range, interval.is_point()) {
                (false, _) => writeln!(f, "{number:width$}  {sentence}")?,
                (true, true) => writeln!(f, "{number:width$}  λ = {:#}  {sentence}", interval.from)?,
                (true, false) => writeln!(f, "{number:width$}  {interval:#}  {sentence}")?,
            }
        }
        let words = Vocabulary::of(recording.scene.sense);
        let counts: Vec<String> = recording.counts().iter().map(|(kind, number)| words.count(kind, number)).collect();
        writeln!(f, "\nIn all: {}.\n{}", counts.join(", "), self.solution.summary())
    }
}
