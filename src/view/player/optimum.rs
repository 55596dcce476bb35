//! The optimum at one λ, as the answer draws it.
//!
//! A network usually has many optimal flows, so another solve would not find the one that the words describe. The flow
//! is therefore taken from the result wherever the result has one.

use super::Player;
use super::subject::Subject;
use crate::certify::Subinterval;
use crate::model::{Instance, Interval, Linear, Rational, members};
use crate::problems::Answer;
use crate::solve::{CutStep, Event, Snapshot, Stage, Turn};
use crate::trace::State;
use crate::trace::explain::{Cue, Sentence};

/// The optimal flow and cut at `lambda`, or the reason why there are none.
pub fn at<'a>(player: &'a Player, lambda: &Rational) -> Subject<'a> {
    let (solved, asked) = (&player.run.solved, &player.question.instance);
    let mut state = State { interval: Interval::point(lambda.clone()), ..State::blank(asked) };
    let obstacle = solved.feasibility.obstacles.iter().find(|obstacle| obstacle.slack().at(lambda).is_negative());
    if let Some(obstacle) = obstacle {
        let turn = Turn { stage: Stage::Obstacle(obstacle.clone()), sets: Snapshot::default() };
        return Subject::after(asked, &state, Event::Phase(Box::new(turn)));
    }
    let optimum = if player.is_drawn() { solved.optimum_at(lambda) } else { None };
    let Some((instance, optimum)) = optimum else {
        let value = solved.outcome.value_at(lambda);
        let reason = value.map_or(String::new(), |value| format!("At λ = {lambda:#} it is {value:#}."));
        let sentence = Sentence { headline: solved.outcome.summary(), reason, cue: Cue::Cut };
        return Subject { scene: asked, state, sentence, event: None, is_fresh: false, lane: None };
    };

    let constant = |flow: Vec<Rational>| Vec::from_iter(flow.into_iter().map(Linear::from));
    let flow = match (flow_of_result(player, instance, lambda), &instance.split) {
        (Some(flow), Some(split)) => split.split_flow(&constant(flow), &state.interval),
        (Some(flow), None) => constant(flow),
        (None, _) => constant(optimum.flow),
    };
    let sets = Snapshot { flow: Some(flow), ..Snapshot::default() };
    state.apply(instance, &Event::Phase(Box::new(Turn { stage: Stage::KnownFlow, sets })));
    // Every optimal flow has the same smallest source side.
    let cut = CutStep { source_side: members(&optimum.sides.smallest).collect(), ..CutStep::default() };
    Subject::after(instance, &state, Event::Cut(Box::new(cut)))
}

/// The result's flow at `lambda`, on the arcs of [`Instance::whole`]. A large value function may have none.
fn flow_of_result(player: &Player, instance: &Instance, lambda: &Rational) -> Option<Vec<Rational>> {
    let outcome = player.outcome();
    if let Answer::Flow(flow) = &outcome.answer {
        return Some(flow.on_arcs.clone());
    }
    let curve = outcome.curve()?;
    let panel = outcome.problem().panel();
    panel
        .flow_at(&player.question.input, outcome, instance, lambda)
        .or_else(|| flow_of_pieces(&curve.intervals, lambda))
        .or_else(|| flow_of_lanes(player, lambda))
        .or_else(|| flow_of_pieces(&curve.certificate, lambda))
}

fn flow_of_pieces(pieces: &[Subinterval], lambda: &Rational) -> Option<Vec<Rational>> {
    let piece = pieces.iter().find(|piece| piece.from <= *lambda && piece.to >= *lambda)?;
    Some(piece.flow.iter().map(|flow| flow.at(lambda)).collect())
}

/// The flow with which the steps end on the subinterval around `lambda`. The result lists these flows only if the option
/// `flows` is set.
fn flow_of_lanes(player: &Player, lambda: &Rational) -> Option<Vec<Rational>> {
    let replay = player.replay()?;
    let lanes = &replay.recording.lanes;
    let lane = (0..lanes.len()).find(|&lane| {
        let ending = replay.standing(lane, usize::MAX);
        ending.is_some_and(|ending| ending.proven && !ending.interval.is_point() && ending.interval.contains(lambda))
    })?;
    let ending = replay.before(lane, lanes[lane].steps().end);
    Some(replay.recording.scene_of(lane).whole_flow(ending.flow.iter().map(|flow| flow.at(lambda)).collect()))
}
