//! The chart of the optimal value against λ, as far as a run has got.

use super::chart::thinned;
use super::{Axis, Chart, Glyph, Key, Mark, Tick, Tone, coordinate};
use crate::model::sorting;
use crate::model::{Interval, Linear, Rational, Sense};
use crate::problems::{Answer, Outcome};
use crate::solve::{Event, Stage};
use crate::trace::{Replay, Standing};

/// With more breakpoints than this, their dots would hide the curve.
pub const MOST_DOTS: usize = 80;
const MOST_POINTS: usize = 1_500;
/// With more splits than these, they are drawn short, and get no ticks.
const MOST_TALL_SPLITS: usize = 6;
const MOST_SPLIT_TICKS: usize = 24;

/// The parts of the chart that stay the same all through a run, so that nothing jumps.
pub struct ValueChart {
    /// The λ on show. An infinite range is cut off a way past the last thing that happens.
    pub from: Rational,
    pub to: Rational,
    pub(super) y: Axis,
    has_splits: bool,
}

/// What changes from step to step.
#[derive(Default)]
pub struct PlotState {
    /// Each lane that has started, and whether it is the one on show.
    pub lanes: Vec<(Standing, bool)>,
    /// Whether the run is over, so that all of the curve is known.
    pub finished: bool,
    pub cursor: Option<Rational>,
    pub cut_line: Option<Linear>,
    /// Further lines to draw across the chart.
    pub tangents: Vec<Linear>,
    /// What a search has found.
    pub found: Option<Interval>,
}

impl ValueChart {
    pub fn new(outcome: &Outcome, replay: Option<&Replay>) -> Self {
        let range = outcome.heading.range.clone().unwrap_or_else(|| Interval::point(Rational::ZERO));
        let standings = || {
            let lanes =
                replay.into_iter().flat_map(|replay| (0..replay.recording.lanes.len()).map(move |lane| (replay, lane)));
            lanes.flat_map(|(replay, lane)| replay.history(lane, usize::MAX)).map(|(_, standing)| standing)
        };
        let to = range.to.finite().cloned().unwrap_or_else(|| {
            let feasible_end = outcome.feasible().and_then(|feasible| feasible.to.finite());
            let corners = outcome.corners().iter().map(|(lambda, _)| lambda);
            let visited = standings().map(|standing| &standing.interval.from);
            let last = corners.chain(outcome.splits()).chain(visited).chain(feasible_end).max().unwrap_or(&range.from);
            (last + (last - &range.from) / Rational::from(3)).floor() + Rational::ONE
        });
        let mut chart = Self { from: range.from, to, y: Axis::spanning("", [].into_iter(), 0.0), has_splits: false };
        let heights =
            standings().filter_map(|standing| Some(chart.segment(standing.value.as_ref()?, &standing.interval)));
        let heights = heights.flatten().chain(chart.curve(outcome)).map(|(_, height)| height);
        // The first crossing of a search's tangents is far above κ, and is worth seeing.
        let turns = replay
            .into_iter()
            .flat_map(|replay| &replay.recording.lanes)
            .flat_map(|lane| &lane.events)
            .filter_map(Event::turn);
        let crossings = turns.filter_map(|turn| match &turn.stage {
            Stage::Aim { tangents: Some([left, right]) } => Some(coordinate(&left.at(&left.crossing(right)?))),
            _ => None,
        });
        let highest = chart.curve(outcome).into_iter().fold(0.0, |highest, (_, height)| height.max(highest));
        chart.y = Axis::spanning("", heights.chain(crossings.map(|height| height.min(2.0 * highest))), 0.2);
        chart.has_splits = outcome.splits().iter().any(|split| !outcome.is_corner(split));
        chart
    }

    /// The same chart for a part of its range.
    #[cfg(feature = "web")]
    pub fn between(&self, outcome: &Outcome, from: Rational, to: Rational) -> Self {
        let part = Self { from, to, y: self.y.clone(), has_splits: self.has_splits };
        let heights = || part.curve(outcome).into_iter().map(|(_, height)| height);
        let (low, high) = (heights().fold(f64::MAX, f64::min), heights().fold(f64::MIN, f64::max));
        // From 0 up, a curve that changes little would look flat.
        let y = match high - low {
            rise if rise > 0.0 && rise < low => Axis::between("", low - rise / 3.0, high + rise / 3.0),
            _ => Axis::spanning("", heights(), 0.2),
        };
        Self { y, ..part }
    }

    fn shows(&self, lambda: &Rational) -> bool {
        self.from <= *lambda && *lambda <= self.to
    }

    /// Where a λ is drawn: at the nearer end, if it is out of sight.
    pub(super) fn place(&self, lambda: &Rational) -> f64 {
        coordinate(lambda.clamp(&self.from, &self.to))
    }

    pub(super) fn corners<'a>(&self, outcome: &'a Outcome) -> &'a [(Rational, Rational)] {
        let corners = &outcome.corners()[outcome.corners().partition_point(|(lambda, _)| *lambda < self.from)..];
        &corners[..corners.partition_point(|(lambda, _)| *lambda <= self.to)]
    }

    /// The chart of an outcome, without any steps.
    pub fn finished(&self, outcome: &Outcome) -> Chart {
        let found = outcome.chosen_lambda();
        self.at(
            outcome,
            &PlotState {
                finished: true,
                cursor: found.as_ref().map(|found| found.from.clone()),
                found,
                ..PlotState::default()
            },
        )
    }

    pub fn at(&self, outcome: &Outcome, moment: &PlotState) -> Chart {
        let mut marks = self.infeasible_parts(outcome);
        let mut legend = vec![Key::new(Glyph::Dot, Tone::Ink, "breakpoint")];
        let mut ticks = self.corner_ticks(outcome);
        marks.extend(self.areas(moment));
        if moment.lanes.iter().any(|(standing, _)| !standing.interval.is_point()) {
            legend.push(Key::new(Glyph::Area, Tone::Flow, "value so far"));
        }
        if self.has_splits {
            legend.insert(1, Key::new(Glyph::Rule, Tone::Split, "split, same slope"));
            self.add_splits(outcome, moment, &mut marks, &mut ticks);
        }
        marks.extend(moment.tangents.iter().map(|line| Mark::line(self.across(line), Tone::Split, 1.6)));
        if let Some(line) = &moment.cut_line {
            marks.push(Mark::line(self.across(line), Tone::Cut, 2.0));
            legend.push(Key::new(Glyph::Line, Tone::Cut, &format!("cut: {line:#}")));
        }
        marks.extend(self.curve_so_far(outcome, moment));
        marks.extend(
            moment.cursor.iter().map(|lambda| Mark::Cursor { at: self.place(lambda), label: cursor_label(lambda) }),
        );
        if let Some((found, line)) =
            moment.found.as_ref().and_then(|found| Some((found, outcome.line_at(&found.from)?)))
        {
            marks.push(Mark::line(self.segment(&line, found), Tone::Now, 5.0));
        }
        marks.extend(self.dots(outcome, moment));
        if !moment.tangents.is_empty() {
            legend.push(Key::new(Glyph::Line, Tone::Split, "tangents"));
        }
        if outcome.corners().is_empty() {
            legend.clear();
        }
        let (from, to) = (coordinate(&self.from), coordinate(&self.to));
        let padding = if to > from { 0.0 } else { from.abs().max(1.0) };
        let name = match outcome.heading.range.as_ref().map(|range| &range.to) {
            Some(end) if *end > self.to => format!("λ → {end:#}"),
            _ => "λ".to_owned(),
        };
        let title = if outcome.problem().sense() == Sense::Max {
            "Maximum flow value κ(λ)"
        } else {
            "Minimum flow value v(λ)"
        };
        Chart {
            title: title.into(),
            x: Axis { min: from - padding, max: to + padding, ticks, name },
            y: self.y.clone(),
            marks,
            legend,
        }
    }

    fn segment(&self, line: &Linear, interval: &Interval) -> Vec<(f64, f64)> {
        let ends = [(&interval.from).max(&self.from), interval.to.finite().unwrap_or(&self.to).min(&self.to)];
        let point = |lambda| (coordinate(lambda), coordinate(&line.at(lambda)));
        if ends[0] <= ends[1] { ends.map(point).into() } else { Vec::new() }
    }

    /// The part of a line that lies within the chart.
    pub fn across(&self, line: &Linear) -> Vec<(f64, f64)> {
        let (constant, slope) = (coordinate(&line.constant), coordinate(&line.slope));
        let (mut from, mut to) = (coordinate(&self.from), coordinate(&self.to));
        if slope != 0.0 {
            let [low, high] = [self.y.min, self.y.max].map(|height| (height - constant) / slope);
            (from, to) = (from.max(low.min(high)), to.min(low.max(high)));
        }
        let is_visible = from <= to && (slope != 0.0 || (self.y.min..=self.y.max).contains(&constant));
        [from, to].into_iter().filter(|_| is_visible).map(|x| (x, constant + slope * x)).collect()
    }

    fn curve(&self, outcome: &Outcome) -> Vec<(f64, f64)> {
        let end = |lambda: &Rational| {
            Some((lambda.clone(), outcome.value_at(lambda).filter(|_| !outcome.is_corner(lambda))?))
        };
        let points = end(&self.from)
            .into_iter()
            .chain(thinned(self.corners(outcome), MOST_POINTS).cloned())
            .chain(end(&self.to));
        points.map(|(lambda, value)| (coordinate(&lambda), coordinate(&value))).collect()
    }

    fn infeasible_parts(&self, outcome: &Outcome) -> Vec<Mark> {
        let band = |from: &Rational, to: &Rational, label: &str| {
            let (from, to) = (self.place(from), self.place(to));
            (from < to).then(|| Mark::Band { from, to, label: label.into() })
        };
        let Some(feasible) = outcome.feasible() else {
            return band(&self.from, &self.to, "no flow is feasible").into_iter().collect();
        };
        let end = feasible.to.finite().unwrap_or(&self.to);
        let unbounded = match outcome.answer {
            Answer::Unbounded(_) => band(&feasible.from, end, "unbounded"),
            _ => None,
        };
        [band(&self.from, &feasible.from, "no flow"), band(end, &self.to, "no flow"), unbounded]
            .into_iter()
            .flatten()
            .collect()
    }

    fn areas(&self, moment: &PlotState) -> Vec<Mark> {
        let area = |(standing, is_shown): &(Standing, bool)| {
            let points = self.segment(standing.value.as_ref()?, &standing.interval);
            let &first = points.first()?;
            let tone = if *is_shown && !standing.proven { Tone::Now } else { Tone::Flow };
            Some(match standing.interval.is_point() {
                true => Mark::line(vec![(first.0, 0.0), first], tone, 2.5),
                false => Mark::Area { points, tone },
            })
        };
        moment.lanes.iter().filter_map(area).collect()
    }

    fn add_splits(&self, outcome: &Outcome, moment: &PlotState, marks: &mut Vec<Mark>, ticks: &mut Vec<Tick>) {
        let mut made: Vec<&Rational> =
            moment.lanes.iter().filter_map(|(standing, _)| standing.interval.to.finite()).collect();
        sorting::sort_by(&mut made, Ord::cmp);
        let splits: Vec<&Rational> =
            outcome.splits().iter().filter(|split| !outcome.is_corner(split) && self.shows(split)).collect();
        let share = if splits.len() > MOST_TALL_SPLITS { 0.08 } else { 1.0 };
        for &split in thinned(&splits, MOST_POINTS).filter(|split| moment.finished || made.binary_search(split).is_ok())
        {
            let (at, Axis { min, max, .. }) = (coordinate(split), &self.y);
            marks.push(Mark::dashes(vec![(at, *min), (at, min + share * (max - min))], Tone::Split, 1.3));
            if splits.len() <= MOST_SPLIT_TICKS {
                ticks.push(Tick { at, label: format!("{split:#}"), tone: Tone::Split });
            }
        }
    }

    /// All of the curve faintly, and in ink what a cut has proven.
    fn curve_so_far(&self, outcome: &Outcome, moment: &PlotState) -> Vec<Mark> {
        if moment.finished {
            return vec![Mark::line(self.curve(outcome), Tone::Ink, 2.5)];
        }
        let mut proven: Vec<&Interval> = proven_intervals(moment).collect();
        sorting::sort_by_key(&mut proven, |&interval| &interval.from);
        // Two solved λ with no corner between them settle the curve between them too.
        let joins = proven.windows(2).filter(|pair| {
            let [from, to] = [&pair[0].from, &pair[1].from];
            pair[0].is_point() && !outcome.corners().iter().any(|(corner, _)| from < corner && corner < to)
        });
        let joins: Vec<Interval> =
            joins.map(|pair| Interval { from: pair[0].from.clone(), to: pair[1].to.clone() }).collect();
        let stretches = proven.into_iter().chain(&joins).filter_map(|interval| {
            Some(Mark::line(self.segment(&outcome.line_at(&interval.from)?, interval), Tone::Ink, 2.5))
        });
        std::iter::once(Mark::dashes(self.curve(outcome), Tone::Muted, 1.2)).chain(stretches).collect()
    }

    fn dots(&self, outcome: &Outcome, moment: &PlotState) -> Vec<Mark> {
        let Some(feasible) = outcome.feasible() else { return Vec::new() };
        if self.corners(outcome).len() > MOST_DOTS {
            return Vec::new();
        }
        let is_breakpoint =
            |lambda: &Rational| feasible.is_point() || (feasible.from < *lambda && feasible.to > *lambda);
        let dot = |(lambda, value): &(Rational, Rational)| {
            let is_known = moment.finished || proven_intervals(moment).any(|interval| interval.contains(lambda));
            let tone = if is_known { Tone::Ink } else { Tone::Muted };
            // Many long fractions would hide the curve. The tables have them.
            let label = Some(format!("{value:#}"))
                .filter(|label| label.len() < 10 || self.corners(outcome).len() <= 12)
                .unwrap_or_default();
            Mark::Dot { at: (coordinate(lambda), coordinate(value)), tone, label }
        };
        self.corners(outcome).iter().filter(|(lambda, _)| is_breakpoint(lambda)).map(dot).collect()
    }

    fn corner_ticks(&self, outcome: &Outcome) -> Vec<Tick> {
        let tick = |lambda: &Rational, tone| Tick { at: coordinate(lambda), label: format!("{lambda:#}"), tone };
        if self.corners(outcome).len() > MOST_DOTS {
            return Axis::between("", coordinate(&self.from), coordinate(&self.to)).ticks;
        }
        let tone = if self.corners(outcome).len() <= 12 { Tone::Ink } else { Tone::Muted };
        let feasible_ends =
            outcome.feasible().into_iter().flat_map(|feasible| [Some(&feasible.from), feasible.to.finite()]).flatten();
        let mut inner: Vec<&Rational> =
            self.corners(outcome).iter().map(|(lambda, _)| lambda).chain(feasible_ends).collect();
        sorting::sort_by(&mut inner, Ord::cmp);
        inner.dedup();
        inner.retain(|&lambda| self.from < *lambda && *lambda < self.to);
        let ends = [tick(&self.from, Tone::Muted), tick(&self.to, Tone::Muted)];
        ends.into_iter().chain(inner.into_iter().map(|lambda| tick(lambda, tone))).collect()
    }
}

fn proven_intervals(moment: &PlotState) -> impl Iterator<Item = &Interval> {
    moment.lanes.iter().filter(|(standing, _)| standing.proven).map(|(standing, _)| &standing.interval)
}

/// The cursor's label has little room, so a long λ is rounded. The caption and the slider give it in full.
fn cursor_label(lambda: &Rational) -> String {
    match format!("λ = {lambda:#}") {
        long if long.chars().count() > 24 => format!("λ ≈ {:.4e}", lambda.to_f64()),
        exact => exact,
    }
}
