//! The types that make up a row of the table of formats in `catalogue.rs`.

use std::cell::OnceCell;

use image::ImageFormat;

use super::base::{Context, File, Layout};
use super::domain::corpus::Entry;
use super::domain::job_table::JobTable;
use super::tables::layout;
use super::text::{count_filled_lines, head};
use crate::model::{Network, Result, spelled};

/// The kind of data that a format holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holds {
    Network,
    Jobs,
    Documents,
    Photo,
}

spelled!(Holds, "kind of data": Network "network", Jobs "jobs", Documents "documents", Photo "photo");

/// How a format is described, recognised and read.
pub struct Descriptor {
    /// The format in words, such as "a table of arcs".
    pub description: &'static str,
    /// The extensions of its files, with the usual one first. A file's contents decide its format, and its extension is
    /// consulted only for documents whose contents fit no format.
    pub extensions: &'static [&'static str],
    pub recognised_by: &'static [Clue],
    pub reader: Read,
}

/// One way to recognise a format.
#[derive(Clone, Copy)]
pub enum Clue {
    /// A test for a mark that files of other formats rarely have. If a text has the signatures of several formats, the
    /// one with the lowest number wins.
    Signature(u8, fn(&Sample) -> bool),
    /// A count of the lines in the head that the format explains. If a text has no signature, the highest count wins,
    /// and among equal counts the one with the lowest number.
    Score(u8, fn(&Sample) -> usize),
    /// A test of the first bytes of a binary file.
    MagicNumber(fn(&[u8]) -> bool),
    /// A test of all the files together, or of the files inside an archive.
    Files(fn(&[File]) -> bool),
    /// A reader reports this layout while it reads the file.
    Reported(Layout),
}

/// The function that reads a format. The variant says what kind of data the format holds.
#[derive(Clone, Copy)]
pub enum Read {
    Network(fn(&str, &mut Context) -> Result<Network>),
    Jobs(fn(&str, &mut Context) -> Result<JobTable>),
    Feed(ReadFeed),
    Documents(fn(&str, &mut Context) -> Result<Vec<Entry>>),
    /// The image library's decoder for this format reads the file.
    Photo(ImageFormat),
}

/// Reads the files of a timetable, and keeps the trips on the given date and routes.
type ReadFeed = fn(&[File], Option<&str>, &[String], &mut Context) -> Result<JobTable>;

/// A text whose format is being detected.
pub struct Sample<'a> {
    pub text: &'a str,
    /// The first lines of the text.
    pub head: &'a str,
    table_score: OnceCell<usize>,
}

impl<'a> Sample<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, head: head(text), table_score: OnceCell::new() }
    }

    /// Counts the lines of the head that a table of arcs explains. Two formats ask for this, so it is computed once.
    pub fn table_score(&self) -> usize {
        *self.table_score.get_or_init(|| layout::explained(self.head))
    }

    /// Whether it is worth parsing the whole text as code. It is not if the head has no brackets, or if a table of arcs
    /// explains nine tenths of its lines.
    pub fn may_be_code(&self) -> bool {
        10 * self.table_score() < 9 * count_filled_lines(self.head) && self.head.contains(['(', '[', '{'])
    }
}
