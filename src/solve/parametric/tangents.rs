//! Finds the maximum of κ, or its first or last breakpoint, without computing all of κ (Gallo, Grigoriadis and Tarjan,
//! 1989).
//!
//! κ is concave, so its tangents lie above it. The search solves the network where a rising and a falling tangent
//! cross. Either κ reaches that point, which is then its maximum, or the new cut gives a closer tangent on one side.
//!
//! On a monotone network, the left tangents come from one warm-started run in which λ rises. The right tangents come
//! from another in which λ falls, on the reversed network. Both runs solve each crossing in parallel, because it is not
//! known in advance on which side of the maximum the crossing lies. The run on the wrong side then returns to its
//! previous state. On any other network, each crossing is solved from scratch.

use super::push_relabel::WarmRun;
use super::{Sweep, divide};
use crate::model::parallel::side_by_side;
use crate::model::structure::Trend;
use crate::model::{Extended, Instance, Interval, Linear, Rational, Result, structure};
use crate::solve::flow::Settings;
use crate::solve::{Goal, LaneId, Observer, Stage, Track, flow};

/// The λ at which the goal is reached, or `None` if there is no such λ, and the value of κ there.
pub struct Finding {
    pub lambda: Option<Interval>,
    pub value: Option<Extended>,
}

pub fn run(sweep: &Sweep, goal: Goal, observer: &mut Observer) -> Result<Finding> {
    let settings = Settings { heuristics: sweep.heuristics, holders: None };
    let pair = networks_to_run_on(sweep.instance);
    if let Some((networks, reversed)) = &pair {
        observer.set_scene(&networks[1 - *reversed]);
        observer.set_reversed_scene(&networks[*reversed]);
    }
    let runs = [UP, DOWN].map(|side| {
        let (networks, reversed) = pair.as_ref()?;
        let instance = &networks[side];
        Some(Side {
            instance,
            warm: WarmRun::new(instance, &settings, Rational::ONE),
            lane: observer.lane_id(),
            reversed: side == *reversed,
        })
    });
    let mut search = Tangents { sweep, clock: observer.clock(), observer, runs };
    let ends = search.ends()?;
    let range = &sweep.instance.range;
    let (lambda, line) = match goal {
        Goal::Maximum => search.top(ends),
        Goal::SmallestBreakpoint => search.breakpoint(ends, DOWN, &range.from.clone().into()),
        Goal::LargestBreakpoint => search.breakpoint(ends, UP, &range.to),
    }?;
    let value = match &lambda {
        Some(lambda) => Some(line.at(&lambda.from).into()),
        None => (goal == Goal::Maximum).then_some(Extended::Infinity),
    };
    search.announce(Stage::Found { goal, lambda: lambda.clone(), line });
    Ok(Finding { lambda, value })
}

/// The indices of the two sides of the search. In every pair, the upward run and the left tangent come first.
const UP: usize = 0;
const DOWN: usize = 1;

/// Returns the networks for the upward and the downward run, and the index of the one that is reversed. Returns `None`
/// if the network does not allow warm starts.
fn networks_to_run_on(instance: &Instance) -> Option<([Instance; 2], usize)> {
    let network = &instance.network;
    // On an unbounded range, the number that stands for an infinite capacity must grow with λ, so inner arcs would not
    // be constant.
    let has_constant_infinity =
        instance.range.to.finite().is_some() || network.arcs.iter().all(|arc| arc.bounds.upper.is_some());
    let starts_empty = network.start_flow.is_none() && structure::lower_bounded_arc(network).is_none();
    if !has_constant_infinity || !starts_empty {
        return None;
    }
    let trend = structure::trend(instance).ok()?;
    let (given, reversed) = (instance.clone().over(instance.range.clone()), instance.reversed());
    Some(if trend == Trend::Rising { ([given, reversed], DOWN) } else { ([reversed, given], UP) })
}

#[derive(Clone)]
struct Side<'a> {
    instance: &'a Instance,
    warm: WarmRun<'a, Rational>,
    /// The lane whose last step left the run in its current state.
    lane: LaneId,
    reversed: bool,
}

/// A tangent, and the run as it stands after finding it.
type TangentAndRun<'a> = (Linear, Option<Side<'a>>);

struct Tangents<'s, 'a> {
    sweep: &'a Sweep<'a>,
    observer: &'s mut Observer,
    /// The first step that no lane has used.
    clock: usize,
    runs: [Option<Side<'a>>; 2],
}

impl<'a> Tangents<'_, 'a> {
    /// Returns the tangents at both ends of the range. If the range is unbounded, the right one is a line above κ with
    /// κ's final slope.
    fn ends(&mut self) -> Result<[Linear; 2]> {
        let (instance, range) = (self.sweep.instance, &self.sweep.instance.range);
        self.announce(Stage::Aim { tangents: None });
        let [left, right] = self.solve([Some(&range.from), range.to.finite()])?;
        let right = match right {
            Some(found) => found,
            None => {
                let at_infinity = flow::probe(instance, &range.to, self.observer)?;
                (instance.cut_line(&at_infinity.sides.smallest), self.runs[DOWN].clone())
            }
        };
        Ok([self.keep(UP, left.unwrap_or_default()), self.keep(DOWN, right)])
    }

    /// Returns the interval on which κ is largest, or `None` if κ rises without limit, and a line through the maximum.
    fn top(&mut self, [mut left, mut right]: [Linear; 2]) -> Result<(Option<Interval>, Linear)> {
        let range = &self.sweep.instance.range;
        if left.slope.is_negative() || range.is_point() {
            return Ok((Some(Interval::point(range.from.clone())), left));
        }
        if right.slope.is_positive() {
            return Ok((range.to.finite().cloned().map(Interval::point), right));
        }
        let plateau = loop {
            if left.is_constant() {
                break left.clone();
            }
            let Some(crossing) = left.crossing(&right) else { break left.clone() };
            if right.is_constant() && range.to.finite().is_some() {
                break right.clone();
            }
            let [up, down] = self.aim(&crossing, [&left, &right], [true, true])?;
            if up.0.at(&crossing) == left.at(&crossing) {
                let to = if right.is_constant() { range.to.clone() } else { crossing.clone().into() };
                return Ok((Some(Interval { from: crossing, to }), right));
            }
            match &up.0.slope {
                slope if slope.is_positive() => left = self.keep(UP, up),
                slope if slope.is_negative() => right = self.keep(DOWN, (up.0, down.1)),
                _ => break up.0,
            }
        };
        let from = self.approach(&mut plateau.clone(), &mut left, UP)?.unwrap_or_else(|| range.from.clone());
        let to = self.approach(&mut plateau.clone(), &mut right, DOWN)?.map_or(range.to.clone(), Into::into);
        Ok((Some(Interval { from, to }), plateau))
    }

    /// Finds the breakpoint nearest to `end`, by moving the run on `side` towards it from the opposite end.
    fn breakpoint(&mut self, ends: [Linear; 2], side: usize, end: &Extended) -> Result<(Option<Interval>, Linear)> {
        let (mut fixed, first_run) = (ends[1 - side].clone(), self.runs[side].clone());
        loop {
            let mut moving = ends[side].clone();
            match self.approach(&mut fixed, &mut moving, side)? {
                // The tangent at `end` belonged to a piece outside the range. The search starts again with the tangent
                // of the piece inside, which is now known.
                Some(lambda) if *end == lambda && !self.sweep.instance.range.is_point() => {
                    (fixed, self.runs[side]) = (moving, first_run.clone());
                }
                found => {
                    let range = &self.sweep.instance.range;
                    let inside = found.filter(|lambda| range.from < *lambda && range.to > *lambda);
                    return Ok((inside.map(Interval::point), fixed));
                }
            }
        }
    }

    /// Applies Newton's method from one side, to find the λ at which κ leaves the line `fixed`. Returns `None` if the
    /// two lines are parallel.
    fn approach(&mut self, fixed: &mut Linear, moving: &mut Linear, side: usize) -> Result<Option<Rational>> {
        loop {
            let Some(crossing) = moving.crossing(fixed) else { return Ok(None) };
            let tangents = if side == UP { [&*moving, &*fixed] } else { [&*fixed, &*moving] };
            let [up, down] = self.aim(&crossing, tangents, [side == UP, side == DOWN])?;
            let touch = if side == UP { up } else { down };
            if touch.0.at(&crossing) == fixed.at(&crossing) {
                return Ok(Some(crossing));
            }
            // Only the line for λ = ∞ can lie strictly above a parallel tangent, which then replaces it.
            if touch.0.slope == fixed.slope { *fixed = touch.0 } else { *moving = self.keep(side, touch) }
        }
    }

    fn aim(&mut self, crossing: &Rational, tangents: [&Linear; 2], sides: [bool; 2]) -> Result<[TangentAndRun<'a>; 2]> {
        self.announce(Stage::Aim { tangents: Some(tangents.map(Linear::clone)) });
        let one_solve_suffices = self.runs[UP].is_none() && sides[UP];
        let lambdas = [sides[UP].then_some(crossing), (sides[DOWN] && !one_solve_suffices).then_some(crossing)];
        Ok(self.solve(lambdas)?.map(Option::unwrap_or_default))
    }

    fn solve(&mut self, lambdas: [Option<&Rational>; 2]) -> Result<[Option<TangentAndRun<'a>>; 2]> {
        let (sweep, observer) = (self.sweep, &*self.observer);
        let on_side = |side: usize, start: usize| -> Result<_> {
            let Some(lambda) = lambdas[side] else { return Ok(None) };
            let mut run = self.runs[side].clone();
            let point = Interval::point(lambda.clone());
            let Some(warm) = &mut run else {
                let mut lane = observer.lane_from(observer.lane_id(), start, &point, Track::Afresh, false);
                let line = divide::solve_at(sweep.instance, lambda, None, sweep.heuristics, &mut lane)?;
                return Ok(Some(((line, None), lane.clock())));
            };
            let track = if side == UP { Track::Upward } else { Track::Downward };
            let mut lane = observer.lane_from(warm.lane, start, &point, track, warm.reversed);
            let line = warm.instance.cut_line(&warm.warm.solve(lambda, &mut lane)?.graph.source_side());
            warm.lane = lane.lane_id();
            Ok(Some(((line, run), lane.clock())))
        };
        let end = |solved: &Option<(TangentAndRun, usize)>| solved.as_ref().map_or(self.clock, |(_, end)| *end);
        let (up, down) = if self.runs[UP].is_some() {
            let (up, down) = side_by_side(|| on_side(UP, self.clock), || on_side(DOWN, self.clock));
            (up?, down?)
        } else {
            let first = on_side(UP, self.clock)?;
            let second = on_side(DOWN, end(&first))?;
            (first, second)
        };
        self.clock = end(&up).max(end(&down));
        Ok([up, down].map(|solved| solved.map(|(touch, _)| touch)))
    }

    fn keep(&mut self, side: usize, (line, run): TangentAndRun<'a>) -> Linear {
        self.runs[side] = run;
        line
    }

    fn announce(&mut self, stage: Stage) {
        if self.observer.clock() < self.clock {
            let range = &self.sweep.instance.range;
            *self.observer = self.observer.lane_from(self.observer.lane_id(), self.clock, range, Track::Main, false);
        }
        self.observer.announce(stage);
        self.clock = self.observer.clock();
    }
}
