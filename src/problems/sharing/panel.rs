//! What its panel in the page shows.

use serde::Serialize;
use tsify::Tsify;

use super::{Rule, Sharing, flows};
use crate::model::{Extended, Instance, Network, Rational};
use crate::problems::Solution;
use crate::problems::panel::{AnswerAt, Given, Moment, Panel, Quantity};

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
    /// The λ at which its cut stops it.
    stop: String,
}

#[derive(Serialize, Tsify)]
pub struct RuleShares {
    rule: Rule,
    meaning: &'static str,
    /// One for each source, or none if the rule has no finite answer.
    shares: Vec<Quantity>,
    total: String,
}

#[derive(Serialize, Tsify)]
pub struct ShareBar {
    offered: Quantity,
    taken: Quantity,
    stopped: bool,
}

fn stops(solution: &Solution, instance: &Instance) -> Vec<Extended> {
    instance.network.weights.iter().filter_map(|(name, _)| solution.stops.get(name).cloned()).collect()
}

impl Panel for Sharing {
    fn question(&self, _: &Solution) -> String {
        "How can the sources share the network fairly?".into()
    }

    /// Where the last source stops.
    fn answer_lambda(&self, solution: &Solution) -> Option<Rational> {
        solution.corners.last().map(|(lambda, _)| lambda.clone())
    }

    fn takes(&self, network: &Network) -> bool {
        !network.weights.is_empty()
    }

    fn given(&self, solution: &Solution, instance: &Instance) -> Option<Given> {
        let stops = stops(solution, instance);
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
        Some(Given::Sharing(GivenSharing {
            sources: instance.network.weights.iter().zip(&stops).map(source).collect(),
            rules: Rule::ALL.iter().map(under).collect(),
            rule: solution.rule.unwrap_or_default(),
        }))
    }

    fn answer_at(&self, &Moment { solution, instance, lambda, .. }: &Moment) -> Option<AnswerAt> {
        let bar = |((_, weight), stop): (&(String, Rational), Extended)| ShareBar {
            offered: (&(weight * lambda)).into(),
            taken: (&(weight * stop.finite().unwrap_or(lambda).min(lambda))).into(),
            stopped: stop <= *lambda,
        };
        Some(AnswerAt::Sharing {
            bars: instance.network.weights.iter().zip(stops(solution, instance)).map(bar).collect(),
        })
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
