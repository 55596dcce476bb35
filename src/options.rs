//! The question: a problem, and how to go about it.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::network::Sense;
use crate::{Error, Interval, Network, Rational, words};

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
    /// A maximum flow over time, through the time-expanded network.
    DynamicMaxFlow,
    /// A minimum flow over time.
    DynamicMinFlow,
}

/// Problems of one family share their algorithms.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Family {
    Static,
    OverTime,
    Parametric,
}

impl Problem {
    /// Every problem, in the order of the page's menu.
    pub const ALL: &[Self] = {
        use Problem::*;
        &[ParametricMaxFlow, ParametricMinFlow, MaxFlow, MinFlow, DynamicMaxFlow, DynamicMinFlow]
    };

    fn facts(self) -> (&'static str, &'static str, Family, Sense) {
        use {Family::*, Sense::*};
        match self {
            Self::ParametricMaxFlow => ("parametric-max-flow", "Parametric maximum flow", Parametric, Max),
            Self::ParametricMinFlow => ("parametric-min-flow", "Parametric minimum flow", Parametric, Min),
            Self::MaxFlow => ("max-flow", "Maximum flow", Static, Max),
            Self::MinFlow => ("min-flow", "Minimum flow", Static, Min),
            Self::DynamicMaxFlow => ("dynamic-max-flow", "Maximum flow over time", OverTime, Max),
            Self::DynamicMinFlow => ("dynamic-min-flow", "Minimum flow over time", OverTime, Min),
        }
    }

    /// Its name on the command line, in results and in page addresses.
    pub fn name(self) -> &'static str {
        self.facts().0
    }

    pub(crate) fn title(self) -> &'static str {
        self.facts().1
    }

    pub(crate) fn family(self) -> Family {
        self.facts().2
    }

    pub(crate) fn sense(self) -> Sense {
        self.facts().3
    }

    /// Whether it asks about a range of λ.
    pub(crate) fn is_parametric(self) -> bool {
        self.family() == Family::Parametric
    }

    /// The horizon that the problem expands the network to, if it does. `given` overrules the network's.
    pub(crate) fn horizon(self, network: &Network, given: Option<usize>) -> Result<Option<usize>, Error> {
        match (self.family(), given.or(network.horizon)) {
            (Family::Static, _) if network.varies_with_time() => {
                Err(Error::input(format!("the bounds change with time, and {self} knows no time"))
                    .with_hint(format!("use dynamic-{self}")))
            }
            (Family::Static, _) => Ok(None),
            (Family::OverTime, None) => Err(Error::input(format!("{self} needs a horizon, and the network has none"))
                .with_hint("add \"horizon\": T to the file, or pass --horizon T")),
            (_, horizon) => Ok(horizon),
        }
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
    /// Whether to take the optimal flow apart into paths and cycles.
    pub paths: bool,
    /// Overrules the network's horizon.
    pub horizon: Option<usize>,
    /// Global relabelling and gaps. By default they are on when solving and off when tracing.
    pub heuristics: Option<bool>,
}
