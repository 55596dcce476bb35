//! The question: a problem, and how to go about it.

/// Gives an enum with `ALL` and `name` its text form, for flags, JSON and page addresses.
macro_rules! spelled {
    ($type:ty, $noun:literal) => {
        impl std::str::FromStr for $type {
            type Err = crate::Error;
            fn from_str(name: &str) -> crate::Result<Self> {
                Self::ALL.iter().copied().find(|known| known.name() == name).ok_or_else(|| {
                    crate::Error::usage(format!("there is no {} {}", $noun, crate::words::quoted(name)))
                        .with_hint(format!("choose {}", crate::words::list(Self::ALL, "or")))
                })
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        impl From<$type> for &'static str {
            fn from(value: $type) -> Self {
                value.name()
            }
        }

        impl TryFrom<String> for $type {
            type Error = crate::Error;
            fn try_from(name: String) -> crate::Result<Self> {
                name.parse()
            }
        }
    };
}

mod choices;
mod concepts;
mod problem;

pub use choices::{Goal, Rule};
pub use concepts::ConceptOptions;
pub(crate) use problem::Family;
pub use problem::Problem;

use crate::{Interval, Network, Rational};

/// What [`Network::write`](crate::Network::write) can write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileFormat {
    /// kappaflow's own network file, which holds everything.
    Json,
    /// A table with a row for each arc.
    Csv,
    /// DIMACS `p max`, or `p pmax` if a capacity depends on λ.
    Dimacs,
    /// Graphviz's DOT.
    Dot,
    /// GraphML.
    GraphMl,
}

impl FileFormat {
    /// Every format.
    pub const ALL: &[Self] = &[Self::Json, Self::Csv, Self::Dimacs, Self::Dot, Self::GraphMl];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Dimacs => "dimacs",
            Self::Dot => "dot",
            Self::GraphMl => "graphml",
        }
    }
}

spelled!(FileFormat, "format");

/// How to solve. Start from [`Options::default`] and set what you need.
///
/// Those for reading act in [`Problem::read`], and the network remembers them.
///
/// ```
/// use kappaflow::{Network, Options, Problem};
/// let mut options = Options::default();
/// options.algorithm = Some("partitioning".into());
/// options.at = vec!["1/2".parse()?];
/// let solution = kappaflow::solve(&Network::read("s a 1+3λ\na t 5-2λ")?, Problem::ParametricMaxFlow, &options)?;
/// assert_eq!(solution.at[0].value.to_string(), "5/2");
/// assert_eq!(solution.value_at(&2.into()), Some(1.into()));
/// # Ok::<(), kappaflow::Error>(())
/// ```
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
    /// What `maximize` looks for. By default, the maximum.
    pub find: Option<Goal>,
    /// The rule of `sharing`. By default, the lexicographic one.
    pub rule: Option<Rule>,
    /// For reading a network: the column or attribute that holds the capacities.
    pub capacity: Option<String>,
    /// For reading a table: whether decimals have a comma, which settles what `1,000` is.
    pub decimal_comma: Option<bool>,
    /// For reading a `schedule`: the set-up time between any two jobs, or the text of a table of them.
    pub setup: Option<String>,
    /// For reading a `taxonomy`: which documents and concepts.
    pub concepts: ConceptOptions,
    /// Global relabelling and gaps. By default they are on when solving and off when tracing.
    pub heuristics: Option<bool>,
    /// Called now and then, from any thread, with the number of steps so far.
    #[doc(hidden)]
    pub on_progress: Option<fn(u64)>,
}

impl Options {
    /// Those for reading are the ones that the network was read with, whatever `self` says.
    pub(crate) fn for_network(&self, network: &Network) -> Self {
        let Self { capacity, decimal_comma, setup, concepts, .. } = Self::clone(&network.read_with);
        Self { capacity, decimal_comma, setup, concepts, ..self.clone() }
    }
}
