//! Reads bibliographies that have one tagged field on each line: RIS, MEDLINE, Web of Science and RefWorks. It also
//! reads Scopus's plain text.

use super::{Document, Entry, unreadable};

/// The tags and the syntax of one database's export.
pub struct Dialect {
    /// Splits a line into its tag and its value, or returns `None` if the line has no tag.
    field: fn(&str) -> Option<(&str, &str)>,
    opening_tag: &'static str,
    closing_tag: Option<&'static str>,
    /// Whether a line with the opening tag is enough to recognise the dialect. It is not if the line could be an arc
    /// from a node that has the tag's name.
    is_opening_distinctive: bool,
    /// The tags that may hold the title, in order of preference.
    titles: &'static [&'static str],
    /// The tags that may hold the abstract, in order of preference.
    abstracts: &'static [&'static str],
    keywords: &'static str,
}

pub const RIS: Dialect = Dialect {
    field: dashed,
    opening_tag: "TY",
    closing_tag: Some("ER"),
    is_opening_distinctive: true,
    titles: &["TI", "T1", "CT", "BT"],
    abstracts: &["AB", "N2"],
    keywords: "KW",
};

pub const MEDLINE: Dialect = Dialect {
    field: dashed,
    opening_tag: "PMID",
    closing_tag: None,
    is_opening_distinctive: true,
    titles: &["TI", "BTI"],
    abstracts: &["AB", "OAB"],
    keywords: "OT",
};

pub const WEB_OF_SCIENCE: Dialect = Dialect {
    field: spaced,
    opening_tag: "PT",
    closing_tag: Some("ER"),
    is_opening_distinctive: false,
    titles: &["TI"],
    abstracts: &["AB"],
    keywords: "DE",
};

pub const REFWORKS: Dialect = Dialect {
    field: spaced,
    opening_tag: "RT",
    closing_tag: None,
    is_opening_distinctive: false,
    titles: &["T1"],
    abstracts: &["AB"],
    keywords: "K1",
};

/// The fields of one entry of the bibliography.
struct Record<'a> {
    /// The line on which the record starts.
    line: usize,
    /// Each field's tag and value.
    fields: Vec<(&'a str, String)>,
}

/// Whether the text is made of capitals and digits, and starts with a capital.
fn is_tag(tag: &str) -> bool {
    tag.starts_with(|first: char| first.is_ascii_uppercase())
        && tag.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit())
}

/// Splits a line such as `TI  - A title` into its tag and its value.
fn dashed(line: &str) -> Option<(&str, &str)> {
    let (tag, value) = line.trim_start_matches('\u{feff}').split_once(['-', '–'])?;
    let is_field = is_tag(tag.trim_end())
        && (2..=4).contains(&tag.trim_end().len())
        && (tag.ends_with(char::is_whitespace) || (tag.len() == 4 && value.starts_with(char::is_whitespace)));
    if is_field { Some((tag.trim_end(), value.trim())) } else { None }
}

/// Splits a line such as `TI A title` into its tag and its value.
fn spaced(line: &str) -> Option<(&str, &str)> {
    let (tag, value) = line.trim_start_matches('\u{feff}').split_at_checked(2)?;
    let is_field = is_tag(tag) && (value.is_empty() || value.starts_with(' '));
    if is_field { Some((tag, value.trim())) } else { None }
}

impl Dialect {
    /// Whether the head of a file is in this dialect.
    pub fn recognises(&self, head: &str) -> bool {
        let has_tag = |wanted: &str| head.lines().filter_map(self.field).any(|(tag, _)| tag == wanted);
        // Some databases put a few lines about themselves before the first record.
        let opens_record = head.lines().take(20).filter_map(self.field).any(|(tag, _)| tag == self.opening_tag);
        if !opens_record {
            return false;
        }
        self.is_opening_distinctive || (has_tag(self.titles[0]) && ["AU", "A1", "AB", "ER"].into_iter().any(has_tag))
    }

    /// Returns an entry for each record.
    pub fn read(&self, text: &str) -> Vec<Entry> {
        let mut records: Vec<Record> = Vec::new();
        let mut is_open = false;
        for (number, line) in (1..).zip(text.lines()) {
            let open_record = if is_open { records.last_mut() } else { None };
            match ((self.field)(line), open_record) {
                (Some((tag, _)), _) if Some(tag) == self.closing_tag => is_open = false,
                // These tags open and close a whole file of Web of Science.
                (Some(("FN" | "VR" | "EF", _)), None) => {}
                (Some((tag, value)), Some(record)) if tag != self.opening_tag => {
                    record.fields.push((tag, value.to_owned()));
                }
                // A new record starts even if it lacks its opening tag, or the one before lacks its closing tag.
                (Some((tag, value)), _) => {
                    records.push(Record { line: number, fields: vec![(tag, value.to_owned())] });
                    is_open = true;
                }
                // A line without a tag continues the field above it.
                (None, Some(record)) => {
                    if let Some((_, value)) = record.fields.last_mut() {
                        value.extend([" ", line.trim()]);
                    }
                }
                (None, None) => {}
            }
        }
        records.iter().map(|record| self.entry(record)).collect()
    }

    fn entry(&self, record: &Record) -> Entry {
        let first_of = |tags: &[&str]| {
            let filled =
                |wanted: &&str| record.fields.iter().find(|(tag, value)| tag == wanted && !value.trim().is_empty());
            tags.iter().find_map(filled).map(|(_, value)| value.as_str())
        };
        let Some(title) = first_of(self.titles) else { return unreadable(record.line, "the entry has no title") };
        let mut document = Document::new(title, first_of(self.abstracts).unwrap_or_default());
        for (tag, list) in &record.fields {
            if *tag == self.keywords {
                document = document.with_keywords(list);
            }
        }
        Ok(document)
    }
}

/// Whether the head of a file is Scopus's plain text. Its BibTeX export starts with the same two lines.
pub fn is_scopus(head: &str) -> bool {
    head.trim_start().starts_with("Scopus\nEXPORT DATE") && !head.contains("\n@")
}

/// Reads Scopus's plain text. A title has no tag there, and is found as the line above the one that starts with the
/// year in brackets.
pub fn read_scopus(text: &str) -> Vec<Entry> {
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
        assert_eq!(shown(RIS.read(text)), ["Long title/Text", "line 7: the entry has no title", "Last/"]);
    }
}
