//! The partitioning algorithm: parametric minimum flow by shortest decreasing paths, and its mirror for a maximum.
//!
//! On the subinterval [λₖ, λₖ₊₁], every residual capacity has the form α + β(λ − λₖ). Each path carries the
//! lexicographically least (α, β) among its arcs, and λₖ₊₁ is lowered to the first λ at which another of its arcs would
//! become the bottleneck. All residual capacities thus stay linear. Each subinterval takes one run of shortest
//! augmenting paths from the same feasible flow, in O(nm²) time.

use super::{Curve, Piece, Sweep, lowest_line, too_many_subintervals};
use crate::model::{Interval, Result, limits};
use crate::solve::flow::augmenting_path::shortest_path;
use crate::solve::{Observer, Residual, Snapshot, Stage};

pub fn run(sweep: &Sweep, observer: &mut Observer) -> Result<Curve> {
    let start = Residual::parametric(sweep.instance);
    let range = &sweep.instance.range;
    let mut interval = range.clone();
    let mut pieces = Vec::new();
    while pieces.len() < limits::SUBINTERVALS {
        let mut graph = start.clone();
        observer.next_lane(&interval);
        observer.turn(Stage::Restart, || Snapshot {
            interval: Some(interval.clone()),
            flow: Some(graph.flows().collect()),
            ..Snapshot::default()
        });
        while let Some(path) = shortest_path(&graph) {
            observer.proceed()?;
            let (amount, limit) =
                lowest_line(path.iter().map(|&edge| &graph.residual[edge]), &interval.from, &interval.to);
            graph.augment(&path, &amount, limit.as_ref(), observer);
            interval.to = limit.map_or(interval.to, Into::into);
        }
        pieces.push(Piece::read_off(&graph, interval.clone(), sweep.flows, observer));
        match interval.to.finite() {
            Some(next) if range.to > *next => interval = Interval { from: next.clone(), to: range.to.clone() },
            _ => return Ok(pieces.into()),
        }
    }
    Err(too_many_subintervals())
}
