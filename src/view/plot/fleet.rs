//! The fleet against the time to turn.

use super::{Axis, Chart, Mark, Tone, coordinate};
use crate::model::Result;
use crate::problems::schedule::{fleet, text};
use crate::problems::{ApplicationAnswer, Input, Outcome};

/// Returns `None` unless the outcome is a schedule with one time to turn for all pairs of jobs. Only the dots of the
/// chart are solved for.
pub fn chart(input: &Input, outcome: &Outcome) -> Result<Option<Chart>> {
    let (Input::Schedule(built), Some(ApplicationAnswer::Schedule(plan))) = (input, outcome.application()) else {
        return Ok(None);
    };
    let jobs = &built.data;
    let (samples, (own, unit)) = (fleet::by_turn(jobs, &plan.lambda)?, fleet::own_turn(jobs));
    let points = Vec::from_iter(samples.iter().map(|(turn, load)| (coordinate(turn), coordinate(load))));
    let (Some(&(_, least)), Some(&(longest, most))) = (points.first(), points.last()) else { return Ok(None) };
    let mut marks = vec![Mark::dashes(points.clone(), Tone::Muted, 1.2)];
    for (place, (turn, load)) in samples.iter().enumerate() {
        let is_new = place == 0 || samples[place - 1].1 != *load;
        let dot = Mark::Dot {
            at: points[place],
            tone: if *turn == own { Tone::Now } else { Tone::Ink },
            label: if is_new || *turn == own { format!("{load:#}") } else { String::new() },
        };
        // The first labels win where there is no room for all.
        marks.insert(if *turn == own { 1 } else { marks.len() }, dot);
    }
    let title = match (text::counts_machines(plan), jobs.places.is_empty()) {
        (true, false) => "Vehicles by time to turn",
        (true, true) => "Machines by set-up time",
        (false, _) => "Least load by set-up time",
    };
    let margin = ((most - least) / 4.0).max(most / 20.0).max(0.5);
    let y = Axis::between("", (least - margin).max(0.0), most + margin);
    let x = Axis { min: -longest / 30.0, max: longest * 1.03, ..Axis::between(unit, 0.0, longest) };
    Ok(Some(Chart {
        title: title.into(),
        x,
        y: if jobs.are_units() { y.whole() } else { y },
        marks,
        legend: Vec::new(),
    }))
}
