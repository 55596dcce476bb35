//! Converts the sheets of an .xlsx or .ods workbook to CSV, which is then read like any other text.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use calamine::{Data, Ods, Reader, Xlsx};

use crate::formats::text::archive::{self, Archive, damaged, too_large};
use crate::model::{Result, limits};

/// The text of each cell that is not empty, by row and column.
type Cells = BTreeMap<(u32, u32), String>;

/// One sheet of a workbook.
pub struct Sheet {
    pub name: String,
    /// The cells, written as CSV.
    pub text: String,
}

/// Returns the sheets that are not empty, or `None` if the file is not a workbook.
pub fn sheets(contents: &[u8]) -> Result<Option<Vec<Sheet>>> {
    let Some(mut archive) = archive::open(contents) else { return Ok(None) };
    archive::check_sizes(&mut archive)?;
    let cells_by_sheet = if archive.index_for_name("xl/workbook.xml").is_some() {
        read_xlsx(contents)?
    } else if archive.index_for_name("content.xml").is_some() {
        read_ods(contents, &mut archive)?
    } else {
        return Ok(None);
    };
    let mut sheets = Vec::new();
    for (name, cells) in cells_by_sheet {
        if !cells.is_empty() {
            sheets.push(Sheet { name, text: to_csv(&cells)? });
        }
    }
    Ok(Some(sheets))
}

/// Returns the name and the cells of each sheet. It reads cell by cell, because the library's ranges take memory for
/// every empty cell between two distant corners.
fn read_xlsx(contents: &[u8]) -> Result<Vec<(String, Cells)>> {
    let mut workbook = Xlsx::new(Cursor::new(contents)).map_err(damaged)?;
    let mut sheets = Vec::new();
    let mut bytes = 0;
    for name in workbook.sheet_names() {
        // A sheet that is a chart has no cells.
        let Ok(mut reader) = workbook.worksheet_cells_reader(&name) else { continue };
        let mut cells = Cells::new();
        while let Some(cell) = reader.next_cell().map_err(damaged)? {
            let text = cell_text(&cell.get_value().clone().into());
            // Cells share their strings, so a small file can repeat a long one.
            bytes += text.len();
            if bytes > limits::UNPACKED_BYTES {
                return Err(too_large("bytes when unpacked", limits::UNPACKED_BYTES));
            }
            if !text.is_empty() {
                cells.insert(cell.get_position(), text);
            }
        }
        sheets.push((name, cells));
    }
    Ok(sheets)
}

/// Returns the name and the cells of each sheet of an OpenDocument spreadsheet.
fn read_ods(contents: &[u8], archive: &mut Archive) -> Result<Vec<(String, Cells)>> {
    let mut xml = String::new();
    archive.by_name("content.xml").map_err(damaged)?.read_to_string(&mut xml).map_err(damaged)?;
    check_repeats(&xml)?;
    let filled = |(name, range): (String, calamine::Range<Data>)| {
        let (top, left) = range.start().unwrap_or_default();
        let cells =
            range.used_cells().map(|(row, column, value)| ((top + row as u32, left + column as u32), cell_text(value)));
        (name, cells.filter(|(_, text)| !text.is_empty()).collect())
    };
    Ok(Ods::new(Cursor::new(contents)).map_err(damaged)?.worksheets().into_iter().map(filled).collect())
}

/// Refuses an OpenDocument file that would be too large in memory. One of its elements can stand for millions of
/// repeated cells, and the library would expand them all.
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
            let (repeated_rows, mut columns) = (repeats(row, "number-rows-repeated"), 0.0);
            rows += repeated_rows;
            for cell in row.split("table-cell").skip(1).filter(|rest| !rest.starts_with('>') || rest.contains("<text:"))
            {
                let repeated_columns = repeats(cell, "number-columns-repeated");
                columns += repeated_columns;
                if cell.contains("office:") || cell.contains("table:formula") {
                    (height, width) = (rows, width.max(columns));
                    bytes += repeated_rows * repeated_columns * cell.len() as f64;
                }
            }
        }
        area += height * width;
    }
    if area > limits::CELLS as f64 {
        return Err(too_large("cells", limits::CELLS));
    }
    if bytes > 4.0 * limits::UNPACKED_BYTES as f64 {
        return Err(too_large("bytes when unpacked", limits::UNPACKED_BYTES));
    }
    Ok(())
}

/// Returns a value as a spreadsheet shows it: a number has at most 15 digits, and a time of day has no date.
fn cell_text(value: &Data) -> String {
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
            let date = format!("{year}-{month:02}-{day:02}");
            let seconds = (time.as_f64().fract() * 86_400.0).round() as u64;
            if seconds == 0 { date } else { format!("{date} {}", clock(seconds)) }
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

/// Writes the cells as CSV. Empty rows are kept, so that the line in an error is the row in the sheet.
fn to_csv(cells: &Cells) -> Result<String> {
    let columns = || cells.keys().map(|&(_, column)| column as usize);
    let (left, right) = (columns().min().unwrap_or(0), columns().max().unwrap_or(0));
    let height = cells.keys().next_back().map_or(0, |&(row, _)| row + 1);
    if u64::from(height) * (right - left + 1) as u64 > limits::CELLS as u64 {
        return Err(too_large("cells", limits::CELLS));
    }
    let quoted = |text: &String| {
        if text.contains([',', ';', '|', '\t', '"', '\n']) {
            format!("\"{}\"", text.replace('"', "\"\"").replace('\n', " "))
        } else {
            text.clone()
        }
    };
    let line = |row| {
        Vec::from_iter((left..=right).map(|column| cells.get(&(row, column as u32)).map(quoted).unwrap_or_default()))
            .join(",")
            + "\n"
    };
    Ok((0..height).map(line).collect())
}
