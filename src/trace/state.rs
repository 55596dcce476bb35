//! The state of one lane, and what each event does to it.

use std::cmp::Reverse;
use std::collections::VecDeque;

use super::{Forest, Membership};
use crate::model::sorting;
use crate::model::{End, Hop, Instance, Interval, Linear, Rational, Sense, marks};
use crate::solve::{Counts, Event, Stage, Turn, UNREACHED, Work};

/// What the flow of a state is meant to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// There is no flow yet.
    Blank,
    /// Within the bounds, but with surpluses and shortfalls: the first phase.
    Balancing,
    /// Balanced at every inner node.
    Flow,
    /// Inner nodes may hold excess, and labels lead it to a terminal.
    Preflow,
    /// Flow moves in a level graph only.
    Layered,
}

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub mode: Mode,
    pub interval: Interval,
    pub flow: Vec<Linear>,
    /// Inflow less outflow.
    pub excess: Vec<Linear>,
    /// Empty where the algorithm has none.
    pub labels: Vec<u32>,
    /// Inner nodes with excess, in the order in which a FIFO rule serves them.
    pub queue: VecDeque<usize>,
    pub parking: bool,
    pub handing_over: bool,
    /// Empty, or the side of a bipartite network that may hold excess.
    pub holders: Vec<bool>,
    /// Empty, or the nodes that can pass nothing more on in this level graph.
    pub blocked: Vec<bool>,
    pub delta: Option<Rational>,
    /// Once it is read off, the source side of the cut.
    pub cut: Option<Vec<bool>>,
    /// Events on the way here, those of earlier lanes included.
    pub counts: Counts,
    pub work: Option<Work>,
    pub forest: Forest,
    /// Empty, or each node's place in the search trees.
    pub trees: Vec<Option<Membership>>,
}

impl State {
    pub fn blank(scene: &Instance) -> Self {
        Self {
            mode: Mode::Blank,
            interval: scene.range.clone(),
            flow: vec![Linear::ZERO; scene.arc_count()],
            excess: vec![Linear::ZERO; scene.node_count()],
            labels: Vec::new(),
            queue: VecDeque::new(),
            parking: false,
            handing_over: false,
            holders: Vec::new(),
            blocked: Vec::new(),
            delta: None,
            cut: None,
            counts: Counts::default(),
            work: None,
            forest: Forest::default(),
            trees: Vec::new(),
        }
    }

    pub fn apply(&mut self, scene: &Instance, event: &Event) {
        self.counts.add(event.kind());
        if !event.turn().is_some_and(|turn| matches!(turn.stage, Stage::Clock { .. } | Stage::JoinNodes)) {
            self.cut = None;
        }
        if let Some((hops, amount)) = event.movement() {
            self.send(scene, hops, amount);
        }
        match event {
            Event::Push { .. } | Event::Bipush { .. } => {}
            Event::Relabel { node, label } => {
                self.labels[*node] = *label;
                if !self.handing_over && self.leave_queue(*node) {
                    self.queue.push_back(*node);
                }
            }
            Event::Tree(step) => self.forest.apply(step, scene.node_count()),
            Event::Block { node } => self.blocked[*node] = true,
            Event::Path(path) => self.end_at(path.limit.as_ref()),
            Event::Split(split) => self.end_at(split.at.first()),
            Event::Lambda(turn) | Event::Phase(turn) => self.turn(scene, turn),
            Event::Cut(cut) => {
                self.cut = Some(marks(cut.source_side.iter().copied(), scene.node_count()));
                if let Some(labels) = &cut.labels {
                    self.labels.clone_from(labels);
                }
                if let Some(Work { warm, afresh }) = cut.work {
                    let before = self.work.unwrap_or_default();
                    self.work = Some(Work { warm: before.warm + warm, afresh: before.afresh + afresh });
                }
            }
        }
    }

    fn end_at(&mut self, limit: Option<&Rational>) {
        if let Some(limit) = limit {
            self.interval.to = limit.clone().into();
        }
    }

    fn send(&mut self, scene: &Instance, hops: &[Hop], amount: &Linear) {
        let (Some(&first), Some(&last)) = (hops.first(), hops.last()) else { return };
        for hop in hops {
            let flow = &mut self.flow[hop.arc()];
            *flow = if hop.is_forward() { &*flow + amount } else { &*flow - amount };
        }
        let (from, to) = (scene.ends_of(first).0, scene.ends_of(last).1);
        let was_idle = self.excess[to].is_zero();
        self.excess[from] -= amount;
        self.excess[to] += amount;
        if self.mode != Mode::Balancing {
            if was_idle && scene.ends[to] == End::Inner {
                self.queue.push_back(to);
            }
            if scene.ends[from] == End::Inner && self.excess[from].is_zero() {
                self.leave_queue(from);
            }
        }
    }

    fn leave_queue(&mut self, node: usize) -> bool {
        // Most rules serve the oldest node or a new one, so a long queue is searched from both ends.
        let mut places = (0..self.queue.len().div_ceil(2)).flat_map(|place| [place, self.queue.len() - 1 - place]);
        let place = places.find(|&place| self.queue[place] == node);
        place.and_then(|place| self.queue.remove(place)).is_some()
    }

    fn turn(&mut self, scene: &Instance, Turn { stage, sets }: &Turn) {
        if let Some(interval) = &sets.interval {
            self.interval = interval.clone();
        }
        if let Some(flow) = &sets.flow {
            self.set_flow(scene, flow);
        }
        if let Some(labels) = &sets.labels {
            self.labels.clone_from(labels);
            self.parking = sets.parking;
        }
        self.handing_over = *stage == Stage::Handover;
        let nodes = scene.node_count();
        let side = |side: &Option<Vec<usize>>| side.clone().map_or(Vec::new(), |side| marks(side, nodes));
        match stage {
            Stage::LowerBounds | Stage::Test => self.enter(scene, Mode::Balancing),
            Stage::KnownFlow
            | Stage::Balanced
            | Stage::Interpolate
            | Stage::Restart
            | Stage::Probe { .. }
            | Stage::Contract { .. } => {
                self.labels.clear();
                self.enter(scene, Mode::Flow);
            }
            Stage::Withdraw { .. } => {
                self.labels.clear();
                self.blocked.clear();
                self.trees.clear();
                self.delta = None;
                self.enter(scene, Mode::Flow);
            }
            Stage::Saturate { holders } => {
                self.holders = side(holders);
                self.enter(scene, Mode::Preflow);
            }
            Stage::Cold | Stage::Warm | Stage::Resume => self.enter(scene, Mode::Preflow),
            Stage::Skip { .. } => {
                self.blocked.fill(false);
                self.trees.clear();
                self.enter(scene, self.mode);
            }
            Stage::Scale { delta } => self.delta = Some(delta.clone()),
            Stage::GlobalRelabel | Stage::Return => {
                self.delta = self.delta.take().filter(|_| *stage != Stage::Return);
                sorting::sort_by_key(self.queue.make_contiguous(), |&node| (Reverse(self.labels[node]), node));
            }
            Stage::Gap { nodes, .. } => {
                let origin_label = self.origin_label(scene);
                nodes.iter().for_each(|&node| self.labels[node] = origin_label);
            }
            Stage::Levels { holders } => {
                self.holders = side(holders);
                self.blocked = vec![false; nodes];
                self.enter(scene, Mode::Layered);
            }
            Stage::Obstacle(_) | Stage::Unbounded { .. } | Stage::Handover => {}
            Stage::Expand { .. } | Stage::PruneUnreached | Stage::PruneDeadEnds | Stage::Clock { .. } => {}
            Stage::Aim { .. } | Stage::Found { .. } | Stage::Divide { .. } => {}
            Stage::NodeCapacities | Stage::SplitNodes | Stage::JoinNodes | Stage::Gather { .. } => {}
            Stage::Plant { .. }
            | Stage::Grow { .. }
            | Stage::Orphans { .. }
            | Stage::Adopt { .. }
            | Stage::Release { .. } => self.change_trees(scene, stage),
            Stage::Augment | Stage::ForwardWave | Stage::BackwardWave => {}
        }
    }

    fn set_flow(&mut self, scene: &Instance, flow: &[Linear]) {
        self.flow = flow.to_vec();
        self.excess.fill(Linear::ZERO);
        for (arc, flow) in scene.network.arcs.iter().zip(flow) {
            self.excess[arc.from()] -= flow;
            self.excess[arc.to()] += flow;
        }
    }

    fn enter(&mut self, scene: &Instance, mode: Mode) {
        self.mode = mode;
        let holds_excess = |&node: &usize| mode == Mode::Preflow && !self.excess[node].is_zero();
        self.queue = scene.nodes_at(End::Inner).filter(holds_excess).collect();
    }

    /// The minimum-flow papers count a deficit as negative.
    #[cfg(feature = "web")]
    pub fn shown_excess(&self, scene: &Instance, node: usize) -> Linear {
        if scene.sense == Sense::Min && self.mode != Mode::Balancing {
            -&self.excess[node]
        } else {
            self.excess[node].clone()
        }
    }

    /// The label of the origins.
    pub fn origin_label(&self, scene: &Instance) -> u32 {
        scene.nodes_at(End::Origin).filter_map(|origin| self.label(origin)).max().unwrap_or(0)
    }

    pub fn label(&self, node: usize) -> Option<u32> {
        self.labels.get(node).copied().filter(|&label| label != UNREACHED)
    }

    pub fn is_blocked(&self, node: usize) -> bool {
        self.blocked.get(node) == Some(&true)
    }

    /// The nodes that wait to be served, in FIFO order.
    pub fn waiting(&self, scene: &Instance) -> impl Iterator<Item = usize> {
        let ceiling = if self.parking && !self.handing_over { self.origin_label(scene) } else { UNREACHED };
        let is_due = move |&node: &usize| self.labels[node] < ceiling && !(self.handing_over && self.holders[node]);
        self.queue.iter().copied().filter(is_due)
    }

    /// How much more can cross the hop, with infinity's stand-in.
    pub fn residual(&self, scene: &Instance, hop: Hop) -> Linear {
        let (arc, flow) = (hop.arc(), &self.flow[hop.arc()]);
        let residual = if hop.is_forward() { scene.upper(arc) - flow } else { flow - scene.lower(arc) };
        residual.on(&self.interval)
    }

    /// Whether fewer than `length` residual edges lead from an origin to a target.
    pub fn has_path_shorter_than(&self, scene: &Instance, length: usize) -> bool {
        let edges = scene.adjacency();
        let mut front: Vec<usize> = scene.nodes_at(End::Origin).collect();
        let mut seen = marks(front.iter().copied(), scene.node_count());
        for _ in 1..length {
            for edge in std::mem::take(&mut front).into_iter().flat_map(|node| edges.edges(node)) {
                if !seen[edges.head(edge)] && !self.residual(scene, edges.hop(edge)).is_zero() {
                    seen[edges.head(edge)] = true;
                    front.push(edges.head(edge));
                }
            }
        }
        scene.nodes_at(End::Target).any(|target| seen[target])
    }

    #[cfg(any(test, feature = "web"))]
    pub fn is_admissible(&self, scene: &Instance, hop: Hop) -> bool {
        let (tail, head) = scene.ends_of(hop);
        let steps_down = self.label(tail).zip(self.label(head)).is_some_and(|(tail, head)| tail == head + 1);
        steps_down && !self.is_blocked(tail) && !self.is_blocked(head) && !self.residual(scene, hop).is_zero()
    }

    /// The flow's value, measured where the pushes end: a preflow's excess has not counted yet.
    pub fn value(&self, scene: &Instance) -> Linear {
        self.value_at(scene, scene.nodes_at(End::Target))
    }

    /// The same for whoever has the targets at hand.
    pub fn value_at(&self, scene: &Instance, targets: impl Iterator<Item = usize>) -> Linear {
        let arrived: Linear = targets.map(|target| &self.excess[target]).sum();
        if scene.sense == Sense::Max { arrived } else { -arrived }
    }
}
