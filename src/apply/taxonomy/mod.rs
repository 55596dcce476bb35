//! A hierarchy of the concepts of a corpus, from the cuts of a parametric network.
//!
//! After Sângeorzan, Parpalea and Parpalea, *A parametric network approach for concepts hierarchy generation in text
//! corpus* (2014). docs/taxonomy.md says how we read it.

mod choose;
mod concepts;
mod language;
mod network;
#[cfg(test)]
mod tests;
mod tree;
mod vocabulary;

pub use concepts::Concepts;
pub use language::LANGUAGES;

use crate::{Level, Options, Solution, Taxonomy};

/// The number of concepts when none is asked for.
pub const DEFAULT_CONCEPTS: usize = 10;
/// The limit on the number of concepts, whose pairs are all counted.
pub const MOST_CONCEPTS: usize = 500;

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
