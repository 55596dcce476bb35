//! A preflow with labels, and the moves on it (Goldberg and Tarjan, 1988; bipushes by Ahuja, Orlin, Stein and
//! Tarjan, 1994).
//!
//! e(i) ≥ 0 is the excess of node i, and d(i) its label. Labels are valid: d(i) ≤ d(j) + 1 on every residual edge, the
//! targets are at 0, and the origins' label is more than the length of any path. A residual edge is *admissible* if
//! d(i) = d(j) + 1. Once no inner node has excess, the preflow is an optimal flow.

use std::hint::select_unpredictable;
use std::ops::Range;

use super::Settings;
use crate::model::sorting;
use crate::model::{Edge, End, members};
use crate::solve::{Amount, Event, Kind, Observer, Residual, Route, Snapshot, Stage, UNREACHED};

#[derive(Clone)]
pub struct Preflow<'a, Q> {
    pub graph: Residual<'a, Q>,
    pub settings: &'a Settings,
    /// The excess of each inner node. It stays 0 for the terminals.
    pub excess: Vec<Q>,
    pub label: Vec<u32>,
    /// For each node, the first edge that may still be admissible.
    current: Vec<u32>,
    pub origin_label: u32,
    /// Whether nodes at or above the origins' label count as inactive. Their excess can no longer reach a target, and
    /// is *parked* until [`Self::unpark`] returns it.
    pub parking: bool,
}

pub enum Move {
    Send(Route),
    Relabel(usize),
}

impl<'a, Q: Amount> Preflow<'a, Q> {
    /// Creates a preflow with no excess. The origins' label exceeds the length of any path, and every other label is 0.
    pub fn new(graph: Residual<'a, Q>, settings: &'a Settings) -> Self {
        let nodes = graph.node_count();
        // A path in a bipartite network has at most two arcs for each node of one side.
        let one_side = settings.holders.as_ref().map_or(nodes, |holders| members(holders).count());
        let origin_label = nodes.min(2 * one_side + 1) as u32;
        let label = graph.ends.iter().map(|&end| if end == End::Origin { origin_label } else { 0 }).collect();
        let (excess, current) = (vec![Q::default(); nodes], vec![0; nodes]);
        let mut preflow = Self { graph, settings, excess, label, current, origin_label, parking: false };
        preflow.reset_current_edges();
        preflow
    }

    /// Creates the usual initial preflow, with the origins' edges saturated and exact labels, and records it.
    pub fn open(graph: Residual<'a, Q>, settings: &'a Settings, parking: bool, observer: &mut Observer) -> Self {
        let mut preflow = Self { parking, ..Self::new(graph, settings) };
        preflow.saturate_origins();
        preflow.make_labels_exact();
        observer.turn(Stage::Saturate { holders: settings.listed_holders() }, || preflow.snapshot());
        preflow
    }

    /// Saturates every edge from an origin to a node that may still reach a target.
    pub fn saturate_origins(&mut self) {
        let edges = self.graph.edges;
        for edge in self.graph.instance.nodes_at(End::Origin).flat_map(|origin| edges.edges(origin)) {
            if self.label[edges.head(edge)] < self.origin_label {
                let amount = self.graph.residual[edge].clone();
                self.graph.shift(edge, &amount);
                self.receive(edges.head(edge), &amount);
            }
        }
    }

    #[inline]
    pub fn receive(&mut self, node: usize, amount: &Q) {
        if self.graph.ends[node] == End::Inner {
            self.excess[node] += amount;
        }
    }

    /// Sets d(i) to the distance from i to a target or, if i cannot reach one, to the origins' label plus the distance
    /// from i to an origin.
    pub fn make_labels_exact(&mut self) {
        let mut order = Vec::with_capacity(self.label.len());
        for (label, &end) in self.label.iter_mut().zip(self.graph.ends) {
            if end == End::Inner {
                *label = UNREACHED;
            }
        }
        for end in [End::Target, End::Origin] {
            order.clear();
            order.extend(self.graph.instance.nodes_at(end).map(|node| node as u32));
            self.graph.search(&mut self.label, &mut order, true, |_, _| true);
        }
        self.label.iter_mut().for_each(|label| *label = (*label).min(2 * self.origin_label));
        self.reset_current_edges();
    }

    /// Makes the labels exact, as a step of the trace.
    pub fn relabel_all(&mut self, stage: Stage, observer: &mut Observer) {
        self.make_labels_exact();
        observer.turn(stage, || self.labels());
    }

    /// Ends parking, so that the parked excess can return to the origins. Returns whether there is any such excess.
    pub fn unpark(&mut self, observer: &mut Observer) -> bool {
        let has_parked = std::mem::take(&mut self.parking) && self.excess.iter().any(|excess| !excess.is_zero());
        if has_parked {
            self.relabel_all(Stage::Return, observer);
        }
        has_parked
    }

    fn reset_current_edges(&mut self) {
        (0..self.current.len()).for_each(|node| self.set_label(node, self.label[node]));
    }

    #[inline]
    pub fn set_label(&mut self, node: usize, label: u32) {
        self.label[node] = label;
        self.current[node] = self.graph.edges.edges(node).start as u32;
    }

    #[inline]
    pub fn is_active(&self, node: usize) -> bool {
        !self.excess[node].is_zero() && (!self.parking || self.label[node] < self.origin_label)
    }

    /// Lists the active nodes in order of number or, if `highest_first` is set, of decreasing label.
    pub fn active_nodes(&self, highest_first: bool) -> Vec<usize> {
        let mut nodes: Vec<usize> = (0..self.label.len()).filter(|&node| self.is_active(node)).collect();
        if highest_first {
            sorting::sort_by_key(&mut nodes, |&node| std::cmp::Reverse(self.label[node]));
        }
        nodes
    }

    /// Returns the next push, bipush or relabel for a node with excess.
    #[inline]
    pub fn next_move(&mut self, node: usize) -> Move {
        let Some(first) = self.admissible_edge(node) else { return Move::Relabel(node) };
        let middle = self.graph.edges.head(first);
        if !self.settings.is_middle_node(self.graph.ends, middle) {
            return Move::Send(Route { first, second: None });
        }
        match self.admissible_edge(middle) {
            Some(second) => Move::Send(Route { first, second: Some(second) }),
            None => Move::Relabel(middle),
        }
    }

    #[inline]
    pub fn admissible_edge(&mut self, node: usize) -> Option<Edge> {
        let below = self.label[node].checked_sub(1)?;
        let rest = self.current[node] as usize..self.graph.edges.edges(node).end;
        let (edge, _) = self.labels_along(rest).find(|&(_, label)| label == below)?;
        self.current[node] = edge as u32;
        Some(edge)
    }

    /// Lists each edge with the label of its head, or with `UNREACHED` if the edge is saturated.
    #[inline]
    fn labels_along(&self, edges: Range<Edge>) -> impl Iterator<Item = (Edge, u32)> {
        let seen = |(edge, head, residual): (Edge, usize, &Q)| {
            (edge, select_unpredictable(residual.is_zero(), UNREACHED, self.label[head]))
        };
        self.graph.along(edges).map(seen)
    }

    #[inline]
    pub fn receiver(&self, route: Route) -> usize {
        self.graph.edges.head(route.last())
    }

    #[inline]
    pub fn send(&mut self, node: usize, route: Route, amount: &Q, observer: &mut Observer) {
        self.graph.send(route, amount, observer);
        self.excess[node] -= amount;
        self.receive(self.receiver(route), amount);
    }

    /// Sets d(i) to 1 + min { d(j) : r(i, j) > 0 }. A node with no residual edge gets twice the origins' label.
    #[inline]
    pub fn relabel(&mut self, node: usize, observer: &mut Observer) {
        let edges = self.graph.edges.edges(node);
        // Packing the label into the high half of a word and the edge into the low half lets `min` find both without a
        // branch.
        let word = |(edge, label): (Edge, u32)| u64::from(label) << 32 | edge as u64;
        let dead_end = word((edges.start, 2 * self.origin_label - 1));
        let least = self.labels_along(edges).map(word).fold(dead_end, u64::min);
        let label = (least >> 32) as u32 + 1;
        self.label[node] = label;
        self.current[node] = least as u32;
        observer.record(Kind::Relabel, || Event::Relabel { node, label });
    }

    pub fn labels(&self) -> Snapshot {
        Snapshot { labels: Some(self.label.clone()), parking: self.parking, ..Snapshot::default() }
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot { interval: self.graph.point(), flow: Some(self.graph.flows().collect()), ..self.labels() }
    }
}
