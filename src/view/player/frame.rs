//! One moment of a run: which lane and which λ are on show, and all that goes with them.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::answer::{self, Proof};
use super::panel::Panel;
use super::picture::{Across, ArcPicture, Crossing, Highlight, Picture};
use super::race::Race;
use super::shape::REVERSED;
use super::subject::Subject;
use super::trees::Marked;
use super::{Player, time, trees};
use crate::model::{Hop, Rational, Result, words};
use crate::problems::over_time::Quickest;
use crate::problems::panel::{AnswerAt, Moment};
use crate::problems::segment::Outlines;
use crate::problems::{ApplicationAnswer, Status};
use crate::solve::decompose::decompose;
use crate::solve::{Event, Kind, Stage};
use crate::trace::Mode;
use crate::trace::explain::Sentence;
use crate::view::plot::{Chart, coordinate};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FrameRequest {
    pub step: usize,
    #[tsify(optional)]
    pub lambda: Option<Where>,
    /// Whether λ stays where it is even if the run is working on another.
    pub pinned: bool,
    pub cut_line: bool,
    /// Two nodes to ask a cut tree about.
    #[tsify(optional)]
    pub pair: Option<(usize, usize)>,
    /// What to show in place of the step.
    #[tsify(optional)]
    pub shows: Option<Shows>,
    /// The time at which to show the answer of a flow over time. Without one, a diagram shows the cut over all times.
    #[tsify(optional)]
    pub time: Option<usize>,
    /// The λ between which to plot, if the user has zoomed.
    #[tsify(optional)]
    pub zoom: Option<(f64, f64)>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Shows {
    /// The network as it was given, before the first step.
    Network,
    Answer,
}

/// A λ as text, or a place on the plot with the distance within which it snaps.
#[derive(Deserialize, Tsify)]
#[serde(untagged)]
pub enum Where {
    Exact(String),
    Near { near: f64, reach: f64 },
}

#[derive(Serialize, Tsify)]
pub struct Frame {
    step: usize,
    shows: Option<Shows>,
    proof: Option<Proof>,
    /// The lanes that the state on show leads to; the first is its own.
    lanes: Vec<usize>,
    /// There is usually one pane. A search has the upward and the downward run, and a cut tree has the graph and the tree.
    panes: Vec<Pane>,
    /// One sentence for both panes, in place of their own.
    #[tsify(type = "[string, string] | undefined")]
    verdict: Option<Words>,
    answer: Option<AnswerAt>,
    /// The two nodes that a cut tree answers for.
    pair: Option<(usize, usize)>,
    /// For a photo, how many of its levels are inside the outline.
    joined: Option<usize>,
    lambda: Option<Cursor>,
    panel: Panel,
    charts: Vec<Chart>,
    parts: Vec<Part>,
}

impl Frame {
    /// Moves out the arcs of each pane's picture, in the order of the panes.
    pub(super) fn take_arcs(&mut self) -> Vec<Vec<ArcPicture>> {
        self.panes.iter_mut().map(|pane| std::mem::take(&mut pane.picture.arcs)).collect()
    }
}

/// A headline and its reason.
type Words = (String, String);

/// A network, and what happens on it.
#[derive(Serialize, Tsify)]
pub struct Pane {
    /// The kind of this step's event, unless the lane has ended or the answer is on show.
    kind: Option<Kind>,
    headline: String,
    reason: String,
    /// The pane's title, which is shown if there are two panes.
    title: String,
    picture: Picture,
    /// The lane whose state this is.
    lane: Option<usize>,
}

impl Pane {
    pub fn new(kind: Option<Kind>, Sentence { headline, reason, .. }: &Sentence, picture: Picture) -> Self {
        Self { kind, headline: headline.clone(), reason: reason.clone(), title: String::new(), picture, lane: None }
    }
}

/// A path or a cycle of the optimal flow.
#[derive(Serialize, Tsify)]
pub struct Part {
    amount: String,
    walk: String,
    route: Vec<Crossing>,
}

#[derive(Serialize, Tsify)]
pub struct Cursor {
    exact: String,
    shown: String,
    at: f64,
    /// The optimal value at this λ.
    value: Option<String>,
    /// All the λ that can be plotted.
    range: (f64, f64),
}

pub fn frame(player: &Player, request: &FrameRequest) -> Result<Frame> {
    let (outcome, replay) = (player.outcome(), player.replay());
    let (step, Race { left: subject, right, search, lambda }) = moment(player, request)?;
    // The pseudocode and the counts follow whoever acts at this step.
    let acting =
        search.as_ref().or(right.as_ref().filter(|right| right.is_fresh && !subject.is_fresh)).unwrap_or(&subject);
    let panes = std::iter::once(&subject)
        .chain(&right)
        .enumerate()
        .map(|(place, subject)| pane(player, subject, place == 1, &lambda, request.shows));
    let own = |search: &Subject| (search.sentence.headline.clone(), search.sentence.reason.clone());
    let is_answer = request.shows == Some(Shows::Answer);
    // A cut tree answers for two nodes, so its answer opens on some pair.
    let pair = match (request.pair, &player.trees) {
        (None, Some(trees)) if is_answer => Some(trees.first_pair),
        (pair, _) => pair,
    };
    let (panes, sentence, proof) = match player.trees.as_ref().and_then(|_| tree_panes(player, &subject, pair)) {
        Some((panes, sentence)) => (panes, sentence.or_else(|| Some(own(&subject))), None),
        None if is_answer => {
            let (sentence, proof) = answer::words(player, &subject, &lambda);
            (panes.collect(), Some(sentence), proof)
        }
        None => (panes.collect(), search.as_ref().map(own), None),
    };
    Ok(Frame {
        step,
        shows: request.shows,
        proof,
        lanes: replay
            .zip(acting.lane)
            .map_or(Vec::new(), |(replay, lane)| super::subject::offspring(player, replay, lane, step)),
        panes,
        verdict: sentence,
        parts: parts(player, &subject),
        panel: Panel::new(
            acting.scene,
            &acting.state,
            player.run.narrator,
            acting.lane.map(|_| acting.sentence.cue),
            player.concurrent || player.is_search(),
        ),
        charts: super::charts::charts(player, &subject, step, &lambda, request),
        answer: application(player, &subject, &lambda),
        pair: pair.filter(|_| player.trees.is_some()),
        joined: Outlines::of(outcome).map(|outlines| outlines.segmentation.joined(&lambda)),
        lambda: player.value_chart.as_ref().map(|chart| Cursor {
            range: (coordinate(&chart.from), coordinate(&chart.to)),
            exact: lambda.to_string(),
            shown: format!("{lambda:#}"),
            at: coordinate(&lambda),
            value: outcome.value_at(&lambda).map(|value| value.with_decimal()),
        }),
    })
}

/// The step and the states that a request asks for.
pub(super) fn moment<'a>(player: &'a Player, request: &FrameRequest) -> Result<(usize, Race<'a>)> {
    // A schedule is about all of the work, unless the user asks for a share.
    let whole = match player.outcome().application() {
        Some(ApplicationAnswer::Schedule(plan)) => Some(plan.lambda.clone()),
        _ => None,
    };
    let wanted = super::subject::wanted_lambda(player, request)?.or(whole);
    Ok(match request.shows {
        None => {
            let step = request.step.min(player.replay().map_or(0, |replay| replay.recording.last_step()));
            (step, super::subject::subjects(player, step, wanted, request.pinned))
        }
        Some(Shows::Network) => {
            let lambda = wanted.unwrap_or_else(|| player.question.instance.range.middle());
            (0, Race::alone(Subject::as_given(player), lambda))
        }
        Some(Shows::Answer) => {
            let (step, subject, lambda) = answer::subject(player, wanted, request.time);
            (step, Race::alone(subject, lambda))
        }
    })
}

/// The graph and its tree, and a sentence if they answer for a pair rather than show a step.
fn tree_panes(player: &Player, subject: &Subject, pair: Option<(usize, usize)>) -> Option<(Vec<Pane>, Option<Words>)> {
    let (trees, scene, forest) =
        (player.trees.as_ref().filter(|_| player.drawable)?, subject.scene, &subject.state.forest);
    let asked = pair
        .filter(|&(from, to)| from != to && from.max(to) < scene.node_count())
        .and_then(|pair| trees.pair(scene, pair.into()));
    let (pictures, sentence) = asked.map(|(pictures, sentence)| (pictures, Some(sentence))).unwrap_or_else(|| {
        let marked = match &subject.event {
            Some(Event::Tree(step)) => Marked::of(step, forest, scene.node_count()),
            _ => Marked::default(),
        };
        (trees::pictures(scene, forest, &marked), None)
    });
    let tree = if player.outcome().status() == Status::Optimal { "Cut tree" } else { "Approximate tree" };
    let pane = |(picture, title): (Picture, &str)| Pane {
        kind: None,
        headline: String::new(),
        reason: String::new(),
        title: title.into(),
        lane: subject.lane,
        picture,
    };
    Some((pictures.into_iter().zip(["Graph", tree]).map(pane).collect(), sentence))
}

fn pane(player: &Player, subject: &Subject, is_second: bool, lambda: &Rational, shows: Option<Shows>) -> Pane {
    let recording = player.replay().map(|replay| &replay.recording);
    let is_reversed = recording
        .and_then(|recording| recording.reversed_scene.as_ref())
        .is_some_and(|scene| std::ptr::eq(scene, subject.scene));
    // In a search, each run is at a λ of its own.
    let own = &subject.state.interval;
    let mut picture = picture(player, subject, if own.is_point() { &own.from } else { lambda }, shows);
    if shows == Some(Shows::Answer) && picture.clock.is_none() {
        answer::annotate(&mut picture, subject.scene);
        if subject.scene.expansion.is_some() && player.drawable {
            picture.key = format!("{} · {}", time::GRID_KEY, picture.key);
        }
    }
    if let Some(short) = player.outcome().quickest().and_then(Quickest::too_short)
        && picture.clock.is_some()
        && player.drawable
    {
        short
            .roads
            .iter()
            .filter_map(|road| road.arc)
            .for_each(|arc| picture.arcs[arc].crosses = Some(Across::Forward));
    }
    let picture = Picture { shape: if is_reversed { REVERSED } else { picture.shape }, ..picture };
    Pane {
        lane: subject.lane,
        title: format!(
            "{} run{}",
            if is_second { "Downward" } else { "Upward" },
            if is_reversed { ", reversed network" } else { "" }
        ),
        ..Pane::new(subject.event.as_ref().filter(|_| subject.is_fresh).map(Event::kind), &subject.sentence, picture)
    }
}

/// Whether the subject is an optimum that is drawn with its split nodes joined again.
fn is_joined(subject: &Subject) -> bool {
    subject.scene.split.is_some() && subject.lane.is_none() && subject.state.cut.is_some()
}

/// The paths and cycles of a static flow. There are none until the flow is optimal.
fn parts(player: &Player, subject: &Subject) -> Vec<Part> {
    let is_optimal = matches!(subject.event, Some(Event::Cut(_)))
        && !is_joined(subject)
        && player.value_chart.is_none()
        && player.drawable;
    let flow =
        is_optimal.then(|| Vec::from_iter(subject.state.flow.iter().map(|flow| flow.at(&subject.state.interval.from))));
    let part = |(hops, amount): (Vec<Hop>, Rational)| Part {
        amount: format!("{amount:#}"),
        walk: words::walk(subject.scene.nodes_along(&hops).map(|node| subject.scene.shown_name(node)), " → "),
        route: hops.into_iter().map(Crossing::from).collect(),
    };
    flow.map_or(Vec::new(), |flow| decompose(subject.scene, &flow).into_iter().map(part).collect())
}

fn picture(player: &Player, subject: &Subject, lambda: &Rational, shows: Option<Shows>) -> Picture {
    let Subject { scene, state, event, is_fresh, .. } = subject;
    if let Some(map) = player.map() {
        return map.picture(player, subject, lambda, shows);
    }
    if !player.drawable {
        return Picture::default();
    }
    if let Some(expansion) = scene.expansion.as_deref().filter(|_| shows == Some(Shows::Network)) {
        return time::original(expansion, &scene.range, lambda);
    }
    let timed = scene.expansion.as_deref().zip(subject.stage());
    let is_whole = matches!(subject.stage(), Some(Stage::NodeCapacities | Stage::JoinNodes))
        || is_joined(subject)
        || shows == Some(Shows::Network);
    timed
        .and_then(|(expansion, stage)| time::picture(expansion, stage, state, lambda))
        .or_else(|| super::nodes::joined(scene, state, lambda).filter(|_| is_whole))
        .unwrap_or_else(|| {
            let highlight =
                event.as_ref().map_or_else(Highlight::default, |event| Highlight::of(event, scene, *is_fresh));
            Picture::new(scene, state, lambda, highlight)
        })
}

fn application(player: &Player, Subject { state, lane, .. }: &Subject, lambda: &Rational) -> Option<AnswerAt> {
    let (outcome, is_optimal) = (player.outcome(), state.cut.is_some());
    let instance = player.run.solved.feasibility.instance.as_ref().unwrap_or(&player.question.instance);
    let flow = (is_optimal || state.mode == Mode::Flow).then_some(&state.flow[..]);
    outcome.problem().panel().answer_at(&Moment {
        input: &player.question.input,
        outcome,
        instance,
        lambda,
        flow,
        is_optimal,
        is_step: lane.is_some(),
    })
}
