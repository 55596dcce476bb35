//! A network made ready for one question: its terminals, its sense and its range of λ are settled.
//!
//! A minimum flow is a maximum flow from the sink to the source in the residual network. So the solvers know only
//! *origins*, where their pushes start, and *targets*; which of these is the source depends on the [`Sense`].

use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::time::Expansion;
use super::{Adjacency, Arc, Hop, Network, NodeSplit, PlainArc, Role, Shared, Side};
use crate::model::{Interval, Linear, Rational};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Sense {
    Max,
    Min,
}

impl Sense {
    pub fn best(self) -> &'static str {
        if self == Self::Max { "maximum" } else { "minimum" }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Origin,
    Target,
    Inner,
}

#[derive(Clone, Debug)]
pub struct Instance {
    pub network: Network,
    /// Built on first use: the search trees keep a smaller one of their own.
    adjacency: Shared<OnceLock<Adjacency>>,
    pub ends: Shared<Vec<End>>,
    pub sense: Sense,
    pub range: Interval,
    /// Where the network came from, if it is a time-expanded one.
    pub expansion: Option<Shared<Expansion>>,
    /// Where it came from, if nodes were split for their capacities. That comes after the expansion.
    pub split: Option<Shared<NodeSplit>>,
    pub stand_in: StandIn,
    /// The start flow that came with the network. [`Self::starting_from`] replaces the network's start flow, but not this.
    pub given_flow: Option<Shared<Vec<Linear>>>,
}

/// Finite capacities that play the part of infinity. They exceed every finite cut, so no optimal cut crosses one.
#[derive(Clone, Debug, Default)]
pub struct StandIn {
    /// For arcs that leave an origin, which push-relabel must be able to fill.
    pub at_origin: Linear,
    /// More than the origins can send, so that a push does not notice it.
    pub elsewhere: Linear,
}

impl Instance {
    pub fn new(network: Network, roles: &[Role], sense: Sense, range: Interval) -> Self {
        if let Some(split) = NodeSplit::new(&network, roles) {
            let (parted, roles) = split.network(&range, sense == Sense::Max && network.start_flow.is_none());
            return Self { split: Some(Shared::new(split)), ..Self::new(parted, &roles, sense, range) };
        }
        let end = |role: &Role| match (role, sense) {
            (Role::Inner, _) => End::Inner,
            (Role::Source, Sense::Max) | (Role::Sink, Sense::Min) => End::Origin,
            _ => End::Target,
        };

        let ends = Shared::new(roles.iter().map(end).collect());
        Self {
            given_flow: network.start_flow.clone(),
            network,
            adjacency: Shared::default(),
            ends,
            sense,
            range: range.clone(),
            expansion: None,
            split: None,
            stand_in: StandIn::default(),
        }
        .over(range)
    }

    pub fn over_time(expansion: Expansion, sense: Sense, range: Interval) -> Self {
        let (network, roles) = expansion.network();
        Self { expansion: Some(Shared::new(expansion)), ..Self::new(network, &roles, sense, range) }
    }

    /// The same question over another range, with stand-ins to suit it.
    pub fn over(mut self, range: Interval) -> Self {
        self.range = range;
        let unbounded = || (0..self.arc_count()).filter(|&arc| self.is_unbounded(arc));
        if self.network.arcs.have_infinite {
            let at_origin = self.beyond_every_cut();
            let openings = unbounded().filter(|&arc| self.leaves_origin(arc)).count();
            let elsewhere = &at_origin * &Rational::from(openings as i64 + 1);
            self.stand_in = StandIn { at_origin, elsewhere };
        }
        self
    }

    /// Every arc turned round, and the source and the sink swapped. Each cut keeps its capacity.
    pub fn reversed(&self) -> Self {
        let arcs = self.network.arcs.iter().map(|arc| Arc::new(arc.to(), arc.from(), arc.bounds.clone()));
        let network = Network { arcs: arcs.collect(), start_flow: None, ..self.network.clone() };
        let opposite = |node| match self.role(node) {
            Role::Source => Role::Sink,
            Role::Sink => Role::Source,
            Role::Inner => Role::Inner,
        };
        let roles: Vec<Role> = (0..self.node_count()).map(opposite).collect();
        Self {
            expansion: self.expansion.clone(),
            split: self.split.clone(),
            ..Self::new(network, &roles, self.sense, self.range.clone())
        }
    }

    /// The same question on a part of the range, starting from a flow that is feasible all over that part.
    pub fn starting_from(&self, flow: Vec<Linear>, range: Interval) -> Self {
        let start_flow = flow.iter().any(|flow| !flow.is_zero()).then(|| Shared::new(flow));
        Self { network: Network { start_flow, ..self.network.clone() }, range, ..self.clone() }
    }

    fn beyond_every_cut(&self) -> Linear {
        let Interval { from, to } = &self.range;
        let start_flows = self.network.start_flow.iter().flat_map(|flows| flows.iter());
        let lines = || self.network.finite_bounds().chain(start_flows.clone());
        let size = |line: &Linear| line.at(from).abs().max(line.at(to.finite().unwrap_or(from)).abs());
        let height = lines().map(size).sum::<Rational>().floor() + Rational::ONE;
        let growth = if to.finite().is_some() { Rational::ZERO } else { lines().map(|line| line.slope.abs()).sum() };
        Linear::through(from, &height, &growth + &growth)
    }

    pub fn leaves_origin(&self, arc: usize) -> bool {
        let arc = &self.network.arcs[arc];
        self.ends[arc.from()] == End::Origin || (self.network.undirected && self.ends[arc.to()] == End::Origin)
    }

    pub fn adjacency(&self) -> &Adjacency {
        self.adjacency.get_or_init(|| Adjacency::new(self.node_count(), self.network.arcs.ends()))
    }

    pub fn node_count(&self) -> usize {
        self.ends.len()
    }

    pub fn arc_count(&self) -> usize {
        self.network.arcs.len()
    }

    pub fn name(&self, node: usize) -> &str {
        &self.network.names[node]
    }

    /// The name as people read it, which differs for a node's copy in time.
    pub fn shown_name(&self, node: usize) -> String {
        let Some(expansion) = self.expansion.as_deref() else { return self.name(node).to_owned() };
        let (owner, name) = (self.owner(node), self.name(node));
        // What follows the copy's own name marks an entry or an exit.
        expansion.shown_name(expansion.copies[owner].0, expansion.copies[owner].1)
            + &name[self.whole().names[owner].len()..]
    }

    /// The network as the user gave it, and the role of each of its nodes.
    pub fn original(&self) -> (&Network, Vec<Role>) {
        match self.expansion.as_deref() {
            Some(expansion) => (&expansion.original, expansion.roles.clone()),
            None => (self.whole(), self.whole_roles()),
        }
    }

    /// The network that answers speak of: this one, with no node split.
    pub fn whole(&self) -> &Network {
        self.split.as_ref().map_or(&self.network, |split| &split.whole)
    }

    pub fn whole_roles(&self) -> Vec<Role> {
        self.split
            .as_ref()
            .map_or_else(|| (0..self.node_count()).map(|node| self.role(node)).collect(), |split| split.roles.clone())
    }

    pub fn owner(&self, node: usize) -> usize {
        self.split.as_ref().map_or(node, |split| split.owner(node))
    }

    pub fn whole_flow<T: for<'a> std::ops::SubAssign<&'a T>>(&self, flow: Vec<T>) -> Vec<T> {
        match &self.split {
            Some(split) => split.whole_flow(flow),
            None => flow,
        }
    }

    /// The side of each node of [`Self::whole`].
    pub fn sides(&self, source_side: &[bool]) -> Vec<Side> {
        self.split
            .as_ref()
            .map_or_else(|| Side::of(source_side), |split| split.sides(source_side, self.sense == Sense::Max))
    }

    /// The same question with the nodes' capacities left out.
    pub fn unsplit(&self) -> Self {
        if self.split.is_none() {
            return self.clone();
        }
        let whole = Network { node_capacities: Shared::default(), ..self.whole().clone() };
        Self {
            expansion: self.expansion.clone(),
            ..Self::new(whole, &self.whole_roles(), self.sense, self.range.clone())
        }
    }

    pub fn nodes_at(&self, end: End) -> impl Iterator<Item = usize> + Clone {
        (0..self.node_count()).filter(move |&node| self.ends[node] == end)
    }

    pub fn role(&self, node: usize) -> Role {
        match (self.ends[node], self.sense) {
            (End::Inner, _) => Role::Inner,
            (End::Origin, Sense::Max) | (End::Target, Sense::Min) => Role::Source,
            _ => Role::Sink,
        }
    }

    pub fn nodes_with(&self, role: Role) -> impl Iterator<Item = usize> + Clone {
        (0..self.node_count()).filter(move |&node| self.role(node) == role)
    }

    /// Where a hop starts and where it ends.
    pub fn ends_of(&self, hop: Hop) -> (usize, usize) {
        let (from, to) = self.network.arcs.ends_of(hop.arc());
        if hop.is_forward() { (from, to) } else { (to, from) }
    }

    pub fn nodes_along(&self, hops: &[Hop]) -> impl Iterator<Item = usize> {
        let first = hops.first().map(|&hop| self.ends_of(hop).0);
        first.into_iter().chain(hops.iter().map(|&hop| self.ends_of(hop).1))
    }

    /// The hops that leave a node, with the node that each reaches.
    pub fn hops_from(&self, node: usize) -> impl Iterator<Item = (Hop, usize)> {
        let edges = self.adjacency();
        edges.edges(node).map(|edge| (edges.hop(edge), edges.head(edge)))
    }

    pub fn is_unbounded(&self, arc: usize) -> bool {
        self.network.arcs[arc].bounds.upper.is_none()
    }

    /// Whether any amount can cross the hop.
    pub fn is_open(&self, hop: Hop) -> bool {
        self.is_unbounded(hop.arc()) && self.allows(hop)
    }

    /// Whether flow may run the way of the hop. An undirected edge is closed towards an origin and away from a
    /// target: that changes no optimal cut, and keeps the network monotone if the edge depends on λ.
    fn allows(&self, hop: Hop) -> bool {
        if !self.network.undirected {
            return hop.is_forward();
        }
        let (tail, head) = self.ends_of(hop);
        let useless = self.ends[head] == End::Origin || self.ends[tail] == End::Target;
        !useless || self.network.start_flow.as_ref().is_some_and(|flow| !flow[hop.arc()].is_zero())
    }

    fn capacity(&self, arc: usize) -> &Linear {
        match &self.network.arcs[arc].bounds.upper {
            Some(upper) => upper,
            None if self.leaves_origin(arc) => &self.stand_in.at_origin,
            None => &self.stand_in.elsewhere,
        }
    }

    /// The finite upper bound that the solvers use.
    pub fn upper(&self, arc: usize) -> Linear {
        if self.allows(Hop::new(arc, true)) { self.capacity(arc).clone() } else { Linear::ZERO }
    }

    /// The lower bound; on an undirected edge it is negative.
    pub fn lower(&self, arc: usize) -> Linear {
        if self.allows(Hop::new(arc, false)) {
            -self.capacity(arc)
        } else {
            Linear::clone(&self.network.arcs[arc].bounds.lower)
        }
    }

    /// The arcs, if flow starts from 0 on directed ones with whole, constant capacities that add up to less than `most`.
    pub fn plain_arcs(&self, most: i64) -> Option<&[PlainArc]> {
        let Network { arcs, undirected, start_flow, .. } = &self.network;
        arcs.plain(most).filter(|_| !undirected && start_flow.is_none())
    }

    /// The flow that the optimisation starts from: the start flow, or none.
    pub fn start(&self, arc: usize) -> Linear {
        self.network.start_flow.as_ref().map_or(Linear::ZERO, |flow| flow[arc].clone())
    }

    /// The arcs that leave the set, as forward hops, and those that enter it, as backward hops.
    pub fn boundary(&self, set: &[bool]) -> impl Iterator<Item = Hop> {
        let arcs = self.network.arcs.iter().enumerate();
        arcs.filter(|(_, arc)| set[arc.from()] != set[arc.to()]).map(|(index, arc)| Hop::new(index, set[arc.from()]))
    }

    /// The two sums of a cut: u(S, T) and ℓ(T, S) for a maximum, ℓ(S, T) and u(T, S) for a minimum.
    pub fn cut_sums(&self, source_side: &[bool]) -> (Linear, Linear) {
        if let Some(arcs) = self.plain_arcs(i64::MAX).filter(|_| self.sense == Sense::Max) {
            let counted = |arc: &PlainArc| {
                arc.capacity * i64::from(source_side[arc.from as usize] & !source_side[arc.to as usize])
            };
            return (arcs.iter().map(counted).sum::<i64>().into(), Linear::ZERO);
        }
        let (mut forward, mut backward) = (Linear::ZERO, Linear::ZERO);
        for hop in self.boundary(source_side) {
            let full = hop.is_forward() == (self.sense == Sense::Max);
            let bound = if full { self.upper(hop.arc()) } else { self.lower(hop.arc()) };
            match (self.network.undirected && !full, hop.is_forward()) {
                // An edge has no direction of its own: all of it counts on the side of the capacities.
                (true, true) => backward -= &bound,
                (true, false) => forward -= &bound,
                (false, true) => forward += &bound,
                (false, false) => backward += &bound,
            }
        }
        (forward, backward)
    }

    /// The bound that a cut puts on the flow's value.
    pub fn cut_line(&self, source_side: &[bool]) -> Linear {
        let (forward, backward) = self.cut_sums(source_side);
        forward - backward
    }
}
