//! What each problem reads.

use super::schedule::{self, Jobs, Rules};
use super::taxonomy::Concepts;
use super::{Options, Problem};
use crate::formats::corpus::Corpus;
use crate::formats::photo::Photo;
use crate::formats::{Holds, Inspection, Reader};
use crate::model::{Error, Network, Origin, ReadOptions, Result};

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
    _ = Problem::suited_to(files, options).unwrap_or(Problem::MaxFlow).read_reporting(
        files,
        options,
        &mut inspection,
        &|_| {},
    );
    inspection
}

impl Problem {
    /// Reads what the problem takes from files, given as names and contents.
    ///
    /// That is one network for most problems, and perhaps a table of its nodes' positions. For `schedule` it is a table of jobs or a GTFS feed, and for `taxonomy` any number of
    /// documents, and the result is the network that is built from them. For `segment` it is a photo, and the network has no
    /// nodes: they come with the seeds.
    ///
    /// ```
    /// use kappaflow::{Options, Problem};
    /// let network = Problem::Schedule.read(&[("jobs.csv", b"rye,6:00,8:00\nbuns,7:00,9:00\npie,8:00,9:00")], &Options::default())?;
    /// assert_eq!(kappaflow::solve(&network, Problem::Schedule, &Options::default())?.machines.len(), 2);
    /// # Ok::<(), kappaflow::Error>(())
    /// ```
    pub fn read(self, files: &[(&str, &[u8])], options: &Options) -> Result<Network> {
        self.read_reporting(files, options, &mut Inspection::default(), &|_| {})
    }

    /// `on_progress` gets the number of documents so far.
    pub(crate) fn read_reporting(
        self,
        files: &[(&str, &[u8])],
        options: &Options,
        inspection: &mut Inspection,
        on_progress: &dyn Fn(u64),
    ) -> Result<Network> {
        let mut read_with = options.for_reading();
        let read = Reader::new(&read_with, inspection).and_then(|mut reader| match (self, files) {
            _ if options.directed && options.undirected => {
                Err(Error::usage("a network is directed or undirected, and not both"))
            }
            (Self::Taxonomy, _) => {
                let concepts = Concepts::find(&Corpus::read(files, &mut reader)?, &options.concepts, on_progress)?;
                Ok(concepts.network(!concepts.is_small()).built_from(concepts))
            }
            (Self::Schedule, _) => schedule::network(Jobs::read(files, options, &mut reader)?),
            (Self::Segment, [(_, contents)]) => Ok(Network::default().built_from(Photo::read(contents, &mut reader)?)),
            (Self::Segment, _) => Err(Error::input(format!("{self} takes one file, not {}", files.len()))),
            _ => reader.network(files),
        });
        let mut network = read.inspect_err(|error| inspection.error = Some(error.to_string()))?;
        if inspection.file_format == "tntp" && options.has_real_times() && options.per.is_none() {
            network.warnings.push("capacities were taken to be for one unit of time; TNTP's are mostly for an hour among minutes, which is the option `per` 60".into());
        }
        inspection.warnings = network.warnings.clone();
        // A trace and a result must name them: see `Input::network` and `Solution::reading_options`.
        let is_unnamed = |part: &&String| {
            !options
                .columns
                .iter()
                .flat_map(|given| given.split(','))
                .any(|given| given.split('=').next().map(str::trim) == part.split('=').next())
        };
        if let Some(jobs) = network.origin::<Jobs>() {
            let named = Vec::from_iter(
                options.columns.iter().chain(jobs.later_columns.iter().filter(is_unnamed)).map(String::as_str),
            );
            read_with.columns = (!named.is_empty()).then(|| named.join(","));
        }
        Ok(Network { read_with, ..network })
    }

    /// The problem that files are meant for, unless they hold a network.
    pub(crate) fn suited_to(files: &[(&str, &[u8])], options: &Options) -> Option<Self> {
        match Reader::new(&options.for_reading(), &mut Inspection::default()).ok()?.holds(files) {
            Holds::Network => None,
            Holds::Jobs => Some(Self::Schedule),
            Holds::Photo => Some(Self::Segment),
            Holds::Documents => Some(Self::Taxonomy),
        }
    }
}

impl Options {
    pub(crate) fn for_reading(&self) -> ReadOptions {
        let Self { capacity, decimal_comma, format, columns, directed, undirected, pixels, .. } = self.clone();
        let (directed, real_times) = ((directed || undirected).then_some(directed), self.has_real_times());
        ReadOptions { capacity, decimal_comma, format, columns, directed, real_times, pixels }
    }

    /// Those for reading are the ones that the network was read with, whatever `self` says.
    pub(super) fn for_network(&self, network: &Network) -> Self {
        let ReadOptions { capacity, decimal_comma, format, columns, directed, pixels, .. } = network.read_with.clone();
        let (directed, undirected) = (directed == Some(true), directed == Some(false));
        let Rules { setup, only_listed, travel, date, routes } =
            network.origin::<Jobs>().map(|jobs| jobs.rules.clone()).unwrap_or_default();
        let concepts = network.origin::<Concepts>().map(|concepts| concepts.options.clone()).unwrap_or_default();
        Self {
            capacity,
            decimal_comma,
            format,
            columns,
            directed,
            undirected,
            pixels,
            setup,
            only_listed,
            travel,
            date,
            routes,
            concepts,
            ..self.clone()
        }
    }
}

/// The network, if it was built from a `T`.
pub(super) fn built<T: Origin>(network: &Network, problem: &str) -> Result<Network> {
    let unbuilt = || Error::usage(format!("{problem} takes a network that Problem::read has built for it"));
    network.origin::<T>().map(|_| network.clone()).ok_or_else(unbuilt)
}

#[cfg(test)]
mod tests {
    use super::Problem;

    #[test]
    fn content_decides_what_a_file_is_for() {
        let suited = |text: &str| Problem::suited_to(&[("file.txt", text.as_bytes())], &Default::default());
        for network in ["1,2,3\n2,3,4", "start,end,capacity\na,b,1", "s t 2", "p max 2 1\na 1 2 3", "digraph { start }"]
        {
            assert_eq!(suited(network), None, "{network}");
        }
        for jobs in ["job,start,end\na,1,2", "Rye,6:00,7:30"] {
            assert_eq!(suited(jobs), Some(Problem::Schedule), "{jobs}");
        }
        for corpus in ["Flows in networks\n\nWe study flows, and cuts.", "title,abstract,year\nFlows,On flows,1989"] {
            assert_eq!(suited(corpus), Some(Problem::Taxonomy), "{corpus}");
        }
    }
}
