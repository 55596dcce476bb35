//! The choices of `taxonomy`.

use serde::{Deserialize, Serialize};

/// Which documents and concepts a taxonomy is made of. Start from the default and set what you need.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct ConceptOptions {
    /// Chooses the documents that hold all its words, and names the root.
    pub query: Option<String>,
    /// How many concepts to find: 10 by default, and at most 500.
    pub concepts: Option<usize>,
    /// The language of the stems and stop words, `english` by default.
    pub language: Option<String>,
    /// Words and phrases that are not to be concepts.
    pub drop: Vec<String>,
    /// Words and phrases that are to be concepts, however rare, and even if they are stop words.
    pub keep: Vec<String>,
}
