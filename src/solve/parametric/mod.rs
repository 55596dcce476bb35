//! The parametric algorithms, which find the optimal value κ(λ) for every λ of a range.

pub mod bipush;
pub mod divide;
pub mod nested;
mod part;
pub mod partitioning;
pub mod push_relabel;
pub mod tangents;

use super::flow::{self, Optimum, SourceSides};
use super::{Residual, withdraw};
use crate::model::{Error, Extended, Instance, Interval, Linear, Rational, Result, limits};
use crate::solve::{Goal, Observer, Snapshot};

/// For each node, the interval of λ on which it is on the smallest source side, if there is one. The node need not be
/// on that side at the ends of the interval.
pub type Spans = Vec<Option<Interval>>;

pub type Method = fn(&Sweep, &mut Observer) -> Result<Curve>;
/// An algorithm that finds one point of κ, such as its maximum.
pub type Search = fn(&Sweep, Goal, &mut Observer) -> Result<tangents::Finding>;

/// The input of a parametric algorithm.
pub struct Sweep<'a> {
    /// The instance. Its start flow must be feasible throughout its range, and no path of infinite arcs may lead from
    /// an origin to a target.
    pub instance: &'a Instance,
    pub heuristics: bool,
    /// Whether each piece must come with its flow and cut.
    pub flows: bool,
    /// The single values of λ that the user asks about, in increasing order.
    pub at: &'a [Rational],
}

#[derive(Clone, Debug, Default)]
pub struct Curve {
    /// The linear pieces of κ, which cover the range from left to right. Neighbouring pieces may lie on the same line.
    pub pieces: Vec<Piece>,
    /// The cuts at each λ of [`Sweep::at`], if the algorithm visits them.
    pub sides_at: Option<Vec<SourceSides>>,
    /// The interval on which each node is on the source side, if the algorithm finds these.
    pub spans: Option<Spans>,
}

#[derive(Clone, Debug)]
pub struct Piece {
    pub interval: Interval,
    pub value: Linear,
    pub proof: Option<Proof>,
}

#[derive(Clone, Debug)]
pub struct Proof {
    pub flow: Vec<Linear>,
    /// The smallest source side of an optimal cut in the interior of the piece.
    pub source_side: Vec<bool>,
}

impl From<Vec<Piece>> for Curve {
    fn from(pieces: Vec<Piece>) -> Self {
        Self { pieces, ..Self::default() }
    }
}

impl Piece {
    /// Builds a piece from the residual network of a flow that is optimal throughout `interval`.
    fn read_off(graph: &Residual<Linear>, interval: Interval, flows: bool, observer: &mut Observer) -> Self {
        let mut flow = Vec::new();
        if flows || observer.is_recording() {
            flow = withdraw::on_interval(graph.instance, graph.flows().collect(), &interval, observer);
        }
        let source_side = graph.read_cut(observer);
        let value = graph.instance.cut_line(&source_side).on(&interval);
        Self { interval, value, proof: flows.then_some(Proof { flow, source_side }) }
    }

    /// Builds a piece by interpolating the optimal flows at the two ends of an interval that has no breakpoint inside.
    fn between(instance: &Instance, interval: Interval, first: &[Rational], last: &[Rational], flows: bool) -> Self {
        let flow = first.iter().zip(last).map(|(first, last)| Linear::interpolate(&interval, first, last));
        let joined = instance.starting_from(flow.collect(), interval.clone());
        Self::read_off(&Residual::parametric(&joined), interval, flows, &mut Observer::silent())
    }
}

/// Merges neighbouring pieces that lie on the same line, so that the remaining pieces meet only at breakpoints.
pub fn straighten<'p>(pieces: impl IntoIterator<Item = &'p Piece>) -> Vec<Piece> {
    let merge = |run: &[&Piece]| Piece {
        interval: Interval { from: run[0].interval.from.clone(), to: run[run.len() - 1].interval.to.clone() },
        value: run[0].value.clone(),
        proof: None,
    };
    Vec::from_iter(pieces).chunk_by(|left, right| left.value == right.value).map(merge).collect()
}

/// Adds a flow and a cut to each piece, by solving once at each end of a piece.
pub fn prove(instance: &Instance, pieces: &[Piece], observer: &Observer) -> Result<Vec<Piece>> {
    let solve = |at: &Extended| flow::probe(instance, at, observer);
    let mut first: Optimum = solve(&instance.range.from.clone().into())?;
    let mut prove = |piece: &Piece| {
        let last = solve(&piece.interval.to)?;
        let proven = Piece::between(instance, piece.interval.clone(), &first.flow, &last.flow, true);
        first = last;
        Ok(proven)
    };
    pieces.iter().map(&mut prove).collect()
}

/// Returns the line that is lowest just to the right of `from`, and the first λ before `to` at which another line
/// becomes the lowest.
pub fn lowest_line<'l>(
    lines: impl Iterator<Item = &'l Linear> + Clone,
    from: &Rational,
    to: &Extended,
) -> (Linear, Option<Rational>) {
    let lowest = lines.clone().min_by_key(|line| line.germ(from)).cloned().unwrap_or_default();
    let overtakers = lines.filter(|line| line.slope < lowest.slope);
    let bend = overtakers.filter_map(|line| line.crossing(&lowest)).min().filter(|bend| to > bend);
    (lowest, bend)
}

/// Returns the snapshot that resets a lane to the start flow at one λ.
fn restart(instance: &Instance, point: &Interval) -> Snapshot {
    let flow = (0..instance.arc_count()).map(|arc| instance.start(arc).on(point)).collect();
    Snapshot { flow: Some(flow), interval: Some(point.clone()), ..Snapshot::default() }
}

fn too_many_subintervals() -> Error {
    Error::input(format!("the run needs more than {} subintervals, which is the limit", limits::SUBINTERVALS))
        .with_hint("narrow the range of λ; of the algorithms, divide needs the fewest")
}

/// Returns the [`Spans`], or `None` if the network's structure does not guarantee that its optimal cuts are nested.
pub fn spans(instance: &Instance, observer: &Observer) -> Result<Option<Spans>> {
    let sweep = Sweep { instance, heuristics: true, flows: false, at: &[] };
    Ok(nested::run(&sweep, &mut observer.unrecorded())?.and_then(|curve| curve.spans))
}
