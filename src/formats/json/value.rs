//! JSON values that keep their exact text and their position, so that `0.1` is exactly 1/10 and every error has a line.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::FORMAT;
use crate::model::{Error, Result, words};

/// This many unknown keys are tried as misspellings of a missing one. Each failed try costs a pass over the document.
const MOST_UNKNOWN_KEYS: usize = 20;

/// One value in a document, which is parsed further only on request.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    /// The whole document.
    document: &'a str,
    /// The part of the document that is this value.
    text: &'a str,
}

/// The members of an object, in the order written.
pub struct Object<'a> {
    whole: Value<'a>,
    members: Vec<(Cow<'a, str>, Value<'a>)>,
}

/// Turns serde_json's "… at line 3 column 7" into a located error.
pub fn syntax_error(error: &serde_json::Error) -> Error {
    let text = error.to_string();
    let cause = text.rsplit_once(" at line ").map_or(text.as_str(), |(cause, _)| cause);
    Error::input(format!("{cause}, at column {}", error.column())).at_line(error.line())
}

/// Refuses a file that a later release wrote.
pub fn check_version(document: &str) -> Result<()> {
    Value::parse(document)?.object()?.check_version()
}

/// Returns the length of the comment that the text starts with, if it starts with one.
fn comment_length(text: &str) -> Option<usize> {
    let (_, close) = [("//", "\n"), ("#", "\n"), ("/*", "*/")].into_iter().find(|(open, _)| text.starts_with(open))?;
    Some(text.find(close).map_or(text.len(), |end| end + close.len()))
}

pub fn without_opening_comments(mut text: &str) -> &str {
    text = text.trim_start();
    while let Some(length) = comment_length(text) {
        text = text[length..].trim_start();
    }
    text
}

/// Turns JSON with comments, trailing commas or Python's constants into strict JSON, in which every line keeps its
/// number. Returns `None` if the document has none of these.
pub fn mended(document: &str) -> Option<String> {
    const CONSTANTS: [(&str, &str); 6] = [
        ("-Infinity", "\"-Infinity\""),
        ("Infinity", "\"Infinity\""),
        ("NaN", "\"NaN\""),
        ("True", "true"),
        ("False", "false"),
        ("None", "null"),
    ];
    let (mut mended, mut is_quoted, mut rest) = (String::new(), false, document);
    while let Some(character) = rest.chars().next() {
        let is_trailing = || {
            without_opening_comments(&rest[1..]).starts_with([']', '}'])
                && !mended.trim_end().ends_with(['[', '{', ','])
        };
        let dropped = if is_quoted {
            None
        } else if character == ',' && is_trailing() {
            Some(1)
        } else {
            comment_length(rest)
        };
        let constant = CONSTANTS.into_iter().find(|(word, _)| !is_quoted && rest.starts_with(word));
        let length = if let Some(length) = dropped {
            mended.extend(rest[..length].chars().map(|character| if character == '\n' { character } else { ' ' }));
            length
        } else if let Some((word, strict)) = constant {
            mended.push_str(strict);
            word.len()
        } else {
            is_quoted ^= character == '"';
            let starts_escape = is_quoted && character == '\\';
            let length = rest.chars().take(if starts_escape { 2 } else { 1 }).map(char::len_utf8).sum();
            mended.push_str(&rest[..length]);
            length
        };
        rest = &rest[length..];
    }
    if mended == document { None } else { Some(mended) }
}

impl<'a> Value<'a> {
    pub fn parse(document: &'a str) -> Result<Self> {
        if document.trim().is_empty() {
            return Err(Error::input("the file is empty"));
        }
        let raw: &RawValue =
            serde_json::from_str(document).map_err(|error| syntax_error(&error).within("this is not valid JSON"))?;
        Ok(Self { document, text: raw.get() })
    }

    /// Where the value starts, in bytes from the start of the document.
    pub fn offset(self) -> usize {
        self.text.as_ptr() as usize - self.document.as_ptr() as usize
    }

    /// The value exactly as it is written in the document.
    pub fn written(self) -> &'a str {
        self.text
    }

    /// The line on which the value starts. This takes time linear in the size of the document, so call it only for an
    /// error or for one of a few warnings.
    pub fn line(self) -> usize {
        let before = &self.document[..self.offset()];
        before.matches('\n').count().max(before.matches('\r').count()) + 1
    }

    /// Gives an error this value's line, unless it has a line already.
    pub fn locate(self, error: Error) -> Error {
        if error.line().is_some() { error } else { error.at_line(self.line()) }
    }

    /// The error for a value that is not of the `expected` type.
    fn mismatch(self, expected: &str) -> Error {
        let found = self.text.split_whitespace().take(12).collect::<Vec<_>>().join(" ");
        let found = match serde_json::from_str::<Text>(self.text) {
            Ok(Text(text)) => format!("the text {}", words::quoted(&text)),
            _ => found.chars().take(40).collect(),
        };
        self.locate(Error::input(format!("expected {expected}, found {found}")))
    }

    fn child(self, raw: &'a RawValue) -> Self {
        Self { text: raw.get(), ..self }
    }

    pub fn is_list(self) -> bool {
        self.text.starts_with('[')
    }

    pub fn is_object(self) -> bool {
        self.text.starts_with('{')
    }

    pub fn list(self) -> Result<Vec<Self>> {
        let items: Vec<&RawValue> = serde_json::from_str(self.text).map_err(|_| self.mismatch("a list in [ ]"))?;
        Ok(items.into_iter().map(|raw| self.child(raw)).collect())
    }

    pub fn object(self) -> Result<Object<'a>> {
        let Members(members) = serde_json::from_str(self.text).map_err(|_| self.mismatch("an object in { }"))?;
        let members: Vec<_> = members.into_iter().map(|(Text(key), raw)| (key, self.child(raw))).collect();
        let mut keys: Vec<&str> = members.iter().map(|(key, _)| key.as_ref()).collect();
        keys.sort_unstable();
        if let Some(pair) = keys.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(self.locate(Error::input(format!("the key {} is given twice", words::quoted(pair[0])))));
        }
        Ok(Object { whole: self, members })
    }

    /// Returns the contents of a string, or a number as it is written.
    pub fn text(self) -> Result<Cow<'a, str>> {
        if self.text.starts_with(|first: char| first == '-' || first.is_ascii_digit()) {
            return Ok(Cow::Borrowed(self.text));
        }
        serde_json::from_str(self.text).map(|Text(text)| text).map_err(|_| self.mismatch("text or a number"))
    }

    /// Parses a number, or a string that holds one, exactly.
    pub fn quantity<T: FromStr<Err = Error>>(self) -> Result<T> {
        self.text()?.parse().map_err(|error| self.locate(error))
    }

    pub fn boolean(self) -> Result<bool> {
        self.text.parse().map_err(|_| self.mismatch("true or false"))
    }
}

impl<'a> Object<'a> {
    pub fn members(&self) -> impl Iterator<Item = (&str, Value<'a>)> {
        self.members.iter().map(|(key, value)| (key.as_ref(), *value))
    }

    pub fn has(&self, key: &str) -> bool {
        self.members().any(|(name, _)| name == key)
    }

    /// Reads a member if it is there and not `null`.
    pub fn optional<T>(&self, key: &str, read: impl FnOnce(Value<'a>) -> Result<T>) -> Result<Option<T>> {
        let found = self.members().find(|(name, value)| *name == key && value.text != "null");
        found
            .map(|(_, value)| read(value).map_err(|error| value.locate(error).within(format!("\"{key}\""))))
            .transpose()
    }

    /// Reads a member that must be there. If it is missing, the hint names a key outside `known` that may be a
    /// misspelling of it.
    pub fn required<T>(&self, key: &str, known: &[&str], read: impl Fn(Value<'a>) -> Result<T>) -> Result<T> {
        self.optional(key, &read)?.ok_or_else(|| {
            let error = self.whole.locate(Error::input(format!("\"{key}\" is missing")));
            let unknown = self.members().filter(|(name, _)| !known.contains(name)).take(MOST_UNKNOWN_KEYS);
            match words::nearest(key, unknown.filter(|&(_, value)| read(value).is_ok()).map(|(name, _)| name)) {
                Some(unknown_key) => error.with_hint(format!("should {} be \"{key}\"?", words::quoted(unknown_key))),
                None => error,
            }
        })
    }

    /// Fails if the key "format" gives a version that this release cannot read.
    pub fn check_version(&self) -> Result<()> {
        let check = |value: Value| match value.text()?.trim_end_matches(".0").parse::<u32>() {
            Ok(1..=FORMAT) => Ok(()),
            Ok(newer @ 1..) => {
                Err(Error::input(format!("the file has version {newer}, and this kappaflow reads up to {FORMAT}"))
                    .with_hint("a newer release wrote it: upgrade kappaflow"))
            }
            _ => Err(value.mismatch("a version number such as 1")),
        };
        self.optional("format", check).map(drop)
    }
}

/// A string that borrows from the document, unless it has escapes.
#[derive(Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

/// An object's members in their order, including any whose key is repeated.
struct Members<'a>(Vec<(Text<'a>, &'a RawValue)>);

impl<'de> Deserialize<'de> for Members<'de> {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_map(Members(Vec::new()))
    }
}

impl<'de> serde::de::Visitor<'de> for Members<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: serde::de::MapAccess<'de>>(mut self, mut map: A) -> std::result::Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}
