//! Reads a table with a column of titles, and perhaps columns of abstracts and keywords.

use super::{Document, Entry, unreadable};
use crate::formats::base::Context;
use crate::formats::base::choices::DOCUMENT_ROLES;
use crate::formats::tables::arc_header::has_ends;
use crate::formats::tables::columns::{CAPACITY, Columns};
use crate::formats::tables::table::{Row, Table};
use crate::model::{Error, Result, words};

#[rustfmt::skip]
const TITLES: &[&str] = &[
    "title", "titles", "article title", "document title", "paper title", "item title",
    "title primary", "primary title", "TI",
    "titel", "titre", "título", "titulo", "titolo", "titlu",
];
#[rustfmt::skip]
const ABSTRACTS: &[&str] = &[
    "abstract", "abstracts", "abstract note", "summary", "description", "text", "body", "content", "AB",
    "zusammenfassung", "résumé", "resumen", "riassunto", "resumo", "samenvatting", "rezumat",
];

const KEYWORDS: &[&str] =
    &["author keywords", "keywords", "key words", "keyword", "DE", "manual tags", "tags", "index keywords"];

/// Returns the number of lines in the head if it is a table of documents, and otherwise 0. Prose may also have the word
/// "title" between commas, so the rows must fit the header as well.
pub fn explained(head: &str) -> usize {
    let table = Table::parse(head);
    let fits = table.header(TITLES).is_some_and(|header| {
        let (headings, rows) = (&table.rows[header], &table.rows[header + 1..]);
        let (width, is_of_arcs) = (headings.cells.len(), has_ends(headings) && headings.find(CAPACITY).is_some());
        // Web of Science ends each row but the first with a tab, and the head may end inside a row.
        let fitting = rows
            .iter()
            .filter(|row| row.cells.len() == width || (row.cells.len() == width + 1 && row.width() <= width))
            .count();
        !is_of_arcs && if width == 1 { header == 0 } else { 2 * fitting >= rows.len() }
    });
    if fits { head.lines().count() } else { 0 }
}

/// Returns an entry for each row under the header.
pub fn read(text: &str, context: &mut Context) -> Result<Vec<Entry>> {
    let table = Table::parse(text);
    // If no row has a known heading, the widest of the first three rows is taken for the header.
    let widest = (0..table.rows.len().min(3)).rev().max_by_key(|&row| table.rows[row].cells.len());
    let chosen = context.choices.get("title").and_then(|name| table.header(&[name]));
    let Some(header) = chosen.or(table.header(TITLES)).or(widest) else { return Ok(Vec::new()) };
    let headings = &table.rows[header];
    let mut columns = Columns::new("column", headings.cells.clone(), DOCUMENT_ROLES);
    let assignment = columns.choose(&context.choices);
    columns.guess_by_name("title", TITLES);
    columns.guess_by_name("abstract", ABSTRACTS);
    columns.guess_by_name("keywords", KEYWORDS);
    columns.show(context.inspection, table.rows[header + 1..].iter().map(|row| row.cells.clone()));
    assignment.map_err(|error| error.at_line(headings.line))?;
    let title = Some(columns.get("title").ok_or_else(|| no_title_column(headings))?);
    let (summary, delimiter) = (columns.get("abstract"), char::from(table.delimiter));
    let entry = |line: usize, cells: &[String]| {
        let cell = |column: Option<usize>| column.and_then(|column| cells.get(column)).map_or("", String::as_str);
        // In a table with one column, a delimiter is part of the title.
        if headings.cells.len() == 1 {
            Ok(Document::new(&cells.join(&format!("{delimiter} ")), ""))
        } else if cells.iter().skip(headings.cells.len()).any(|cell| !cell.is_empty()) {
            unreadable(line, format!("the row has {} cells under {} columns", cells.len(), headings.cells.len()))
        } else if cell(title).is_empty() {
            unreadable(line, "the row has no title")
        } else {
            Ok(Document::new(cell(title), cell(summary)).with_keywords(cell(columns.get("keywords"))))
        }
    };

    let lines: Vec<&str> = text.lines().collect();
    let mut entries = Vec::new();
    for (index, row) in table.rows.iter().enumerate().skip(header + 1) {
        let lines_of_row = &lines[row.line - 1..table.rows.get(index + 1).map_or(lines.len(), |next| next.line - 1)];
        let quotes = || lines_of_row.iter().map(|line| line.matches('"').count()).sum::<usize>();
        if row.cells.iter().any(|cell| cell.contains('\n')) && quotes() % 2 == 1 {
            // The open quote has swallowed the rows after it, which can still be read one by one.
            entries.push(unreadable(row.line, "the row has a quote that is never closed"));
            for (line, text) in (row.line..).zip(lines_of_row).skip(1) {
                let swallowed = Table::parse(&format!("sep={delimiter}\n{text}"));
                entries.extend(swallowed.rows.iter().map(|row| entry(line, &row.cells)));
            }
        } else {
            entries.push(entry(row.line, &row.cells));
        }
    }
    Ok(entries)
}

fn no_title_column(header: &Row) -> Error {
    let found = words::list(header.cells.iter().map(|cell| words::quoted(cell)), "and");
    Error::input(format!("the table has no title column, only {found}"))
        .at_line(header.line)
        .with_hint("name the columns \"title\" and \"abstract\", or use the option `columns` title=NAME")
}

#[cfg(test)]
mod tests {
    use super::super::shown;
    use super::*;

    fn read(text: &str) -> Result<Vec<Entry>> {
        super::read(text, &mut Context::new(&Default::default(), &mut Default::default())?)
    }

    #[test]
    fn bad_rows_cost_only_themselves() {
        let entries = read("Papers\nAbstract,Title\na,A\nb,\nc,C,x\nd,\"D\ne,E\nf,F").unwrap();
        let expected = [
            "A/a",
            "line 4: the row has no title",
            "line 5: the row has 3 cells under 2 columns",
            "line 6: the row has a quote that is never closed",
            "E/e",
            "F/f",
        ];
        assert_eq!(shown(entries), expected);
        assert_eq!(shown(read("title\nCuts, flows\nPaths").unwrap()), ["Cuts, flows/", "Paths/"]);
    }

    #[test]
    fn names_the_columns_that_it_found() {
        let error = read("Papers\nname,year\nA,1").unwrap_err();
        assert_eq!(error.message(), "the table has no title column, only \"name\" and \"year\"");
        assert_eq!(explained("Forms\nAsk for name, title, and age.\n\nTables\nThey have rows."), 0);
    }
}
