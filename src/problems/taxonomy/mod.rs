//! A hierarchy of the concepts of a corpus, from the cuts of a parametric network.
//!
//! After Sângeorzan, Parpalea and Parpalea, *A parametric network approach for concepts hierarchy generation in text
//! corpus* (2014). docs/taxonomy.md says how we read it.

mod answer;
pub(super) mod concepts;
mod english;
mod export;
pub(super) mod found;
mod input;
mod language;
mod network;
mod options;
#[cfg(feature = "web")]
pub mod panel;
mod terms;
#[cfg(test)]
mod tests;
mod tree;
pub(super) mod vocabulary;

use std::fmt;

pub use answer::{Concept, Level, Taxonomy};
pub use concepts::Concepts;
pub use input::StoredConcepts;
pub use options::{ConceptOptions, Terms};

use super::earlier_releases::title_words;
use super::parametric::{ParametricFlow, ValueFunction};
use super::text::{Report, write_table};
use super::{Algorithm, Application, Definition, GroupedOptions, Input, Options, Problem, Purpose, Solution};
use crate::certify::{Checked, Witness, ensure, stated};
use crate::model::{Network, Result, words};

/// The number of concepts when none is asked for.
const DEFAULT_CONCEPTS: usize = 10;
/// The limit on the number of concepts, whose pairs are all counted.
const MOST_CONCEPTS: usize = 500;

/// The taxonomy that was read from the cuts.
#[derive(Clone, Debug)]
pub struct Hierarchy {
    pub taxonomy: Taxonomy,
    /// The taxonomy's two levels at each λ of the option `at`.
    pub levels: Vec<Level>,
    /// The options that the documents were read with.
    pub options: ConceptOptions,
}

pub(super) struct ConceptHierarchy;

impl Definition for ConceptHierarchy {
    fn options(&self) -> &[&str] {
        &["source", "sink", "query", "concepts", "language", "drop", "keep", "terms"]
    }

    #[cfg(test)]
    fn keys(&self) -> &str {
        "feasible corners concept_options taxonomy levels?"
    }

    #[cfg(all(test, feature = "web"))]
    fn declarations(&self) -> &[&str] {
        use tsify::Tsify;
        &[ConceptOptions::DECL, Terms::DECL, Level::DECL, Taxonomy::DECL, Concept::DECL]
    }

    fn network(&self, input: &Input, _: &GroupedOptions) -> Result<Network> {
        input.network_built_for(Problem::Taxonomy)
    }

    /// Many breakpoints and only short paths suit partitioning best. A small network is traced as in its paper.
    fn preferred(&self, purpose: Purpose, input: &Input) -> &[&'static Algorithm] {
        let is_watched = purpose != Purpose::Solve && Concepts::of(input).is_ok_and(Concepts::is_small);
        if is_watched { Purpose::Animate.usual_algorithms() } else { &[Algorithm::PARTITIONING] }
    }

    fn reads_cuts(&self) -> bool {
        true
    }
}

impl Application for Hierarchy {
    fn read_back(input: &Input, _: &ParametricFlow, curve: &mut ValueFunction, _: &GroupedOptions) -> Result<Self> {
        let concepts = Concepts::of(input)?;
        let taxonomy = concepts.read_back(&curve.intervals);
        Ok(Self { levels: taxonomy.levels(&curve.at), taxonomy, options: concepts.options.clone() })
    }

    fn write(self, solution: &mut Solution) {
        solution.taxonomy = Some(self.taxonomy);
        solution.levels = self.levels;
        solution.concept_options = Some(self.options);
    }

    fn of_solution(solution: &Solution) -> Option<Self> {
        Some(Self {
            taxonomy: solution.taxonomy.clone()?,
            levels: solution.levels.clone(),
            options: solution.concept_options.clone().unwrap_or_default(),
        })
    }

    fn restate_options(solution: &Solution, options: &mut Options) {
        options.concepts = solution.concept_options.clone().map(title_words::options_of_result).unwrap_or_default();
    }

    fn check(input: &Input, _: &Witness, solution: &Solution) -> Checked {
        solution.ensure_status(true)?;
        let concepts = Concepts::of(input).map_err(|error| error.message().to_owned())?;
        let proven = concepts.read_back(solution.proven_pieces());
        ensure(
            *stated(&solution.taxonomy, "taxonomy")? == proven && proven.levels(&solution.at) == solution.levels,
            || "the cuts give another taxonomy".to_owned(),
        )
    }

    fn summary(&self, _: &ValueFunction) -> String {
        let Taxonomy { concepts, documents, .. } = &self.taxonomy;
        let broad = concepts.iter().filter(|concept| concept.lambda.is_some()).count();
        let (concepts, documents) =
            (words::count(concepts.len() as u64, "concept"), words::count(documents.len() as u64, "document"));
        let turn = if broad == 1 { "turns" } else { "turn" };
        format!("Of {concepts} in {documents}, {broad} {turn} broad as λ grows.")
    }

    fn report(&self, _: &Report, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { taxonomy, levels, .. } = self;
        writeln!(f, "\n{}", taxonomy.root)?;
        for (concept, depth) in taxonomy.outline() {
            let concept = &taxonomy.concepts[concept];
            let from = concept.lambda.as_ref().map_or(String::new(), |lambda| format!(" (broad from λ = {lambda:#})"));
            writeln!(f, "{}{}{from}", "  ".repeat(depth + 1), concept.name)?;
        }
        let row = |level: &Level| {
            [format!("{:#}", level.lambda), level.broad.clone().unwrap_or("–".into()), level.narrow.join(", ")]
        };
        if levels.is_empty() { Ok(()) } else { write_table(f, ["at λ", "broad", "narrow"], levels.iter().map(row)) }
    }
}
