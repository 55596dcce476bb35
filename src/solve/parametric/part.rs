//! The part of a network whose side of the cut is undecided on an interval of λ. This contraction rule is our own.
//!
//! The bounds are linear, so interpolating the optimal flows at the two ends gives a feasible flow in between. That
//! flow falls short of the optimum by at most the gap between its value and the tangents at the ends. An optimal cut
//! therefore crosses no edge whose residual capacity exceeds this gap. The gap is widest where the tangents cross, and
//! the gap and the residual capacities are linear on either side of that point. An edge that exceeds the gap at the
//! crossing thus exceeds it everywhere inside the interval.
//!
//! Nodes that such edges join to a terminal are contracted into it. The gap shrinks as the square of the interval.

use crate::model::{Arc, Bounds, End, Extended, Instance, Linear, Network, Rational, Result, Role, Shared, marks};
use crate::solve::flow::{Settings, partial_augment};
use crate::solve::{Observer, Residual, Scaled, Whole};

pub struct Part {
    instance: Instance,
    /// The capacity that the contracted arcs add to every cut.
    offset: Linear,
}

/// A tangent of the whole network, with the flow on a part that proves it.
pub struct Tangent {
    pub at: Extended,
    pub line: Linear,
    /// The residual capacity of each edge of the part, in multiples of `unit`.
    residual: Vec<Rational>,
    unit: Rational,
}

impl Part {
    pub fn whole(instance: &Instance) -> Self {
        Self { instance: instance.clone(), offset: Linear::ZERO }
    }

    /// Solves this part at one λ. At λ = ∞, the line that it returns has the final slope of the value function.
    pub fn tangent_at(&self, at: &Extended, observer: &Observer) -> Result<Tangent> {
        match Scaled::at_start(&self.instance, at) {
            Scaled::Small(graph) => self.solve(graph, at, observer),
            Scaled::Big(graph) => self.solve(graph, at, observer),
        }
    }

    fn solve<Q: Whole>(&self, graph: Residual<Q>, at: &Extended, observer: &Observer) -> Result<Tangent> {
        observer.proceed()?;
        let settings = Settings { heuristics: true, holders: None };
        let graph = partial_augment::run(graph, &settings, &mut observer.unrecorded())?;
        let line = self.instance.cut_line(&graph.source_side()) + &self.offset;
        Ok(Tangent {
            at: at.clone(),
            line,
            residual: graph.residual.into_iter().map(Q::into).collect(),
            unit: graph.unit,
        })
    }

    /// Contracts the nodes whose side is decided between the two tangents. Returns `None` if an end is infinite, or if
    /// more than half of the arcs would remain.
    pub fn contracted(&self, [left, right]: [&Tangent; 2], crossing: &Rational) -> Option<Self> {
        let (instance, edges) = (&self.instance, self.instance.adjacency());
        let (from, to) = (left.at.finite()?, right.at.finite()?);
        let right_share = (crossing - from) / (to - from);
        let left_share = Rational::ONE - &right_share;
        let gap = (left.line.at(crossing) - left.line.at(from) * &left_share - right.line.at(to) * &right_share).abs();
        // The residual capacity at the crossing is a weighted sum of those at the two ends. It exceeds the gap if
        // either term alone does, and testing that takes only a comparison for each edge.
        let thresholds = [(&gap / (left_share * &left.unit)).floor(), (&gap / (right_share * &right.unit)).floor()];
        let exceeds_gap = |edge: usize| left.residual[edge] > thresholds[0] || right.residual[edge] > thresholds[1];
        let [with_origin, with_target] = [End::Origin, End::Target].map(|end| {
            let mut pending = Vec::from_iter(instance.nodes_at(end));
            let mut reached = marks(pending.iter().copied(), instance.node_count());
            while let Some(node) = pending.pop() {
                for (edge, (other, twin)) in edges.edges(node).zip(edges.links(edges.edges(node))) {
                    if !reached[other] && exceeds_gap(if end == End::Origin { edge } else { twin }) {
                        reached[other] = true;
                        pending.push(other);
                    }
                }
            }
            reached
        });
        let is_origin_source = instance.nodes_at(End::Origin).any(|node| instance.role(node) == Role::Source);
        let (with_source, with_sink) =
            if is_origin_source { (with_origin, with_target) } else { (with_target, with_origin) };
        let mut roles = vec![Role::Source, Role::Sink];
        let number = |node: usize| match (with_source[node], with_sink[node]) {
            (true, _) => 0,
            (_, true) => 1,
            _ => {
                roles.push(Role::Inner);
                roles.len() - 1
            }
        };
        let numbers = Vec::from_iter((0..instance.node_count()).map(number));
        let ends = |arc: usize| <[usize; 2]>::from(instance.network.arcs.ends_of(arc)).map(|end| numbers[end]);
        let kept = Vec::from_iter((0..instance.arc_count()).filter(|&arc| ends(arc).iter().any(|&end| end > 1)));
        if 2 * kept.len() > instance.arc_count() || instance.arc_count() == 0 {
            return None;
        }
        let arc = |&arc: &usize| {
            Arc::new(ends(arc)[0], ends(arc)[1], Bounds::new(instance.lower(arc), Some(instance.upper(arc))))
        };
        let start_flow = instance
            .network
            .start_flow
            .as_ref()
            .map(|flow| Shared::new(kept.iter().map(|&arc| flow[arc].clone()).collect()));
        let network = Network { arcs: kept.iter().map(arc).collect(), start_flow, ..Network::default() };
        let smaller = Instance::new(network, &roles, instance.sense, instance.range.clone());
        let offset = &self.offset + instance.cut_line(&with_source) - smaller.cut_line(&marks([0], roles.len()));
        Some(Self { instance: smaller, offset })
    }
}
