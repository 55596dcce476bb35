//! Finds minimum cuts between many pairs of nodes in one graph, by shortest augmenting paths.
//!
//! The search runs from both ends of the pair, and always extends the side with the smaller frontier. Most cuts of a
//! cut tree have one small side, and the search then touches little more than that side. End 0 is the source, and end 1
//! is the sink.

use crate::model::{Edge, Rational, Result};
use crate::solve::{Observer, Residual, Whole};

pub struct PairCut<'a, Q> {
    pub graph: Residual<'a, Q>,
    /// The flow sent over each edge for the current pair, which is undone before the next pair.
    shifts: Vec<(Edge, Q)>,
    /// The nodes that the latest search found from each end, in order.
    found: [Vec<usize>; 2],
    /// For each node that the latest search found, the end that found it and the edge by which it did. The edge points
    /// from the source towards the sink.
    marks: Vec<Option<(usize, Option<Edge>)>>,
    /// The end whose search ran out of nodes. The nodes that it found are one side of the minimum cut.
    exhausted_end: usize,
}

impl<'a, Q: Whole> PairCut<'a, Q> {
    pub fn new(graph: Residual<'a, Q>) -> Self {
        Self {
            marks: vec![None; graph.node_count()],
            graph,
            shifts: Vec::new(),
            found: Default::default(),
            exhausted_end: 0,
        }
    }

    /// Returns the weight of a minimum cut between the two nodes. Until the next call, [`Self::is_with_source`]
    /// describes that cut, and [`Self::flow`] gives the flow that proves it.
    pub fn separate(&mut self, source: usize, sink: usize, observer: &Observer) -> Result<Rational> {
        while let Some((edge, amount)) = self.shifts.pop() {
            self.graph.shift(self.graph.edges.twin(edge), &amount);
        }
        let (mut value, mut path) = (Q::default(), Vec::new());
        while let Some(bridge) = self.search([source, sink]) {
            observer.proceed()?;
            self.path_through(bridge, &mut path);
            let amount = path.iter().map(|&edge| &self.graph.residual[edge]).min().cloned().unwrap_or_default();
            path.iter().for_each(|&edge| self.graph.shift(edge, &amount));
            self.shifts.extend(path.iter().map(|&edge| (edge, amount.clone())));
            value += &amount;
        }
        Ok(self.graph.exact(&value).constant)
    }

    pub fn is_with_source(&self, node: usize) -> bool {
        self.marks[node].is_some_and(|(end, _)| end == self.exhausted_end) == (self.exhausted_end == 0)
    }

    pub fn flow(&self) -> Vec<Rational> {
        self.graph.flows().map(|flow| flow.constant).collect()
    }

    /// Searches from both ends, and returns a residual edge from a node found from the source to a node found from the
    /// sink, if there is one.
    fn search(&mut self, ends: [usize; 2]) -> Option<Edge> {
        for (end, found) in self.found.iter_mut().enumerate() {
            found.drain(..).for_each(|node| self.marks[node] = None);
            found.push(ends[end]);
        }
        (self.marks[ends[0]], self.marks[ends[1]]) = (Some((0, None)), Some((1, None)));
        let (edges, mut done) = (self.graph.edges, [0, 0]);
        loop {
            let end = usize::from(self.found[1].len() - done[1] < self.found[0].len() - done[0]);
            let frontier = done[end]..self.found[end].len();
            if frontier.is_empty() {
                self.exhausted_end = end;
                return None;
            }
            done[end] = frontier.end;
            for place in frontier {
                for edge in edges.edges(self.found[end][place]) {
                    let (next, along) = (edges.head(edge), if end == 0 { edge } else { edges.twin(edge) });
                    match self.marks[next] {
                        Some((other, _)) if other != end && self.graph.is_residual(along) => return Some(along),
                        None if self.graph.is_residual(along) => {
                            self.marks[next] = Some((end, Some(along)));
                            self.found[end].push(next);
                        }
                        _ => {}
                    }
                }
            }
        }
    }

    /// Fills `path` with the edges of the augmenting path through `bridge`, in no particular order.
    fn path_through(&self, bridge: Edge, path: &mut Vec<Edge>) {
        let (edges, by) = (self.graph.edges, |node: usize| self.marks[node].and_then(|(_, edge)| edge));
        path.clear();
        path.extend(std::iter::successors(Some(bridge), |&edge| by(edges.tail(edge))));
        path.extend(std::iter::successors(by(edges.head(bridge)), |&edge| by(edges.head(edge))));
    }
}
