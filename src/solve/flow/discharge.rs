//! The loop that FIFO, highest label and excess scaling share. They differ only in their [`Selection`].

use super::heuristics::Heuristics;
use super::highest_label::HighestLabel;
use super::preflow::{Move, Preflow};
use super::{Settings, Solved};
use crate::model::{End, Result};
use crate::solve::{Observer, Residual, Route, Stage, Whole};

/// A rule that selects the next active node.
pub trait Selection<Q: Whole> {
    /// Whether a push that makes its receiver eligible ends the sender's turn, so that the rule selects again.
    const PREEMPTS: bool = false;

    fn offer(&mut self, node: usize, label: u32);

    fn take(&mut self) -> Option<usize>;

    /// Whether a node with this excess may be selected.
    fn is_eligible(&self, excess: &Q) -> bool {
        !excess.is_zero()
    }

    /// Limits `amount` to what may be sent to a node that already holds `excess`.
    fn limit(&self, amount: Q, _excess: &Q) -> Q {
        amount
    }

    /// Relaxes the rule when no node is eligible. Returns true if the rule has changed, so that some nodes may now be
    /// eligible.
    fn relax(&mut self, _preflow: &Preflow<Q>, _observer: &mut Observer) -> bool {
        false
    }
}

/// Runs push-relabel with the given rule, starting from saturated origin arcs and exact labels.
pub fn run<'a, Q: Whole>(
    graph: Residual<'a, Q>,
    settings: &'a Settings,
    rule: impl Selection<Q>,
    observer: &mut Observer,
) -> Solved<'a, Q> {
    let mut preflow = Preflow::open(graph, settings, settings.heuristics, observer);
    hand_over(&mut preflow, observer);
    finish(&mut preflow, rule, observer)?;
    Ok(preflow.graph)
}

/// Turns a preflow into a flow.
pub fn finish<Q: Whole>(preflow: &mut Preflow<Q>, rule: impl Selection<Q>, observer: &mut Observer) -> Result<()> {
    drain(preflow, rule, false, observer)?;
    if preflow.unpark(observer) {
        drain(preflow, HighestLabel::new(preflow.label.len()), true, observer)?;
    }
    Ok(())
}

/// In a bipartite run, the origins' neighbours may be on the side that must hold no excess. Each of them then pushes
/// its initial excess to the other side, and never holds excess again.
fn hand_over<Q: Whole>(preflow: &mut Preflow<Q>, observer: &mut Observer) {
    let misplaced =
        |&node: &usize| preflow.settings.is_middle_node(preflow.graph.ends, node) && !preflow.excess[node].is_zero();
    let nodes: Vec<usize> = (0..preflow.label.len()).filter(misplaced).collect();
    if nodes.is_empty() {
        return;
    }
    observer.announce(Stage::Handover);
    for node in nodes {
        while !preflow.excess[node].is_zero() {
            match preflow.next_move(node) {
                Move::Relabel(node) => preflow.relabel(node, observer),
                Move::Send(route) => preflow.send(node, route, &largest_push(preflow, node, route), observer),
            }
        }
    }
    observer.announce(Stage::Resume);
}

#[inline]
fn largest_push<Q: Whole>(preflow: &Preflow<Q>, node: usize, route: Route) -> Q {
    preflow.graph.bottleneck(route).min(&preflow.excess[node]).clone()
}

fn drain<Q: Whole, S: Selection<Q>>(
    preflow: &mut Preflow<Q>,
    mut rule: S,
    highest_first: bool,
    observer: &mut Observer,
) -> Result<()> {
    let mut heuristics = preflow.settings.heuristics.then(|| Heuristics::new(preflow));
    refill(preflow, &mut rule, highest_first);
    loop {
        observer.proceed()?;
        let Some(node) = rule.take() else {
            if !rule.relax(preflow, observer) {
                return Ok(());
            }
            refill(preflow, &mut rule, false);
            continue;
        };
        examine(preflow, node, &mut rule, &mut heuristics, observer);
        if let Some(heuristics) = &mut heuristics
            && heuristics.labels_are_stale()
        {
            preflow.relabel_all(Stage::GlobalRelabel, observer);
            *heuristics = Heuristics::new(preflow);
            while rule.take().is_some() {}
            refill(preflow, &mut rule, true);
        }
    }
}

fn refill<Q: Whole>(preflow: &Preflow<Q>, rule: &mut impl Selection<Q>, highest_first: bool) {
    for node in preflow.active_nodes(highest_first) {
        if rule.is_eligible(&preflow.excess[node]) {
            rule.offer(node, preflow.label[node]);
        }
    }
}

/// Pushes from one node until it is relabelled, is no longer eligible, or is preempted by a receiver.
#[cfg_attr(target_arch = "wasm32", inline(never))]
#[cfg_attr(not(target_arch = "wasm32"), inline)]
fn examine<Q: Whole, S: Selection<Q>>(
    preflow: &mut Preflow<Q>,
    node: usize,
    rule: &mut S,
    heuristics: &mut Option<Heuristics>,
    observer: &mut Observer,
) {
    while preflow.is_active(node) && rule.is_eligible(&preflow.excess[node]) {
        let gives_way = match preflow.next_move(node) {
            Move::Relabel(stuck) => {
                let old = preflow.label[stuck];
                preflow.relabel(stuck, observer);
                if let Some(heuristics) = heuristics {
                    heuristics.relabelled(preflow, stuck, old, observer);
                }
                stuck == node
            }
            Move::Send(route) => {
                let receiver = preflow.receiver(route);
                let was_eligible = rule.is_eligible(&preflow.excess[receiver]);
                let mut amount = largest_push(preflow, node, route);
                if preflow.graph.ends[receiver] == End::Inner {
                    amount = rule.limit(amount, &preflow.excess[receiver]);
                }
                preflow.send(node, route, &amount, observer);
                let woke = !was_eligible && rule.is_eligible(&preflow.excess[receiver]);
                if woke {
                    rule.offer(receiver, preflow.label[receiver]);
                }
                woke && S::PREEMPTS
            }
        };
        if gives_way {
            if preflow.is_active(node) && rule.is_eligible(&preflow.excess[node]) {
                rule.offer(node, preflow.label[node]);
            }
            return;
        }
    }
}
