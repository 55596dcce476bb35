//! Blocking flows by waves (Karzanov, 1974, in Tarjan's form of 1984): O(n³), or O(n₁m + n₁³) with bipushes.
//!
//! A forward wave goes down the levels and pushes all excess onwards, and blocks each node that is left with some. A
//! backward wave goes up the levels, and each blocked node returns its excess to the nodes that sent it. Every pair of
//! waves but the last blocks at least one node.
//!
//! With bipushes, excess that is returned to a middle node is first sent to another node below it. It goes further up
//! only once the middle node is blocked too. Otherwise the return would reopen a path in the level graph that is never
//! scanned again, and the flow would not be blocking.

use super::blocking::{LevelGraph, Objective};
use super::{Settings, Solved};
use crate::model::{Edge, End};
use crate::solve::{Event, Kind, Observer, Residual, Route, Stage, Whole};

pub fn run<'a, Q: Whole>(mut graph: Residual<'a, Q>, settings: &'a Settings, observer: &mut Observer) -> Solved<'a, Q> {
    let nodes = graph.node_count();
    let (mut excess, mut receipts) = (vec![Q::default(); nodes], vec![Vec::new(); nodes]);
    while let Some(mut levels) = LevelGraph::find(&graph, &Objective::Optimise) {
        levels.announce(settings, observer);
        let order = std::mem::take(&mut levels.order);
        let order: Vec<usize> = order
            .into_iter()
            .map(|node| node as usize)
            .filter(|&node| !settings.is_middle_node(graph.ends, node))
            .collect();
        let mut waves =
            Waves { graph: &mut graph, settings, levels, excess: &mut excess, receipts: &mut receipts, observer };
        loop {
            waves.observer.announce(Stage::ForwardWave);
            for &node in order.iter().rev() {
                waves.observer.proceed()?;
                waves.push_on(node);
            }
            if waves.is_balanced(&order) {
                break;
            }
            waves.observer.announce(Stage::BackwardWave);
            order.iter().for_each(|&node| waves.return_excess(node));
            if waves.is_balanced(&order) {
                break;
            }
        }
        receipts.iter_mut().for_each(Vec::clear);
    }
    Ok(graph)
}

struct Waves<'w, 'a, Q> {
    graph: &'w mut Residual<'a, Q>,
    settings: &'w Settings,
    levels: LevelGraph,
    excess: &'w mut [Q],
    /// For each node, the edges over which it has received flow and the amounts, with the latest last.
    receipts: &'w mut [Vec<(Edge, Q)>],
    observer: &'w mut Observer,
}

impl<Q: Whole> Waves<'_, '_, Q> {
    fn is_balanced(&self, nodes: &[usize]) -> bool {
        nodes.iter().all(|&node| self.excess[node].is_zero())
    }

    /// Pushes the node's excess down the level graph, and blocks the node if some remains. An origin has unlimited
    /// excess.
    fn push_on(&mut self, node: usize) {
        let is_origin = self.graph.ends[node] == End::Origin;
        while !self.levels.blocked[node] && (is_origin || !self.excess[node].is_zero()) {
            let Some(route) = self.route_from(node) else {
                self.block(node);
                return;
            };
            let residual = self.graph.bottleneck(route);
            let amount = if is_origin { residual } else { residual.min(&self.excess[node]) }.clone();
            self.send(node, route, &amount);
            route.edges().for_each(|edge| self.note_receipt(edge, &amount));
        }
    }

    fn route_from(&mut self, node: usize) -> Option<Route> {
        loop {
            let first = self.levels.admissible_edge(self.graph, node)?;
            let middle = self.graph.edges.head(first);
            if !self.settings.is_middle_node(self.graph.ends, middle) {
                return Some(Route { first, second: None });
            }
            match self.levels.admissible_edge(self.graph, middle) {
                Some(second) => return Some(Route { first, second: Some(second) }),
                None => self.block(middle),
            }
        }
    }

    fn block(&mut self, node: usize) {
        self.levels.blocked[node] = true;
        if self.graph.ends[node] == End::Inner {
            self.observer.record(Kind::Block, || Event::Block { node });
        }
    }

    fn return_excess(&mut self, node: usize) {
        while self.levels.blocked[node] && !self.excess[node].is_zero() {
            let Some((first, received)) = self.last_receipt(node) else { return };
            let (middle, amount) = (self.graph.edges.head(first), received.min(self.excess[node].clone()));
            if !self.settings.is_middle_node(self.graph.ends, middle) {
                self.take_back(node, &amount);
                self.send(node, Route { first, second: None }, &amount);
            } else if let Some(second) = self.levels.admissible_edge(self.graph, middle) {
                let amount = amount.min(self.graph.residual[second].clone());
                self.take_back(node, &amount);
                self.note_receipt(second, &amount);
                self.send(node, Route { first, second: Some(second) }, &amount);
            } else if let Some((second, received)) = self.last_receipt(middle) {
                let amount = amount.min(received);
                if !self.levels.blocked[middle] {
                    self.block(middle);
                }
                [node, middle].into_iter().for_each(|receiver| self.take_back(receiver, &amount));
                self.send(node, Route { first, second: Some(second) }, &amount);
            }
        }
    }

    /// Returns the edge back to the node that last sent flow to `node`, and the amount that it sent.
    fn last_receipt(&self, node: usize) -> Option<(Edge, Q)> {
        self.receipts[node].last().map(|(edge, amount)| (self.graph.edges.twin(*edge), amount.clone()))
    }

    fn note_receipt(&mut self, edge: Edge, amount: &Q) {
        let receiver = self.graph.edges.head(edge);
        if self.graph.ends[receiver] == End::Inner {
            self.receipts[receiver].push((edge, amount.clone()));
        }
    }

    fn take_back(&mut self, node: usize, amount: &Q) {
        self.receipts[node].pop_if(|(_, received)| {
            *received -= amount;
            received.is_zero()
        });
    }

    fn send(&mut self, node: usize, route: Route, amount: &Q) {
        self.graph.send(route, amount, self.observer);
        let receiver = self.graph.edges.head(route.last());
        if self.graph.ends[node] == End::Inner {
            self.excess[node] -= amount;
        }
        if self.graph.ends[receiver] == End::Inner {
            self.excess[receiver] += amount;
        }
    }
}
