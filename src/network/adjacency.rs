//! The shape of the residual network: two edges for each arc, grouped by their tail. Loops have none.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::Arc;

/// An index into the edges of an [`Adjacency`].
pub type Edge = usize;

/// An arc, crossed along its direction or against it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "StoredHop", from = "StoredHop")]
pub struct Hop(u32);

#[derive(Serialize, Deserialize)]
struct StoredHop {
    arc: usize,
    forward: bool,
}

impl Hop {
    pub fn new(arc: usize, forward: bool) -> Self {
        Self((arc as u32) << 1 | u32::from(forward))
    }

    pub fn arc(self) -> usize {
        (self.0 >> 1) as usize
    }

    pub fn is_forward(self) -> bool {
        self.0 & 1 == 1
    }

    pub fn reversed(self) -> Self {
        Self(self.0 ^ 1)
    }
}

impl From<Hop> for StoredHop {
    fn from(hop: Hop) -> Self {
        Self { arc: hop.arc(), forward: hop.is_forward() }
    }
}

impl From<StoredHop> for Hop {
    fn from(stored: StoredHop) -> Self {
        Self::new(stored.arc, stored.forward)
    }
}

#[derive(Clone, Copy, Debug, Default)]
struct Link {
    head: u32,
    twin: u32,
}

#[derive(Debug)]
pub struct Adjacency {
    first: Vec<u32>,
    links: Vec<Link>,
    hops: Vec<Hop>,
    forward_edges: Vec<u32>,
}

const LOOP: u32 = u32::MAX;

impl Adjacency {
    /// Each node's edges come in the order of their arcs, which makes every run repeatable.
    pub fn new(nodes: usize, arcs: &[Arc]) -> Self {
        let mut first = vec![0u32; nodes + 1];
        for arc in arcs.iter().filter(|arc| arc.from != arc.to) {
            first[arc.from() + 1] += 1;
            first[arc.to() + 1] += 1;
        }
        (0..nodes).for_each(|node| first[node + 1] += first[node]);
        let mut links = vec![Link::default(); first[nodes] as usize];
        let mut hops = vec![Hop(0); links.len()];
        let mut forward_edges = vec![LOOP; arcs.len()];
        let mut next = first.clone();
        for (index, arc) in arcs.iter().enumerate().filter(|(_, arc)| arc.from != arc.to) {
            let (forward, backward) = (next[arc.from()], next[arc.to()]);
            next[arc.from()] += 1;
            next[arc.to()] += 1;
            links[forward as usize] = Link { head: arc.to, twin: backward };
            links[backward as usize] = Link { head: arc.from, twin: forward };
            hops[forward as usize] = Hop::new(index, true);
            hops[backward as usize] = Hop::new(index, false);
            forward_edges[index] = forward;
        }
        Self { first, links, hops, forward_edges }
    }

    pub fn edge_count(&self) -> usize {
        self.links.len()
    }

    #[inline]
    pub fn edges(&self, node: usize) -> Range<Edge> {
        self.first[node] as usize..self.first[node + 1] as usize
    }

    #[inline]
    pub fn head(&self, edge: Edge) -> usize {
        self.links[edge].head as usize
    }

    #[inline]
    pub fn twin(&self, edge: Edge) -> Edge {
        self.links[edge].twin as usize
    }

    pub fn tail(&self, edge: Edge) -> usize {
        self.head(self.twin(edge))
    }

    pub fn hop(&self, edge: Edge) -> Hop {
        self.hops[edge]
    }

    /// The edges along and against an arc, unless it is a loop.
    pub fn edges_of(&self, arc: usize) -> Option<(Edge, Edge)> {
        let forward = self.forward_edges[arc];
        (forward != LOOP).then(|| (forward as usize, self.twin(forward as usize)))
    }
}
