//! The problems that can be solved. Each has a folder and a row in the [`catalogue`].
//!
//! Files are read into an [`Input`]. A [`Question`] settles its terminals, its range of λ and its algorithm, and solving
//! it gives an [`Outcome`], which holds an [`Answer`]. The folder [`public`] converts these from and to the types of the
//! public API.

mod algorithms;
mod answer;
mod catalogue;
pub mod cut_tree;
mod definition;
pub mod earlier_releases;
mod export;
pub mod flow;
mod input;
pub mod maximize;
mod no_path;
mod obstacle;
mod options;
pub mod over_time;
#[cfg(feature = "web")]
pub mod panel;
pub mod parametric;
pub mod public;
mod question;
pub mod schedule;
pub mod segment;
mod setting_up;
pub mod sharing;
pub mod taxonomy;
mod text;

#[cfg(test)]
pub(crate) use algorithms::Solver;
pub use algorithms::{Algorithm, Purpose};
pub use answer::{Answer, FeasibleFlow, Heading, Outcome, Terminals, Unbounded};
pub(crate) use catalogue::with_application_flags;
pub use catalogue::{ApplicationAnswer, Family, Input, Problem, StoredInput};
use definition::{Application, Definition};
use input::{Built, Data, DataReader, StoredData};
pub use options::GroupedOptions;
pub use public::{Options, Query, Solution, Status, certify, inspect, solve};
pub use question::{Question, Solved, Task, outcome};
pub use setting_up::instance;
pub use sharing::Rule;
pub use taxonomy::{Concept, ConceptOptions, Taxonomy};
