//! The optimum for every λ of a range at once.

pub mod bipush;
pub mod divide;
pub mod nested;
mod part;
pub mod partitioning;
pub mod push_relabel;
pub mod tangents;

use super::Residual;
use super::flow::{self, Optimum, SourceSides};
use crate::model::{Error, Extended, Instance, Interval, Linear, Rational, Result, limits};
use crate::solve::{Goal, Observer, Snapshot};

/// For each node, the λ at which it is on the smallest source side, but for the ends of that interval.
pub type Spans = Vec<Option<Interval>>;

pub type Method = fn(&Sweep, &mut Observer) -> Result<Curve>;
/// Finds one point of κ.
pub type Search = fn(&Sweep, Goal, &mut Observer) -> Result<tangents::Finding>;

/// What a parametric algorithm is asked.
pub struct Sweep<'a> {
    /// Its start flow is feasible all over its range, and no path of infinite arcs joins its ends.
    pub instance: &'a Instance,
    pub heuristics: bool,
    /// Whether each piece must come with its flow and cut.
    pub flows: bool,
    /// Single λ that the user asks about, rising.
    pub at: &'a [Rational],
}

#[derive(Clone, Debug, Default)]
pub struct Curve {
    /// They cover the range from left to right. Neighbours may lie on one line.
    pub pieces: Vec<Piece>,
    /// The cuts at each λ of [`Sweep::at`], if the algorithm visits them.
    pub sides_at: Option<Vec<SourceSides>>,
    /// If the algorithm finds them.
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
    /// The smallest one inside the piece.
    pub source_side: Vec<bool>,
}

impl From<Vec<Piece>> for Curve {
    fn from(pieces: Vec<Piece>) -> Self {
        Self { pieces, ..Self::default() }
    }
}

impl Piece {
    /// Reads the cut off a flow that is optimal all over `interval`.
    fn read_off(graph: &Residual<Linear>, interval: Interval, flows: bool, observer: &mut Observer) -> Self {
        let source_side = graph.read_cut(observer);
        let value = graph.instance.cut_line(&source_side).on(&interval);
        Self { interval, value, proof: flows.then(|| Proof { flow: graph.flows().collect(), source_side }) }
    }

    /// Joins optimal flows at the two ends of an interval that has no breakpoint inside.
    fn between(instance: &Instance, interval: Interval, first: &[Rational], last: &[Rational], flows: bool) -> Self {
        let flow = first.iter().zip(last).map(|(first, last)| Linear::interpolate(&interval, first, last));
        let joined = instance.starting_from(flow.collect(), interval.clone());
        Self::read_off(&Residual::parametric(&joined), interval, flows, &mut Observer::silent())
    }
}

/// Merges neighbours that lie on one line, so that every border is a breakpoint.
pub fn straighten<'p>(pieces: impl IntoIterator<Item = &'p Piece>) -> Vec<Piece> {
    let merge = |run: &[&Piece]| Piece {
        interval: Interval { from: run[0].interval.from.clone(), to: run[run.len() - 1].interval.to.clone() },
        value: run[0].value.clone(),
        proof: None,
    };
    Vec::from_iter(pieces).chunk_by(|left, right| left.value == right.value).map(merge).collect()
}

/// The same pieces with a flow and a cut each, from one solve at each border.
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

/// The line that is lowest just to the right of `from`, and the first λ before `to` at which another takes over.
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

/// The start flow at one λ.
fn restart(instance: &Instance, point: &Interval) -> Snapshot {
    let flow = (0..instance.arc_count()).map(|arc| instance.start(arc).on(point)).collect();
    Snapshot { flow: Some(flow), interval: Some(point.clone()), ..Snapshot::default() }
}

fn too_many_subintervals() -> Error {
    Error::input(format!("the run needs more than {} subintervals, which is the limit", limits::SUBINTERVALS))
        .with_hint("narrow the range of λ; of the algorithms, divide needs the fewest")
}

/// The spans, if it follows from the network's structure that its cuts nest.
pub fn spans(instance: &Instance, observer: &Observer) -> Result<Option<Spans>> {
    let sweep = Sweep { instance, heuristics: true, flows: false, at: &[] };
    Ok(nested::run(&sweep, &mut observer.unrecorded())?.and_then(|curve| curve.spans))
}
