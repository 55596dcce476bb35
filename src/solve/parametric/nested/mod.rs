//! Dividing on a monotone network or its mirror, where the optimal cuts are nested: each node changes sides at one λ.
//!
//! For a connected set U of undecided nodes, the cuts just before and just after it are two tangents. Solve U alone
//! where they cross. If no cut through U is better, all of U changes sides there. Otherwise the best cut divides it
//! into two problems that no longer affect each other (Gallo, Grigoriadis and Tarjan, 1989). They fall apart into
//! connected regions, keep the flow that they have, and run side by side.

mod contract;
pub mod costs;
mod gains;
mod region;

use std::sync::{Mutex, PoisonError};

use contract::Contraction;
use region::Region;

use super::{Curve, Piece, Sweep, restart};
use crate::model::parallel::fan_out;
use crate::model::sorting;
use crate::model::{Extended, Instance, Interval, Linear, Rational, Result, Sense, members};
use crate::solve::{CutStep, Observer, Snapshot, Stage, Verdict, flow};

/// A region with fewer nodes is not worth handing to another thread.
const SHARED_FROM: usize = 200;

/// What the solves find. Here λ runs the way in which the source side grows, so on a mirror it is negated.
#[derive(Default)]
struct Thresholds {
    /// Nodes, and the λ past which they are on the source side.
    joins: Vec<(Extended, Vec<u32>)>,
    /// Only for a trace.
    solves: Vec<Solve>,
}

struct Solve {
    depth: usize,
    lambda: Rational,
    open: Vec<u32>,
    joining: Vec<u32>,
    verdict: Verdict,
}

/// `None` if the cuts need not be nested, the range is a single λ, or no node is undecided.
pub fn run(sweep: &Sweep, observer: &mut Observer) -> Result<Option<Curve>> {
    let Some((contraction, regions)) = Contraction::new(sweep.instance) else { return Ok(None) };
    let Thresholds { joins, solves } = Thresholds::find(regions, &contraction.range, gains::PATIENCE, observer)?;
    record(sweep.instance, &contraction, solves, observer)?;
    let mut joins_at = contraction.fixed.clone();
    for (lambda, nodes) in &joins {
        nodes.iter().for_each(|&node| joins_at[node as usize] = lambda.clone());
    }
    let side_at = |lambda| {
        let lambda = Extended::from(contraction.turned(lambda));
        flow::SourceSides { smallest: joins_at.iter().map(|joins| *joins < lambda).collect(), largest: None }
    };
    let spans = Some(joins_at.iter().map(|joins| contraction.span(joins, &sweep.instance.range)).collect());
    let sides_at = Some(sweep.at.iter().map(side_at).collect());
    Ok(Some(Curve { pieces: pieces(sweep.instance, &contraction, &joins, &joins_at), sides_at, spans }))
}

impl Thresholds {
    fn find(regions: Vec<Region>, range: &[Extended; 2], patience: u64, observer: &Observer) -> Result<Self> {
        let (all, is_watched) = (Mutex::new(Self::default()), observer.is_recording());
        fan_out(regions, |mut pending: Vec<Region>, share| {
            let (mut own, mut progress) = (Self::default(), observer.unrecorded());
            while let Some(region) = pending.pop().filter(|_| progress.proceed().is_ok()) {
                if region.nodes.len() >= SHARED_FROM && !pending.is_empty() {
                    share(vec![region]);
                    continue;
                }
                progress.count(region.nodes.len());
                let first = pending.len();
                pending.extend(own.divide(region, range, patience, is_watched));
                // The large ones first, so that other threads get theirs at once.
                sorting::sort_by_key(&mut pending[first..], |part| part.nodes.len() >= SHARED_FROM);
            }
            let mut all = all.lock().unwrap_or_else(PoisonError::into_inner);
            all.joins.append(&mut own.joins);
            all.solves.append(&mut own.solves);
        });
        observer.proceed()?;
        Ok(all.into_inner().unwrap_or_else(PoisonError::into_inner))
    }

    /// Solves a region once, and gives those of its parts that are still undecided.
    fn divide(
        &mut self,
        mut region: Region,
        [low, high]: &[Extended; 2],
        patience: u64,
        is_watched: bool,
    ) -> Vec<Region> {
        let (lambda, mut verdict) = match (region.gain().root(), low.finite(), high.finite()) {
            (None, low, high) => (low.or(high).cloned().unwrap_or_default(), Verdict::Constant),
            (Some(tie), Some(low), _) if tie < *low => (low.clone(), Verdict::Always),
            (Some(tie), _, Some(high)) if tie > *high => (high.clone(), Verdict::Never),
            (Some(tie), ..) => (tie, Verdict::Split),
        };
        let (joining, is_tie) = region.solve(&lambda, verdict == Verdict::Split, patience);
        if is_tie {
            verdict = Verdict::Breakpoint;
        }
        let nodes = || members(&joining).map(|node| region.nodes[node]).collect();
        if is_watched {
            let (depth, open) = (region.depth, region.nodes.clone());
            self.solves.push(Solve { depth, lambda: lambda.clone(), open, joining: nodes(), verdict });
        }
        match verdict {
            Verdict::Breakpoint => self.joins.push((lambda.into(), nodes())),
            Verdict::Always | Verdict::Constant => self.joins.push((Extended::NegativeInfinity, nodes())),
            Verdict::Split | Verdict::Never => {}
        }
        match verdict {
            Verdict::Split => region.parts(&|_| true),
            Verdict::Always => region.parts(&|node| !joining[node]),
            Verdict::Never => region.parts(&|node| joining[node]),
            Verdict::Breakpoint | Verdict::Constant => Vec::new(),
        }
    }
}

/// The value bends at each λ where nodes change sides, by how much their gains depend on λ.
fn pieces(
    instance: &Instance,
    contraction: &Contraction,
    joins: &[(Extended, Vec<u32>)],
    joins_at: &[Extended],
) -> Vec<Piece> {
    let range = &instance.range;
    let start = contraction.turned(&range.from);
    let is_inside = |joins: &Extended| if contraction.is_mirror { *joins < start } else { *joins <= start };
    let mut value = instance.cut_line(&joins_at.iter().map(is_inside).collect::<Vec<_>>());
    let slope = |nodes: &[u32]| nodes.iter().map(|&node| &contraction.slopes[node as usize]).sum();
    let changes = joins.iter().filter_map(|(joins, nodes)| Some((contraction.turned(joins.finite()?), slope(nodes))));
    let mut changes: Vec<(Rational, Rational)> =
        changes.filter(|(lambda, _)| *lambda > range.from && range.to > *lambda).collect();
    sorting::sort_by(&mut changes, |left, right| left.0.cmp(&right.0));
    let (mut from, mut pieces) = (range.from.clone(), Vec::new());
    for change in changes.chunk_by(|left, right| left.0 == right.0) {
        let (lambda, bend) = (&change[0].0, change.iter().map(|(_, slope)| slope).sum::<Rational>());
        let next =
            &value + Linear::through(lambda, &Rational::ZERO, if instance.sense == Sense::Max { -bend } else { bend });
        let interval = Interval { from: std::mem::replace(&mut from, lambda.clone()), to: lambda.clone().into() };
        pieces.push(Piece { interval, value: std::mem::replace(&mut value, next), proof: None });
    }
    pieces.push(Piece { interval: Interval { from, to: range.to.clone() }, value, proof: None });
    pieces
}

/// Records the solves level by level. A region's flow says nothing of the contracted nodes, so the flow that the
/// picture shows is an optimal one of the whole network, found for that purpose.
fn record(
    instance: &Instance,
    contraction: &Contraction,
    mut solves: Vec<Solve>,
    observer: &mut Observer,
) -> Result<()> {
    sorting::sort_by_key(&mut solves, |solve| (solve.depth, solve.open[0]));
    let numbered = |nodes: &[u32]| nodes.iter().map(|&node| node as usize).collect::<Vec<_>>();
    for Solve { lambda, open, joining, verdict, .. } in solves {
        let point = Interval::point(contraction.turned(&lambda));
        observer.next_lane(&point);
        observer.turn(Stage::Contract { open: numbered(&open) }, || restart(instance, &point));
        let optimum = flow::probe(instance, &point.to, observer)?;
        observer.turn(Stage::Divide { open: numbered(&open), joining: numbered(&joining), verdict }, || Snapshot {
            flow: Some(optimum.flow.into_iter().map(Linear::from).collect()),
            ..Snapshot::default()
        });
        observer.cut(|| CutStep { source_side: members(&optimum.sides.smallest).collect(), ..CutStep::default() });
    }
    Ok(())
}
