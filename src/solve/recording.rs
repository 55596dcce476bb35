//! The events of a run, as a tree of lanes whose steps are numbered by one common clock.
//!
//! A lane starts from the state that its parent has just before the lane's first step. It then has one event at each
//! step.

use std::ops::Range;

use crate::model::{Instance, Interval};
use crate::solve::{Counts, Event, Events};

/// A recorded run.
pub struct Recording {
    /// The network whose nodes and arcs the events refer to.
    pub scene: Instance,
    /// The scene with every arc reversed, if some lanes run on that network.
    pub reversed_scene: Option<Instance>,
    /// Parents come before their children.
    pub lanes: Vec<Lane>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lane {
    pub parent: Option<usize>,
    /// The step number of the lane's first event.
    pub start: usize,
    /// The interval of λ that the lane starts with. It is `None` for the first lane, which covers the whole range.
    pub interval: Option<Interval>,
    pub events: Events,
    pub track: Track,
    /// Whether the lane runs on the reversed scene.
    pub reversed: bool,
}

/// The run that a lane belongs to, in a tangent search that keeps several runs going.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Track {
    #[default]
    Main,
    Upward,
    Downward,
    Afresh,
}

impl Lane {
    pub fn steps(&self) -> Range<usize> {
        self.start..self.start + self.events.len()
    }

    pub fn last_step(&self) -> usize {
        self.steps().end.saturating_sub(1)
    }

    pub fn event_at(&self, step: usize) -> Option<&Event> {
        self.events.get(step.checked_sub(self.start)?)
    }
}

impl Recording {
    pub fn scene_of(&self, lane: usize) -> &Instance {
        match &self.reversed_scene {
            Some(reversed) if self.lanes[lane].reversed => reversed,
            _ => &self.scene,
        }
    }

    pub fn last_step(&self) -> usize {
        self.lanes.iter().map(Lane::last_step).max().unwrap_or(0)
    }

    /// Whether some lanes share step numbers, so that both a step and a λ are needed to identify an event.
    pub fn is_concurrent(&self) -> bool {
        self.lanes.windows(2).any(|pair| pair[1].start < pair[0].steps().end)
    }

    pub fn counts(&self) -> Counts {
        let mut counts = Counts::default();
        self.lanes.iter().flat_map(|lane| &lane.events).for_each(|event| counts.add(event.kind()));
        counts
    }
}
