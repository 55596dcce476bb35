//! The chart of a static problem: the value against the step, closing in on the optimum.

use super::chart::thinned;
use super::{Axis, Chart, Glyph, Key, Mark, Tone, coordinate};
use crate::problems::{Answer, Outcome};
use crate::trace::Replay;

const MOST_POINTS: usize = 600;

/// The run up to `step`, or all of it.
pub fn chart(outcome: &Outcome, replay: &Replay, step: Option<usize>) -> Chart {
    let last = replay.recording.last_step();
    let now = step.unwrap_or(last);
    let values = |until: usize| -> Vec<(f64, f64)> {
        let history = thinned(replay.history(0, until), MOST_POINTS);
        history
            .filter_map(|(step, standing)| Some((*step as f64, coordinate(&standing.value.as_ref()?.constant))))
            .collect()
    };
    let optimum = match &outcome.answer {
        Answer::Flow(flow) => Some(&flow.value),
        _ => None,
    };
    let everything = values(last);
    let x = Axis::spanning("step", [last.max(1) as f64].into_iter(), 0.0).whole();
    let y = Axis::spanning("", everything.iter().map(|&(_, value)| value).chain(optimum.map(coordinate)), 0.16);

    let (mut marks, mut legend) = (Vec::new(), vec![Key::new(Glyph::Area, Tone::Flow, "value so far")]);
    match everything.first() {
        Some(&(feasible, _)) if feasible > 0.0 && replay.recording.scene.network.arcs.have_lower => {
            marks.push(Mark::Band { from: 0.0, to: feasible, label: "first phase".into() })
        }
        _ if matches!(outcome.answer, Answer::Infeasible) => {
            marks.push(Mark::Band { from: x.min, to: x.max, label: "no flow is feasible".into() });
        }
        _ => {}
    }
    let stairs = staircase(&values(now), now as f64);
    marks.extend([Mark::Area { points: stairs.clone(), tone: Tone::Flow }, Mark::line(stairs, Tone::Flow, 2.0)]);
    if let Some(optimum) = optimum {
        let best = outcome.problem().sense().best();
        marks.push(Mark::dashes([x.min, x.max].map(|end| (end, coordinate(optimum))).into(), Tone::Ink, 1.5));
        legend.push(Key::new(Glyph::Line, Tone::Ink, &format!("{best}: {optimum:#}")));
    }
    marks.extend(step.map(|step| Mark::Cursor { at: step as f64, label: format!("step {step}") }));
    let standing = step.and_then(|step| replay.history(0, step).last()?.1.value.as_ref());
    marks.extend(standing.map(|value| Mark::Dot {
        at: (now as f64, coordinate(&value.constant)),
        tone: Tone::Flow,
        label: format!("{:#}", value.constant),
    }));
    Chart { title: "Flow value, step by step".into(), x, y, marks, legend }
}

/// Each value holds until the next one, and the last until `end`.
pub fn staircase(changes: &[(f64, f64)], end: f64) -> Vec<(f64, f64)> {
    let ends = changes.iter().skip(1).map(|&(x, _)| x).chain([end]);
    changes.iter().zip(ends).flat_map(|(&(from, value), to)| [(from, value), (to, value)]).collect()
}
