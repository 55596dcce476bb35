//! Divide and conquer on a network whose optimal cuts are nested, so that each node changes sides at no more than one
//! λ. On a monotone network the source side grows as λ rises, and on its *mirror* it grows as λ falls.
//!
//! A *region* is a connected set U of nodes whose side is undecided. The cut that puts all of U on the sink side and
//! the cut that puts all of U on the source side give two lines, and U alone is solved where these cross. If no cut
//! through U is better, all of U changes sides at that λ. Otherwise the best cut divides U into two independent
//! problems (Gallo, Grigoriadis and Tarjan, 1989). Their connected components become new regions, which keep their flow
//! and are solved in parallel.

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

/// A region with fewer nodes than this is not worth handing to another thread.
const LEAST_SHARED_NODES: usize = 200;

/// The λ at which the nodes change sides. Here λ increases as the source side grows, so on a mirror it is negated.
#[derive(Default)]
struct Thresholds {
    /// Sets of nodes, each with the λ above which the set is on the source side.
    joins: Vec<(Extended, Vec<u32>)>,
    /// The solves that were made. They are kept only if the run is recorded.
    solves: Vec<Solve>,
}

struct Solve {
    depth: usize,
    lambda: Rational,
    open: Vec<u32>,
    joining: Vec<u32>,
    verdict: Verdict,
}

/// Computes κ. Returns `None` if the cuts are not certain to be nested, if the range is a single λ, or if no node is
/// undecided.
pub fn run(sweep: &Sweep, observer: &mut Observer) -> Result<Option<Curve>> {
    let Some((contraction, regions)) = Contraction::new(sweep.instance) else { return Ok(None) };
    let Thresholds { joins, solves } =
        Thresholds::find(regions, &contraction.range, gains::TREE_WORK_PER_EDGE, observer)?;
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
    fn find(regions: Vec<Region>, range: &[Extended; 2], tree_work_per_edge: u64, observer: &Observer) -> Result<Self> {
        let (all, is_watched) = (Mutex::new(Self::default()), observer.is_recording());
        fan_out(regions, |mut pending: Vec<Region>, share| {
            let (mut own, mut progress) = (Self::default(), observer.unrecorded());
            // A task stops early only if the run is to stop, and the check after `fan_out` reports that.
            while progress.proceed().is_ok()
                && let Some(region) = pending.pop()
            {
                if region.nodes.len() >= LEAST_SHARED_NODES && !pending.is_empty() {
                    share(vec![region]);
                    continue;
                }
                progress.count(region.nodes.len());
                let first = pending.len();
                let Ok(parts) = own.divide(region, range, tree_work_per_edge, is_watched, &progress) else { break };
                pending.extend(parts);
                // The large regions go on top of the stack, so that they are handed to other threads at once.
                sorting::sort_by_key(&mut pending[first..], |part| part.nodes.len() >= LEAST_SHARED_NODES);
            }
            let mut all = all.lock().unwrap_or_else(PoisonError::into_inner);
            all.joins.append(&mut own.joins);
            all.solves.append(&mut own.solves);
        });
        observer.proceed()?;
        Ok(all.into_inner().unwrap_or_else(PoisonError::into_inner))
    }

    /// Solves a region at one λ, and returns those of its parts that are still undecided.
    fn divide(
        &mut self,
        mut region: Region,
        [low, high]: &[Extended; 2],
        tree_work_per_edge: u64,
        is_watched: bool,
        observer: &Observer,
    ) -> Result<Vec<Region>> {
        let (lambda, mut verdict) = match (region.gain().root(), low.finite(), high.finite()) {
            (None, low, high) => (low.or(high).cloned().unwrap_or_default(), Verdict::Constant),
            (Some(tie), Some(low), _) if tie < *low => (low.clone(), Verdict::Always),
            (Some(tie), _, Some(high)) if tie > *high => (high.clone(), Verdict::Never),
            (Some(tie), ..) => (tie, Verdict::Split),
        };
        let (joining, is_tie) = region.solve(&lambda, verdict == Verdict::Split, tree_work_per_edge, observer)?;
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
        Ok(match verdict {
            Verdict::Split => region.parts(&|_| true),
            Verdict::Always => region.parts(&|node| !joining[node]),
            Verdict::Never => region.parts(&|node| joining[node]),
            Verdict::Breakpoint | Verdict::Constant => Vec::new(),
        })
    }
}

/// Builds the pieces of κ. At each λ where nodes change sides, the slope of κ changes by the sum of the slopes of their
/// gains.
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

/// Records the solves in order of depth. A region's flow does not cover the contracted nodes, so each step shows an
/// optimal flow of the whole network, which is computed only for the trace.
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
