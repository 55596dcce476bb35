//! How solvers tell what they do. There is one solver, watched or not: unwatched, an event is counted and never built.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize};
use std::sync::{Mutex, PoisonError};

use super::{Counts, CutStep, Event, Events, Kind, Lane, Recording, Snapshot, Stage, Track, TreeMove, Turn};
use crate::model::sorting;
use crate::model::{Error, ErrorKind, Instance, Interval, Result, Shared, limits};

/// Progress is reported when a lane ends, and once in this many of its steps.
const REPORT_EVERY: usize = 1 << 12;

/// Watches one lane.
pub struct Observer {
    pub counts: Counts,
    /// The step that the next event will be.
    clock: usize,
    /// The clock when progress was last reported.
    reported: usize,
    lane: Option<(usize, Lane)>,
    sieve: Option<Sieve>,
    run: Shared<RunState>,
}

/// Gets each event of a lane, and gives those to keep in its place.
pub type Sieve = Box<dyn FnMut(Event) -> Vec<Event> + Send + Sync>;

/// Names a lane, if it is recorded.
#[derive(Clone, Copy)]
pub struct LaneId(Option<usize>);

/// What all the lanes of a run share, across threads.
#[derive(Default)]
struct RunState {
    on_progress: Option<fn(u64)>,
    cancel: Option<Shared<AtomicBool>>,
    /// Whether the recording has passed its limit.
    is_overfull: AtomicBool,
    steps: AtomicU64,
    entries: AtomicUsize,
    next_id: AtomicUsize,
    lanes: Mutex<Vec<(usize, Lane)>>,
    scene: Mutex<Option<Instance>>,
    reversed_scene: Mutex<Option<Instance>>,
}

impl Observer {
    pub fn silent() -> Self {
        Self::new(None, None)
    }

    /// One that records nothing.
    pub fn new(on_progress: Option<fn(u64)>, cancel: Option<Shared<AtomicBool>>) -> Self {
        let run = Shared::new(RunState { on_progress, cancel, next_id: 1.into(), ..RunState::default() });
        Self { counts: Counts::default(), clock: 0, reported: 0, lane: None, sieve: None, run }
    }

    pub fn recording(mut self) -> Self {
        self.lane = Some((0, Lane::default()));
        self
    }

    /// For a run of one lane.
    #[cfg(feature = "web")]
    pub fn through(mut self, sieve: Sieve) -> Self {
        self.sieve = Some(sieve);
        self
    }

    /// Fails once the run is to stop: it has been cancelled, or its recording is past the limit. Every solver asks in
    /// its main loop, and passes the error up.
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

    /// An observer for side work: it reports progress and records nothing.
    pub fn unrecorded(&self) -> Self {
        Self { counts: Counts::default(), clock: 0, reported: 0, lane: None, sieve: None, run: self.run.clone() }
    }

    /// Names the network that the events speak of.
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

    /// Work that is no step of the trace, for an observer that records nothing.
    pub fn count(&mut self, steps: usize) {
        self.clock += steps;
        if self.clock - self.reported >= REPORT_EVERY {
            self.report();
        }
    }

    pub fn turn(&mut self, stage: Stage, sets: impl FnOnce() -> Snapshot) {
        let kind = stage.kind();
        let event = if kind == Kind::Lambda { Event::Lambda } else { Event::Phase };
        self.record(kind, || event(Box::new(Turn { stage, sets: sets() })));
    }

    /// A phase that changes no flow and no label.
    pub fn announce(&mut self, stage: Stage) {
        self.turn(stage, Snapshot::default);
    }

    /// Unwatched, these are not even counted: their kind is known only once they are built.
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

    /// Starts a lane at step `start`, from the state that `parent` has by then.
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

    /// Starts a lane that goes on from here beside this one, on `interval`.
    pub fn branch(&self, interval: &Interval) -> Self {
        self.lane_from(self.lane_id(), self.clock, interval, Track::Main, false)
    }

    /// Moves the lane into an observer that can be sent to another thread.
    pub fn hand_off(&mut self) -> Self {
        let unrecorded = self.unrecorded();
        std::mem::replace(self, unrecorded)
    }

    /// Ends this lane, unless it is still empty, and goes on in a new one.
    pub fn next_lane(&mut self, interval: &Interval) {
        if self.lane.as_ref().is_some_and(|(_, lane)| !lane.events.is_empty()) {
            *self = self.branch(interval);
        }
    }

    /// The recording, or `None` if it grew past the limit. Every branch must have been dropped.
    pub fn finish(self) -> Option<Recording> {
        let run = Some(self.run.clone()).filter(|_| !self.is_overfull())?;
        drop(self);
        let scene = run.scene.lock().unwrap_or_else(PoisonError::into_inner).take()?;
        let mut lanes = std::mem::take(&mut *run.lanes.lock().unwrap_or_else(PoisonError::into_inner));
        // Threads hand lanes in as they finish; this order is the same on any number of them.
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
        self.run.on_progress.inspect(|report| report(steps));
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
