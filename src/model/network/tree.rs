//! A weighted tree on the nodes of a network, and the questions that a cut tree answers.

use petgraph::graph::{NodeIndex, UnGraph};
use petgraph::visit::{Bfs, EdgeFiltered, EdgeRef, Walker};

use super::{Network, marks};
use crate::model::Rational;

pub type TreeEdge = (usize, usize, Rational);

pub struct Tree(UnGraph<(), Rational>);

impl Tree {
    pub fn new(nodes: usize, edges: impl IntoIterator<Item = TreeEdge>) -> Self {
        let mut graph =
            UnGraph::from_edges(edges.into_iter().map(|(from, to, weight)| (from as u32, to as u32, weight)));
        while graph.node_count() < nodes {
            graph.add_node(());
        }
        Self(graph)
    }

    pub fn is_spanning(&self) -> bool {
        self.0.edge_count() + 1 == self.0.node_count() && petgraph::algo::connected_components(&self.0) == 1
    }

    #[cfg(feature = "web")]
    pub fn edge(&self, edge: usize) -> (usize, usize, &Rational) {
        let edge = &self.0.raw_edges()[edge];
        (edge.source().index(), edge.target().index(), &edge.weight)
    }

    /// The nodes of the path between two nodes, and the numbers of its edges.
    #[cfg(feature = "web")]
    pub fn path(&self, from: usize, to: usize) -> (Vec<usize>, Vec<usize>) {
        let nodes = petgraph::algo::astar(&self.0, NodeIndex::new(from), |node| node.index() == to, |_| 1, |_| 0)
            .map_or(Vec::new(), |(_, nodes)| nodes);
        let edges =
            nodes.windows(2).filter_map(|pair| self.0.find_edge(pair[0], pair[1])).map(|edge| edge.index()).collect();
        (nodes.into_iter().map(NodeIndex::index).collect(), edges)
    }

    /// The nodes that stay with `node` when an edge is removed.
    pub fn side(&self, removed: usize, node: usize) -> Vec<bool> {
        let rest = EdgeFiltered::from_fn(&self.0, |edge| edge.id().index() != removed);
        marks(Bfs::new(&rest, NodeIndex::new(node)).iter(&rest).map(NodeIndex::index), self.0.node_count())
    }

    /// For each other node, the lightest weight on the path to it.
    pub fn lightest_from(&self, start: usize) -> Vec<Option<&Rational>> {
        let mut lightest: Vec<Option<&Rational>> = vec![None; self.0.node_count()];
        let mut pending = vec![start];
        while let Some(node) = pending.pop() {
            for edge in self.0.edges(NodeIndex::new(node)) {
                let next = edge.target().index();
                if next != start && lightest[next].is_none() {
                    lightest[next] = Some(lightest[node].map_or(edge.weight(), |so_far| so_far.min(edge.weight())));
                    pending.push(next);
                }
            }
        }
        lightest
    }

    /// The pairs of nodes for which the two trees give different values.
    pub fn disagreements<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (usize, usize)> + 'a {
        (0..self.0.node_count()).flat_map(move |from| {
            let (ours, theirs) = (self.lightest_from(from), other.lightest_from(from));
            (from + 1..ours.len()).filter(move |&to| ours[to] != theirs[to]).map(move |to| (from, to))
        })
    }
}

impl Network {
    /// The weight of an arc that is read as an edge. Only a network with finite capacities has one.
    pub(crate) fn weight(&self, arc: usize, lambda: &Rational) -> Rational {
        self.arcs[arc].bounds.upper.as_ref().map_or(Rational::ZERO, |upper| upper.at(lambda))
    }

    /// The weight of the edges that leave a set of nodes.
    pub(crate) fn cut_weight(&self, side: &[bool], lambda: &Rational) -> Rational {
        let crossing = self.arcs.iter().enumerate().filter(|(_, arc)| side[arc.from()] != side[arc.to()]);
        crossing.map(|(arc, _)| self.weight(arc, lambda)).sum()
    }
}
