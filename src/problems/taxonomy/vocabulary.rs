//! Text as numbered stems. Each distinct spelling is stemmed once.

use std::collections::HashMap;
use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use super::language::{Kind, Language};

pub type Stem = u32;
/// A word or a phrase.
pub type Term = Vec<Stem>;

/// The words of one text.
#[derive(Default)]
pub struct Words {
    pub stems: Vec<Stem>,
    /// Where each is in the text.
    pub spans: Vec<Range<usize>>,
    /// Whether a hyphen joins each to the one before.
    pub joined: Vec<bool>,
}

impl Words {
    /// Whether the stems of a span are whole words, and no parts of one with a hyphen.
    pub fn is_whole(&self, span: &Range<usize>) -> bool {
        [span.start, span.end].iter().all(|&edge| self.joined.get(edge) != Some(&true))
    }
}

/// Stands for punctuation, which no phrase crosses.
pub const BREAK: Stem = 0;

pub struct Vocabulary<'t> {
    pub language: Language,
    spellings: HashMap<&'t str, Stem>,
    stems: HashMap<(String, bool), Stem>,
    /// By stem.
    pub kinds: Vec<Kind>,
    pub texts: Vec<String>,
}

impl<'t> Vocabulary<'t> {
    pub fn new(language: Language) -> Self {
        Self {
            language,
            spellings: HashMap::new(),
            stems: HashMap::new(),
            kinds: vec![Kind::Stop],
            texts: vec![String::new()],
        }
    }

    /// False for stop words, numbers, single letters and [`BREAK`].
    pub fn is_topical(&self, stem: Stem) -> bool {
        self.kinds[stem as usize] != Kind::Stop
    }

    pub fn words(&mut self, text: &'t str) -> Words {
        let mut words = Words::default();
        let mut last_end = 0;
        for (mut start, word) in text.unicode_word_indices() {
            // An apostrophe parts "l'analyse" and "user's" into a word and a stop word.
            for part in word.split_inclusive(APOSTROPHES) {
                let mut end = start + part.trim_end_matches(APOSTROPHES).len();
                // C++ and C# are not C.
                end += ["++", "#"].iter().find(|sign| text[end..].starts_with(**sign)).map_or(0, |sign| sign.len());
                let gap = text.get(last_end..start).unwrap_or_default();
                if !words.stems.is_empty() && !matches!(gap, " " | "-" | "'" | "’") && !gap.trim().is_empty() {
                    words.stems.push(BREAK);
                    words.spans.push(last_end..start);
                    words.joined.push(false);
                }
                words.stems.push(self.stem(&text[start..end]));
                words.spans.push(start..end);
                words.joined.push(
                    matches!(gap, "-" | "‐" | "‑")
                        && words.stems.len() > 1
                        && words.stems[words.stems.len() - 2] != BREAK,
                );
                (last_end, start) = (end, start + part.len());
            }
        }
        words
    }

    fn stem(&mut self, spelling: &'t str) -> Stem {
        *self.spellings.entry(spelling).or_insert_with(|| {
            *self.stems.entry(self.language.stem(spelling)).or_insert_with_key(|(text, topical)| {
                self.kinds.push(if *topical { self.language.kind(text) } else { Kind::Stop });
                self.texts.push(text.clone());
                self.kinds.len() as Stem - 1
            })
        })
    }
}

const APOSTROPHES: [char; 2] = ['\'', '’'];

/// Finds terms in text.
pub struct Matcher<'a> {
    terms: &'a [Term],
    /// For each stem, the terms that start with it, longest first.
    starting: Vec<Vec<usize>>,
}

impl<'a> Matcher<'a> {
    /// No term may be empty.
    pub fn new(terms: &'a [Term]) -> Self {
        let mut starting = vec![Vec::new(); terms.iter().map(|term| term[0] as usize + 1).max().unwrap_or(0)];
        let mut order: Vec<usize> = (0..terms.len()).collect();
        order.sort_by_key(|&term| std::cmp::Reverse(terms[term].len()));
        order.into_iter().for_each(|term| starting[terms[term][0] as usize].push(term));
        Self { terms, starting }
    }

    /// Every occurrence of every term, also inside a longer one.
    pub fn all(&self, words: &Words) -> impl Iterator<Item = (usize, Range<usize>)> {
        let from = move |(start, &stem): (usize, &Stem)| {
            let fitting = self
                .starting
                .get(stem as usize)
                .into_iter()
                .flatten()
                .filter(move |&&term| words.stems[start..].starts_with(&self.terms[term]));
            fitting.map(move |&term| (term, start..start + self.terms[term].len()))
        };
        words.stems.iter().enumerate().flat_map(from).filter(|(_, span)| words.is_whole(span))
    }

    /// Cuts the stems into the longest terms and the single stems between them.
    pub fn cut(&self, stems: &[Stem]) -> impl Iterator<Item = (Option<usize>, Range<usize>)> {
        let mut end = 0;
        std::iter::from_fn(move || {
            let start = end;
            let mut candidates = self.starting.get(*stems.get(start)? as usize).into_iter().flatten().copied();
            let term = candidates.find(|&term| stems[start..].starts_with(&self.terms[term]));
            end += term.map_or(1, |term| self.terms[term].len());
            Some((term, start..end))
        })
    }
}
