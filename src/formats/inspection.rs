//! The report of how a file was read.

use std::fmt;

use serde::Serialize;

use crate::model::{Network, words};

/// How many rows are kept to show.
pub const SHOWN_ROWS: usize = 6;

/// What was decided in reading a file. The options `format`, `columns`, `directed` and `undirected` overrule it.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(any(test, feature = "web"), derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Inspection {
    /// The format, as the option `format` names it. It is empty if none was found.
    pub file_format: String,
    /// The same in words.
    pub description: String,
    /// Another format that explains nearly as many lines.
    pub second_format: Option<String>,
    /// "network", "jobs", "documents" or "photo".
    pub holds: String,
    /// What was read, such as "4 nodes and 5 arcs".
    pub contents: Option<String>,
    /// The sheets of a workbook that are not empty.
    pub sheets: Vec<String>,
    /// The one that was read.
    pub sheet: Option<String>,
    /// Whether the network is.
    pub directed: Option<bool>,
    /// The columns of a table, or the ends and attributes of a graph's edges.
    pub columns: Vec<InspectedColumn>,
    /// The roles that the option `columns` can give out in this file.
    pub roles: Vec<String>,
    /// The first rows, with a cell for each column.
    pub rows: Vec<Vec<String>>,
    /// The lines that were passed over, and why.
    pub skipped: Vec<String>,
    /// What the user should know.
    pub warnings: Vec<String>,
    /// Why the file cannot be read in this way.
    pub error: Option<String>,
}

/// A column or an attribute.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(any(test, feature = "web"), derive(tsify::Tsify))]
#[non_exhaustive]
pub struct InspectedColumn {
    /// Its heading, or its number from 1 if it has none.
    pub name: String,
    /// What it was used as. Data that was not used has none.
    pub roles: Vec<String>,
}

impl InspectedColumn {
    pub(crate) fn fixed(role: &str) -> Self {
        Self { name: role.to_owned(), roles: vec![role.to_owned()] }
    }
}

impl Inspection {
    pub(crate) fn found(&mut self, format: super::Format) {
        let (description, holds) = format.about();
        (self.file_format, self.description, self.holds) =
            (format.to_string(), description.to_owned(), holds.to_string());
    }

    pub(crate) fn skip(&mut self, first: usize, last: usize, reason: &str) {
        let lines = if first == last { format!("line {first}") } else { format!("lines {first}–{last}") };
        self.skipped.push(format!("{lines}: {reason}"));
    }

    /// A format without columns of its own shows its first arcs.
    pub(crate) fn describe(&mut self, network: &Network) {
        let (nodes, arcs) = (network.names.len() as u64, network.arcs.len() as u64);
        let arcs = words::count(arcs, if network.undirected { "edge" } else { "arc" });
        self.contents = Some(format!("{} and {arcs}", words::count(nodes, "node")));
        self.directed = Some(!network.undirected);
        if self.columns.is_empty() {
            self.columns = ["from", "to", "capacity"].map(InspectedColumn::fixed).into();
            for (arc, (from, to)) in network.arcs().enumerate().take(SHOWN_ROWS) {
                let capacity = match network.arcs.plain(i64::MAX) {
                    Some(plain) => plain[arc].capacity.to_string(),
                    None => network.notation.during(|| super::write::bound(&network.arcs[arc].bounds.upper)),
                };
                self.rows.push(vec![from.to_owned(), to.to_owned(), capacity]);
            }
        }
    }
}

impl fmt::Display for Inspection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut line = |label: &str, text: &str| writeln!(f, "{label:10}{text}");
        if !self.file_format.is_empty() {
            line("Format", &format!("{}: {}", self.file_format, self.description))?;
        }
        self.sheet.iter().try_for_each(|sheet| line("Sheet", sheet))?;
        self.second_format.iter().try_for_each(|second| line("Or else", second))?;
        self.contents.iter().try_for_each(|contents| line("Holds", contents))?;
        self.directed.iter().try_for_each(|&is| line("Arcs", if is { "directed" } else { "undirected" }))?;
        self.skipped.iter().try_for_each(|skipped| line("Skipped", skipped))?;
        let width = self.columns.iter().map(|column| column.name.chars().count()).max().unwrap_or(0).max(6);
        if !self.columns.is_empty() {
            writeln!(f, "\n  {:width$}   {:10}   first values", "column", "read as")?;
        }
        for (index, InspectedColumn { name, roles }) in self.columns.iter().enumerate() {
            let role = if roles.is_empty() { "not used".to_owned() } else { roles.join(", ") };
            let cells = self.rows.iter().take(3).filter_map(|row| row.get(index)).filter(|cell| !cell.is_empty());
            let shortened = |cell: &String| match cell.char_indices().nth(24) {
                Some((end, _)) => format!("{}…", &cell[..end]),
                None => cell.clone(),
            };
            let cells = Vec::from_iter(cells.map(|cell| shortened(cell).replace('\n', " ")));
            let joint = if cells.iter().any(|cell| cell.contains(',')) { " | " } else { ", " };
            writeln!(f, "{}", format!("  {name:width$}   {role:10}   {}", cells.join(joint)).trim_end())?;
        }
        Ok(())
    }
}
