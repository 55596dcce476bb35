//! Term extraction by C-value (Frantzi, Ananiadou and Mima, 2000).
//!
//! The method takes noun phrases from a tagger. Here candidates are the runs of words between stop words, as in RAKE
//! (Rose, Engel, Cramer and Cowley, 2010), and a word counts as a noun if it often heads such a run.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::ops::Range;

use super::concepts::Wishes;
use super::language::Kind;
use super::vocabulary::{Matcher, Stem, Term, Vocabulary, Words};

/// Words in a term. Those that hyphens join count as one.
const LONGEST_TERM: usize = 3;
/// A title says what a paper is about, so a term there counts as much as in this many abstracts.
const TITLE_WEIGHT: u64 = 10;
/// Candidates for each concept that is wanted, and at least.
const CANDIDATES: (usize, usize) = (30, 1_200);

/// A document's title and text.
pub type Text = [Words; 2];

/// How often something occurs, and how often it heads its run.
#[derive(Clone, Copy, Default)]
struct Tally {
    all: u64,
    heading: u64,
}

impl Tally {
    fn add(&mut self, is_head: bool) {
        (self.all, self.heading) = (self.all + 1, self.heading + u64::from(is_head));
    }

    fn heads(self, percent: u64) -> bool {
        100 * self.heading >= percent * self.all
    }
}

pub struct Extractor<'a, 't> {
    texts: &'a [Text],
    vocabulary: &'a Vocabulary<'t>,
    /// By stem.
    tallies: Vec<Tally>,
}

impl<'a, 't> Extractor<'a, 't> {
    pub fn new(texts: &'a [Text], vocabulary: &'a Vocabulary<'t>) -> Self {
        let mut extractor = Self { texts, vocabulary, tallies: vec![Tally::default(); vocabulary.kinds.len()] };
        for words in texts.iter().flatten() {
            for (at, &stem) in words.stems.iter().enumerate() {
                let is_head = extractor.is_head(words, &(at..at + 1));
                extractor.tallies[stem as usize].add(is_head);
            }
        }
        extractor
    }

    /// A stop word is part of a run where a hyphen ties it in, as in "state-of-the-art".
    fn is_in_run(&self, words: &Words, at: usize) -> bool {
        words.stems.get(at).is_some_and(|&stem| self.vocabulary.is_topical(stem) || !words.is_whole(&(at..at + 1)))
    }

    fn is_head(&self, words: &Words, span: &Range<usize>) -> bool {
        let beside = if self.vocabulary.language.is_head_first { span.start.wrapping_sub(1) } else { span.end };
        !self.is_in_run(words, beside)
    }

    fn head(&self, term: &[Stem]) -> Stem {
        term[if self.vocabulary.language.is_head_first { 0 } else { term.len() - 1 }]
    }

    fn is_noun(&self, stem: Stem) -> bool {
        match self.vocabulary.kinds[stem as usize] {
            Kind::Stop => false,
            Kind::Modifier => self.tallies[stem as usize].heads(50),
            Kind::General | Kind::Plain => self.tallies[stem as usize].heads(15),
        }
    }

    fn is_specific(&self, stem: Stem) -> bool {
        matches!(self.vocabulary.kinds[stem as usize], Kind::Modifier | Kind::Plain)
    }

    /// The word that is in most documents, with its relatives. The one that most often heads a run comes first.
    pub fn root(&self) -> Vec<Stem> {
        let mut families = BTreeMap::<String, Vec<Stem>>::new();
        for stem in (0..self.tallies.len() as Stem).filter(|&stem| self.is_specific(stem)) {
            families
                .entry(self.vocabulary.language.family(&self.vocabulary.texts[stem as usize]))
                .or_default()
                .push(stem);
        }
        let families = Vec::from_iter(families.into_values());
        let mut family_of = vec![None; self.tallies.len()];
        families
            .iter()
            .enumerate()
            .for_each(|(family, stems)| stems.iter().for_each(|&stem| family_of[stem as usize] = Some(family)));
        let mut counts = vec![(0, usize::MAX); families.len()];
        for (document, text) in self.texts.iter().enumerate() {
            for family in text.iter().flat_map(|words| &words.stems).filter_map(|&stem| family_of[stem as usize]) {
                counts[family] = (counts[family].0 + usize::from(counts[family].1 != document), document);
            }
        }
        let commonest = families.into_iter().zip(counts).rev().max_by_key(|(_, (count, _))| *count);
        let mut stems = commonest
            .filter(|(_, (count, _))| *count > 1 && 2 * count > self.texts.len())
            .map_or(Vec::new(), |(stems, _)| stems);
        stems.sort_by_key(|&stem| Reverse(self.tallies[stem as usize].heading));
        stems
    }

    /// The parts of titles that may be terms, from the commonest.
    fn candidates(&self, most: usize) -> Vec<Term> {
        let mut counts = HashMap::<&[Stem], usize>::new();
        for [title, _] in self.texts {
            for start in 0..title.stems.len() {
                let spans = (start..title.stems.len())
                    .take_while(|&last| self.is_in_run(title, last))
                    .map(|last| start..last + 1);
                for span in spans.take(4 * LONGEST_TERM).filter(|span| title.is_whole(span)).take(LONGEST_TERM) {
                    *counts.entry(&title.stems[span]).or_default() += 1;
                }
            }
        }
        let mut ranked =
            Vec::from_iter(counts.into_iter().filter(|(term, _)| term.iter().any(|&stem| self.is_specific(stem))));
        ranked.sort_unstable_by_key(|&(term, count)| (Reverse(count), term));
        ranked.into_iter().take(most).map(|(term, _)| term.to_vec()).collect()
    }

    /// The best terms of which `is_free` allows. Where a small corpus has too few, words of its titles fill up.
    pub fn best(&self, wishes: &Wishes, is_free: impl Fn(&Term) -> bool) -> Vec<Term> {
        let candidates = self.candidates((CANDIDATES.0 * wishes.count).max(CANDIDATES.1));
        let (matcher, count) = (Matcher::new(&candidates), candidates.len());
        let (mut tallies, mut weights, mut documents) = (vec![Tally::default(); count], vec![0; count], vec![0; count]);
        for text in self.texts {
            let mut own = BTreeMap::<usize, u64>::new();
            for (words, weight) in text.iter().zip([TITLE_WEIGHT, 1]) {
                for (term, span) in matcher.all(words) {
                    let is_head = self.is_head(words, &span);
                    tallies[term].add(is_head);
                    // Inside a longer run a phrase counts half, and a word, which only modifies another, a quarter.
                    let best = own.entry(term).or_default();
                    *best = (*best).max(weight * if is_head { 4 } else { span.len().min(2) as u64 });
                }
            }
            own.into_iter().for_each(|(term, weight)| {
                (weights[term], documents[term]) = (weights[term] + weight, documents[term] + 1)
            });
        }
        // Two words meet a few times by chance, unless one of them hardly comes without the other.
        let is_phrase = |term: usize| {
            let is_bound = candidates[term].iter().any(|&stem| 2 * tallies[term].all > self.tallies[stem as usize].all);
            tallies[term].heads(25) && documents[term] >= if is_bound { self.texts.len().min(2) } else { 4 }
        };
        let is_term = |&term: &usize| {
            self.is_noun(self.head(&candidates[term])) && (candidates[term].len() == 1 || is_phrase(term))
        };
        let terms = Vec::from_iter((0..count).filter(is_term));
        // C-value: what a term has beyond its use inside a longer one, weighted by its length.
        let mut nested = HashMap::<&[Stem], u64>::new();
        for &term in &terms {
            for part in (1..candidates[term].len()).flat_map(|length| candidates[term].windows(length)) {
                nested.entry(part).and_modify(|most| *most = weights[term].max(*most)).or_insert(weights[term]);
            }
        }
        let value = |term: usize| {
            let by_length = [2, 5, 8][candidates[term].len().min(3) - 1];
            by_length * weights[term].saturating_sub(nested.get(&candidates[term][..]).copied().unwrap_or(0))
        };
        let mut ranked = Vec::from_iter(terms.into_iter().filter(|&term| value(term) > 0));
        ranked.sort_by_key(|&term| Reverse(value(term)));
        let is_spare = |term: &usize| {
            candidates[*term].len() == 1 && !nested.contains_key(&candidates[*term][..]) && !ranked.contains(term)
        };
        let all = ranked.iter().copied().chain((0..count).filter(is_spare)).map(|term| candidates[term].clone());
        // "Music performance" and "musical performance" are one concept.
        let mut seen = HashSet::new();
        let family = |&stem: &Stem| self.vocabulary.language.family(&self.vocabulary.texts[stem as usize]);
        let is_new =
            |term: &Term| term.len() == 1 || seen.insert((Vec::from_iter(term.iter().map(family)), self.head(term)));
        all.filter(is_free).filter(is_new).take(wishes.count.saturating_sub(wishes.keep.len())).collect()
    }
}

/// The keywords that the most documents have.
pub fn commonest(keywords: &[Vec<Term>], wishes: &Wishes, is_free: impl Fn(&Term) -> bool) -> Vec<Term> {
    let mut counts = BTreeMap::<&Term, usize>::new();
    keywords
        .iter()
        .flatten()
        .filter(|term| !term.is_empty() && is_free(term))
        .for_each(|term| *counts.entry(term).or_default() += 1);
    let mut ranked = Vec::from_iter(counts);
    ranked.sort_by_key(|&(_, count)| Reverse(count));
    ranked.into_iter().take(wishes.count.saturating_sub(wishes.keep.len())).map(|(term, _)| term.clone()).collect()
}
