//! Exact network flow algorithms that explain every step. Every number is an exact [`Rational`].
//!
//! ```
//! let mut builder = kappaflow::Network::builder();
//! let [s, a, t] = ["s", "a", "t"].map(|name| builder.node(name));
//! let (wide, narrow) = (builder.arc(s, a, 4), builder.arc(a, t, 3));
//! let flow = builder.build()?.max_flow(s, t)?;
//! assert_eq!((flow.value(), flow.on(wide), flow.cut().arcs()), (&3.into(), &3.into(), vec![narrow]));
//! # Ok::<(), kappaflow::Error>(())
//! ```
//!
//! Capacities may depend on λ: see [`ParametricFlow`]. [`Query`] chooses an algorithm.
//!
//! [`solve`] answers any [`Problem`] with a [`Solution`], which is the form that files have. [`trace`] also records
//! how, and [`certify`] checks an answer without running any solver.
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

// docs/architecture.md gives the order in which these may import one another.
mod certify;
mod formats;
mod model;
mod papers;
mod problems;
#[cfg(test)]
mod properties;
mod solve;
mod trace;
mod view;
#[cfg(feature = "web")]
mod wasm;

pub use certify::{CutDetails, CutSums, Obstacle, ObstacleKind, OtherCut, PathFlow, Point, Subinterval, TreeEdge};
pub use formats::{FileFormat, InspectedColumn, Inspection, Written};
pub use model::{
    ArcId, Bounds, Error, ErrorKind, Extended, Interval, Linear, NetworkBuilder, NodeId, Rational, Result,
};
/// The version whose graphs [`Network::from_petgraph`] takes.
pub use petgraph;
pub use problems::flow::{Cut, Flow};
pub use problems::over_time::{DroppedBound, Expanded, Road, TooShort};
pub use problems::parametric::{Direction, NodeLevels, ParametricFlow};
pub use problems::public::Network;
pub use problems::schedule::{Conflict, Deficit, Duty, Machine};
pub use problems::segment::Segmentation;
pub use problems::sharing::Rule;
pub use problems::taxonomy::{Concept, ConceptOptions, Level, Taxonomy, Terms};
pub use problems::{Algorithm, Options, Problem, Query, Solution, Status, certify, inspect, solve};
pub use solve::Goal;
pub use trace::{Step, Trace, trace};
pub use view::plot::{Plot, plot};
// These serve the command, and are not promised.
#[doc(hidden)]
pub use {formats::decode, papers::CutTreeExperiment, papers::Reproduction};
