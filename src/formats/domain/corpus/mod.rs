//! Reads documents from a table, a bibliography or plain text.

pub mod bibtex;
mod latex;
pub mod plain;
pub mod table;
pub mod tagged;

use crate::model::{Error, Result};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Document {
    pub title: String,
    /// The abstract or body, which may be empty.
    pub text: String,
    /// The keywords that the authors or a database gave.
    pub keywords: Vec<String>,
}

impl Document {
    pub fn new(title: &str, text: &str) -> Self {
        Self {
            title: title.split_whitespace().collect::<Vec<_>>().join(" "),
            text: text.trim().to_owned(),
            keywords: Vec::new(),
        }
    }

    /// Adds a list of keywords. Commas separate them only if the list has no semicolon or bar, because a subject
    /// heading may contain a comma.
    fn with_keywords(mut self, list: &str) -> Self {
        let marks: &[char] = if list.contains([';', '|']) { &[';', '|'] } else { &[','] };
        let keywords = list.split(marks).map(|keyword| keyword.trim_matches([' ', '\n', '*', '.']).to_owned());
        self.keywords.extend(keywords.filter(|keyword| !keyword.is_empty()));
        self
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Corpus {
    pub documents: Vec<Document>,
    /// What was guessed or left out, and why.
    pub warnings: Vec<String>,
}

/// A document, or the reason why one entry of a file is left out.
pub type Entry = Result<Document>;

fn unreadable(line: usize, cause: impl Into<String>) -> Entry {
    Err(Error::input(cause).at_line(line))
}

/// Shows a document as "title/text", and an unreadable entry as "line n: cause".
#[cfg(test)]
fn shown(entries: Vec<Entry>) -> Vec<String> {
    let show = |entry: Entry| {
        entry.map_or_else(|error| error.to_string(), |document| format!("{}/{}", document.title, document.text))
    };
    entries.into_iter().map(show).collect()
}
