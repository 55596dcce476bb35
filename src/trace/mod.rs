//! A run step by step: recording it, replaying it, storing it, and putting each step into words.

#[cfg(feature = "web")]
mod audit;
#[cfg(feature = "web")]
mod audit_forest;
pub mod explain;
mod forest;
#[cfg(any(test, feature = "web"))]
mod invariants;
#[cfg(feature = "web")]
mod phases;
mod replay;
mod run;
mod search_trees;
mod state;
pub mod stored;

pub use forest::Forest;
#[cfg(any(test, feature = "web"))]
pub use invariants::Invariant;
pub use replay::{Replay, Standing};
pub use run::*;
pub use search_trees::{Membership, Parent};
pub use state::{Mode, State};
