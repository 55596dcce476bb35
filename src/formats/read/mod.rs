//! Reads files whose format is not known yet: it decodes them, detects the format, and calls that format's reader.

mod documents;
mod jobs;
mod network;
mod photo;
mod sheets;

use std::borrow::Cow;

use super::base::inspection::Inspection;
use super::base::{Context, File};
use super::catalogue::Format;
use super::descriptor::Holds;
use super::detect::{self, Detection};
use super::tables::{layout, positions, workbook};
use super::text::decode::{decode_with, encoding_named};
use super::text::{check_size, head, with_line_feeds};
use crate::model::{Error, ReadOptions, Result};

/// Reads files with the user's options, and fills in the report of how they were read.
pub(crate) struct Reader<'a> {
    context: Context<'a>,
    /// The format that the user named with the option `format`.
    chosen_format: Option<Format>,
}

impl<'a> Reader<'a> {
    /// Fails if the option `format` or the option `columns` is not valid.
    pub fn new(options: &'a ReadOptions, inspection: &'a mut Inspection) -> Result<Self> {
        let chosen_format = options.format.as_deref().map(str::parse).transpose()?;
        let mut context = Context::new(options, inspection)?;
        context.chosen_layout = chosen_format.and_then(Format::layout);
        Ok(Self { context, chosen_format })
    }

    /// Tells what kind of data the files hold, for when the user has not named a problem.
    pub fn holds(&mut self, files: &[File]) -> Holds {
        if self.chosen_format.is_none()
            && let Some(format) = detect::feed(files)
        {
            return format.holds();
        }
        match files {
            // The reader of networks reports why a file cannot be read at all.
            [(name, contents)] => self.one_file_holds(name, contents).unwrap_or(Holds::Network),
            // One file has the arcs of a network, and the other has the positions of its nodes.
            [(_, first), (_, second)] if positions::recognises(first) != positions::recognises(second) => {
                Holds::Network
            }
            _ => Holds::Documents,
        }
    }

    fn one_file_holds(&mut self, name: &str, contents: &[u8]) -> Result<Holds> {
        if let Some(format) = detect::binary(contents) {
            return Ok(format.holds());
        }
        let (text, _) = self.text(contents)?;
        let text = with_line_feeds(&text);
        let (format, _) = self.detect(&text, None)?;
        // The file's name counts only if no format explains any of its lines.
        let is_unexplained =
            format == Format::Table && self.chosen_format.is_none() && layout::explained(head(&text)) == 0;
        let has_digit = || text.contains(|character: char| character.is_ascii_digit());
        if is_unexplained && detect::is_named_as(name, Holds::Documents) && !has_digit() {
            return Ok(Holds::Documents);
        }
        Ok(format.holds())
    }

    /// Returns the text of a file, or of one sheet if it is a workbook. The warning says which encoding or which sheet
    /// was guessed.
    fn text<'c>(&mut self, contents: &'c [u8]) -> Result<(Cow<'c, str>, Option<String>)> {
        check_size(contents)?;
        if let Some(all_sheets) = workbook::sheets(contents)? {
            let (text, warning) = sheets::choose(all_sheets, &mut self.context)?;
            return Ok((text.into(), warning));
        }
        let code_page = self.context.choices.get("encoding").map(encoding_named).transpose()?;
        // The choice is reported even if the file is not valid in it, so that the page can offer another.
        if let Some(page) = code_page
            && std::str::from_utf8(contents).is_err()
        {
            self.context.inspection.encoding = Some(page.name().to_owned());
        }
        let decoded = decode_with(contents, code_page)?;
        if decoded.encoding != encoding_rs::UTF_8 {
            self.context.inspection.encoding = Some(decoded.encoding.name().to_owned());
        }
        Ok((decoded.text, decoded.warning))
    }

    /// Returns the format that the user chose, or else the one that the text appears to be in, and notes it in the
    /// report. The warning names another format that fits nearly as well.
    fn detect(&mut self, text: &str, wanted: Option<Holds>) -> Result<(Format, Option<String>)> {
        let Detection { format, second } = match self.chosen_format {
            Some(format) if wanted.is_some_and(|wanted| wanted != format.holds()) => return Err(unwanted(format)),
            Some(format) => Detection { format, second: None },
            None => detect::text(text, wanted)?,
        };
        self.report_format(format);
        let Some(second) = second else { return Ok((format, None)) };
        self.context.inspection.second_format = Some(second.to_string());
        let (taken, other) = (format.description(), second.description());
        let warning = format!("this was read as {taken}, and may be {other}; the option `format` {second} reads it so");
        Ok((format, Some(warning)))
    }

    fn report_format(&mut self, format: Format) {
        let inspection = &mut *self.context.inspection;
        inspection.file_format = format.to_string();
        inspection.description = format.description().to_owned();
        inspection.holds = format.holds().to_string();
    }
}

/// The error for a format that holds another kind of data than the problem takes.
fn unwanted(format: Format) -> Error {
    Error::usage(format!("the format {format} holds {}, which this problem does not take", format.holds()))
}
