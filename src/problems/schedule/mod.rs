//! Jobs on machines, as a parametric minimum flow (section 4 of the partitioning paper).
//!
//! Job x is an arc x′ → x″ that must carry λ·u and may carry u, its amount. The source feeds every x′, every x″ drains
//! to the sink, and x″ → y′ is there if one machine can do y after x. Each path of the flow is a machine.

mod conflict;
mod deficits;
pub mod fleet;
mod jobs;
mod network;
mod pairs;
#[cfg(feature = "web")]
pub mod panel;
pub mod text;

use std::fmt;

pub use conflict::Conflict;
pub use deficits::Deficit;
pub use jobs::{Jobs, Rules};
use network::chains;
pub use network::{network, pairwise};
use serde::{Deserialize, Serialize};

use super::definition::Rows;
use super::flow::Flow;
use super::parametric::ParametricFlow;
use super::text::Report;
use super::{Definition, Options, Solution, input};
use crate::certify::{Checked, Witness, ensure, stated};

use crate::model::{Interval, Network, Rational, Result, limits};

/// One path of a schedule's flow.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Machine {
    /// Its jobs, in the order in which it does them.
    pub jobs: Vec<String>,
    /// How much it does of each.
    pub load: Rational,
    /// When and where each of its jobs is. The first release did not write these.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub duties: Vec<Duty>,
}

/// The times of a job as its table has them, and its places if it has any.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Duty {
    /// When it starts.
    pub start: String,
    /// When it ends.
    pub finish: String,
    /// Where it starts.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub from: Option<String>,
    /// Where it ends.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub to: Option<String>,
}

impl Duty {
    fn of(jobs: &Jobs, job: usize) -> Self {
        let ([start, finish], [from, to]) =
            (jobs.list[job].written.clone(), jobs.list[job].places.map(|place| jobs.places.get(place).cloned()));
        Self { start, finish, from, to }
    }
}

pub(super) struct Schedule;

impl Definition for Schedule {
    fn options(&self) -> &[&str] {
        &["source", "sink", "setup", "only_listed", "travel", "date", "routes"]
    }

    #[cfg(test)]
    fn keys(&self) -> &str {
        "feasible corners lambda value machines? conflict setup? only_listed? travel? date? routes? timelines?"
    }

    fn network(&self, given: &Network, options: &Options) -> Result<Network> {
        let mut network = input::built::<Jobs>(given, "schedule")?;
        // All of λ takes two solves for each breakpoint, and a planner asks about all of the work.
        if options.at.is_empty() && given.origin::<Jobs>().is_some_and(|jobs| jobs.list.len() > limits::PAIRED_JOBS) {
            network.range = Some(Interval::point(Rational::ONE));
        }
        Ok(network)
    }

    /// The machines are for the first λ that is asked about, or else for the full amount of work.
    fn read_back(&self, solution: &mut Solution, curve: &ParametricFlow, options: &Options) -> Result<()> {
        let instance = curve.instance();
        let (Some(jobs), range) = (instance.network.origin::<Jobs>(), &instance.range) else { return Ok(()) };
        let asked = options.at.iter().find(|lambda| range.contains(lambda));
        let lambda = asked.or(range.to.finite()).unwrap_or(&range.from);
        let machine = |(chain, load): (Vec<usize>, _)| Machine {
            jobs: chain.iter().map(|&job| jobs.list[job].name.clone()).collect(),
            load,
            duties: chain.iter().map(|&job| Duty::of(jobs, job)).collect(),
        };
        let Rules { setup, only_listed, travel, date, routes } = jobs.rules.clone();
        (solution.setup, solution.only_listed, solution.travel) = (setup, only_listed.then_some(true), travel);
        (solution.date, solution.routes, solution.timelines) =
            (date, routes, network::has_timelines(&instance.network).then_some(true));
        solution.lambda = Some(Interval::point(lambda.clone()));
        solution.value = solution.value_at(lambda).map(Into::into);
        let flow = Flow::at(instance, lambda)?;
        solution.machines = chains(instance, flow.on_arcs()).into_iter().map(machine).collect();
        solution.conflict = Some(Conflict::find(jobs, instance, &flow, lambda)?);
        Ok(())
    }

    fn check(&self, witness: &Witness, solution: &Solution) -> Checked {
        let jobs = witness.network.origin::<Jobs>().ok_or("the network has no jobs")?;
        solution.ensure_status(true)?;
        let lambda = &stated(&solution.lambda, "lambda")?.from;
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
        let is_least =
            solution.value_at(lambda).as_ref() == Some(&total) && *stated(&solution.value, "value")? == total;
        ensure(is_least, || format!("the loads add up to {total}, which is not the minimum or not the value"))?;
        solution.conflict.iter().try_for_each(|conflict| conflict.check(jobs, witness.network, lambda, &total))
    }

    fn summary(&self, solution: &Solution) -> Option<String> {
        text::summary(solution)
    }

    /// With whole machines, λ is of no interest unless it was asked about.
    fn report(&self, report: &Report, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let solution = report.solution;
        text::write(solution, f)?;
        if text::counts_machines(solution) && solution.at.is_empty() && solution.intervals.is_empty() {
            Ok(())
        } else {
            report.write_curve(f)
        }
    }

    fn table(&self, solution: &Solution) -> Option<Rows> {
        text::table(solution)
    }
}
