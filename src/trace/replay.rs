//! Seeking: checkpoints make every step of every lane quick to reach, in either direction.

use std::ops::ControlFlow;

use super::{Mode, State};
use crate::model::{End, Interval, Linear};
use crate::solve::{Event, Recording};

/// Checkpoints are at least this far apart, and further on a large network, so that they weigh less than the events.
const CLOSEST_CHECKPOINTS: usize = 64;

pub struct Replay {
    pub recording: Recording,
    /// For each lane, the states after some of its steps.
    checkpoints: Vec<Vec<(usize, State)>>,
    /// For each lane, the steps at which its standing changes.
    standings: Vec<Vec<(usize, Standing)>>,
}

/// What the plot needs to know of a lane.
#[derive(Clone, Debug, PartialEq)]
pub struct Standing {
    pub interval: Interval,
    /// `None` until there is a feasible flow.
    pub value: Option<Linear>,
    pub proven: bool,
}

impl Replay {
    pub fn new(recording: Recording) -> Self {
        let spacing = CLOSEST_CHECKPOINTS.max(2 * (recording.scene.node_count() + recording.scene.arc_count()));
        let lanes = recording.lanes.len();
        let mut replay = Self { recording, checkpoints: vec![Vec::new(); lanes], standings: vec![Vec::new(); lanes] };
        for lane in 0..lanes {
            let mut state = replay.opening(lane);
            let Self { recording, checkpoints, standings } = &mut replay;
            let scene = recording.scene_of(lane);
            let targets = Vec::from_iter(scene.nodes_at(End::Target));
            for (step, event) in recording.lanes[lane].steps().zip(&recording.lanes[lane].events) {
                state.apply(scene, event);
                if (step + 1) % spacing == 0 {
                    checkpoints[lane].push((step, state.clone()));
                }
                let reaches_terminal = |hops: &[_]| {
                    let ends = hops.first().zip(hops.last());
                    ends.is_some_and(|(&first, &last)| {
                        let nodes = [scene.ends_of(first).0, scene.ends_of(last).1];
                        nodes.iter().any(|&node| scene.ends[node] != End::Inner)
                    })
                };
                let may_change = match event {
                    Event::Relabel { .. } | Event::Block { .. } => false,
                    _ => event.movement().is_none_or(|(hops, _)| reaches_terminal(hops)),
                };
                if may_change || standings[lane].is_empty() {
                    let has_value = !matches!(state.mode, Mode::Blank | Mode::Balancing);
                    let value = has_value.then(|| state.value_at(scene, targets.iter().copied()));
                    let standing = Standing { interval: state.interval.clone(), value, proven: state.cut.is_some() };
                    if standings[lane].last().is_none_or(|(_, last)| *last != standing) {
                        standings[lane].push((step, standing));
                    }
                }
            }
        }
        replay
    }

    /// The state that a lane starts from.
    pub fn opening(&self, lane: usize) -> State {
        self.before(lane, self.recording.lanes[lane].start)
    }

    /// The state of a lane before its event at `step`, or its last state if it has ended by then.
    pub fn before(&self, lane: usize, step: usize) -> State {
        // Climb to the nearest checkpoint, noting the stretches to replay on the way back down.
        let mut stretches = Vec::new();
        let (mut lane, mut end) = (lane, step);
        let mut state = loop {
            match self.stretch(lane, end, &mut stretches) {
                ControlFlow::Break(state) => break state,
                ControlFlow::Continue(parent) => (lane, end) = (parent, self.recording.lanes[lane].start),
            }
        };
        for (lane, from, end) in stretches.into_iter().rev() {
            let (scene, lane) = (self.recording.scene_of(lane), &self.recording.lanes[lane]);
            if let Some(interval) = lane.interval.as_ref().filter(|_| from == lane.start) {
                state.interval = interval.clone();
            }
            let events = (from..end).map_while(|step| lane.event_at(step));
            events.for_each(|event| state.apply(scene, event));
        }
        state
    }

    fn stretch(
        &self,
        lane: usize,
        end: usize,
        stretches: &mut Vec<(usize, usize, usize)>,
    ) -> ControlFlow<State, usize> {
        let checkpoints = &self.checkpoints[lane];
        if let Some((step, state)) = checkpoints[..checkpoints.partition_point(|(step, _)| *step < end)].last() {
            stretches.push((lane, step + 1, end));
            return ControlFlow::Break(state.clone());
        }
        stretches.push((lane, self.recording.lanes[lane].start, end));
        match self.recording.lanes[lane].parent {
            Some(parent) => ControlFlow::Continue(parent),
            None => ControlFlow::Break(State::blank(&self.recording.scene)),
        }
    }

    /// Calls `visit` with each step of a lane, its event, and the states before and after it.
    pub fn walk(&self, lane: usize, mut visit: impl FnMut(usize, &Event, &State, &State)) {
        let mut before = self.opening(lane);
        let mut after = before.clone();
        let (scene, lane) = (self.recording.scene_of(lane), &self.recording.lanes[lane]);
        for (step, event) in lane.steps().zip(&lane.events) {
            after.apply(scene, event);
            visit(step, event, &before, &after);
            before.apply(scene, event);
        }
    }

    /// How a lane stands after `step`, if it has started.
    #[cfg(any(test, feature = "web"))]
    pub fn standing(&self, lane: usize, step: usize) -> Option<&Standing> {
        self.history(lane, step).last().map(|(_, standing)| standing)
    }

    /// Every change of a lane's standing up to `step`.
    pub fn history(&self, lane: usize, step: usize) -> &[(usize, Standing)] {
        let standings = &self.standings[lane];
        &standings[..standings.partition_point(|(changed, _)| *changed <= step)]
    }
}
