//! The traits that a problem's folder implements. An application that reads data of its own implements `Data` too, and
//! `Panel` gives the page what it needs.

use std::fmt;

use super::parametric::{ParametricFlow, ValueFunction};
use super::text::Report;
use super::{Algorithm, GroupedOptions, Input, Options, Outcome, Purpose, Solution};
use crate::certify::{Checked, Witness};
use crate::model::{Interval, Network, Result};

/// The headings of a table, and its rows. The cells are already quoted for CSV.
pub type Rows = (&'static [&'static str], Vec<Vec<String>>);

/// How a problem is set up. The defaults are those of a plain flow problem on the user's own network.
pub trait Definition {
    /// The names of the options that the problem reads, besides those that every problem reads.
    fn options(&self) -> &[&str];

    /// The keys of the problem's result, besides those that every result may have. A key that ends in `?` may be missing
    /// from an optimum. The npm package's types are written from this list.
    #[cfg(test)]
    fn keys(&self) -> &str;

    /// The TypeScript declarations of the types that only this problem's keys and options have, for the npm package.
    #[cfg(all(test, feature = "web"))]
    fn declarations(&self) -> &[&str] {
        &[]
    }

    /// The network that the solver gets.
    fn network(&self, input: &Input, _: &GroupedOptions) -> Result<Network> {
        Ok(input.network().clone())
    }

    /// Solves the problem without building a network. Returns `None` if it cannot do so with these options.
    fn solve_directly(&self, _: &Input, _: &GroupedOptions) -> Option<Result<Outcome>> {
        None
    }

    /// The algorithms to try if the user names none. The first that takes the problem and the network runs.
    fn preferred(&self, purpose: Purpose, _: &Input) -> &[&'static Algorithm] {
        purpose.usual_algorithms()
    }

    /// Whether the answer is read from the cut of every subinterval, which the solver must then keep.
    fn reads_cuts(&self) -> bool {
        false
    }
}

/// An application's answer in its user's terms, such as the machines of a schedule.
pub trait Application {
    /// Reads the answer from the parametric flow on the application's network. `curve` is what the result will say
    /// about that flow.
    fn read_back(
        input: &Input,
        flow: &ParametricFlow,
        curve: &mut ValueFunction,
        options: &GroupedOptions,
    ) -> Result<Self>
    where
        Self: Sized;

    /// The answer in a sentence or two.
    fn summary(&self, curve: &ValueFunction) -> String;

    /// Writes what the command prints after the summary. By default that is the value function.
    fn report(&self, report: &Report, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        report.write_curve(f)
    }

    /// The answer as a table for a spreadsheet. With `None`, the corners of the value function are exported.
    fn table(&self) -> Option<Rows> {
        None
    }

    /// The λ that the answer is for, if it is not for the whole range.
    fn lambda(&self) -> Option<Interval> {
        None
    }

    /// Whether the answer is finite. If not, the result has the status `unbounded`.
    fn is_bounded(&self) -> bool {
        true
    }

    /// Moves the answer into its keys of the public result.
    fn write(self, solution: &mut Solution)
    where
        Self: Sized;

    /// The inverse of [`Self::write`]. Returns `None` if the result lacks the application's keys.
    fn of_solution(solution: &Solution) -> Option<Self>
    where
        Self: Sized;

    /// Sets those of the application's options with which the result's files were read and its network was built.
    fn restate_options(_: &Solution, _: &mut Options)
    where
        Self: Sized,
    {
    }

    /// Checks the application's keys of a result, without a solver. The value function has been certified before.
    fn check(input: &Input, witness: &Witness, solution: &Solution) -> Checked
    where
        Self: Sized;
}
