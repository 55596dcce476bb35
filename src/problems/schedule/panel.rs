//! The data for the page's view of a schedule.

use serde::Serialize;
use tsify::Tsify;

use super::network::flow_along;
use super::{Duty, Jobs, Plan, Schedule, chains, text};
use crate::formats::moment::Style;
use crate::model::{Instance, Rational, words};
use crate::problems::flow::Flow;
use crate::problems::panel::{AnswerAt, ApplicationView, Moment, Panel};
use crate::problems::{ApplicationAnswer, Input, Outcome};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GivenJobs {
    jobs: Vec<GivenJob>,
    /// How times are written. All but numbers count in minutes, and dates from the day before the year 1.
    #[tsify(type = r#""number" | "clock" | "weekday" | "date""#)]
    scale: &'static str,
    /// Whether every amount is 1.
    are_units: bool,
    /// Whether one time to turn holds for all pairs, so that it can be varied.
    has_one_turn: bool,
    date: Option<String>,
    /// The λ that the plan is for.
    lambda: String,
    /// The proof in words.
    proof: Option<String>,
    /// The jobs that the proof speaks of. The list is empty if the proof goes by deficits.
    conflict: Vec<usize>,
    /// A row for each deficit: the place, the time, the departures, the arrivals and their difference.
    deficits: Vec<Vec<String>>,
}

#[derive(Serialize, Tsify)]
pub struct GivenJob {
    name: String,
    written: (String, String),
    places: Option<(String, String)>,
    span: (f64, f64),
    amount: String,
}

/// The machines at one moment of a run.
#[derive(Serialize, Tsify)]
pub struct ScheduleAt {
    caption: String,
    /// For each machine, its jobs in order, and its load.
    machines: Vec<(Vec<usize>, String)>,
}

fn plan_of(outcome: &Outcome) -> Option<&Plan> {
    match outcome.application()? {
        ApplicationAnswer::Schedule(plan) => Some(plan),
        _ => None,
    }
}

/// The numbers of the jobs on each of the plan's machines, and its load.
fn numbered_chains(jobs: &Jobs, plan: &Plan) -> Vec<(Vec<usize>, Rational)> {
    let numbers = |names: &[String]| names.iter().filter_map(|name| jobs.number(name).ok()).collect();
    plan.machines.iter().map(|machine| (numbers(&machine.jobs), machine.load.clone())).collect()
}

impl Panel for Schedule {
    fn question(&self, outcome: &Outcome) -> String {
        match plan_of(outcome) {
            Some(plan) if text::counts_machines(plan) => {
                let (job, machine) = text::nouns(text::has_places(plan));
                format!("How few {machine}s can do all these {job}s?")
            }
            _ => "What is the least that it takes to do all these jobs?".into(),
        }
    }

    fn flow_at(
        &self,
        input: &Input,
        outcome: &Outcome,
        instance: &Instance,
        lambda: &Rational,
    ) -> Option<Vec<Rational>> {
        let (jobs, plan) = (Jobs::of(input).ok()?, plan_of(outcome)?);
        if plan.lambda != *lambda {
            return None;
        }
        flow_along(instance.whole(), &numbered_chains(jobs, plan))
    }

    fn view(&self, input: &Input, outcome: &Outcome, _: &Instance) -> Option<ApplicationView> {
        let (jobs, plan) = (Jobs::of(input).ok()?, plan_of(outcome)?);
        let given = jobs.list.iter().enumerate().map(|(number, job)| {
            let Duty { start, finish, from, to } = Duty::of(jobs, number);
            let span = (job.start.to_coordinate(), job.finish.to_coordinate());
            GivenJob {
                name: job.name.clone(),
                written: (start, finish),
                places: from.zip(to),
                span,
                amount: format!("{:#}", job.amount),
            }
        });
        Some(ApplicationView::Schedule(GivenJobs {
            jobs: given.collect(),
            scale: match jobs.style {
                Style::Number => "number",
                Style::Clock => "clock",
                Style::Weekday => "weekday",
                Style::Date | Style::DateAndClock | Style::Zoned => "date",
            },
            are_units: jobs.are_units(),
            has_one_turn: jobs.setups.is_none(),
            date: jobs.rules.date.clone(),
            lambda: plan.lambda.to_string(),
            proof: text::proof(plan),
            deficits: plan
                .conflict
                .iter()
                .flat_map(|conflict| &conflict.deficits)
                .map(|it| text::deficit_row(it).into())
                .collect(),
            conflict: plan
                .conflict
                .iter()
                .filter(|conflict| conflict.deficits.is_empty())
                .flat_map(|conflict| &conflict.jobs)
                .filter_map(|name| jobs.number(name).ok())
                .collect(),
        }))
    }

    /// The machines of the flow on show, so that they can be seen to merge. Until the run has a feasible flow, it shows the
    /// answer for the full amount of work.
    fn answer_at(
        &self,
        &Moment { input, outcome, instance, lambda, flow, is_optimal, is_step }: &Moment,
    ) -> Option<AnswerAt> {
        let (jobs, plan) = (Jobs::of(input).ok()?, plan_of(outcome)?);
        let lambda = if flow.is_some() || !is_step { lambda } else { instance.range.to.finite()? };
        let standing = if flow.is_some() && !is_optimal { "So far" } else { "The answer" };
        let is_result = !is_step && plan.lambda == *lambda;
        let chains = match flow {
            _ if is_result => numbered_chains(jobs, plan),
            Some(flow) => chains(jobs, instance, &flow.iter().map(|flow| flow.at(lambda)).collect::<Vec<_>>()),
            None => chains(jobs, instance, Flow::at(instance, lambda).ok()?.on_arcs()),
        };
        let (total, count) = (chains.iter().map(|(_, load)| load).sum::<Rational>(), chains.len() as u64);
        let needed = match jobs.are_units() && *lambda == Rational::ONE {
            true => words::count(count, text::nouns(!jobs.places.is_empty()).1),
            false => format!("a load of {total:#} in all, along {}", words::count(count, "chain")),
        };
        Some(AnswerAt::Schedule(ScheduleAt {
            caption: format!("{standing} at λ = {lambda:#}: {needed}"),
            machines: chains.into_iter().map(|(chain, load)| (chain, format!("{load:#}"))).collect(),
        }))
    }
}
