//! From the cuts to the hierarchy.

use std::cmp::Reverse;
use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use super::Concepts;
use crate::{Rational, Subinterval};

/// The concepts of a corpus as a tree, and as two levels at each λ.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Taxonomy {
    /// The query, or "All documents".
    pub root: String,
    /// The titles of the documents that the query chose, in input order.
    pub documents: Vec<String>,
    /// The concepts, strongest first.
    pub concepts: Vec<Concept>,
}

/// A word or phrase of the titles. Concepts and documents are given by their place in the [`Taxonomy`], from 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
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

impl Concepts {
    /// Reads the hierarchy off the cuts of either [`Concepts::network`], given in rising order of λ.
    pub fn read_back(&self, intervals: &[Subinterval]) -> Taxonomy {
        // A concept is broad once its arc from s is full, which puts its broader copy on the sink side.
        let mut lambdas: Vec<Option<Rational>> = vec![None; self.names.len()];
        let mut narrow: Vec<_> = self.with_broader_copy().map(|one| (one, self.broader_copy(one))).collect();
        for interval in intervals {
            let side: HashSet<&String> = interval.source_side.iter().collect();
            for (concept, _) in narrow.extract_if(.., |(_, copy)| !side.contains(copy)) {
                lambdas[concept] = Some(interval.from.clone());
            }
        }
        let concept = |concept: usize| {
            let candidates = self.candidates(concept, &lambdas);
            Concept {
                name: self.names[concept].clone(),
                strength: self.strength(concept),
                lambda: lambdas[concept].clone(),
                parent: candidates.first().copied(),
                candidates,
                documents: self.documents[concept].clone(),
            }
        };
        let concepts = (0..self.names.len()).map(concept).collect();
        Taxonomy { root: self.root.clone(), documents: self.titles.clone(), concepts }
    }

    /// The stronger neighbours that are, at some λ, the closest broad one while the concept is narrow.
    fn candidates(&self, concept: usize, lambdas: &[Option<Rational>]) -> Vec<usize> {
        let mut stronger: Vec<usize> = self.neighbours(concept).filter(|&other| other < concept).collect();
        stronger.sort_by_cached_key(|&other| Reverse(self.closeness(concept, other)));
        let mut earliest = lambdas[concept].as_ref();
        stronger.retain(|&other| {
            let is_earlier = lambdas[other].as_ref().is_some_and(|own| earliest.is_none_or(|earliest| own < earliest));
            if is_earlier {
                earliest = lambdas[other].as_ref();
            }
            is_earlier
        });
        stronger
    }

    /// The square of the cosine of the two sets of documents, which is exact and ranks as the cosine does.
    fn closeness(&self, one: usize, other: usize) -> Rational {
        let share = |of: usize| Rational::new(self.together[one][other] as i64, self.documents[of].len() as i64);
        &share(one) * &share(other)
    }
}

impl Taxonomy {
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
