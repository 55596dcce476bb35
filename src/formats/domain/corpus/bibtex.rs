//! Reads BibTeX. A line that starts a new entry always ends the one before, so a missing brace spoils only one entry.

use std::collections::HashMap;

use super::{Document, Entry, latex, unreadable};
use crate::model::words;

/// The most bytes that a value may have. Without a limit, abbreviations that double each other would fill the memory.
const LONGEST_VALUE: usize = 1 << 20;
/// The most bytes that an abbreviation may have. It is smaller because every entry may repeat the abbreviation.
const LONGEST_ABBREVIATION: usize = 1 << 12;

/// A value, or the reason why its entry cannot be read.
type Parsed<T> = Result<T, String>;
type Fields = HashMap<String, String>;

pub fn recognises(head: &str) -> bool {
    // An entry has a key and a comma, which tells it from `@param {name}` in a text about code.
    let is_key = |key: &str| !key.contains(['{', '}', ')', '"']) && key.split_whitespace().count() <= 3;
    head.lines().filter_map(opening).any(|(_, _, rest)| rest.split_once(',').is_some_and(|(key, _)| is_key(key)))
}

/// Splits a text that starts like `@article{` into the entry's type, the bracket that will close it, and the rest.
fn opening(text: &str) -> Option<(&str, char, &str)> {
    let text = text.trim_start().strip_prefix('@')?;
    let (kind, rest) =
        text.split_at(text.find(|character: char| !character.is_ascii_alphabetic()).filter(|&end| end > 0)?);
    let rest = rest.trim_start();
    rest.strip_prefix('{').map(|rest| (kind, '}', rest)).or_else(|| Some((kind, ')', rest.strip_prefix('(')?)))
}

pub fn read(text: &str) -> Vec<Entry> {
    let mut starts = Vec::new();
    let mut offset = 0;
    for (index, line) in text.split_inclusive('\n').enumerate() {
        if opening(line).is_some() {
            starts.push((index + 1, offset));
        }
        offset += line.len();
    }
    let mut parser = Parser { rest: "", abbreviations: Fields::new() };
    let mut entries = Vec::new();
    for (index, &(line, start)) in starts.iter().enumerate() {
        parser.rest = &text[start..starts.get(index + 1).map_or(text.len(), |next| next.1)];
        while let Some((kind, close, rest)) = opening(parser.rest) {
            parser.rest = rest;
            match kind.to_ascii_lowercase().as_str() {
                "comment" | "preamble" => break,
                "string" => {
                    if let Err(cause) = parser.define(close) {
                        entries.push(unreadable(line, cause));
                    }
                }
                _ => entries.push(parser.document(close).or_else(|cause| unreadable(line, cause))),
            }
        }
    }
    entries
}

struct Parser<'t> {
    rest: &'t str,
    abbreviations: Fields,
}

impl<'t> Parser<'t> {
    /// Reads the abbreviations of a `@string`, up to the bracket `close`.
    fn define(&mut self, close: char) -> Parsed<()> {
        let fields = self.fields(close)?;
        if fields.values().any(|value| value.len() > LONGEST_ABBREVIATION) {
            return Err(format!("the @string is longer than {LONGEST_ABBREVIATION} bytes"));
        }
        self.abbreviations.extend(fields);
        Ok(())
    }

    fn document(&mut self, close: char) -> Parsed<Document> {
        // The key is optional, and ends before any field does.
        if let Some(end) = self.rest.find([',', '=', close]).filter(|&end| !self.rest[end..].starts_with('=')) {
            self.rest = &self.rest[end..];
        }
        let fields = self.fields(close)?;
        let field = |name: &str| fields.get(name).map(|value| latex::to_text(value)).unwrap_or_default();
        let document = Document::new(&field("title"), &field("abstract"));
        let keywords = ["author_keywords", "keywords", "keyword"].map(field).into_iter().find(|list| !list.is_empty());
        let document = document.with_keywords(&keywords.unwrap_or_default());
        if document.title.is_empty() { Err("the entry has no title".into()) } else { Ok(document) }
    }

    /// Reads fields up to the bracket `close`, and returns them by their names in lower case.
    fn fields(&mut self, close: char) -> Parsed<Fields> {
        let mut fields = Fields::new();
        loop {
            while self.eat(',') {}
            if self.eat(close) {
                return Ok(fields);
            }
            let mut name = self.word().to_lowercase();
            // Scopus numbers its fields, as in "funding_text 1".
            while let Some(rest) =
                self.rest.strip_prefix([' ', '\u{a0}']).filter(|rest| rest.starts_with(char::is_alphanumeric))
            {
                self.rest = rest;
                name = format!("{name} {}", self.word());
            }
            if !self.eat('=') {
                return Err(match name.as_str() {
                    "" if self.rest.is_empty() => "the entry is never closed".into(),
                    "" => "the entry has a field without a name".into(),
                    _ => format!("the entry lacks \"=\" after {}", words::quoted(&name)),
                });
            }
            fields.insert(name, self.value()?);
        }
    }

    /// Reads a value, which may be several pieces joined by `#`, and expands its abbreviations.
    fn value(&mut self) -> Parsed<String> {
        let mut value = String::new();
        loop {
            if self.eat('{') {
                value += self.until(b'}')?;
            } else if self.eat('"') {
                value += self.until(b'"')?;
            } else {
                let word = self.word();
                value += self.abbreviations.get(&word.to_lowercase()).map_or(word, String::as_str);
            }
            if value.len() > LONGEST_VALUE {
                return Err(format!("the entry has a field longer than {LONGEST_VALUE} bytes"));
            }
            if !self.eat('#') {
                return Ok(value);
            }
        }
    }

    /// Reads the text up to an `end` that is neither escaped nor inside braces.
    fn until(&mut self, end: u8) -> Parsed<&'t str> {
        let (text, mut depth) = (self.rest, 0usize);
        let mut bytes = text.bytes().enumerate();
        while let Some((index, byte)) = bytes.next() {
            match byte {
                _ if byte == end && depth == 0 => {
                    self.rest = &text[index + 1..];
                    return Ok(&text[..index]);
                }
                b'\\' => {
                    bytes.next();
                }
                b'{' => depth += 1,
                b'}' => depth = depth.saturating_sub(1),
                _ => {}
            }
        }
        Err("the entry has a brace or quote that is never closed".into())
    }

    fn word(&mut self) -> &'t str {
        let ends = |character: char| character.is_whitespace() || "=,#{}()\"".contains(character);
        let (word, rest) = self.rest.split_at(self.rest.find(ends).unwrap_or(self.rest.len()));
        self.rest = rest;
        word
    }

    /// Skips spaces and comments. Then it skips `mark` if that comes next, and returns whether it did.
    fn eat(&mut self, mark: char) -> bool {
        self.rest = self.rest.trim_start();
        while self.rest.starts_with('%') {
            self.rest = self.rest.split_once('\n').map_or("", |(_, rest)| rest.trim_start());
        }
        let Some(rest) = self.rest.strip_prefix(mark) else { return false };
        self.rest = rest;
        true
    }
}

#[cfg(test)]
mod tests {
    use super::super::shown;
    use super::*;

    #[test]
    fn reads_abbreviations_and_goes_on_after_a_lost_brace() {
        let text = r#"@comment{anything}
            @STRING{net = "Networks"}
            @article{a, TITLE = "Fl{\"u}sse in " # net, % why
              year = 2001, abstract = {A {B}, c},}
            @book{b, title = {Lost {brace, year = 1}
            @misc(c, title = {C}) @misc{title = {D}}
            @misc{e, title {E}}"#;
        let expected = [
            "Flüsse in Networks/A B, c",
            "line 5: the entry has a brace or quote that is never closed",
            "C/",
            "D/",
            "line 7: the entry lacks \"=\" after \"title\"",
        ];
        assert_eq!(shown(read(text)), expected);
    }

    #[test]
    fn abbreviations_cannot_grow_without_end() {
        let entries = shown(read(&"@string{a = a # a}\n".repeat(64)));
        assert_eq!(entries[0], "line 13: the @string is longer than 4096 bytes");
    }
}
