//! Shortens a trace that is too long to keep: between phases, one snapshot stands for many steps.

use super::{Mode, Replay, Run, State};
use crate::model::{Instance, Result, limits};
use crate::problems::Question;
use crate::solve::{Event, Snapshot, Stage, Turn};

const MOST_SNAPSHOTS: usize = 160;
/// The first snapshot comes after this many steps, and the last before that many.
const SPAN: (f64, f64) = (2e3, 2e8);

struct Phases {
    scene: Instance,
    state: State,
    skipped: u64,
    /// The steps until the next snapshot. It grows, since nobody knows how long the run will be.
    gap: f64,
    growth: f64,
    left: usize,
}

impl Phases {
    fn new(scene: &Instance) -> Self {
        let left = (limits::TRACE_ENTRIES * 3 / 4 / (scene.arc_count() + scene.node_count()))
            .saturating_sub(3)
            .min(MOST_SNAPSHOTS);
        let growth = (SPAN.1 / SPAN.0).powf(1.0 / left.max(1) as f64);
        Self { scene: scene.clone(), state: State::blank(scene), skipped: 0, gap: SPAN.0 * growth, growth, left }
    }

    fn sift(&mut self, event: Event) -> Vec<Event> {
        use Stage::*;
        let stage = event.turn().map(|turn| &turn.stage);
        let begins_phase = matches!(stage, Some(Levels { .. } | GlobalRelabel | Scale { .. }));
        let is_needed = match stage {
            Some(Levels { .. }) => self.state.mode != Mode::Layered,
            Some(GlobalRelabel | Scale { .. } | Gap { .. } | Augment | ForwardWave | BackwardWave) => false,
            Some(Grow { .. } | Orphans { .. } | Adopt { .. } | Release { .. }) => false,
            Some(_) => true,
            None => matches!(event, Event::Cut(_)),
        };
        let is_due = self.left > 0 && self.skipped as f64 >= if begins_phase { self.gap } else { 2.0 * self.gap };
        let mut kept = Vec::new();
        if self.skipped > 0 && (is_needed || is_due) {
            let State { flow, labels, parking, .. } = &self.state;
            let labels = (!labels.is_empty()).then(|| labels.clone());
            let sets = Snapshot { flow: Some(flow.clone()), labels, parking: *parking, interval: None };
            kept.push(Event::Phase(Box::new(Turn { stage: Skip { steps: std::mem::take(&mut self.skipped) }, sets })));
            (self.gap, self.left) = (self.gap * self.growth, self.left.saturating_sub(1));
        }
        self.state.apply(&self.scene, &event);
        if is_needed || is_due && begins_phase {
            kept.push(event)
        } else {
            self.skipped += 1
        }
        kept
    }
}

impl Run {
    /// Records only the phases of a flow at one λ. Returns `None` if even those are too many.
    pub fn record_phases(question: &Question) -> Result<Option<Self>> {
        let mut phases = Phases::new(&question.instance);
        let mut observer =
            question.options.run.observer().recording().through(Box::new(move |event| phases.sift(event)));
        let solved = question.solve(&mut observer);
        if observer.is_overfull() {
            return Ok(None);
        }
        Ok(Some(Self::new(question, solved?, observer.finish().map(Replay::new))))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Network;
    use crate::problems::{GroupedOptions, Input, Options, Problem, Purpose};

    #[test]
    fn every_phase_is_a_sound_state_and_the_last_is_the_answer() {
        let mut random = fastrand::Rng::with_seed(1);
        let ends =
            (0..2_500).flat_map(|node| [(node, node + 1), (node + 1, node), (node, node + 50), (node + 50, node)]);
        let terminals = (0..50).map(|node| format!("s n{node} 90\nn{} t 90\n", 2_450 + node));
        let arcs = ends.map(|(from, to)| format!("n{from} n{to} {}\n", random.u32(1..60)));
        let input = Input::from(Network::read(String::from_iter(terminals.chain(arcs))).unwrap());
        for algorithm in ["fifo", "excess-scaling", "karzanov", "boykov-kolmogorov"] {
            let options = GroupedOptions::of(&Options { algorithm: Some(algorithm.into()), ..Options::default() });
            let run = Run::record_phases(&Question::new(&input, Problem::MaxFlow, &options, Purpose::Trace).unwrap())
                .unwrap()
                .unwrap();
            let (replay, mut skips) = (run.replay.unwrap(), 0);
            let scene = &replay.recording.scene;
            replay.walk(0, |step, event, before, after| {
                skips += usize::from(matches!(event.turn().map(|turn| &turn.stage), Some(Stage::Skip { .. })));
                assert!(after.invariants(scene).iter().all(|(_, holds)| *holds), "{algorithm} at {step}");
                assert!(!crate::trace::explain::Transition { scene, before, after }.explain(event).headline.is_empty());
            });
            let last = replay.before(0, replay.recording.last_step() + 1);
            assert!(skips > 1 && replay.recording.last_step() < 400 && last.cut.is_some(), "{algorithm}: {skips}");
            assert_eq!(run.solved.outcome.value().unwrap(), last.value(scene).constant);
        }
    }
}
