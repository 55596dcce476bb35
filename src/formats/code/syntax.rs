//! Parses text into words, strings and nested brackets, as most programming languages write them. It accepts almost any
//! text, and gives the parts no meaning.

use crate::formats::text::{check_depth, line_at};
use crate::model::{Error, Result, limits};

pub enum Token<'a> {
    /// An identifier, a number or an operator.
    Word(&'a str),
    /// The contents of a string literal.
    Text(&'a str),
    Group(Group<'a>),
}

/// The items between a pair of brackets.
pub struct Group<'a> {
    /// The opening bracket, or a line feed for the group that is the whole text.
    pub open: char,
    pub items: Vec<Item<'a>>,
    /// Where the group starts and ends, in bytes from the start of the text.
    pub span: (usize, usize),
}

/// The tokens between two commas, semicolons or line ends. An item is `key = value` or `key: value`, or it has only a
/// value.
#[derive(Default)]
pub struct Item<'a> {
    pub key: Vec<Token<'a>>,
    pub value: Vec<Token<'a>>,
    /// Where the item starts, in bytes from the start of the text.
    pub offset: usize,
    /// Whether something other than a comma follows the item. In a MATLAB matrix, that ends a row.
    pub ends_row: bool,
}

impl<'a> Token<'a> {
    pub fn text(&self) -> Option<&'a str> {
        match *self {
            Self::Word(text) | Self::Text(text) => Some(text),
            Self::Group(_) => None,
        }
    }

    pub fn group(&self) -> Option<&Group<'a>> {
        if let Self::Group(group) = self { Some(group) } else { None }
    }
}

/// Parses the whole text as one group. A bracket that is never closed does not stop the parsing, so its error is
/// returned beside the group.
pub fn parse(text: &str) -> Result<(Group<'_>, Option<Error>)> {
    let mut parser = Parser { text, rest: text, tokens: 0, unclosed: None };
    let root = parser.group('\n', 0).map_err(|error| error.at_line(line_at(text, parser.offset())))?;
    let unclosed = |offset: usize| {
        Error::input(format!("this {} is never closed", &text[offset..=offset])).at_line(line_at(text, offset))
    };
    Ok((root, parser.unclosed.map(unclosed)))
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    /// The number of tokens so far.
    tokens: usize,
    /// The offset of the innermost bracket that is never closed.
    unclosed: Option<usize>,
}

impl<'a> Parser<'a> {
    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    fn take(&mut self, bytes: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(bytes);
        self.rest = rest;
        taken
    }

    /// Skips spaces and comments, but not a line feed, which may end an item. `within` is the enclosing bracket.
    fn skip_space_and_comments(&mut self, within: char) {
        loop {
            self.rest = self.rest.trim_start_matches(|character: char| character.is_whitespace() && character != '\n');
            let comments = [("\"\"\"", "\"\"\""), ("/*", "*/"), ("...", "\n"), ("\\\n", "")];
            if let Some((open, close)) = comments.into_iter().find(|(open, _)| self.rest.starts_with(open)) {
                self.rest = self.rest[open.len()..].split_once(close).map_or("", |(_, after)| after);
            } else if ["#", "//", "%"].iter().any(|open| self.rest.starts_with(open)) && !self.is_operator_next(within)
            {
                self.take(self.rest.find('\n').unwrap_or(self.rest.len()));
            } else {
                return;
            }
        }
    }

    /// Whether the `%` or `//` that comes next is an operator, as in Python, rather than the start of a comment. The
    /// main sign of an operator is that the enclosing bracket closes later on the same line.
    fn is_operator_next(&self, within: char) -> bool {
        let (line, mut depth) = (self.rest.lines().next().unwrap_or_default(), 0);
        let closes = line.chars().any(|character| {
            depth += i32::from(matches!(character, '(' | '[')) - i32::from(matches!(character, ')' | ']'));
            depth < 0
        });
        let before = self.text[..self.offset()].trim_end_matches([' ', '\t']);
        match line.chars().next() {
            _ if before.ends_with(['\n', ',', ';']) => false,
            Some('%') => (closes && matches!(within, '(' | '[')) || before.ends_with('"'),
            character => character == Some('/') && closes && within == '(',
        }
    }

    /// Parses the items up to the closing bracket. The opening bracket has been read already.
    fn group(&mut self, open: char, depth: usize) -> Result<Group<'a>> {
        check_depth(depth)?;
        let start = self.offset().saturating_sub(1);
        let (mut items, mut item) = (Vec::new(), Item::default());
        loop {
            self.skip_space_and_comments(open);
            let next = self.rest.chars().next();
            let is_last = next.is_none_or(|next| matches!(next, ')' | ']' | '}') && depth > 0);
            if next.is_none() && depth > 0 {
                self.unclosed.get_or_insert(start);
            }
            match next {
                // A value may start on the line under its key.
                Some('\n') if item.value.is_empty() => {
                    self.take(1);
                }
                None | Some(',' | ';' | '\n' | ')' | ']' | '}') => {
                    self.take(usize::from(next.is_some()));
                    item.ends_row = next != Some(',');
                    let finished = std::mem::take(&mut item);
                    if !finished.value.is_empty() {
                        items.push(finished);
                    }
                }
                // In Julia, :a is a name.
                Some(':') if item.value.is_empty() && self.rest[1..].starts_with(char::is_alphabetic) => {
                    self.take(1);
                }
                Some(':' | '=') if !self.rest.starts_with("::") && !self.rest.starts_with("==") => {
                    self.take(if self.rest.starts_with("=>") { 2 } else { 1 });
                    item.key = std::mem::take(&mut item.value);
                }
                Some(first) => {
                    if item.key.is_empty() && item.value.is_empty() {
                        item.offset = self.offset();
                    }
                    item.value.push(self.token(first, depth)?);
                }
            }
            if is_last {
                return Ok(Group { open, items, span: (start, self.offset()) });
            }
        }
    }

    /// Parses the token that starts with the character `first`. A quote that is not closed on its line is part of a
    /// word.
    fn token(&mut self, first: char, depth: usize) -> Result<Token<'a>> {
        self.tokens += 1;
        if self.tokens > limits::ATTRIBUTES {
            return Err(Error::input(format!("the code has more words than the limit of {}", limits::ATTRIBUTES))
                .with_hint("write a network of this size as DIMACS or CSV"));
        }
        let inside = &self.rest[first.len_utf8()..];
        let closing = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')].into_iter().find(|&(open, _)| open == first);
        let mut is_escaped = false;
        let end = closing.and_then(|(_, close)| {
            let end = inside.find(|character| {
                let ends = (character == close || character == '\n') && !is_escaped;
                is_escaped = character == '\\' && !is_escaped;
                ends
            })?;
            if inside[end..].starts_with(close) { Some((end, close)) } else { None }
        });
        if let Some((end, close)) = end {
            self.take(first.len_utf8() + end + close.len_utf8());
            return Ok(Token::Text(&inside[..end]));
        }
        if matches!(first, '(' | '[' | '{') {
            self.take(1);
            return self.group(first, depth + 1).map(Token::Group);
        }
        let skipped = if self.rest.starts_with("::") || self.rest.starts_with("==") { 2 } else { first.len_utf8() };
        let length = self.rest[skipped..]
            .find(|character: char| character.is_whitespace() || ",;:=()[]{}\"#".contains(character));
        Ok(Token::Word(self.take(length.map_or(self.rest.len(), |length| skipped + length))))
    }
}
