//! Turns the bytes of a file into text, and holds the small helpers that every reader of text needs.

pub mod archive;
pub mod decode;
pub mod foreign;

use std::borrow::Cow;

use crate::model::{Error, Result, limits};

/// The head of a text has at most this many lines.
const HEAD_LINES: usize = 200;
/// The head of a text has at most this many bytes.
const HEAD_BYTES: usize = 1 << 16;

/// Refuses a file that is larger than the limit.
pub fn check_size(contents: &[u8]) -> Result<()> {
    if contents.len() > limits::FILE_BYTES {
        return Err(Error::input(format!("the file is larger than the limit of {} bytes", limits::FILE_BYTES)));
    }
    Ok(())
}

/// Refuses brackets or elements that are nested so deeply that a recursive parser could overflow the stack.
pub fn check_depth(depth: usize) -> Result<()> {
    if depth > limits::FILE_NESTING {
        return Err(Error::input(format!("the nesting is deeper than the limit of {}", limits::FILE_NESTING)));
    }
    Ok(())
}

/// Returns the text with every line ending in a line feed alone, which is what the readers expect.
pub fn with_line_feeds(text: &str) -> Cow<'_, str> {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text.into() }
}

/// Returns the first lines of a text. Formats are guessed from these, so that a guess is quick even for a large file.
pub fn head(text: &str) -> &str {
    let length: usize = text.split_inclusive('\n').take(HEAD_LINES).map(str::len).sum();
    let mut end = length.min(HEAD_BYTES);
    while !text.is_char_boundary(end) {
        end -= 1;
    }
    &text[..end]
}

/// Returns the number, counted from 1, of the line that holds the byte at `offset`.
pub fn line_at(text: &str, offset: usize) -> usize {
    text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1
}

/// Counts the lines that are not blank.
pub fn count_filled_lines(text: &str) -> usize {
    text.lines().filter(|line| !line.trim().is_empty()).count()
}
