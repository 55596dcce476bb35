//! What its panel in the page shows.

use serde::Serialize;
use tsify::Tsify;

use super::{Duty, Jobs, Schedule, chains, text};
use crate::formats::moment::Style;
use crate::model::{Instance, Network, Rational, words};
use crate::problems::Solution;
use crate::problems::flow::Flow;
use crate::problems::panel::{AnswerAt, Given, Moment, Panel};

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
    /// The λ of the result, its proof in words, and the jobs that those speak of.
    lambda: String,
    proof: Option<String>,
    conflict: Vec<usize>,
    /// Or in their place, rows of place, time, departures, arrivals and the difference.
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

impl Panel for Schedule {
    fn question(&self, solution: &Solution) -> String {
        let (job, machine) = text::nouns(text::has_places(solution));
        if text::counts_machines(solution) {
            format!("How few {machine}s can do all these {job}s?")
        } else {
            "What is the least that it takes to do all these jobs?".into()
        }
    }

    fn takes(&self, network: &Network) -> bool {
        network.origin::<Jobs>().is_some()
    }

    fn given(&self, solution: &Solution, instance: &Instance) -> Option<Given> {
        let jobs: &Jobs = instance.network.origin()?;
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
        Some(Given::Jobs(GivenJobs {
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
            lambda: solution.lambda.as_ref()?.from.to_string(),
            proof: text::proof(solution),
            deficits: solution
                .conflict
                .iter()
                .flat_map(|conflict| &conflict.deficits)
                .map(|it| text::deficit_row(it).into())
                .collect(),
            conflict: solution
                .conflict
                .iter()
                .filter(|conflict| conflict.deficits.is_empty())
                .flat_map(|conflict| &conflict.jobs)
                .filter_map(|name| jobs.number(name).ok())
                .collect(),
        }))
    }

    /// The machines of the flow on show, so that they can be seen to merge; before there is one, the full answer.
    fn answer_at(
        &self,
        &Moment { solution, instance, lambda, flow, is_optimal, is_step }: &Moment,
    ) -> Option<AnswerAt> {
        let jobs: &Jobs = instance.network.origin()?;
        let lambda = if flow.is_some() || !is_step { lambda } else { instance.range.to.finite()? };
        let standing = if flow.is_some() && !is_optimal { "So far" } else { "The answer" };
        let is_result = !is_step && solution.lambda.as_ref().is_some_and(|own| own.from == *lambda);
        let numbers = |names: &[String]| names.iter().filter_map(|name| jobs.number(name).ok()).collect();
        let chains = match flow {
            _ if is_result => {
                solution.machines.iter().map(|machine| (numbers(&machine.jobs), machine.load.clone())).collect()
            }
            Some(flow) => chains(instance, &flow.iter().map(|flow| flow.at(lambda)).collect::<Vec<_>>()),
            None => chains(instance, Flow::at(instance, lambda).ok()?.on_arcs()),
        };
        let (total, count) = (chains.iter().map(|(_, load)| load).sum::<Rational>(), chains.len() as u64);
        let needed = match jobs.are_units() && *lambda == Rational::ONE {
            true => words::count(count, text::nouns(!jobs.places.is_empty()).1),
            false => format!("a load of {total:#} in all, along {}", words::count(count, "chain")),
        };
        Some(AnswerAt::Schedule {
            caption: format!("{standing} at λ = {lambda:#}: {needed}"),
            machines: chains.into_iter().map(|(chain, load)| (chain, format!("{load:#}"))).collect(),
        })
    }
}
