//! The questions that can be asked. Each has a folder with its input, its network, its answer and its words, and a row
//! in the catalogue. The files beside the folders are what they share.

mod algorithms;
mod catalogue;
mod check;
pub mod cut_tree;
mod definition;
mod export;
pub mod flow;
mod input;
mod maximize;
mod no_path;
mod obstacle;
mod options;
pub mod over_time;
#[cfg(feature = "web")]
pub mod panel;
pub mod parametric;
mod query;
mod question;
pub mod schedule;
pub mod segment;
pub mod sharing;
mod solution;
pub mod taxonomy;
mod text;

#[cfg(test)]
pub(crate) use algorithms::Solver;
pub use algorithms::{Algorithm, Purpose};
pub use catalogue::{Family, Problem};
pub use check::certify;
use definition::Definition;
pub use input::inspect;
pub use options::Options;
pub use query::Query;
pub use question::*;
pub use sharing::Rule;
pub use solution::{Solution, Status};
pub use taxonomy::{Concept, ConceptOptions, Taxonomy};
