//! A residual network in which each node has a supply or a demand, instead of arcs to the terminals.
//!
//! A *link* joins two nodes, and consists of two opposite edges, each of which is the *twin* of the other.

use std::ops::Range;

use crate::model::members;
use crate::model::parallel::blanks;
use crate::solve::Whole;

/// One direction of a link.
#[derive(Clone, Default)]
pub struct Edge<Q> {
    pub head: u32,
    pub twin: u32,
    pub residual: Q,
}

pub struct Links<Q> {
    /// The edges that leave node i are `edges[first[i]..first[i + 1]]`.
    pub first: Vec<u32>,
    pub edges: Vec<Edge<Q>>,
    /// The supply of each node. A negative supply is a demand.
    pub supply: Vec<Q>,
}

impl<Q: Whole> Links<Q> {
    /// Makes room for the edges, which [`Self::join`] then adds. `degrees` has the number of links at each node,
    /// followed by one 0.
    pub fn new(mut degrees: Vec<u32>, supply: Vec<Q>) -> Self {
        (1..degrees.len()).for_each(|node| degrees[node] += degrees[node - 1]);
        Self { edges: blanks(degrees[supply.len()] as usize), first: degrees, supply }
    }

    /// Adds a link, and returns its edge from `from` to `to`. Each node's range of edges is filled from its end.
    #[inline]
    pub fn join(&mut self, [from, to]: [u32; 2], [forward, backward]: [Q; 2]) -> u32 {
        self.first[from as usize] -= 1;
        self.first[to as usize] -= 1;
        let (along, against) = (self.first[from as usize], self.first[to as usize]);
        self.edges[along as usize] = Edge { head: to, twin: against, residual: forward };
        self.edges[against as usize] = Edge { head: from, twin: along, residual: backward };
        along
    }

    #[inline]
    pub fn leaving(&self, node: usize) -> Range<usize> {
        self.first[node] as usize..self.first[node + 1] as usize
    }

    /// Returns the edge that carries a search tree's flow if the head of `edge` is a child of its tail. That is `edge`
    /// itself in the source's tree, and its twin in the sink's tree.
    #[inline]
    pub fn to_child<const OF_SOURCE: bool>(&self, edge: usize) -> usize {
        if OF_SOURCE { edge } else { self.edges[edge].twin as usize }
    }

    /// Returns the edge that carries a search tree's flow if the head of `edge` is the parent of its tail.
    #[inline]
    pub fn to_parent<const OF_SOURCE: bool>(&self, edge: usize) -> usize {
        if OF_SOURCE { self.edges[edge].twin as usize } else { edge }
    }

    #[inline]
    pub fn is_full(&self, edge: usize) -> bool {
        self.edges[edge].residual.is_zero()
    }

    #[inline]
    pub fn shift(&mut self, edge: usize, amount: &Q) {
        let twin = self.edges[edge].twin as usize;
        self.edges[edge].residual -= amount;
        self.edges[twin].residual += amount;
    }

    /// Marks every node that can be reached over residual edges from a node that is already marked in `reached`.
    pub fn reach(&self, mut reached: Vec<bool>) -> Vec<bool> {
        let mut pending: Vec<usize> = members(&reached).collect();
        while let Some(node) = pending.pop() {
            for edge in self.edges[self.leaving(node)].iter().filter(|edge| !edge.residual.is_zero()) {
                if !std::mem::replace(&mut reached[edge.head as usize], true) {
                    pending.push(edge.head as usize);
                }
            }
        }
        reached
    }
}
