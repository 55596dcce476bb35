//! Finds the files of a feed in an archive or a folder, and reads their rows. A single text file counts as
//! stop_times.txt.

use std::borrow::Cow;
use std::io::Read;

use crate::formats::base::File;
use crate::formats::tables::table::Table;
use crate::formats::text::archive::{self, Archive};
use crate::formats::text::decode::decode;
use crate::formats::text::{self, check_size, with_line_feeds};
use crate::model::{Error, Result};

pub const STOP_TIMES: &str = "stop_times.txt";

/// The files that the user gave.
pub struct Feed<'a>(pub &'a [File<'a>]);

/// One row, with a cell for each heading that was asked for. The cell is empty if the file lacks that column.
pub type Cells<'a, const N: usize> = [&'a str; N];

/// Removes the ".0" that pandas adds to the whole numbers of a column with gaps.
pub fn without_zero_decimals(cell: &str) -> &str {
    match cell.split_once('.') {
        Some((number, decimals)) if decimals.bytes().all(|digit| digit == b'0') => number,
        _ => cell,
    }
}

/// Whether the last part of a path is `name`. Many archives have their files inside a folder.
fn is_named(path: &str, name: &str) -> bool {
    path.rsplit(['/', '\\']).next().is_some_and(|file_name| file_name.eq_ignore_ascii_case(name))
}

fn index_in(archive: &Archive, name: &str) -> Option<usize> {
    (0..archive.len()).find(|&index| {
        archive.name_for_index(index).and_then(|path| path.ok()).is_some_and(|path| is_named(&path, name))
    })
}

/// Whether a file starts with the header of stop_times.txt.
fn has_stop_times(contents: &[u8]) -> bool {
    let head = decode(&contents[..contents.len().min(1_024)]).unwrap_or_default().to_lowercase();
    head.lines()
        .find(|line| line.contains("trip_id"))
        .is_some_and(|line| ["stop_sequence", "arrival_time", "departure_time"].iter().all(|name| line.contains(name)))
}

impl<'a> Feed<'a> {
    /// Whether the files are a feed, because they include its trips or its stop times.
    pub fn is_gtfs(&self) -> bool {
        match self.0 {
            [(_, contents)] => archive::open(contents).map_or_else(
                || has_stop_times(contents),
                |archive| [STOP_TIMES, "trips.txt"].iter().any(|name| index_in(&archive, name).is_some()),
            ),
            files => files.iter().any(|(path, _)| is_named(path, STOP_TIMES) || is_named(path, "trips.txt")),
        }
    }

    /// Refuses a file that is too large, and an archive that is too large when unpacked.
    pub fn check_sizes(&self) -> Result<()> {
        self.0.iter().try_for_each(|(_, contents)| check_size(contents))?;
        let [(_, contents)] = self.0 else { return Ok(()) };
        let Some(mut archive) = archive::open(contents) else { return Ok(()) };
        archive::check_sizes(&mut archive).map_err(|error| {
            Error::input(error.message().replace("workbook", "archive")).with_hint("unpack it, and give its folder")
        })
    }

    /// Returns the contents of one of the feed's files, or `None` if the feed lacks it.
    fn file(&self, name: &str) -> Result<Option<Cow<'a, [u8]>>> {
        let [(_, contents)] = *self.0 else {
            return Ok(self.0.iter().find(|(path, _)| is_named(path, name)).map(|&(_, contents)| contents.into()));
        };
        let Some(mut archive) = archive::open(contents) else {
            return Ok(if name == STOP_TIMES { Some(contents.into()) } else { None });
        };
        let Some(index) = index_in(&archive, name) else { return Ok(None) };
        let mut unpacked = Vec::new();
        let read =
            archive.by_index(index).map_err(std::io::Error::other).and_then(|mut file| file.read_to_end(&mut unpacked));
        read.map_err(|error| Error::input(format!("{name} cannot be unpacked: {error}")))?;
        Ok(Some(unpacked.into()))
    }

    /// Calls `visit` for each row of a file, and returns whether the feed has that file. The file must have the first
    /// `required` of the headings.
    pub fn rows<const N: usize>(
        &self,
        name: &str,
        headings: [&str; N],
        required: usize,
        mut visit: impl FnMut(Cells<N>) -> Result<()>,
    ) -> Result<bool> {
        let Some(contents) = self.file(name)?.filter(|contents| !contents.trim_ascii().is_empty()) else {
            return Ok(false);
        };
        let text = decode(&contents).map_err(|error| error.within(name))?;
        let text = with_line_feeds(&text);
        // The specification requires commas, but a spreadsheet may have saved the file with another delimiter.
        let head = Table::parse(text::head(&text));
        let Some(header) = head.rows.get(head.header(&headings[..1]).unwrap_or(0)) else { return Ok(false) };
        let columns = headings.map(|heading| header.find(&[heading]));
        if let Some(lacking) = columns[..required].iter().position(Option::is_none) {
            return Err(Error::input(format!("{name} has no column {}", headings[lacking])).at_line(header.line));
        }
        let body = &text[text.split_inclusive('\n').take(header.line).map(str::len).sum()..];
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(head.delimiter)
            .has_headers(false)
            .flexible(true)
            .from_reader(body.as_bytes());
        let mut record = csv::StringRecord::new();
        while reader.read_record(&mut record).map_err(|error| Error::input(error.to_string()).within(name))? {
            let cells = columns.map(|column| column.and_then(|column| record.get(column)).unwrap_or_default().trim());
            if cells.iter().any(|cell| !cell.is_empty()) {
                let line = header.line + record.position().map_or(0, |position| position.line() as usize);
                visit(cells).map_err(|error| error.within(name).at_line(line))?;
            }
        }
        Ok(true)
    }
}
