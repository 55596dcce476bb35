//! The two charts of a flow over time: arrivals against time, and the optimum against the horizon.

use super::chart::thinned;
use super::{Axis, Chart, Glyph, Key, Mark, Tone, coordinate};
use crate::model::Rational;
use crate::problems::over_time::OverTime;

/// With more times than this, values are not written out.
const MOST_LABELS: usize = 16;
const MOST_BARS: usize = 400;

fn time_axis(name: &str, horizon: usize) -> Axis {
    let axis = Axis::spanning(name, [horizon as f64].into_iter(), 0.0).whole();
    Axis { min: -0.5, max: horizon as f64 + 0.5, ..axis }
}

/// A bar for what arrives at each time. `optimal` fixes the scale and is outlined; `so_far` is filled.
pub fn arrivals(optimal: &[Rational], so_far: &[Rational], clock: Option<usize>) -> Chart {
    let bar = |time: usize, height: &Rational| {
        let (middle, top) = (time as f64, coordinate(height));
        vec![(middle - 0.36, 0.0), (middle - 0.36, top), (middle + 0.36, top), (middle + 0.36, 0.0)]
    };
    let times: Vec<usize> = (0..so_far.len().max(optimal.len())).collect();
    let mut marks = Vec::new();
    for &time in thinned(&times, MOST_BARS) {
        let tone = if clock == Some(time) { Tone::Now } else { Tone::Flow };
        marks.extend(so_far.get(time).map(|height| Mark::Area { points: bar(time, height), tone }));
        if let Some(height) = optimal.get(time).filter(|height| !height.is_zero()) {
            let is_there = so_far.get(time) == Some(height);
            marks.push(if is_there {
                Mark::line(bar(time, height), tone, 2.0)
            } else {
                Mark::dashes(bar(time, height), Tone::Muted, 1.0)
            });
            let label = format!("{height:#}");
            marks.extend(
                (times.len() <= MOST_LABELS).then_some(Mark::Label { at: (time as f64, coordinate(height)), label }),
            );
        }
    }
    marks.extend(clock.map(|time| Mark::Cursor { at: time as f64, label: format!("t = {time}") }));
    Chart {
        title: "Arrivals at each time".into(),
        x: time_axis("t", times.len().saturating_sub(1)),
        y: Axis::spanning("", optimal.iter().chain(so_far).map(coordinate), 0.25),
        marks,
        legend: vec![Key::new(Glyph::Area, Tone::Flow, "at the sink so far")],
    }
}

/// The chart of all that has arrived by each time, with a line at the amount that was asked about.
pub fn arrived(over_time: &OverTime, so_far: &[Rational], clock: Option<usize>) -> Chart {
    let curve = |arrivals: &[Rational]| {
        let totals = arrivals.iter().scan(0.0, |total, amount| {
            *total += coordinate(amount);
            Some(*total)
        });
        let points = Vec::from_iter(totals.enumerate().map(|(time, total)| (time as f64, total)));
        Vec::from_iter(thinned(&points, MOST_BARS).copied())
    };
    let (all, known, x) =
        (curve(&over_time.arrivals), curve(so_far), time_axis("t", over_time.arrivals.len().saturating_sub(1)));
    let amount = over_time.quickest.as_ref().map(|quickest| &quickest.amount);
    let y = Axis::spanning("", all.iter().map(|&(_, total)| total).chain(amount.map(coordinate)), 0.2);
    let mut marks = vec![
        Mark::dashes(all, Tone::Muted, 1.2),
        Mark::Area { points: known.clone(), tone: Tone::Flow },
        Mark::line(known, Tone::Flow, 2.5),
    ];
    marks.extend(amount.map(|amount| Mark::NamedLine {
        points: [x.min, x.max].map(|time| (time, coordinate(amount))).into(),
        tone: Tone::Cut,
        width: 1.6,
        label: format!("{amount:#}"),
    }));
    marks.extend(clock.map(|time| Mark::line(vec![(time as f64, 0.0), (time as f64, y.max)], Tone::Now, 2.0)));
    in_units(Chart { title: "Arrived so far".into(), x, y, marks, legend: Vec::new() }, over_time)
}

/// Marks an axis of steps with round times in the user's unit.
pub fn in_units(mut chart: Chart, over_time: &OverTime) -> Chart {
    if let Some(step) = over_time.time_step.as_ref().map(coordinate).filter(|_| chart.x.max > 1.0) {
        chart.x.ticks = Axis::between("", 0.0, (chart.x.max - 0.5) * step).ticks;
        chart.x.ticks.iter_mut().for_each(|tick| tick.at /= step);
    }
    chart
}

/// `optima` has no value for a horizon that is infeasible or unbounded.
pub fn by_horizon(optima: &[(usize, Option<Rational>)], best: &str) -> Chart {
    let point = |(horizon, value): &(usize, Option<Rational>)| Some((*horizon as f64, coordinate(value.as_ref()?)));
    let stretches = optima.split(|(_, value)| value.is_none());
    let mut marks: Vec<Mark> =
        stretches.map(|run| Mark::line(run.iter().filter_map(point).collect(), Tone::Ink, 2.0)).collect();
    let mut legend = vec![Key::new(Glyph::Dot, Tone::Now, "this horizon")];
    for (place, optimum @ (horizon, value)) in optima.iter().enumerate().rev() {
        let tone = if place + 1 == optima.len() { Tone::Now } else { Tone::Ink };
        let label = value.as_ref().filter(|value| !value.is_zero()).map_or(String::new(), |value| format!("{value:#}"));
        marks.push(match point(optimum) {
            Some(at) => Mark::Dot { at, tone, label },
            None => Mark::Band { from: *horizon as f64 - 0.5, to: *horizon as f64 + 0.5, label: String::new() },
        });
    }
    if optima.iter().any(|(_, value)| value.is_none()) {
        legend.push(Key::new(Glyph::Area, Tone::Muted, "none"));
    }
    Chart {
        title: format!("{} by horizon", crate::model::words::capital(best)),
        x: time_axis("T", optima.last().map_or(0, |(horizon, _)| *horizon)),
        y: Axis::spanning("", optima.iter().filter_map(point).map(|(_, value)| value), 0.25),
        marks,
        legend,
    }
}
