//! Checks the flows, cuts, obstacles and paths of a certificate against the bounds as the user wrote them.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use petgraph::graph::DiGraph;
use petgraph::visit::{Bfs, Walker};

use super::{Checked, ensure};
use crate::certify::{CutDetails, Obstacle, ObstacleKind, PathFlow};
use crate::model::{Extended, Interval, Linear, Network, NodeSplit, Rational, Role, Sense, Side, marks, words};

/// A network with its terminals and its sense, against which the claims of a result are checked.
pub struct Witness<'a> {
    pub network: &'a Network,
    roles: Vec<Role>,
    /// The network in which each node with a capacity is split in two. Flows and cuts are checked on this network.
    split_network: Network,
    split_roles: Vec<Role>,
    split: Option<NodeSplit>,
    sense: Sense,
    numbers: HashMap<&'a str, usize>,
}

impl<'a> Witness<'a> {
    pub fn new(network: &'a Network, roles: Vec<Role>, sense: Sense) -> Self {
        let split = NodeSplit::new(network, &roles);
        let (split_network, split_roles) = match &split {
            Some(split) => split.network(&network.range(), false),
            None => (network.clone(), roles.clone()),
        };
        Self { network, roles, split_network, split_roles, split, sense, numbers: network.nodes().zip(0..).collect() }
    }

    /// Returns the arc's lower and upper bound. `None` is an infinite bound.
    fn bounds(&self, arc: usize) -> (Option<Linear>, Option<Linear>) {
        let bounds = &self.split_network.arcs[arc].bounds;
        let lower = if self.split_network.undirected {
            bounds.upper.as_ref().map(|upper| -upper)
        } else {
            Some(Linear::clone(&bounds.lower))
        };
        (lower, bounds.upper.clone())
    }

    pub fn set_terminals(&mut self, source: usize, sink: usize) {
        self.roles.fill(Role::Inner);
        (self.roles[source], self.roles[sink]) = (Role::Source, Role::Sink);
        self.split_roles.clone_from(&self.roles);
    }

    pub fn number(&self, name: &str) -> Checked<usize> {
        self.numbers.get(name).copied().ok_or_else(|| format!("the network has no node {}", words::quoted(name)))
    }

    fn sides(&self, names: &[String], cut_nodes: &[String]) -> Checked<Vec<Side>> {
        let mut sides = vec![Side::Sink; self.roles.len()];
        for (name, side) in
            names.iter().map(|name| (name, Side::Source)).chain(cut_nodes.iter().map(|name| (name, Side::Cut)))
        {
            let node = self.number(name)?;
            let before = std::mem::replace(&mut sides[node], side);
            ensure(before == Side::Sink || (before != side && self.roles[node] == Role::Source), || {
                format!("node {name} is listed twice")
            })?;
            ensure(side != Side::Cut || self.network.node_capacity(node, 0).is_some(), || {
                format!("node {name} has no capacity to cut")
            })?;
        }
        Ok(sides)
    }

    /// Converts the sides of the user's nodes to a set of nodes of the split network.
    fn set(&self, sides: &[Side], outwards: bool) -> Vec<bool> {
        match &self.split {
            Some(split) => split.set(sides, outwards),
            None => sides.iter().map(|&side| side == Side::Source).collect(),
        }
    }

    fn split_flow<'f>(&self, flow: &'f [Linear], range: &Interval) -> Checked<Cow<'f, [Linear]>> {
        let arcs = self.network.arcs.len();
        ensure(flow.len() == arcs, || format!("there are {} flows for {arcs} arcs", flow.len()))?;
        Ok(self.split.as_ref().map_or(flow.into(), |split| split.split_flow(flow, range).into()))
    }

    /// The value of an unbounded problem.
    pub fn infinity(&self) -> Extended {
        if self.sense == Sense::Max { Extended::Infinity } else { Extended::NegativeInfinity }
    }

    /// Checks that `flow` is feasible throughout `range`, and returns the net outflow of the sources.
    pub fn value_of(&self, flow: &[Linear], range: &Interval) -> Checked<Linear> {
        let (arcs, flow) = (&self.split_network.arcs, self.split_flow(flow, range)?);
        let mut outflow = vec![Linear::ZERO; self.split_roles.len()];
        for (index, (arc, flow)) in arcs.iter().zip(flow.iter()).enumerate() {
            let (lower, upper) = self.bounds(index);
            let mut residuals = lower.map(|lower| flow - lower).into_iter().chain(upper.map(|upper| upper - flow));
            ensure(residuals.all(|residual| residual.is_nonnegative_on(range)), || {
                format!("the flow {flow} on arc {} breaks its bounds", self.split_network.arc_name(index))
            })?;
            outflow[arc.from()] += flow;
            outflow[arc.to()] -= flow;
        }
        let mut value = Linear::ZERO;
        for ((role, outflow), name) in self.split_roles.iter().zip(outflow).zip(self.split_network.nodes()) {
            match role {
                Role::Source => value += &outflow,
                Role::Sink => {}
                Role::Inner => ensure(outflow.on(range).is_zero(), || {
                    format!("node {name} lets out {outflow} more than it takes in")
                })?,
            }
        }
        Ok(value.on(range))
    }

    /// Checks that the flow and the cut prove each other optimal, that no optimal cut has a smaller source side, and
    /// that the claims of `details` hold. Returns the optimal value.
    pub fn optimum(
        &self,
        flow: &[Linear],
        source_side: &[String],
        details: &CutDetails,
        range: &Interval,
    ) -> Checked<Linear> {
        if self.network.rounds {
            return Witness::new(&self.network.rounded_on(range), self.roles.clone(), self.sense).optimum(
                flow,
                source_side,
                details,
                range,
            );
        }
        let value = self.value_of(flow, range)?;
        let (forward, backward) = self.cut_sums(source_side, details)?;
        let bound = (forward - backward).on(range);
        ensure(value == bound, || {
            format!("the flow's value is {value} and the cut's is {bound}, so they prove nothing")
        })?;
        let (flow, sides) = (self.split_flow(flow, range)?, self.sides(source_side, &details.cut_nodes)?);
        ensure(self.extreme_cut(Role::Source, &flow, range) == sides, || {
            "the cut is optimal, but another has a smaller source side".to_owned()
        })?;
        if *details != CutDetails::default() {
            let largest = details.cut_unique.map(|_| self.extreme_cut(Role::Sink, &flow, range));
            let (_, proven) = CutDetails::new(self.network, self.sense, &sides, largest.as_deref(), &|node| {
                self.roles[node] == Role::Source
            });
            ensure((&proven.cut_arcs, &proven.cut_arcs_back) == (&details.cut_arcs, &details.cut_arcs_back), || {
                "the arcs that are listed are not those of the cut".to_owned()
            })?;
            ensure(proven == *details, || {
                "what is said of other optimal cuts does not follow from the flow".to_owned()
            })?;
        }
        Ok(value)
    }

    /// Returns the optimal cut nearest to the sources or to the sinks. That terminal's side consists of the nodes that
    /// are connected to it in the residual network of `flow`.
    fn extreme_cut(&self, terminal: Role, flow: &[Linear], range: &Interval) -> Vec<Side> {
        let root = self.split_roles.len() as u32;
        let sources =
            (0..root).filter(|&node| self.split_roles[node as usize] == terminal).map(|source| (root, source));
        let residual_edges = self.split_network.arcs.iter().zip(flow).enumerate().flat_map(|(index, (arc, flow))| {
            let (lower, upper) = self.bounds(index);
            let (ahead, behind) = if self.sense == Sense::Max { (upper, lower) } else { (lower, upper) };
            let is_off_bound = |bound: Option<Linear>| bound.is_none_or(|bound| !(bound - flow).on(range).is_zero());
            let (from, to) = (arc.from() as u32, arc.to() as u32);
            let (from, to) = if terminal == Role::Source { (from, to) } else { (to, from) };
            [is_off_bound(ahead).then_some((from, to)), is_off_bound(behind).then_some((to, from))]
        });
        let graph = DiGraph::<(), ()>::from_edges(residual_edges.flatten().chain(sources).chain([(root, root)]));
        let reached = marks(Bfs::new(&graph, root.into()).iter(&graph).map(|node| node.index()), root as usize + 1);
        let set: Vec<bool> =
            reached[..root as usize].iter().map(|&is_reached| is_reached == (terminal == Role::Source)).collect();
        match &self.split {
            Some(split) => split.sides(&set, self.sense == Sense::Max),
            None => Side::of(&set),
        }
    }

    pub fn cut_sums(&self, source_side: &[String], details: &CutDetails) -> Checked<(Linear, Linear)> {
        let side = self.set(&self.sides(source_side, &details.cut_nodes)?, self.sense == Sense::Max);
        let separates = self
            .split_roles
            .iter()
            .zip(&side)
            .all(|(&role, &inside)| role == Role::Inner || inside == (role == Role::Source));
        ensure(separates, || "the source side must hold the source and not the sink".to_owned())?;
        let (upper, lower) = self.across(&side, self.sense == Sense::Max)?;
        Ok(if self.sense == Sense::Max { (upper, lower) } else { (lower, upper) })
    }

    /// Returns the sum of the upper bounds of the arcs that leave `set`, and the sum of the lower bounds of the arcs
    /// that enter it. The directions are swapped if `outwards` is false.
    fn across(&self, set: &[bool], outwards: bool) -> Checked<(Linear, Linear)> {
        let (mut upper, mut lower) = (Linear::ZERO, Linear::ZERO);
        for (index, arc) in
            self.split_network.arcs.iter().enumerate().filter(|(_, arc)| set[arc.from()] != set[arc.to()])
        {
            if self.split_network.undirected || set[arc.from()] == outwards {
                let infinite = || format!("the infinite arc {} crosses the cut", self.split_network.arc_name(index));
                upper += arc.bounds.upper.as_ref().ok_or_else(infinite)?;
            } else {
                lower += &arc.bounds.lower;
            }
        }
        Ok((upper, lower))
    }

    /// Checks that the obstacles rule out exactly the part of `range` that is outside `feasible`.
    pub fn rules_out_all_but(&self, feasible: Option<&Interval>, obstacles: &[Obstacle], range: &Interval) -> Checked {
        ensure(obstacles.is_empty() || !self.network.rounds, || {
            "an obstacle proves nothing where capacities bend".to_owned()
        })?;
        let mut left = Some(range.clone());
        for obstacle in obstacles {
            let (can, must) = self.sums_of(obstacle)?;
            ensure((&can, &must) == (&obstacle.can, &obstacle.must), || {
                format!(
                    "an obstacle claims {} against {}, but the bounds give {must} against {can}",
                    obstacle.must, obstacle.can
                )
            })?;
            left = left.and_then(|left| left.where_nonnegative(&(can - must)));
        }
        ensure(left.as_ref() == feasible, || match left {
            Some(left) if left.is_point() && range.is_point() => "nothing shows that no flow is feasible".to_owned(),
            Some(left) => format!("the obstacles leave λ in {left:#}, which is not what the result calls feasible"),
            None => "the obstacles rule out every λ".to_owned(),
        })
    }

    fn sums_of(&self, obstacle: &Obstacle) -> Checked<(Linear, Linear)> {
        if let (ObstacleKind::Arc, [node]) = (obstacle.kind, &obstacle.cut_nodes[..]) {
            let capacity = self
                .network
                .node_capacity(self.number(node)?, 0)
                .ok_or("an obstacle names a node without a capacity")?;
            return Ok((capacity.clone(), Linear::ZERO));
        }
        if obstacle.kind == ObstacleKind::Arc {
            let bounds = obstacle.arc.and_then(|arc| self.network.arcs.get(arc)).map(|arc| arc.bounds.clone());
            return bounds
                .and_then(|bounds| Some((bounds.upper?, Linear::clone(&bounds.lower))))
                .ok_or("an obstacle names no finite arc".into());
        }
        let set = self.set(&self.sides(&obstacle.nodes, &obstacle.cut_nodes)?, obstacle.kind == ObstacleKind::Inflow);
        let is_inner = self.split_roles.iter().zip(&set).all(|(&role, &inside)| !inside || role == Role::Inner);
        ensure(is_inner, || "an obstacle holds a terminal, which may take in or let out any amount".to_owned())?;
        self.across(&set, obstacle.kind == ObstacleKind::Inflow)
    }

    /// Checks that the parts are walks, that each is a cycle or joins terminals, and that together they are `flow`.
    pub fn add_up_to(&self, parts: &[PathFlow], flow: &[Rational]) -> Checked {
        let mut sums = vec![Rational::ZERO; flow.len()];
        for (number, PathFlow { amount, nodes, arcs }) in (1..).zip(parts) {
            let broken = || format!("path {number} is no walk between terminals and no cycle");
            let nodes: Vec<usize> = nodes.iter().map(|name| self.number(name)).collect::<Checked<_>>()?;
            ensure(amount.is_positive() && nodes.len() == arcs.len() + 1, broken)?;
            let ends = [nodes[0], nodes[arcs.len()]];
            ensure(ends[0] == ends[1] || ends.iter().all(|&end| self.roles[end] != Role::Inner), broken)?;
            for (&index, pair) in arcs.iter().zip(nodes.windows(2)) {
                let arc = self.network.arcs.get(index).ok_or_else(broken)?;
                let is_backwards = flow[index].is_negative();
                ensure(pair == if is_backwards { [arc.to(), arc.from()] } else { [arc.from(), arc.to()] }, broken)?;
                sums[index] += &if is_backwards { -amount } else { amount.clone() };
            }
        }
        ensure(sums == flow, || "the paths do not add up to the flow".to_owned())
    }

    /// Checks that infinite arcs lead along `path` from one terminal to the other.
    pub fn is_open(&self, path: &[String]) -> Checked {
        let nodes: Vec<usize> = path.iter().map(|name| self.number(name)).collect::<Checked<_>>()?;
        let ends = [nodes.first(), nodes.last()].map(|node| node.map(|&node| self.roles[node]));
        let (first, last) =
            if self.sense == Sense::Max { (Role::Source, Role::Sink) } else { (Role::Sink, Role::Source) };
        ensure(ends == [Some(first), Some(last)], || "the unbounded path does not join the terminals".to_owned())?;
        // A terminal's capacity does not limit what flows into a source, or out of a sink.
        let is_limited = |&node: &usize| {
            (self.sense == Sense::Max || self.roles[node] == Role::Inner)
                && self.network.node_capacity(node, 0).is_some()
        };
        ensure(!nodes.iter().any(is_limited), || "a node of the unbounded path has a capacity".to_owned())?;
        let infinite = self.network.arcs.iter().filter(|arc| arc.bounds.upper.is_none());
        let open: HashSet<(usize, usize)> = infinite.map(|arc| (arc.from(), arc.to())).collect();
        nodes.windows(2).zip(path.windows(2)).try_for_each(|(pair, names)| {
            let joined =
                open.contains(&(pair[0], pair[1])) || (self.network.undirected && open.contains(&(pair[1], pair[0])));
            ensure(joined, || format!("no infinite arc leads from {} to {}", names[0], names[1]))
        })
    }
}
