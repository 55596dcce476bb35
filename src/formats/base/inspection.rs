//! The report of how a file was read.

use std::fmt;

use serde::Serialize;

/// The report shows this many rows of the file.
pub const SHOWN_ROWS: usize = 6;

/// What was decided in reading a file. The options `format`, `columns`, `directed` and `undirected` overrule it.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(any(test, feature = "web"), derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Inspection {
    /// The format, as the option `format` names it. It is empty if none was found.
    pub file_format: String,
    /// The format in words, such as "a table of arcs".
    pub description: String,
    /// Another format that explains nearly as many lines.
    pub second_format: Option<String>,
    /// The kind of data in the file: "network", "jobs", "documents" or "photo".
    pub holds: String,
    /// What was read, such as "4 nodes and 5 arcs".
    pub contents: Option<String>,
    /// The sheets of a workbook that are not empty.
    pub sheets: Vec<String>,
    /// The sheet that was read.
    pub sheet: Option<String>,
    /// The encoding of the text, such as "windows-1252", unless it is UTF-8.
    pub encoding: Option<String>,
    /// Whether the network is directed. Data that is not a network has no value here.
    pub directed: Option<bool>,
    /// The columns of a table, or the ends and attributes of a graph's edges.
    pub columns: Vec<InspectedColumn>,
    /// The roles that the option `columns` can assign in this file.
    pub roles: Vec<String>,
    /// The first rows, with a cell for each column.
    pub rows: Vec<Vec<String>>,
    /// The lines that were skipped, and why.
    pub skipped: Vec<String>,
    /// The guesses that were made, and the parts of the file that were not used.
    pub warnings: Vec<String>,
    /// Why the file cannot be read in this way.
    pub error: Option<String>,
}

/// A column of a table, or an attribute of a graph's edges.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(any(test, feature = "web"), derive(tsify::Tsify))]
#[non_exhaustive]
pub struct InspectedColumn {
    /// The column's heading, or its number counted from 1 if it has no heading.
    pub name: String,
    /// The roles that the column was used in. The list is empty if the column was not used.
    pub roles: Vec<String>,
}

impl InspectedColumn {
    /// A column that is named after its role, for a format in which the user cannot assign roles.
    pub(crate) fn fixed(role: &str) -> Self {
        Self { name: role.to_owned(), roles: vec![role.to_owned()] }
    }
}

impl Inspection {
    /// Records that the lines from `first` to `last` were skipped.
    pub(crate) fn skip(&mut self, first: usize, last: usize, reason: &str) {
        let lines = if first == last { format!("line {first}") } else { format!("lines {first}–{last}") };
        self.skipped.push(format!("{lines}: {reason}"));
    }
}

impl fmt::Display for Inspection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut line = |label: &str, text: &str| writeln!(f, "{label:10}{text}");
        if !self.file_format.is_empty() {
            line("Format", &format!("{}: {}", self.file_format, self.description))?;
        }
        for (label, text) in [
            ("Sheet", &self.sheet),
            ("Encoding", &self.encoding),
            ("Or else", &self.second_format),
            ("Holds", &self.contents),
        ] {
            if let Some(text) = text {
                line(label, text)?;
            }
        }
        if let Some(directed) = self.directed {
            line("Arcs", if directed { "directed" } else { "undirected" })?;
        }
        for skipped in &self.skipped {
            line("Skipped", skipped)?;
        }
        let width = self.columns.iter().map(|column| column.name.chars().count()).max().unwrap_or(0).max(6);
        let role_width = self.columns.iter().map(|column| column.roles.join(", ").len()).max().unwrap_or(0).max(10);
        if !self.columns.is_empty() {
            writeln!(f, "\n  {:width$}   {:role_width$}   first values", "column", "read as")?;
        }
        for (index, InspectedColumn { name, roles }) in self.columns.iter().enumerate() {
            let role = if roles.is_empty() { "not used".to_owned() } else { roles.join(", ") };
            let cells = self.rows.iter().take(3).filter_map(|row| row.get(index)).filter(|cell| !cell.is_empty());
            let shortened = |cell: &String| match cell.char_indices().nth(24) {
                Some((end, _)) => format!("{}…", &cell[..end]),
                None => cell.clone(),
            };
            let cells = Vec::from_iter(cells.map(|cell| shortened(cell).replace('\n', " ")));
            let separator = if cells.iter().any(|cell| cell.contains(',')) { " | " } else { ", " };
            writeln!(f, "{}", format!("  {name:width$}   {role:role_width$}   {}", cells.join(separator)).trim_end())?;
        }
        Ok(())
    }
}
