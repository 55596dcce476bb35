//! Writes the JSON form of a trace. docs/formats.md describes it.

use std::collections::BTreeMap;

use serde::{Serialize, Serializer};

use super::scene::Scene;
use super::settings::Settings;
use crate::formats::FORMAT;
use crate::model::Interval;
use crate::problems::{Input, Problem, Solution, StoredInput};
use crate::solve::{Event, Kind, Track};
use crate::trace::{Narrator, Replay, Trace};

#[derive(Serialize)]
pub struct Document<'a> {
    format: u32,
    problem: Problem,
    algorithm: &'a str,
    heuristics: bool,
    input: StoredInput,
    options: &'a Settings,
    scene: Scene,
    #[serde(skip_serializing_if = "Option::is_none")]
    reversed_scene: Option<Scene>,
    counts: BTreeMap<Kind, u64>,
    lanes: Vec<LaneWritten<'a>>,
    result: &'a Solution,
}

#[derive(Serialize)]
struct LaneWritten<'a> {
    parent: Option<usize>,
    interval: &'a Interval,
    track: Track,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    reversed: bool,
    events: Vec<EventWritten<'a>>,
}

#[derive(Serialize)]
struct EventWritten<'a> {
    step: usize,
    #[serde(flatten)]
    event: &'a Event,
    line: String,
    sentence: String,
}

impl<'a> Document<'a> {
    pub fn new(
        input: &Input,
        settings: &'a Settings,
        result: &'a Solution,
        replay: &'a Replay,
        narrator: Narrator,
    ) -> crate::model::Result<Self> {
        let recording = &replay.recording;
        let lanes = recording.lanes.iter().enumerate().map(|(index, lane)| {
            let steps = lane.events.iter().zip(narrator.steps_of(replay, index));
            LaneWritten {
                parent: lane.parent,
                track: lane.track,
                reversed: lane.reversed,
                interval: lane.interval.as_ref().unwrap_or(&recording.scene.range),
                events: steps
                    .map(|(event, step)| EventWritten {
                        step: step.number,
                        event,
                        line: step.line,
                        sentence: step.sentence,
                    })
                    .collect(),
            }
        });
        Ok(Self {
            format: FORMAT,
            problem: result.problem,
            algorithm: &result.algorithm,
            heuristics: narrator.variant.heuristics,
            input: StoredInput::of(input)?,
            options: settings,
            scene: Scene::of(&recording.scene),
            reversed_scene: recording.reversed_scene.as_ref().map(Scene::of),
            counts: recording.counts().iter().collect(),
            lanes: lanes.collect(),
            result,
        })
    }
}

impl Serialize for Trace {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let document = Document::new(&self.input, &self.settings, self.solution(), &self.replay, self.narrator);
        document.map_err(serde::ser::Error::custom)?.serialize(serializer)
    }
}
