//! The files of a feed, from an archive, a folder or one file, and their rows.

use std::borrow::Cow;
use std::io::{Cursor, Read};

use zip::ZipArchive;

use crate::formats::table::Table;
use crate::formats::{check_size, decode, detect, workbook};
use crate::model::{Error, Result};

pub const STOP_TIMES: &str = "stop_times.txt";

pub struct Feed<'a>(pub &'a [(&'a str, &'a [u8])]);

/// One row, with a cell for each heading that was asked for. That of a column which the file lacks is empty.
pub type Cells<'a, const N: usize> = [&'a str; N];

/// A code or a count, without the ".0" that pandas gives a column with gaps.
pub fn whole(cell: &str) -> &str {
    cell.split_once('.')
        .filter(|(_, places)| places.bytes().all(|digit| digit == b'0'))
        .map_or(cell, |(number, _)| number)
}

fn archive(contents: &[u8]) -> Option<ZipArchive<Cursor<&[u8]>>> {
    contents.starts_with(b"PK\x03\x04").then(|| ZipArchive::new(Cursor::new(contents)).ok())?
}

/// Many archives wrap their files in a folder.
fn is_named(path: &str, name: &str) -> bool {
    path.rsplit(['/', '\\']).next().is_some_and(|own| own.eq_ignore_ascii_case(name))
}

fn place_in(archive: &ZipArchive<Cursor<&[u8]>>, name: &str) -> Option<usize> {
    (0..archive.len()).find(|&index| {
        archive.name_for_index(index).and_then(|path| path.ok()).is_some_and(|path| is_named(&path, name))
    })
}

fn has_stop_times(contents: &[u8]) -> bool {
    let head = decode(&contents[..contents.len().min(1_024)]).unwrap_or_default().to_lowercase();
    head.lines()
        .find(|line| line.contains("trip_id"))
        .is_some_and(|line| ["stop_sequence", "arrival_time", "departure_time"].iter().all(|name| line.contains(name)))
}

impl<'a> Feed<'a> {
    pub fn is_one(&self) -> bool {
        match self.0 {
            [(_, contents)] => archive(contents).map_or_else(
                || has_stop_times(contents),
                |archive| [STOP_TIMES, "trips.txt"].iter().any(|name| place_in(&archive, name).is_some()),
            ),
            files => files.iter().any(|(path, _)| is_named(path, STOP_TIMES) || is_named(path, "trips.txt")),
        }
    }

    pub fn check_sizes(&self) -> Result<()> {
        self.0.iter().try_for_each(|(_, contents)| check_size(contents))?;
        let [(_, contents)] = self.0 else { return Ok(()) };
        let checked = archive(contents).map_or(Ok(()), |mut archive| workbook::check_sizes(&mut archive));
        checked.map_err(|error| {
            Error::input(error.message().replace("workbook", "archive")).with_hint("unpack it, and give its folder")
        })
    }

    fn file(&self, name: &str) -> Result<Option<Cow<'a, [u8]>>> {
        let [(_, contents)] = *self.0 else {
            return Ok(self.0.iter().find(|(path, _)| is_named(path, name)).map(|&(_, contents)| contents.into()));
        };
        let Some(mut archive) = archive(contents) else { return Ok((name == STOP_TIMES).then_some(contents.into())) };
        let (Some(index), mut unpacked) = (place_in(&archive, name), Vec::new()) else { return Ok(None) };
        let read =
            archive.by_index(index).map_err(std::io::Error::other).and_then(|mut file| file.read_to_end(&mut unpacked));
        read.map_err(|error| Error::input(format!("{name} cannot be unpacked: {error}")))?;
        Ok(Some(unpacked.into()))
    }

    /// Visits each row, and says whether the feed has the file. The first `required` headings must be there.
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
        let text = crate::formats::with_line_feeds(&text);
        // The specification has commas, but a spreadsheet that has saved the file may not.
        let head = Table::parse(detect::head(&text));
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
                let line = header.line + record.position().map_or(0, |place| place.line() as usize);
                visit(cells).map_err(|error| error.within(name).at_line(line))?;
            }
        }
        Ok(true)
    }
}
