//! Restates the capacity of a cut as a gain for each node on its source side and a cost for each link that it crosses.

use super::gains::Link;
use super::region::Region;
use crate::model::{Arc, Extended, Hop, Instance, Interval, Linear, Rational, Role, Sense, marks};

pub struct Contraction {
    /// Whether the source side grows as λ falls.
    pub is_mirror: bool,
    /// The ends of the range of λ, negated and swapped on a mirror.
    pub range: [Extended; 2],
    /// The initial threshold of each node: −∞ if the node is on the source side at every λ, and ∞ otherwise.
    pub fixed: Vec<Extended>,
    /// The rate at which each node's gain grows with λ.
    pub slopes: Vec<Rational>,
}

/// Returns what an arc costs a cut if only its tail is on the source side, and if only its head is. `None` is an
/// infinite cost. A minimum flow is proved by the cut of largest value, so for a minimum the costs are negated.
fn costs(instance: &Instance, Arc { bounds, .. }: &Arc) -> [Option<Linear>; 2] {
    let back = if instance.network.undirected { bounds.upper.clone() } else { Some(-&*bounds.lower) };
    if instance.sense == Sense::Max { [bounds.upper.clone(), back] } else { [back, bounds.upper.clone()] }
}

/// Marks the terminals with this role, and the nodes that no finite cut separates from them.
fn bound_to(instance: &Instance, role: Role) -> Vec<bool> {
    let mut pending: Vec<usize> = instance.nodes_with(role).collect();
    let mut bound = marks(pending.iter().copied(), instance.node_count());
    if !instance.network.arcs.have_infinite {
        return bound;
    }
    while let Some(node) = pending.pop() {
        for (hop, other) in instance.hops_from(node) {
            let is_infinite =
                |hop: Hop| costs(instance, &instance.network.arcs[hop.arc()])[usize::from(!hop.is_forward())].is_none();
            if !bound[other] && is_infinite(if role == Role::Source { hop } else { hop.reversed() }) {
                bound[other] = true;
                pending.push(other);
            }
        }
    }
    bound
}

impl Contraction {
    /// Returns the contraction and its initial regions. Returns `None` if the cost of a link depends on λ, if some
    /// gains rise while others fall, or if there is nothing to decide.
    pub fn new(instance: &Instance) -> Option<(Self, Vec<Region>)> {
        let (with_source, with_sink) = (bound_to(instance, Role::Source), bound_to(instance, Role::Sink));
        let is_open = |node: usize| !with_source[node] && !with_sink[node];
        let mut gains = vec![Linear::ZERO; instance.node_count()];
        let mut links = Vec::<Link<Rational>>::new();
        let mut link = |mut ends: [usize; 2], mut residual: [Rational; 2]| {
            if ends[0] > ends[1] {
                ends.reverse();
                residual.reverse();
            }
            let link = Link { ends: [ends[0] as u32, ends[1] as u32], residual };
            // Opposite arcs usually follow each other in the input, so merging them here saves memory.
            if !links.last_mut().is_some_and(|last| last.absorb(&link)) {
                links.push(link);
            }
        };
        let is_directed_maximum = instance.sense == Sense::Max && !instance.network.undirected;
        for arc in instance.network.arcs.iter().filter(|arc| arc.from() != arc.to()) {
            let (ends, bounds) = ([arc.from(), arc.to()], &arc.bounds);
            // This is a fast path for the commonest kind of arc: directed, finite and without a lower bound.
            if let Some(upper) = &bounds.upper
                && is_directed_maximum
                && bounds.lower.is_zero()
            {
                match (is_open(ends[0]), is_open(ends[1])) {
                    (true, true) if upper.is_constant() => link(ends, [upper.constant.clone(), Rational::ZERO]),
                    (true, true) => return None,
                    (false, true) if with_source[ends[0]] => gains[ends[1]] += upper,
                    (true, false) if with_sink[ends[1]] => gains[ends[0]] -= upper,
                    _ => {}
                }
                continue;
            }
            let mut costs = costs(instance, arc);
            for (own, other) in [(0, 1), (1, 0)].into_iter().filter(|&(own, _)| is_open(ends[own])) {
                if with_source[ends[other]] {
                    gains[ends[own]] += costs[other].as_ref()?;
                } else if with_sink[ends[other]] {
                    gains[ends[own]] -= costs[own].as_ref()?;
                }
            }
            if !ends.into_iter().all(is_open) {
                continue;
            }
            // A lower bound is a negative cost. Sending that much flow over the arc turns it into gains at the two
            // ends.
            if !arc.bounds.lower.is_zero() {
                let (paid, lower) = (usize::from(instance.sense == Sense::Max), &*arc.bounds.lower);
                gains[ends[paid]] += lower;
                gains[ends[1 - paid]] -= lower;
                costs[paid] = Some(Linear::ZERO);
                costs[1 - paid].iter_mut().for_each(|cost| *cost -= lower);
            }
            if !costs.iter().flatten().all(Linear::is_constant) {
                return None;
            }
            link(ends, costs.map(|cost| cost.map_or(Rational::from(-1), |cost| cost.constant)));
        }
        let is_mirror = gains.iter().any(|gain| gain.slope.is_negative());
        let is_monotone = !is_mirror || !gains.iter().any(|gain| gain.slope.is_positive());
        if !is_monotone || instance.range.is_point() || !(0..gains.len()).any(is_open) {
            return None;
        }
        gains.iter_mut().for_each(|gain| gain.slope = gain.slope.abs());
        let (from, to) = (&instance.range.from, &instance.range.to);
        let range = match is_mirror {
            true => [to.finite().map_or(Extended::NegativeInfinity, |to| (-to).into()), (-from).into()],
            false => [from.clone().into(), to.clone()],
        };
        let fixed =
            with_source.iter().map(|&is_in| if is_in { Extended::NegativeInfinity } else { Extended::Infinity });
        let slopes = gains.iter().map(|gain| gain.slope.clone()).collect();
        Some((Self { is_mirror, range, fixed: fixed.collect(), slopes }, Region::whole(gains, links).parts(&is_open)))
    }

    /// Returns the part of the range on which a node is on the source side, given the threshold `joins` above which it
    /// is there.
    pub fn span(&self, joins: &Extended, range: &Interval) -> Option<Interval> {
        if *joins >= self.range[1] {
            return None;
        }
        Some(match joins.finite() {
            Some(lambda) if *joins > self.range[0] => {
                let threshold = self.turned(lambda);
                if self.is_mirror {
                    Interval { from: range.from.clone(), to: threshold.into() }
                } else {
                    Interval { from: threshold, to: range.to.clone() }
                }
            }
            _ => range.clone(),
        })
    }

    /// Converts between the network's λ and the λ that increases as the source side grows.
    pub fn turned(&self, lambda: &Rational) -> Rational {
        if self.is_mirror { -lambda } else { lambda.clone() }
    }
}
