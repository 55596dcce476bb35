//! The result of a parametric problem.

use crate::network::Instance;
use crate::solve::flow;
use crate::solve::parametric::{self, Curve, Method, Piece, Sweep};
use crate::trace::Observer;
use crate::{Extended, Interval, Options, Point, Rational, Result, Solution, Status, Subinterval, limits};

/// `instance` has a start flow that is feasible all over its range.
pub fn answer(
    solution: &mut Solution,
    instance: &Instance,
    method: Method,
    options: &Options,
    heuristics: bool,
    observer: &mut Observer,
) -> Result<()> {
    let range = &instance.range;
    solution.feasible = Some(range.clone());
    if solution.status == Status::Unbounded {
        let Interval { from, to } = range.clone();
        let flow = (0..instance.arc_count()).map(|arc| instance.start(arc)).collect();
        solution.certificate = vec![Subinterval { from, to, flow, source_side: Vec::new() }];
        return Ok(());
    }
    let (asked, outside): (Vec<&Rational>, Vec<&Rational>) =
        options.at.iter().partition(|lambda| range.contains(lambda));
    solution
        .warnings
        .extend(outside.iter().map(|lambda| format!("no flow is feasible at λ = {lambda}, so it was left out")));
    let mut at: Vec<Rational> = asked.iter().copied().cloned().collect();
    at.sort();
    at.dedup();

    let Curve { pieces, sides_at } = method(&Sweep { instance, heuristics, flows: options.flows, at: &at }, observer)?;

    let outline = parametric::straighten(&pieces);
    describe_curve(solution, &outline, range);
    solution.splits = pieces.iter().skip(1).map(|piece| piece.interval.from.clone()).collect();
    solution.intervals = subintervals(pieces, instance);
    if outline.len().saturating_mul(instance.arc_count()) <= limits::UNASKED_FLOWS {
        solution.certificate = subintervals(parametric::prove(instance, &outline, observer), instance);
    }
    let solve_each =
        || at.iter().map(|lambda| flow::probe(instance, &lambda.clone().into(), observer).source_side).collect();
    let sides: Vec<Vec<bool>> = sides_at.unwrap_or_else(solve_each);
    let point = |lambda: &Rational| {
        let side = &sides[at.partition_point(|earlier| earlier < lambda)];
        let source_side = instance.network.names_of(side);
        Point { lambda: lambda.clone(), value: instance.cut_line(side).at(lambda), source_side }
    };
    solution.at = asked.into_iter().map(point).collect();
    Ok(())
}

fn describe_curve(solution: &mut Solution, outline: &[Piece], range: &Interval) {
    let corner = |piece: &Piece, lambda: &Rational| (lambda.clone(), piece.value.at(lambda));
    solution.corners = outline.iter().map(|piece| corner(piece, &piece.interval.from)).collect();
    match (outline.last(), &range.to) {
        (Some(last), Extended::Finite(end)) if !range.is_point() => solution.corners.push(corner(last, end)),
        (Some(last), Extended::Infinity) => solution.final_slope = Some(last.value.slope.clone()),
        _ => {}
    }
}

fn subintervals(pieces: Vec<Piece>, instance: &Instance) -> Vec<Subinterval> {
    let stated = |Piece { interval: Interval { from, to }, proof, .. }| {
        let source_side = instance.network.names_of(&proof.as_ref()?.source_side);
        Some(Subinterval { from, to, flow: proof?.flow, source_side })
    };
    pieces.into_iter().filter_map(stated).collect()
}
