//! Highest-label push-relabel (Cheriyan and Maheshwari, 1989) takes O(n²√m) time.
//!
//! The active node with the highest label goes first, so excess accumulates on its way down and moves in few pushes.

use super::buckets::Buckets;
use super::discharge::{self, Selection};
use super::{Settings, Solved};
use crate::solve::{Observer, Residual, Whole};

pub fn run<'a, Q: Whole>(graph: Residual<'a, Q>, settings: &'a Settings, observer: &mut Observer) -> Solved<'a, Q> {
    let rule = HighestLabel::new(graph.node_count());
    discharge::run(graph, settings, rule, observer)
}

pub struct HighestLabel(Buckets);

impl HighestLabel {
    pub fn new(nodes: usize) -> Self {
        Self(Buckets::new(nodes))
    }
}

impl<Q: Whole> Selection<Q> for HighestLabel {
    #[inline]
    fn offer(&mut self, node: usize, label: u32) {
        self.0.file(node, label);
    }

    #[inline]
    fn take(&mut self) -> Option<usize> {
        self.0.take_highest()
    }
}
