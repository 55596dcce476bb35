//! The two heuristics that make push-relabel fast in practice (Cherkassky and Goldberg, 1997).
//!
//! *Global relabelling* makes all labels exact once local relabels have cost about as much as that does.
//! A *gap* is a label below the summit that no node has: nothing above it can reach a target any more.

use super::preflow::Preflow;
use crate::solve::Amount;
use crate::trace::{Observer, Stage};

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

    fn lift_above<Q: Amount>(&mut self, gap: u32, preflow: &mut Preflow<Q>, observer: &mut Observer) {
        let mut nodes = Vec::new();
        for label in gap + 1..=self.top {
            let mut node = std::mem::replace(&mut self.first[label as usize], NONE);
            while node != NONE {
                preflow.set_label(node as usize, preflow.summit);
                nodes.push(node as usize);
                node = self.links[node as usize][1];
            }
        }
        self.top = gap;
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
