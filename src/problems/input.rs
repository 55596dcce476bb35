//! Reads the user's files into an [`Input`]. The catalogue generates that enum, with a variant for each kind of data.

use serde_json::value::RawValue;

use super::{GroupedOptions, Input, Options, Problem, StoredInput, earlier_releases};
use crate::formats::{FileFormat, Holds, Inspection, Reader};
use crate::model::{Error, Network, Result, Shared};

/// The name and the contents of each file that the user has given.
pub type Files<'a> = &'a [(&'a str, &'a [u8])];

/// An application's data, and the network that was built from it when it was read.
#[derive(Debug)]
pub struct Built<T> {
    pub data: Shared<T>,
    pub network: Shared<Network>,
}

impl<T> Built<T> {
    pub fn new(network: Network, data: T) -> Self {
        Self { data: Shared::new(data), network: Shared::new(network) }
    }
}

/// A derived `Clone` would require the data to be `Clone` too.
impl<T> Clone for Built<T> {
    fn clone(&self) -> Self {
        Self { data: self.data.clone(), network: self.network.clone() }
    }
}

/// Data that an application reads in place of a network, such as a table of jobs.
pub trait Data {
    /// Whether files for which the user chose no problem hold this data. `holds` is what their format suggests.
    fn recognises(holds: Holds, files: Files) -> bool;

    /// Reads the files and builds the network.
    fn read(files: Files, options: &GroupedOptions, reader: &mut Reader) -> Result<Input>;

    /// Sets the application's options for reading to those that `input` was read with, or to their defaults if `input`
    /// holds other data. A trace stores these.
    fn restate_options(_input: &Input, _: &mut Options) {}

    /// Whether the application's options in these two sets read the same files alike, so that the page need not read
    /// the files again.
    #[cfg(feature = "web")]
    fn reads_alike(one: &GroupedOptions, other: &GroupedOptions) -> bool;
}

/// The functions of one implementation of [`Data`], for code that has a [`Problem`] rather than a type.
pub struct DataReader {
    recognises: fn(Holds, Files) -> bool,
    read: fn(Files, &GroupedOptions, &mut Reader) -> Result<Input>,
    restate_options: fn(&Input, &mut Options),
    #[cfg(feature = "web")]
    reads_alike: fn(&GroupedOptions, &GroupedOptions) -> bool,
}

impl DataReader {
    pub fn of<T: Data>() -> Self {
        Self {
            recognises: T::recognises,
            read: T::read,
            restate_options: T::restate_options,
            #[cfg(feature = "web")]
            reads_alike: T::reads_alike,
        }
    }
}

/// An application's data in the form in which a trace file carries it.
pub trait StoredData {
    type Data;

    fn of(data: &Self::Data) -> Self;

    /// Builds the input again, with the network that the trace's steps speak of.
    #[cfg(feature = "web")]
    fn restore(&self, options: &Options) -> Result<Input>;
}

impl From<Network> for Input {
    fn from(network: Network) -> Self {
        Self::Network(Shared::new(network))
    }
}

impl Input {
    /// The network, provided that it was built from the data of `problem`.
    pub(super) fn network_built_for(&self, problem: Problem) -> Result<Network> {
        if self.application() != Some(problem) {
            return Err(Self::not_built_for(problem));
        }
        Ok(self.network().clone())
    }

    pub(super) fn not_built_for(problem: Problem) -> Error {
        Error::usage(format!("{problem} takes a network that Problem::read has built for it"))
    }

    /// `options`, in which those for reading are replaced by the ones that this input was read with.
    pub fn restate_options(&self, options: &Options) -> Options {
        let mut options = options.clone();
        options.set_reading(&self.network().read_with);
        for reader in Problem::ALL.iter().filter_map(|problem| problem.data_reader()) {
            (reader.restate_options)(self, &mut options);
        }
        options
    }
}

impl StoredInput {
    pub(super) fn of_network(network: &Network) -> Result<Self> {
        let file = network.notation.during(|| network.write(FileFormat::Json));
        let one_line = file.text.lines().map(str::trim).collect();
        RawValue::from_string(one_line).map(Self::Network).map_err(|error| Error::input(error.to_string()))
    }
}

impl Problem {
    /// Reads what the problem takes, and reports how in `inspection`, also if the reading fails.
    ///
    /// [`Options::on_progress`] gets the number of documents that have been read so far.
    pub(crate) fn read_input(self, files: Files, options: &Options, inspection: &mut Inspection) -> Result<Input> {
        let grouped = GroupedOptions::of(options);
        let read = Reader::new(&grouped.reading, inspection).and_then(|mut reader| {
            if options.directed && options.undirected {
                return Err(Error::usage("a network is directed or undirected, and not both"));
            }
            match self.data_reader() {
                Some(data) => (data.read)(files, &grouped, &mut reader),
                None => reader.network(files).map(Input::from),
            }
        });
        let mut input = read.inspect_err(|error| inspection.error = Some(error.to_string()))?;
        let network = input.network_mut();
        if inspection.file_format == "tntp" && grouped.time.has_real_times() && grouped.time.per.is_none() {
            network.warnings.push("capacities were taken to be for one unit of time; TNTP's are mostly for an hour among minutes, which is the option `per` 60".into());
        }
        inspection.warnings = network.warnings.clone();
        network.read_with = grouped.reading;
        earlier_releases::name_later_job_columns(&mut input);
        Ok(input)
    }

    /// The application that the files are meant for, or `None` if they hold a network.
    pub(crate) fn suited_to(files: Files, options: &Options) -> Option<Self> {
        let holds = Reader::new(&options.for_reading(), &mut Inspection::default()).ok()?.holds(files);
        let recognises = |problem: &Self| problem.data_reader().is_some_and(|data| (data.recognises)(holds, files));
        Self::ALL.iter().copied().find(recognises)
    }

    /// Whether the problem reads the same files alike with these two sets of options.
    #[cfg(feature = "web")]
    pub(crate) fn reads_alike(self, one: &GroupedOptions, other: &GroupedOptions) -> bool {
        one.reading == other.reading && self.data_reader().is_none_or(|data| (data.reads_alike)(one, other))
    }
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
