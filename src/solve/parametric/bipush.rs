//! Parametric bipartite bipush-relabel (Sângeorzan, Parpalea and Parpalea, 2014).
//!
//! Flows and excesses are linear in λ on a subinterval J. Only the side next to the source holds excess, which crosses
//! the other side two arcs at a time. If δ = min { e(i), r(i, j), r(j, k) } changes slope inside J, then J is split
//! there, and each part continues in its own lane with a copy of the state. Each lane takes O(n₁m + n₁³) time.

use std::collections::VecDeque;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Mutex, PoisonError};

use super::{Curve, Piece, Sweep, lowest_line, too_many_subintervals};
use crate::model::parallel::fan_out;
use crate::model::sorting;
use crate::model::{Interval, Linear, Rational, Result, limits, structure};
use crate::solve::flow::Settings;
use crate::solve::flow::preflow::{Move, Preflow};
use crate::solve::{Event, Kind, Observer, Residual, Route, Split, Stage};

pub fn run(sweep: &Sweep, observer: &mut Observer) -> Result<Curve> {
    let holders = structure::bipartition(sweep.instance).ok().map(|sides| sides.next_to_origin);
    let settings = Settings { heuristics: sweep.heuristics, holders };
    let preflow = Preflow::open(Residual::parametric(sweep.instance), &settings, false, observer);
    let queue = preflow.active_nodes(false).into();
    let first = Subproblem { preflow, queue, interval: sweep.instance.range.clone(), relabels: 0 };

    let (pieces, lanes) = (Mutex::new(Vec::new()), AtomicUsize::new(0));
    let first_observer = observer.hand_off();
    fan_out((first, first_observer), |(mut lane, mut observer), start_lane| {
        if lanes.fetch_add(1, Relaxed) < limits::SUBINTERVALS && lane.drain(&mut observer, start_lane).is_ok() {
            let piece = Piece::read_off(&lane.preflow.graph, lane.interval, sweep.flows, &mut observer);
            pieces.lock().unwrap_or_else(PoisonError::into_inner).push(piece);
        }
    });
    observer.proceed()?;
    if lanes.into_inner() > limits::SUBINTERVALS {
        return Err(too_many_subintervals());
    }
    let mut pieces = pieces.into_inner().unwrap_or_else(PoisonError::into_inner);
    sorting::sort_by(&mut pieces, |left, right| left.interval.from.cmp(&right.interval.from));
    Ok(pieces.into())
}

#[derive(Clone)]
struct Subproblem<'a> {
    preflow: Preflow<'a, Linear>,
    queue: VecDeque<usize>,
    interval: Interval,
    /// The number of relabels since the labels were last exact.
    relabels: usize,
}

impl Subproblem<'_> {
    fn drain(&mut self, observer: &mut Observer, start_lane: &mut dyn FnMut((Self, Observer))) -> Result<()> {
        while let Some(&node) = self.queue.front() {
            observer.proceed()?;
            match self.preflow.next_move(node) {
                Move::Relabel(stuck) => self.relabel(stuck, stuck == node, observer),
                Move::Send(route) => {
                    let (amount, bend) = self.amount(node, route, &self.interval.from);
                    if let Some(bend) = bend {
                        self.split(node, route, bend, observer, start_lane);
                    }
                    self.send(node, route, &amount, observer);
                }
            }
        }
        Ok(())
    }

    /// Returns δ just to the right of `from`, and the next λ in the interval at which its slope changes.
    fn amount(&self, node: usize, route: Route, from: &Rational) -> (Linear, Option<Rational>) {
        let (excess, residual) = (&self.preflow.excess[node], &self.preflow.graph.residual);
        let lines = [excess, &residual[route.first], &residual[route.last()]];
        lowest_line(lines.into_iter(), from, &self.interval.to)
    }

    fn split(
        &mut self,
        node: usize,
        route: Route,
        bend: Rational,
        observer: &mut Observer,
        start_lane: &mut dyn FnMut((Self, Observer)),
    ) {
        let bends: Vec<Rational> = std::iter::successors(Some(bend), |bend| self.amount(node, route, bend).1).collect();
        observer.record(Kind::Split, || {
            Event::Split(Box::new(Split { hops: self.preflow.graph.hops(route.edges()), at: bends.clone() }))
        });
        for bend in bends.into_iter().rev() {
            let interval = Interval { to: std::mem::replace(&mut self.interval.to, bend.clone().into()), from: bend };
            let branch = observer.branch(&interval);
            start_lane((Self { interval, ..self.clone() }, branch));
        }
    }

    fn send(&mut self, node: usize, route: Route, amount: &Linear, observer: &mut Observer) {
        let receiver = self.preflow.receiver(route);
        let was_active = self.preflow.is_active(receiver);
        self.preflow.send(node, route, amount, observer);
        if !was_active && self.preflow.is_active(receiver) {
            self.queue.push_back(receiver);
        }
        if !self.preflow.is_active(node) {
            self.queue.pop_front();
        }
    }

    fn relabel(&mut self, node: usize, is_front: bool, observer: &mut Observer) {
        self.preflow.relabel(node, observer);
        if is_front {
            self.queue.rotate_left(1);
        }
        self.relabels += 1;
        if self.preflow.settings.heuristics && self.relabels > self.preflow.label.len() {
            self.preflow.relabel_all(Stage::GlobalRelabel, observer);
            self.queue = self.preflow.active_nodes(true).into();
            self.relabels = 0;
        }
    }
}
