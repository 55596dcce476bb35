//! Bibliographies with one tagged field a line: RIS, MEDLINE, Web of Science, RefWorks and Scopus's plain text.

use super::{Document, Entry, unreadable};
use crate::formats::Format;

struct Dialect {
    format: Format,
    /// The tag and the value of a line.
    field: fn(&str) -> Option<(&str, &str)>,
    /// The tags that open a record, and close one.
    bounds: [&'static str; 2],
    titles: &'static [&'static str],
    abstracts: &'static [&'static str],
    keywords: &'static str,
}

const DIALECTS: [Dialect; 4] = [
    Dialect {
        format: Format::Ris,
        field: dashed,
        bounds: ["TY", "ER"],
        titles: &["TI", "T1", "CT", "BT"],
        abstracts: &["AB", "N2"],
        keywords: "KW",
    },
    Dialect {
        format: Format::Medline,
        field: dashed,
        bounds: ["PMID", ""],
        titles: &["TI", "BTI"],
        abstracts: &["AB", "OAB"],
        keywords: "OT",
    },
    Dialect {
        format: Format::WebOfScience,
        field: spaced,
        bounds: ["PT", "ER"],
        titles: &["TI"],
        abstracts: &["AB"],
        keywords: "DE",
    },
    Dialect {
        format: Format::RefWorks,
        field: spaced,
        bounds: ["RT", ""],
        titles: &["T1"],
        abstracts: &["AB"],
        keywords: "K1",
    },
];

fn is_tag(tag: &str) -> bool {
    tag.starts_with(|first: char| first.is_ascii_uppercase())
        && tag.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit())
}

/// `TI  - A title`
fn dashed(line: &str) -> Option<(&str, &str)> {
    let (tag, value) = line.trim_start_matches('\u{feff}').split_once(['-', '–'])?;
    let is_field = is_tag(tag.trim_end())
        && (2..=4).contains(&tag.trim_end().len())
        && (tag.ends_with(char::is_whitespace) || tag.len() == 4 && value.starts_with(char::is_whitespace));
    is_field.then(|| (tag.trim_end(), value.trim()))
}

/// `TI A title`
fn spaced(line: &str) -> Option<(&str, &str)> {
    let (tag, value) = line.trim_start_matches('\u{feff}').split_at_checked(2)?;
    (is_tag(tag) && (value.is_empty() || value.starts_with(' '))).then(|| (tag, value.trim()))
}

pub fn signature(head: &str) -> Option<Format> {
    if head.trim_start().starts_with("Scopus\nEXPORT DATE") && !head.contains("\n@") {
        return Some(Format::Scopus);
    }
    let is_spoken = |dialect: &&Dialect| {
        let tags = || head.lines().filter_map(dialect.field).map(|(tag, _)| tag);
        // Some databases put a few lines about themselves first. A tag alone could be a node's name.
        head.lines().take(20).filter_map(dialect.field).any(|(tag, _)| tag == dialect.bounds[0])
            && (matches!(dialect.format, Format::Ris | Format::Medline)
                || tags().any(|tag| tag == dialect.titles[0])
                    && tags().any(|tag| ["AU", "A1", "AB", "ER"].contains(&tag)))
    };
    DIALECTS.iter().find(is_spoken).map(|dialect| dialect.format)
}

pub fn read(text: &str, format: Format) -> Vec<Entry> {
    let Some(dialect) = DIALECTS.iter().find(|dialect| dialect.format == format) else { return scopus(text) };
    let mut records: Vec<(usize, Vec<(&str, String)>)> = Vec::new();
    let mut open = false;
    for (index, line) in text.lines().enumerate() {
        match (dialect.field)(line) {
            Some((tag, _)) if tag == dialect.bounds[1] => open = false,
            Some(("FN" | "VR" | "EF", _)) if !open => {}
            // A record that lacks its first or last line is still clear.
            Some((tag, value)) if tag == dialect.bounds[0] || !open => {
                records.push((index + 1, vec![(tag, value.to_owned())]));
                open = true;
            }
            Some((tag, value)) => {
                records.last_mut().into_iter().for_each(|(_, fields)| fields.push((tag, value.to_owned())));
            }
            None => {
                if let Some((_, value)) = records.last_mut().filter(|_| open).and_then(|(_, fields)| fields.last_mut())
                {
                    value.extend([" ", line.trim()]);
                }
            }
        }
    }
    records.iter().map(|(line, fields)| entry(*line, fields, dialect)).collect()
}

fn entry(line: usize, fields: &[(&str, String)], dialect: &Dialect) -> Entry {
    let first_of = |tags: &[&str]| {
        let filled = |wanted: &&str| fields.iter().find(|(tag, value)| tag == wanted && !value.trim().is_empty());
        tags.iter().find_map(filled).map(|(_, value)| value.as_str())
    };
    match first_of(dialect.titles) {
        Some(title) => {
            let keywords = fields.iter().filter(|(tag, _)| *tag == dialect.keywords).map(|(_, list)| list.as_str());
            Ok(keywords
                .fold(Document::new(title, first_of(dialect.abstracts).unwrap_or_default()), Document::with_keywords))
        }
        None => unreadable(line, "the entry has no title"),
    }
}

/// A title has no tag there: it stands above the line that opens with the year.
fn scopus(text: &str) -> Vec<Entry> {
    let is_source = |line: &str| {
        line.starts_with('(')
            && line.get(1..5).is_some_and(|year| year.parse::<u32>().is_ok())
            && line[5..].starts_with(')')
    };
    let mut documents: Vec<Document> = Vec::new();
    for (above, line) in text.lines().zip(text.lines().skip(1)) {
        match (line.strip_prefix("ABSTRACT:"), documents.last_mut()) {
            (Some(summary), Some(last)) => last.text = summary.trim().to_owned(),
            (_, Some(last)) if line.starts_with("AUTHOR KEYWORDS:") => {
                *last = last.clone().with_keywords(&line["AUTHOR KEYWORDS:".len()..])
            }
            _ if is_source(line) && !above.trim().is_empty() => documents.push(Document::new(above, "")),
            _ => {}
        }
    }
    documents.into_iter().map(Ok).collect()
}

#[cfg(test)]
mod tests {
    use super::super::shown;
    use super::*;

    #[test]
    fn reads_wrapped_fields_and_unfinished_records() {
        let text = "Export\nTY  - JOUR\nTI  - Long\n  title\nAB  - Text\nER  -\nTY  - BOOK\nTY  - BOOK\nT1  - Last";
        assert_eq!(shown(read(text, Format::Ris)), ["Long title/Text", "line 7: the entry has no title", "Last/"]);
    }
}
