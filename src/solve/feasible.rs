//! The first phase, which finds the range of λ on which a feasible flow exists, and one flow that is feasible
//! throughout that range.
//!
//! At one λ, every arc starts at its lower bound, which leaves some nodes with a surplus and others with a shortfall.
//! The surpluses are first sent to the shortfalls or to a terminal (this is called *shedding*), and the terminals then
//! supply the remaining shortfalls. If either step fails, the nodes that are cut off form an *obstacle*, which proves
//! that no flow is feasible.
//!
//! Both steps use Dinic's blocking flows, within a budget. On a long chain those take quadratic time, so push-relabel
//! finishes whatever remains when the budget is used up.
//!
//! An obstacle's slack is linear in λ, so the obstacle rules out a half-line, and the search jumps to the end of that
//! half-line. This is Newton's method, applied from each end of the range. Because the bounds are linear too,
//! interpolating the feasible flows at the two ends gives a flow that is feasible in between.

use super::fifo_push_relabel::FifoPushRelabel;
use super::flow::blocking::{LevelGraph, Objective};
use super::links::{Edge, Links};
use super::{Residual, Scaled, Whole};
use crate::model::{End, Extended, Instance, Interval, Linear, Rational, Result, members, start_flow, structure};
use crate::solve::{Observer, Obstacle, Place, Snapshot, Stage};

/// The budget for blocking flows is this many passes over the edges, plus `LEAST_BUDGET`.
const PASSES: usize = 4;
/// This part of the budget is large enough that a network drawn as a diagram is balanced by paths alone.
const LEAST_BUDGET: usize = 200_000;

pub struct Feasibility {
    /// The instance restricted to the feasible part of its range, with a start flow that is feasible throughout that
    /// part. It is `None` if no λ is feasible.
    pub instance: Option<Instance>,
    /// The obstacles that together rule out the rest of the range.
    pub obstacles: Vec<Obstacle>,
}

pub fn find(instance: &Instance, observer: &mut Observer) -> Result<Feasibility> {
    observer.set_scene(instance);
    start_flow::check(instance)?;
    let mut search = FirstPhase { instance, observer, range: instance.range.clone(), obstacles: Vec::new() };
    let found = search.run()?;
    Ok(Feasibility { instance: found, obstacles: search.obstacles })
}

struct FirstPhase<'a> {
    instance: &'a Instance,
    observer: &'a mut Observer,
    /// The part of the range that no obstacle has ruled out yet.
    range: Interval,
    obstacles: Vec<Obstacle>,
}

impl FirstPhase<'_> {
    fn run(&mut self) -> Result<Option<Instance>> {
        let instance = self.instance;
        if !self.exclude_crossed_bounds() {
            return Ok(None);
        }
        let arcs = 0..instance.arc_count();
        if instance.network.start_flow.is_some() || structure::lower_bounded_arc(&instance.network).is_none() {
            let flow = || arcs.map(|arc| instance.start(arc));
            record_feasible_flow(Stage::KnownFlow, &self.range, flow, self.observer);
            let mut known = instance.clone();
            known.range = self.range.clone();
            return Ok(Some(known));
        }
        let Some(first) = self.flow_at_end(|range| range.from.clone().into())? else { return Ok(None) };
        let flow: Vec<Linear> = if self.range.is_point() {
            first.into_iter().map(Linear::from).collect()
        } else {
            let Some(last) = self.flow_at_end(|range| range.to.clone())? else { return Ok(None) };
            let line = |(first, last)| Linear::interpolate(&self.range, first, last);
            let flow: Vec<Linear> = first.iter().zip(&last).map(line).collect();
            record_feasible_flow(Stage::Interpolate, &self.range, || flow.iter().cloned(), self.observer);
            flow
        };
        Ok(Some(instance.starting_from(flow, self.range.clone())))
    }

    /// Rules out every λ at which an arc's lower bound exceeds its upper bound. Returns whether any λ remains.
    fn exclude_crossed_bounds(&mut self) -> bool {
        let arcs = &self.instance.network.arcs;
        // Constant bounds were checked when they were read.
        let unchecked = if arcs.have_lambda || arcs.have_lower { &arcs[..] } else { &[] };
        for (index, arc) in unchecked.iter().enumerate() {
            if let Some(upper) = &arc.bounds.upper
                && !(upper.is_constant() && arc.bounds.lower.is_zero())
                && !(upper - &*arc.bounds.lower).is_nonnegative_on(&self.range)
            {
                let obstacle =
                    Obstacle { place: Place::Arc(index), must: Linear::clone(&arc.bounds.lower), can: upper.clone() };
                if !self.exclude(obstacle) {
                    return false;
                }
            }
        }
        true
    }

    /// Moves one end of the range inwards until it is feasible, and returns a feasible flow there. Returns `None` if
    /// the whole range is ruled out.
    fn flow_at_end(&mut self, end: impl Fn(&Interval) -> Extended) -> Result<Option<Vec<Rational>>> {
        loop {
            let at = end(&self.range);
            let stage = if self.instance.range.is_point() { Stage::LowerBounds } else { Stage::Test };
            // At λ = ∞ the solver works on the slopes of the bounds. Those are not flows, so they are not recorded.
            let mut unrecorded = self.observer.unrecorded();
            let observer = if at.finite().is_some() { &mut *self.observer } else { &mut unrecorded };
            let balanced = match Scaled::new(self.instance, &at, |arc| self.instance.lower(arc)) {
                Scaled::Small(graph) => balance(graph, &at, stage, observer),
                Scaled::Big(graph) => balance(graph, &at, stage, observer),
            };
            match balanced? {
                Balance::Flow(flow) => return Ok(Some(flow)),
                Balance::Obstacle(obstacle) => {
                    if !self.exclude(obstacle) {
                        return Ok(None);
                    }
                }
            }
        }
    }

    /// Removes from the range every λ that the obstacle rules out. Returns whether any λ remains.
    fn exclude(&mut self, obstacle: Obstacle) -> bool {
        self.observer.announce(Stage::Obstacle(obstacle.clone()));
        let rest = self.range.where_nonnegative(&obstacle.slack());
        // This obstacle replaces an earlier one on the same side of the range, or all earlier ones if it rules out the
        // whole range by itself.
        let side = |obstacle: &Obstacle| obstacle.slack().slope.cmp(&Rational::ZERO);
        let suffices = self.instance.range.where_nonnegative(&obstacle.slack()).is_none();
        self.obstacles.retain(|earlier| !suffices && side(earlier) != side(&obstacle));
        self.obstacles.push(obstacle);
        let Some(rest) = rest else { return false };
        self.range = rest;
        true
    }
}

fn record_feasible_flow<I: Iterator<Item = Linear>>(
    stage: Stage,
    range: &Interval,
    flow: impl FnOnce() -> I,
    observer: &mut Observer,
) {
    observer.turn(stage, || Snapshot {
        interval: Some(range.clone()),
        flow: Some(flow().map(|flow| flow.on(range)).collect()),
        ..Snapshot::default()
    });
}

enum Balance {
    Flow(Vec<Rational>),
    Obstacle(Obstacle),
}

/// Starts from the lower bounds, and restores conservation at every inner node or finds an obstacle to doing so.
fn balance<Q: Whole>(mut graph: Residual<Q>, at: &Extended, stage: Stage, observer: &mut Observer) -> Result<Balance> {
    let instance = graph.instance;
    observer.turn(stage, || Snapshot {
        interval: graph.point(),
        flow: Some(graph.flows().collect()),
        ..Snapshot::default()
    });
    let mut excess = vec![Rational::ZERO; instance.node_count()];
    for arc in instance.network.arcs.iter() {
        let lower = arc.bounds.lower.probe(at);
        excess[arc.from()] -= &lower;
        excess[arc.to()] += &lower;
    }
    let part = |sign: i64| -> Vec<Q> {
        let amount = |node: usize| (&excess[node] * Rational::from(sign)).max(Rational::ZERO) / &graph.unit;
        let inner =
            |node| if instance.ends[node] == End::Inner { Q::from_rational(amount(node)) } else { Q::default() };
        (0..excess.len()).map(inner).collect()
    };
    let (mut surplus, mut shortfall) = (part(1), part(-1));
    for shedding in [true, false] {
        let mut objective = Objective::Balance { surplus: &mut surplus, shortfall: &mut shortfall, shedding };
        let mut budget = LEAST_BUDGET + PASSES * graph.residual.len();
        while budget > 0
            && let Some(levels) = LevelGraph::find(&graph, &objective)
        {
            levels.saturate_by_paths(&mut graph, &mut objective, &mut budget, observer)?;
            budget = budget.saturating_sub(graph.residual.len());
        }
        if budget == 0 {
            gather(&mut graph, [&mut surplus, &mut shortfall], shedding, observer)?;
            observer.turn(Stage::Gather { shedding }, || Snapshot {
                flow: Some(graph.flows().collect()),
                ..Snapshot::default()
            });
        }
        let left = if shedding { &surplus } else { &shortfall };
        let stuck = graph.reach((0..left.len()).filter(|&node| !left[node].is_zero()), !shedding);
        if stuck.contains(&true) {
            return Ok(Balance::Obstacle(obstacle(instance, &stuck, shedding)));
        }
    }
    observer.announce(Stage::Balanced);
    Ok(Balance::Flow(graph.flows().map(|flow| flow.constant).collect()))
}

/// Moves the surpluses by push-relabel if `shedding`. Otherwise it moves the shortfalls, which is the same problem with
/// every edge reversed.
fn gather<Q: Whole>(
    graph: &mut Residual<Q>,
    [surplus, shortfall]: [&mut Vec<Q>; 2],
    shedding: bool,
    observer: &Observer,
) -> Result<()> {
    let edges = graph.edges;
    let turned = |edge: usize| if shedding { edge } else { edges.twin(edge) };
    let (moving, resting) = if shedding { (surplus, shortfall) } else { (shortfall, surplus) };
    // A terminal can absorb any amount, so it gets a demand that exceeds the total to be moved.
    let mut terminal_demand = Q::from_rational(Rational::ONE);
    moving.iter().for_each(|amount| terminal_demand += amount);
    let excess = |node: usize| {
        let mut excess = moving[node].clone();
        excess -= if graph.ends[node] == End::Inner { &resting[node] } else { &terminal_demand };
        excess
    };
    let edge = |edge: usize| Edge {
        head: edges.head(edge) as u32,
        twin: edges.twin(edge) as u32,
        residual: graph.residual[turned(edge)].clone(),
    };
    let mut links = Links {
        first: (0..moving.len())
            .map(|node| edges.edges(node).start)
            .chain([edges.edge_count()])
            .map(|edge| edge as u32)
            .collect(),
        edges: (0..edges.edge_count()).map(edge).collect(),
        supply: (0..moving.len()).map(excess).collect(),
    };
    let mut solver = FifoPushRelabel::new(&mut links);
    solver.sweep(|node| graph.ends[node] != End::Inner, observer)?;
    solver.run(observer)?;
    for node in graph.instance.nodes_at(End::Inner) {
        moving[node] = links.supply[node].clone().max(Q::default());
        resting[node] = moving[node].clone();
        resting[node] -= &links.supply[node];
    }
    for (edge, Edge { residual, .. }) in links.edges.into_iter().enumerate() {
        graph.residual[turned(edge)] = residual;
    }
    Ok(())
}

fn obstacle(instance: &Instance, set: &[bool], is_inflow: bool) -> Obstacle {
    let (mut must, mut can) = (Linear::ZERO, Linear::ZERO);
    for hop in instance.boundary(set) {
        if hop.is_forward() == is_inflow {
            can += &instance.upper(hop.arc());
        } else {
            must += &instance.lower(hop.arc());
        }
    }
    let place = if is_inflow { Place::Inflow } else { Place::Outflow };
    Obstacle { place: place(members(set).collect()), must, can }
}
