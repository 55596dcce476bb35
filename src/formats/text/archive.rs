//! Opens ZIP archives, which is how workbooks and GTFS feeds are packed.
//!
//! The errors speak of a workbook. The GTFS reader rewords them.

use std::io::{self, Cursor, Read};

use zip::ZipArchive;

use crate::model::{Error, Result, limits};

/// A ZIP archive in memory.
pub type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// Opens the contents as a ZIP archive, or returns `None` if they are not a valid one.
pub fn open(contents: &[u8]) -> Option<Archive<'_>> {
    if !contents.starts_with(b"PK\x03\x04") {
        return None;
    }
    ZipArchive::new(Cursor::new(contents)).ok()
}

/// The error for a workbook that cannot be read.
pub fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::input(format!("the workbook cannot be read: {cause}")).at_line(1).with_hint("save it again, or as CSV")
}

/// The error for a file with more than `limit` of `what`, such as "cells".
pub fn too_large(what: &str, limit: usize) -> Error {
    Error::input(format!("the file holds more than the limit of {limit} {what}"))
        .at_line(1)
        .with_hint("save the one sheet as CSV")
}

/// Refuses an archive with too many files, or with too many bytes when unpacked.
///
/// The declared sizes are checked first. They may be false, so each file is then unpacked and counted without being
/// kept.
pub fn check_sizes(archive: &mut Archive) -> Result<()> {
    if archive.len() > limits::ARCHIVE_FILES {
        return Err(too_large("files", limits::ARCHIVE_FILES));
    }
    let mut left = limits::UNPACKED_BYTES as u64;
    let exceeded = || too_large("bytes when unpacked", limits::UNPACKED_BYTES);
    let declared = (0..archive.len()).filter_map(|index| archive.by_index_raw(index).ok().map(|file| file.size()));
    if declared.fold(0, u64::saturating_add) > left {
        return Err(exceeded());
    }
    for index in 0..archive.len() {
        let file = archive.by_index(index).map_err(damaged)?;
        let size = io::copy(&mut file.take(left + 1), &mut io::sink()).map_err(damaged)?;
        left = left.checked_sub(size).ok_or_else(exceeded)?;
    }
    Ok(())
}
