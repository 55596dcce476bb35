//! The algorithms. Each takes an [`Instance`](crate::network::Instance) and tells an observer what it does.

mod amount;
pub mod decompose;
pub mod feasible;
pub mod flow;
mod lanes;
pub mod parametric;
mod residual;

use amount::{Amount, Whole};
use residual::{Residual, Route, Scaled};
