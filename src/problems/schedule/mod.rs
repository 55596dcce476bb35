//! Jobs on machines, as a parametric minimum flow (section 4 of the partitioning paper).
//!
//! Job x is an arc x′ → x″ that must carry λ·u and may carry u, its amount. The source feeds every x′, every x″ drains
//! to the sink, and x″ → y′ is there if one machine can do y after x. Each path of the flow is a machine.

mod jobs;
mod network;
#[cfg(feature = "page")]
pub mod panel;

use std::fmt;

pub use jobs::Jobs;
use network::chains;
pub use network::network;
use serde::{Deserialize, Serialize};

use super::definition::Rows;
use super::flow::Flow;
use super::parametric::ParametricFlow;
use super::text::{Report, write_table};
use super::{Definition, Options, Solution, input};
use crate::certify::{Checked, Witness, ensure, stated};
use crate::formats::csv_cell;
use crate::model::{Interval, Network, Rational, Result, words};

/// One path of a schedule's flow.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Machine {
    /// Its jobs, in the order in which it does them.
    pub jobs: Vec<String>,
    /// How much it does of each.
    pub load: Rational,
}

pub(super) struct Schedule;

impl Definition for Schedule {
    fn options(&self) -> &[&str] {
        &["source", "sink", "setup"]
    }

    #[cfg(test)]
    fn keys(&self) -> &str {
        "feasible corners lambda value machines? setup?"
    }

    fn network(&self, given: &Network, _: &Options) -> Result<Network> {
        input::built::<Jobs>(given, "schedule")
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
        };
        solution.setup.clone_from(&jobs.setup);
        solution.lambda = Some(Interval::point(lambda.clone()));
        solution.value = solution.value_at(lambda).map(Into::into);
        solution.machines = chains(instance, Flow::at(instance, lambda)?.on_arcs()).into_iter().map(machine).collect();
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
        ensure(is_least, || format!("the loads add up to {total}, which is not the minimum or not the value"))
    }

    fn summary(&self, solution: &Solution) -> Option<String> {
        let (lambda, machines) =
            (&solution.lambda.as_ref()?.from, words::count(solution.machines.len() as u64, "machine"));
        Some(format!("At λ = {lambda:#} the jobs take {machines}, with a load of {} in all.", solution.shown_value()))
    }

    fn report(&self, report: &Report, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let row = |(number, machine): (usize, &Machine)| {
            [number.to_string(), format!("{:#}", machine.load), machine.jobs.join(" → ")]
        };
        if !report.solution.machines.is_empty() {
            write_table(f, ["machine", "load", "jobs"], (1..).zip(&report.solution.machines).map(row))?;
        }
        report.write_curve(f)
    }

    fn table(&self, Solution { machines, .. }: &Solution) -> Option<Rows> {
        let rows = (1..).zip(machines).flat_map(|(number, machine): (usize, _)| {
            machine.jobs.iter().map(move |job| vec![number.to_string(), csv_cell(job), machine.load.as_given()])
        });
        (!machines.is_empty()).then(|| (&["machine", "job", "load"][..], rows.collect()))
    }
}
