//! Partial augment-relabel (Goldberg, 2008) takes O(n²m) time, and is the fastest of these algorithms on most networks.
//!
//! The highest active node looks for a short admissible path before it sends anything, and relabels the dead ends that
//! it meets. This keeps excess from being pushed into a dead end and back, which is where push-relabel spends most of
//! its time.
//!
//! With the heuristics on, excess near the targets is treated as in bipartite matching: a greedy pass comes first, and
//! then the lowest label is selected (Cherkassky, Goldberg, Martin, Setubal and Stolfi, 1998).

use super::buckets::Buckets;
use super::heuristics::Heuristics;
use super::preflow::Preflow;
use super::{Settings, Solved};
use crate::model::{Edge, End, Result};
use crate::solve::{Observer, Residual, Stage, Whole};

const LONGEST_PATH: usize = 4;
/// Once the lowest active label exceeds this, the run changes to selecting the highest label, so that excess
/// accumulates on its long way down.
const SHALLOW: u32 = 32;
/// The greedy pass skips nodes with more edges than this, because it scans all of a node's edges for each path.
const MOST_GREEDY_EDGES: usize = 16;

pub fn run<'a, Q: Whole>(graph: Residual<'a, Q>, settings: &'a Settings, observer: &mut Observer) -> Solved<'a, Q> {
    let mut preflow = Preflow::open(graph, settings, settings.heuristics, observer);
    PartialAugment::new(&mut preflow, observer).drain()?;
    if preflow.unpark(observer) {
        PartialAugment::new(&mut preflow, observer).drain()?;
    }
    Ok(preflow.graph)
}

struct PartialAugment<'r, 'a, Q> {
    preflow: &'r mut Preflow<'a, Q>,
    observer: &'r mut Observer,
    active: Buckets,
    heuristics: Option<Heuristics>,
    /// No residual capacity at or below this label has changed since the last global relabelling.
    settled: u32,
    /// Whether the run is still selecting the lowest label first.
    is_shallow: bool,
    /// The lowest label whose nodes have been prefetched.
    front: u32,
}

impl<'r, 'a, Q: Whole> PartialAugment<'r, 'a, Q> {
    fn new(preflow: &'r mut Preflow<'a, Q>, observer: &'r mut Observer) -> Self {
        let mut active = Buckets::new(preflow.label.len());
        preflow.active_nodes(false).into_iter().for_each(|node| active.file(node, preflow.label[node]));
        let heuristics = preflow.settings.heuristics.then(|| Heuristics::eager(preflow));
        Self {
            settled: preflow.origin_label,
            is_shallow: preflow.parking,
            front: u32::MAX,
            preflow,
            observer,
            active,
            heuristics,
        }
    }

    fn drain(mut self) -> Result<()> {
        if self.is_shallow && self.fill_last_edges() {
            self.relabel_globally();
        }
        while let Some(node) = if self.is_shallow { self.active.take_lowest() } else { self.active.take_highest() } {
            self.observer.proceed()?;
            if self.is_shallow && self.preflow.label[node] > SHALLOW && self.preflow.is_active(node) {
                self.is_shallow = false;
                self.file_if_active(node);
                continue;
            }
            if !self.is_shallow {
                self.prefetch_levels_below(node);
            }
            self.discharge(node);
            if self.heuristics.as_ref().is_some_and(Heuristics::labels_are_stale) {
                self.relabel_globally();
            }
        }
        Ok(())
    }

    /// Loads the levels just below `node` into the cache. Excess moves down as a wave, and fetching each level as a
    /// whole ahead of it is faster than fetching one node at a time.
    #[inline]
    fn prefetch_levels_below(&mut self, node: usize) {
        let level = self.preflow.label[node].saturating_sub(LONGEST_PATH as u32 + 1);
        if let Some(heuristics) = &self.heuristics
            && level < self.front
        {
            for label in level..self.front.min(level + LONGEST_PATH as u32) {
                self.preflow.graph.prefetch(heuristics.levels.listed(label), true);
            }
            self.front = level;
        }
    }

    /// The greedy pass, which saturates the edges into the targets by paths of two edges, taking the largest excess
    /// first. Returns whether any flow was sent.
    fn fill_last_edges(&mut self) -> bool {
        let (edges, before) = (self.preflow.graph.edges, self.observer.clock());
        for target in self.preflow.graph.instance.nodes_at(End::Target) {
            let few =
                edges.links(edges.edges(target)).filter(|&(node, _)| edges.edges(node).len() <= MOST_GREEDY_EDGES);
            few.for_each(|(middle, last)| self.fill(middle, last, target));
        }
        self.observer.clock() > before
    }

    #[cfg_attr(target_arch = "wasm32", inline(never))]
    fn fill(&mut self, middle: usize, last: Edge, target: usize) {
        let Preflow { graph, label, excess, .. } = &*self.preflow;
        if label[middle] != 1 {
            return;
        }
        let (mut feeders, mut count) = ([(0, 0); MOST_GREEDY_EDGES], 0);
        for (node, first) in graph.edges.links(graph.edges.edges(middle)) {
            feeders[count] = (node, first);
            count += usize::from((label[node] == 2) & !excess[node].is_zero());
        }
        while self.preflow.graph.is_residual(last) {
            let Some(best) = (0..count).max_by_key(|&place| &self.preflow.excess[feeders[place].0]) else { return };
            count -= 1;
            feeders.swap(best, count);
            let (node, first) = feeders[count];
            if self.preflow.is_active(node) && self.preflow.graph.is_residual(first) {
                self.send(node, &[first, last], target);
            }
        }
    }

    /// Sends the node's excess down, until none is left or the node itself is relabelled.
    // A browser uses the optimised code of a function only from its next call, so this must not be inlined into one
    // long-running call.
    #[cfg_attr(target_arch = "wasm32", inline(never))]
    #[cfg_attr(not(target_arch = "wasm32"), inline)]
    fn discharge(&mut self, node: usize) {
        let edges = self.preflow.graph.edges;
        let (mut path, mut tails, mut length, mut tip) = ([0; LONGEST_PATH], [0; LONGEST_PATH], 0, node);
        while self.preflow.is_active(node) {
            if let Some(edge) = self.preflow.admissible_edge(tip) {
                (path[length], tails[length], tip) = (edge, tip, edges.head(edge));
                length += 1;
                if length == LONGEST_PATH
                    || !self.preflow.excess[tip].is_zero()
                    || self.preflow.graph.ends[tip] != End::Inner
                {
                    self.send(node, &path[..length], tip);
                    // The path is still admissible up to its first full edge.
                    length = path[..length].iter().position(|&edge| !self.preflow.graph.is_residual(edge)).unwrap_or(0);
                    tip = tails[length];
                }
                continue;
            }
            self.relabel(tip);
            if tip == node {
                self.file_if_active(node);
                return;
            }
            length -= 1;
            tip = tails[length];
        }
    }

    #[inline]
    fn send(&mut self, node: usize, path: &[Edge], receiver: usize) {
        let preflow = &mut *self.preflow;
        let amount =
            path.iter().map(|&edge| &preflow.graph.residual[edge]).fold(&preflow.excess[node], Ord::min).clone();
        let was_idle = preflow.excess[receiver].is_zero();
        preflow.graph.augment(path, &amount, None, self.observer);
        preflow.excess[node] -= &amount;
        preflow.receive(receiver, &amount);
        self.settled = self.settled.min(preflow.label[receiver]);
        if was_idle {
            self.file_if_active(receiver);
        }
    }

    #[inline]
    fn relabel(&mut self, node: usize) {
        let old = self.preflow.label[node];
        self.settled = self.settled.min(old - 1);
        self.preflow.relabel(node, self.observer);
        if let Some(heuristics) = &mut self.heuristics {
            heuristics.relabelled(self.preflow, node, old, self.observer);
        }
    }

    #[inline]
    fn file_if_active(&mut self, node: usize) {
        if self.preflow.is_active(node) {
            self.active.file(node, self.preflow.label[node]);
        }
    }

    #[cfg_attr(target_arch = "wasm32", inline(never))]
    fn relabel_globally(&mut self) {
        let Some(heuristics) = &mut self.heuristics else { return };
        let settled = std::mem::replace(&mut self.settled, self.preflow.origin_label);
        if self.preflow.parking {
            // In a shallow network, a relabel seldom finds its node in the cache, so single relabels get a smaller
            // budget.
            let budget_factor = if self.is_shallow { 1 } else { 4 };
            heuristics.relabel_above(settled, budget_factor, self.preflow, self.observer);
        } else {
            self.preflow.relabel_all(Stage::GlobalRelabel, self.observer);
            *heuristics = Heuristics::new(self.preflow);
        }
        let waiting: Vec<usize> = std::iter::from_fn(|| self.active.take_highest()).collect();
        waiting.into_iter().for_each(|node| self.file_if_active(node));
    }
}
