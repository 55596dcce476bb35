//! A cut in the user's terms: a side for each node, and the arcs and nodes that it crosses.

use std::collections::HashSet;

use super::{Network, Sense};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Source,
    /// The cut runs through the node, whose capacity counts.
    Cut,
    Sink,
}

impl Side {
    pub fn of(set: &[bool]) -> Vec<Self> {
        set.iter().map(|&is_in| if is_in { Self::Source } else { Self::Sink }).collect()
    }

    /// Whether arcs into the node end on the source side, if the capacities that count lead `outwards`. With that
    /// negated, whether arcs out of it start there.
    #[inline]
    pub fn holds_entry(self, outwards: bool) -> bool {
        self == Self::Source || (self == Self::Cut && outwards)
    }
}

/// What a cut crosses, by rising number.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Boundary {
    /// From the source side to the sink side. Every edge between the two is here.
    pub forward: Vec<usize>,
    /// The other way, where that counts: with a lower bound for a maximum, and with a capacity for a minimum.
    pub backward: Vec<usize>,
    pub nodes: Vec<usize>,
}

impl Network {
    /// The names on the source side. A source that the cut runs through is among them.
    pub(crate) fn source_side(&self, sides: &[Side], is_source: &dyn Fn(usize) -> bool) -> Vec<String> {
        let is_listed = |&node: &usize| sides[node] == Side::Source || (sides[node] == Side::Cut && is_source(node));
        let mut names = Vec::with_capacity((0..sides.len()).filter(is_listed).count());
        names.extend((0..sides.len()).filter(is_listed).map(|node| self.names[node].clone()));
        names
    }

    /// The sides that a result states by name.
    pub(crate) fn sides(&self, source_side: &[String], cut_nodes: &[String]) -> Vec<Side> {
        let [inside, through] =
            [source_side, cut_nodes].map(|names| HashSet::<&str>::from_iter(names.iter().map(String::as_str)));
        let side = |name| match (through.contains(name), inside.contains(name)) {
            (true, _) => Side::Cut,
            (_, true) => Side::Source,
            _ => Side::Sink,
        };
        self.nodes().map(side).collect()
    }

    pub(crate) fn boundary(&self, sides: &[Side], sense: Sense) -> Boundary {
        let nodes = (0..sides.len()).filter(|&node| sides[node] == Side::Cut).collect();
        let (mut boundary, outwards) = (Boundary { nodes, ..Boundary::default() }, sense == Sense::Max);
        for index in 0..self.arcs.len() {
            let (from, to) = self.arcs.ends_of(index);
            if sides[from] == sides[to] && sides[from] != Side::Cut {
                continue;
            }
            let (from, to, bounds) = (sides[from], sides[to], || &self.arcs[index].bounds);
            match (from.holds_entry(!outwards), to.holds_entry(outwards)) {
                (start, end) if start == end => {}
                _ if self.undirected && (from == Side::Cut || to == Side::Cut) => {}
                (start, _) if start || self.undirected => boundary.forward.push(index),
                _ if outwards && (!self.arcs.have_lower || bounds().lower.is_zero()) => {}
                _ if !outwards && bounds().upper.as_ref().is_some_and(|upper| upper.is_zero()) => {}
                _ => boundary.backward.push(index),
            }
        }
        boundary
    }
}

impl Boundary {
    /// Of the optimal cuts nearest the two terminals, this is what every optimal cut crosses.
    pub fn common(&self, other: &Self) -> Self {
        let both = |own: &[usize], other: &[usize]| {
            let mut rest = other.iter().peekable();
            let is_shared = |&item: &usize| {
                while rest.next_if(|&&next| next < item).is_some() {}
                rest.peek() == Some(&&item)
            };
            own.iter().copied().filter(is_shared).collect()
        };
        Self {
            forward: both(&self.forward, &other.forward),
            backward: both(&self.backward, &other.backward),
            nodes: both(&self.nodes, &other.nodes),
        }
    }
}
