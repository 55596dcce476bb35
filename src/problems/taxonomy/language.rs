//! The stemmer and the stop words of a language.

use std::collections::HashSet;

use rust_stemmers::{Algorithm, Stemmer};

use super::english;
use crate::model::{Error, Result, words};

/// The languages whose words can be stemmed. The first is the default.
pub const LANGUAGES: &[&str] =
    &["english", "german", "french", "spanish", "italian", "portuguese", "dutch", "romanian"];

/// Words that join the parts of English titles, and that the general list lacks.
#[rustfmt::skip]
const TITLE_WORDS: &[&str] = &[
    "also", "based", "like", "toward", "towards", "use", "used", "useful", "uses", "using", "versus", "via", "vs",
    "within", "without",
];

/// One word a line, as build.rs writes them.
macro_rules! stop_words {
    ($language:literal) => {
        include_str!(concat!(env!("OUT_DIR"), "/", $language))
    };
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// A stop word, a number, a single letter or punctuation.
    Stop,
    General,
    Modifier,
    Plain,
}

pub struct Language {
    stemmer: Stemmer,
    stop_words: HashSet<String>,
    /// Whether English words are told apart as terms need it, and not as the first release did.
    reads_english_terms: bool,
    general_nouns: HashSet<&'static str>,
    /// Whether a noun stands before its modifiers.
    pub is_head_first: bool,
}

impl Language {
    pub fn named(name: Option<&str>, for_terms: bool) -> Result<Self> {
        let name = name.unwrap_or(LANGUAGES[0]);
        // Constant arguments give the optimiser the chance to leave out the other languages.
        let (stemmer, listed) = match name.to_lowercase().as_str() {
            "english" => (Stemmer::create(Algorithm::English), stop_words!("en")),
            "german" => (Stemmer::create(Algorithm::German), stop_words!("de")),
            "french" => (Stemmer::create(Algorithm::French), stop_words!("fr")),
            "spanish" => (Stemmer::create(Algorithm::Spanish), stop_words!("es")),
            "italian" => (Stemmer::create(Algorithm::Italian), stop_words!("it")),
            "portuguese" => (Stemmer::create(Algorithm::Portuguese), stop_words!("pt")),
            "dutch" => (Stemmer::create(Algorithm::Dutch), stop_words!("nl")),
            "romanian" => (Stemmer::create(Algorithm::Romanian), stop_words!("ro")),
            _ => {
                return Err(Error::usage(format!("there is no language {}", words::quoted(name)))
                    .with_hint(format!("the languages are {}", words::list(LANGUAGES, "and"))));
            }
        };
        // These are NLTK's lists. The crate's default ones hold topics such as "computer" and "web".
        let added = if name.eq_ignore_ascii_case("english") { TITLE_WORDS } else { &[] };
        let reads_english_terms = for_terms && !added.is_empty();
        let words_of = |list: &'static str| list.split_whitespace().filter(move |_| reads_english_terms);
        let stop_words =
            listed.lines().chain(added.iter().copied()).chain(words_of(english::FILLERS)).map(fold).collect();
        let is_head_first = !["english", "german", "dutch"].contains(&name.to_lowercase().as_str());
        Ok(Self {
            stemmer,
            stop_words,
            reads_english_terms,
            general_nouns: words_of(english::GENERAL_NOUNS).collect(),
            is_head_first,
        })
    }

    /// What its stem alone tells of a word.
    pub fn kind(&self, stem: &str) -> Kind {
        match () {
            () if self.general_nouns.contains(stem) => Kind::General,
            () if self.reads_english_terms && english::looks_like_a_modifier(stem) => Kind::Modifier,
            () => Kind::Plain,
        }
    }

    /// What "music" and "musical" have in common.
    pub fn family(&self, stem: &str) -> String {
        if self.reads_english_terms { self.stemmer.stem(stem).into_owned() } else { stem.to_owned() }
    }

    /// The stem, and whether the word can be a concept. One that cannot is left whole.
    pub fn stem(&self, word: &str) -> (String, bool) {
        let word = fold(word);
        // The Romanian list spells many of its words without diacritics.
        let bare = word.replace(['ă', 'â'], "a").replace('î', "i").replace('ş', "s").replace('ţ', "t");
        let is_stop_word = self.stop_words.contains(&word) || self.stop_words.contains(&bare);
        if is_stop_word || word.chars().count() < 2 || !word.contains(char::is_alphabetic) {
            (word, false)
        } else if self.reads_english_terms {
            (english::singular(&word), true)
        } else {
            (self.stemmer.stem(&word).into_owned(), true)
        }
    }
}

/// Lower case, with the cedillas that the Romanian stemmer expects.
fn fold(word: &str) -> String {
    word.trim().to_lowercase().replace('ș', "ş").replace('ț', "ţ")
}
