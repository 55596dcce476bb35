//! The algorithms. Each takes an [`Instance`](crate::model::Instance), and reports its steps to an [`Observer`].
//!
//! An *arc* belongs to the user's network. An *edge* is one direction of an arc in the residual network. Solvers send
//! flow from the *origins* to the *targets*: from the sources to the sinks for a maximum flow, and from the sinks to
//! the sources for a minimum flow.

mod amount;
pub mod cut_tree;
pub mod decompose;
mod events;
pub mod feasible;
mod fifo_push_relabel;
pub mod flow;
mod goal;
mod links;
mod observer;
pub mod parametric;
mod recording;
mod residual;
mod search;
mod withdraw;

use amount::{Amount, MOST_SMALL, Whole};
pub use events::*;
pub use goal::Goal;
pub use observer::{LaneId, Observer};
pub use recording::{Lane, Recording, Track};
pub use residual::Scaled;
use residual::{Residual, Route};
