//! Writes the JSON form of a trace. docs/formats.md describes it.

use std::collections::BTreeMap;

use serde::{Serialize, Serializer};

use super::input::{Input, Settings};
use super::scene::Scene;
use super::{Narrator, Trace};
use crate::format::FORMAT;
use crate::trace::{Event, Kind, Replay, Track};
use crate::{Interval, Network, Options, Problem, Solution};

#[derive(Serialize)]
pub struct Document<'a> {
    format: u32,
    problem: Problem,
    algorithm: &'a str,
    heuristics: bool,
    input: Input,
    options: Settings,
    scene: Scene,
    #[serde(skip_serializing_if = "Option::is_none")]
    reversed_scene: Option<Scene>,
    counts: BTreeMap<Kind, u64>,
    lanes: Vec<Lane<'a>>,
    result: &'a Solution,
}

#[derive(Serialize)]
struct Lane<'a> {
    parent: Option<usize>,
    interval: &'a Interval,
    track: Track,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    reversed: bool,
    events: Vec<Told<'a>>,
}

#[derive(Serialize)]
struct Told<'a> {
    step: usize,
    #[serde(flatten)]
    event: &'a Event,
    line: String,
    sentence: String,
}

impl<'a> Document<'a> {
    pub fn new(
        network: &Network,
        options: &Options,
        result: &'a Solution,
        replay: &'a Replay,
        narrator: Narrator,
    ) -> crate::Result<Self> {
        let tape = &replay.tape;
        let lanes = tape.lanes.iter().enumerate().map(|(index, lane)| {
            let told = lane.events.iter().zip(narrator.steps_of(replay, index));
            Lane {
                parent: lane.parent,
                track: lane.track,
                reversed: lane.reversed,
                interval: lane.interval.as_ref().unwrap_or(&tape.scene.range),
                events: told
                    .map(|(event, step)| Told { step: step.number, event, line: step.line, sentence: step.sentence })
                    .collect(),
            }
        });
        Ok(Self {
            format: FORMAT,
            problem: result.problem,
            algorithm: &result.algorithm,
            heuristics: narrator.variant.heuristics,
            input: Input::of(network)?,
            options: Settings::of(options),
            scene: Scene::of(&tape.scene),
            reversed_scene: tape.reversed_scene.as_ref().map(Scene::of),
            counts: tape.counts().iter().collect(),
            lanes: lanes.collect(),
            result,
        })
    }
}

impl Serialize for Trace {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let document = Document::new(&self.network, &self.options, &self.solution, &self.replay, self.narrator);
        document.map_err(serde::ser::Error::custom)?.serialize(serializer)
    }
}
