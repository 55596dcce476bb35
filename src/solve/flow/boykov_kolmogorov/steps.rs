//! Records the moves of the search trees, which work on links, as steps on the arcs of the network itself.

use super::pairing::{Use, use_of};
use super::trees::{Move, SearchTrees, Tree};
use crate::model::{End, Hop, PlainArc, Rational};
use crate::solve::links::Links;
use crate::solve::{Event, Kind, Observer, Path, Stage, Whole};

pub struct Steps<'a, Q> {
    arcs: &'a [PlainArc<Q>],
    /// The hop of the network that each of `arcs` stands for.
    hops: Vec<Hop>,
    /// The true size of a capacity of 1.
    unit: Rational,
    flow: Vec<Q>,
    /// For each edge of a link, the arc that runs in the same direction, if there is one.
    arc_of: Vec<Option<usize>>,
    /// For each node, its unsaturated arcs from the origins, and its unsaturated arcs to the targets.
    terminal_arcs: Vec<[Vec<usize>; 2]>,
}

/// An arc on a path, with true if the path adds flow to the arc and false if it cancels flow.
type Way = (usize, bool);

impl<'a, Q: Whole> Steps<'a, Q> {
    /// Starts the recording with the augmenting paths that use no link, followed by the roots of the two trees.
    pub fn start(
        arcs: &'a [PlainArc<Q>],
        ends: &[End],
        (hops, unit): (Vec<Hop>, Rational),
        trees: &SearchTrees<Q>,
        places: &[u32],
        observer: &mut Observer,
    ) -> Self {
        let (flow, arc_of) = (vec![Q::default(); arcs.len()], vec![None; trees.links.edges.len()]);
        let mut steps = Self { arcs, hops, unit, flow, arc_of, terminal_arcs: vec![Default::default(); ends.len()] };
        observer.announce(Stage::Augment);
        for (index, arc) in arcs.iter().enumerate() {
            match use_of(arc, ends) {
                Use::Link => steps.arc_of[places[index] as usize] = Some(index),
                _ if arc.capacity.is_zero() => {}
                Use::Supply(node) => steps.terminal_arcs[node][0].push(index),
                Use::Demand(node) => steps.terminal_arcs[node][1].push(index),
                Use::Direct => _ = steps.send(&[(index, true)], &arc.capacity, observer),
                Use::Idle => {}
            }
        }
        for node in 0..ends.len() {
            while let [Some(supply), Some(demand)] = [steps.terminal_arc(node, 0), steps.terminal_arc(node, 1)] {
                steps.send(&[(supply, true), (demand, true)], &arcs[supply].capacity, observer);
            }
        }
        let roots = |tree| (0..ends.len()).filter(|&node| trees.tree_of(node) == tree).collect();
        observer.announce(Stage::Plant { roots: [roots(Tree::Source), roots(Tree::Sink)] });
        steps
    }

    pub fn record_moves(&mut self, moves: Vec<Move<Q>>, links: &Links<Q>, observer: &mut Observer) {
        let is_one_step = |one: &Move<Q>, next: &Move<Q>| matches!((one, next), (Move::Grow { parent, .. }, Move::Grow { parent: same, .. }) if parent == same);
        for moves in moves.chunk_by(is_one_step) {
            let grown =
                moves.iter().filter_map(|step| if let Move::Grow { node, .. } = step { Some(*node) } else { None });
            match moves[0] {
                Move::Grow { parent, .. } => observer.announce(Stage::Grow { parent, nodes: grown.collect() }),
                Move::Path { ref edges, ref amount } => self.path(edges, amount.clone(), links, observer),
                Move::Orphans(ref nodes) => observer.announce(Stage::Orphans { nodes: nodes.clone() }),
                Move::Adopt { node, parent } => observer.announce(Stage::Adopt { node, parent }),
                Move::Release { node } => observer.announce(Stage::Release { node }),
            }
        }
    }

    fn terminal_arc(&mut self, node: usize, side: usize) -> Option<usize> {
        let arcs = &mut self.terminal_arcs[node][side];
        arcs.pop_if(|arc| self.flow[*arc] == self.arcs[*arc].capacity);
        arcs.last().copied()
    }

    /// Records an augmentation. A link may stand for two arcs and a supply for several, so one path of links can become
    /// several paths of arcs.
    fn path(&mut self, edges: &[usize], mut amount: Q, links: &Links<Q>, observer: &mut Observer) {
        let twin = |edge: usize| links.edges[edge].twin as usize;
        let ends = [twin(edges[0]), edges[edges.len() - 1]].map(|edge| links.edges[edge].head as usize);
        while !amount.is_zero() {
            let [first, last] = [0, 1].map(|side| self.terminal_arc(ends[side], side).map(|arc| (arc, true)));
            let way = |&edge: &usize| {
                let back = self.arc_of[twin(edge)].filter(|&arc| !self.flow[arc].is_zero());
                back.map(|arc| (arc, false)).or(self.arc_of[edge].map(|arc| (arc, true)))
            };
            let ways = Vec::from_iter(first.into_iter().chain(edges.iter().filter_map(way)).chain(last));
            let sent = self.send(&ways, &amount, observer);
            amount -= &sent;
        }
    }

    /// If `arc` is one of the two residual edges of a network arc, returns the other. The two are adjacent in `arcs`.
    fn other_half(&self, arc: usize) -> Option<usize> {
        Some(arc ^ 1).filter(|&other| self.hops.get(other) == Some(&self.hops[arc].reversed()))
    }

    /// Sends up to `most` along the path, records the step, and returns the amount that was sent.
    fn send(&mut self, ways: &[Way], most: &Q, observer: &mut Observer) -> Q {
        let room = |&(arc, adds): &Way| {
            let own = if adds { Some(arc) } else { self.other_half(arc) };
            let mut room = own.map_or_else(Q::default, |arc| self.arcs[arc].capacity.clone());
            if adds {
                room -= &self.flow[arc]
            } else {
                room += &self.flow[arc]
            }
            room
        };
        let amount = ways.iter().map(room).fold(most.clone(), Ord::min);
        for &(arc, adds) in ways {
            let taken = if adds { Q::default() } else { self.flow[arc].clone().min(amount.clone()) };
            self.flow[arc] -= &taken;
            if let Some(own) = if adds { Some(arc) } else { self.other_half(arc) } {
                self.flow[own] += &amount;
                self.flow[own] -= &taken;
            }
        }
        let hops =
            ways.iter().map(|&(arc, adds)| if adds { self.hops[arc] } else { self.hops[arc].reversed() }).collect();
        observer
            .record(Kind::Path, || Event::Path(Box::new(Path { hops, amount: amount.times(&self.unit), limit: None })));
        amount
    }
}
