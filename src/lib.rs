//! Exact network flow algorithms that explain every step.
//!
//! [`solve`] answers a [`Problem`] on a [`Network`], [`trace`] also records how, and [`certify`] checks an answer
//! without running any solver. Every number is an exact [`Rational`].
//!
//! ```
//! use kappaflow::{Bounds, Linear, Network, Options, Problem};
//!
//! let mut graph = petgraph::Graph::new();
//! let [s, a, t] = ["s", "a", "t"].map(|name| graph.add_node(name));
//! graph.extend_with_edges([(s, a, Linear::new(1, 3)), (a, t, Linear::new(5, -2))]);
//! let network = Network::from_petgraph(&graph, s, t, |capacity| Bounds::up_to(capacity.clone()))?;
//!
//! let solution = kappaflow::solve(&network, Problem::ParametricMaxFlow, &Options::default())?;
//! let corners: Vec<String> = solution.corners.iter().map(|(lambda, value)| format!("κ({lambda}) = {value}")).collect();
//! assert_eq!(corners, ["κ(0) = 1", "κ(4/5) = 17/5", "κ(5/2) = 0"]);
//! kappaflow::certify(&network, &solution)?;
//! # Ok::<(), kappaflow::Error>(())
//! ```

#![warn(missing_docs)]
// Seeking, the invariants and parts of the charts serve the page alone.
#![cfg_attr(not(feature = "web"), allow(dead_code, unused_imports))]

mod apply;
mod catalog;
mod certify;
mod error;
mod experiment;
mod explain;
mod format;
mod limits;
mod network;
mod number;
mod on_demand;
mod options;
mod papers;
mod plot;
mod problem;
#[cfg(test)]
mod properties;
mod solution;
mod solve;
mod story;
mod trace;
#[cfg(feature = "web")]
mod view;
#[cfg(feature = "web")]
mod wasm;
mod words;

pub use catalog::Algorithm;
pub use certify::certify;
pub use error::{Error, ErrorKind, Result};
pub use format::Written;
pub use network::{Bounds, Network};
pub use number::{Extended, Interval, Linear, Rational};
pub use options::{ConceptOptions, FileFormat, Goal, Options, Problem, Rule};
/// The version whose graphs [`Network::from_petgraph`] takes.
pub use petgraph;
pub use problem::solve;
pub use solution::{
    Concept, CutSums, DroppedBound, Expanded, Level, Machine, Obstacle, ObstacleKind, PathFlow, Point, Solution,
    Status, Subinterval, Taxonomy, TreeEdge,
};
pub use story::{Plot, Step, Trace, plot, trace};
// These serve the command, and are not promised.
#[doc(hidden)]
pub use {experiment::CutTreeExperiment, format::decode, papers::Reproduction};
