//! Flow decomposition into paths between terminals and cycles. There are at most as many of these parts as arcs.

use crate::model::{End, Hop, Instance, Rational, Role};

/// Returns each path or cycle as its hops, in the direction of the flow, and the amount that it carries.
pub fn decompose(instance: &Instance, flow: &[Rational]) -> Vec<(Vec<Hop>, Rational)> {
    let mut walker = Walker {
        instance,
        remaining: flow.to_vec(),
        current: (0..instance.node_count()).map(|node| instance.adjacency().edges(node).start).collect(),
        depth: vec![None; instance.node_count()],
        parts: Vec::new(),
    };
    let starts = [Role::Source, Role::Sink, Role::Inner].into_iter().flat_map(|role| instance.nodes_with(role));
    starts.for_each(|start| walker.drain(start));
    let loops =
        flow.iter().enumerate().filter(|&(arc, flow)| instance.adjacency().edges_of(arc).is_none() && !flow.is_zero());
    walker.parts.extend(loops.map(|(arc, flow)| (vec![Hop::new(arc, flow.is_positive())], flow.abs())));
    walker.parts
}

struct Walker<'a> {
    instance: &'a Instance,
    /// The flow on each arc that has not been assigned to a path or a cycle yet.
    remaining: Vec<Rational>,
    current: Vec<usize>,
    /// For each node on the current walk, the number of hops that come before it.
    depth: Vec<Option<usize>>,
    parts: Vec<(Vec<Hop>, Rational)>,
}

impl Walker<'_> {
    /// Follows the flow out of `start` until none remains. A walk ends at a terminal, or where it closes a cycle.
    fn drain(&mut self, start: usize) {
        let (mut walk, mut tip) = (Vec::new(), start);
        while let Some(hop) = self.next_hop(tip) {
            self.depth[tip] = Some(walk.len());
            walk.push(hop);
            tip = self.instance.ends_of(hop).1;
            let at_terminal = (self.instance.ends[tip] != End::Inner).then_some(0);
            if let Some(from) = self.depth[tip].or(at_terminal) {
                let part = walk.split_off(from);
                tip = self.instance.ends_of(part[0]).0;
                self.take(part);
            }
        }
    }

    fn next_hop(&mut self, node: usize) -> Option<Hop> {
        let edges = self.instance.adjacency();
        let carries = |hop: Hop| {
            !self.remaining[hop.arc()].is_zero() && self.remaining[hop.arc()].is_positive() == hop.is_forward()
        };
        let edge = (self.current[node]..edges.edges(node).end).find(|&edge| carries(edges.hop(edge)))?;
        self.current[node] = edge;
        Some(edges.hop(edge))
    }

    fn take(&mut self, part: Vec<Hop>) {
        let amount = part.iter().map(|hop| self.remaining[hop.arc()].abs()).min().unwrap_or_default();
        for &hop in &part {
            if hop.is_forward() {
                self.remaining[hop.arc()] -= &amount;
            } else {
                self.remaining[hop.arc()] += &amount;
            }
            self.depth[self.instance.ends_of(hop).0] = None;
        }
        self.parts.push((part, amount));
    }
}
