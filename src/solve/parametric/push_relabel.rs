//! Parametric push-relabel on a monotone network (Gallo, Grigoriadis and Tarjan, 1989): O(n²(l + m)) for l values.
//!
//! As λ rises, the capacities of source arcs only grow and those of sink arcs only shrink. The last flow therefore
//! becomes a preflow for the next λ, and its labels stay valid. Labels never fall, the source side { v : d(v) ≥ n }
//! only grows, and all the values of λ together cost about as much as one. If the capacities move the other way, the
//! same holds as λ falls. The one exception is a network with arcs into the source: taking back their flow may lower
//! labels within the source side, though never below n.

use super::{Curve, Piece, Sweep, divide};
use crate::model::parallel::side_by_side;
use crate::model::structure::Trend;
use crate::model::{Extended, Instance, Interval, Linear, Rational, Result, members, structure};
use crate::solve::flow::fifo::Fifo;
use crate::solve::flow::preflow::Preflow;
use crate::solve::flow::{Optimum, Settings, SourceSides, discharge};
use crate::solve::{CutStep, MOST_SMALL, Observer, Residual, Stage, Whole, Work, flow, withdraw};

/// Runs the algorithm. The paper takes the list of λ as given, so the whole of κ is computed by [`divide`]. If the user
/// gives no list, the corners of κ are used as the list.
pub fn run(sweep: &Sweep, observer: &mut Observer) -> Result<Curve> {
    let (instance, mut unrecorded) = (sweep.instance, observer.unrecorded());
    let whole = Sweep { flows: false, heuristics: true, at: &[], ..*sweep };
    let (curve, listed) =
        side_by_side(|| divide::run(&whole, &mut unrecorded), || solve_list(sweep, sweep.at, false, observer));
    let mut curve = Curve { sides_at: Some(listed?.into_iter().map(|optimum| optimum.sides).collect()), ..curve? };
    let mut corners: Vec<Rational> = curve.pieces.iter().map(|piece| piece.interval.from.clone()).collect();
    if !instance.range.is_point() {
        corners.extend(instance.range.to.finite().cloned());
    }
    if sweep.at.is_empty() || sweep.flows {
        let at_corners =
            solve_list(sweep, &corners, sweep.flows, if sweep.at.is_empty() { observer } else { &mut unrecorded })?;
        if sweep.flows {
            let beyond = match instance.range.to {
                Extended::Infinity => Some(flow::probe(instance, &Extended::Infinity, observer)?),
                _ => None,
            };
            let join = |(index, piece): (usize, Piece)| {
                let last = at_corners.get(index + 1).or(beyond.as_ref()).unwrap_or(&at_corners[index]);
                Piece::between(instance, piece.interval, &at_corners[index].flow, &last.flow, true)
            };
            curve.pieces = curve.pieces.into_iter().enumerate().map(join).collect();
        }
    }
    Ok(curve)
}

/// Solves at each λ of an increasing list. Each optimum has its cuts, and also its flow if `flows` is set.
fn solve_list(sweep: &Sweep, list: &[Rational], flows: bool, observer: &mut Observer) -> Result<Vec<Optimum>> {
    let (Some(first), Some(last)) = (list.first(), list.last()) else { return Ok(Vec::new()) };
    // On a finite range, the number that stands for an infinite capacity is constant, as inner arcs must be.
    let instance = sweep.instance.clone().over(Interval { from: first.clone(), to: last.clone().into() });
    observer.set_scene(&instance);
    let settings = Settings { heuristics: sweep.heuristics, holders: None };
    match common_scale(&instance, list) {
        Some(scale) => WarmRun::<i64>::new(&instance, &settings, scale).solve_all(list, flows, observer),
        None => WarmRun::<Rational>::new(&instance, &settings, Rational::ONE).solve_all(list, flows, observer),
    }
}

/// Returns a factor that makes every bound whole at every λ of the list, or `None` if the scaled bounds might not fit
/// in `i64`.
fn common_scale(instance: &Instance, list: &[Rational]) -> Option<Rational> {
    let most = Rational::from(MOST_SMALL);
    let widened = |scale: Rational, number: &Rational| match number.to_i64() {
        Some(_) => Some(scale),
        None => Some(&scale * (number * &scale).denominator()).filter(|scale| *scale < most),
    };
    let (mut scale, mut total) = (Rational::ONE, Linear::ZERO);
    for bound in (0..instance.arc_count())
        .flat_map(|arc| [instance.upper(arc), instance.lower(arc)])
        .filter(|bound| !bound.is_zero())
    {
        scale = widened(widened(scale, &bound.constant)?, &bound.slope)?;
        total += &Linear::new(bound.constant.abs(), bound.slope.abs());
    }
    let scale = scale * list.iter().try_fold(Rational::ONE, widened)?;
    (total.at(&list.iter().map(Rational::abs).max()?) * &scale < most).then_some(scale)
}

/// A run that is given one λ at a time, and starts each from the last one's flow and labels. The values must come in
/// the order in which the source side grows.
#[derive(Clone)]
pub struct WarmRun<'a, Q> {
    instance: &'a Instance,
    settings: &'a Settings,
    /// Amounts are this many times their true size.
    scale: Rational,
    /// The arcs whose upper bound depends on λ or is infinite.
    moving_arcs: Vec<usize>,
    preflow: Option<Preflow<'a, Q>>,
}

impl<'a, Q: Whole> WarmRun<'a, Q> {
    pub fn new(instance: &'a Instance, settings: &'a Settings, scale: Rational) -> Self {
        let moves =
            |&arc: &usize| instance.network.arcs[arc].bounds.upper.as_ref().is_none_or(|upper| !upper.is_constant());
        Self {
            instance,
            settings,
            scale,
            moving_arcs: (0..instance.arc_count()).filter(moves).collect(),
            preflow: None,
        }
    }

    fn solve_all(mut self, list: &[Rational], flows: bool, observer: &mut Observer) -> Result<Vec<Optimum>> {
        let falls = structure::trend(self.instance) == Ok(Trend::Falling);
        let mut solve = |lambda| {
            let preflow = self.solve(lambda, observer)?;
            let sides =
                SourceSides { smallest: preflow.graph.source_side(), largest: Some(cannot_reach_sink(preflow)) };
            let flow = if flows { preflow.graph.flows().map(|flow| flow.constant).collect() } else { Vec::new() };
            Ok(Optimum { flow, sides, changed_over: false })
        };
        if !falls {
            return list.iter().map(&mut solve).collect();
        }
        let mut optima = list.iter().rev().map(&mut solve).collect::<Result<Vec<_>>>()?;
        optima.reverse();
        Ok(optima)
    }

    /// Solves at the next λ, and returns a maximum flow with exact labels.
    pub fn solve(&mut self, lambda: &Rational, observer: &mut Observer) -> Result<&Preflow<'a, Q>> {
        let before = observer.counts.pushes_and_relabels();
        let (instance, settings) = (self.instance, self.settings);
        observer.next_lane(&Interval::point(lambda.clone()));
        let stage = if self.preflow.is_some() { Stage::Warm } else { Stage::Cold };
        let empty = || Residual::scaled(instance, &lambda.clone().into(), &self.scale, |_| Linear::ZERO);
        let preflow = self.preflow.get_or_insert_with(|| Preflow::new(empty(), settings));
        update_preflow(preflow, lambda, &self.moving_arcs);
        observer.turn(stage, || preflow.snapshot());
        discharge::finish(preflow, Fifo::default(), observer)?;
        // This changes flow only within the source side, so no label below n changes, and none falls below n.
        withdraw::at_one_lambda(&mut preflow.graph, observer);
        preflow.make_labels_exact();

        let warm = observer.counts.pushes_and_relabels() - before;
        let mut afresh = observer.unrecorded();
        if observer.is_recording() {
            Self::new(instance, settings, self.scale.clone()).solve(lambda, &mut afresh)?;
        }
        observer.cut(|| CutStep {
            source_side: members(&cannot_reach_sink(preflow)).collect(),
            labels: Some(preflow.label.clone()),
            work: Some(Work { warm, afresh: afresh.counts.pushes_and_relabels() }),
        });
        Ok(preflow)
    }
}

fn cannot_reach_sink<Q>(preflow: &Preflow<Q>) -> Vec<bool> {
    preflow.label.iter().map(|&label| label >= preflow.origin_label).collect()
}

/// Moves the preflow to a new λ: f(v, t) ← min { c(v, t), f(v, t) }, and f(s, w) ← c(s, w) wherever d(w) < n.
fn update_preflow<Q: Whole>(preflow: &mut Preflow<Q>, lambda: &Rational, moving_arcs: &[usize]) {
    let graph = &mut preflow.graph;
    let (instance, edges) = (graph.instance, graph.edges);
    let old = graph.at.replace(lambda.clone().into());
    let change = old.as_ref().and_then(Extended::finite).map_or(Rational::ZERO, |old| lambda - old) / &graph.unit;
    for &arc in moving_arcs {
        let Some((along, against)) = edges.edges_of(arc) else { continue };
        preflow.graph.residual[along] += &Q::from_rational(instance.upper(arc).slope * &change);
        preflow.graph.residual[against] -= &Q::from_rational(instance.lower(arc).slope * &change);
        for edge in [along, against] {
            if preflow.graph.residual[edge] < Q::default() {
                let mut overflow = Q::default();
                overflow -= &preflow.graph.residual[edge];
                preflow.graph.shift(edges.twin(edge), &overflow);
                preflow.receive(edges.tail(edge), &overflow);
            }
        }
    }
    preflow.saturate_origins();
    preflow.parking = preflow.settings.heuristics;
}
