//! The data for the page's view of a taxonomy.

use serde::Serialize;
use tsify::Tsify;

use super::language::LANGUAGES;
use super::{Concept, ConceptHierarchy, Concepts, Taxonomy};
use crate::model::{Instance, Rational};
use crate::problems::panel::{AnswerAt, ApplicationView, Moment, Panel, Quantity};
use crate::problems::{ApplicationAnswer, Input, Outcome};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GivenTaxonomy {
    root: String,
    documents: Vec<String>,
    concepts: Vec<GivenConcept>,
    outline: Vec<(usize, usize)>,
    /// Whether the documents have keywords that could be the concepts.
    offers_keywords: bool,
    languages: &'static [&'static str],
}

#[derive(Serialize, Tsify)]
pub struct GivenConcept {
    name: String,
    /// The λ from which the concept is broad.
    lambda: Option<Quantity>,
    parent: Option<usize>,
    documents: Vec<usize>,
}

/// The taxonomy's two levels at the λ on show.
#[derive(Serialize, Tsify)]
pub struct TaxonomyAt {
    /// Each broad concept with its narrow ones. Narrow concepts that hang under the root come last.
    groups: Vec<(Option<usize>, Vec<usize>)>,
}

fn taxonomy_of(outcome: &Outcome) -> Option<&Taxonomy> {
    match outcome.application()? {
        ApplicationAnswer::Taxonomy(hierarchy) => Some(&hierarchy.taxonomy),
        _ => None,
    }
}

impl Panel for ConceptHierarchy {
    fn question(&self, _: &Outcome) -> String {
        "Which concepts of these documents are the broad ones?".into()
    }

    /// The answer opens at the first λ at which the whole tree has grown.
    fn answer_lambda(&self, outcome: &Outcome, _: &Instance) -> Option<Rational> {
        let concepts = &taxonomy_of(outcome)?.concepts;
        Some(concepts.iter().filter_map(|concept| concepts[concept.parent?].lambda.clone()).max().unwrap_or_default())
    }

    fn view(&self, input: &Input, outcome: &Outcome, _: &Instance) -> Option<ApplicationView> {
        let tree = taxonomy_of(outcome)?;
        let concept = |concept: &Concept| GivenConcept {
            name: concept.name.clone(),
            lambda: concept.lambda.as_ref().map(Quantity::from),
            documents: concept.documents.clone(),
            parent: concept.parent,
        };
        Some(ApplicationView::Taxonomy(GivenTaxonomy {
            root: tree.root.clone(),
            documents: tree.documents.clone(),
            concepts: tree.concepts.iter().map(concept).collect(),
            outline: tree.outline(),
            offers_keywords: Concepts::of(input).is_ok_and(|found| found.has_keywords),
            languages: LANGUAGES,
        }))
    }

    fn answer_at(&self, moment: &Moment) -> Option<AnswerAt> {
        Some(AnswerAt::Taxonomy(TaxonomyAt { groups: taxonomy_of(moment.outcome)?.at(moment.lambda) }))
    }

    /// A larger network is a fan that shows nothing, and recording its run would treble the wait.
    fn most_drawn_nodes(&self) -> usize {
        100
    }
}
