//! What a problem says for itself. The defaults are those of a plain flow problem on the user's own network.

use std::fmt;

use super::parametric::ParametricFlow;
use super::text::Report;
use super::{Algorithm, Options, Purpose, Solution, Status};
use crate::certify::{Checked, Witness, ensure};
use crate::model::{Instance, Network, Result};

/// A head, and rows of cells that are ready for CSV.
pub type Rows = (&'static [&'static str], Vec<Vec<String>>);

pub trait Definition {
    /// The options that it reads, besides those that every problem does.
    fn options(&self) -> &[&str];

    /// The keys of its result, besides those that every result may have. One with `?` may be missing from an optimum.
    #[cfg(test)]
    fn keys(&self) -> &str;

    /// The network that the solver gets.
    fn network(&self, given: &Network, _: &Options) -> Result<Network> {
        Ok(given.clone())
    }

    /// Its answer by a way that needs no network, if the options allow that.
    fn solve_directly(&self, _: &Network, _: &Options) -> Option<Result<Solution>> {
        None
    }

    /// If the user names no algorithm, the first of these that takes the problem and the network runs.
    fn preferred(&self, purpose: Purpose, _: &Instance) -> &[&'static Algorithm] {
        purpose.usual_algorithms()
    }

    /// Whether its answer is read from the cut of every subinterval.
    fn reads_cuts(&self) -> bool {
        false
    }

    /// Adds the answer in the user's terms to the value function. Only a problem that has one is asked for this, or to check it.
    fn read_back(&self, _: &mut Solution, _: &ParametricFlow, _: &Options) -> Result<()> {
        Ok(())
    }

    /// Checks that answer, once the value function has been certified.
    fn check(&self, _: &Witness, solution: &Solution) -> Checked {
        ensure(solution.status == Status::Optimal, || "the value function is finite, so the status is wrong".to_owned())
    }

    /// That answer in a sentence.
    fn summary(&self, _: &Solution) -> Option<String> {
        None
    }

    /// That answer as the command prints it.
    fn report(&self, report: &Report, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        report.write_curve(f)
    }

    /// That answer for a spreadsheet.
    fn table(&self, _: &Solution) -> Option<Rows> {
        None
    }
}
