//! One moment of a run: which lane and which λ are on show, and all that goes with them.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::answers::Answer;
use super::panel::Panel;
use super::picture::{ArcPicture, Crossing, Highlight, Picture};
use super::race::Race;
use super::shape::REVERSED;
use super::trees::Marked;
use super::{Show, snap, time, trees};
use crate::explain::{Cue, Sentence, Telling};
use crate::network::{Hop, Instance, members};

use crate::on_demand::on_demand;
use crate::plot::{Chart, coordinate};
use crate::solve::decompose::decompose;
use crate::solve::flow;
use crate::trace::{Cut, Event, Kind, Observer, Replay, Snapshot, Stage, State, Turn};
use crate::{Interval, Linear, Rational, Result, Status, words};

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
    /// The lanes that the state on show leads to; the first is its own.
    lanes: Vec<usize>,
    /// One; or the upward and the downward run; or a graph and its cut tree.
    panes: Vec<Pane>,
    /// One sentence for both panes, in place of their own.
    #[tsify(type = "[string, string] | undefined")]
    verdict: Option<Words>,
    answer: Option<Answer>,
    lambda: Option<Cursor>,
    panel: Panel,
    charts: Vec<Chart>,
    parts: Vec<Part>,
}

impl Frame {
    /// Each pane's.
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
    /// If there are two panes.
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
    /// The optimal value there.
    value: Option<String>,
}

/// A state to show, and what there is to say about it.
pub struct Subject<'a> {
    pub scene: &'a Instance,
    pub state: State,
    sentence: Sentence,
    /// What led to the state.
    event: Option<Event>,
    /// Whether that was at this very step.
    is_fresh: bool,
    pub lane: Option<usize>,
}

impl Show {
    pub fn frame(&self, request: &FrameRequest) -> Result<Frame> {
        let (solution, replay) = (&self.run.answer.solution, self.run.replay.as_ref());
        let step = request.step.min(replay.map_or(0, |replay| replay.tape.last_step()));
        let Race { left: subject, right, verdict, lambda } =
            self.subjects(step, self.wanted_lambda(request)?, request.pinned);
        // The pseudocode and the counts follow whoever acts at this step.
        let acting =
            verdict.as_ref().or(right.as_ref().filter(|right| right.is_fresh && !subject.is_fresh)).unwrap_or(&subject);
        let panes = std::iter::once(&subject)
            .chain(&right)
            .enumerate()
            .map(|(place, subject)| self.pane(subject, place == 1, &lambda));
        let own = |verdict: &Subject| (verdict.sentence.headline.clone(), verdict.sentence.reason.clone());
        let (panes, sentence) =
            match self.trees.as_ref().and_then(|_| on_demand(|| self.tree_panes(&subject, request.pair))) {
                Some((panes, sentence)) => (panes, sentence.or_else(|| Some(own(&subject)))),
                None => (panes.collect(), verdict.as_ref().map(own)),
            };
        Ok(Frame {
            step,
            lanes: replay.zip(acting.lane).map_or(Vec::new(), |(replay, lane)| self.offspring(replay, lane, step)),
            panes,
            verdict: sentence,
            parts: self.parts(&subject),
            panel: Panel::new(
                acting.scene,
                &acting.state,
                self.run.narrator,
                acting.lane.map(|_| acting.sentence.cue),
                self.concurrent || self.is_search(),
            ),
            charts: self.charts(&subject, step, &lambda, request.cut_line),
            answer: self.answer(&subject, &lambda),
            lambda: self.value_chart.as_ref().map(|_| Cursor {
                exact: lambda.to_string(),
                shown: format!("{lambda:#}"),
                at: coordinate(&lambda),
                value: solution.value_at(&lambda).map(|value| format!("{value:#}")),
            }),
        })
    }

    fn subjects(&self, step: usize, wanted: Option<Rational>, pinned: bool) -> Race<'_> {
        let alone = |left, lambda| Race { left, right: None, verdict: None, lambda };
        let in_run = self.run.replay.as_ref().and_then(|replay| match self.is_search() {
            true if pinned && wanted.is_some() => None,
            true => on_demand(|| self.race(replay, step)),
            false => {
                let (lane, lambda) = self.lane_at(replay, step, wanted.as_ref(), pinned)?;
                Some(alone(self.step_of(replay, lane, step), lambda))
            }
        });
        in_run.unwrap_or_else(|| {
            let range = self.run.answer.solution.feasible.as_ref().unwrap_or(&self.asked.range);
            let lambda = wanted.unwrap_or_else(|| range.middle());
            alone(self.answer_at(&lambda), lambda)
        })
    }

    /// The graph and its tree, and a sentence if they answer for a pair rather than show a step.
    fn tree_panes(&self, subject: &Subject, pair: Option<(usize, usize)>) -> Option<(Vec<Pane>, Option<Words>)> {
        let (trees, scene, forest) =
            (self.trees.as_ref().filter(|_| self.drawable)?, subject.scene, &subject.state.forest);
        let asked = pair
            .filter(|&(from, to)| from.max(to) < scene.node_count())
            .and_then(|pair| trees.pair(scene, pair.into()));
        let (pictures, sentence) = asked.map(|(pictures, sentence)| (pictures, Some(sentence))).unwrap_or_else(|| {
            let marked = match &subject.event {
                Some(Event::Tree(step)) => Marked::of(step, forest, scene.node_count()),
                _ => Marked::default(),
            };
            (trees::pictures(scene, forest, &marked), None)
        });
        let tree = if self.run.answer.solution.status == Status::Optimal { "Cut tree" } else { "Approximate tree" };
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

    fn pane(&self, subject: &Subject, is_second: bool, lambda: &Rational) -> Pane {
        let tape = self.run.replay.as_ref().map(|replay| &replay.tape);
        let is_reversed =
            tape.and_then(|tape| tape.reversed_scene.as_ref()).is_some_and(|scene| std::ptr::eq(scene, subject.scene));
        // In a search, each run is at a λ of its own.
        let own = &subject.state.interval;
        let picture = self.picture(subject, if own.is_point() { &own.from } else { lambda });
        let picture = Picture { shape: if is_reversed { REVERSED } else { picture.shape }, ..picture };
        Pane {
            lane: subject.lane,
            title: format!(
                "{} run{}",
                if is_second { "Downward" } else { "Upward" },
                if is_reversed { ", reversed network" } else { "" }
            ),
            ..Pane::new(
                subject.event.as_ref().filter(|_| subject.is_fresh).map(Event::kind),
                &subject.sentence,
                picture,
            )
        }
    }

    fn wanted_lambda(&self, request: &FrameRequest) -> Result<Option<Rational>> {
        let (Some(chart), Some(place)) = (&self.value_chart, &request.lambda) else { return Ok(None) };
        let solution = &self.run.answer.solution;
        let lambda = match place {
            Where::Exact(text) => Some(text.parse()?),
            Where::Near { near, reach } => {
                let corners = solution.corners.iter().map(|(lambda, _)| lambda);
                snap::snap(*near, *reach, corners.chain(&solution.splits).chain([&chart.from, &chart.to]))
            }
        };
        Ok(lambda.map(|lambda| lambda.clamp(chart.from.clone(), chart.to.clone())))
    }

    /// The lane to show and a λ in it, or `None` if no lane has got to the λ that the user insists on.
    fn lane_at(
        &self,
        replay: &Replay,
        step: usize,
        wanted: Option<&Rational>,
        pinned: bool,
    ) -> Option<(usize, Rational)> {
        let lanes = &replay.tape.lanes;
        let started = || (0..lanes.len()).filter_map(|lane| Some((lane, replay.standing(lane, step)?)));
        let running = match self.concurrent {
            true => (0..lanes.len()).rev().max_by_key(|&lane| lanes[lane].last_step())?,
            false => started().next_back()?.0,
        };
        // The interval that the lane ends with, so that λ need not move while it narrows.
        let (now, last) = (replay.standing(running, step), replay.standing(running, usize::MAX)?);
        let settled = now.filter(|_| !last.proven).unwrap_or(last).interval.clone();
        let lambda = match wanted {
            Some(lambda) if pinned || self.concurrent || settled.contains(lambda) => lambda.clone(),
            _ => settled.middle(),
        };
        let covers =
            |lane: usize| self.interval_of(replay, lane, step).is_some_and(|interval| interval.contains(&lambda));
        let lane = match covers(running) {
            true => running,
            false => (0..lanes.len()).find(|&lane| covers(lane) && self.is_current(replay, lane, step))?,
        };
        Some((lane, lambda))
    }

    /// A lane's interval after `step`. Just after a split, the parent still speaks for the new lanes.
    fn interval_of(&self, replay: &Replay, lane: usize, step: usize) -> Option<Interval> {
        let is_splitting = matches!(replay.tape.lanes[lane].event_at(step), Some(Event::Split(_)));
        let standing = replay.standing(lane, if is_splitting { step.saturating_sub(1) } else { step });
        standing
            .map(|standing| standing.interval.clone())
            .or_else(|| replay.tape.lanes[lane].interval.clone().filter(|_| is_splitting))
    }

    /// Whether a lane still has something to say at `step`: a first phase that is over has not.
    pub(super) fn is_current(&self, replay: &Replay, lane: usize, step: usize) -> bool {
        replay.tape.lanes[lane].steps().contains(&step)
            || replay.standing(lane, step).is_some_and(|standing| standing.proven)
    }

    /// The lane, and those that will split from it after `step`.
    fn offspring(&self, replay: &Replay, lane: usize, step: usize) -> Vec<usize> {
        let mut found = vec![lane];
        if self.concurrent {
            let mut is_found = vec![false; replay.tape.lanes.len()];
            is_found[lane] = true;
            for (index, later) in replay.tape.lanes.iter().enumerate().filter(|(_, later)| later.start > step) {
                is_found[index] = later.parent.is_some_and(|parent| is_found[parent]);
                found.extend(is_found[index].then_some(index));
            }
        }
        found
    }

    pub(super) fn step_of<'a>(&self, replay: &'a Replay, lane: usize, step: usize) -> Subject<'a> {
        let (scene, own) = (replay.tape.scene_of(lane), &replay.tape.lanes[lane]);
        let shown = step.min(own.last_step());
        let event = own.events[shown - own.start].clone();
        let mut subject = Subject::after(scene, &replay.before(lane, shown), event);
        if shown < step && !self.is_search() {
            subject.sentence.reason += &format!(" This lane finished at step {shown}.");
        }
        Subject { lane: Some(lane), is_fresh: shown == step, ..subject }
    }

    /// The optimum at a λ that no lane shows, or why there is none.
    fn answer_at(&self, lambda: &Rational) -> Subject<'_> {
        let (answer, point) = (&self.run.answer, Interval::point(lambda.clone()));
        let feasible = answer.feasible.as_ref().filter(|instance| instance.range.contains(lambda));
        let mut state = State { interval: point.clone(), ..State::blank(&self.asked) };
        let obstacle = answer.obstacles.iter().find(|obstacle| obstacle.slack().at(lambda).is_negative());
        if let Some(obstacle) = obstacle {
            let turn = Turn { stage: Stage::Obstacle(obstacle.clone()), sets: Snapshot::default() };
            return Subject::after(&self.asked, &state, Event::Phase(Box::new(turn)));
        }
        let optimal = feasible.filter(|_| !answer.solution.corners.is_empty() && self.drawable);
        let Some(instance) = optimal else {
            let value = answer.solution.value_at(lambda);
            let reason = value.map_or(String::new(), |value| format!("At λ = {lambda:#} it is {value:#}."));
            let sentence = Sentence { headline: answer.solution.summary(), reason, cue: Cue::Cut };
            return Subject { scene: &self.asked, state, sentence, event: None, is_fresh: false, lane: None };
        };
        let optimum = flow::probe(instance, &lambda.clone().into(), &Observer::silent());
        let sets = Snapshot { flow: Some(optimum.flow.into_iter().map(Linear::from).collect()), ..Snapshot::default() };
        state.apply(instance, &Event::Phase(Box::new(Turn { stage: Stage::KnownFlow, sets })));
        let cut = Cut { source_side: members(&optimum.source_side).collect(), ..Cut::default() };
        let mut subject = Subject::after(instance, &state, Event::Cut(Box::new(cut)));
        if self.run.replay.is_some() {
            subject.sentence.reason += " The run is not at this λ; step on to go back to it.";
        }
        subject
    }

    /// Once a static flow is optimal, its paths and cycles.
    fn parts(&self, subject: &Subject) -> Vec<Part> {
        let is_optimal =
            matches!(subject.event, Some(Event::Cut(_))) && subject.lane.is_some() && self.value_chart.is_none();
        let flow = self.run.answer.solution.flow.as_ref().filter(|_| is_optimal);
        let part = |(hops, amount): (Vec<Hop>, Rational)| Part {
            amount: format!("{amount:#}"),
            walk: words::walk(subject.scene.nodes_along(&hops).map(|node| subject.scene.shown_name(node)), " → "),
            route: hops.into_iter().map(Crossing::from).collect(),
        };
        flow.map_or(Vec::new(), |flow| decompose(subject.scene, flow).into_iter().map(part).collect())
    }

    fn picture(&self, subject: &Subject, lambda: &Rational) -> Picture {
        let Subject { scene, state, event, is_fresh, .. } = subject;
        if !self.drawable {
            return Picture::default();
        }
        let timed = scene.expansion.as_deref().zip(subject.stage());
        timed
            .and_then(|(expansion, stage)| on_demand(|| time::picture(expansion, stage, state, lambda)))
            .unwrap_or_else(|| {
                let highlight =
                    event.as_ref().map_or_else(Highlight::default, |event| Highlight::of(event, scene, *is_fresh));
                Picture::new(scene, state, lambda, highlight)
            })
    }
}

impl<'a> Subject<'a> {
    /// A run that has not begun.
    pub fn idle(scene: &'a Instance) -> Self {
        let sentence = Sentence { headline: String::new(), reason: String::new(), cue: Cue::Cut };
        Self { scene, state: State::blank(scene), sentence, event: None, is_fresh: false, lane: None }
    }

    pub fn stage(&self) -> Option<&Stage> {
        Some(&self.event.as_ref()?.turn()?.stage)
    }

    fn after(scene: &'a Instance, before: &State, event: Event) -> Self {
        let mut state = before.clone();
        state.apply(scene, &event);
        let sentence = Telling { scene, before, after: &state }.tell(&event);
        Self { scene, state, sentence, event: Some(event), is_fresh: false, lane: None }
    }
}
