//! Chooses the sheet of a workbook that is read.

use crate::formats::base::Context;
use crate::formats::catalogue::Format;
use crate::formats::detect;
use crate::formats::tables::layout;
use crate::formats::tables::workbook::Sheet;
use crate::formats::text::archive::damaged;
use crate::formats::text::head;
use crate::model::{Error, Result, words};

/// Returns the text of the sheet that the user named, or else of the first one that holds data. The warning says that
/// other sheets were not read.
pub fn choose(mut sheets: Vec<Sheet>, context: &mut Context) -> Result<(String, Option<String>)> {
    context.inspection.sheets = sheets.iter().map(|sheet| sheet.name.clone()).collect();
    let names = words::list(sheets.iter().map(|sheet| words::quoted(&sheet.name)), "and");
    let wanted = context.choices.get("sheet");
    let index = match wanted {
        Some(wanted) => sheets.iter().position(|sheet| sheet.name.eq_ignore_ascii_case(wanted)).ok_or_else(|| {
            Error::input(format!("there is no sheet {}", words::quoted(wanted)))
                .at_line(1)
                .with_hint(format!("the sheets are {names}"))
        })?,
        None if sheets.is_empty() => return Err(damaged("its sheets are empty")),
        None => sheets.iter().position(|sheet| holds_data(&sheet.text)).unwrap_or(0),
    };
    let mut warning = None;
    if wanted.is_none() && sheets.len() > 1 {
        let chosen = words::quoted(&sheets[index].name);
        warning = Some(format!(
            "of the sheets {names}, only {chosen} was read; the option `columns` sheet=NAME chooses another"
        ));
    }
    let sheet = sheets.swap_remove(index);
    context.inspection.sheet = Some(sheet.name);
    Ok((sheet.text, warning))
}

/// Whether a sheet holds data, rather than a title page or notes.
fn holds_data(text: &str) -> bool {
    match detect::text(text, None).map(|detection| detection.format) {
        Err(_) | Ok(Format::Text) => false,
        // A table of arcs is also what detection falls back on, so the sheet must show some arcs.
        Ok(Format::Table) => layout::explained(head(text)) > 1,
        Ok(_) => true,
    }
}
