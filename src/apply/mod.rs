//! The applications. Each builds a network from the user's data, has it solved, and reads the answer back.

pub mod schedule;
pub mod sharing;
pub mod taxonomy;

use crate::format::corpus::Corpus;
use crate::format::jobs::Jobs;
use crate::network::{Instance, Shared};
use crate::on_demand::on_demand;
use crate::{Error, Network, Options, Problem, Rational, Result, Solution, Subinterval, format};

/// What a network was built from.
#[derive(Debug)]
pub enum Data {
    Sharing(sharing::Sharing),
    Jobs(Jobs),
    Concepts(taxonomy::Concepts),
}

impl Problem {
    /// Reads what the problem takes from files, given as names and contents.
    ///
    /// That is one network for most problems. For `schedule` it is a table of jobs and for `taxonomy` any number of
    /// documents, and the result is the network that is built from them.
    ///
    /// ```
    /// use kappaflow::{Options, Problem};
    /// let network = Problem::Schedule.read(&[("jobs.csv", b"rye,6:00,8:00\nbuns,7:00,9:00\npie,8:00,9:00")], &Options::default())?;
    /// assert_eq!(kappaflow::solve(&network, Problem::Schedule, &Options::default())?.machines.len(), 2);
    /// # Ok::<(), kappaflow::Error>(())
    /// ```
    pub fn read(self, files: &[(&str, &[u8])], options: &Options) -> Result<Network> {
        self.read_reporting(files, options, &|_| {})
    }

    /// `on_progress` gets the number of documents so far.
    pub(crate) fn read_reporting(
        self,
        files: &[(&str, &[u8])],
        options: &Options,
        on_progress: &dyn Fn(u64),
    ) -> Result<Network> {
        let network = match (self, files) {
            (Self::Taxonomy, _) => on_demand(|| {
                let concepts = taxonomy::Concepts::find(&Corpus::read(files)?, &options.concepts, on_progress)?;
                Ok(concepts.network(!concepts.is_small()).built_from(Data::Concepts(concepts)))
            }),
            (Self::Schedule, [(_, contents)]) => on_demand(|| schedule::network(Jobs::read(contents, options)?)),
            (_, [(_, contents)]) => format::read(contents, options),
            _ => Err(Error::input(format!("{self} takes one file, not {}", files.len()))),
        };
        Ok(Network { read_with: Shared::new(options.clone()), ..network? })
    }

    /// The problem that files are most likely meant for.
    pub(crate) fn suited_to(files: &[(&str, &[u8])]) -> Option<Self> {
        match files {
            [(_, contents)] if Jobs::recognises(contents) => Some(Self::Schedule),
            [(name, contents)] if format::is_network(contents) || !on_demand(|| Corpus::recognises(name, contents)) => {
                None
            }
            _ => Some(Self::Taxonomy),
        }
    }

    /// Whether the problem can be asked of the network at all.
    pub(crate) fn takes(self, network: &Network) -> bool {
        match (self, network.data.as_deref()) {
            (Self::Schedule, data) => matches!(data, Some(Data::Jobs(_))),
            (Self::Taxonomy, data) => matches!(data, Some(Data::Concepts(_))),
            (_, Some(_)) => false,
            (Self::Sharing, None) => !network.weights.is_empty(),
            (Self::CutTree, None) => true,
            _ => network.weights.is_empty() || network.roles(None, None).is_ok(),
        }
    }
}

/// The network that the solver gets.
pub fn network_for(problem: Problem, network: &Network, sink: Option<&str>) -> Result<Network> {
    match problem {
        Problem::Sharing => sharing::network(network, sink),
        Problem::Schedule | Problem::Taxonomy if !problem.takes(network) => {
            Err(Error::usage(format!("{problem} takes a network that Problem::read has built for it")))
        }
        _ => Ok(network.clone()),
    }
}

/// Whether the answer is read from the cut of every subinterval.
pub fn reads_cuts(problem: Problem) -> bool {
    matches!(problem, Problem::Sharing | Problem::Taxonomy)
}

/// Adds the answer in the user's terms. `instance` has a feasible start flow.
pub fn read_back(solution: &mut Solution, instance: &Instance, options: &Options) -> Result<()> {
    match (solution.problem, instance.network.data.as_deref()) {
        (Problem::Sharing, Some(Data::Sharing(sharing))) => {
            sharing.read_back(solution, instance, options.rule.unwrap_or_default())?
        }
        (Problem::Schedule, Some(Data::Jobs(jobs))) => {
            on_demand(|| schedule::read_back(jobs, solution, instance, options))
        }
        (Problem::Taxonomy, Some(Data::Concepts(concepts))) => {
            on_demand(|| taxonomy::read_back(concepts, solution, options))
        }
        _ => {}
    }
    Ok(())
}

impl Network {
    pub(crate) fn built_from(self, data: Data) -> Self {
        Self { data: Some(Shared::new(data)), ..self }
    }
}

/// The λ from which a node is on the source side for good, if it ever is.
pub fn joins_source_side(name: &str, intervals: &[Subinterval]) -> Option<Rational> {
    let first = intervals.partition_point(|piece| !piece.source_side.iter().any(|member| member == name));
    intervals.get(first).map(|piece| piece.from.clone())
}
