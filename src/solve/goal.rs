//! The points of the value function κ that a search can find.

use serde::{Deserialize, Serialize};

use crate::model::spelled;

/// What `maximize` looks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case", try_from = "String")]
#[non_exhaustive]
pub enum Goal {
    /// The λ at which κ is largest.
    #[default]
    Maximum,
    /// The smallest λ at which the slope of κ changes.
    SmallestBreakpoint,
    /// The largest λ at which the slope of κ changes.
    LargestBreakpoint,
}

spelled!(Goal, "goal": Maximum "maximum", SmallestBreakpoint "smallest-breakpoint", LargestBreakpoint "largest-breakpoint");
