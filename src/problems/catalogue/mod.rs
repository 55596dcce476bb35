//! The table of problems. The command, the page's menu and both packages take their problems from it.
//!
//! A row gives the problem's name, its title, its [`Family`], its [`Sense`], and the value in its folder that implements
//! [`Definition`] and `Panel`. The rows are in the order of the page's menu. An application's row goes on to name types
//! of its folder, in this order. Only `answer` and `view` are required, and the last two types lie in its `panel.rs`.
//!
//! | Entry | Names | Adds |
//! |---|---|---|
//! | `input` | The data that it reads in place of a network, which implements `Data` | A variant of [`Input`] |
//! | `stored` | The key and the [`StoredData`] with which a trace file carries that data | A variant of [`StoredInput`] |
//! | `options` | The options that only it reads. The type has a function `of(&Options)`. | A field of [`ApplicationOptions`] |
//! | `flags` | A public struct of further flags and keys | A flattened field of [`Options`], which traces store |
//! | `answer` | Its answer, which implements [`Application`] | A variant of [`ApplicationAnswer`] |
//! | `key` | A public type for its part of a result | A field of [`Solution`] |
//! | `view` | The kind of its view in the page, and the data that the view gets once | A variant of `ApplicationView` |
//! | `moment` | The same kind, and the data that the view gets with each frame | A variant of `AnswerAt` |

mod generate;

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use self::generate::problems;
#[cfg(feature = "web")]
use super::panel::Panel;
use super::parametric::{ParametricFlow, ValueFunction};
use super::{Application, Built, DataReader, Definition, GroupedOptions, Options, Solution, StoredData};
use crate::certify::{Checked, Witness};
use crate::model::{Error, Network, Result, Sense, Shared, spelled};

problems! {
    /// κ(λ), the maximum flow's value for every λ of a range.
    ParametricMaxFlow: "parametric-max-flow", "Parametric maximum flow", Parametric, Max, parametric::Parametric;
    /// The minimum flow's value for every λ of a range.
    ParametricMinFlow: "parametric-min-flow", "Parametric minimum flow", Parametric, Min, parametric::Parametric;
    /// A maximum flow, with lower bounds.
    MaxFlow: "max-flow", "Maximum flow", Static, Max, flow::StaticFlow;
    /// A minimum flow, with lower bounds.
    MinFlow: "min-flow", "Minimum flow", Static, Min, flow::StaticFlow;
    /// A maximum flow over time, through the time-expanded network.
    DynamicMaxFlow: "dynamic-max-flow", "Maximum flow over time", OverTime, Max, over_time::MAXIMUM;
    /// A minimum flow over time.
    DynamicMinFlow: "dynamic-min-flow", "Minimum flow over time", OverTime, Min, over_time::MINIMUM;
    /// The λ at which κ is largest, or its first or last breakpoint.
    Maximize: "maximize", "Maximise κ", Search, Max, maximize::Maximize;
    /// Fair shares for weighted sources.
    Sharing: "sharing", "Fair sharing", Application, Max, sharing::Sharing {
        options: Rule,
        answer: Shares,
        view: "sharing" GivenSharing,
        moment: "sharing" SharingAt,
    };
    /// Jobs on as few machines as possible. See [`Problem::read`].
    Schedule: "schedule", "Machine scheduling", Application, Min, schedule::Schedule {
        input: Jobs,
        stored: "jobs" StoredJobs,
        options: Rules,
        answer: Plan,
        view: "schedule" GivenJobs,
        moment: "schedule" ScheduleAt,
    };
    /// The concepts of a corpus, from broad to narrow. See [`Problem::read`].
    Taxonomy: "taxonomy", "Taxonomy", Application, Max, taxonomy::ConceptHierarchy {
        input: Concepts,
        stored: "corpus" StoredConcepts,
        options: ConceptOptions,
        flags: {
            /// For reading a taxonomy: which documents and concepts.
            concepts: ConceptOptions
        },
        answer: Hierarchy,
        key: {
            /// The concepts and their whole tree.
            taxonomy: Taxonomy
        },
        view: "taxonomy" GivenTaxonomy,
        moment: "taxonomy" TaxonomyAt,
    };
    /// A tree that gives the minimum cut between every two nodes. Every arc is read as an edge.
    CutTree: "cut-tree", "Cut tree", Tree, Max, cut_tree::AllPairs;
    /// Every outline of an object in a photo. See [`Problem::read`].
    Segment: "segment", "Cut out a photo", Application, Max, segment::Segment {
        input: Photo,
        options: PhotoOptions,
        answer: Outlines,
        key: {
            /// Every outline in a photo.
            segmentation: Segmentation
        },
        view: "photo" PhotoShape,
    };
}

/// Problems of one family and one sense share their algorithms.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Static,
    OverTime,
    Parametric,
    Search,
    /// An application sets its own terminals and range of λ, and reads its answer from the value function.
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

    /// Whether the problem asks about a range of λ.
    pub(crate) fn is_parametric(self) -> bool {
        matches!(self.family(), Family::Parametric | Family::Search | Family::Application)
    }

    /// Whether the problem takes a network file, rather than data from which it builds a network.
    #[cfg(feature = "web")]
    pub(crate) fn reads_a_network(self) -> bool {
        self.data_reader().is_none()
    }

    /// The horizon that the problem expands the network to, or `None` if it expands nothing. `given` overrules the
    /// network's horizon.
    pub(crate) fn horizon(self, network: &Network, given: Option<usize>) -> Result<Option<usize>> {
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
