//! A hierarchy of the concepts of a corpus, from the cuts of a parametric network.
//!
//! After Sângeorzan, Parpalea and Parpalea, *A parametric network approach for concepts hierarchy generation in text
//! corpus* (2014). docs/taxonomy.md says how we read it.

mod choose;
mod concepts;
mod export;
mod language;
mod network;
#[cfg(test)]
mod tests;
mod tree;
mod vocabulary;

use serde::{Deserialize, Serialize};

pub use concepts::Concepts;
pub use language::LANGUAGES;
pub use tree::{Concept, Taxonomy};

use crate::{Level, Options, Solution};

/// The number of concepts when none is asked for.
pub const DEFAULT_CONCEPTS: usize = 10;
/// The limit on the number of concepts, whose pairs are all counted.
pub const MOST_CONCEPTS: usize = 500;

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

/// Adds the tree, and the two levels at each λ that is asked about.
pub fn read_back(concepts: &Concepts, solution: &mut Solution, options: &Options) {
    let taxonomy = concepts.read_back(&solution.intervals);
    solution.levels = solution.at.iter().flat_map(|point| levels(&taxonomy, &point.lambda)).collect();
    solution.concept_options = Some(options.concepts.clone());
    solution.taxonomy = Some(taxonomy);
}

pub fn levels(taxonomy: &Taxonomy, lambda: &crate::Rational) -> Vec<Level> {
    let name = |concept: usize| taxonomy.concepts[concept].name.clone();
    let level = |(broad, narrow): (Option<usize>, Vec<usize>)| Level {
        lambda: lambda.clone(),
        broad: broad.map(name),
        narrow: narrow.into_iter().map(name).collect(),
    };
    taxonomy.at(lambda).into_iter().map(level).collect()
}
