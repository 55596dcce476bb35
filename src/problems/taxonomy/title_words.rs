//! The first release's choice of concepts: the commonest words of the titles. Its stored results are checked by it.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::concepts::Wishes;
use super::vocabulary::{Matcher, Stem, Term, Vocabulary};

/// Words in a phrase that is found unasked.
const LONGEST_PHRASE: usize = 3;

/// The kept terms, and then those that are in the most titles.
pub fn choose(titles: &[Term], wishes: &Wishes, vocabulary: &Vocabulary) -> Vec<Term> {
    let is_topical = |term: &&[Stem]| term.iter().all(|&stem| vocabulary.is_topical(stem));
    let runs = ranked(titles, |title| {
        (1..=LONGEST_PHRASE).flat_map(|length| title.windows(length)).filter(is_topical).collect()
    });
    let word_counts: HashMap<&[Stem], usize> = runs.iter().copied().filter(|(run, _)| run.len() == 1).collect();
    // "Command line" is a phrase because "command" seldom comes without it.
    let is_phrase = |&&(run, count): &&(&[Stem], usize)| {
        run.len() > 1 && count > 1 && run.chunks(1).any(|word| 2 * count > word_counts[word])
    };
    // Phrases too rare to be chosen would only take titles away from their words.
    let phrases = runs.iter().filter(is_phrase).take(wishes.count).map(|(run, _)| run.to_vec());
    let phrases: Vec<Term> = phrases.chain(wishes.keep.iter().chain(&wishes.drop).cloned()).collect();

    let matcher = Matcher::new(&phrases);
    let terms = ranked(titles, |title| matcher.cut(title).map(|(_, span)| &title[span]).filter(is_topical).collect());
    let is_free = |term: &Term| {
        !term.iter().all(|stem| wishes.query.contains(stem))
            && !wishes.drop.contains(term)
            && !wishes.keep.contains(term)
    };
    let found = terms.iter().map(|(term, _)| term.to_vec()).filter(is_free);
    wishes.keep.iter().cloned().chain(found.take(wishes.count.saturating_sub(wishes.keep.len()))).collect()
}

/// Each term with its number of titles: commonest first, then longest, then the one whose words were met first.
fn ranked<'t>(titles: &'t [Term], terms_of: impl Fn(&'t [Stem]) -> Vec<&'t [Stem]>) -> Vec<(&'t [Stem], usize)> {
    let mut counts = HashMap::new();
    for title in titles {
        let mut terms = terms_of(title);
        terms.sort_unstable();
        terms.dedup();
        terms.into_iter().for_each(|term| *counts.entry(term).or_insert(0) += 1);
    }
    let mut ranked: Vec<_> = counts.into_iter().collect();
    ranked.sort_unstable_by_key(|&(term, count)| (Reverse(count), Reverse(term.len()), term));
    ranked
}
