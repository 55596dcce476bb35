//! Converts between an [`Outcome`] and its public form, a [`Solution`]. Each application converts its own keys.

use super::{Solution, Status};
use crate::certify::CutSums;
use crate::model::{Error, Rational, ReadOptions, Result};
use crate::problems::cut_tree::CutTree;
use crate::problems::flow::OptimalFlow;
use crate::problems::maximize::Search;
use crate::problems::over_time::{Arrival, Expanded, OverTime, Quickest, whole_or_float};
use crate::problems::parametric::{NamedLevels, ValueFunction};
use crate::problems::{Answer, ApplicationAnswer, Family, FeasibleFlow, Heading, Outcome, Terminals, Unbounded};

impl Solution {
    /// Moves an outcome into the public form. No flow is copied.
    pub(crate) fn of(outcome: Outcome) -> Self {
        let (status, value) = (outcome.status(), outcome.value());
        let Outcome { heading, answer, obstacles, time } = outcome;
        let mut solution = Self::of_heading(heading, status);
        solution.value = value;
        solution.obstacles = obstacles;
        solution.write_answer(answer);
        if let Some(time) = time {
            solution.write_time(time);
        }
        solution
    }

    fn of_heading(heading: Heading, status: Status) -> Self {
        let Heading { problem, algorithm, warnings, sources, sinks, read_with, range, notation } = heading;
        let mut solution = Self::new(problem, algorithm, status, warnings);
        if let Some(Terminals { text, several }) = sources {
            (solution.source, solution.sources) = (Some(text), several);
        }
        if let Some(Terminals { text, several }) = sinks {
            (solution.sink, solution.sinks) = (Some(text), several);
        }
        let ReadOptions { capacity, decimal_comma, format, columns, directed, real_times: _ } = read_with;
        solution.capacity = capacity;
        solution.decimal_comma = decimal_comma;
        solution.file_format = format;
        solution.columns = columns;
        solution.directed = directed;
        solution.range = range;
        solution.notation = notation;
        solution
    }

    fn write_answer(&mut self, answer: Answer) {
        match answer {
            Answer::Infeasible => {}
            Answer::Unbounded(Unbounded { path, flow, goal }) => {
                self.unbounded_path = path;
                self.find = goal;
                match flow {
                    FeasibleFlow::AtOneLambda(flow) => self.flow = Some(flow),
                    FeasibleFlow::OnRange(curve) => self.write_curve(*curve),
                }
            }
            Answer::Flow(flow) => {
                self.flow = Some(flow.on_arcs);
                self.source_side = flow.source_side;
                self.cut = Some(flow.sums);
                self.cut_details = flow.cut;
                self.paths = flow.paths;
            }
            Answer::Parametric(curve) => self.write_curve(curve),
            Answer::Search(search) => {
                self.find = Some(search.goal);
                self.lambda = search.lambda;
                self.write_curve(search.curve);
            }
            Answer::CutTree(tree) => {
                self.tree = Some(tree.edges);
                self.tree_flows = tree.flows;
            }
            Answer::Application(curve, answer) => {
                self.write_curve(curve);
                answer.write(self);
            }
        }
    }

    fn write_curve(&mut self, curve: ValueFunction) {
        self.feasible = Some(curve.feasible);
        self.corners = curve.corners;
        self.final_slope = curve.final_slope;
        self.at = curve.at;
        self.cuts_at = curve.cuts_at;
        self.intervals = curve.intervals;
        self.certificate = curve.certificate;
        if let Some(levels) = curve.levels {
            self.levels_direction = Some(levels.direction);
            self.node_levels = levels.by_name;
        }
    }

    fn write_time(&mut self, time: OverTime) {
        (self.horizon, self.fractional_horizon) = whole_or_float(&time.horizon());
        self.steps = time.has_real_times.then_some(time.steps);
        self.time_step = time.time_step;
        self.per = time.per;
        self.expanded = Some(time.size);
        self.expanded_arcs = time.arcs;
        self.sides = time.sides;
        self.arrivals = time.arrivals;
        self.dropped = time.dropped;
        if let Some(Quickest { amount, arrival }) = time.quickest {
            self.amount = Some(amount);
            match arrival {
                Arrival::InTime { too_short } => self.too_short = too_short,
                Arrival::FallsShort { never } => self.never = Some(never),
            }
        }
    }
}

/// How much of a solution is copied into an outcome.
#[derive(Clone, Copy, PartialEq)]
pub enum Parts {
    All,
    /// The flows and the cuts are left empty. They may be large, and no summary reads them.
    ForSummary,
}

impl Parts {
    fn proof<T: Clone + Default>(self, part: &T) -> T {
        if self == Self::All { part.clone() } else { T::default() }
    }
}

impl Solution {
    /// The outcome that the solution states. Nothing is verified, and a missing part of the proof is left empty.
    pub(crate) fn outcome(&self, parts: Parts) -> Result<Outcome> {
        let terminals = |text: &Option<String>, several: &[String]| {
            text.clone().map(|text| Terminals { text, several: several.to_vec() })
        };
        let heading = Heading {
            problem: self.problem,
            algorithm: self.algorithm.clone(),
            warnings: self.warnings.clone(),
            sources: terminals(&self.source, &self.sources),
            sinks: terminals(&self.sink, &self.sinks),
            read_with: self.read_with(),
            range: self.range.clone(),
            notation: self.notation,
        };
        let answer = self.answer(parts).ok_or_else(|| Error::input("the result lacks the keys of its answer"))?;
        Ok(Outcome { heading, answer, obstacles: self.obstacles.clone(), time: self.time(parts) })
    }

    /// The options that the result's files were read with.
    pub(super) fn read_with(&self) -> ReadOptions {
        ReadOptions {
            capacity: self.capacity.clone(),
            decimal_comma: self.decimal_comma,
            format: self.file_format.clone(),
            columns: self.columns.clone(),
            directed: self.directed,
            real_times: self.steps.is_some(),
        }
    }

    fn answer(&self, parts: Parts) -> Option<Answer> {
        // An amount that cannot arrive is infeasible, and has the maximum flow that falls short as its answer.
        let falls_short = self.amount.is_some() && self.value.is_some();
        if self.status == Status::Infeasible && !falls_short {
            return Some(Answer::Infeasible);
        }
        let on_arcs = || parts.proof(&self.flow).unwrap_or_default();
        if self.status == Status::Unbounded && !self.unbounded_path.is_empty() {
            let flow = match self.curve(parts) {
                Some(curve) => FeasibleFlow::OnRange(Box::new(curve)),
                None => FeasibleFlow::AtOneLambda(on_arcs()),
            };
            let goal = if self.problem.family() == Family::Search { self.find } else { None };
            return Some(Answer::Unbounded(Unbounded { path: self.unbounded_path.clone(), flow, goal }));
        }
        Some(match self.problem.family() {
            Family::Static | Family::OverTime => {
                let value = self.value.as_ref()?.finite()?.clone();
                Answer::Flow(OptimalFlow {
                    sums: self.cut.clone().unwrap_or(CutSums { forward: value.clone(), backward: Rational::ZERO }),
                    value,
                    on_arcs: on_arcs(),
                    source_side: parts.proof(&self.source_side),
                    cut: parts.proof(&self.cut_details),
                    paths: parts.proof(&self.paths),
                })
            }
            Family::Parametric => Answer::Parametric(self.curve(parts)?),
            Family::Search => Answer::Search(Search {
                goal: self.find.unwrap_or_default(),
                lambda: self.lambda.clone(),
                value: self.value.clone(),
                curve: self.curve(parts)?,
            }),
            Family::Tree => Answer::CutTree(CutTree {
                edges: self.tree.clone()?,
                is_exact: self.status == Status::Optimal,
                flows: parts.proof(&self.tree_flows),
            }),
            Family::Application => match ApplicationAnswer::of_solution(self) {
                Some(answer) => Answer::Application(self.curve(parts)?, Box::new(answer)),
                None => Answer::Parametric(self.curve(parts)?),
            },
        })
    }

    fn curve(&self, parts: Parts) -> Option<ValueFunction> {
        let levels = |direction| NamedLevels { direction, by_name: parts.proof(&self.node_levels) };
        Some(ValueFunction {
            feasible: self.feasible.clone()?,
            corners: self.corners.clone(),
            final_slope: self.final_slope.clone(),
            splits: Vec::new(),
            at: parts.proof(&self.at),
            cuts_at: parts.proof(&self.cuts_at),
            levels: self.levels_direction.map(levels),
            intervals: parts.proof(&self.intervals),
            certificate: parts.proof(&self.certificate),
        })
    }

    fn time(&self, parts: Parts) -> Option<OverTime> {
        let quickest = self.amount.clone().map(|amount| {
            let arrival = if self.value.as_ref().is_some_and(|value| *value < amount) {
                Arrival::FallsShort { never: self.never == Some(true) }
            } else {
                Arrival::InTime { too_short: self.too_short.clone() }
            };
            Quickest { amount, arrival }
        });
        Some(OverTime {
            steps: self.horizon_in_steps()?,
            has_real_times: self.steps.is_some(),
            time_step: self.time_step.clone(),
            per: self.per.clone(),
            size: self.expanded.unwrap_or(Expanded { nodes: 0, arcs: 0 }),
            arcs: parts.proof(&self.expanded_arcs),
            sides: parts.proof(&self.sides),
            arrivals: parts.proof(&self.arrivals),
            dropped: parts.proof(&self.dropped),
            quickest,
        })
    }
}
