//! The first release took the commonest words of the titles as a taxonomy's concepts, and hung them all in one tree under
//! the strongest. Checking one of its results repeats that choice. The option `terms` title-words still offers it.

use std::cmp::Reverse;
use std::collections::HashMap;

use crate::formats::corpus::Document;
use crate::problems::taxonomy::concepts::Wishes;
use crate::problems::taxonomy::found::{Found, Uses};
use crate::problems::taxonomy::vocabulary::{Matcher, Stem, Term, Vocabulary};
use crate::problems::taxonomy::{ConceptOptions, Terms};

/// The most words in a phrase that the user has not asked to keep.
const LONGEST_PHRASE: usize = 3;

/// Whether concepts that were found with these options are title words. Reading documents always records the source of
/// terms, so only a result or a trace of the first release names none.
pub fn are_used(options: &ConceptOptions) -> bool {
    options.terms.is_none_or(|source| source == Terms::TitleWords)
}

/// The options of a stored result, with the source of terms that the first release left unsaid.
pub fn options_of_result(stored: ConceptOptions) -> ConceptOptions {
    ConceptOptions { terms: stored.terms.or(Some(Terms::TitleWords)), ..stored }
}

/// Chooses the terms, and finds the documents that hold each. Only the longest term counts at each place in a text.
pub fn find<'t>(
    documents: &[&'t Document],
    wishes: &Wishes,
    vocabulary: &mut Vocabulary<'t>,
    tick: &mut dyn FnMut(),
) -> Found<'t> {
    let titles: Vec<Term> = documents.iter().map(|document| vocabulary.words(&document.title).stems).collect();
    let terms = choose(&titles, wishes, vocabulary);
    let (matcher, mut uses) = (Matcher::new(&terms), Vec::from_iter(terms.iter().map(|_| Uses::default())));
    for (number, document) in documents.iter().enumerate() {
        tick();
        for text in [&document.title, &document.text] {
            let words = vocabulary.words(text);
            for (term, span) in matcher.cut(&words.stems) {
                if let Some(term) = term {
                    uses[term].add(number, text, &words, span);
                }
            }
        }
    }
    Found { terms, uses, root: None }
}

/// The terms that the user keeps, and then those that are in the most titles.
fn choose(titles: &[Term], wishes: &Wishes, vocabulary: &Vocabulary) -> Vec<Term> {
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
