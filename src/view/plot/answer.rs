//! The value function as the best of its cuts' lines.

use super::value::{PlotState, ValueChart};
use super::{Chart, Mark, Tone, coordinate};
use crate::model::{Linear, Rational};
use crate::problems::Outcome;

/// More lines than this would hide the curve.
const MOST_LINES: usize = 8;

impl ValueChart {
    /// The finished curve under the line of each of its pieces, and in colour that of the `cut` at `lambda`.
    pub fn answer(&self, outcome: &Outcome, lambda: &Rational, cut: Option<Linear>) -> Chart {
        let curve = self.at(outcome, &PlotState { finished: true, ..PlotState::default() });
        let starts = std::iter::once(&self.from).chain(self.corners(outcome).iter().map(|(corner, _)| corner));
        let mut lines: Vec<Linear> = starts.take(MOST_LINES + 3).filter_map(|start| outcome.line_at(start)).collect();
        lines.dedup();
        if lines.len() > MOST_LINES {
            lines.clear();
        }
        let cut = cut.or_else(|| outcome.line_at(lambda));
        lines.retain(|line| Some(line) != cut.as_ref());

        let toned =
            cut.iter().map(|line| (line, Tone::Cut, 2.2)).chain(lines.iter().map(|line| (line, Tone::Muted, 1.2)));
        let mut marks = Vec::new();
        for (line, tone, width) in toned {
            marks.push(Mark::NamedLine { points: self.across(line), tone, width, label: format!("{line:#}") });
        }
        // Splits belong to the steps.
        marks.extend(curve.marks.into_iter().filter(|mark| !matches!(mark, Mark::Line { tone: Tone::Split, .. })));
        if let Some(value) = outcome.value_at(lambda).filter(|_| self.from <= *lambda && *lambda <= self.to) {
            let at = (self.place(lambda), coordinate(&value));
            marks.extend([
                Mark::line(vec![(at.0, self.y.min), at], Tone::Now, 2.0),
                Mark::Dot { at, tone: Tone::Now, label: String::new() },
            ]);
        }
        let mut x = curve.x;
        x.ticks.retain(|tick| tick.tone != Tone::Split);
        Chart { marks, legend: Vec::new(), x, ..curve }
    }
}
