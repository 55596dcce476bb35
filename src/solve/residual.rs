//! The residual network: for each edge, the room r that is left on it.
//!
//! Along an arc r = u − f, and against it r = f − ℓ.

use std::ops::Range;

use super::{Amount, MOST_SMALL, Whole};
use crate::network::{Adjacency, Edge, End, Hop, Instance, Sense, members};
use crate::trace::{Cut, Event, Kind, Observer, Path, UNREACHED};
use crate::{Extended, Interval, Linear, Rational};

#[derive(Clone)]
pub struct Residual<'a, Q> {
    pub instance: &'a Instance,
    pub edges: &'a Adjacency,
    pub ends: &'a [End],
    pub room: Vec<Q>,
    /// What a room of 1 stands for.
    pub unit: Rational,
    /// The single λ that the rooms are measured at, if they are not functions of it.
    pub at: Option<Extended>,
}

/// A push over one edge, or a bipush over two.
#[derive(Clone, Copy)]
pub struct Route {
    pub first: Edge,
    pub second: Option<Edge>,
}

impl Route {
    #[inline]
    pub fn edges(self) -> impl Iterator<Item = Edge> {
        std::iter::once(self.first).chain(self.second)
    }

    #[inline]
    pub fn last(self) -> Edge {
        self.second.unwrap_or(self.first)
    }
}

/// The residual network at one λ in whole numbers: machine words if a bound proves that they suffice.
pub enum Scaled<'a> {
    Small(Residual<'a, i64>),
    Big(Residual<'a, Rational>),
}

impl<'a> Scaled<'a> {
    /// The instance's start flow.
    pub fn at_start(instance: &'a Instance, at: &Extended) -> Self {
        if !instance.is_plain(MOST_SMALL) || at.finite().is_none() {
            return Self::new(instance, at, |arc| instance.start(arc));
        }
        let edges = &*instance.adjacency;
        let mut room = vec![0; edges.edge_count()];
        for (arc, capacity) in instance.network.arcs.iter().map(|arc| arc.bounds.upper.as_ref()).enumerate() {
            if let Some((along, capacity)) = edges.along(arc).zip(capacity) {
                room[along] = i64::from_rational(capacity.constant.clone());
            }
        }
        Self::Small(Residual { instance, edges, ends: &instance.ends, room, unit: Rational::ONE, at: Some(at.clone()) })
    }

    pub fn new(instance: &'a Instance, at: &Extended, flow: impl Fn(usize) -> Linear) -> Self {
        let (mut scale, mut total) = (Rational::ONE, Rational::ZERO);
        for arc in 0..instance.arc_count() {
            for number in [instance.lower(arc).probe(at), instance.upper(arc).probe(at), flow(arc).probe(at)] {
                if !number.is_zero() {
                    scale = &scale * (&number * &scale).denominator();
                    total += &number.abs();
                }
            }
        }
        let fits = total * &scale < Rational::from(MOST_SMALL);
        if fits {
            Self::Small(Residual::scaled(instance, at, &scale, flow))
        } else {
            Self::Big(Residual::scaled(instance, at, &scale, flow))
        }
    }
}

impl<'a, Q: Whole> Residual<'a, Q> {
    fn scaled(instance: &'a Instance, at: &Extended, scale: &Rational, flow: impl Fn(usize) -> Linear) -> Self {
        let measure = |room: Linear| Q::from_rational(room.probe(at) * scale);
        Self { unit: Rational::ONE / scale, ..Self::new(instance, Some(at.clone()), flow, measure) }
    }

    #[inline]
    pub fn bottleneck(&self, route: Route) -> &Q {
        let first = &self.room[route.first];
        route.second.map_or(first, |second| first.min(&self.room[second]))
    }
}

impl<'a> Residual<'a, Rational> {
    /// The zero flow at one λ, unscaled, for a run that moves on to other λ.
    pub fn unscaled(instance: &'a Instance, lambda: &Rational) -> Self {
        Self::new(instance, Some(lambda.clone().into()), |_| Linear::ZERO, |room| room.at(lambda))
    }
}

impl<'a> Residual<'a, Linear> {
    /// The start flow, with rooms that are functions of λ on the instance's range.
    pub fn parametric(instance: &'a Instance) -> Self {
        let at = instance.range.is_point().then(|| instance.range.to.clone());
        Self::new(instance, at, |arc| instance.start(arc), |room| room.on(&instance.range))
    }
}

impl<'a, Q: Amount> Residual<'a, Q> {
    fn new(
        instance: &'a Instance,
        at: Option<Extended>,
        flow: impl Fn(usize) -> Linear,
        measure: impl Fn(Linear) -> Q,
    ) -> Self {
        let edges = &*instance.adjacency;
        let mut room = vec![Q::default(); edges.edge_count()];
        for arc in 0..instance.arc_count() {
            if let Some((along, against)) = edges.edges_of(arc) {
                let flow = flow(arc);
                room[along] = measure(instance.upper(arc) - &flow);
                room[against] = measure(flow - instance.lower(arc));
            }
        }
        Self { instance, edges, ends: &instance.ends, room, unit: Rational::ONE, at }
    }

    pub fn node_count(&self) -> usize {
        self.ends.len()
    }

    #[inline]
    pub fn has_room(&self, edge: Edge) -> bool {
        !self.room[edge].is_zero()
    }

    /// Each edge with its head and its room.
    #[inline]
    pub fn along(&self, edges: Range<Edge>) -> impl Iterator<Item = (Edge, usize, &Q)> {
        let links = self.edges.links(edges.clone()).zip(&self.room[edges.clone()]);
        edges.zip(links).map(|(edge, ((head, _), room))| (edge, head, room))
    }

    #[inline]
    pub fn shift(&mut self, edge: Edge, amount: &Q) {
        self.room[edge] -= amount;
        self.room[self.edges.twin(edge)] += amount;
    }

    /// Pushes or bipushes.
    #[inline]
    pub fn send(&mut self, route: Route, amount: &Q, observer: &mut Observer) {
        route.edges().for_each(|edge| self.shift(edge, amount));
        let hop = |edge| self.edges.hop(edge);
        match route.second {
            None => observer.record(Kind::Push, || Event::Push { hop: hop(route.first), amount: self.exact(amount) }),
            Some(second) => observer.record(Kind::Bipush, || Event::Bipush {
                hops: [hop(route.first), hop(second)],
                amount: self.exact(amount),
            }),
        }
    }

    #[inline]
    pub fn augment(&mut self, path: &[Edge], amount: &Q, limit: Option<&Rational>, observer: &mut Observer) {
        path.iter().for_each(|&edge| self.shift(edge, amount));
        observer.record(Kind::Path, || {
            let hops = self.hops(path.iter().copied());
            Event::Path(Box::new(Path { hops, amount: self.exact(amount), limit: limit.cloned() }))
        });
    }

    pub fn hops(&self, edges: impl Iterator<Item = Edge>) -> Vec<Hop> {
        edges.map(|edge| self.edges.hop(edge)).collect()
    }

    pub fn exact(&self, amount: &Q) -> Linear {
        amount.times(&self.unit)
    }

    /// The λ of the rooms as an interval, if it is a single finite one.
    pub fn point(&self) -> Option<Interval> {
        self.at.as_ref().and_then(Extended::finite).cloned().map(Interval::point)
    }

    /// The flow on each arc. A loop carries the least that it must.
    pub fn flows(&self) -> impl Iterator<Item = Linear> {
        let instance = self.instance;
        let here = |line: Linear| match &self.at {
            Some(at) => line.probe(at).into(),
            None => line,
        };
        let is_from_zero = !instance.network.undirected && !instance.network.arcs.have_lower;
        (0..instance.arc_count()).map(move |arc| match self.edges.edges_of(arc) {
            Some((_, against)) if is_from_zero => self.exact(&self.room[against]),
            Some((_, against)) => here(instance.lower(arc)) + self.exact(&self.room[against]),
            None if instance.network.start_flow.is_some() => here(instance.start(arc)),
            None => here(Linear::clone(&instance.network.arcs[arc].bounds.lower)),
        })
    }

    /// Breadth-first search from the nodes in `order`, which must have their labels, over the nodes that have none.
    /// It follows edges with room, or with `backwards` goes against them. `expand` can end the search at a node.
    pub fn search(
        &self,
        labels: &mut [u32],
        order: &mut Vec<u32>,
        backwards: bool,
        mut expand: impl FnMut(usize, u32) -> bool,
    ) {
        let mut next = 0;
        while let Some(node) = order.get(next).map(|&node| node as usize) {
            next += 1;
            if !expand(node, labels[node]) {
                return;
            }
            let (edges, label) = (self.edges.edges(node), labels[node] + 1);
            for (edge, (other, twin)) in edges.clone().zip(self.edges.links(edges)) {
                if labels[other] == UNREACHED && self.has_room(if backwards { twin } else { edge }) {
                    labels[other] = label;
                    order.push(other as u32);
                }
            }
        }
    }

    /// The nodes that `seeds` reach, or with `backwards` the nodes that reach them.
    pub fn reach(&self, seeds: impl Iterator<Item = usize>, backwards: bool) -> Vec<bool> {
        let mut labels = vec![UNREACHED; self.node_count()];
        let mut order: Vec<u32> = seeds.inspect(|&seed| labels[seed] = 0).map(|seed| seed as u32).collect();
        self.search(&mut labels, &mut order, backwards, |_, _| true);
        labels.into_iter().map(|label| label != UNREACHED).collect()
    }

    /// The smallest source side of an optimal cut, once the flow is optimal.
    pub fn source_side(&self) -> Vec<bool> {
        match self.instance.sense {
            Sense::Max => self.reach(self.instance.nodes_at(End::Origin), false),
            Sense::Min => self.reach(self.instance.nodes_at(End::Target), true),
        }
    }

    /// Reads off [`Self::source_side`] as a step of the trace.
    pub fn read_cut(&self, observer: &mut Observer) -> Vec<bool> {
        let side = self.source_side();
        observer.cut(|| Cut { source_side: members(&side).collect(), ..Cut::default() });
        side
    }
}
