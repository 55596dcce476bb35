//! The question: a problem, and how to go about it.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::network::Sense;
use crate::{Error, Interval, Rational, words};

/// What to compute.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(into = "&'static str", try_from = "String")]
#[non_exhaustive]
pub enum Problem {
    /// κ(λ), the maximum flow's value for every λ of a range.
    ParametricMaxFlow,
    /// The minimum flow's value for every λ of a range.
    ParametricMinFlow,
    /// A maximum flow, with lower bounds.
    MaxFlow,
    /// A minimum flow, with lower bounds.
    MinFlow,
}

impl Problem {
    /// Every problem, in the order of the page's menu.
    pub const ALL: &[Self] = &[Self::ParametricMaxFlow, Self::ParametricMinFlow, Self::MaxFlow, Self::MinFlow];

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::ParametricMaxFlow => ("parametric-max-flow", "Parametric maximum flow"),
            Self::ParametricMinFlow => ("parametric-min-flow", "Parametric minimum flow"),
            Self::MaxFlow => ("max-flow", "Maximum flow"),
            Self::MinFlow => ("min-flow", "Minimum flow"),
        }
    }

    /// Its name on the command line, in results and in page addresses.
    pub fn name(self) -> &'static str {
        self.names().0
    }

    pub(crate) fn title(self) -> &'static str {
        self.names().1
    }

    pub(crate) fn sense(self) -> Sense {
        if matches!(self, Self::MinFlow | Self::ParametricMinFlow) { Sense::Min } else { Sense::Max }
    }

    /// Whether the answer is a function of λ.
    pub(crate) fn is_parametric(self) -> bool {
        matches!(self, Self::ParametricMaxFlow | Self::ParametricMinFlow)
    }
}

impl FromStr for Problem {
    type Err = Error;
    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.iter().copied().find(|problem| problem.name() == name).ok_or_else(|| {
            Error::usage(format!("there is no problem {}", words::quoted(name)))
                .with_hint(format!("the problems are {}", words::list(Self::ALL, "and")))
        })
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl From<Problem> for &'static str {
    fn from(problem: Problem) -> Self {
        problem.name()
    }
}

impl TryFrom<String> for Problem {
    type Error = Error;
    fn try_from(name: String) -> Result<Self, Error> {
        name.parse()
    }
}

/// How to solve. Start from [`Options::default`] and set what you need.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// One of [`Problem::algorithms`]. By default, the fastest exact one that applies.
    pub algorithm: Option<String>,
    /// Overrules the network's source.
    pub source: Option<String>,
    /// Overrules the network's sink.
    pub sink: Option<String>,
    /// Overrules the network's range of λ.
    pub lambda: Option<Interval>,
    /// Single values of λ to report on. `push-relabel` runs through them; a static problem takes one.
    pub at: Vec<Rational>,
    /// Whether to report the flow and the cut of every subinterval.
    pub flows: bool,
    /// Global relabelling and gaps. By default they are on when solving and off when tracing.
    pub heuristics: Option<bool>,
}
