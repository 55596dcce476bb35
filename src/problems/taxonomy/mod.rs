//! A hierarchy of the concepts of a corpus, from the cuts of a parametric network.
//!
//! After Sângeorzan, Parpalea and Parpalea, *A parametric network approach for concepts hierarchy generation in text
//! corpus* (2014). docs/taxonomy.md says how we read it.

mod answer;
mod concepts;
mod english;
mod export;
mod findings;
mod found;
mod language;
mod network;
mod options;
#[cfg(feature = "web")]
pub mod panel;
mod terms;
#[cfg(test)]
mod tests;
mod title_words;
mod tree;
mod vocabulary;

use std::fmt;

pub use answer::{Concept, Level, Taxonomy};
pub use concepts::Concepts;
pub use findings::Findings;
pub use options::{ConceptOptions, Terms};

use super::parametric::ParametricFlow;
use super::text::{Report, write_table};
use super::{Algorithm, Definition, Options, Purpose, Solution, input};
use crate::certify::{Checked, Witness, ensure, stated};
use crate::model::{Instance, Network, Result, words};

/// The number of concepts when none is asked for.
const DEFAULT_CONCEPTS: usize = 10;
/// The limit on the number of concepts, whose pairs are all counted.
const MOST_CONCEPTS: usize = 500;

pub(super) struct ConceptHierarchy;

impl Definition for ConceptHierarchy {
    fn options(&self) -> &[&str] {
        &["source", "sink", "query", "concepts", "language", "drop", "keep", "terms"]
    }

    #[cfg(test)]
    fn keys(&self) -> &str {
        "feasible corners concept_options taxonomy levels?"
    }

    fn network(&self, given: &Network, _: &Options) -> Result<Network> {
        input::built::<Concepts>(given, "taxonomy")
    }

    /// Many breakpoints and only short paths suit partitioning best. A small network is traced as in its paper.
    fn preferred(&self, purpose: Purpose, instance: &Instance) -> &[&'static Algorithm] {
        let is_watched = purpose != Purpose::Solve && instance.network.origin().is_some_and(Concepts::is_small);
        if is_watched { Purpose::Animate.usual_algorithms() } else { &[Algorithm::PARTITIONING] }
    }

    fn reads_cuts(&self) -> bool {
        true
    }

    fn read_back(&self, solution: &mut Solution, curve: &ParametricFlow, _: &Options) -> Result<()> {
        if let Some(concepts) = curve.instance().network.origin::<Concepts>() {
            let taxonomy = concepts.read_back(&solution.intervals);
            solution.levels = taxonomy.levels(&solution.at);
            (solution.taxonomy, solution.concept_options) = (Some(taxonomy), Some(concepts.options.clone()));
        }
        Ok(())
    }

    fn check(&self, witness: &Witness, solution: &Solution) -> Checked {
        solution.ensure_status(true)?;
        let concepts = witness.network.origin::<Concepts>().ok_or("the network has no concepts")?;
        let proven = concepts.read_back(solution.proven_pieces());
        ensure(
            *stated(&solution.taxonomy, "taxonomy")? == proven && proven.levels(&solution.at) == solution.levels,
            || "the cuts give another taxonomy".to_owned(),
        )
    }

    fn summary(&self, solution: &Solution) -> Option<String> {
        let Taxonomy { concepts, documents, .. } = solution.taxonomy.as_ref()?;
        let broad = concepts.iter().filter(|concept| concept.lambda.is_some()).count();
        let (concepts, documents) =
            (words::count(concepts.len() as u64, "concept"), words::count(documents.len() as u64, "document"));
        let turn = if broad == 1 { "turns" } else { "turn" };
        Some(format!("Of {concepts} in {documents}, {broad} {turn} broad as λ grows."))
    }

    fn report(&self, report: &Report, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Solution { taxonomy: Some(taxonomy), levels, .. } = report.solution else { return report.write_curve(f) };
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
