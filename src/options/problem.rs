//! The problems, and the facts about each that the rest of the crate goes by.

use serde::{Deserialize, Serialize};

use crate::network::Sense;
use crate::{Error, Network};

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
    /// The λ at which κ is largest, or its first or last breakpoint.
    Maximize,
    /// Fair shares for weighted sources.
    Sharing,
    /// Jobs on as few machines as possible. See [`Problem::read`].
    Schedule,
    /// The concepts of a corpus, from broad to narrow. See [`Problem::read`].
    Taxonomy,
    /// A tree that gives the minimum cut between every two nodes. Every arc is read as an edge.
    CutTree,
}

/// Problems of one family and one sense share their algorithms.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Family {
    Static,
    OverTime,
    Parametric,
    Search,
    Application,
    Tree,
}

impl Problem {
    /// Every problem, in the order of the page's menu.
    pub const ALL: &[Self] = {
        use Problem::*;
        &[
            ParametricMaxFlow,
            ParametricMinFlow,
            MaxFlow,
            MinFlow,
            DynamicMaxFlow,
            DynamicMinFlow,
            Maximize,
            Sharing,
            Schedule,
            Taxonomy,
            CutTree,
        ]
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
            Self::Maximize => ("maximize", "Maximise κ", Search, Max),
            Self::Sharing => ("sharing", "Fair sharing", Application, Max),
            Self::Schedule => ("schedule", "Machine scheduling", Application, Min),
            Self::Taxonomy => ("taxonomy", "Taxonomy", Application, Max),
            Self::CutTree => ("cut-tree", "Cut tree", Tree, Max),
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

    /// The problem whose algorithms it uses: an application's is the parametric problem on its network.
    pub(crate) fn beneath(self) -> Self {
        match (self.family(), self.sense()) {
            (Family::Application, Sense::Max) => Self::ParametricMaxFlow,
            (Family::Application, Sense::Min) => Self::ParametricMinFlow,
            _ => self,
        }
    }

    /// Whether it asks about a range of λ.
    pub(crate) fn is_parametric(self) -> bool {
        matches!(self.family(), Family::Parametric | Family::Search | Family::Application)
    }

    /// The horizon that the problem expands the network to, if it does. `given` overrules the network's.
    pub(crate) fn horizon(self, network: &Network, given: Option<usize>) -> Result<Option<usize>, Error> {
        match (self.family(), given.or(network.horizon)) {
            (Family::Static, _) if network.varies_with_time() => {
                Err(Error::input(format!("the bounds change with time, and {self} knows no time"))
                    .with_hint(format!("use dynamic-{self}")))
            }
            (Family::Static | Family::Application | Family::Tree, _) => Ok(None),
            (Family::OverTime, None) => Err(Error::input(format!("{self} needs a horizon, and the network has none"))
                .with_hint("add \"horizon\": T to the file, or pass --horizon T")),
            (_, horizon) => Ok(horizon),
        }
    }
}

spelled!(Problem, "problem");
