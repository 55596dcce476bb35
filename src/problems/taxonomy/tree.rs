//! From the cuts to the hierarchy.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::Concepts;
use super::english::singular;
use crate::certify::Subinterval;
use crate::model::Rational;
use crate::problems::earlier_releases::title_words;
use crate::problems::{Concept, Taxonomy};

/// The fewest and the most branches that the root is given.
const BRANCHES: (usize, usize) = (3, 12);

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
        let branches = self.branches(&lambdas);
        let concept = |concept: usize| {
            let candidates = if branches.contains(&concept) { Vec::new() } else { self.candidates(concept, &lambdas) };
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

    /// The concepts right under the root: the first to turn broad that are no kind of another. All others have the
    /// strongest for a neighbour, so without these it would be the root's only child.
    fn branches(&self, lambdas: &[Option<Rational>]) -> Vec<usize> {
        if title_words::are_used(&self.options) {
            return Vec::new();
        }
        let mut broad = Vec::from_iter((0..lambdas.len()).filter(|&concept| lambdas[concept].is_some()));
        broad.sort_by_key(|&concept| &lambdas[concept]);
        let is_own_kind = |&concept: &usize| (0..concept).all(|other| self.kinship(concept, other) == 0);
        broad.into_iter().filter(is_own_kind).take(lambdas.len().isqrt().clamp(BRANCHES.0, BRANCHES.1)).collect()
    }

    /// Ranks how clearly `phrase` is a kind of `other`, as a musical instrument is an instrument. The rank is 0 unless the
    /// phrase holds the other's name and occurs only together with it. It grows with that name's length, and is higher if
    /// the name ends the phrase.
    fn kinship(&self, phrase: usize, other: usize) -> usize {
        if title_words::are_used(&self.options) || self.together[phrase][other] < self.documents[phrase].len() {
            return 0;
        }
        let [own, held] = [phrase, other]
            .map(|concept| Vec::from_iter(self.names[concept].to_lowercase().split([' ', '-']).map(singular)));
        let is_held = own.len() > held.len() && own.windows(held.len()).any(|part| part == held);
        usize::from(is_held) * (held.len() + own.len() * usize::from(own.ends_with(&held)))
    }

    /// The stronger neighbours that are, at some λ, the closest broad one while the concept is narrow.
    fn candidates(&self, concept: usize, lambdas: &[Option<Rational>]) -> Vec<usize> {
        let mut stronger: Vec<usize> = self.neighbours(concept).filter(|&other| other < concept).collect();
        stronger.sort_by_cached_key(|&other| Reverse((self.kinship(concept, other), self.closeness(concept, other))));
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
