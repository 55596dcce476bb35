//! The JSON form of a trace. docs/formats.md describes it.

use std::collections::BTreeMap;

use serde::{Serialize, Serializer};

use super::Trace;
use crate::format::FORMAT;
use crate::network::{Instance, Role, Sense};
use crate::trace::{Event, Kind, Track};
use crate::{Interval, Linear, Problem, Solution};

#[derive(Serialize)]
struct Document<'a> {
    format: u32,
    problem: Problem,
    algorithm: &'a str,
    heuristics: bool,
    scene: Scene<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reversed_scene: Option<Scene<'a>>,
    counts: BTreeMap<Kind, u64>,
    lanes: Vec<Lane<'a>>,
    result: &'a Solution,
}

#[derive(Serialize)]
struct Scene<'a> {
    sense: Sense,
    lambda: &'a Interval,
    nodes: &'a [String],
    sources: Vec<usize>,
    sinks: Vec<usize>,
    arcs: Vec<SceneArc>,
}

#[derive(Serialize)]
struct SceneArc {
    from: usize,
    to: usize,
    lower: Linear,
    upper: Linear,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    infinite: bool,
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

impl Serialize for Trace {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let tape = &self.replay.tape;
        let lanes = tape.lanes.iter().enumerate().map(|(index, lane)| {
            let told = lane.events.iter().zip(self.steps_of(index));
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
        let document = Document {
            format: FORMAT,
            problem: self.solution.problem,
            algorithm: &self.solution.algorithm,
            heuristics: self.narrator.variant.heuristics,
            scene: scene(&tape.scene),
            reversed_scene: tape.reversed_scene.as_ref().map(scene),
            counts: tape.counts().iter().collect(),
            lanes: lanes.collect(),
            result: &self.solution,
        };
        document.serialize(serializer)
    }
}

fn scene(instance: &Instance) -> Scene<'_> {
    let arcs = instance.network.arcs.iter().enumerate().map(|(index, arc)| SceneArc {
        from: arc.from(),
        to: arc.to(),
        lower: instance.lower(index),
        upper: instance.upper(index),
        infinite: instance.is_unbounded(index),
    });
    Scene {
        sense: instance.sense,
        lambda: &instance.range,
        nodes: &instance.network.names,
        sources: instance.nodes_with(Role::Source).collect(),
        sinks: instance.nodes_with(Role::Sink).collect(),
        arcs: arcs.collect(),
    }
}
