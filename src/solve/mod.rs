//! The algorithms. Each takes an [`Instance`](crate::network::Instance) and tells an observer what it does.

mod amount;
pub mod cut_tree;
pub mod decompose;
pub mod feasible;
pub mod flow;
pub mod lanes;
pub mod parametric;
mod residual;
mod search;

use amount::{Amount, MOST_SMALL, Whole};
pub use residual::Scaled;
use residual::{Residual, Route};
