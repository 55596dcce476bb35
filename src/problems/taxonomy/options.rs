//! The options of `taxonomy`.

use serde::{Deserialize, Serialize};

use crate::model::spelled;
use crate::problems::Options;

/// Which documents and concepts a taxonomy is made of. Start from the default and set what you need.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::Args), command(about = None, long_about = None))]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct ConceptOptions {
    /// For taxonomy: takes the documents that hold all these words, and names the root.
    #[cfg_attr(feature = "cli", arg(long, value_name = "WORDS"))]
    pub query: Option<String>,
    /// For taxonomy: how many concepts to find; 10 by default, and at most 500.
    #[cfg_attr(feature = "cli", arg(long, value_name = "N"))]
    pub concepts: Option<usize>,
    /// For taxonomy: the language of the documents, english by default.
    #[cfg_attr(feature = "cli", arg(long, value_name = "NAME"))]
    pub language: Option<String>,
    /// For taxonomy: words and phrases that are not concepts.
    #[cfg_attr(feature = "cli", arg(long, value_name = "WORD,…", value_delimiter = ','))]
    pub drop: Vec<String>,
    /// For taxonomy: words and phrases that are concepts, however rare, and even if they are stop words.
    #[cfg_attr(feature = "cli", arg(long, value_name = "WORD,…", value_delimiter = ','))]
    pub keep: Vec<String>,
    /// For taxonomy: where concepts come from: text (the default), keywords, or title-words as in the first release.
    #[cfg_attr(feature = "cli", arg(long, value_name = "SOURCE"))]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub terms: Option<Terms>,
}

/// Where concepts come from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case", try_from = "String")]
#[non_exhaustive]
pub enum Terms {
    /// Noun phrases of the titles and the abstracts.
    #[default]
    Text,
    /// The keywords that the documents come with.
    Keywords,
    /// The commonest words of the titles, in one tree under the strongest. Results that name no source were made so.
    TitleWords,
}

spelled!(Terms, "source of terms": Text "text", Keywords "keywords", TitleWords "title-words");

impl ConceptOptions {
    pub(crate) fn of(options: &Options) -> Self {
        options.concepts.clone()
    }
}
