//! Takes back the *returning flow* of an optimal flow: that which runs into a source or out of a sink.
//!
//! Such flow is legal, but it only goes round in a circle. Push-relabel leaves some when it sends excess back over an
//! arc into the source, and the first phase may leave some too. It is taken back along residual cycles through the
//! terminal, each of which lowers the flow on one arc into the terminal and on one arc out of it. All the sources count
//! as one terminal, and so do all the sinks. Neither the value nor the optimal cuts change.
//!
//! Finding these cycles is a maximum flow problem, which is solved by blocking flows. What remains is therefore the
//! least that the lower bounds and the optimal value allow. Returning flow that the user's start flow has is kept.

use std::collections::HashMap;

use super::{Observer, Residual, Scaled, Snapshot, Stage, UNREACHED, Whole};
use crate::model::{Edge, End, Extended, Hop, Instance, Interval, Linear, Rational, Role, Sense, marks};

/// Takes back the returning flow at one λ. If there is any to take back, that is one step of the trace.
pub fn at_one_lambda<Q: Whole>(graph: &mut Residual<Q>, observer: &mut Observer) {
    let roles = roles_with_returning_flow(graph);
    if roles.is_empty() {
        return;
    }
    let before: Option<Vec<Linear>> = observer.is_recording().then(|| graph.flows().collect());
    cancel_cycles(graph, &roles, observer);
    if let Some(before) = before {
        record(&before, &Vec::from_iter(graph.flows()), &Rational::ZERO, observer);
    }
}

/// Does the same for a flow that is optimal throughout an interval. The bounds are linear in λ, so it is enough to
/// take the flow back at both ends and to interpolate.
pub fn on_interval(
    instance: &Instance,
    flow: Vec<Linear>,
    interval: &Interval,
    observer: &mut Observer,
) -> Vec<Linear> {
    fn withdrawn<Q: Whole>(mut graph: Residual<Q>, observer: &Observer) -> Vec<Linear> {
        at_one_lambda(&mut graph, &mut observer.unrecorded());
        graph.flows().collect()
    }
    if arcs_that_may_return(instance).all(|arc| flow[arc].is_zero()) {
        return flow;
    }
    let at_end = |at: &Extended| match Scaled::new(instance, at, |arc| flow[arc].clone()) {
        Scaled::Small(graph) => withdrawn(graph, observer),
        Scaled::Big(graph) => withdrawn(graph, observer),
    };
    let (first, last) = (at_end(&interval.from.clone().into()), at_end(&interval.to));
    let line = |arc: usize| {
        let line = Linear::interpolate(interval, &first[arc].constant, &last[arc].constant);
        if line == flow[arc].on(interval) { flow[arc].clone() } else { line }
    };
    let after = Vec::from_iter((0..flow.len()).map(line));
    record(&flow, &after, &interval.middle(), observer);
    after
}

/// Records the step, unless the flow is unchanged. The direction of each change is the one at `lambda`.
fn record(before: &[Linear], after: &[Linear], lambda: &Rational, observer: &mut Observer) {
    let changed = (0..before.len()).filter(|&arc| before[arc] != after[arc]);
    let hops = Vec::from_iter(changed.map(|arc| Hop::new(arc, after[arc].at(lambda) > before[arc].at(lambda))));
    if !hops.is_empty() {
        observer.turn(Stage::Withdraw { hops }, || Snapshot { flow: Some(after.to_vec()), ..Snapshot::default() });
    }
}

/// Lists the arcs that can carry flow into a source or out of a sink.
fn arcs_that_may_return(instance: &Instance) -> impl Iterator<Item = usize> {
    let (network, ends) = (&instance.network, &instance.ends[..]);
    let (source, sink) =
        if instance.sense == Sense::Max { (End::Origin, End::Target) } else { (End::Target, End::Origin) };
    let runs_both_ways = move |arc: usize| {
        network.undirected
            || (network.arcs.have_lower && !network.arcs[arc].bounds.lower.is_nonnegative_on(&instance.range))
    };
    let returns = move |from: usize, to: usize| ends[to] == source || ends[from] == sink;
    let arcs = network.arcs.ends().enumerate();
    arcs.filter(move |&(arc, (from, to))| returns(from, to) || (returns(to, from) && runs_both_ways(arc)))
        .map(|(arc, _)| arc)
}

fn roles_with_returning_flow<Q: Whole>(graph: &Residual<Q>) -> Vec<Role> {
    let mut roles = Vec::new();
    for arc in arcs_that_may_return(graph.instance) {
        if let Some(link) = TerminalArc::of(graph, arc)
            && link.is_returning
            && !roles.contains(&link.role)
        {
            roles.push(link.role);
        }
    }
    roles
}

/// An arc between a terminal and an inner node, whose flow may be lowered.
struct TerminalArc<Q> {
    role: Role,
    is_returning: bool,
    /// The residual edge that runs against the arc's flow.
    edge: Edge,
    /// The amount by which the flow may be lowered, which is positive.
    room: Q,
}

impl<Q: Whole> TerminalArc<Q> {
    fn of(graph: &Residual<Q>, arc: usize) -> Option<Self> {
        let instance = graph.instance;
        let (from, to) = instance.network.arcs.ends_of(arc);
        let (role, ends_at_terminal) = match (instance.role(from), instance.role(to)) {
            (Role::Inner, Role::Inner) => return None,
            (Role::Inner, role) => (role, true),
            (role, Role::Inner) => (role, false),
            _ => return None,
        };
        let (along, against) = graph.edges.edges_of(arc)?;
        let flow = graph.flow_on(arc).constant;
        let given = instance.given_flow.as_ref().zip(graph.at.as_ref()).map(|(given, at)| given[arc].probe(at));
        let given = given.unwrap_or_default();
        let (edge, given) = if flow.is_positive() { (against, given) } else { (along, -given) };
        let enters_terminal = flow.is_positive() == ends_at_terminal;
        let is_returning = enters_terminal == (role == Role::Source);
        let kept = if is_returning { given.max(Rational::ZERO) } else { Rational::ZERO };
        // The start flow need not be a multiple of the unit, so the part that is kept is rounded up.
        let spare = flow.abs() / &graph.unit + (-kept / &graph.unit).floor();
        if !spare.is_positive() || !graph.is_residual(edge) {
            return None;
        }
        Some(Self { role, is_returning, edge, room: Q::from_rational(spare).min(graph.residual[edge].clone()) })
    }
}

fn cancel_cycles<Q: Whole>(graph: &mut Residual<Q>, roles: &[Role], observer: &Observer) {
    let (edges, arcs) = (graph.edges, 0..graph.instance.arc_count());
    let is_forward = marks(arcs.clone().filter_map(|arc| edges.along(arc)), edges.edge_count());
    let links = Vec::from_iter(arcs.filter_map(|arc| TerminalArc::of(graph, arc)));
    for &role in roles {
        let own = || links.iter().filter(|link| link.role == role);
        let mut search = CycleSearch {
            openings: own().map(|link| link.edge).filter(|&edge| graph.ends[edges.head(edge)] == End::Inner).collect(),
            room: own().map(|link| (link.edge, link.room.clone())).collect(),
            is_forward: &is_forward,
            may_raise: false,
            level: vec![0; graph.node_count()],
            tried: vec![0; graph.node_count()],
            reached: Vec::new(),
            graph,
        };
        // Without lower bounds, lowering flows is enough, and that search stays on the arcs that carry flow.
        search.run(observer);
        if own().any(|link| link.is_returning && !search.room[&link.edge].is_zero()) {
            search.may_raise = true;
            search.run(observer);
        }
    }
}

/// The search for residual cycles through the terminals of one role.
struct CycleSearch<'s, 'a, Q> {
    graph: &'s mut Residual<'a, Q>,
    /// The edges by which a cycle may leave the terminal.
    openings: Vec<Edge>,
    /// The amount that may still cross each edge by which a cycle may leave or reach the terminal.
    room: HashMap<Edge, Q>,
    /// For each edge, whether it runs along its arc.
    is_forward: &'s [bool],
    /// Whether a cycle may use edges that run along their arcs.
    may_raise: bool,
    /// Each node's distance from the terminal. It is 0 outside the level graph, and `UNREACHED` for a dead end.
    level: Vec<u32>,
    /// For each node, the number of its edges that lead nowhere in this level graph.
    tried: Vec<u32>,
    /// The nodes of the level graph, by rising level.
    reached: Vec<usize>,
}

impl<Q: Whole> CycleSearch<'_, '_, Q> {
    /// Most cycles are short, so the first level graphs are shallow, and each may be twice as deep as the last.
    fn run(&mut self, observer: &Observer) {
        let mut depth: u32 = 1;
        while observer.proceed().is_ok() && self.build_levels(depth) {
            for place in 0..self.openings.len() {
                self.saturate(self.openings[place]);
            }
            depth = depth.saturating_mul(2);
        }
    }

    fn is_terminal(&self, node: usize) -> bool {
        self.graph.ends[node] != End::Inner
    }

    fn has_room(&self, edge: Edge) -> bool {
        self.room.get(&edge).is_some_and(|room| !room.is_zero())
    }

    /// Whether a cycle may use an edge between two inner nodes.
    fn is_usable(&self, edge: Edge) -> bool {
        (self.may_raise || !self.is_forward[edge]) && self.graph.is_residual(edge)
    }

    /// Builds the level graph to the given depth, or further if it takes that to close a cycle. Returns whether there
    /// is a cycle.
    fn build_levels(&mut self, depth: u32) -> bool {
        let edges = self.graph.edges;
        for node in self.reached.drain(..) {
            (self.level[node], self.tried[node]) = (0, 0);
        }
        for &opening in &self.openings {
            let node = edges.head(opening);
            if self.level[node] == 0 && self.has_room(opening) {
                self.level[node] = 1;
                self.reached.push(node);
            }
        }
        let (mut next, mut has_cycle) = (0, false);
        while let Some(&node) = self.reached.get(next) {
            if has_cycle && self.level[node] > depth {
                break;
            }
            for edge in edges.edges(node) {
                let head = edges.head(edge);
                if self.is_terminal(head) {
                    has_cycle |= self.has_room(edge);
                } else if self.is_usable(edge) && self.level[head] == 0 {
                    self.level[head] = self.level[node] + 1;
                    self.reached.push(head);
                }
            }
            next += 1;
        }
        has_cycle
    }

    /// Cancels the cycles of the level graph that start with `opening`, until it has no room or no cycle is left.
    fn saturate(&mut self, opening: Edge) {
        let edges = self.graph.edges;
        let mut path = vec![opening];
        while let Some(&last) = path.last() {
            let node = edges.head(last);
            if self.is_terminal(node) {
                self.cancel(&path);
                path.truncate(1);
            } else if self.level[node] == UNREACHED || (path.len() == 1 && !self.has_room(opening)) {
                path.pop();
            } else if let Some(edge) = self.next_edge(node) {
                path.push(edge);
            } else {
                self.level[node] = UNREACHED;
            }
        }
    }

    /// Returns an edge that closes a cycle or leads one level on.
    fn next_edge(&mut self, node: usize) -> Option<Edge> {
        let all = self.graph.edges.edges(node);
        let leads_on = |&edge: &Edge| match self.graph.edges.head(edge) {
            head if self.is_terminal(head) => self.has_room(edge),
            head => self.level[head] == self.level[node] + 1 && self.is_usable(edge),
        };
        let edge = (all.start + self.tried[node] as usize..all.end).find(leads_on)?;
        self.tried[node] = (edge - all.start) as u32;
        Some(edge)
    }

    fn cancel(&mut self, cycle: &[Edge]) {
        let [first, last] = [cycle[0], cycle[cycle.len() - 1]];
        let residuals = cycle.iter().map(|&edge| &self.graph.residual[edge]);
        let amount = residuals.fold((&self.room[&first]).min(&self.room[&last]), Ord::min).clone();
        for edge in [first, last] {
            self.room.entry(edge).and_modify(|room| *room -= &amount);
        }
        cycle.iter().for_each(|&edge| self.graph.shift(edge, &amount));
    }
}
