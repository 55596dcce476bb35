//! A network too large for a diagram, as a map. It is always the network as it was given: the copies of a flow over
//! time and the parts of a split node fall on the place that they stand for.

mod picture;
mod shape;
pub mod terminals;
pub mod texts;
pub mod words;

use std::borrow::Cow;

pub use picture::MapPicture;
pub use shape::MapShape;

use super::answer::Proof;
use super::frame::Shows;
use super::picture::{Highlight, Picture};
use super::subject::Subject;
use super::{Detail, Player};
use crate::model::time::Link;
use crate::model::{Instance, Linear, Network, Rational, Result, Side, limits, sorting};
use crate::problems::flow::terms;
use crate::problems::over_time::{self, Quickest, Road};
use crate::problems::{Answer, Family, Input, Outcome, Problem, Question};
use crate::solve::Stage;
use crate::trace::Run;

pub struct Map {
    /// The answer, if there is one optimum rather than one for each λ.
    pub answer: Option<MapAnswer>,
}

#[derive(Clone)]
pub struct MapAnswer {
    flows: Vec<Rational>,
    picture: MapPicture,
    pub words: (String, String),
    pub proof: Proof,
}

pub fn is_large(network: &Network) -> bool {
    network.names.len() > limits::DRAWN_NODES || network.arcs.len() > limits::DRAWN_ARCS
}

/// Whether a map could show the problem. A cut tree has no flow to draw, and an application's data has a view of its own.
pub fn suits(problem: Problem, input: &Input) -> bool {
    problem.family() != Family::Tree && input.application().is_none()
}

/// Whether the instance can be drawn as a map.
pub fn takes(problem: Problem, input: &Input, instance: &Instance) -> bool {
    let (network, (nodes, arcs)) = (instance.original().0, limits::MAPPED);
    suits(problem, input) && !network.rounds && network.names.len() <= nodes && network.arcs.len() <= arcs
}

pub(super) fn record(question: &Question) -> Result<(Option<Run>, Detail)> {
    let question = &question.with_heuristics(question.options.run.uses_heuristics());
    Ok(match Run::record(question)? {
        None if !question.problem.is_parametric() => (Run::record_phases(question)?, Detail::Phases),
        run => (run, Detail::Steps),
    })
}

/// The node of the map that a node of [`Instance::whole`] stands for.
fn place_of(scene: &Instance, node: usize) -> usize {
    scene.expansion.as_deref().map_or(node, |expansion| expansion.copies[node].0)
}

/// The arc of the map that an arc of [`Instance::whole`] stands for, and whether both run the same way. An arc for
/// waiting stands for none.
fn road_of(scene: &Instance, arc: usize) -> Option<(usize, bool)> {
    match scene.expansion.as_deref().map(|expansion| expansion.trips[arc].link) {
        Some(Link::Arc { arc, forward }) => Some((arc, forward)),
        Some(Link::Wait { .. }) => None,
        None => Some((arc, true)),
    }
}

/// What each arc of the map carries, over all times.
fn flows(scene: &Instance, whole_flow: &[Rational]) -> Vec<Rational> {
    let mut flows = vec![Rational::ZERO; scene.original().0.arcs.len()];
    for (arc, flow) in whole_flow.iter().enumerate().filter(|(_, flow)| !flow.is_zero()) {
        match road_of(scene, arc) {
            Some((road, true)) => flows[road] += flow,
            Some((road, false)) => flows[road] -= flow,
            None => {}
        }
    }
    flows
}

fn whole_flow(scene: &Instance, flow: &[Linear], lambda: &Rational) -> Vec<Rational> {
    scene.whole_flow(flow.iter().map(|flow| flow.at(lambda)).collect())
}

/// The parts of a cut, the largest first.
fn cut(scene: &Instance, sides: &[Side], lambda: &Rational) -> Vec<Road> {
    let (whole, boundary) = (scene.whole(), scene.whole().boundary(sides, scene.sense));
    if let Some(expansion) = scene.expansion.as_deref() {
        return over_time::roads(expansion, whole, &boundary, scene.sense, lambda);
    }
    let road = |terms::Term { from, to, arc, amount, .. }| Road {
        arc,
        from: from.to_owned(),
        to: to.unwrap_or(from).to_owned(),
        amount,
    };
    let mut roads = Vec::from_iter(
        terms::of(whole, &boundary, scene.sense, lambda).into_iter().filter(|term| !term.amount.is_zero()).map(road),
    );
    sorting::sort_by(&mut roads, |one, other| other.amount.cmp(&one.amount));
    roads
}

impl MapAnswer {
    fn new(scene: &Instance, outcome: &Outcome, flow: &[Rational], sides: &[Side], lambda: &Rational) -> Self {
        let roads = outcome
            .quickest()
            .and_then(Quickest::too_short)
            .map_or_else(|| cut(scene, sides, lambda), |short| short.roads.clone());
        let (flows, (words, proof)) = (flows(scene, flow), words::of_cut(scene, outcome, &roads, lambda));
        Self { picture: MapPicture::of_flows(&flows).with_cut(scene, sides, &roads), flows, words, proof }
    }
}

impl Map {
    pub fn new(instance: &Instance, outcome: &Outcome) -> Self {
        let Answer::Flow(flow) = &outcome.answer else { return Self { answer: None } };
        let sides = instance.whole().sides(&flow.source_side, &flow.cut.cut_nodes);
        Self { answer: Some(MapAnswer::new(instance, outcome, &flow.on_arcs, &sides, &instance.range.from)) }
    }

    pub fn answer_of(
        &self,
        player: &Player,
        Subject { scene, state, .. }: &Subject,
        lambda: &Rational,
    ) -> Option<Cow<'_, MapAnswer>> {
        let at_lambda = |cut: &Vec<bool>| {
            MapAnswer::new(scene, player.outcome(), &whole_flow(scene, &state.flow, lambda), &scene.sides(cut), lambda)
        };
        self.answer.as_ref().map(Cow::Borrowed).or_else(|| state.cut.as_ref().map(at_lambda).map(Cow::Owned))
    }

    pub fn picture(&self, player: &Player, subject: &Subject, lambda: &Rational, shows: Option<Shows>) -> Picture {
        let clock = match subject.stage() {
            Some(&Stage::Clock { time }) => player.outcome().time.as_ref().map(|over_time| (time, over_time.steps)),
            _ => None,
        };
        let answer = (shows == Some(Shows::Answer) || clock.is_some())
            .then(|| self.answer_of(player, subject, lambda))
            .flatten();
        let highlight = || {
            subject
                .event
                .as_ref()
                .map_or_else(Highlight::default, |event| Highlight::of(event, subject.scene, subject.is_fresh))
        };
        let map = answer.map_or_else(
            || MapPicture::of_state(subject.scene, &subject.state, lambda, highlight()),
            |answer| answer.picture.clone(),
        );
        Picture { key: map.key(subject.scene, clock.is_some()), map: Some(map), clock, ..Picture::default() }
    }
}
