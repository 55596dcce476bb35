//! Tells the format of a file from the clues in the table of formats.

use std::cmp::Reverse;

use super::base::File;
use super::catalogue::Format;
use super::descriptor::{Clue, Holds, Sample};
use super::text::foreign;
use crate::model::{Error, Result};

/// The format that a text appears to be in.
pub struct Detection {
    pub format: Format,
    /// Another format that explains at least four fifths as many lines.
    pub second: Option<Format>,
}

/// Returns every clue in the table, each with its format.
fn clues() -> impl Iterator<Item = (Format, Clue)> {
    Format::ALL.iter().flat_map(|&format| format.descriptor().recognised_by.iter().map(move |&clue| (format, clue)))
}

/// Returns the format whose magic number the contents start with.
pub fn binary(contents: &[u8]) -> Option<Format> {
    let (format, _) = clues().find(|(_, clue)| matches!(clue, Clue::MagicNumber(test) if test(contents)))?;
    Some(format)
}

/// Returns the format of the feed that the files make up, if they are one.
pub fn feed(files: &[File]) -> Option<Format> {
    let (format, _) = clues().find(|(_, clue)| matches!(clue, Clue::Files(test) if test(files)))?;
    Some(format)
}

/// Detects the format of a text whose lines end in line feeds. If `wanted` is given, only the formats that hold that
/// kind of data are considered.
///
/// A signature decides if there is one. Otherwise the format that explains the most lines wins.
pub fn text(text: &str, wanted: Option<Holds>) -> Result<Detection> {
    let sample = Sample::new(text);
    if let Some(format) = by_signature(&sample) {
        if is_wanted(format, wanted) {
            return Ok(Detection { format, second: None });
        }
        if wanted == Some(Holds::Network) {
            return Err(Error::input(format!("this is {}, and no network", format.description()))
                .at_line(1)
                .with_hint("the problem taxonomy takes documents"));
        }
    }
    // Any text can be a document, including one that looks like another tool's graph.
    if wanted != Some(Holds::Documents) {
        foreign::refuse_text(text)?;
    }
    let scores = scores(&sample, wanted);
    let Some(&(format, best_score)) = scores.first() else {
        return Ok(Detection { format: fallback(text, wanted), second: None });
    };
    let second = match scores.get(1) {
        // Plain text explains some lines of most files, so it is not offered as an alternative.
        Some(&(second, score)) if second != Format::Text && 5 * score >= 4 * best_score => Some(second),
        _ => None,
    };
    Ok(Detection { format, second })
}

fn is_wanted(format: Format, wanted: Option<Holds>) -> bool {
    wanted.is_none_or(|wanted| format.holds() == wanted)
}

fn by_signature(sample: &Sample) -> Option<Format> {
    let mut signatures = Vec::new();
    for (format, clue) in clues() {
        if let Clue::Signature(rank, test) = clue {
            signatures.push((rank, format, test));
        }
    }
    signatures.sort_by_key(|&(rank, ..)| rank);
    signatures.into_iter().find(|(_, _, test)| test(sample)).map(|(_, format, _)| format)
}

/// Returns the wanted formats that explain some lines, each with its count of lines, and the best one first.
fn scores(sample: &Sample, wanted: Option<Holds>) -> Vec<(Format, usize)> {
    let mut scores = Vec::new();
    for (format, clue) in clues() {
        if let Clue::Score(rank, explained) = clue
            && is_wanted(format, wanted)
        {
            scores.push((format, explained(sample), rank));
        }
    }
    scores.retain(|&(_, score, _)| score > 0);
    scores.sort_by_key(|&(_, score, rank)| (Reverse(score), rank));
    scores.into_iter().map(|(format, score, _)| (format, score)).collect()
}

/// For a text that no format explains, returns the format whose reader will best say what is wrong with it.
fn fallback(text: &str, wanted: Option<Holds>) -> Format {
    match (wanted, text.trim_start().chars().next()) {
        (Some(Holds::Jobs), _) => Format::Jobs,
        (Some(Holds::Documents), _) => Format::Text,
        (_, None | Some('{' | '[')) => Format::Json,
        _ => Format::Table,
    }
}

/// Returns the extension of a file's name in lower case, or an empty text if it has none.
fn extension(name: &str) -> String {
    name.rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase()).unwrap_or_default()
}

/// Returns the first format that holds the wanted kind of data and has the file's extension.
pub fn by_extension(name: &str, wanted: Holds) -> Option<Format> {
    let extension = extension(name);
    let fits = |format: &Format| format.holds() == wanted && format.descriptor().extensions.contains(&&*extension);
    Format::ALL.iter().copied().find(fits)
}

/// Whether the file's extension is the usual one of some format, and only of formats that hold this kind of data.
pub fn is_named_as(name: &str, holds: Holds) -> bool {
    let extension = extension(name);
    let is_usual = |format: &&Format| format.descriptor().extensions.first() == Some(&&*extension);
    let formats: Vec<&Format> = Format::ALL.iter().filter(is_usual).collect();
    !formats.is_empty() && formats.iter().all(|format| format.holds() == holds)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_clues_of_a_kind_share_a_rank() {
        let mut ranks = Vec::new();
        for (format, clue) in clues() {
            let rank = match clue {
                Clue::Signature(rank, _) => ("signature", rank),
                Clue::Score(rank, _) => ("score", rank),
                _ => continue,
            };
            assert!(!ranks.contains(&rank), "{format}");
            ranks.push(rank);
        }
    }

    #[test]
    fn an_extension_that_tables_of_arcs_share_does_not_mark_documents() {
        let names = ["a.bib", "a.RIS", "a.txt", "a.csv", "a.json", "txt"];
        assert_eq!(names.map(|name| is_named_as(name, Holds::Documents)), [true, true, true, false, false, false]);
        assert_eq!(by_extension("a.csv", Holds::Documents), Some(Format::Documents));
    }
}
