//! The network and the result as files for the user to keep.

use serde::Serialize;
use tsify::Tsify;

use super::Show;
use crate::story::Document;
use crate::{Error, Result};

#[derive(Serialize, Tsify)]
pub struct Export {
    text: String,
    /// What the format cannot hold.
    lost: Vec<String>,
}

impl Show {
    /// `format` is that of a result, `network-` and that of a network, or `trace`.
    pub fn export(&self, format: &str) -> Result<Export> {
        if let Some(format) = format.strip_prefix("network-") {
            let written = self.network.write(format.parse()?);
            return Ok(Export { text: written.text, lost: written.lost });
        }
        let solution = &self.run.answer.solution;
        let text = match (format, &solution.taxonomy) {
            ("markdown", Some(taxonomy)) => taxonomy.to_markdown(),
            ("skos", Some(taxonomy)) => taxonomy.to_skos(),
            ("csv", _) => solution.to_csv(&self.network)?,
            ("dimacs", _) => solution.to_dimacs(&self.network)?,
            ("json", _) => serde_json::to_string_pretty(solution).map_err(|error| Error::input(error.to_string()))?,
            ("trace", _) => self.trace()?,
            _ => return Err(Error::usage(format!("this result cannot be written as {format}"))),
        };
        Ok(Export { text, lost: Vec::new() })
    }

    fn trace(&self) -> Result<String> {
        let replay = self.run.replay.as_ref().ok_or_else(|| Error::input("this run's steps were not recorded"))?;
        let document =
            Document::new(&self.network, &self.options, &self.run.answer.solution, replay, self.run.narrator)?;
        serde_json::to_string(&document).map_err(|error| Error::input(error.to_string()))
    }
}
