//! The jobs as an input: how they are read from files, and how a trace carries them.

use serde::{Deserialize, Serialize};

use super::{Jobs, Rules, network};
use crate::formats::{Holds, Reader};
use crate::model::Result;
use crate::problems::input::Files;
use crate::problems::{Built, Data, GroupedOptions, Input, Options, Problem, StoredData};

impl Jobs {
    /// The jobs of an input that was read for `schedule`.
    pub fn of(input: &Input) -> Result<&Self> {
        match input {
            Input::Schedule(built) => Ok(&built.data),
            _ => Err(Input::not_built_for(Problem::Schedule)),
        }
    }
}

impl Data for Jobs {
    fn recognises(holds: Holds, _: Files) -> bool {
        holds == Holds::Jobs
    }

    fn read(files: Files, options: &GroupedOptions, reader: &mut Reader) -> Result<Input> {
        let jobs = Self::from_files(files, options, reader)?;
        Ok(Input::Schedule(Built::new(network::network(&jobs)?, jobs)))
    }

    fn restate_options(input: &Input, options: &mut Options) {
        Self::of(input).map_or(Rules::default(), |jobs| jobs.rules.clone()).write(options);
    }

    #[cfg(feature = "web")]
    fn reads_alike(one: &GroupedOptions, other: &GroupedOptions) -> bool {
        one.applications.schedule == other.applications.schedule
    }
}

/// The text of the table of jobs. For a GTFS feed, it is the table that was made from the feed.
#[derive(Serialize, Deserialize)]
pub struct StoredJobs(String);

impl StoredData for StoredJobs {
    type Data = Jobs;

    fn of(jobs: &Jobs) -> Self {
        Self(jobs.text.clone())
    }

    #[cfg(feature = "web")]
    fn restore(&self, options: &Options) -> Result<Input> {
        let columns = crate::problems::earlier_releases::job_columns_of_trace(options.columns.as_deref());
        let options = Options { columns: Some(columns), ..options.clone() };
        let input = Problem::Schedule.read_input(&[("", self.0.as_bytes())], &options, &mut Default::default())?;
        network::pairwise(&input)
    }
}
