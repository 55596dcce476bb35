//! Checks a result from its certificate alone. It imports nothing from `solve`, and knows no stand-in for infinity.
//!
//! A feasible flow and a cut with the same value prove each other optimal. Both are linear in λ on a subinterval, so
//! checking its ends checks all of it.

mod applications;
mod curve;
mod tree;
mod witness;

use witness::Witness;

use crate::network::time::Expansion;
use crate::options::Family;
use crate::{Error, Expanded, Interval, Linear, Network, Problem, Result, Solution, Status, apply};

/// Verifies that `solution` is right for `network`, or says which of its claims fails.
///
/// The terminals, the range of λ and the horizon are those that the solution names.
pub fn certify(network: &Network, solution: &Solution) -> Result<()> {
    let network = &apply::network_for(solution.problem, network, solution.sink.as_deref())?;
    let range = solution.range.clone().unwrap_or_else(|| network.range());
    let asked = if solution.problem.is_parametric() { range.clone() } else { Interval::point(range.from.clone()) };
    let network = &if network.linear_pieces(&asked).len() == 1 { network.rounded_on(&asked) } else { network.clone() };
    if solution.problem == Problem::CutTree {
        return tree::check(network, solution, &range.from).map_err(Error::input);
    }
    if solution.status == Status::Approximate {
        return Err(Error::input(format!("{} has no approximate answers", solution.problem)));
    }
    let roles = network.roles(solution.source.as_deref(), solution.sink.as_deref())?;
    if solution.problem.family() == Family::Application
        && (range != network.range() || roles != network.roles(None, None)?)
    {
        return Err(Error::input(format!(
            "{} builds its own terminals and range of λ, and the result has others",
            solution.problem
        )));
    }
    let Some(horizon) = solution.problem.horizon(network, solution.horizon)? else {
        return check(&Witness::new(network, roles, solution.problem.sense()), solution, range);
    };
    let expansion = Expansion::new(network, roles, horizon)?;
    let (expanded, roles) = expansion.network();
    check(&Witness::new(&expanded, roles, solution.problem.sense()), solution, range)?;
    check_expansion(&expansion, &expanded, solution).map_err(Error::input)
}

fn check(witness: &Witness, solution: &Solution, range: Interval) -> Result<()> {
    let verdict = if solution.problem.is_parametric() {
        curve::check(witness, solution, &range)
    } else {
        check_static(witness, solution, &Interval::point(range.from))
    };
    verdict.map_err(Error::input)
}

type Verdict<T = ()> = std::result::Result<T, String>;

fn ensure(holds: bool, complaint: impl FnOnce() -> String) -> Verdict {
    if holds { Ok(()) } else { Err(complaint()) }
}

fn stated<'a, T>(claim: &'a Option<T>, key: &str) -> Verdict<&'a T> {
    claim.as_ref().ok_or_else(|| format!("the result has no \"{key}\""))
}

fn check_static(witness: &Witness, solution: &Solution, point: &Interval) -> Verdict {
    if solution.status == Status::Infeasible {
        return witness.rules_out_all_but(None, &solution.obstacles, point);
    }
    let flow: Vec<Linear> = stated(&solution.flow, "flow")?.iter().cloned().map(Linear::from).collect();
    let claimed = stated(&solution.value, "value")?;
    if solution.status == Status::Unbounded {
        witness.value_of(&flow, point)?;
        ensure(*claimed == witness.infinity(), || format!("an unbounded result cannot have the value {claimed}"))?;
        return witness.is_open(&solution.unbounded_path);
    }
    let value = witness.optimum(&flow, &solution.source_side, point)?.constant;
    ensure(*claimed == value, || format!("the value is given as {claimed}, but the flow's is {value}"))?;
    if !solution.paths.is_empty() {
        witness.add_up_to(&solution.paths, stated(&solution.flow, "flow")?)?;
    }
    let Some(cut) = &solution.cut else { return Ok(()) };
    let (forward, backward) = witness.cut_sums(&witness.source_side(&solution.source_side)?)?;
    let sums = (forward.at(&point.from), backward.at(&point.from));
    ensure((&cut.forward, &cut.backward) == (&sums.0, &sums.1), || {
        format!("the cut's sums are {} and {}, not {} and {}", sums.0, sums.1, cut.forward, cut.backward)
    })
}

fn check_expansion(expansion: &Expansion, expanded: &Network, solution: &Solution) -> Verdict {
    let size = Expanded { nodes: expanded.names.len(), arcs: expanded.arcs.len() };
    ensure(*stated(&solution.expanded, "expanded")? == size, || {
        format!("the expanded network has {} nodes and {} arcs", size.nodes, size.arcs)
    })?;
    let listed = solution.expanded_arcs.iter().map(|(from, to)| (from.as_str(), to.as_str()));
    ensure(listed.eq(expanded.arcs()), || "the expanded arcs are not those of the network".to_owned())?;
    let dropped = solution.dropped.iter().map(|dropped| (dropped.arc, dropped.times.clone()));
    ensure(dropped.eq(expansion.dropped_bounds()), || {
        "the pruning drops other lower bounds than those listed".to_owned()
    })?;
    let flow = solution.flow.as_ref().filter(|_| solution.status == Status::Optimal);
    let arrivals = flow.map_or(Vec::new(), |flow| expansion.arrivals(flow.iter()));
    ensure(arrivals == solution.arrivals, || "the arrivals are not those of the flow".to_owned())
}
