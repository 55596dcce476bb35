//! What the page needs to know of a problem: its question in words, and the data for an application's view.

use serde::Serialize;
use tsify::Tsify;

pub use super::catalogue::{AnswerAt, ApplicationView};
use super::{Family, Input, Outcome, Terminals, cut_tree, flow, maximize, over_time, parametric};
use crate::model::{Instance, Linear, Network, Rational, Sense, limits, words};

/// One moment of a run, as an application's view sees it.
pub struct Moment<'a> {
    pub input: &'a Input,
    pub outcome: &'a Outcome,
    /// The instance that was solved, with a feasible start flow.
    pub instance: &'a Instance,
    /// The λ on show.
    pub lambda: &'a Rational,
    /// The feasible flow on show, if there is one yet.
    pub flow: Option<&'a [Linear]>,
    /// Whether a cut has proven that flow optimal.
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

/// A problem's part in the page. The defaults are those of a plain flow problem, which has no view of its own.
pub trait Panel {
    /// Whether the menu offers the problem for a network file. A problem that reads other data is not asked.
    fn takes(&self, network: &Network) -> bool {
        network.weights.is_empty() || network.roles(None, None).is_ok()
    }

    /// What the problem asks, in plain words.
    fn question(&self, outcome: &Outcome) -> String {
        let (from, to) = (named(&outcome.heading.sources, "source"), named(&outcome.heading.sinks, "sink"));
        if let Some(quickest) = outcome.quickest() {
            return format!("How soon can {:#} get from {from} to {to}?", quickest.amount);
        }
        let amount = if outcome.problem().sense() == Sense::Max { "much" } else { "little" };
        let by = outcome.by_horizon();
        match outcome.problem().family() {
            Family::Search => format!("How does the most that can flow from {from} to {to} rise and fall with λ?"),
            Family::Parametric => format!("How {amount} can flow from {from} to {to}{by}, as λ changes?"),
            _ => format!("How {amount} can flow from {from} to {to}{by}?"),
        }
    }

    /// The λ at which the answer is first shown. With `None`, the page takes one near the middle of the value function.
    fn answer_lambda(&self, outcome: &Outcome, _: &Instance) -> Option<Rational> {
        outcome.chosen_lambda().map(|chosen| chosen.from)
    }

    /// The optimal flow that an application's answer stands for at a λ, on the arcs of [`Instance::whole`]. With `None`,
    /// any optimal flow fits the answer.
    fn flow_at(&self, _: &Input, _: &Outcome, _: &Instance, _lambda: &Rational) -> Option<Vec<Rational>> {
        None
    }

    /// The first sentence of the answer of an application or a search, while its picture is at a λ.
    fn headline(&self, outcome: &Outcome, _: &Instance, _lambda: &Rational) -> String {
        outcome.summary()
    }

    /// The data that the application's view shows all through a run.
    fn view(&self, _: &Input, _: &Outcome, _: &Instance) -> Option<ApplicationView> {
        None
    }

    /// The data that the application's view shows at one moment.
    fn answer_at(&self, _: &Moment) -> Option<AnswerAt> {
        None
    }

    /// The most nodes with which the network is drawn as a diagram.
    fn most_drawn_nodes(&self) -> usize {
        limits::DRAWN_NODES
    }
}

/// The terminals by name, or their number if there are more than four.
fn named(terminals: &Option<Terminals>, noun: &str) -> String {
    let Some(Terminals { text, several }) = terminals else { return String::new() };
    match several.len() {
        0 => text.clone(),
        1..=4 => words::list(several, "and"),
        count => words::count(count as u64, noun),
    }
}

impl Panel for flow::StaticFlow {}
impl Panel for parametric::Parametric {}
impl Panel for maximize::Maximize {}
impl Panel for over_time::FlowOverTime {}

impl Panel for cut_tree::AllPairs {
    fn question(&self, _: &Outcome) -> String {
        "What is the lightest cut between each two nodes?".into()
    }

    fn takes(&self, _: &Network) -> bool {
        true
    }
}
