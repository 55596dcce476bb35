//! The chosen terms, and the documents that hold each.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::ops::Range;

use super::Terms;
use super::concepts::Wishes;
use super::terms::{self, Extractor, Text};
use super::vocabulary::{Matcher, Term, Vocabulary, Words};
use crate::formats::corpus::Document;

pub struct Found<'t> {
    pub terms: Vec<Term>,
    pub uses: Vec<Uses<'t>>,
    /// The word that is in most documents, if one is.
    pub root: Option<String>,
}

/// Where a term occurs, and how it is spelt there.
#[derive(Default)]
pub struct Uses<'t> {
    pub documents: Vec<usize>,
    spellings: HashMap<&'t str, usize>,
}

impl<'t> Uses<'t> {
    pub fn add(&mut self, document: usize, text: &'t str, words: &Words, span: Range<usize>) {
        if self.documents.last() != Some(&document) {
            self.documents.push(document);
        }
        *self.spellings.entry(&text[words.spans[span.start].start..words.spans[span.end - 1].end]).or_default() += 1;
    }

    /// The commonest spelling; among equals the shortest, and then the one in lower case.
    pub fn name(&self) -> String {
        let best = self.spellings.iter().max_by_key(|&(spelling, count)| (count, Reverse(spelling.len()), spelling));
        best.map_or("", |(spelling, _)| spelling).split_whitespace().collect::<Vec<_>>().join(" ")
    }
}

impl<'t> Found<'t> {
    /// A document about musical instruments is about instruments too, so a term counts inside a longer one.
    pub fn by_terms(
        documents: &[&'t Document],
        wishes: &Wishes,
        source: Terms,
        vocabulary: &mut Vocabulary<'t>,
        tick: &mut dyn FnMut(),
    ) -> Self {
        let mut read = |document: &&'t Document| {
            tick();
            // The words' positions take several times the memory of their stems, so they are dropped.
            [&document.title, &document.text].map(|text| Words { spans: Vec::new(), ..vocabulary.words(text) })
        };
        let texts: Vec<Text> = documents.iter().map(&mut read).collect();
        let listed = |document: &'t Document| document.keywords.iter().filter(move |_| source == Terms::Keywords);
        let keywords = Vec::from_iter(
            documents.iter().map(|&document| Vec::from_iter(listed(document).map(|it| vocabulary.words(it).stems))),
        );
        let extractor = Extractor::new(&texts, vocabulary);
        let choose = |root: &[u32]| {
            let is_free = |term: &Term| {
                !term.iter().all(|stem| wishes.query.contains(stem) || root.contains(stem))
                    && !wishes.drop.contains(term)
                    && !wishes.keep.contains(term)
            };
            let found = if source == Terms::Keywords {
                terms::commonest(&keywords, wishes, is_free)
            } else {
                extractor.best(wishes, is_free)
            };
            [wishes.keep.clone(), found].concat()
        };
        let is_wished_for = |stem: &u32| wishes.keep.iter().chain(&wishes.drop).any(|term| *term == [*stem]);
        let mut root = Some(extractor.root())
            .filter(|root| wishes.query.is_empty() && !root.iter().any(is_wished_for))
            .unwrap_or_default();
        let mut terms = choose(&root);
        if terms.is_empty() {
            root.clear();
            terms = choose(&root);
        }
        drop(texts);

        let sought = [terms.clone(), Vec::from_iter(root.first().map(|&stem| vec![stem]))].concat();
        let (matcher, mut uses) = (Matcher::new(&sought), Vec::from_iter(sought.iter().map(|_| Uses::default())));
        for (number, &document) in documents.iter().enumerate() {
            tick();
            for text in [&document.title, &document.text].into_iter().chain(listed(document)) {
                let words = vocabulary.words(text);
                matcher.all(&words).for_each(|(term, span)| uses[term].add(number, text, &words, span));
            }
        }
        let root = uses.split_off(terms.len()).first().map(Uses::name).filter(|name| !name.is_empty());
        Self { terms, uses, root }
    }
}
