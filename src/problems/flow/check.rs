//! Checks a static flow against its cut.

use crate::certify::{Checked, Witness, ensure, stated};
use crate::model::{Interval, Linear};
use crate::problems::{Solution, Status};

pub fn check(witness: &Witness, solution: &Solution, point: &Interval) -> Checked {
    if solution.status == Status::Infeasible {
        return witness.rules_out_all_but(None, &solution.obstacles, point);
    }
    ensure(solution.obstacles.is_empty(), || "a problem with a feasible flow has no obstacles".to_owned())?;
    let flow: Vec<Linear> = stated(&solution.flow, "flow")?.iter().cloned().map(Linear::from).collect();
    let claimed = stated(&solution.value, "value")?;
    if solution.status == Status::Unbounded {
        witness.value_of(&flow, point)?;
        ensure(*claimed == witness.infinity(), || format!("an unbounded result cannot have the value {claimed}"))?;
        return witness.is_open(&solution.unbounded_path);
    }
    let value = witness.optimum(&flow, &solution.source_side, &solution.cut_details, point)?.constant;
    ensure(*claimed == value, || format!("the value is given as {claimed}, but the flow's is {value}"))?;
    if !solution.paths.is_empty() {
        witness.add_up_to(&solution.paths, stated(&solution.flow, "flow")?)?;
    }
    let Some(cut) = &solution.cut else { return Ok(()) };
    let (forward, backward) = witness.cut_sums(&solution.source_side, &solution.cut_details)?;
    let sums = (forward.at(&point.from), backward.at(&point.from));
    ensure((&cut.forward, &cut.backward) == (&sums.0, &sums.1), || {
        format!("the cut's sums are {} and {}, not {} and {}", sums.0, sums.1, cut.forward, cut.backward)
    })
}
