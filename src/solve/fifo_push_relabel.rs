//! FIFO push-relabel with global relabelling (Goldberg and Tarjan, 1988) on [`Links`], where each node has its own
//! excess or deficit instead of arcs to the terminals. It records no steps; `flow::fifo` is the algorithm that users
//! choose and watch.
//!
//! The callers need only a minimum cut, so excess that cannot reach a deficit is not returned. The nodes that this
//! excess can reach form the smallest source side.

use std::collections::VecDeque;

use crate::model::Result;
use crate::solve::links::{Edge, Links};
use crate::solve::{Observer, UNREACHED, Whole};

pub struct FifoPushRelabel<'a, Q> {
    links: &'a mut Links<Q>,
    /// The distance label of each node, or `UNREACHED` if the node has no residual path to a deficit.
    label: Vec<u32>,
    queue: VecDeque<u32>,
}

impl<'a, Q: Whole> FifoPushRelabel<'a, Q> {
    pub fn new(links: &'a mut Links<Q>) -> Self {
        Self { label: vec![UNREACHED; links.supply.len()], links, queue: VecDeque::new() }
    }

    #[inline]
    fn has_excess(&self, node: usize) -> bool {
        self.links.supply[node] > Q::default()
    }

    /// Sends as much excess as possible to the deficits.
    pub fn run(&mut self, observer: &Observer) -> Result<()> {
        let mut order = Vec::with_capacity(self.label.len());
        loop {
            self.make_labels_exact(&mut order, |_| true);
            let mut relabels_left = order.len() / 2 + 1;
            while relabels_left > 0 {
                observer.proceed()?;
                let Some(node) = self.queue.pop_front() else { return Ok(()) };
                relabels_left -= usize::from(self.discharge(node as usize));
            }
        }
    }

    /// Discharges each node once, from the farthest to the nearest, towards the deficits for which `is_root` holds.
    /// Other deficits are filled on the way. This gathers the excess into a few large pushes, whereas sending it to the
    /// nearest deficit would take many small ones.
    pub fn sweep(&mut self, is_root: impl Fn(usize) -> bool, observer: &Observer) -> Result<()> {
        let mut order = Vec::new();
        self.make_labels_exact(&mut order, is_root);
        for node in order.into_iter().rev().map(|node| node as usize) {
            observer.proceed()?;
            if self.has_excess(node) && self.label[node] > 0 {
                self.discharge(node);
            }
        }
        Ok(())
    }

    /// Sets each label to the node's distance from the nearest deficit for which `is_root` holds, and lists the
    /// labelled nodes in `order`, nearest first. The queue is refilled with the nodes that have excess, highest label
    /// first.
    fn make_labels_exact(&mut self, order: &mut Vec<u32>, is_root: impl Fn(usize) -> bool) {
        order.clear();
        for (node, label) in self.label.iter_mut().enumerate() {
            *label = if self.links.supply[node] < Q::default() && is_root(node) { 0 } else { UNREACHED };
            if *label == 0 {
                order.push(node as u32);
            }
        }
        self.queue.clear();
        let mut next = 0;
        while let Some(node) = order.get(next).map(|&node| node as usize) {
            next += 1;
            if self.has_excess(node) {
                self.queue.push_front(node as u32);
            }
            for &Edge { head, twin, .. } in &self.links.edges[self.links.leaving(node)] {
                let other = head as usize;
                if self.label[other] == UNREACHED && !self.links.is_full(twin as usize) {
                    self.label[other] = self.label[node] + 1;
                    order.push(other as u32);
                }
            }
        }
    }

    /// Pushes the node's excess over its admissible edges. If excess remains, it relabels the node and returns true.
    #[inline]
    fn discharge(&mut self, node: usize) -> bool {
        let (label, mut lowest) = (self.label[node], UNREACHED);
        for edge in self.links.leaving(node) {
            let other = self.links.edges[edge].head as usize;
            if self.links.is_full(edge) {
                continue;
            }
            if self.label[other] >= label {
                lowest = lowest.min(self.label[other]);
                continue;
            }
            let amount = self.links.edges[edge].residual.clone().min(self.links.supply[node].clone());
            let was_idle = !self.has_excess(other);
            self.links.shift(edge, &amount);
            self.links.supply[node] -= &amount;
            self.links.supply[other] += &amount;
            if was_idle && self.has_excess(other) {
                self.queue.push_back(other as u32);
            }
            if self.links.supply[node].is_zero() {
                return false;
            }
        }
        self.label[node] = lowest.saturating_add(1);
        if lowest != UNREACHED {
            self.queue.push_back(node as u32);
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::ErrorKind;

    /// An excess of 5 and a deficit of 5, joined by a link of capacity 3.
    fn one_link() -> Links<i64> {
        let mut links = Links::new(vec![1, 1, 0], vec![5, -5]);
        links.join([0, 1], [3, 0]);
        links
    }

    #[test]
    fn a_cancelled_run_moves_no_flow() {
        type Loop = fn(&mut FifoPushRelabel<i64>, &Observer) -> Result<()>;
        let loops: [Loop; 2] =
            [|solver, observer| solver.run(observer), |solver, observer| solver.sweep(|_| true, observer)];
        for run in loops {
            let mut links = one_link();
            let error = run(&mut FifoPushRelabel::new(&mut links), &Observer::cancelled()).unwrap_err();
            assert_eq!((error.kind(), &links.supply[..]), (ErrorKind::Cancelled, &[5, -5][..]));

            run(&mut FifoPushRelabel::new(&mut links), &Observer::silent()).unwrap();
            assert_eq!(links.supply, [2, -2]);
        }
    }
}
