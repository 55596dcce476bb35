//! Checks a schedule against a value function that has been certified.

use super::{Duty, Jobs};
use crate::certify::{Checked, Witness, ensure, stated};
use crate::model::Rational;
use crate::problems::Solution;

pub fn check(jobs: &Jobs, witness: &Witness, solution: &Solution) -> Checked {
    solution.ensure_status(true)?;
    let point = stated(&solution.lambda, "lambda")?;
    ensure(point.is_point(), || format!("the machines are for one λ, and not for all of {point:#}"))?;
    let lambda = &point.from;
    let mut done = vec![Rational::ZERO; jobs.list.len()];
    for (number, machine) in (1..).zip(&solution.machines) {
        let chain = machine.jobs.iter().map(|name| jobs.number(name).map_err(|error| error.message().to_owned()));
        let chain: Vec<usize> = chain.collect::<Checked<_>>()?;
        let is_in_time = chain.windows(2).all(|pair| jobs.may_follow(pair[0], pair[1]));
        ensure(is_in_time && machine.load.is_positive(), || {
            format!("machine {number} cannot do its jobs in that order")
        })?;
        ensure(
            machine.duties.is_empty()
                || chain.iter().map(|&job| Duty::of(jobs, job)).eq(machine.duties.iter().cloned()),
            || format!("the times or places of machine {number} are not those of its jobs"),
        )?;
        chain.iter().for_each(|&job| done[job] += &machine.load);
    }
    for (job, done) in jobs.list.iter().zip(done) {
        ensure(lambda * &job.amount <= done && done <= job.amount, || {
            format!("the machines do {done} of job {}", job.name)
        })?;
    }
    let total: Rational = solution.machines.iter().map(|machine| &machine.load).sum();
    let is_least = solution.value_at(lambda).as_ref() == Some(&total) && *stated(&solution.value, "value")? == total;
    ensure(is_least, || format!("the loads add up to {total}, which is not the minimum or not the value"))?;
    solution.conflict.iter().try_for_each(|conflict| conflict.check(jobs, witness.network, lambda, &total))
}
