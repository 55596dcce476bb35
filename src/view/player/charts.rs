//! The charts of one moment of a run.

use super::frame::{FrameRequest, Shows};
use super::subject::Subject;
use super::{Player, race, zoom};
use crate::model::time::Expansion;
use crate::model::{Linear, Rational};
use crate::problems::over_time::OverTime;
use crate::problems::segment::Outlines;
use crate::solve::{Stage, Track};
use crate::trace::explain::Vocabulary;
use crate::trace::{Mode, Replay, Standing};
use crate::view::plot::value::{PlotState, ValueChart};
use crate::view::plot::{Chart, progress, time};

pub(super) fn charts(
    player: &Player,
    subject: &Subject,
    step: usize,
    lambda: &Rational,
    request: &FrameRequest,
) -> Vec<Chart> {
    let is_answer = request.shows == Some(Shows::Answer);
    let (outcome, replay) = (player.outcome(), player.replay());
    match (&player.value_chart, player.question.instance.expansion.as_deref().zip(outcome.time.as_ref())) {
        _ if player.trees.is_some() => Vec::new(),
        (Some(whole), _) => {
            let in_sight = if request.pinned || is_answer { Some(lambda) } else { None };
            let zoomed = zoom::zoomed(whole, outcome, request.zoom, in_sight);
            let chart = zoomed.as_ref().unwrap_or(whole);
            let mut charts = vec![match request.shows {
                // The steps' values may need a taller axis than the curve does.
                Some(Shows::Answer) => chart.between(outcome, chart.from.clone(), chart.to.clone()).answer(
                    outcome,
                    lambda,
                    cut_line(subject),
                ),
                Some(Shows::Network) => {
                    chart.at(outcome, &PlotState { cursor: Some(lambda.clone()), ..PlotState::default() })
                }
                None => value_chart_at(player, chart, subject, step, lambda, request.cut_line),
            }];
            if let Some(outlines) = Outlines::of(outcome) {
                charts.push(super::photo::sizes(&outlines.segmentation, charts[0].x.clone(), lambda));
            }
            charts
        }
        (None, Some((expansion, over_time))) => time_charts(player, expansion, over_time, subject),
        (None, None) if is_answer => Vec::new(),
        (None, None) => replay.map(|replay| progress::chart(outcome, replay, Some(step))).into_iter().collect(),
    }
}

fn cut_line(subject: &Subject) -> Option<Linear> {
    subject.state.cut.as_ref().map(|side| subject.scene.cut_line(side))
}

fn time_charts(player: &Player, expansion: &Expansion, over_time: &OverTime, subject: &Subject) -> Vec<Chart> {
    let optimal = &over_time.arrivals;
    let clock = match subject.stage() {
        Some(Stage::Clock { time }) => Some(*time),
        _ => None,
    };
    let mut so_far = match subject.state.mode {
        _ if player.run.replay.is_none() || clock.is_some() => optimal.clone(),
        Mode::Blank | Mode::Balancing => vec![Rational::ZERO; expansion.horizon + 1],
        _ => expansion.arrivals(subject.state.flow.iter().map(|flow| &flow.constant)),
    };
    so_far.truncate(clock.map_or(usize::MAX, |time| time + 1));
    let best = Vocabulary::of(player.question.instance.sense).best;
    let is_real = over_time.has_real_times || player.map.is_some();
    let arrivals =
        if is_real { time::arrived(over_time, &so_far, clock) } else { time::arrivals(optimal, &so_far, clock) };
    let optima = (!player.optima.is_empty()).then(|| time::in_units(time::by_horizon(&player.optima, best), over_time));
    [arrivals].into_iter().chain(optima).collect()
}

fn value_chart_at(
    player: &Player,
    chart: &ValueChart,
    subject: &Subject,
    step: usize,
    lambda: &Rational,
    with_cut_line: bool,
) -> Chart {
    let (outcome, replay) = (player.outcome(), player.replay());

    let opening =
        replay.zip(subject.lane).and_then(|(replay, lane)| replay.recording.lanes[lane].events.first()?.turn());
    let (aimed, found) = replay.map_or_else(Default::default, |replay| race::progress(replay, step));
    let moment = PlotState {
        found,
        lanes: replay.map_or(Vec::new(), |replay| standings(player, replay, step, subject.lane)),
        finished: replay.is_none_or(|replay| step == replay.recording.last_step()),
        cursor: Some(lambda.clone()),
        cut_line: cut_line(subject).or_else(|| outcome.line_at(lambda)).filter(|_| with_cut_line),
        tangents: match opening.map(|turn| &turn.stage) {
            Some(Stage::Probe { tangents: Some(tangents) }) => tangents.to_vec(),
            _ => aimed,
        },
    };
    chart.at(outcome, &moment)
}

/// How each lane stands, and whether it is the one on show.
fn standings(player: &Player, replay: &Replay, step: usize, shown: Option<usize>) -> Vec<(Standing, bool)> {
    let lanes = &replay.recording.lanes;
    let current = (0..lanes.len()).filter(|&lane| {
        super::subject::is_current(replay, lane, step) && !(player.is_search() && lanes[lane].track == Track::Main)
    });
    let current = current.filter_map(|lane| Some((replay.standing(lane, step)?.clone(), Some(lane) == shown)));
    // A lane that starts at the next step stands where its parent stood before the split.
    let unborn = lanes.iter().filter(|lane| player.concurrent && lane.start == step + 1).filter_map(|lane| {
        let parent = replay.standing(lane.parent?, step)?;
        Some((Standing { interval: lane.interval.clone()?, ..parent.clone() }, lane.parent == shown))
    });
    current.chain(unborn).collect()
}
