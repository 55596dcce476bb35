//! What every reader works with: the user's choices, the report of the reading, and the builder of a network.

pub mod builder;
pub mod choices;
pub mod inspection;

use choices::Choices;
use inspection::Inspection;

use crate::model::{ReadOptions, Result};

/// A file's name and its contents.
pub type File<'a> = (&'a str, &'a [u8]);

/// What the reader of a format is given besides the text: the user's choices, and the report that it fills in.
pub(crate) struct Context<'a> {
    pub options: &'a ReadOptions,
    pub choices: Choices,
    /// The report belongs to the caller, so that it can be shown even if the reading fails.
    pub inspection: &'a mut Inspection,
    /// The layout that the user asked for with the option `format`.
    pub chosen_layout: Option<Layout>,
    /// The layout that the reader found, if that makes the file a different format from the one that was detected.
    pub found_layout: Option<Layout>,
    /// Another layout that the reader found the file to fit.
    pub second_layout: Option<Layout>,
}

/// A way to write down arcs that is only told from the others while the file is being read.
///
/// Each layout is a format to the user. Readers cannot name formats, because the table of formats imports the readers.
/// They name a layout instead, and the table says which format that is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    /// A table has a row for each arc.
    ArcRows,
    /// The rows stand under a line with the numbers of nodes and arcs.
    Counts,
    /// A table has a row for each tail and a column for each head.
    Matrix,
    /// The arcs are in a literal of a programming language. A JSON file that is neither kappaflow's own nor node-link
    /// JSON is read in this way.
    Code,
}

impl<'a> Context<'a> {
    /// Fails if the option `columns` is not valid.
    pub fn new(options: &'a ReadOptions, inspection: &'a mut Inspection) -> Result<Self> {
        let choices = Choices::of(options)?;
        Ok(Self { options, choices, inspection, chosen_layout: None, found_layout: None, second_layout: None })
    }
}
