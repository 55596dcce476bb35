//! The two heuristics that make push-relabel fast in practice (Cherkassky and Goldberg, 1997).
//!
//! *Global relabelling* makes all labels exact once local relabels have cost about as much as that does.
//! A *gap* is a label below the summit that no node has: nothing above it can reach a target any more.

use super::preflow::Preflow;
use crate::solve::Amount;
use crate::trace::{Observer, Stage, UNREACHED};

const NONE: u32 = u32::MAX;
/// A relabel costs its node's edges, and this much besides.
const RELABEL_OVERHEAD: usize = 12;

pub struct Shortcuts {
    work: usize,
    budget: usize,
    /// The nodes below the summit, in a doubly linked list for each label.
    first: Vec<u32>,
    links: Vec<[u32; 2]>,
    top: u32,
}

impl Shortcuts {
    pub fn new<Q: Amount>(preflow: &Preflow<Q>) -> Self {
        let nodes = preflow.label.len();
        let mut shortcuts = Self {
            work: 0,
            budget: RELABEL_OVERHEAD * nodes + preflow.graph.edges.edge_count(),
            first: vec![NONE; preflow.summit as usize],
            links: vec![[NONE; 2]; nodes],
            top: 0,
        };
        shortcuts.reset(preflow);
        shortcuts
    }

    /// For a run that relabels only what has changed, and so can afford to do it early.
    pub fn eager<Q: Amount>(preflow: &Preflow<Q>) -> Self {
        Self { budget: preflow.label.len() + preflow.graph.edges.edge_count() / 2, ..Self::new(preflow) }
    }

    pub fn reset<Q>(&mut self, preflow: &Preflow<Q>) {
        self.first.fill(NONE);
        (self.work, self.top) = (0, 0);
        preflow.label.iter().enumerate().for_each(|(node, &label)| self.insert(node, label));
    }

    #[inline]
    pub fn labels_are_stale(&self) -> bool {
        self.work > self.budget
    }

    #[inline]
    pub fn relabelled<Q: Amount>(&mut self, preflow: &mut Preflow<Q>, node: usize, old: u32, observer: &mut Observer) {
        self.work += RELABEL_OVERHEAD + preflow.graph.edges.edges(node).len();
        if old < preflow.summit {
            self.remove(node, old);
            self.insert(node, preflow.label[node]);
            if self.first[old as usize] == NONE {
                self.lift_above(old, preflow, observer);
            }
        }
    }

    /// Global relabelling of only what may have changed (Goldberg, 2008). It searches up from `level`, at and below
    /// which no room has changed, and stops at the last node with excess. The rest are at least that high.
    /// Until the next one, single relabels may cost `patience` times as much as this did.
    pub fn relabel_above<Q: Amount>(
        &mut self,
        level: u32,
        patience: usize,
        preflow: &mut Preflow<Q>,
        observer: &mut Observer,
    ) {
        let mut order: Vec<u32> = self.nodes_at(level).collect();
        let stale = self.take_above(level);
        stale.iter().for_each(|&(node, _)| preflow.label[node] = UNREACHED);
        let Preflow { graph, label: labels, excess, summit, .. } = preflow;
        let mut missing = stale.iter().filter(|&&(node, _)| !excess[node].is_zero()).count();
        let (mut floor, mut cost) = (*summit, stale.len());
        graph.search(labels, &mut order, true, |node, label| {
            missing -= usize::from(label > level && !excess[node].is_zero());
            cost += graph.edges.edges(node).len();
            floor = if missing == 0 { label + 1 } else { floor };
            missing > 0
        });
        for (node, old) in stale {
            let label = if preflow.label[node] == UNREACHED { old.max(floor) } else { preflow.label[node] };
            preflow.set_label(node, label);
            self.insert(node, label);
        }
        (self.work, self.budget) = (0, patience * cost);
        observer.turn(Stage::GlobalRelabel, || preflow.labels());
    }

    fn nodes_at(&self, label: u32) -> impl Iterator<Item = u32> {
        let present = |node: u32| (node != NONE).then_some(node);
        std::iter::successors(present(self.first[label as usize]), move |&node| present(self.links[node as usize][1]))
    }

    /// Empties the lists above `level`, and gives their nodes with their labels.
    fn take_above(&mut self, level: u32) -> Vec<(usize, u32)> {
        let mut taken = Vec::new();
        for label in level + 1..=std::mem::replace(&mut self.top, level) {
            taken.extend(self.nodes_at(label).map(|node| (node as usize, label)));
            self.first[label as usize] = NONE;
        }
        taken
    }

    fn lift_above<Q: Amount>(&mut self, gap: u32, preflow: &mut Preflow<Q>, observer: &mut Observer) {
        let nodes: Vec<usize> = self.take_above(gap).into_iter().map(|(node, _)| node).collect();
        nodes.iter().for_each(|&node| preflow.set_label(node, preflow.summit));
        if !nodes.is_empty() {
            observer.announce(Stage::Gap { level: gap, nodes });
        }
    }

    #[inline]
    fn insert(&mut self, node: usize, label: u32) {
        let Some(first) = self.first.get_mut(label as usize) else { return };
        let next = std::mem::replace(first, node as u32);
        self.links[node] = [NONE, next];
        if next != NONE {
            self.links[next as usize][0] = node as u32;
        }
        self.top = self.top.max(label);
    }

    #[inline]
    fn remove(&mut self, node: usize, label: u32) {
        let [previous, next] = self.links[node];
        match previous {
            NONE => self.first[label as usize] = next,
            _ => self.links[previous as usize][1] = next,
        }
        if next != NONE {
            self.links[next as usize][0] = previous;
        }
    }
}
