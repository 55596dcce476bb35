//! Reads a trace back. Its steps are shown as they were recorded, whatever steps this release's solver would take.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::scene::Scene;
use super::settings::Settings;
use crate::certify::TreeEdge;
use crate::formats;
use crate::model::{Error, Interval, Result, limits};
use crate::problems::maximize::Search;
use crate::problems::{Answer, GroupedOptions, Input, Options, Problem, Question, StoredInput, earlier_releases};
use crate::solve::{Event, Lane, Recording, Track};
use crate::trace::{Replay, Run};

/// A trace file: the question, and the steps that answered it.
pub struct Stored {
    pub problem: Problem,
    pub options: Options,
    input: StoredInput,
    pub steps: StoredSteps,
}

/// Recorded steps that have not been checked yet.
pub struct StoredSteps {
    scene: Scene,
    reversed_scene: Option<Scene>,
    lanes: Vec<Lane>,
}

/// The keys of a trace file that are read. The sentences and the result are left out, since they follow from these.
#[derive(Deserialize)]
struct File {
    problem: Problem,
    algorithm: String,
    heuristics: bool,
    input: StoredInput,
    options: Settings,
    scene: Scene,
    reversed_scene: Option<Scene>,
    counts: BTreeMap<String, usize>,
    lanes: Vec<LaneRead>,
}

#[derive(Deserialize)]
struct LaneRead {
    parent: Option<usize>,
    interval: Interval,
    track: Track,
    #[serde(default)]
    reversed: bool,
    events: Vec<Numbered>,
}

#[derive(Deserialize)]
struct Numbered {
    step: usize,
    #[serde(flatten)]
    event: Event,
}

fn damaged(error: Error) -> Error {
    error.within("the trace is damaged")
}

fn is_trace(text: &str) -> bool {
    let has_lanes = |keys: BTreeMap<String, IgnoredAny>| keys.contains_key("lanes") && !keys.contains_key("arcs");
    // A trace that is cut off, or has a line put before it, is not valid JSON. It is recognised by its first keys.
    let head: String = text.chars().take(300).collect();
    let starts_as_one = ["\"algorithm\":", "\"heuristics\":", "\"input\":"].iter().all(|key| head.contains(key));
    starts_as_one || (text.contains("\"lanes\"") && serde_json::from_str(text).is_ok_and(has_lanes))
}

impl Stored {
    /// Returns `None` if the file is not a trace.
    pub fn read(contents: &[u8]) -> Result<Option<Self>> {
        let text = formats::decode(contents).ok().filter(|text| is_trace(text));
        text.map(|text| Self::parse(&text)).transpose()
    }

    fn parse(text: &str) -> Result<Self> {
        let unreadable = |error| damaged(formats::syntax_error(&error));
        serde_json::from_str::<IgnoredAny>(text).map_err(unreadable)?;
        formats::check_version(text)?;
        let file: File = serde_json::from_str(text).map_err(unreadable)?;
        let lanes: Vec<Lane> = file.lanes.into_iter().enumerate().map(lane).collect::<Result<_>>().map_err(damaged)?;
        let events = || lanes.iter().flat_map(|lane| &lane.events);
        let (held, counted) = (events().count(), file.counts.into_values().fold(0, usize::saturating_add));
        if held != counted {
            return Err(damaged(Error::input(format!("it counts {counted} events, and holds {held}"))));
        }
        if events().map(Event::entries).sum::<usize>() > limits::TRACE_ENTRIES {
            return Err(Error::input(format!("the trace has more than {} entries", limits::TRACE_ENTRIES)));
        }
        let options = Options {
            algorithm: Some(file.algorithm),
            heuristics: Some(file.heuristics),
            ..file.options.into_options()
        };
        let steps = StoredSteps { scene: file.scene, reversed_scene: file.reversed_scene, lanes };
        // The trace of a photo carries only the network of its pixels.
        let problem = if file.problem == Problem::Segment { Problem::ParametricMaxFlow } else { file.problem };
        Ok(Self { problem, options, input: file.input, steps })
    }

    /// The same input, set to give the network that it gave when these steps were recorded.
    pub fn as_recorded(&self, input: Input) -> Input {
        let options = GroupedOptions::of(&self.options);
        earlier_releases::input_of_trace(input, self.problem, &options, |it| {
            self.steps.scene.rebuilt_from(it).is_some()
        })
    }

    /// The input that the trace carries, read with `options`.
    pub fn input(&self, options: &Options) -> Result<Input> {
        if matches!(self.input, StoredInput::Taxonomy(_)) && options.concepts != self.options.concepts {
            return Err(Error::input("a trace holds the concepts that were found, and not the documents")
                .with_hint("open the documents to choose other concepts"));
        }
        // The error's line number is dropped, since it counts within the input and not within the trace.
        self.input.restore(options).map_err(|error| Error::input(error.message()).within("the trace's input"))
    }
}

fn lane((index, lane): (usize, LaneRead)) -> Result<Lane> {
    let start = lane.events.first().ok_or_else(|| Error::input(format!("lane {index} has no events")))?.step;
    if let Some([before, after]) = lane.events.windows(2).find(|pair| pair[0].step.checked_add(1) != Some(pair[1].step))
    {
        return Err(Error::input(format!("in lane {index}, step {} follows step {}", after.step, before.step)));
    }
    Ok(Lane {
        parent: lane.parent,
        start,
        interval: lane.parent.map(|_| lane.interval),
        events: lane.events.into_iter().map(|numbered| numbered.event).collect(),
        track: lane.track,
        reversed: lane.reversed,
    })
}

impl StoredSteps {
    /// Checks the steps, and solves the question again for its answer. The optimal value does not depend on the steps.
    pub fn run(&self, question: &Question) -> Result<Run> {
        let mut asked = question.instance.clone();
        if question.algorithm.starts_from_zero() {
            asked.network.start_flow = None;
        }
        let rebuilt = |scene: &Scene| {
            scene.rebuilt_from(&asked).ok_or_else(|| damaged(Error::input("its scene is not the network of its input")))
        };
        let recording = Recording {
            scene: rebuilt(&self.scene)?,
            reversed_scene: self.reversed_scene.as_ref().map(rebuilt).transpose()?,
            lanes: self.lanes.clone(),
        };
        recording.audit(question.problem).map_err(damaged)?;
        let replay = Replay::new(recording);
        let question = &question.with_heuristics(question.options.run.heuristics == Some(true));
        let mut solved = question.solve(&mut question.options.run.observer())?;
        follow(&mut solved.outcome.answer, &replay);
        Ok(Run::new(question, solved, Some(replay)))
    }
}

/// Replaces those parts of the answer that depend on the steps by what the recorded steps arrive at.
fn follow(answer: &mut Answer, replay: &Replay) {
    let (scene, last) = (&replay.recording.scene, replay.before(0, replay.recording.lanes[0].steps().end));
    match answer {
        Answer::Flow(flow) if last.cut.is_some() => {
            flow.on_arcs = scene.whole_flow(last.flow.iter().map(|flow| flow.at(&scene.range.from)).collect());
        }
        Answer::CutTree(tree) => {
            let name = |node| scene.name(node).to_owned();
            let edges = last.forest.edges().map(|(from, to, value)| TreeEdge { from: name(from), to: name(to), value });
            tree.edges = edges.collect();
            // The heuristic undoes its merges from the last one on, and the answer lists them from the first.
            if !tree.is_exact {
                tree.edges.reverse();
            }
        }
        Answer::Parametric(curve) | Answer::Search(Search { curve, .. }) | Answer::Application(curve, _) => {
            let ends = (0..replay.recording.lanes.len()).filter_map(|lane| replay.standing(lane, usize::MAX));
            let proven = ends.filter(|end| end.proven && !end.interval.is_point());
            let mut starts: Vec<_> = proven.map(|end| end.interval.from.clone()).collect();
            if !starts.is_empty() {
                starts.sort();
                curve.splits = starts.split_off(1);
            }
        }
        Answer::Infeasible | Answer::Unbounded(_) | Answer::Flow(_) => {}
    }
}
