//! A sheet of an .xlsx or .ods workbook as CSV, which then goes the way of any text.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Read};

use calamine::{Data, Ods, Reader, Xlsx};
use zip::ZipArchive;

use super::detect::{Format, detect, head};
use super::{Inspection, edge_list};
use crate::model::{Error, Result, limits, words};

/// The cells that are filled, by row and column.
type Cells = BTreeMap<(u32, u32), String>;

fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::input(format!("the workbook cannot be read: {cause}")).at_line(1).with_hint("save it again, or as CSV")
}

fn too_large(what: &str, limit: usize) -> Error {
    Error::input(format!("the file holds more than the limit of {limit} {what}"))
        .at_line(1)
        .with_hint("save the one sheet as CSV")
}

/// `None` if it is no workbook. The warning names the sheets that were not read.
pub fn sheet(
    contents: &[u8],
    wanted: Option<&str>,
    inspection: &mut Inspection,
) -> Result<Option<(String, Option<String>)>> {
    let Some(mut archive) =
        contents.starts_with(b"PK\x03\x04").then(|| ZipArchive::new(Cursor::new(contents)).ok()).flatten()
    else {
        return Ok(None);
    };
    check_sizes(&mut archive)?;
    let sheets = match () {
        () if archive.index_for_name("xl/workbook.xml").is_some() => xlsx(contents)?,
        () if archive.index_for_name("content.xml").is_some() => ods(contents, &mut archive)?,
        () => return Ok(None),
    };
    let mut texts = Vec::new();
    for (name, cells) in sheets.into_iter().filter(|(_, cells)| !cells.is_empty()) {
        texts.push((name, csv(&cells)?));
    }
    inspection.sheets = texts.iter().map(|(name, _)| name.clone()).collect();
    let names = || words::list(texts.iter().map(|(name, _)| words::quoted(name)), "and");
    let holds_data = |text: &str| {
        detect(text, None).is_ok_and(|it| {
            it.format != Format::Text && (it.format != Format::Table || edge_list::explained(head(text)) > 1)
        })
    };
    let chosen = match wanted {
        Some(wanted) => texts.iter().position(|(name, _)| name.eq_ignore_ascii_case(wanted)).ok_or_else(|| {
            Error::input(format!("there is no sheet {}", words::quoted(wanted)))
                .at_line(1)
                .with_hint(format!("the sheets are {}", names()))
        })?,
        None if texts.is_empty() => return Err(damaged("its sheets are empty")),
        None => texts.iter().position(|(_, text)| holds_data(text)).unwrap_or(0),
    };
    let warning = (wanted.is_none() && texts.len() > 1).then(|| {
        format!(
            "of the sheets {}, only {} was read; the option `columns` sheet=NAME chooses another",
            names(),
            words::quoted(&texts[chosen].0)
        )
    });
    let (name, text) = texts.swap_remove(chosen);
    inspection.sheet = Some(name);
    Ok(Some((text, warning)))
}

/// The sizes that an archive declares are checked first. They may be false, so its files are then counted, unkept.
pub fn check_sizes(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<()> {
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

/// Cell by cell, since a whole range takes memory for all that lies between two far corners.
fn xlsx(contents: &[u8]) -> Result<Vec<(String, Cells)>> {
    let mut workbook = Xlsx::new(Cursor::new(contents)).map_err(damaged)?;
    let mut sheets = Vec::new();
    let mut bytes = 0;
    for name in workbook.sheet_names() {
        // A sheet may be a chart.
        let Ok(mut reader) = workbook.worksheet_cells_reader(&name) else { continue };
        let mut cells = Cells::new();
        while let Some(cell) = reader.next_cell().map_err(damaged)? {
            let text = written(&cell.get_value().clone().into());
            // Cells share their strings, so a small file can repeat a long one.
            bytes += text.len();
            if bytes > limits::UNPACKED_BYTES {
                return Err(too_large("bytes when unpacked", limits::UNPACKED_BYTES));
            }
            cells.extend((!text.is_empty()).then(|| (cell.get_position(), text)));
        }
        sheets.push((name, cells));
    }
    Ok(sheets)
}

fn ods(contents: &[u8], archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<Vec<(String, Cells)>> {
    let mut xml = String::new();
    archive.by_name("content.xml").map_err(damaged)?.read_to_string(&mut xml).map_err(damaged)?;
    check_repeats(&xml)?;
    let filled = |(name, range): (String, calamine::Range<Data>)| {
        let (top, left) = range.start().unwrap_or_default();
        let cells =
            range.used_cells().map(|(row, column, value)| ((top + row as u32, left + column as u32), written(value)));
        (name, cells.filter(|(_, text)| !text.is_empty()).collect())
    };
    Ok(Ods::new(Cursor::new(contents)).map_err(damaged)?.worksheets().into_iter().map(filled).collect())
}

/// In OpenDocument one element may stand for millions of cells, and the library would spell them all out.
fn check_repeats(xml: &str) -> Result<()> {
    let repeats = |element: &str, key: &str| {
        let digits = element
            .split('>')
            .next()
            .and_then(|tag| tag.split_once(key))
            .map(|(_, rest)| rest.trim_start_matches([' ', '=', '"', '\'']));
        digits.and_then(|rest| rest.split(['"', '\'']).next()?.parse::<f64>().ok()).unwrap_or(1.0)
    };
    let (mut area, mut bytes) = (0.0, 0.0);
    for sheet in xml.split("<table:table ") {
        let (mut rows, mut height, mut width) = (0.0, 0.0, 0.0_f64);
        for row in sheet.split("<table:table-row").skip(1) {
            let (copies, mut columns) = (repeats(row, "number-rows-repeated"), 0.0);
            rows += copies;
            for cell in row.split("table-cell").skip(1).filter(|rest| !rest.starts_with('>') || rest.contains("<text:"))
            {
                let beside = repeats(cell, "number-columns-repeated");
                columns += beside;
                if cell.contains("office:") || cell.contains("table:formula") {
                    (height, width) = (rows, width.max(columns));
                    bytes += copies * beside * cell.len() as f64;
                }
            }
        }
        area += height * width;
    }
    match () {
        () if area > limits::CELLS as f64 => Err(too_large("cells", limits::CELLS)),
        () if bytes > 4.0 * limits::UNPACKED_BYTES as f64 => {
            Err(too_large("bytes when unpacked", limits::UNPACKED_BYTES))
        }
        () => Ok(()),
    }
}

/// As a spreadsheet shows it: numbers have 15 digits, and a time of day has no date.
fn written(value: &Data) -> String {
    let clock = |seconds: u64| match seconds % 60 {
        0 => format!("{}:{:02}", seconds / 3600, seconds / 60 % 60),
        rest => format!("{}:{:02}:{rest:02}", seconds / 3600, seconds / 60 % 60),
    };
    match value {
        Data::Float(number) => format!("{number:.14e}").parse().unwrap_or(*number).to_string(),
        Data::DateTime(time) if time.is_duration() || time.as_f64() < 2.0 => {
            clock((time.as_f64() * 86_400.0).round() as u64)
        }
        Data::DateTime(time) if time.as_f64() < 3e6 => {
            let (year, month, day, ..) = time.to_ymd_hms_milli();
            let time = Some((time.as_f64().fract() * 86_400.0).round() as u64).filter(|&seconds| seconds > 0);
            format!("{year}-{month:02}-{day:02} {}", time.map(clock).unwrap_or_default()).trim_end().to_owned()
        }
        Data::DurationIso(text) => text
            .trim_start_matches("PT")
            .trim_end_matches('S')
            .replace(['H', 'M'], ":")
            .trim_end_matches(':')
            .to_owned(),
        other => other.to_string(),
    }
}

/// Rows keep their numbers, so that an error's line is the sheet's row.
fn csv(cells: &Cells) -> Result<String> {
    let columns = || cells.keys().map(|&(_, column)| column as usize);
    let (left, right) = (columns().min().unwrap_or(0), columns().max().unwrap_or(0));
    let height = cells.keys().next_back().map_or(0, |&(row, _)| row + 1);
    if u64::from(height) * (right - left + 1) as u64 > limits::CELLS as u64 {
        return Err(too_large("cells", limits::CELLS));
    }
    let quoted = |text: &String| match text.contains([',', ';', '|', '\t', '"', '\n']) {
        true => format!("\"{}\"", text.replace('"', "\"\"").replace('\n', " ")),
        false => text.clone(),
    };
    let line = |row| {
        Vec::from_iter((left..=right).map(|column| cells.get(&(row, column as u32)).map(quoted).unwrap_or_default()))
            .join(",")
            + "\n"
    };
    Ok((0..height).map(line).collect())
}
