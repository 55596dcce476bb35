//! Reads jobs from a table or from a GTFS feed.

use super::{Reader, unwanted};
use crate::formats::base::File;
use crate::formats::descriptor::{Holds, Read};
use crate::formats::detect;
use crate::formats::domain::job_table::JobTable;
use crate::formats::text::with_line_feeds;
use crate::model::{Error, Result};

impl Reader<'_> {
    /// Reads one table of jobs, or the files of a feed. `date` and `routes` choose among the trips of a feed.
    pub fn jobs(&mut self, files: &[File], date: Option<&str>, routes: &[String]) -> Result<JobTable> {
        for format in [self.chosen_format, detect::feed(files)].into_iter().flatten() {
            if let Read::Feed(read) = format.reader() {
                self.report_format(format);
                return read(files, date, routes, &mut self.context);
            }
        }
        let [(_, contents)] = files else {
            return Err(Error::input(format!(
                "schedule takes one file or a GTFS feed, and these {} files have no stop_times.txt",
                files.len()
            )));
        };
        let (text, text_warning) = self.text(contents)?;
        // A sheet of a workbook may hold the stop times of a feed.
        let decoded = [("", text.as_bytes())];
        let format = match detect::feed(&decoded) {
            Some(format) => format,
            None => self.detect(&with_line_feeds(&text), Some(Holds::Jobs))?.0,
        };
        self.report_format(format);
        let mut table = match format.reader() {
            Read::Feed(read) => read(&decoded, date, routes, &mut self.context)?,
            Read::Jobs(_) if date.is_some() || !routes.is_empty() => {
                return Err(Error::usage(
                    "the option `date` and the option `routes` are for a GTFS feed, and this is a table of jobs",
                ));
            }
            Read::Jobs(read) => read(&text, &mut self.context)?,
            _ => return Err(unwanted(format)),
        };
        if let Some(warning) = text_warning {
            table.warnings.insert(0, warning);
        }
        Ok(table)
    }
}
