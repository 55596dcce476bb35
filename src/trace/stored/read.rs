//! Reads a trace back. Its steps are shown as they were recorded, whatever steps this release's solver would take.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::input::Input;
use super::scene::Scene;
use super::settings::Settings;
use crate::certify::TreeEdge;
use crate::formats;
use crate::model::{Error, Instance, Interval, Network, Result, limits};
use crate::problems::{self, Options, Problem, Question, Solution};
use crate::solve::{Event, Lane, Recording, Track};
use crate::trace::{Replay, Run};

/// A trace file: the question, and the steps that answered it.
pub struct Stored {
    pub problem: Problem,
    pub options: Options,
    input: Input,
    pub steps: StoredSteps,
}

/// Recorded steps that have not been checked yet.
pub struct StoredSteps {
    scene: Scene,
    reversed_scene: Option<Scene>,
    lanes: Vec<Lane>,
}

/// The sentences and the result are not read: they follow from the rest.
#[derive(Deserialize)]
struct File {
    problem: Problem,
    algorithm: String,
    heuristics: bool,
    input: Input,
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
    // One that is cut off, or has a line put before it, is no JSON, and is known by how it starts.
    let head: String = text.chars().take(300).collect();
    let starts_as_one = ["\"algorithm\":", "\"heuristics\":", "\"input\":"].iter().all(|key| head.contains(key));
    starts_as_one || (text.contains("\"lanes\"") && serde_json::from_str(text).is_ok_and(has_lanes))
}

impl Stored {
    /// `None` if the file is no trace.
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
        let problem = if file.problem == Problem::Segment { Problem::ParametricMaxFlow } else { file.problem };
        Ok(Self { problem, options, input: file.input, steps })
    }

    /// The same network, pruned over time as it was for these steps.
    pub fn as_recorded(&self, network: Network) -> Network {
        let expansion = |network: &Network| {
            problems::instance(network, self.problem, &self.options).ok().filter(|it| it.expansion.is_some())
        };
        let Some(now) = expansion(&network).filter(|now| !self.steps.scene.has_size_of(now)) else { return network };
        let mut former = Network { routes_over_zero: true, ..network };
        let dropped = |instance: Instance| instance.expansion.map(|expansion| expansion.dropped_bounds());
        if expansion(&former).and_then(dropped) != dropped(now) {
            former.warnings.push("this trace takes a capacity of 0 for a route, as an earlier release did, and so keeps a lower bound that is now dropped; choose another algorithm to solve it afresh".into());
        }
        former
    }

    /// The network that it carries, read with `options`.
    pub fn network(&self, options: &Options) -> Result<Network> {
        if matches!(self.input, Input::Corpus(_)) && options.concepts != self.options.concepts {
            return Err(Error::input("a trace holds the concepts that were found, and not the documents")
                .with_hint("open the documents to choose other concepts"));
        }
        // The error's line would be one of the input alone.
        self.input.network(options).map_err(|error| Error::input(error.message()).within("the trace's input"))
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
    /// Checks the steps. The answer is worked out again, since it is the same by any steps.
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
        let question = &question.with_heuristics(question.options.heuristics == Some(true));
        let mut answer = question.answer(&mut question.options.observer())?;
        follow(&mut answer.solution, &replay);
        Ok(Run::new(question, answer, Some(replay)))
    }
}

/// Replaces the parts of the answer that depend on the steps taken, such as the flow, by those of the recorded steps.
fn follow(solution: &mut Solution, replay: &Replay) {
    let (scene, last) = (&replay.recording.scene, replay.before(0, replay.recording.lanes[0].steps().end));
    // The flow of a parametric problem, such as sharing, is derived from the value function and is not that of any lane.
    if let Some(flow) = &mut solution.flow
        && last.cut.is_some()
        && !solution.problem.is_parametric()
    {
        *flow = scene.whole_flow(last.flow.iter().map(|flow| flow.at(&scene.range.from)).collect());
    }
    if let Some(tree) = &mut solution.tree {
        let name = |node| scene.name(node).to_owned();
        let edges = last.forest.edges().map(|(from, to, value)| TreeEdge { from: name(from), to: name(to), value });
        *tree = edges.collect();
        // Merges are undone from the last, and listed from the first.
        if solution.status == crate::problems::Status::Approximate {
            tree.reverse();
        }
    }
    let ends = (0..replay.recording.lanes.len()).filter_map(|lane| replay.standing(lane, usize::MAX));
    let mut starts: Vec<_> =
        ends.filter(|end| end.proven && !end.interval.is_point()).map(|end| end.interval.from.clone()).collect();
    if !starts.is_empty() {
        starts.sort();
        solution.splits = starts.split_off(1);
    }
}
