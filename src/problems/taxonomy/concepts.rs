//! The concepts of a corpus, and how often they occur together.

use std::cmp::Reverse;

use super::found::{Found, Uses};
use super::language::Language;
use super::vocabulary::{BREAK, Term, Vocabulary};
use super::{DEFAULT_CONCEPTS, MOST_CONCEPTS, Terms};
use crate::formats::corpus::{Corpus, Document};
use crate::model::{Error, Result, words};
use crate::problems::ConceptOptions;
use crate::problems::earlier_releases::title_words;

/// The name of the root when there is no query.
const WHOLE_CORPUS: &str = "All documents";
/// The number of documents between two reports of progress.
const PROGRESS_STEP: u64 = 256;

/// What the user asked for, as stems.
pub struct Wishes {
    pub count: usize,
    pub query: Term,
    pub keep: Vec<Term>,
    pub drop: Vec<Term>,
}

/// Concepts are numbered from the strongest, so every arc runs from a lower number to a higher one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Concepts {
    pub root: String,
    pub titles: Vec<String>,
    pub names: Vec<String>,
    /// For each concept, the documents that hold it.
    pub documents: Vec<Vec<usize>>,
    /// ρ: the number of documents that hold both of two concepts, and 0 on the diagonal.
    pub together: Vec<Vec<usize>>,
    pub warnings: Vec<String>,
    /// Whether any document has keywords.
    #[cfg_attr(not(feature = "web"), allow(dead_code, reason = "only the page offers them"))]
    pub has_keywords: bool,
    /// The options that the concepts were found with.
    pub options: ConceptOptions,
}

impl Concepts {
    /// `on_progress` hears how many documents have been gone through. A query makes that two passes.
    pub fn find(corpus: &Corpus, options: &ConceptOptions, on_progress: &dyn Fn(u64)) -> Result<Self> {
        let source = options.terms.unwrap_or_default();
        let mut vocabulary =
            Vocabulary::new(Language::named(options.language.as_deref(), source != Terms::TitleWords)?);
        let query = options.query.as_deref().map(str::trim).filter(|query| !query.is_empty());
        let wishes = wishes(options, query.unwrap_or_default(), &mut vocabulary)?;
        let mut done = 0;
        let mut tick = || {
            done += 1;
            if done % PROGRESS_STEP == 0 {
                on_progress(done);
            }
        };

        let mut chosen: Vec<&Document> = corpus.documents.iter().collect();
        if let Some(query) = query {
            chosen.retain(|&document| {
                tick();
                let keywords = document.keywords.iter().filter(|_| source == Terms::Keywords);
                let stems = Vec::from_iter(
                    [&document.title, &document.text]
                        .into_iter()
                        .chain(keywords)
                        .flat_map(|text| vocabulary.words(text).stems),
                );
                !wishes.query.is_empty() && wishes.query.iter().all(|stem| stems.contains(stem))
            });
            if chosen.is_empty() {
                return Err(Error::input(format!("no document matches the query {}", words::quoted(query)))
                    .with_hint("a document must hold every word of the query; try fewer words"));
            }
        }
        let mut warnings = corpus.warnings.clone();
        let with_keywords = chosen.iter().filter(|document| !document.keywords.is_empty()).count();
        match source {
            Terms::Keywords if with_keywords == 0 => {
                return Err(Error::input("no document has keywords")
                    .with_hint("name their column with the option `columns` keywords=NAME"));
            }
            Terms::Text if options.terms.is_none() && 4 * with_keywords >= chosen.len() => warnings.push(format!(
                "{with_keywords} of the {} documents have keywords; the option `terms` keywords takes those as the concepts",
                chosen.len()
            )),
            _ => {}
        }
        let Found { terms, mut uses, root } = match source {
            Terms::TitleWords => title_words::find(&chosen, &wishes, &mut vocabulary, &mut tick),
            _ => Found::by_terms(&chosen, &wishes, source, &mut vocabulary, &mut tick),
        };
        for kept in &options.keep {
            let term = vocabulary.words(kept).stems;
            if terms.iter().position(|other| *other == term).is_some_and(|term| uses[term].documents.is_empty()) {
                warnings.push(format!(
                    "{} was not kept: it occurs nowhere, or only in a longer concept",
                    words::quoted(kept)
                ));
            }
        }
        uses.retain(|uses| !uses.documents.is_empty());
        if uses.is_empty() {
            return Err(Error::input(
                "the titles hold no concept, only stop words, words of any paper, dropped words and the query's own",
            ));
        }
        let titles = chosen.iter().map(|document| document.title.clone()).collect();
        let options = ConceptOptions { terms: Some(source), ..options.clone() };
        let root = query.or(root.as_deref()).unwrap_or(WHOLE_CORPUS);
        Ok(Self { has_keywords: with_keywords > 0, ..Self::by_strength(root, titles, &uses, warnings, &options) })
    }

    fn by_strength(
        root: &str,
        titles: Vec<String>,
        uses: &[Uses],
        mut warnings: Vec<String>,
        options: &ConceptOptions,
    ) -> Self {
        let together = co_occurrences(uses, titles.len());
        if together.iter().flatten().all(|&count| count == 0) {
            warnings.push("no two concepts share a document, so the hierarchy is flat".to_owned());
        }
        let mut order: Vec<usize> = (0..uses.len()).collect();
        // Of a word and a phrase that always come together, the word is the broader.
        let length = |one: usize| if title_words::are_used(options) { 0 } else { uses[one].name().split(' ').count() };
        order.sort_by_cached_key(|&one| {
            (Reverse((together[one].iter().sum::<usize>(), uses[one].documents.len())), length(one))
        });
        Self {
            root: root.to_owned(),
            titles,
            names: order.iter().map(|&one| uses[one].name()).collect(),
            documents: order.iter().map(|&one| uses[one].documents.clone()).collect(),
            together: order.iter().map(|&one| order.iter().map(|&other| together[one][other]).collect()).collect(),
            warnings,
            has_keywords: false,
            options: options.clone(),
        }
    }

    /// σ: the sum of a concept's co-occurrences.
    pub(super) fn strength(&self, concept: usize) -> usize {
        self.together[concept].iter().sum()
    }

    /// The concepts that share a document with this one, strongest first.
    pub(super) fn neighbours(&self, concept: usize) -> impl Iterator<Item = usize> {
        (0..self.names.len()).filter(move |&other| self.together[concept][other] > 0)
    }
}

fn wishes<'t>(options: &'t ConceptOptions, query: &'t str, vocabulary: &mut Vocabulary<'t>) -> Result<Wishes> {
    let count = options.concepts.unwrap_or(DEFAULT_CONCEPTS);
    let asked = count.max(options.keep.len());
    if count == 0 || asked > MOST_CONCEPTS {
        let wrong = if count == 0 { count } else { asked };
        return Err(Error::usage(format!("the number of concepts must be from 1 to {MOST_CONCEPTS}, not {wrong}")));
    }
    let [keep, drop] = [&options.keep, &options.drop].map(|texts| {
        let mut terms: Vec<Term> = Vec::new();
        for term in texts.iter().map(|text| vocabulary.words(text).stems) {
            if !term.is_empty() && !terms.contains(&term) {
                terms.push(term);
            }
        }
        terms
    });
    if let Some(both) = options.keep.iter().find(|&text| drop.contains(&vocabulary.words(text).stems)) {
        return Err(Error::usage(format!("{} is both kept and dropped", words::quoted(both))));
    }
    let mut query = vocabulary.words(query).stems;
    query.retain(|&stem| stem != BREAK);
    Ok(Wishes { count, query, keep, drop })
}

fn co_occurrences(uses: &[Uses], documents: usize) -> Vec<Vec<usize>> {
    let bitset = |uses: &Uses| {
        let mut bits = vec![0u64; documents.div_ceil(64)];
        uses.documents.iter().for_each(|document| bits[document / 64] |= 1 << (document % 64));
        bits
    };
    let sets: Vec<Vec<u64>> = uses.iter().map(bitset).collect();
    let shared = |one: usize, other: usize| {
        let both = sets[one].iter().zip(&sets[other]).map(|(one, other)| (one & other).count_ones() as usize);
        if one == other { 0 } else { both.sum() }
    };
    (0..sets.len()).map(|one| (0..sets.len()).map(|other| shared(one, other)).collect()).collect()
}
