//! Reads plain text, in which the first line of a document is its title.

use super::{Document, Entry};
use crate::model::Error;

/// Counts the lines of the head that are prose.
pub fn explained(head: &str) -> usize {
    head.lines().filter(|line| is_prose(line)).count()
}

/// Whether a line consists mostly of words, and does not look like an arc or like code.
fn is_prose(line: &str) -> bool {
    let is_word =
        |token: &&str| 2 * token.chars().filter(|character| character.is_alphabetic()).count() > token.chars().count();
    let tokens = line.split_whitespace().count();
    let words = line.split_whitespace().filter(is_word).count();
    let is_wordy = tokens >= 2 && line.len() > 3 * tokens && 4 * words >= 3 * tokens;
    is_wordy
        && !line.trim_end().ends_with(|last: char| last.is_ascii_digit() || ";{}".contains(last))
        && !line.contains("->")
}

/// Reads documents that blank lines separate. If there is no blank line, each line is the title of a document.
pub fn read(text: &str) -> Vec<Entry> {
    let lines: Vec<&str> = text.trim().lines().map(str::trim).collect();
    if lines.contains(&"") {
        let blocks = lines.split(|line| line.is_empty()).filter_map(<[_]>::split_first);
        blocks.map(|(title, body)| Ok(Document::new(title, &body.join("\n")))).collect()
    } else {
        lines.iter().map(|title| Ok(Document::new(title, ""))).collect()
    }
}

/// Reads the whole text as one document.
pub fn whole(text: &str) -> Entry {
    match text.trim().split_once('\n').unwrap_or((text.trim(), "")) {
        ("", _) => Err(Error::input("the file is empty")),
        (title, body) => Ok(Document::new(title, body)),
    }
}

#[cfg(test)]
mod tests {
    use super::super::shown;
    use super::*;

    #[test]
    fn blank_lines_part_documents() {
        assert_eq!(shown(read("A\nb\nc\n \n\nD\n")), ["A/b\nc", "D/"]);
        assert_eq!(shown(read("\nA\nB\n\n")), ["A/", "B/"]);
    }
}
