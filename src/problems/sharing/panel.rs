//! The data for the page's view of fair sharing.

use serde::Serialize;
use tsify::Tsify;

use super::{Rule, Shares, Sharing, flows};
use crate::model::{Extended, Instance, Network, Rational};
use crate::problems::panel::{AnswerAt, ApplicationView, Moment, Panel, Quantity};
use crate::problems::{ApplicationAnswer, Input, Outcome};

#[derive(Serialize, Tsify)]
pub struct GivenSharing {
    sources: Vec<GivenSource>,
    rules: Vec<RuleShares>,
    rule: Rule,
}

#[derive(Serialize, Tsify)]
pub struct GivenSource {
    name: String,
    weight: String,
    /// The λ at which a cut stops the source.
    stop: String,
}

#[derive(Serialize, Tsify)]
pub struct RuleShares {
    rule: Rule,
    meaning: &'static str,
    /// Each source's share. The list is empty if the rule has no finite answer.
    shares: Vec<Quantity>,
    total: String,
}

/// What each source is offered and takes at the λ on show.
#[derive(Serialize, Tsify)]
pub struct SharingAt {
    bars: Vec<ShareBar>,
}

#[derive(Serialize, Tsify)]
pub struct ShareBar {
    offered: Quantity,
    taken: Quantity,
    stopped: bool,
}

/// The λ at which each source is stopped, in the order of the weights.
fn stops(shares: &Shares, instance: &Instance) -> Vec<Extended> {
    instance.network.weights.iter().filter_map(|(name, _)| shares.stops.get(name).cloned()).collect()
}

impl Panel for Sharing {
    fn question(&self, _: &Outcome) -> String {
        "How can the sources share the network fairly?".into()
    }

    /// The answer opens at the λ at which the last source stops.
    fn answer_lambda(&self, outcome: &Outcome) -> Option<Rational> {
        outcome.corners().last().map(|(lambda, _)| lambda.clone())
    }

    fn takes(&self, network: &Network) -> bool {
        !network.weights.is_empty()
    }

    fn view(&self, _: &Input, outcome: &Outcome, instance: &Instance) -> Option<ApplicationView> {
        let ApplicationAnswer::Sharing(answer) = outcome.application()? else { return None };
        let stops = stops(answer, instance);
        let under = |&rule: &Rule| {
            let solved =
                || flows::ratio_bounds(rule, &stops).and_then(|ratios| flows::within(ratios, instance).ok()?);
            // The lexicographic shares follow from the stops, and a solve for them would need one scale for all.
            let lexicographic = || {
                stops
                    .iter()
                    .zip(&instance.network.weights)
                    .map(|(stop, (_, weight))| Some(stop.finite()? * weight))
                    .collect()
            };
            let flow = if rule == Rule::Lexicographic { lexicographic() } else { solved() };
            let shares = flow.as_ref().map(|flow| &flow[flow.len() - stops.len()..]);
            RuleShares {
                rule,
                meaning: meaning(rule),
                shares: shares.into_iter().flatten().map(Quantity::from).collect(),
                total: shares.map_or("∞".into(), |shares| format!("{:#}", shares.iter().sum::<Rational>())),
            }
        };
        let source = |((name, weight), stop): (&(String, Rational), &Extended)| GivenSource {
            name: name.clone(),
            weight: format!("{weight:#}"),
            stop: format!("{stop:#}"),
        };
        Some(ApplicationView::Sharing(GivenSharing {
            sources: instance.network.weights.iter().zip(&stops).map(source).collect(),
            rules: Rule::ALL.iter().map(under).collect(),
            rule: answer.rule,
        }))
    }

    fn answer_at(&self, &Moment { outcome, instance, lambda, .. }: &Moment) -> Option<AnswerAt> {
        let ApplicationAnswer::Sharing(answer) = outcome.application()? else { return None };
        let bar = |((_, weight), stop): (&(String, Rational), Extended)| ShareBar {
            offered: (&(weight * lambda)).into(),
            taken: (&(weight * stop.finite().unwrap_or(lambda).min(lambda))).into(),
            stopped: stop <= *lambda,
        };
        let bars = instance.network.weights.iter().zip(stops(answer, instance)).map(bar).collect();
        Some(AnswerAt::Sharing(SharingAt { bars }))
    }
}

fn meaning(rule: Rule) -> &'static str {
    match rule {
        Rule::Perfect => "equal ratios, even if capacity is left over",
        Rule::Maxmin => "a maximum flow that lifts the smallest ratio",
        Rule::Minmax => "a maximum flow that holds down the largest ratio",
        Rule::Optimal => "maxmin and minmax at once",
        Rule::Lexicographic => "lifts the smallest ratio, then the next, and so on",
    }
}
