//! A solved problem together with the record of how it was solved.

mod input;
mod json;
mod plot;
mod scene;
mod stored;

use std::fmt;

pub use plot::{Plot, plot};

pub(crate) use input::Settings;
pub(crate) use json::Document;
pub(crate) use stored::{Stored, Tale};

use crate::explain::{Sentence, Telling, Variant, Vocabulary};
use crate::network::Instance;
use crate::problem::{Answer, Question};
use crate::trace::{Event, Observer, Replay, Stage, State, Track};
use crate::{Algorithm, Error, Interval, Network, Options, Problem, Result, Solution, limits};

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
    let options = &options.for_network(network);
    let mut question = Question::new(network, problem, options)?;
    if problem == Problem::Taxonomy && options.algorithm.is_none() {
        question.algorithm = problem.most_telling(&question.instance)?;
    }
    if let [first, _, ..] = &question.instance.network.linear_pieces(&question.instance.range)[..] {
        return Err(Error::input(
            "a capacity bends at zero inside the range, and a trace follows one piece between two bends",
        )
        .with_hint(format!("the first is --lambda {first}")));
    }
    let run = Observer::insisting(options.on_progress, |observer| Run::new(&question, observer)).transpose()?;
    let Some(Run { answer, replay: Some(replay), narrator }) = run else {
        return Err(Error::input(format!(
            "the trace has more than {} entries, which is the limit",
            limits::TRACE_ENTRIES
        ))
        .with_hint("solve records nothing and has no such limit; --heuristics on often shortens a trace"));
    };
    let (network, options) = (network.clone(), options.clone());
    Ok(Trace { network, options, solution: answer.solution, replay, narrator })
}

/// A run of an algorithm, step by step. It prints as sentences, and serialises as the versioned JSON form.
pub struct Trace {
    network: Network,
    options: Options,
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

/// An answer, with a replay unless the run was too long to record.
pub(crate) struct Run {
    pub answer: Answer,
    pub replay: Option<Replay>,
    pub narrator: Narrator,
}

/// Knows which pseudocode a run follows.
#[derive(Clone, Copy)]
pub(crate) struct Narrator {
    pub algorithm: &'static Algorithm,
    pub variant: Variant,
}

impl Run {
    pub fn new(question: &Question, mut observer: Observer) -> Result<Self> {
        let heuristics = question.options.heuristics.unwrap_or(false) || !observer.is_recording();
        let answer = question.answer(heuristics, &mut observer)?;
        let replay = observer.finish().map(Replay::new);
        Ok(Self { answer, narrator: Narrator::new(question, heuristics, replay.as_ref()), replay })
    }
}

impl Trace {
    /// The result that the run arrives at.
    pub fn solution(&self) -> &Solution {
        &self.solution
    }

    /// Every step, by number and then from left to right in λ.
    pub fn steps(&self) -> Vec<Step> {
        let mut steps: Vec<Step> =
            (0..self.replay.tape.lanes.len()).flat_map(|lane| self.narrator.steps_of(&self.replay, lane)).collect();
        steps.sort_by(|left, right| (left.number, &left.interval.from).cmp(&(right.number, &right.interval.from)));
        steps
    }
}

impl Narrator {
    fn new(question: &Question, heuristics: bool, replay: Option<&Replay>) -> Self {
        let last = replay.and_then(|replay| replay.tape.lanes.last()?.events.first()?.turn());
        let contracts = last.is_some_and(|turn| matches!(turn.stage, Stage::Contract { .. }));
        let (Instance { sense, range, .. }, algorithm) = (&question.instance, question.algorithm);
        let variant = Variant {
            sense: *sense,
            bipartite: algorithm.is_bipartite(),
            heuristics,
            range: !range.is_point(),
            contracts,
        };
        Self { algorithm, variant }
    }

    fn steps_of(self, replay: &Replay, lane: usize) -> Vec<Step> {
        let (scene, Narrator { algorithm, variant }) = (replay.tape.scene_of(lane), self);
        let mut steps = Vec::new();
        replay.walk(lane, |number, event: &Event, before: &State, after: &State| {
            let Sentence { headline, reason, cue } = Telling { scene, before, after }.tell(event);
            let line = algorithm.script.line(cue, variant).unwrap_or_default();
            steps.push(Step {
                number,
                lane,
                interval: after.interval.clone(),
                line,
                sentence: format!("{headline} {reason}"),
            });
        });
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
        let tape = &self.replay.tape;
        let width = tape.last_step().to_string().len();
        writeln!(f, "{} by {}\n", self.solution.problem.title(), self.solution.algorithm)?;
        for Step { number, lane, interval, sentence, .. } in self.steps() {
            let sentence = match tape.lanes[lane].track {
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
        let words = Vocabulary::of(tape.scene.sense);
        let counts: Vec<String> = tape.counts().iter().map(|(kind, number)| words.count(kind, number)).collect();
        writeln!(f, "\nIn all: {}.\n{}", counts.join(", "), self.solution.summary())
    }
}
