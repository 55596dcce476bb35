//! The data that a stored trace carries, so that it opens with no other file.

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use crate::formats::FileFormat;
use crate::model::{Error, Network, Result};
use crate::problems::schedule::Jobs;
use crate::problems::taxonomy::Findings;
#[cfg(feature = "web")]
use crate::problems::{Options, Problem, schedule};

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Input {
    /// A network file.
    Network(Box<RawValue>),
    /// The text of a table of jobs.
    Jobs(String),
    /// What was found in the documents. Their text may be large or private, and a later release may stem it otherwise.
    Corpus(Findings),
}

impl Input {
    pub fn of(network: &Network) -> Result<Self> {
        Ok(match (network.origin::<Jobs>(), network.origin()) {
            (Some(jobs), _) => Self::Jobs(jobs.text.clone()),
            (_, Some(concepts)) => Self::Corpus(Findings::of(concepts)),
            _ => {
                let one_line =
                    network.notation.during(|| network.write(FileFormat::Json)).text.lines().map(str::trim).collect();
                Self::Network(RawValue::from_string(one_line).map_err(|error| Error::input(error.to_string()))?)
            }
        })
    }

    #[cfg(feature = "web")]
    pub fn network(&self, options: &Options) -> Result<Network> {
        let network = match self {
            Self::Network(file) => crate::formats::read_stored_json(file.get()),
            Self::Jobs(table) => {
                // The first release read no column of dates or places, so a trace that names none has used none.
                let columns = Some(format!("{},date=,from=,to=", options.columns.as_deref().unwrap_or_default()));
                Problem::Schedule
                    .read(&[("", table.as_bytes())], &Options { columns, ..options.clone() })
                    .and_then(|it| schedule::pairwise(&it))
            }
            Self::Corpus(findings) => findings.network(&options.concepts),
        };
        Ok(Network { read_with: options.for_reading(), ..network? })
    }
}
