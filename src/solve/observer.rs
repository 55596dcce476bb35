//! How the solvers report their steps. The same solver runs whether or not its steps are recorded. If they are not,
//! each event is counted but never built.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize};
use std::sync::{Mutex, PoisonError};

use super::{Counts, CutStep, Event, Events, Kind, Lane, Recording, Snapshot, Stage, Track, TreeMove, Turn};
use crate::model::sorting;
use crate::model::{Error, ErrorKind, Instance, Interval, Result, Shared, limits};

/// Progress is reported when a lane ends, and after every so many of its steps.
const REPORT_EVERY: usize = 1 << 12;

/// Receives the events of one lane. A lane is a sequence of steps that one thread takes on one interval of λ.
pub struct Observer {
    pub counts: Counts,
    /// The step that the next event will be.
    clock: usize,
    /// The value of `clock` when progress was last reported.
    reported: usize,
    lane: Option<(usize, Lane)>,
    sieve: Option<Sieve>,
    run: Shared<RunState>,
}

/// A filter that receives each event of a lane, and returns the events to record in its place.
pub type Sieve = Box<dyn FnMut(Event) -> Vec<Event> + Send + Sync>;

/// Identifies a recorded lane. It holds `None` if the lane is not recorded.
#[derive(Clone, Copy)]
pub struct LaneId(Option<usize>);

/// The state that all the lanes of a run share across threads.
#[derive(Default)]
struct RunState {
    on_progress: Option<fn(u64)>,
    cancel: Option<Shared<AtomicBool>>,
    /// Whether the recording has grown past `limits::TRACE_ENTRIES`.
    is_overfull: AtomicBool,
    steps: AtomicU64,
    entries: AtomicUsize,
    next_id: AtomicUsize,
    lanes: Mutex<Vec<(usize, Lane)>>,
    scene: Mutex<Option<Instance>>,
    reversed_scene: Mutex<Option<Instance>>,
}

impl Observer {
    /// An observer that records nothing, reports no progress and cannot be cancelled.
    pub fn silent() -> Self {
        Self::new(None, None)
    }

    /// An observer whose run has already been cancelled.
    #[cfg(test)]
    pub fn cancelled() -> Self {
        Self::new(None, Some(Shared::new(AtomicBool::new(true))))
    }

    /// An observer that reports progress and can be cancelled. It records nothing until [`Self::recording`] is called.
    pub fn new(on_progress: Option<fn(u64)>, cancel: Option<Shared<AtomicBool>>) -> Self {
        let run = Shared::new(RunState { on_progress, cancel, next_id: 1.into(), ..RunState::default() });
        Self { counts: Counts::default(), clock: 0, reported: 0, lane: None, sieve: None, run }
    }

    pub fn recording(mut self) -> Self {
        self.lane = Some((0, Lane::default()));
        self
    }

    /// Passes every event through `sieve`. Lanes that branch from this one do not inherit the sieve.
    #[cfg(feature = "web")]
    pub fn through(mut self, sieve: Sieve) -> Self {
        self.sieve = Some(sieve);
        self
    }

    /// Returns an error if the run has been cancelled or its recording has grown past the limit. Every solver calls
    /// this in its main loop, and passes the error on.
    #[inline]
    pub fn proceed(&self) -> Result<()> {
        let is_cancelled = self.run.cancel.as_ref().is_some_and(|flag| flag.load(Relaxed));
        if is_cancelled || self.is_overfull() { Err(stopped()) } else { Ok(()) }
    }

    pub fn is_overfull(&self) -> bool {
        self.run.is_overfull.load(Relaxed)
    }

    pub fn is_recording(&self) -> bool {
        self.lane.is_some()
    }

    /// Returns an observer for work that is not part of the trace. It reports progress and stops with this run, but
    /// records nothing.
    pub fn unrecorded(&self) -> Self {
        Self { counts: Counts::default(), clock: 0, reported: 0, lane: None, sieve: None, run: self.run.clone() }
    }

    /// Sets the scene, which is the network whose nodes and arcs the events refer to.
    pub fn set_scene(&self, instance: &Instance) {
        if self.is_recording() {
            *self.run.scene.lock().unwrap_or_else(PoisonError::into_inner) = Some(instance.clone());
        }
    }

    #[inline]
    pub fn record(&mut self, kind: Kind, event: impl FnOnce() -> Event) {
        self.counts.add(kind);
        self.clock += 1;
        if self.clock - self.reported >= REPORT_EVERY {
            self.report();
        }
        if self.lane.is_some() {
            self.keep(event());
        }
    }

    /// Counts work that has no events towards the reported progress. The observer must not be recording.
    pub fn count(&mut self, steps: usize) {
        self.clock += steps;
        if self.clock - self.reported >= REPORT_EVERY {
            self.report();
        }
    }

    /// Records a [`Turn`]. `sets` is called only if the lane is recorded.
    pub fn turn(&mut self, stage: Stage, sets: impl FnOnce() -> Snapshot) {
        let kind = stage.kind();
        let event = if kind == Kind::Lambda { Event::Lambda } else { Event::Phase };
        self.record(kind, || event(Box::new(Turn { stage, sets: sets() })));
    }

    /// Records a stage that changes no flow and no label.
    pub fn announce(&mut self, stage: Stage) {
        self.turn(stage, Snapshot::default);
    }

    /// Records a step of a cut-tree algorithm. If the lane is not recorded, the step is not counted either, because its
    /// kind is known only once it has been built.
    pub fn tree(&mut self, step: impl FnOnce() -> TreeMove) {
        if self.is_recording() {
            let step = step();
            self.record(step.kind(), || Event::Tree(Box::new(step)));
        }
    }

    pub fn cut(&mut self, cut: impl FnOnce() -> CutStep) {
        self.record(Kind::Cut, || Event::Cut(Box::new(cut())));
    }

    pub fn set_reversed_scene(&self, instance: &Instance) {
        if self.is_recording() {
            *self.run.reversed_scene.lock().unwrap_or_else(PoisonError::into_inner) = Some(instance.clone());
        }
    }

    /// The step that the next event will be.
    pub fn clock(&self) -> usize {
        self.clock
    }

    pub fn lane_id(&self) -> LaneId {
        LaneId(self.lane.as_ref().map(|(id, _)| *id))
    }

    /// Starts a lane at step `start`, from the state that the lane `parent` has reached by that step.
    pub fn lane_from(&self, parent: LaneId, start: usize, interval: &Interval, track: Track, reversed: bool) -> Self {
        let lane = parent.0.map(|_| {
            let lane = Lane {
                parent: parent.0,
                start,
                interval: Some(interval.clone()),
                events: Events::default(),
                track,
                reversed,
            };
            (self.run.next_id.fetch_add(1, Relaxed), lane)
        });
        Self { counts: self.counts, clock: start, reported: start, lane, sieve: None, run: self.run.clone() }
    }

    /// Starts a lane on `interval` that continues from the current state, in parallel with this lane.
    pub fn branch(&self, interval: &Interval) -> Self {
        self.lane_from(self.lane_id(), self.clock, interval, Track::Main, false)
    }

    /// Moves the lane into an observer that can be sent to another thread.
    pub fn hand_off(&mut self) -> Self {
        let unrecorded = self.unrecorded();
        std::mem::replace(self, unrecorded)
    }

    /// Ends this lane and continues in a new lane on `interval`. A lane that has no events yet is kept instead.
    pub fn next_lane(&mut self, interval: &Interval) {
        if self.lane.as_ref().is_some_and(|(_, lane)| !lane.events.is_empty()) {
            *self = self.branch(interval);
        }
    }

    /// Returns the recording, or `None` if it grew past the limit. The observers of all other lanes must have been
    /// dropped, because that is when they hand in their events.
    pub fn finish(self) -> Option<Recording> {
        if self.is_overfull() {
            return None;
        }
        let run = self.run.clone();
        drop(self);
        let scene = run.scene.lock().unwrap_or_else(PoisonError::into_inner).take()?;
        let mut lanes = std::mem::take(&mut *run.lanes.lock().unwrap_or_else(PoisonError::into_inner));
        // Threads hand in their lanes in any order. Sorting makes the trace the same on any number of threads.
        sorting::sort_by_key(&mut lanes, |(_, lane)| {
            (lane.start, lane.track, lane.interval.as_ref().map(|interval| interval.from.clone()))
        });
        let mut number = vec![0; run.next_id.load(Relaxed)];
        lanes.iter().enumerate().for_each(|(index, (id, _))| number[*id] = index);
        let lanes = lanes.into_iter().map(|(_, lane)| Lane { parent: lane.parent.map(|id| number[id]), ..lane });
        let reversed_scene = run.reversed_scene.lock().unwrap_or_else(PoisonError::into_inner).take();
        Some(Recording { scene, reversed_scene, lanes: lanes.collect() })
    }

    #[cold]
    fn report(&mut self) {
        let new = (self.clock - std::mem::replace(&mut self.reported, self.clock)) as u64;
        let steps = self.run.steps.fetch_add(new, Relaxed) + new;
        if let Some(on_progress) = self.run.on_progress {
            on_progress(steps);
        }
    }

    #[inline(never)]
    fn keep(&mut self, event: Event) {
        match &mut self.sieve {
            Some(sieve) => sieve(event).into_iter().for_each(|kept| self.store(kept)),
            None => self.store(event),
        }
    }

    fn store(&mut self, event: Event) {
        let entries = event.entries();
        if self.run.entries.fetch_add(entries, Relaxed) + entries > limits::TRACE_ENTRIES {
            self.lane = None;
            self.run.is_overfull.store(true, Relaxed);
        } else if let Some((_, lane)) = &mut self.lane {
            lane.events.push(event);
        }
    }
}

#[cold]
fn stopped() -> Error {
    Error::new(ErrorKind::Cancelled, "the run was cancelled")
}

impl Drop for Observer {
    fn drop(&mut self) {
        self.report();
        if let Some(mut lane) = self.lane.take() {
            lane.1.events.shrink_to_fit();
            self.run.lanes.lock().unwrap_or_else(PoisonError::into_inner).push(lane);
        }
    }
}
