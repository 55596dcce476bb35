//! What its panel in the page shows.

use serde::Serialize;
use tsify::Tsify;

use super::language::LANGUAGES;
use super::{Concept, ConceptHierarchy, Concepts};
use crate::model::{Instance, Network, Rational};
use crate::problems::Solution;
use crate::problems::panel::{AnswerAt, Given, Moment, Panel, Quantity};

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
    /// The λ from which it is broad.
    lambda: Option<Quantity>,
    parent: Option<usize>,
    documents: Vec<usize>,
}

impl Panel for ConceptHierarchy {
    fn question(&self, _: &Solution) -> String {
        "Which concepts of these documents are the broad ones?".into()
    }

    /// Where the whole tree has grown.
    fn answer_lambda(&self, solution: &Solution) -> Option<Rational> {
        let concepts = &solution.taxonomy.as_ref()?.concepts;
        Some(concepts.iter().filter_map(|concept| concepts[concept.parent?].lambda.clone()).max().unwrap_or_default())
    }

    fn takes(&self, network: &Network) -> bool {
        network.origin::<Concepts>().is_some()
    }

    fn given(&self, solution: &Solution, instance: &Instance) -> Option<Given> {
        let tree = solution.taxonomy.as_ref()?;
        let concept = |concept: &Concept| GivenConcept {
            name: concept.name.clone(),
            lambda: concept.lambda.as_ref().map(Quantity::from),
            documents: concept.documents.clone(),
            parent: concept.parent,
        };
        Some(Given::Taxonomy(GivenTaxonomy {
            root: tree.root.clone(),
            documents: tree.documents.clone(),
            concepts: tree.concepts.iter().map(concept).collect(),
            outline: tree.outline(),
            offers_keywords: instance.network.origin::<Concepts>().is_some_and(|found| found.has_keywords),
            languages: LANGUAGES,
        }))
    }

    fn answer_at(&self, moment: &Moment) -> Option<AnswerAt> {
        Some(AnswerAt::Taxonomy { groups: moment.solution.taxonomy.as_ref()?.at(moment.lambda) })
    }

    /// A larger one is a fan that shows nothing, and recording its run would treble the wait.
    fn most_drawn_nodes(&self) -> usize {
        100
    }
}
