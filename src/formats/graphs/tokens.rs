//! Splits DOT and GML into words, strings and punctuation.

use crate::formats::text::line_at;
use crate::model::{Error, Result, words};

/// A position in a text. Copy it to look ahead.
#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    text: &'a str,
    /// The text that is left. It starts at a token, or is empty.
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut tokens = Self { text, rest: text };
        tokens.advance(0);
        tokens
    }

    /// Skips some bytes, and then any spaces and comments.
    fn advance(&mut self, bytes: usize) {
        self.rest = self.rest[bytes..].trim_start();
        while let Some((_, close)) =
            [("#", "\n"), ("//", "\n"), ("/*", "*/")].into_iter().find(|(open, _)| self.rest.starts_with(open))
        {
            self.rest = self.rest.split_once(close).map_or("", |(_, after)| after.trim_start());
        }
    }

    /// The position of the next token, in bytes from the start of the text.
    pub fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    pub fn is_done(&self) -> bool {
        self.rest.is_empty()
    }

    /// Gives an error the line of the next token.
    pub fn locate(&self, error: Error) -> Error {
        error.at_line(line_at(self.text, self.offset()))
    }

    /// The error for a next token that is not what was `expected`.
    pub fn unexpected(&self, expected: &str) -> Error {
        let found = self.rest.lines().next().map_or("the end of the file".into(), words::quoted);
        self.locate(Error::input(format!("expected {expected}, found {found}")))
    }

    /// Whether the text that is left starts with `mark`.
    pub fn is_next(&self, mark: &str) -> bool {
        self.rest.starts_with(mark)
    }

    /// Skips `mark` if it comes next, and returns whether it did.
    pub fn eat(&mut self, mark: &str) -> bool {
        let found = self.is_next(mark);
        if found {
            self.advance(mark.len());
        }
        found
    }

    /// Skips `mark`, and fails if it does not come next.
    pub fn expect(&mut self, mark: &str) -> Result<()> {
        if self.eat(mark) { Ok(()) } else { Err(self.unexpected(mark)) }
    }

    /// Skips the next word if it is `keyword` in any case, and returns whether it did.
    pub fn keyword(&mut self, keyword: &str) -> bool {
        self.bare_word().eq_ignore_ascii_case(keyword) && self.eat(self.bare_word())
    }

    /// Reads a whole line as a key and a value. Returns `None`, and reads nothing, unless the next token starts a line
    /// that has both and that neither opens nor closes a list.
    pub fn line_pair(&mut self) -> Option<(&'a str, &'a str)> {
        let starts_line = self.text[..self.offset()].trim_end_matches([' ', '\t']).ends_with('\n');
        if !starts_line {
            return None;
        }
        let line = self.rest.lines().next()?;
        let (key, value) = line.trim_end().split_once(char::is_whitespace)?;
        let value = value.trim_start();
        if value.starts_with('[') || value.ends_with(" ]") {
            return None;
        }
        self.advance(line.len());
        Some((key, value.strip_prefix('"').and_then(|inside| inside.strip_suffix('"')).unwrap_or(value)))
    }

    /// Returns the unquoted name or number that comes next, without skipping it. A plus or minus belongs to the word at
    /// its start and in an exponent, but never if it is part of an arrow.
    fn bare_word(&self) -> &'a str {
        let rest = self.rest;
        let is_number = rest.starts_with(|first: char| first.is_ascii_digit() || "+-.".contains(first));
        let is_in_word = |index: usize, character: char| match character {
            '+' | '-' => {
                let starts_exponent = is_number && rest[..index].ends_with(['e', 'E']);
                let starts_arrow = rest[index + 1..].starts_with(['-', '>']);
                (index == 0 || starts_exponent) && !starts_arrow
            }
            _ => {
                character.is_alphanumeric()
                    || "_.".contains(character)
                    || (!character.is_ascii() && !character.is_whitespace())
            }
        };
        &rest[..rest
            .char_indices()
            .find(|&(index, character)| !is_in_word(index, character))
            .map_or(rest.len(), |(index, _)| index)]
    }

    /// Reads an unquoted word, or the text between quotes or angle brackets. With `has_escapes`, as in DOT, a quote
    /// after a backslash does not end the text.
    pub fn word(&mut self, has_escapes: bool) -> Result<&'a str> {
        let rest = self.rest;
        let (mut escaped, mut depth) = (false, 1);
        let end = if let Some(inside) = rest.strip_prefix('"') {
            inside.find(|character| {
                let ends = character == '"' && !escaped;
                escaped = has_escapes && character == '\\' && !escaped;
                ends
            })
        } else if let Some(inside) = rest.strip_prefix('<') {
            inside.find(|character| {
                depth += i64::from(character == '<') - i64::from(character == '>');
                depth == 0
            })
        } else {
            let word = self.bare_word();
            if word.is_empty() {
                return Err(self.unexpected("a name or a number"));
            }
            self.advance(word.len());
            return Ok(word);
        };
        let end = end.ok_or_else(|| self.unexpected("a string that is closed"))?;
        self.advance(end + 2);
        Ok(&rest[1..=end])
    }
}
