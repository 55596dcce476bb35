//! The charts of one moment of a run.

use super::frame::Subject;
use super::{Show, race};
use crate::Rational;
use crate::explain::Vocabulary;
use crate::network::time::Expansion;
use crate::on_demand::on_demand;
use crate::plot::value::{Moment, ValueChart};
use crate::plot::{Chart, progress, time};
use crate::trace::{Mode, Replay, Stage, Standing, Track};

impl Show {
    pub(super) fn charts(&self, subject: &Subject, step: usize, lambda: &Rational, with_cut_line: bool) -> Vec<Chart> {
        let (solution, replay) = (&self.run.answer.solution, self.run.replay.as_ref());
        match (&self.value_chart, &self.asked.expansion) {
            _ if self.trees.is_some() => Vec::new(),
            (Some(chart), _) => vec![self.value_chart_at(chart, subject, step, lambda, with_cut_line)],
            (None, Some(expansion)) => on_demand(|| self.time_charts(expansion, subject)),
            (None, None) => replay.map(|replay| progress::chart(solution, replay, Some(step))).into_iter().collect(),
        }
    }

    fn time_charts(&self, expansion: &Expansion, subject: &Subject) -> Vec<Chart> {
        let optimal = &self.run.answer.solution.arrivals;
        let clock = match subject.stage() {
            Some(Stage::Clock { time }) => Some(*time),
            _ => None,
        };
        let mut so_far = match subject.state.mode {
            _ if self.run.replay.is_none() => optimal.clone(),
            Mode::Blank | Mode::Balancing => vec![Rational::ZERO; expansion.horizon + 1],
            _ => expansion.arrivals(subject.state.flow.iter().map(|flow| &flow.constant)),
        };
        so_far.truncate(clock.map_or(usize::MAX, |time| time + 1));
        vec![
            time::arrivals(optimal, &so_far, clock),
            time::by_horizon(&self.optima, Vocabulary::of(self.asked.sense).best),
        ]
    }

    fn value_chart_at(
        &self,
        chart: &ValueChart,
        subject: &Subject,
        step: usize,
        lambda: &Rational,
        with_cut_line: bool,
    ) -> Chart {
        let (solution, replay) = (&self.run.answer.solution, self.run.replay.as_ref());
        let own_cut = subject.state.cut.as_ref().map(|side| subject.scene.cut_line(side));
        let opening =
            replay.zip(subject.lane).and_then(|(replay, lane)| replay.tape.lanes[lane].events.first()?.turn());
        let (aimed, found) = replay.map_or_else(Default::default, |replay| race::progress(replay, step));
        let moment = Moment {
            found,
            lanes: replay.map_or(Vec::new(), |replay| self.standings(replay, step, subject.lane)),
            finished: replay.is_none_or(|replay| step == replay.tape.last_step()),
            cursor: Some(lambda.clone()),
            cut_line: own_cut.or_else(|| solution.line_at(lambda)).filter(|_| with_cut_line),
            tangents: match opening.map(|turn| &turn.stage) {
                Some(Stage::Probe { tangents: Some(tangents) }) => tangents.to_vec(),
                _ => aimed,
            },
        };
        chart.at(solution, &moment)
    }

    /// How each lane stands, and whether it is the one on show.
    fn standings(&self, replay: &Replay, step: usize, shown: Option<usize>) -> Vec<(Standing, bool)> {
        let lanes = &replay.tape.lanes;
        let current = (0..lanes.len()).filter(|&lane| {
            self.is_current(replay, lane, step) && !(self.is_search() && lanes[lane].track == Track::Main)
        });
        let current = current.filter_map(|lane| Some((replay.standing(lane, step)?.clone(), Some(lane) == shown)));
        // A lane that starts at the next step stands where its parent stood before the split.
        let unborn = lanes.iter().filter(|lane| self.concurrent && lane.start == step + 1).filter_map(|lane| {
            let parent = replay.standing(lane.parent?, step)?;
            Some((Standing { interval: lane.interval.clone()?, ..parent.clone() }, lane.parent == shown))
        });
        current.chain(unborn).collect()
    }
}
