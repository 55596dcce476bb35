//! Augmenting paths between two search trees, which are repaired after each path instead of being grown again (Boykov
//! and Kolmogorov, 2004).
//!
//! No polynomial bound is known. The algorithm is the fastest here when paths are short, as they are between the pixels
//! of a photo, and it is slow when there are many long paths.

mod pairing;
mod steps;
pub mod trees;

use std::collections::HashSet;

use steps::Steps;
use trees::{SearchTrees, Tree, WORK_BETWEEN_CHECKS};

use super::{Optimum, SourceSides, read_off};
use crate::model::parallel::beside;
use crate::model::{End, Extended, Hop, Instance, PlainArc, Rational, Result, Sense, marks, members};
use crate::solve::{CutStep, MOST_SMALL, Observer, Residual, Scaled, Whole};

/// The work budget, for each edge and node, of a run that may give up. Push-relabel would usually have finished with
/// less work than this.
const WORK_PER_EDGE: u64 = 48;

/// Whether the network resembles that of an image: it is large and sparse, most arcs have an opposite arc, and many
/// arcs are at the terminals.
pub fn suits(instance: &Instance) -> bool {
    const LEAST_ARCS: usize = 20_000;
    const MOST_ARCS_PER_NODE: usize = 32;
    const LEAST_TERMINAL_ARCS: usize = 100;
    const SAMPLES: usize = 200;
    let (arcs, count) = (&instance.network.arcs, instance.arc_count());
    let is_inner = |&(from, to): &(usize, usize)| instance.ends[from] == End::Inner && instance.ends[to] == End::Inner;
    if !(LEAST_ARCS..=MOST_ARCS_PER_NODE * instance.node_count()).contains(&count)
        || arcs.ends().filter(|ends| !is_inner(ends)).nth(LEAST_TERMINAL_ARCS).is_none()
    {
        return false;
    }
    let mut random = fastrand::Rng::with_seed(0);
    let sample = (0..SAMPLES).map(|_| random.u32(1..count as u32 - 1) as usize);
    let sample = Vec::from_iter(sample.filter(|&arc| is_inner(&arcs.ends_of(arc))));
    let opposite = |arc: usize| (arcs.ends_of(arc).1, arcs.ends_of(arc).0);
    let is_apart = |&&arc: &&usize| ![arc - 1, arc + 1].map(|other| arcs.ends_of(other)).contains(&opposite(arc));
    let mut missing: HashSet<(usize, usize)> = sample.iter().filter(is_apart).map(|&arc| opposite(arc)).collect();
    let are_few = |missing: &HashSet<_>| instance.network.undirected || 10 * missing.len() < sample.len();
    if !are_few(&missing) {
        let tails = marks(missing.iter().map(|&(from, _)| from), instance.node_count());
        for ends in arcs.ends().filter(|&(from, _)| tails[from]) {
            missing.remove(&ends);
        }
    }
    are_few(&missing)
}

/// Finds an optimum. Returns `None` if `may_give_up` is set and the search used up its work budget.
pub fn optimum(
    instance: &Instance,
    at: &Extended,
    with_largest: bool,
    may_give_up: bool,
    observer: &mut Observer,
) -> Result<Option<Optimum>> {
    let is_finite_maximum = instance.sense == Sense::Max && at.finite().is_some();
    let (Some(arcs), true) = (instance.plain_arcs(MOST_SMALL), is_finite_maximum) else {
        return match Scaled::at_start(instance, at) {
            Scaled::Small(graph) => on_residuals(graph, with_largest, may_give_up, observer),
            Scaled::Big(graph) => on_residuals(graph, with_largest, may_give_up, observer),
        };
    };
    let hops_and_unit = || ((0..arcs.len()).map(|arc| Hop::new(arc, true)).collect(), Rational::ONE);
    let run = || solve(arcs, &instance.ends, &hops_and_unit, may_give_up, observer);
    // Allocating the list of flows takes as long as filling it, so another thread allocates it during the solve. With
    // few arcs for each node, that would save little time and take memory that the trees need.
    let preallocated = if arcs.len() > 5 * instance.node_count() { arcs.len() } else { 0 };
    let (solved, mut flow) = beside(preallocated, run, || vec![Rational::ZERO; preallocated]);
    let Some((trees, places)) = solved? else { return Ok(None) };
    let side = |end, tree| {
        Vec::from_iter((0..instance.node_count()).map(|node| instance.ends[node] == end || trees.tree_of(node) == tree))
    };
    let (smallest, mut largest) = (side(End::Origin, Tree::Source), side(End::Target, Tree::Sink));
    largest.iter_mut().for_each(|is_in| *is_in = !*is_in);
    observer.cut(|| CutStep { source_side: members(&smallest).collect(), ..CutStep::default() });
    let whole = pairing::flows(arcs, &instance.ends, trees.into_links(), &places);
    if flow.is_empty() {
        flow.extend(whole.map(Rational::from));
    } else {
        flow.iter_mut().zip(whole).filter(|&(_, whole)| whole != 0).for_each(|(flow, whole)| *flow = whole.into());
    }
    Ok(Some(Optimum {
        flow,
        sides: SourceSides { smallest, largest: with_largest.then_some(largest) },
        changed_over: false,
    }))
}

/// Handles any bounds and any start flow, by treating each edge of the residual network as a plain arc.
fn on_residuals<Q: Whole>(
    mut graph: Residual<Q>,
    with_largest: bool,
    may_give_up: bool,
    observer: &mut Observer,
) -> Result<Option<Optimum>> {
    let pairs = (0..graph.instance.arc_count()).filter_map(|arc| graph.edges.edges_of(arc));
    let edges = Vec::from_iter(pairs.flat_map(<[usize; 2]>::from));
    let as_arc = |&edge: &usize| PlainArc {
        from: graph.edges.tail(edge) as u32,
        to: graph.edges.head(edge) as u32,
        capacity: graph.residual[edge].clone(),
    };
    let arcs = Vec::from_iter(edges.iter().map(as_arc));
    let hops_and_unit = || (graph.hops(edges.iter().copied()), graph.unit.clone());
    let Some((trees, places)) = solve(&arcs, graph.ends, &hops_and_unit, may_give_up, observer)? else {
        return Ok(None);
    };
    for (&edge, flow) in edges.iter().zip(pairing::flows(&arcs, graph.ends, trees.into_links(), &places)) {
        graph.shift(edge, &flow);
    }
    Ok(Some(read_off(graph, with_largest, observer)))
}

/// Returns the final search trees and the edge of each arc, or `None` if the run gave up. `hops_and_unit` is called
/// only for a trace, and gives the hop that each arc stands for and the true size of a capacity of 1.
fn solve<Q: Whole>(
    arcs: &[PlainArc<Q>],
    ends: &[End],
    hops_and_unit: &(dyn Fn() -> (Vec<Hop>, Rational) + Sync),
    may_give_up: bool,
    observer: &mut Observer,
) -> Result<Option<(SearchTrees<Q>, Vec<u32>)>> {
    let (links, places) = pairing::link(arcs, ends);
    let budget = WORK_PER_EDGE * (links.edges.len() + ends.len()) as u64;
    let mut trees = SearchTrees::new(links);
    let mut steps =
        observer.is_recording().then(|| Steps::start(arcs, ends, hops_and_unit(), &trees, &places, observer));
    while !may_give_up || trees.work < budget {
        trees.moves = steps.as_ref().map(|_| Vec::new());
        let is_done = trees.advance(WORK_BETWEEN_CHECKS);
        match steps.as_mut().zip(trees.moves.take()) {
            Some((steps, moves)) => steps.record_moves(moves, &trees.links, observer),
            None => observer.count(WORK_BETWEEN_CHECKS as usize),
        }
        observer.proceed()?;
        if is_done {
            return Ok(Some((trees, places)));
        }
    }
    Ok(None)
}
