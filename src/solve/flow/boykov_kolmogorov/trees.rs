//! The two search trees of Boykov–Kolmogorov, on a network of [`Links`].
//!
//! Every node of the source's tree can be reached from a supply over residual tree edges, and every node of the sink's
//! tree can reach a demand in the same way. A node is *active* until all its neighbours have been scanned. When no node
//! is active, the trees are the smallest source side and the smallest sink side of a minimum cut.

use std::cmp::Ordering;
use std::collections::VecDeque;

use crate::solve::Whole;
use crate::solve::links::{Edge, Links};

/// How much work a caller lets [`SearchTrees::advance`] do before it asks the observer whether to proceed.
pub const WORK_BETWEEN_CHECKS: u64 = 1 << 14;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tree {
    Neither,
    Source,
    Sink,
}

/// The values of [`Node::parent`] for a node that has no parent.
const ROOT: u32 = u32::MAX - 1;
const ORPHAN: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Node {
    parent: u32,
    /// The edge that carries the tree's flow between this node and its parent.
    edge: u32,
    /// The node's distance from its root, as it was after augmentation number `checked`.
    depth: u32,
    checked: u64,
    tree: Tree,
    is_active: bool,
}

pub enum Move<Q> {
    Grow {
        parent: usize,
        node: usize,
    },
    /// An augmentation, whose edges run from a supply to a demand.
    Path {
        edges: Vec<usize>,
        amount: Q,
    },
    Orphans(Vec<usize>),
    Adopt {
        node: usize,
        parent: usize,
    },
    Release {
        node: usize,
    },
}

pub struct SearchTrees<Q> {
    pub links: Links<Q>,
    nodes: Vec<Node>,
    active: VecDeque<u32>,
    orphans: VecDeque<u32>,
    paths: u64,
    /// The number of edges scanned so far, plus the number of steps taken towards a root.
    pub work: u64,
    /// The moves that have not been recorded yet, or `None` if the run is not being recorded.
    pub moves: Option<Vec<Move<Q>>>,
}

impl<Q: Whole> SearchTrees<Q> {
    pub fn new(links: Links<Q>) -> Self {
        let root = |supply: &Q| {
            let tree = match supply.cmp(&Q::default()) {
                Ordering::Less => Tree::Sink,
                Ordering::Equal => Tree::Neither,
                Ordering::Greater => Tree::Source,
            };
            Node { parent: ROOT, edge: 0, depth: 1, checked: 0, tree, is_active: tree != Tree::Neither }
        };
        let nodes: Vec<Node> = links.supply.iter().map(root).collect();
        let active = (0..nodes.len() as u32).filter(|&node| nodes[node as usize].is_active).collect();
        Self { links, nodes, active, orphans: VecDeque::new(), paths: 0, work: 0, moves: None }
    }

    pub fn into_links(self) -> Links<Q> {
        self.links
    }

    pub fn tree_of(&self, node: usize) -> Tree {
        self.nodes[node].tree
    }

    /// Continues until at least `work` more work has been done or the flow is a maximum. Returns true in the latter
    /// case.
    #[inline(never)]
    pub fn advance(&mut self, work: u64) -> bool {
        let end = self.work + work;
        while self.work < end {
            let Some(node) = self.active.front().map(|&node| node as usize) else { return true };
            let bridge = match self.nodes[node].tree {
                Tree::Source => self.grow::<true>(node),
                Tree::Sink => self.grow::<false>(node),
                Tree::Neither => None,
            };
            let Some(bridge) = bridge else {
                self.nodes[node].is_active = false;
                self.active.pop_front();
                continue;
            };
            self.augment(bridge);
            while let Some(orphan) = self.orphans.pop_front().map(|node| node as usize) {
                if self.nodes[orphan].tree == Tree::Source {
                    self.adopt::<true>(orphan)
                } else {
                    self.adopt::<false>(orphan)
                }
            }
        }
        false
    }

    #[inline]
    fn note(&mut self, step: Move<Q>) {
        if let Some(moves) = &mut self.moves {
            moves.push(step);
        }
    }

    #[inline]
    fn activate(&mut self, node: usize) {
        if !std::mem::replace(&mut self.nodes[node].is_active, true) {
            self.active.push_back(node as u32);
        }
    }

    /// Adds the free neighbours of `parent` to its tree. If it finds a residual edge from the source's tree to the
    /// sink's tree, it stops and returns that edge.
    #[inline]
    fn grow<const OF_SOURCE: bool>(&mut self, parent: usize) -> Option<usize> {
        let (Node { depth, checked, tree, .. }, edges) = (self.nodes[parent], self.links.leaving(parent));
        self.work += edges.len() as u64 + 1;
        for edge in edges {
            let node = self.links.edges[edge].head as usize;
            let other = self.nodes[node];
            // A node of the same tree is moved under `parent` if that brings it closer to the root, which keeps paths
            // short.
            let is_closer = other.checked <= checked && other.depth > depth + 1;
            if other.tree == tree && !is_closer {
                continue;
            }
            let edge = self.links.to_child::<OF_SOURCE>(edge);
            if self.links.is_full(edge) {
                continue;
            }
            if other.tree != tree && other.tree != Tree::Neither {
                return Some(edge);
            }
            self.nodes[node] =
                Node { parent: parent as u32, edge: edge as u32, depth: depth + 1, checked, tree, ..other };
            if other.tree == tree {
                self.note(Move::Adopt { node, parent });
            } else {
                self.activate(node);
                self.note(Move::Grow { parent, node });
            }
        }
        None
    }

    /// Lists the node and its ancestors, except for the root.
    #[inline]
    fn branch(&self, node: usize) -> impl Iterator<Item = &Node> {
        let unless_root = |node: usize| Some(&self.nodes[node]).filter(|node| node.parent != ROOT);
        std::iter::successors(unless_root(node), move |node| unless_root(node.parent as usize))
    }

    /// Augments along the path through `bridge`, an edge between the trees. A node becomes an orphan if the edge to its
    /// parent is saturated, or if it is a root whose supply or demand is used up.
    #[inline]
    fn augment(&mut self, bridge: usize) {
        let Edge { head, twin, residual: mut amount } = self.links.edges[bridge].clone();
        let ends = [self.links.edges[twin as usize].head as usize, head as usize];
        let mut roots = ends;
        for root in &mut roots {
            let mut length = 0;
            for node in self.branch(*root) {
                amount = amount.min(self.links.edges[node.edge as usize].residual.clone());
                (*root, length) = (node.parent as usize, length + 1);
            }
            self.work += length;
        }
        let mut demand = Q::default();
        demand -= &self.links.supply[roots[1]];
        amount = amount.min(demand).min(self.links.supply[roots[0]].clone());
        if self.moves.is_some() {
            let [before, after] = ends.map(|end| Vec::from_iter(self.branch(end).map(|node| node.edge as usize)));
            let edges = before.into_iter().rev().chain([bridge]).chain(after).collect();
            self.note(Move::Path { edges, amount: amount.clone() });
        }

        self.paths += 1;
        self.links.shift(bridge, &amount);
        self.links.supply[roots[0]] -= &amount;
        self.links.supply[roots[1]] += &amount;
        for (mut node, root) in ends.into_iter().zip(roots) {
            while node != root {
                let Node { parent, edge, .. } = self.nodes[node];
                self.links.shift(edge as usize, &amount);
                if self.links.is_full(edge as usize) {
                    self.nodes[node].parent = ORPHAN;
                    self.orphans.push_front(node as u32);
                }
                node = parent as usize;
            }
            if self.links.supply[root].is_zero() {
                self.nodes[root].parent = ORPHAN;
                self.orphans.push_front(root as u32);
            }
        }
        if self.moves.is_some() && !self.orphans.is_empty() {
            self.note(Move::Orphans(self.orphans.iter().map(|&node| node as usize).collect()));
        }
    }

    /// Returns the node's distance from its root, or `None` if one of its ancestors is an orphan. The distances of the
    /// nodes on the way are cached until the next augmentation.
    #[inline]
    fn depth(&mut self, start: usize) -> Option<u32> {
        let (mut node, mut steps) = (start, 0);
        while self.nodes[node].checked != self.paths {
            self.work += 1;
            match self.nodes[node].parent {
                ORPHAN => return None,
                ROOT => (self.nodes[node].checked, self.nodes[node].depth) = (self.paths, 1),
                parent => (node, steps) = (parent as usize, steps + 1),
            }
        }
        let (known, mut node) = (self.nodes[node].depth, start);
        for depth in (known + 1..known + steps + 1).rev() {
            (self.nodes[node].checked, self.nodes[node].depth) = (self.paths, depth);
            node = self.nodes[node].parent as usize;
        }
        Some(known + steps)
    }

    /// Gives an orphan the valid parent that is nearest to a root. If there is none, the orphan leaves the tree and its
    /// children become orphans.
    #[inline]
    fn adopt<const OF_SOURCE: bool>(&mut self, node: usize) {
        let (tree, edges) = (self.nodes[node].tree, self.links.leaving(node));
        self.work += edges.len() as u64;
        let mut best = (u32::MAX, 0, 0);
        for edge in edges.clone() {
            let (other, edge) = (self.links.edges[edge].head as usize, self.links.to_parent::<OF_SOURCE>(edge));
            if self.nodes[other].tree == tree
                && !self.links.is_full(edge)
                && let Some(depth) = self.depth(other).filter(|&depth| depth < best.0)
            {
                best = (depth, other, edge);
            }
        }
        let (depth, parent, edge) = best;
        if depth < u32::MAX {
            self.nodes[node] = Node {
                parent: parent as u32,
                edge: edge as u32,
                depth: depth + 1,
                checked: self.paths,
                ..self.nodes[node]
            };
            self.note(Move::Adopt { node, parent });
            return;
        }
        self.nodes[node].tree = Tree::Neither;
        self.note(Move::Release { node });
        for edge in edges {
            let other = self.links.edges[edge].head as usize;
            if self.nodes[other].tree == tree {
                if !self.links.is_full(self.links.to_parent::<OF_SOURCE>(edge)) {
                    self.activate(other);
                }
                if self.nodes[other].parent == node as u32 {
                    self.nodes[other].parent = ORPHAN;
                    self.orphans.push_back(other as u32);
                }
            }
        }
    }
}
