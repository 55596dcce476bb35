//! The answer of `taxonomy`.

use serde::{Deserialize, Serialize};

use crate::certify::Point;
use crate::model::Rational;

/// The concepts of a corpus as a tree, and as two levels at each λ.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Taxonomy {
    /// The query, or the word that is in most documents, or "All documents".
    pub root: String,
    /// The titles of the documents that the query chose, in input order.
    pub documents: Vec<String>,
    /// The concepts, strongest first.
    pub concepts: Vec<Concept>,
}

/// A term. Concepts and documents are given by their place in the [`Taxonomy`], from 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Concept {
    /// Its commonest spelling.
    pub name: String,
    /// σ: the documents that it shares with each other concept, summed.
    pub strength: usize,
    /// The concept is broad from this λ on. `None` is never.
    pub lambda: Option<Rational>,
    /// What it hangs under in the whole tree: the first of `candidates`. `None` is the root.
    pub parent: Option<usize>,
    /// What it hangs under while it is narrow, closest first. At each λ the first that is broad counts.
    pub candidates: Vec<usize>,
    /// The documents that hold it.
    pub documents: Vec<usize>,
}

/// One group of a taxonomy's two levels at some λ.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Level {
    /// Where.
    pub lambda: Rational,
    /// A broad concept, or `None` for the root.
    pub broad: Option<String>,
    /// The narrow concepts that hang under it.
    pub narrow: Vec<String>,
}

impl Taxonomy {
    /// The two levels at each λ that was asked about, by name.
    pub(super) fn levels(&self, points: &[Point]) -> Vec<Level> {
        let name = |concept: usize| self.concepts[concept].name.clone();
        let levels = points.iter().flat_map(|Point { lambda, .. }| {
            self.at(lambda).into_iter().map(|(broad, narrow)| Level {
                lambda: lambda.clone(),
                broad: broad.map(name),
                narrow: narrow.into_iter().map(name).collect(),
            })
        });
        levels.collect()
    }

    /// The two levels at one λ: each broad concept with its narrower ones, strongest first. If some narrow concepts
    /// hang under no broad one, they come last, under `None`.
    pub(crate) fn at(&self, lambda: &Rational) -> Vec<(Option<usize>, Vec<usize>)> {
        let is_broad = |concept: &usize| {
            self.concepts.get(*concept).and_then(|concept| concept.lambda.as_ref()).is_some_and(|from| from <= lambda)
        };
        let (broad, narrow): (Vec<usize>, Vec<usize>) = (0..self.concepts.len()).partition(is_broad);
        let mut groups: Vec<_> = broad.iter().map(|&concept| (Some(concept), Vec::new())).collect();
        groups.push((None, Vec::new()));
        for concept in narrow {
            let group = self.concepts[concept].candidates.iter().find_map(|parent| broad.binary_search(parent).ok());
            groups[group.unwrap_or(broad.len())].1.push(concept);
        }
        groups.pop_if(|(_, loose)| loose.is_empty());
        groups
    }

    /// The whole tree in reading order: each concept with its depth, which is 0 under the root.
    pub(crate) fn outline(&self) -> Vec<(usize, usize)> {
        let children = |parent: Option<usize>, depth: usize| {
            let children = (0..self.concepts.len()).rev().filter(move |&child| self.concepts[child].parent == parent);
            children.map(move |child| (child, depth))
        };
        let mut ahead: Vec<_> = children(None, 0).collect();
        let mut outline = Vec::new();
        while let Some((concept, depth)) = ahead.pop() {
            outline.push((concept, depth));
            ahead.extend(children(Some(concept), depth + 1));
        }
        outline
    }
}
