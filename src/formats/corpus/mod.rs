//! Documents in, from a table, a bibliography, plain text or a folder.

pub(super) mod bibtex;
mod latex;
pub(super) mod plain;
pub(super) mod table;
pub(super) mod tagged;

use super::inspection::{InspectedColumn, SHOWN_ROWS};
use super::{Format, Holds, Reader, with_line_feeds};
use crate::model::{Error, Result, words};

/// Unreadable entries that are reported one by one.
const LISTED_WARNINGS: usize = 50;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Document {
    pub title: String,
    /// The abstract or body, which may be empty.
    pub text: String,
    /// As its authors or a database gave them.
    pub keywords: Vec<String>,
}

impl Document {
    fn new(title: &str, text: &str) -> Self {
        Self {
            title: title.split_whitespace().collect::<Vec<_>>().join(" "),
            text: text.trim().to_owned(),
            keywords: Vec::new(),
        }
    }

    /// Adds a list. Commas part it only if nothing else does, since a heading may hold one.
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
    /// What was left out, and why.
    pub warnings: Vec<String>,
}

/// A document, or why one entry is left out.
type Entry = Result<Document>;

fn unreadable(line: usize, cause: impl Into<String>) -> Entry {
    Err(Error::input(cause).at_line(line))
}

/// A file that is damaged past recognition still gets the errors of the format that its name says.
fn format_by_name(name: &str) -> Option<Format> {
    match name.rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
        "bib" | "bibtex" => Some(Format::Bibtex),
        "ris" => Some(Format::Ris),
        "csv" | "tsv" | "xlsx" | "ods" => Some(Format::Documents),
        _ => None,
    }
}

impl Corpus {
    /// Reads files given by name and contents. Several files are a folder, where a plain text is one document.
    pub fn read(files: &[(&str, &[u8])], reader: &mut Reader) -> Result<Self> {
        let mut corpus = Self::default();
        for &(name, contents) in files {
            let read = reader.text(contents).and_then(|(text, guess)| {
                corpus.warnings.extend(guess.map(|guess| format!("{name}: {guess}")));
                entries(name, &text, files.len() > 1, reader)
            });
            let entries = match read {
                Err(error) if files.len() > 1 => vec![Err(error)],
                entries => entries?,
            };
            for entry in entries {
                match entry {
                    Ok(document) => corpus.documents.push(document),
                    Err(error) => {
                        let line = error.line().map(|line| format!(", line {line}")).unwrap_or_default();
                        corpus.warnings.push(format!("{name}{line}: {}, so it was left out", error.message()));
                    }
                }
            }
        }
        if corpus.documents.is_empty() {
            let advice = "give a table with a title column, BibTeX, RIS, plain text or a folder of texts";
            let hint = corpus.warnings.first().map_or(advice, String::as_str);
            return Err(Error::input("the corpus is empty: no document could be read").with_hint(hint));
        }
        if corpus.warnings.len() > LISTED_WARNINGS + 1 {
            let more = corpus.warnings.split_off(LISTED_WARNINGS).len() as u64;
            corpus.warnings.push(format!("and {}", words::count(more, "more warning")));
        }
        let inspection = &mut *reader.inspection;
        inspection.contents = Some(words::count(corpus.documents.len() as u64, "document"));
        if inspection.roles.is_empty() || files.len() > 1 {
            inspection.columns = ["title", "abstract"].map(InspectedColumn::fixed).into();
            let row = |it: &Document| [&it.title, &it.text].map(|text| text.chars().take(80).collect()).into();
            (inspection.rows, inspection.roles) =
                (corpus.documents.iter().take(SHOWN_ROWS).map(row).collect(), Vec::new());
        }
        Ok(corpus)
    }
}

fn entries(name: &str, text: &str, in_folder: bool, reader: &mut Reader) -> Result<Vec<Entry>> {
    if text.contains('\0') {
        return Err(Error::input("the file is not text"));
    }
    let text = with_line_feeds(text);
    let format = match reader.detect(&text, Some(Holds::Documents))?.0 {
        Format::Text if reader.choices.get("title").is_some() => Format::Documents,
        Format::Text if reader.chosen_format.is_none() => format_by_name(name).unwrap_or(Format::Text),
        format => format,
    };
    reader.inspection.found(format);
    Ok(match format {
        Format::Bibtex => bibtex::read(&text),
        Format::Documents => table::read(&text, reader)?,
        Format::Text if in_folder => vec![plain::whole(&text)],
        Format::Text => plain::read(&text),
        _ => tagged::read(&text, format),
    })
}

/// "title/text" for a document and "line n: cause" for an unreadable entry.
#[cfg(test)]
fn shown(entries: Vec<Entry>) -> Vec<String> {
    let show = |entry: Entry| entry.map_or_else(|error| error.to_string(), |it| format!("{}/{}", it.title, it.text));
    entries.into_iter().map(show).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(files: &[(&str, &[u8])]) -> Result<Corpus> {
        Corpus::read(files, &mut Reader::new(&Default::default(), &mut Default::default())?)
    }

    fn is_corpus(name: &str, text: &str) -> bool {
        Reader::new(&Default::default(), &mut Default::default()).unwrap().holds(&[(name, text.as_bytes())])
            == Holds::Documents
    }

    #[test]
    fn a_folder_mixes_formats_and_survives_bad_files() {
        let corpus = read(&[
            ("a.txt", b"\r\nOne\r\n\r\nBody"),
            ("b.txt", b"@book{k, title = {Two}}\n@book{l, year = 1}"),
            ("c.png", b"\x89PNG\r\n\x1a\n\0\0"),
            ("d.csv", b"x,y\n1,2"),
            ("e", b"Title;Abstract\nThree;More"),
        ])
        .unwrap();
        let expected = [Document::new("One", "Body"), Document::new("Two", ""), Document::new("Three", "More")];
        assert_eq!(corpus.documents, expected);
        assert_eq!(corpus.warnings[0], "b.txt, line 2: the entry has no title, so it was left out");
        assert_eq!(corpus.warnings.len(), 3);
    }

    #[test]
    fn a_code_page_gives_the_same_documents() {
        for (encoding, title) in [
            (encoding_rs::WINDOWS_1252, "Flüsse in Netzen für Anfänger"),
            (encoding_rs::WINDOWS_1250, "Przepływy w sieciach są łatwe"),
            (encoding_rs::WINDOWS_1251, "Потоки в сетях и разрезы"),
            (encoding_rs::SHIFT_JIS, "ネットワークの最大流について"),
        ] {
            let text = format!("title,year\n{title},1989");
            let corpus = read(&[("a.csv", &encoding.encode(&text).0)]).unwrap();
            assert_eq!(corpus.documents, [Document::new(title, "")]);
            assert!(corpus.warnings[0].contains(encoding.name()), "{:?}", corpus.warnings);
        }
    }

    #[test]
    fn an_empty_corpus_says_so() {
        for (name, text) in [("a.txt", " \n"), ("a.csv", ""), ("a.csv", "title,abstract"), ("a.bib", "@book{k,")] {
            let error = read(&[(name, text.as_bytes())]).unwrap_err();
            assert!(error.message().starts_with("the corpus is empty"), "{error}");
        }
        assert!(read(&[]).is_err());
    }

    #[test]
    fn tells_a_corpus_from_a_network() {
        for (name, text) in [("a", "TY  - JOUR"), ("a", "@misc{k,"), ("a.csv", "Title,Year\nA,1"), ("a.TXT", "A")] {
            assert!(is_corpus(name, text), "{text}");
        }
        for (name, text) in
            [("a.json", r#"{"nodes":["s","title","t"]}"#), ("a.csv", "from,to\ns,t"), ("a", "@param {x} a, b")]
        {
            assert!(!is_corpus(name, text), "{text}");
        }
    }
}
