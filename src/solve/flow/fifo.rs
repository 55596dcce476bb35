//! Push-relabel with a queue (Goldberg and Tarjan, 1988): O(n³), or O(n₁m + n₁³) with bipushes.
//!
//! The node at the front of the queue pushes until it has no excess or is relabelled. A relabelled node goes to the
//! back of the queue.

use std::collections::VecDeque;

use super::discharge::{self, Selection};
use super::{Settings, Solved};
use crate::solve::{Observer, Residual, Whole};

pub fn run<'a, Q: Whole>(graph: Residual<'a, Q>, settings: &'a Settings, observer: &mut Observer) -> Solved<'a, Q> {
    discharge::run(graph, settings, Fifo::default(), observer)
}

#[derive(Default)]
pub struct Fifo(VecDeque<usize>);

impl<Q: Whole> Selection<Q> for Fifo {
    fn offer(&mut self, node: usize, _label: u32) {
        self.0.push_back(node);
    }

    fn take(&mut self) -> Option<usize> {
        self.0.pop_front()
    }
}
