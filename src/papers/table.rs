//! A paper's table, and the rule by which a row is judged.

use std::fmt::Display;

use serde::Serialize;

use crate::papers::experiment::Growth;

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct PaperTable {
    pub paper: &'static str,
    pub title: &'static str,
    pub sections: Vec<PaperSection>,
    /// The counts behind the rows on running times.
    pub growth: Vec<Growth>,
}

/// Rows that share an example or an experiment.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct PaperSection {
    pub title: String,
    pub rows: Vec<PaperRow>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct PaperRow {
    pub what: String,
    pub printed: String,
    pub computed: String,
    pub verdict: Agreement,
    /// Why the two differ, or why they cannot be compared.
    pub note: &'static str,
    /// The page address of the step, or of the experiment.
    pub address: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Agreement {
    Agrees,
    Explained,
    Measured,
    Mismatch,
}

pub enum Check {
    /// The two texts must be equal.
    Same,
    /// Whether the computed figure bears out the printed claim.
    Holds(bool),
    /// Whether the difference is just the one that the note explains. Any other is a mismatch.
    Differs(bool, &'static str),
    /// The paper prints nothing that one run could contradict.
    Measured(&'static str),
}

impl PaperTable {
    pub fn of(sections: Vec<PaperSection>) -> Self {
        Self { sections, ..Self::default() }
    }
}

impl PaperSection {
    pub fn new(title: &str) -> Self {
        Self { title: title.into(), rows: Vec::new() }
    }

    pub fn add(&mut self, what: &str, printed: &str, computed: String, check: Check, address: String) {
        let (verdict, note) = match check {
            Check::Same | Check::Differs(..) if printed == computed => (Agreement::Agrees, ""),
            Check::Holds(true) => (Agreement::Agrees, ""),
            Check::Differs(true, note) => (Agreement::Explained, note),
            Check::Measured(note) => (Agreement::Measured, note),
            _ => (Agreement::Mismatch, ""),
        };
        self.rows.push(PaperRow { what: what.into(), printed: printed.into(), computed, verdict, note, address });
    }
}

/// "1/3, −2, 5", in full.
pub fn listed(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| format!("{item:#}")).collect::<Vec<_>>().join(", ")
}
