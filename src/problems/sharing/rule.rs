//! The rules of sharing.

use serde::{Deserialize, Serialize};

use crate::model::spelled;
use crate::problems::Options;

/// What counts as fair. A source's *ratio* is its share divided by its weight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case", try_from = "String")]
#[non_exhaustive]
pub enum Rule {
    /// The largest flow in which all ratios are equal.
    Perfect,
    /// A maximum flow whose smallest ratio is as large as it can be.
    Maxmin,
    /// A maximum flow whose largest ratio is as small as it can be.
    Minmax,
    /// Both at once.
    Optimal,
    /// The maximum flow whose ratios, from the smallest up, are each as large as they can be.
    #[default]
    Lexicographic,
}

spelled!(Rule, "rule": Perfect "perfect", Maxmin "maxmin", Minmax "minmax", Optimal "optimal",
    Lexicographic "lexicographic");

impl Rule {
    pub(crate) fn of(options: &Options) -> Self {
        options.rule.unwrap_or_default()
    }
}
