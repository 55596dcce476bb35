//! Checks a recording that came from a file, so that replaying, explaining and drawing it cannot go wrong.
//!
//! Any legal step passes, not only the one that a solver would choose.

use super::{Mode, State};
use crate::model::{End, Error, Hop, Instance, Interval, Rational, Result, Role};
use crate::problems::Problem;
use crate::solve::{Event, Kind, Place, Recording, Snapshot, Stage, Track, Turn, UNREACHED};

/// What is wrong with a step.
pub type Legality = std::result::Result<(), &'static str>;

pub fn require(holds: bool, otherwise: &'static str) -> Legality {
    if holds { Ok(()) } else { Err(otherwise) }
}

pub fn known_nodes<'a>(scene: &Instance, nodes: impl IntoIterator<Item = &'a usize>) -> Legality {
    require(nodes.into_iter().all(|&node| node < scene.node_count()), "it names a node that the scene lacks")
}

impl Recording {
    pub fn audit(&self, problem: Problem) -> Result<()> {
        let mut children = self.children(problem)?;
        // Depth first, so that few states are held at once.
        let mut open = vec![(0, 0, State::blank(&self.scene))];
        while let Some((index, step, mut state)) = open.pop() {
            let (lane, scene) = (&self.lanes[index], self.scene_of(index));
            let event = lane.event_at(step);
            if let Some(child) = children[index].pop_if(|child| self.lanes[*child].start <= step || event.is_none()) {
                let interval = self.lanes[child].interval.clone().unwrap_or_else(|| state.interval.clone());
                let opening = (child, self.lanes[child].start, State { interval, ..state.clone() });
                if event.is_some() || !children[index].is_empty() {
                    open.push((index, step, state));
                }
                open.push(opening);
            } else if let Some(event) = event {
                let legality = match (event, problem == Problem::CutTree) {
                    (Event::Tree(step), true) => state.forest.admits(step, scene),
                    (Event::Tree(_), false) | (_, true) => Err("this problem has no such step"),
                    _ => state.admits(scene, event),
                };
                let legality = legality.and_then(|()| {
                    state.apply(scene, event);
                    state.is_sound_after(scene, event, step == lane.last_step())
                });
                legality.map_err(|cause| Error::input(format!("at step {step} of lane {index}, {cause}")))?;
                if problem == Problem::CutTree && step == lane.last_step() && !state.forest.spans(scene) {
                    return Err(Error::input("its steps do not end in a tree"));
                }
                open.push((index, step + 1, state));
            }
        }
        Ok(())
    }

    /// For each lane, those that start from it, the latest first.
    fn children(&self, problem: Problem) -> Result<Vec<Vec<usize>>> {
        let mut children = vec![Vec::new(); self.lanes.len()];
        let (mut start, mut end) = (0, 0);
        for (index, lane) in self.lanes.iter().enumerate() {
            let descends = lane.parent.map_or(index == 0, |parent| parent < index && problem.is_parametric());
            let is_plain = lane.track == Track::Main && !lane.reversed;
            let has_track = is_plain || (problem == Problem::Maximize && index > 0);
            let has_interval = lane.interval.as_ref().is_none_or(|interval| lies_in(interval, &self.scene.range));
            if !(descends && has_track && has_interval && (start..=end).contains(&lane.start)) {
                return Err(Error::input(format!("lane {index} does not fit those before it")));
            }
            (start, end) = (lane.start, end.max(lane.steps().end));
            lane.parent.inspect(|&parent| children[parent].push(index));
        }
        children.iter_mut().for_each(|children| children.reverse());
        if children.is_empty() { Err(Error::input("it has no lanes")) } else { Ok(children) }
    }
}

fn lies_in(part: &Interval, whole: &Interval) -> bool {
    whole.from <= part.from && part.to <= whole.to
}

fn is_walk(scene: &Instance, hops: &[Hop]) -> Legality {
    require(hops.iter().all(|hop| hop.arc() < scene.arc_count()), "it names an arc that the scene lacks")?;
    let is_joined = hops.windows(2).all(|pair| scene.ends_of(pair[0]).1 == scene.ends_of(pair[1]).0);
    require(is_joined && !hops.is_empty(), "its arcs form no path")
}

/// No algorithm lifts a node nearly as high.
fn is_label(scene: &Instance, label: u32) -> bool {
    label as usize <= 8 * (scene.node_count() + 1)
}

fn are_labels(scene: &Instance, labels: Option<&Vec<u32>>) -> Legality {
    let fit = |labels: &Vec<u32>| {
        labels.len() == scene.node_count() && labels.iter().all(|&label| label == UNREACHED || is_label(scene, label))
    };
    require(labels.is_none_or(fit), "its labels do not fit the nodes")
}

const OUT_OF_TURN: &str = "no step of this kind can come here";

impl State {
    fn is_labelled(&self) -> bool {
        matches!(self.mode, Mode::Preflow | Mode::Layered)
    }

    /// Whether the event can be applied at all.
    fn admits(&self, scene: &Instance, event: &Event) -> Legality {
        if let Some((hops, amount)) = event.movement() {
            is_walk(scene, hops)?;
            require(self.mode != Mode::Blank, OUT_OF_TURN)?;
            require(amount.at(&self.interval.from) >= Rational::ZERO, "its amount is negative")?;
        }
        let are_inside = |ends: &[Rational]| {
            let is_inside = ends.is_sorted() && ends.iter().all(|end| self.interval.contains(end));
            require(is_inside, "its λ is outside the lane's interval")
        };
        match event {
            Event::Push { .. } | Event::Bipush { .. } => require(self.is_labelled(), OUT_OF_TURN),
            Event::Path(path) => are_inside(path.limit.as_slice()),
            Event::Split(split) => is_walk(scene, &split.hops).and(are_inside(&split.at)),
            Event::Relabel { node, label } => {
                known_nodes(scene, [node]).and(require(self.mode == Mode::Preflow, OUT_OF_TURN))?;
                require(self.labels[*node] < *label && is_label(scene, *label), "the label cannot rise to that")
            }
            Event::Block { node } => known_nodes(scene, [node]).and(require(self.mode == Mode::Layered, OUT_OF_TURN)),
            Event::Cut(cut) => known_nodes(scene, &cut.source_side).and(are_labels(scene, cut.labels.as_ref())).and(
                require(cut.work.is_none_or(|work| (work.warm | work.afresh) >> 40 == 0), "its work is past belief"),
            ),
            Event::Lambda(turn) | Event::Phase(turn) => self.admits_turn(scene, turn),
            Event::Tree(_) => Err(OUT_OF_TURN),
        }
    }

    fn admits_turn(&self, scene: &Instance, Turn { stage, sets }: &Turn) -> Legality {
        are_labels(scene, sets.labels.as_ref())?;
        require(
            sets.flow.as_ref().is_none_or(|flow| flow.len() == scene.arc_count()),
            "its flow does not fit the arcs",
        )?;
        let is_within = |time: usize| scene.expansion.as_deref().is_some_and(|expansion| time <= expansion.horizon);
        match stage {
            Stage::Expand { time } | Stage::Clock { time } => require(is_within(*time), "there is no such time"),
            Stage::Obstacle(obstacle) => match &obstacle.place {
                Place::Arc(arc) => require(*arc < scene.arc_count(), "it names an arc that the scene lacks"),
                Place::Inflow(nodes) | Place::Outflow(nodes) => known_nodes(scene, nodes),
            },
            Stage::NodeCapacities | Stage::SplitNodes => require(scene.split.is_some(), "no node has a capacity"),
            Stage::JoinNodes => require(scene.split.is_some() && self.cut.is_some(), OUT_OF_TURN),
            Stage::Skip { .. } => require(false, OUT_OF_TURN),
            Stage::Gather { .. } => require(self.mode == Mode::Balancing, OUT_OF_TURN),
            Stage::Plant { .. }
            | Stage::Grow { .. }
            | Stage::Orphans { .. }
            | Stage::Adopt { .. }
            | Stage::Release { .. } => self.admits_change_of_trees(scene, stage),
            Stage::Unbounded { hops } => is_walk(scene, hops),
            Stage::Withdraw { hops } => {
                require(self.mode != Mode::Blank && !hops.is_empty(), OUT_OF_TURN)?;
                require(hops.iter().all(|hop| hop.arc() < scene.arc_count()), "it names an arc that the scene lacks")
            }
            Stage::Saturate { holders } | Stage::Levels { holders } => known_nodes(scene, holders.iter().flatten()),
            Stage::Gap { nodes, .. } => known_nodes(scene, nodes).and(require(self.is_labelled(), OUT_OF_TURN)),
            Stage::Contract { open } => known_nodes(scene, open),
            Stage::Divide { open, joining, .. } => known_nodes(scene, open.iter().chain(joining)),
            Stage::Handover => require(self.is_labelled() && !self.holders.is_empty(), OUT_OF_TURN),
            Stage::Scale { .. } | Stage::GlobalRelabel | Stage::Return => require(self.is_labelled(), OUT_OF_TURN),
            Stage::PruneUnreached | Stage::PruneDeadEnds | Stage::KnownFlow | Stage::LowerBounds | Stage::Test => {
                Ok(())
            }
            Stage::Balanced | Stage::Interpolate | Stage::Resume | Stage::Augment | Stage::ForwardWave => Ok(()),
            Stage::BackwardWave | Stage::Cold | Stage::Warm | Stage::Restart => Ok(()),
            Stage::Probe { .. } | Stage::Aim { .. } | Stage::Found { .. } => Ok(()),
        }
    }

    /// After a small step only what it touched is checked, so that a long trace opens quickly.
    fn is_sound_after(&self, scene: &Instance, event: &Event, is_last: bool) -> Legality {
        let has_labels = match self.mode {
            Mode::Preflow => {
                self.labels.len() == scene.node_count()
                    && (event.movement().is_some() || !self.labels.contains(&UNREACHED))
            }
            Mode::Layered => self.labels.len() == scene.node_count(),
            _ => true,
        };
        require(has_labels, "a node has no label")?;
        if let Some((hops, _)) = event.movement() {
            let fits = |&hop: &Hop| self.residual(scene, hop).is_nonnegative_on(&self.interval);
            require(hops.iter().all(fits), "it sends more than an arc has room for")?;
            let ends = [scene.ends_of(hops[0]).0, scene.ends_of(hops[hops.len() - 1]).1];
            let is_covered = |node: usize| match self.mode {
                _ if scene.ends[node] != End::Inner => true,
                Mode::Balancing => true,
                Mode::Flow => self.excess[node].is_zero(),
                _ => self.excess[node].is_nonnegative_on(&self.interval),
            };
            require(ends.into_iter().all(is_covered), "it sends what its first node does not hold")?;
        }
        if let Event::Relabel { node, .. } = event {
            require(self.has_no_steep_arc(scene, *node), "the label rises too far")?;
        }
        let is_large =
            |turn: &Turn| matches!(event.kind(), Kind::Phase | Kind::Lambda) || turn.sets != Snapshot::default();
        if is_last || event.turn().is_some_and(is_large) || self.cut.is_some() {
            require(self.invariants(scene).iter().all(|(_, holds)| *holds), "the flow or the labels are not valid")?;
        }
        let proves = |side: &Vec<bool>| {
            let is_cut = scene.nodes_with(Role::Source).all(|node| side[node])
                && scene.nodes_with(Role::Sink).all(|node| !side[node]);
            is_cut && (scene.cut_line(side) - self.value(scene)).on(&self.interval).is_zero()
        };
        require(self.cut.as_ref().is_none_or(proves), "its cut does not prove the flow optimal")
    }
}
