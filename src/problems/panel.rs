//! An application's panel in the page, in the user's own terms: its data once, and its answer at each moment.

use serde::Serialize;
use tsify::Tsify;

use super::cut_tree::CutTree;
use super::{Family, Solution, flow, maximize, over_time, parametric, schedule, sharing, taxonomy};
use crate::model::{Instance, Linear, Network, Rational, Sense, limits, words};

pub enum Given {
    Sharing(sharing::panel::GivenSharing),
    Jobs(schedule::panel::GivenJobs),
    Taxonomy(taxonomy::panel::GivenTaxonomy),
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum AnswerAt {
    Sharing { bars: Vec<sharing::panel::ShareBar> },
    Schedule { caption: String, machines: Vec<(Vec<usize>, String)> },
    Taxonomy { groups: Vec<(Option<usize>, Vec<usize>)> },
}

/// Where a run stands.
pub struct Moment<'a> {
    pub solution: &'a Solution,
    /// With a feasible start flow.
    pub instance: &'a Instance,
    pub lambda: &'a Rational,
    /// The feasible flow on show, if there is one yet.
    pub flow: Option<&'a [Linear]>,
    pub is_optimal: bool,
    /// Whether a step of the run is on show, rather than the answer at a λ.
    pub is_step: bool,
}

/// An exact number, and its size for drawing.
#[derive(Serialize, Tsify)]
pub struct Quantity {
    text: String,
    size: f64,
}

impl From<&Rational> for Quantity {
    fn from(number: &Rational) -> Self {
        Self { text: format!("{number:#}"), size: number.to_coordinate() }
    }
}

pub trait Panel {
    /// Whether it can be asked of the network at all.
    fn takes(&self, network: &Network) -> bool {
        network.origin.is_none() && (network.weights.is_empty() || network.roles(None, None).is_ok())
    }

    /// What it asks, in plain words.
    fn question(&self, solution: &Solution) -> String {
        let ends = |one: &Option<String>, several: &[String], noun| match several {
            [] => one.clone().unwrap_or_default(),
            [_, _, _, _, _, ..] => words::count(several.len() as u64, noun),
            _ => words::list(several, "and"),
        };
        let (from, to) =
            (ends(&solution.source, &solution.sources, "source"), ends(&solution.sink, &solution.sinks, "sink"));
        let amount = if solution.problem.sense() == Sense::Max { "much" } else { "little" };
        let by = solution.by_horizon();
        if let Some(amount) = &solution.amount {
            return format!("How soon can {amount:#} get from {from} to {to}?");
        }
        match solution.problem.family() {
            Family::Search => format!("How does the most that can flow from {from} to {to} rise and fall with λ?"),
            Family::Parametric => format!("How {amount} can flow from {from} to {to}{by}, as λ changes?"),
            _ => format!("How {amount} can flow from {from} to {to}{by}?"),
        }
    }

    /// The λ at which its answer is first shown, if one stands out.
    fn answer_lambda(&self, solution: &Solution) -> Option<Rational> {
        solution.lambda.as_ref().map(|found| found.from.clone())
    }

    /// What its panel in the page shows all through a run.
    fn given(&self, _: &Solution, _: &Instance) -> Option<Given> {
        None
    }

    /// What its panel shows at one moment.
    fn answer_at(&self, _: &Moment) -> Option<AnswerAt> {
        None
    }

    fn most_drawn_nodes(&self) -> usize {
        limits::DRAWN_NODES
    }
}

impl Panel for flow::StaticFlow {}
impl Panel for parametric::ValueFunction {}
impl Panel for maximize::Maximize {}
impl<const IS_MAXIMUM: bool> Panel for over_time::FlowOverTime<IS_MAXIMUM> {}

impl Panel for CutTree {
    fn question(&self, _: &Solution) -> String {
        "What is the lightest cut between each two nodes?".into()
    }

    fn takes(&self, network: &Network) -> bool {
        network.origin.is_none()
    }
}
