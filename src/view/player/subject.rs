//! Which lane and which λ are on show at a step, and the state that they have.

use super::frame::{FrameRequest, Where};
use super::race::Race;
use super::{Player, optimum, snap};
use crate::model::{Instance, Interval, Rational, Result};
use crate::problems::Answer;
use crate::problems::segment::Outlines;
use crate::solve::{Event, Stage};
use crate::trace::explain::{Cue, Sentence, Transition};
use crate::trace::{Mode, Replay, State};
use crate::view::plot::value::MOST_DOTS;

/// A state to show, and what there is to say about it.
pub struct Subject<'a> {
    pub scene: &'a Instance,
    pub state: State,
    pub sentence: Sentence,
    /// The event that led to the state.
    pub event: Option<Event>,
    /// Whether that event happened at the step on show, rather than earlier.
    pub is_fresh: bool,
    pub lane: Option<usize>,
}

impl<'a> Subject<'a> {
    /// A run that has not begun.
    pub fn idle(scene: &'a Instance) -> Self {
        let sentence = Sentence { headline: String::new(), reason: String::new(), cue: Cue::Cut };
        Self { scene, state: State::blank(scene), sentence, event: None, is_fresh: false, lane: None }
    }

    /// The network before the first step. It carries the user's start flow, if the run begins with that.
    pub fn as_given(player: &'a Player) -> Self {
        let (mut subject, question) = (Self::idle(player.scene()), &player.question);
        if let Some(flow) = &question.instance.network.start_flow
            && question.input.application().is_none()
            && !question.algorithm.starts_from_zero()
        {
            subject.state.mode = Mode::Flow;
            subject.state.flow = flow.to_vec();
        }
        subject
    }

    pub fn stage(&self) -> Option<&Stage> {
        Some(&self.event.as_ref()?.turn()?.stage)
    }

    /// The state that `event` leads to from `before`, with the sentence that explains it.
    pub fn after(scene: &'a Instance, before: &State, event: Event) -> Self {
        let mut state = before.clone();
        state.apply(scene, &event);
        let sentence = Transition { scene, before, after: &state }.explain(&event);
        Self { scene, state, sentence, event: Some(event), is_fresh: false, lane: None }
    }
}

pub fn subjects(player: &Player, step: usize, wanted: Option<Rational>, pinned: bool) -> Race<'_> {
    let in_run = player.replay().and_then(|replay| match player.is_search() {
        true if pinned && wanted.is_some() => None,
        true => super::race::race(player, replay, step),
        false => {
            let (lane, lambda) = lane_at(player, replay, step, wanted.as_ref(), pinned)?;
            Some(Race::alone(step_of(player, replay, lane, step), lambda))
        }
    });
    in_run.unwrap_or_else(|| {
        let range = player.outcome().feasible().unwrap_or(&player.question.instance.range);
        let lambda = wanted.unwrap_or_else(|| range.middle());
        let mut subject = optimum::at(player, &lambda);
        if let Some(replay) = player.replay()
            && subject.state.cut.is_some()
        {
            subject.sentence.reason += if step < replay.recording.last_step() {
                " The run is not at this λ; step on to go back to it."
            } else {
                " The run did not need to stop at this λ."
            };
        }
        Race::alone(subject, lambda)
    })
}

pub fn wanted_lambda(player: &Player, request: &FrameRequest) -> Result<Option<Rational>> {
    let (Some(chart), Some(place)) = (&player.value_chart, &request.lambda) else { return Ok(None) };
    let outcome = player.outcome();
    let lambda = match place {
        Where::Exact(text) => Some(text.parse()?),
        Where::Near { near, reach } => {
            // Where breakpoints crowd, one is always within reach, and λ would never be a plain number.
            let is_near = |(lambda, _): &&(Rational, Rational)| (lambda.to_f64() - near).abs() <= *reach;
            let crowd = outcome.corners().len() > MOST_DOTS
                && (Outlines::of(outcome).is_some() || outcome.corners().iter().filter(is_near).count() > 2);
            let corners =
                outcome.corners().iter().map(|(lambda, _)| lambda).chain(outcome.splits()).take_while(|_| !crowd);
            snap::snap(*near, *reach, corners.chain([&chart.from, &chart.to]))
        }
    };
    Ok(lambda.map(|lambda| lambda.clamp(chart.from.clone(), chart.to.clone())))
}

/// The lane to show and a λ in it, or `None` if no lane has got to the λ that the user insists on.
fn lane_at(
    player: &Player,
    replay: &Replay,
    step: usize,
    wanted: Option<&Rational>,
    pinned: bool,
) -> Option<(usize, Rational)> {
    let lanes = &replay.recording.lanes;
    let started = || (0..lanes.len()).filter_map(|lane| Some((lane, replay.standing(lane, step)?)));
    let running = match player.concurrent {
        true => (0..lanes.len()).rev().max_by_key(|&lane| lanes[lane].last_step())?,
        false => started().next_back()?.0,
    };
    // The interval that the lane ends with, so that λ need not move while it narrows.
    let (now, last) = (replay.standing(running, step), replay.standing(running, usize::MAX)?);
    let settled = now.filter(|_| !last.proven).unwrap_or(last).interval.clone();
    let lambda = match wanted {
        Some(lambda) if pinned || player.concurrent || settled.contains(lambda) => lambda.clone(),
        _ => settled.middle(),
    };
    let covers = |lane: usize| interval_of(replay, lane, step).is_some_and(|interval| interval.contains(&lambda));
    let lane = match covers(running) {
        true => running,
        false => (0..lanes.len()).find(|&lane| covers(lane) && is_current(replay, lane, step))?,
    };
    Some((lane, lambda))
}

/// A lane's interval after `step`. Just after a split, the parent still speaks for the new lanes.
fn interval_of(replay: &Replay, lane: usize, step: usize) -> Option<Interval> {
    let is_splitting = matches!(replay.recording.lanes[lane].event_at(step), Some(Event::Split(_)));
    let standing = replay.standing(lane, if is_splitting { step.saturating_sub(1) } else { step });
    standing
        .map(|standing| standing.interval.clone())
        .or_else(|| replay.recording.lanes[lane].interval.clone().filter(|_| is_splitting))
}

/// Whether a lane still has something to say at `step`: a first phase that is over has not.
pub(super) fn is_current(replay: &Replay, lane: usize, step: usize) -> bool {
    replay.recording.lanes[lane].steps().contains(&step)
        || replay.standing(lane, step).is_some_and(|standing| standing.proven)
}

/// The lane, and those that will split from it after `step`.
pub fn offspring(player: &Player, replay: &Replay, lane: usize, step: usize) -> Vec<usize> {
    let mut found = vec![lane];
    if player.concurrent {
        let mut is_found = vec![false; replay.recording.lanes.len()];
        is_found[lane] = true;
        for (index, later) in replay.recording.lanes.iter().enumerate().filter(|(_, later)| later.start > step) {
            is_found[index] = later.parent.is_some_and(|parent| is_found[parent]);
            found.extend(is_found[index].then_some(index));
        }
    }
    found
}

pub(super) fn step_of<'a>(player: &Player, replay: &'a Replay, lane: usize, step: usize) -> Subject<'a> {
    let (scene, own) = (replay.recording.scene_of(lane), &replay.recording.lanes[lane]);
    let shown = step.min(own.last_step());
    let event = own.events[shown - own.start].clone();
    let (before, is_split) = (replay.before(lane, shown), matches!(event, Event::Split(_)));
    let mut subject = Subject::after(scene, &before, event);
    // As in `interval_of`: this picture is that of every part.
    if is_split && player.concurrent {
        subject.state.interval = before.interval.clone();
    }
    if shown < step && !player.is_search() {
        subject.sentence.reason += &format!(" This lane finished at step {shown}.");
    }
    if let Answer::Flow(flow) = &player.outcome().answer
        && let Some(unique) = flow.cut.cut_unique
        && shown == own.last_step()
        && subject.state.cut.is_some()
        && scene.expansion.is_none()
    {
        subject.sentence.reason +=
            if unique { " No other cut does as well." } else { " Other cuts do as well: see the plot's tables." };
    }
    Subject { lane: Some(lane), is_fresh: shown == step, ..subject }
}
