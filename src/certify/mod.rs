//! Checks flows, cuts and trees against the bounds of the network. It runs no solver, and treats an infinite capacity
//! as infinite, where the solvers use a large number.
//!
//! A feasible flow and a cut with the same value prove each other optimal. Both are linear in λ on a subinterval, so
//! checking the ends of the subinterval checks all of it.

mod claims;
pub mod curve;
pub mod tree;
mod witness;

pub use claims::*;
pub use witness::Witness;

/// The outcome of a check. The error is a message that says which claim fails.
pub type Checked<T = ()> = Result<T, String>;

pub fn ensure(holds: bool, complaint: impl FnOnce() -> String) -> Checked {
    if holds { Ok(()) } else { Err(complaint()) }
}

/// Returns a claim that the result must make, or an error that names its missing key.
pub fn stated<'a, T>(claim: &'a Option<T>, key: &str) -> Checked<&'a T> {
    claim.as_ref().ok_or_else(|| format!("the result has no \"{key}\""))
}
