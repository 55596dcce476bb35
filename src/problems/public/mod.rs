//! The edge of the crate: the public types, and their conversion from and to the types that the crate works with.
//!
//! | Public | Inside |
//! |---|---|
//! | [`Network`] | [`Input`](super::Input), which holds the model's network and any data that it was built from |
//! | [`Options`], with one flat field for each flag | [`GroupedOptions`] |
//! | [`Solution`], with one optional field for each key in JSON | [`Outcome`](super::Outcome) |
//!
//! [`certify`] alone reads a `Solution` key by key. A file may claim anything, and each missing or wrong key gets its own
//! complaint.

mod check;
mod convert;
mod network;
mod options;
mod query;
mod solution;

pub use check::certify;
#[cfg(test)]
pub use convert::Parts;
pub use network::Network;
pub use options::Options;
pub use query::Query;
pub use solution::{Solution, Status};

use super::{GroupedOptions, Problem};
use crate::formats::Inspection;
use crate::model::Result;

/// Solves a problem exactly. An infeasible or unbounded problem is a [`Solution`] with its proof, not an error.
pub fn solve(network: &Network, problem: Problem, options: &Options) -> Result<Solution> {
    super::outcome(&network.input, problem, &GroupedOptions::of(options)).map(Solution::of)
}

/// Reports how files are read: their format, the role of each column, and what was skipped or not used.
///
/// What they hold is told from the contents, as the page tells it. A file that cannot be read has a report too.
///
/// ```
/// let report = kappaflow::inspect(&[("roads.csv", b"id,from,to,link_capacity\n1,s,t,3")], &Default::default());
/// assert_eq!((report.file_format.as_str(), report.error), ("table", None));
/// assert_eq!(report.columns[3].roles, ["capacity"]);
/// ```
pub fn inspect(files: &[(&str, &[u8])], options: &Options) -> Inspection {
    let mut inspection = Inspection::default();
    let problem = Problem::suited_to(files, options).unwrap_or(Problem::MaxFlow);
    // If the reading fails, the inspection holds the error.
    _ = problem.read_input(files, &without_progress(options), &mut inspection);
    inspection
}

impl Problem {
    /// Reads what the problem takes from files, given as names and contents.
    ///
    /// Most problems take one network, and perhaps a table of its nodes' positions. `schedule` takes a table of jobs or a
    /// GTFS feed, and `taxonomy` any number of documents; the result is the network that is built from them. `segment`
    /// takes a photo, and its network has no nodes, since they depend on the seeds.
    ///
    /// ```
    /// use kappaflow::{Options, Problem};
    /// let network = Problem::Schedule.read(&[("jobs.csv", b"rye,6:00,8:00\nbuns,7:00,9:00\npie,8:00,9:00")], &Options::default())?;
    /// assert_eq!(kappaflow::solve(&network, Problem::Schedule, &Options::default())?.machines.len(), 2);
    /// # Ok::<(), kappaflow::Error>(())
    /// ```
    pub fn read(self, files: &[(&str, &[u8])], options: &Options) -> Result<Network> {
        let input = self.read_input(files, &without_progress(options), &mut Inspection::default())?;
        Ok(Network { input })
    }
}

/// A caller's listener expects the steps of a solver, so it is not told of the documents that are read.
fn without_progress(options: &Options) -> Options {
    Options { on_progress: None, ..options.clone() }
}
