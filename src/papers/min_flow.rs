//! The partitioning paper. Its example's figure is lost, so section 6 is held against a reconstruction.

use super::example::{ExampleStep, ExampleTrace, Examples};
use super::table::{Check, PaperSection, PaperTable, listed};
use crate::model::{Bounds, Interval, Linear, Network, Rational, Result};
use crate::problems::{ApplicationAnswer, Problem, Status};

/// Section 6: each subinterval, with the paths that are printed for it. Only the first has a limit for each path.
const PRINTED: [(&str, &[&str]); 4] = [
    ("[0, 1/3]", &["0-1-3, (1, 3), up to 2/3", "0-2-3, (4, 3), up to 1/2", "0-2-1-3, (0, 1), up to 1/3"]),
    ("[1/3, 1/2]", &["0-1-3, (2, 3)", "0-2-3, (5, 3)", "0-2-1-3, (1/3, −2)"]),
    ("[1/2, 2/3]", &[]),
    ("[2/3, 1]", &[]),
];

pub fn table(examples: Examples) -> Result<PaperTable> {
    Ok(PaperTable::of(vec![reconstruction(examples)?, partly_feasible(examples)?, machines(examples)?]))
}

fn reconstruction(examples: Examples) -> Result<PaperSection> {
    let run = ExampleTrace::new(examples, "decreasing-paths.json", Problem::ParametricMinFlow, "partitioning")?;
    let mut rows = PaperSection::new("Section 6, on our reconstruction of its lost network");
    let (restarts, paths, cuts) = (run.all("restart"), run.all("path"), run.all("cut"));
    let intervals: Vec<Interval> = cuts.iter().map(|cut| cut.after().interval).collect();

    for (k, (subinterval, printed_paths)) in PRINTED.into_iter().enumerate() {
        let name = ["J₀", "J₁", "J₂", "J₃"][k];
        let steps = restarts.get(k).zip(cuts.get(k)).map_or(0..0, |(restart, cut)| restart.step..cut.step);
        let mut own = paths.iter().filter(|path| steps.contains(&path.step));
        for (number, printed) in (1..).zip(printed_paths) {
            let path = own.next();
            let computed = path.map_or("no path".into(), |path| describe(&run, path, k == 0));
            rows.add(&format!("{name}: path {number}, its (α, β)"), printed, computed, Check::Same, run.address(path));
        }
        let (what, computed) = (format!("Subinterval {name}"), listed(intervals.get(k)));
        rows.add(&what, subinterval, computed, Check::Same, run.address(cuts.get(k)));
    }
    let starts = intervals.iter().map(|interval| &interval.from);
    let ends = listed(starts.chain(intervals.last().and_then(|last| last.to.finite())));
    rows.add("The list B", "0, 1/3, 1/2, 2/3, 1", ends, Check::Same, run.end());

    let half = Rational::new(1, 2);
    let after = intervals.iter().position(|interval| interval.from == half).filter(|&after| after > 0);
    let around: Vec<_> = after.iter().flat_map(|&after| &cuts[after - 1..=after]).map(ExampleStep::after).collect();
    let values: Vec<Linear> = around.iter().map(|state| state.value(run.scene())).collect();
    let address = run.address(after.and_then(|after| cuts.get(after)));
    let check = Check::Holds(matches!(&values[..], [left, right] if left == right));
    rows.add("Value on either side of 1/2", "no change of slope", listed(&values), check, address.clone());
    let changed = match &around[..] {
        [left, right] => left.flow.iter().zip(&right.flow).filter(|(left, right)| left != right).count(),
        _ => 0,
    };
    let computed = format!("differs on {changed} of {} arcs", run.scene().arc_count());
    rows.add("Flow on either side of 1/2", "differs", computed, Check::Holds(changed > 0), address);
    Ok(rows)
}

/// The nodes, then the residual α + β(λ − λₖ) as (α, β).
fn describe(run: &ExampleTrace, path: &ExampleStep, with_limit: bool) -> String {
    let interval = path.after().interval;
    // A minimum is found by sending flow from the sink.
    let nodes: Vec<&str> = path.route().into_iter().rev().map(|node| run.scene().name(node)).collect();
    let (alpha, beta) = path.event.movement().map(|(_, amount)| amount.germ(&interval.from)).unwrap_or_default();
    let limit = if with_limit { format!(", up to {:#}", interval.to) } else { String::new() };
    format!("{}, ({alpha:#}, {beta:#}){limit}", nodes.join("-"))
}

fn partly_feasible(examples: Examples) -> Result<PaperSection> {
    let run = ExampleTrace::new(examples, "partly-feasible.json", Problem::ParametricMinFlow, "partitioning")?;
    let mut rows = PaperSection::new("Our example: Feasible for some λ only");
    let (outcome, feasible) = (run.outcome(), run.outcome().feasible());

    let ends: Vec<&Rational> = feasible.iter().flat_map(|it| [Some(&it.from), it.to.finite()]).flatten().collect();
    // Bounds that cross are refused rather than solved, and leave no constant flow either.
    let has_constant = super::example::solved(tightest(run.network(), &ends), Problem::MinFlow)
        .is_ok_and(|constant| constant.status() == Status::Optimal);
    rows.add(
        "Section 5: the start flow f₀",
        "one constant flow for every λ",
        format!(
            "each λ in {} has a flow, and {} fits all",
            listed(feasible),
            if has_constant { "a constant one" } else { "no constant one" }
        ),
        Check::Differs(
            feasible.is_some() && !has_constant,
            "A constant flow is enough, but not needed. We interpolate between flows at the two ends.",
        ),
        run.address(run.all("feasible").last()),
    );

    let varies = |arc: &usize| !run.scene().upper(*arc).is_constant();
    let varying = (0..run.scene().arc_count()).filter(varies).count();
    rows.add(
        "Section 7: upper bounds with λ",
        "the algorithm stays valid",
        format!("λ in {varying} of them; {} pieces, each proven by a cut", outcome.corners().len().saturating_sub(1)),
        Check::Holds(varying > 0 && outcome.status() == Status::Optimal && run.is_certified()),
        run.end(),
    );
    Ok(rows)
}

/// The network without λ whose flows are those that fit at all of `ends`.
fn tightest(network: &Network, ends: &[&Rational]) -> Network {
    let mut arcs = network.arcs.to_vec();
    for arc in &mut arcs {
        let lower = ends.iter().map(|end| arc.bounds.lower.at(end)).max().unwrap_or_default();
        let upper = arc.bounds.upper.as_ref().and_then(|upper| ends.iter().map(|end| upper.at(end)).min());
        arc.bounds = Bounds::new(lower.into(), upper.map(Linear::from));
    }
    Network { arcs: arcs.into(), start_flow: None, ..network.clone() }
}

fn machines(examples: Examples) -> Result<PaperSection> {
    let run = ExampleTrace::new(examples, "ovens.csv", Problem::Schedule, "partitioning")?;
    let mut rows = PaperSection::new("Our example: A morning's baking");
    let machines = match run.outcome().application() {
        Some(ApplicationAnswer::Schedule(plan)) => &plan.machines[..],
        _ => &[],
    };
    let least = run.outcome().value_at(&Rational::ONE);
    let load: Rational = machines.iter().map(|machine| machine.load.clone()).sum();
    rows.add(
        "Section 4: jobs on machines",
        "a minimum flow gives the schedule",
        format!("{} chains of jobs carry {load}; the minimum flow at λ = 1 is {}", machines.len(), listed(&least)),
        Check::Holds(least == Some(load) && run.is_certified()),
        run.end(),
    );
    Ok(rows)
}
