//! The two heuristics that make push-relabel fast in practice (Cherkassky and Goldberg, 1997).
//!
//! *Global relabelling* makes all labels exact, once the single relabels have cost about as much as that search does. A
//! *gap* is a label below the origins' label that no node has. No node above a gap can reach a target any more.

use super::levels::Levels;
use super::preflow::Preflow;
use crate::solve::{Amount, Observer, Stage, UNREACHED};

/// A relabel is charged for the edges of its node, plus this overhead.
const RELABEL_OVERHEAD: usize = 12;

pub struct Heuristics {
    work: usize,
    budget: usize,
    pub levels: Levels,
}

impl Heuristics {
    pub fn new<Q: Amount>(preflow: &Preflow<Q>) -> Self {
        let budget = RELABEL_OVERHEAD * preflow.label.len() + preflow.graph.edges.edge_count();
        let mut heuristics = Self { work: 0, budget, levels: Levels::default() };
        (0..preflow.label.len()).for_each(|node| heuristics.file(node, preflow));
        heuristics
    }

    /// Starts with a smaller budget. This suits a run that uses [`Self::relabel_above`], which is cheaper than
    /// relabelling every node.
    pub fn eager<Q: Amount>(preflow: &Preflow<Q>) -> Self {
        Self { budget: preflow.label.len() + preflow.graph.edges.edge_count() / 2, ..Self::new(preflow) }
    }

    #[inline]
    pub fn labels_are_stale(&self) -> bool {
        self.work > self.budget
    }

    #[inline]
    pub fn relabelled<Q: Amount>(&mut self, preflow: &mut Preflow<Q>, node: usize, old: u32, observer: &mut Observer) {
        self.work += RELABEL_OVERHEAD + preflow.graph.edges.edges(node).len();
        if old < preflow.origin_label {
            self.file(node, preflow);
            if self.levels.leave(old) {
                self.lift_above(old, preflow, observer);
            }
        }
    }

    /// Relabels globally, but only the nodes whose distance may have changed (Goldberg, 2008). No flow has changed at
    /// or below `level`, so the search starts there, and it stops at the last node with excess. The nodes that it does
    /// not reach are at least that far from the targets. The next global relabelling is due when single relabels have
    /// cost `budget_factor` times as much as this one.
    pub fn relabel_above<Q: Amount>(
        &mut self,
        level: u32,
        budget_factor: usize,
        preflow: &mut Preflow<Q>,
        observer: &mut Observer,
    ) {
        let mut order = self.levels.listed(level).to_vec();
        let stale = self.levels.take_from(level + 1, &preflow.label);
        stale.iter().for_each(|&(node, _)| preflow.label[node as usize] = UNREACHED);
        let Preflow { graph, label: labels, excess, origin_label, .. } = preflow;
        let mut missing = stale.iter().filter(|&&(node, _)| !excess[node as usize].is_zero()).count();
        let (mut floor, mut cost) = (*origin_label, stale.len());
        graph.search(labels, &mut order, true, |node, label| {
            missing -= usize::from(label > level && !excess[node].is_zero());
            cost += graph.edges.edges(node).len();
            if missing == 0 {
                floor = label + 1;
            }
            missing > 0
        });
        for (node, old) in stale.into_iter().map(|(node, old)| (node as usize, old)) {
            let label = if preflow.label[node] == UNREACHED { old.max(floor) } else { preflow.label[node] };
            preflow.set_label(node, label);
            self.file(node, preflow);
        }
        (self.work, self.budget) = (0, budget_factor * cost);
        observer.turn(Stage::GlobalRelabel, || preflow.labels());
    }

    fn lift_above<Q: Amount>(&mut self, gap: u32, preflow: &mut Preflow<Q>, observer: &mut Observer) {
        let nodes: Vec<usize> =
            self.levels.take_from(gap, &preflow.label).into_iter().map(|(node, _)| node as usize).collect();
        nodes.iter().for_each(|&node| preflow.set_label(node, preflow.origin_label));
        if !nodes.is_empty() {
            observer.announce(Stage::Gap { level: gap, nodes });
        }
    }

    #[inline]
    fn file<Q>(&mut self, node: usize, preflow: &Preflow<Q>) {
        if preflow.label[node] < preflow.origin_label {
            self.levels.enter(node, preflow.label[node]);
        }
    }
}
