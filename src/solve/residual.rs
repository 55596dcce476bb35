//! The residual network: for each edge, its residual capacity r.
//!
//! Along an arc r = u − f, and against it r = f − ℓ.

use std::ops::Range;

use super::{Amount, MOST_SMALL, Whole};
use crate::model::{Adjacency, Edge, End, Extended, Hop, Instance, Interval, Linear, Rational};
use crate::solve::{Event, Kind, Observer, Path};

#[derive(Clone)]
pub struct Residual<'a, Q> {
    pub instance: &'a Instance,
    pub edges: &'a Adjacency,
    pub ends: &'a [End],
    pub residual: Vec<Q>,
    /// The true size of a stored residual capacity of 1.
    pub unit: Rational,
    /// The λ at which the residual capacities are evaluated, or `None` if they are functions of λ.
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

/// The residual network at one λ, scaled to whole numbers. It uses `i64` if the sum of the bounds proves that no amount
/// can overflow.
pub enum Scaled<'a> {
    Small(Residual<'a, i64>),
    Big(Residual<'a, Rational>),
}

impl<'a> Scaled<'a> {
    /// Builds the residual network of the instance's start flow.
    pub fn at_start(instance: &'a Instance, at: &Extended) -> Self {
        let (Some(arcs), Some(_)) = (instance.plain_arcs(MOST_SMALL), at.finite()) else {
            return Self::new(instance, at, |arc| instance.start(arc));
        };
        let edges = instance.adjacency();
        let mut residual = vec![0; edges.edge_count()];
        for (index, arc) in arcs.iter().enumerate() {
            if let Some(along) = edges.along(index) {
                residual[along] = arc.capacity;
            }
        }
        Self::Small(Residual {
            instance,
            edges,
            ends: &instance.ends,
            residual,
            unit: Rational::ONE,
            at: Some(at.clone()),
        })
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
    /// Builds the residual network of `flow` with every amount multiplied by `scale`. For `i64`, that must make every
    /// bound a whole number.
    pub fn scaled(instance: &'a Instance, at: &Extended, scale: &Rational, flow: impl Fn(usize) -> Linear) -> Self {
        let measure = |residual: Linear| Q::from_rational(residual.probe(at) * scale);
        Self { unit: Rational::ONE / scale, ..Self::new(instance, Some(at.clone()), flow, measure) }
    }

    #[inline]
    pub fn bottleneck(&self, route: Route) -> &Q {
        let first = &self.residual[route.first];
        route.second.map_or(first, |second| first.min(&self.residual[second]))
    }

    /// Returns the flow on each arc without any arithmetic, if the network has plain whole capacities and no lower
    /// bounds. The flow on an arc is then the residual capacity of its backward edge.
    pub fn plain_flows(&self) -> Option<impl Iterator<Item = Q>> {
        let against = (0..self.instance.arc_count()).map(|arc| self.edges.edges_of(arc).map(|(_, against)| against));
        let flows = against.map(|edge| edge.map_or_else(Q::default, |edge| self.residual[edge].clone()));
        (self.instance.plain_arcs(MOST_SMALL).is_some() && self.unit == Rational::ONE).then_some(flows)
    }
}

impl<'a> Residual<'a, Linear> {
    /// Builds the residual network of the start flow, with capacities that are functions of λ on the instance's range.
    pub fn parametric(instance: &'a Instance) -> Self {
        let at = instance.range.is_point().then(|| instance.range.to.clone());
        Self::new(instance, at, |arc| instance.start(arc), |residual| residual.on(&instance.range))
    }
}

impl<'a, Q: Amount> Residual<'a, Q> {
    fn new(
        instance: &'a Instance,
        at: Option<Extended>,
        flow: impl Fn(usize) -> Linear,
        measure: impl Fn(Linear) -> Q,
    ) -> Self {
        let edges = instance.adjacency();
        let mut residual = vec![Q::default(); edges.edge_count()];
        for arc in 0..instance.arc_count() {
            if let Some((along, against)) = edges.edges_of(arc) {
                let flow = flow(arc);
                residual[along] = measure(instance.upper(arc) - &flow);
                residual[against] = measure(flow - instance.lower(arc));
            }
        }
        Self { instance, edges, ends: &instance.ends, residual, unit: Rational::ONE, at }
    }

    pub fn node_count(&self) -> usize {
        self.ends.len()
    }

    #[inline]
    pub fn is_residual(&self, edge: Edge) -> bool {
        !self.residual[edge].is_zero()
    }

    /// Lists each edge of the range with its head and its residual capacity.
    #[inline]
    pub fn along(&self, edges: Range<Edge>) -> impl Iterator<Item = (Edge, usize, &Q)> {
        let links = self.edges.links(edges.clone()).zip(&self.residual[edges.clone()]);
        edges.zip(links).map(|(edge, ((head, _), residual))| (edge, head, residual))
    }

    /// Reads the first and the last edge of each node, so that the processor loads them into its cache in parallel.
    #[inline(never)]
    pub fn prefetch(&self, nodes: &[u32], with_residuals: bool) {
        let read = |edge: Edge| self.edges.head(edge) + usize::from(with_residuals && self.is_residual(edge));
        let ranges = nodes.iter().map(|&node| self.edges.edges(node as usize)).filter(|edges| !edges.is_empty());
        std::hint::black_box(ranges.fold(0, |all, edges| all ^ read(edges.start) ^ read(edges.end - 1)));
    }

    #[inline]
    pub fn shift(&mut self, edge: Edge, amount: &Q) {
        self.residual[edge] -= amount;
        self.residual[self.edges.twin(edge)] += amount;
    }

    /// Sends `amount` over the route, and records that as a push or a bipush.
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

    /// Returns [`Self::at`] as an interval of one point, if it is finite.
    pub fn point(&self) -> Option<Interval> {
        self.at.as_ref().and_then(Extended::finite).cloned().map(Interval::point)
    }

    /// Lists the flow on each arc. A loop keeps its start flow if one was given, and otherwise carries its lower bound.
    pub fn flows(&self) -> impl Iterator<Item = Linear> {
        (0..self.instance.arc_count()).map(|arc| self.flow_on(arc))
    }

    pub fn flow_on(&self, arc: usize) -> Linear {
        let instance = self.instance;
        let here = |line: Linear| match &self.at {
            Some(at) => line.probe(at).into(),
            None => line,
        };
        match self.edges.edges_of(arc) {
            Some((_, against)) => here(instance.lower(arc)) + self.exact(&self.residual[against]),
            None if instance.network.start_flow.is_some() => here(instance.start(arc)),
            None => here(Linear::clone(&instance.network.arcs[arc].bounds.lower)),
        }
    }
}
