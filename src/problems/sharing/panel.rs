//! The data for the page's view of fair sharing.
//!
//! The answer opens on the flow of the chosen rule, at the least λ whose offers cover its shares. At the λ where that
//! flow is not a maximum one, each source takes all that it is offered until a cut stops it.

use serde::Serialize;
use tsify::Tsify;

use super::{Rule, Shares, Sharing, flows};
use crate::model::{Extended, Instance, Network, Rational, limits, words};
use crate::problems::panel::{AnswerAt, ApplicationView, Moment, Panel, Quantity};
use crate::problems::{ApplicationAnswer, Input, Outcome};

/// With more sources than this, the headline gives only their total.
const MOST_NAMED: usize = 6;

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
#[serde(rename_all = "camelCase")]
pub struct SharingAt {
    bars: Vec<ShareBar>,
    /// Whether these are the shares of the chosen rule.
    is_result: bool,
    /// Whether the picture has a maximum flow with other shares, as the steps of an algorithm may.
    picture_differs: bool,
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

fn shares_of(outcome: &Outcome) -> Option<&Shares> {
    match outcome.application()? {
        ApplicationAnswer::Sharing(shares) => Some(shares),
        _ => None,
    }
}

/// The chosen rule's shares in the order of the weights, or `None` if the rule has no finite answer.
fn allocated(shares: &Shares, instance: &Instance) -> Option<Vec<Rational>> {
    let allocation = shares.allocation.as_ref()?;
    instance.network.weights.iter().map(|(name, _)| allocation.shares.get(name).cloned()).collect()
}

/// The largest ratio under the chosen rule, which is the least λ whose offers cover its shares.
fn largest_ratio(shares: &Shares, instance: &Instance) -> Option<Rational> {
    allocated(shares, instance)?.iter().zip(&instance.network.weights).map(|(share, (_, weight))| share / weight).max()
}

/// The chosen rule's shares, if its flow is a maximum flow at `lambda`.
fn allocated_at(shares: &Shares, outcome: &Outcome, instance: &Instance, lambda: &Rational) -> Option<Vec<Rational>> {
    let is_covered = largest_ratio(shares, instance)? <= *lambda;
    if !is_covered || outcome.value_at(lambda)? != shares.allocation.as_ref()?.total() {
        return None;
    }
    allocated(shares, instance)
}

/// Each source's ratio if it takes all that it is offered at `lambda`, or else what a cut has stopped it at.
fn ratios_at(shares: &Shares, instance: &Instance, lambda: &Rational) -> Vec<Rational> {
    stops(shares, instance).iter().map(|stop| stop.finite().unwrap_or(lambda).min(lambda).clone()).collect()
}

/// The shares that go with [`ratios_at`].
fn taken_at(shares: &Shares, instance: &Instance, lambda: &Rational) -> Vec<Rational> {
    let ratios = ratios_at(shares, instance, lambda);
    ratios.iter().zip(&instance.network.weights).map(|(ratio, (_, weight))| ratio * weight).collect()
}

/// Says what each source sends, as in "a sends 1, b 6 and c 3".
fn in_words(sent: &[Rational], instance: &Instance) -> String {
    if sent.len() > MOST_NAMED {
        return format!("the sources send {} in all", sent.iter().sum::<Rational>().with_decimal());
    }
    let parts = instance.network.weights.iter().zip(sent).enumerate().map(|(place, ((name, _), share))| {
        let verb = if place == 0 { " sends" } else { "" };
        format!("{name}{verb} {share:#}")
    });
    words::list(parts, "and")
}

impl Panel for Sharing {
    fn question(&self, _: &Outcome) -> String {
        "How can the sources share the network fairly?".into()
    }

    /// If the rule has no finite answer, the answer opens at the last λ at which a source stops.
    fn answer_lambda(&self, outcome: &Outcome, instance: &Instance) -> Option<Rational> {
        match largest_ratio(shares_of(outcome)?, instance) {
            Some(ratio) if instance.range.contains(&ratio) => Some(ratio),
            _ => outcome.corners().last().map(|(lambda, _)| lambda.clone()),
        }
    }

    fn flow_at(&self, _: &Input, outcome: &Outcome, instance: &Instance, lambda: &Rational) -> Option<Vec<Rational>> {
        let shares = shares_of(outcome)?;
        if let Some(on_offers) = allocated_at(shares, outcome, instance, lambda) {
            return Some([&shares.allocation.as_ref()?.flow[..], &on_offers].concat());
        }
        // The solve needs one scale for all ratios, which would have thousands of digits for the sources of a map.
        if shares.stops.len() > limits::DRAWN_NODES {
            return None;
        }
        let exactly = ratios_at(shares, instance, lambda).into_iter().map(|ratio| (ratio.clone(), Some(ratio)));
        flows::within(exactly.collect(), instance).ok()?
    }

    fn headline(&self, outcome: &Outcome, instance: &Instance, lambda: &Rational) -> String {
        let Some(shares) = shares_of(outcome).filter(|shares| shares.allocation.is_some()) else {
            return outcome.summary();
        };
        match allocated_at(shares, outcome, instance, lambda) {
            Some(sent) => format!("Under the {} rule {}.", shares.rule, in_words(&sent, instance)),
            None => format!("With these offers, {}.", in_words(&taken_at(shares, instance, lambda), instance)),
        }
    }

    fn takes(&self, network: &Network) -> bool {
        !network.weights.is_empty()
    }

    fn view(&self, _: &Input, outcome: &Outcome, instance: &Instance) -> Option<ApplicationView> {
        let answer = shares_of(outcome)?;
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

    fn answer_at(
        &self,
        &Moment { outcome, instance, lambda, flow, is_optimal, is_step, .. }: &Moment,
    ) -> Option<AnswerAt> {
        let shares = shares_of(outcome)?;
        let result = if is_step { None } else { allocated_at(shares, outcome, instance, lambda) };
        let is_result = result.is_some();
        let taken = result.unwrap_or_else(|| taken_at(shares, instance, lambda));
        let drawn = flow.map(|flow| instance.whole_flow(flow.iter().map(|flow| flow.at(lambda)).collect()));
        let picture_differs = is_optimal && drawn.is_some_and(|drawn| !drawn.ends_with(&taken));
        let bar = |(((_, weight), stop), taken): ((&(String, Rational), Extended), &Rational)| ShareBar {
            offered: (&(weight * lambda)).into(),
            taken: taken.into(),
            stopped: stop.finite().is_some_and(|stop| stop <= lambda && stop * weight == *taken),
        };
        let bars = instance.network.weights.iter().zip(stops(shares, instance)).zip(&taken).map(bar).collect();
        Some(AnswerAt::Sharing(SharingAt { bars, is_result, picture_differs }))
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
