//! Reads a corpus of documents from one file or from the files of a folder.

use super::{Reader, unwanted};
use crate::formats::base::File;
use crate::formats::base::inspection::{InspectedColumn, Inspection, SHOWN_ROWS};
use crate::formats::catalogue::Format;
use crate::formats::descriptor::{Holds, Read};
use crate::formats::detect;
use crate::formats::domain::corpus::{Corpus, Entry, plain};
use crate::formats::text::with_line_feeds;
use crate::model::{Error, Result, words};

/// This many warnings are listed one by one, and the rest are only counted.
const LISTED_WARNINGS: usize = 50;

impl Corpus {
    /// Reads the documents in the files. Several files count as a folder, in which each plain text is one document and
    /// a file that cannot be read is left out with a warning.
    pub fn read(files: &[File], reader: &mut Reader) -> Result<Self> {
        let is_folder = files.len() > 1;
        let mut corpus = Self::default();
        for &(name, contents) in files {
            let entries = match reader.entries((name, contents), is_folder, &mut corpus.warnings) {
                Ok(entries) => entries,
                Err(error) if is_folder => vec![Err(error)],
                Err(error) => return Err(error),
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
        describe(&corpus, is_folder, reader.context.inspection);
        Ok(corpus)
    }
}

impl Reader<'_> {
    /// Reads the entries of one file.
    fn entries(
        &mut self,
        (name, contents): File,
        is_in_folder: bool,
        warnings: &mut Vec<String>,
    ) -> Result<Vec<Entry>> {
        let (text, text_warning) = self.text(contents)?;
        if let Some(warning) = text_warning {
            warnings.push(format!("{name}: {warning}"));
        }
        if text.contains('\0') {
            return Err(Error::input("the file is not text"));
        }
        let text = with_line_feeds(&text);
        let format = match self.detect(&text, Some(Holds::Documents))?.0 {
            Format::Text if self.context.choices.get("title").is_some() => Format::Documents,
            // A file that is too damaged to be recognised gets the errors of the format that its extension names.
            Format::Text if self.chosen_format.is_none() => {
                detect::by_extension(name, Holds::Documents).unwrap_or(Format::Text)
            }
            format => format,
        };
        self.report_format(format);
        if format == Format::Text && is_in_folder {
            return Ok(vec![plain::whole(&text)]);
        }
        let Read::Documents(read) = format.reader() else { return Err(unwanted(format)) };
        read(&text, &mut self.context)
    }
}

/// Adds the number of documents to the report. Unless the corpus is one table, whose own columns are shown, the first
/// documents are shown.
fn describe(corpus: &Corpus, is_folder: bool, inspection: &mut Inspection) {
    inspection.contents = Some(words::count(corpus.documents.len() as u64, "document"));
    let is_one_table = !is_folder && !inspection.roles.is_empty();
    if is_one_table {
        return;
    }
    let shortened = |text: &str| text.chars().take(80).collect();
    let shown = corpus.documents.iter().take(SHOWN_ROWS);
    inspection.columns = ["title", "abstract"].map(InspectedColumn::fixed).into();
    inspection.rows = shown.map(|document| vec![shortened(&document.title), shortened(&document.text)]).collect();
    inspection.roles.clear();
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::domain::corpus::Document;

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
