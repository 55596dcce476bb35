//! Jobs on machines, as a parametric minimum flow (section 4 of the partitioning paper).
//!
//! Job x is an arc x′ → x″ that must carry λ·u and may carry u, its amount. The source feeds every x′, every x″ drains
//! to the sink, and x″ → y′ is there if one machine can do y after x. Each path of the flow is a machine.

mod check;
mod conflict;
mod deficits;
pub mod fleet;
mod input;
mod jobs;
mod network;
mod pairs;
#[cfg(feature = "web")]
pub mod panel;
pub mod text;
mod ties;

use std::fmt;

pub use conflict::Conflict;
pub use deficits::Deficit;
pub use input::StoredJobs;
pub use jobs::{Jobs, Rules};
use network::chains;
pub use network::{in_table_order, pairwise};
use serde::{Deserialize, Serialize};

use super::definition::Rows;
use super::flow::Flow;
use super::parametric::{ParametricFlow, ValueFunction};
use super::text::Report;
use super::{Application, Definition, GroupedOptions, Input, Options, Problem, Solution, earlier_releases};
use crate::certify::{Checked, Witness};
use crate::model::{Interval, Network, Rational, Result, limits};

/// The machines that do the jobs at one λ, and the proof that no smaller load can.
#[derive(Clone, Debug)]
pub struct Plan {
    /// The options that the jobs were read with.
    pub rules: Rules,
    /// Whether the flow was found on the network of timelines, rather than on the one with an arc for each pair of jobs.
    pub has_timelines: bool,
    /// The share of each job's amount that must be done.
    pub lambda: Rational,
    /// The least total load, which is the minimum flow's value at that λ.
    pub load: Rational,
    pub machines: Vec<Machine>,
    /// The proof. A result of the first release has none.
    pub conflict: Option<Conflict>,
}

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

    #[cfg(all(test, feature = "web"))]
    fn declarations(&self) -> &[&str] {
        use tsify::Tsify;
        &[Machine::DECL, Duty::DECL, Deficit::DECL, Conflict::DECL]
    }

    fn network(&self, input: &Input, options: &GroupedOptions) -> Result<Network> {
        let mut network = input.network_built_for(Problem::Schedule)?;
        // The whole value function takes two solves for each breakpoint, so a large table is solved at λ = 1 only.
        if options.scope.at.is_empty() && Jobs::of(input)?.list.len() > limits::PAIRED_JOBS {
            network.range = Some(Interval::point(Rational::ONE));
        }
        Ok(network)
    }
}

impl Application for Plan {
    /// The machines are for the first λ that is asked about, or else for the full amount of work.
    fn read_back(
        input: &Input,
        flow: &ParametricFlow,
        _: &mut ValueFunction,
        options: &GroupedOptions,
    ) -> Result<Self> {
        let (jobs, instance) = (Jobs::of(input)?, flow.instance());
        let range = &instance.range;
        let asked = options.scope.at.iter().find(|lambda| range.contains(lambda));
        let lambda = asked.or(range.to.finite()).unwrap_or(&range.from);
        let machine = |(chain, load): (Vec<usize>, _)| Machine {
            jobs: chain.iter().map(|&job| jobs.list[job].name.clone()).collect(),
            load,
            duties: chain.iter().map(|&job| Duty::of(jobs, job)).collect(),
        };
        let minimum = Flow::at(instance, lambda)?;
        Ok(Self {
            rules: jobs.rules.clone(),
            has_timelines: network::has_timelines(&instance.network),
            lambda: lambda.clone(),
            load: minimum.value().clone(),
            machines: chains(jobs, instance, minimum.on_arcs()).into_iter().map(machine).collect(),
            conflict: Some(Conflict::find(jobs, instance, &minimum, lambda)?),
        })
    }

    fn summary(&self, _: &ValueFunction) -> String {
        text::summary(self)
    }

    /// If the plan counts whole machines, the value function is left out unless the user has asked about it.
    fn report(&self, report: &Report, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        text::write(self, f)?;
        let is_asked_for =
            report.outcome.curve().is_some_and(|curve| !curve.at.is_empty() || !curve.intervals.is_empty());
        if is_asked_for || !text::counts_machines(self) { report.write_curve(f) } else { Ok(()) }
    }

    fn table(&self) -> Option<Rows> {
        text::table(self)
    }

    fn lambda(&self) -> Option<Interval> {
        Some(Interval::point(self.lambda.clone()))
    }

    fn write(self, solution: &mut Solution) {
        solution.setup = self.rules.setup;
        solution.only_listed = self.rules.only_listed.then_some(true);
        solution.travel = self.rules.travel;
        solution.date = self.rules.date;
        solution.routes = self.rules.routes;
        solution.timelines = self.has_timelines.then_some(true);
        solution.lambda = Some(Interval::point(self.lambda));
        solution.value = Some(self.load.into());
        solution.machines = self.machines;
        solution.conflict = self.conflict;
    }

    fn of_solution(solution: &Solution) -> Option<Self> {
        Some(Self {
            rules: Rules::of_solution(solution),
            has_timelines: solution.timelines == Some(true),
            lambda: solution.lambda.as_ref()?.from.clone(),
            load: solution.value.as_ref()?.finite()?.clone(),
            machines: solution.machines.clone(),
            conflict: solution.conflict.clone(),
        })
    }

    fn restate_options(solution: &Solution, options: &mut Options) {
        Rules::of_solution(solution).write(options);
        options.columns = Some(earlier_releases::job_columns_of_result(solution.columns.as_deref()));
    }

    fn check(input: &Input, witness: &Witness, solution: &Solution) -> Checked {
        check::check(Jobs::of(input).map_err(|error| error.message().to_owned())?, witness, solution)
    }
}
