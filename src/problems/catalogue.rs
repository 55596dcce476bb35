//! The problems, and the row about each that the rest of the crate goes by.

use serde::{Deserialize, Serialize};

#[cfg(feature = "web")]
use super::panel::Panel;
use super::{Definition, cut_tree, flow, maximize, over_time, parametric, schedule, segment, sharing, taxonomy};
use crate::model::{Error, Network, Sense, spelled};

macro_rules! problems {
    ($($(#[$about:meta])* $variant:ident: $name:literal, $title:literal, $family:ident, $sense:ident, $reads:ident, $own:path;)*) => {
        /// What to compute.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[serde(into = "&'static str", try_from = "String")]
        #[non_exhaustive]
        pub enum Problem { $($(#[$about])* $variant),* }

        spelled!(Problem, "problem": $($variant $name),*);

        impl Problem {
            fn row(self) -> (&'static str, Family, Sense) {
                match self { $(Self::$variant => ($title, Family::$family, Sense::$sense)),* }
            }

            /// Whether [`Problem::read`] takes a network.
            #[cfg(feature = "web")]
            pub(crate) const fn reads_a_network(self) -> bool {
                match self { $(Self::$variant => matches!(Reads::$reads, Reads::Network)),* }
            }

            #[cfg(feature = "web")]
            pub(crate) fn panel(self) -> &'static dyn Panel {
                match self {
                    $(Self::$variant => &$own),*
                }
            }

            pub(crate) fn definition(self) -> &'static dyn Definition {
                match self {
                    $(Self::$variant => &$own),*
                }
            }
        }
    };
}

// In the order of the page's menu: name, title, family, sense, what it reads, and its `Definition` and `Panel`.
problems! {
    /// κ(λ), the maximum flow's value for every λ of a range.
    ParametricMaxFlow: "parametric-max-flow", "Parametric maximum flow", Parametric, Max, Network, parametric::ValueFunction;
    /// The minimum flow's value for every λ of a range.
    ParametricMinFlow: "parametric-min-flow", "Parametric minimum flow", Parametric, Min, Network, parametric::ValueFunction;
    /// A maximum flow, with lower bounds.
    MaxFlow: "max-flow", "Maximum flow", Static, Max, Network, flow::StaticFlow;
    /// A minimum flow, with lower bounds.
    MinFlow: "min-flow", "Minimum flow", Static, Min, Network, flow::StaticFlow;
    /// A maximum flow over time, through the time-expanded network.
    DynamicMaxFlow: "dynamic-max-flow", "Maximum flow over time", OverTime, Max, Network, over_time::FlowOverTime::<true>;
    /// A minimum flow over time.
    DynamicMinFlow: "dynamic-min-flow", "Minimum flow over time", OverTime, Min, Network, over_time::FlowOverTime::<false>;
    /// The λ at which κ is largest, or its first or last breakpoint.
    Maximize: "maximize", "Maximise κ", Search, Max, Network, maximize::Maximize;
    /// Fair shares for weighted sources.
    Sharing: "sharing", "Fair sharing", Application, Max, Network, sharing::Sharing;
    /// Jobs on as few machines as possible. See [`Problem::read`].
    Schedule: "schedule", "Machine scheduling", Application, Min, Data, schedule::Schedule;
    /// The concepts of a corpus, from broad to narrow. See [`Problem::read`].
    Taxonomy: "taxonomy", "Taxonomy", Application, Max, Data, taxonomy::ConceptHierarchy;
    /// A tree that gives the minimum cut between every two nodes. Every arc is read as an edge.
    CutTree: "cut-tree", "Cut tree", Tree, Max, Network, cut_tree::CutTree;
    /// Every outline of an object in a photo. See [`Problem::read`].
    Segment: "segment", "Cut out a photo", Application, Max, Data, segment::Segment;
}

#[cfg(feature = "web")]
enum Reads {
    Network,
    /// Something else, from which it builds a network.
    Data,
}

/// Problems of one family and one sense share their algorithms.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Static,
    OverTime,
    Parametric,
    Search,
    /// It sets its own terminals and range of λ, and reads its answer from the value function.
    Application,
    Tree,
}

impl Problem {
    pub(crate) fn title(self) -> &'static str {
        self.row().0
    }

    pub(crate) fn family(self) -> Family {
        self.row().1
    }

    pub(crate) fn sense(self) -> Sense {
        self.row().2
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
            (Family::OverTime, None) => Err(Error::input("a flow over time needs a horizon, and the network has none")
                .with_hint("set the option `horizon`, or in a JSON file add \"horizon\": T")),
            (_, horizon) => Ok(horizon),
        }
    }
}
