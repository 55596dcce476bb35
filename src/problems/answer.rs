//! What solving gives. The crate works with these types, and makes the public `Solution` from them at the edge.

use super::cut_tree::CutTree;
use super::flow::OptimalFlow;
use super::maximize::Search;
use super::over_time::{Arrival, OverTime, Quickest};
use super::parametric::ValueFunction;
use super::{ApplicationAnswer, Problem, Status};
use crate::certify::Obstacle;
use crate::model::{Extended, Interval, Linear, Notation, Rational, ReadOptions, Sense};
use crate::solve::Goal;

/// An answer, together with what was asked.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub heading: Heading,
    pub answer: Answer,
    /// Together these rule out every λ of the range at which no flow is feasible.
    pub obstacles: Vec<Obstacle>,
    /// What the time expansion adds, if the problem was solved on one. A parametric problem may have a horizon too.
    pub time: Option<OverTime>,
}

/// The answer to a problem: one variant for each family, and two for problems without an optimum.
#[derive(Clone, Debug)]
pub enum Answer {
    /// No flow is feasible at any λ that was asked about. [`Outcome::obstacles`] prove it.
    Infeasible,
    Unbounded(Unbounded),
    /// The answer to a static problem, or to a flow over time on its time-expanded network.
    Flow(OptimalFlow),
    Parametric(ValueFunction),
    Search(Search),
    CutTree(CutTree),
    /// The value function of an application's network, and what the application has read from it.
    Application(ValueFunction, Box<ApplicationAnswer>),
}

/// The proof that the flow's value has no limit: a feasible flow, and a path along which it can change without end.
#[derive(Clone, Debug)]
pub struct Unbounded {
    /// Nodes that are joined by infinite arcs: from a source to a sink for a maximum, and the other way for a minimum.
    pub path: Vec<String>,
    pub flow: FeasibleFlow,
    /// What the problem looked for, if it is a search.
    pub goal: Option<Goal>,
}

#[derive(Clone, Debug)]
pub enum FeasibleFlow {
    /// The flow on each arc.
    AtOneLambda(Vec<Rational>),
    /// A value function without corners, whose certificate holds the flow.
    OnRange(Box<ValueFunction>),
}

/// What was asked, and what the user should know about it. Every result starts with this.
#[derive(Clone, Debug)]
pub struct Heading {
    pub problem: Problem,
    /// The name of the algorithm that ran.
    pub algorithm: String,
    pub warnings: Vec<String>,
    /// The terminals are `None` if the problem has none that the user could name.
    pub sources: Option<Terminals>,
    pub sinks: Option<Terminals>,
    pub read_with: ReadOptions,
    /// The λ that were asked about, or `None` if neither the problem nor the network has a λ.
    pub range: Option<Interval>,
    /// How the network's file writes its numbers. Sentences about the answer follow it.
    pub notation: Notation,
}

/// The sources or the sinks of a flow.
#[derive(Clone, Debug)]
pub struct Terminals {
    /// Their names in one text, as the options `source` and `sink` take them.
    pub text: String,
    /// Their names, if there are several. Otherwise it is empty.
    pub several: Vec<String>,
}

impl Heading {
    pub fn new(problem: Problem, algorithm: &str) -> Self {
        Self {
            problem,
            algorithm: algorithm.to_owned(),
            warnings: Vec::new(),
            sources: None,
            sinks: None,
            read_with: ReadOptions::default(),
            range: None,
            notation: Notation::default(),
        }
    }
}

impl Outcome {
    pub fn problem(&self) -> Problem {
        self.heading.problem
    }

    pub fn status(&self) -> Status {
        if let Some(Quickest { arrival: Arrival::FallsShort { .. }, .. }) = self.quickest() {
            return Status::Infeasible;
        }
        match &self.answer {
            Answer::Infeasible => Status::Infeasible,
            Answer::Unbounded(_) => Status::Unbounded,
            Answer::Search(search) if !search.is_bounded() => Status::Unbounded,
            Answer::Application(_, answer) if !answer.common().is_bounded() => Status::Unbounded,
            Answer::CutTree(tree) if !tree.is_exact => Status::Approximate,
            _ => Status::Optimal,
        }
    }

    /// The value of a flow at one λ, or the value that a search has found.
    pub fn value(&self) -> Option<Extended> {
        match &self.answer {
            Answer::Flow(flow) => Some(flow.value.clone().into()),
            Answer::Search(search) => search.value.clone(),
            Answer::Unbounded(Unbounded { flow: FeasibleFlow::OnRange(_), goal: None, .. }) => None,
            Answer::Unbounded(_) if self.problem().sense() == Sense::Max => Some(Extended::Infinity),
            Answer::Unbounded(_) => Some(Extended::NegativeInfinity),
            Answer::Infeasible | Answer::Parametric(_) | Answer::CutTree(_) | Answer::Application(..) => None,
        }
    }

    /// The flow on each arc for a problem at one λ. It is optimal, or merely feasible if the problem is unbounded.
    pub fn flow_on_arcs(&self) -> Option<&[Rational]> {
        match &self.answer {
            Answer::Flow(flow) => Some(&flow.on_arcs),
            Answer::Unbounded(Unbounded { flow: FeasibleFlow::AtOneLambda(flow), .. }) => Some(flow),
            _ => None,
        }
    }

    /// The λ that a search has found, or that an application's answer is for.
    pub fn chosen_lambda(&self) -> Option<Interval> {
        match &self.answer {
            Answer::Search(search) => search.lambda.clone(),
            Answer::Application(_, answer) => answer.common().lambda(),
            _ => None,
        }
    }

    pub fn application(&self) -> Option<&ApplicationAnswer> {
        match &self.answer {
            Answer::Application(_, answer) => Some(answer),
            _ => None,
        }
    }

    /// What became of the amount, if the least horizon for one was asked for.
    pub fn quickest(&self) -> Option<&Quickest> {
        self.time.as_ref()?.quickest.as_ref()
    }

    /// The value function, if the problem is about a range of λ and a flow is feasible somewhere in it.
    pub fn curve(&self) -> Option<&ValueFunction> {
        match &self.answer {
            Answer::Parametric(curve) | Answer::Search(Search { curve, .. }) | Answer::Application(curve, _) => {
                Some(curve)
            }
            Answer::Unbounded(Unbounded { flow: FeasibleFlow::OnRange(curve), .. }) => Some(curve),
            Answer::Infeasible | Answer::Unbounded(_) | Answer::Flow(_) | Answer::CutTree(_) => None,
        }
    }

    /// The corners of the value function. There are none without a value function.
    pub fn corners(&self) -> &[(Rational, Rational)] {
        self.curve().map_or(&[], |curve| &curve.corners)
    }

    /// The λ at which the algorithm divided the range. There are none without a value function.
    pub fn splits(&self) -> &[Rational] {
        self.curve().map_or(&[], |curve| &curve.splits)
    }

    /// The part of the range on which a flow exists, for a problem about a range of λ.
    pub fn feasible(&self) -> Option<&Interval> {
        self.curve().map(|curve| &curve.feasible)
    }

    pub fn is_corner(&self, lambda: &Rational) -> bool {
        self.corners().binary_search_by(|(corner, _)| corner.cmp(lambda)).is_ok()
    }

    pub fn line_at(&self, lambda: &Rational) -> Option<Linear> {
        self.curve()?.line_at(lambda)
    }

    pub fn value_at(&self, lambda: &Rational) -> Option<Rational> {
        self.curve()?.value_at(lambda)
    }
}
