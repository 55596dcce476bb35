//! Bytes in; data, a report of how it was read, or a located error out. Nothing here opens a file.

mod arrows;
mod attributed;
pub(crate) mod builder;
pub(crate) mod choices;
mod code;
mod code_shapes;
pub(crate) mod columns;
pub(crate) mod corpus;
mod counts;
pub(crate) mod decimals;
mod decode;
mod detect;
mod dimacs;
mod dot;
mod edge_dicts;
mod edge_list;
mod edge_table;
mod foreign;
mod gml;
mod graphml;
pub(crate) mod gtfs;
mod inspection;
pub(crate) mod job_table;
mod json;
mod json_time;
mod json_value;
mod literal;
mod matrix;
pub(crate) mod moment;
mod node_link;
pub(crate) mod photo;
mod positions;
mod slashes;
pub(crate) mod table;
mod tntp;
mod tokens;
mod workbook;
mod write;

use std::borrow::Cow;

use choices::Choices;
pub use decode::decode;
pub(crate) use detect::{Format, Holds};
pub use inspection::{InspectedColumn, Inspection};
#[cfg(feature = "web")]
pub(crate) use json::read_stored as read_stored_json;
pub(crate) use json_value::{check_version, syntax_error};
pub(crate) use write::tables::cell as csv_cell;
pub use write::{FileFormat, Written};

use crate::model::{Error, Network, ReadOptions, Result, limits, words};

/// The version that networks, results and traces are written in.
pub(crate) const FORMAT: u32 = 1;

impl Network {
    /// The size in bytes of the largest file that is read.
    #[doc(hidden)]
    pub const LARGEST_FILE: usize = limits::FILE_BYTES;

    /// Reads the contents of a network file, and tells the format from them.
    ///
    /// [`Problem::read`](crate::Problem::read) does the same with options.
    ///
    /// ```
    /// let network = kappaflow::Network::read(r#"{"arcs": [{"from": "s", "to": "t", "upper": "1+2λ"}]}"#)?;
    /// assert_eq!(network.nodes().collect::<Vec<_>>(), ["s", "t"]);
    /// assert_eq!(kappaflow::Network::read("from,to,capacity\ns,t,3")?.arcs().len(), 1);
    /// # Ok::<(), kappaflow::Error>(())
    /// ```
    pub fn read(contents: impl AsRef<[u8]>) -> Result<Self> {
        Reader::new(&ReadOptions::default(), &mut Inspection::default())?.network(&[("", contents.as_ref())])
    }
}

/// What the user has chosen, and the report so far. The report stays with the caller, also if the reading fails.
pub(crate) struct Reader<'a> {
    pub options: &'a ReadOptions,
    pub choices: Choices,
    pub chosen_format: Option<Format>,
    pub inspection: &'a mut Inspection,
}

impl<'a> Reader<'a> {
    pub fn new(options: &'a ReadOptions, inspection: &'a mut Inspection) -> Result<Self> {
        let chosen_format = options.format.as_deref().map(str::parse).transpose()?;
        Ok(Self { options, choices: Choices::of(options)?, chosen_format, inspection })
    }

    /// The text of a file or of a workbook's sheet, and a warning if something had to be guessed for that.
    pub fn text<'c>(&mut self, contents: &'c [u8]) -> Result<(Cow<'c, str>, Option<String>)> {
        check_size(contents)?;
        match workbook::sheet(contents, self.choices.get("sheet"), self.inspection)? {
            Some((text, warning)) => Ok((text.into(), warning)),
            None => decode::decode_with_warning(contents),
        }
    }

    /// The format that is chosen, or else the one that the text is in. The warning names a close second.
    pub fn detect(&mut self, text: &str, wanted: Option<Holds>) -> Result<(Format, Option<String>)> {
        let detection = match self.chosen_format {
            Some(format) if wanted.is_some_and(|wanted| wanted != format.holds()) => {
                return Err(Error::usage(format!(
                    "the format {format} holds {}, which this problem does not take",
                    format.holds()
                )));
            }
            Some(format) => detect::Detection { format, second: None },
            None => detect::detect(text, wanted)?,
        };
        self.inspection.found(detection.format);
        let warning = detection.second.map(|second| self.or_else(second, detection.format));
        Ok((detection.format, warning))
    }

    /// Names a close second, and gives the warning for it.
    fn or_else(&mut self, second: Format, taken: Format) -> String {
        self.inspection.second_format = Some(second.to_string());
        let (taken, other) = (taken.about().0, second.about().0);
        format!("this was read as {taken}, and may be {other}; the option `format` {second} reads it so")
    }

    /// What the files hold, if no problem says so. A second file that gives positions belongs to a network.
    pub fn holds(&mut self, files: &[(&str, &[u8])]) -> Holds {
        if self.chosen_format.is_none() && gtfs::recognises(files) {
            return Holds::Jobs;
        }
        let mut of_one = |name: &str, contents| {
            if photo::format_of(contents).is_some() {
                return Some(Holds::Photo);
            }
            let (text, _) = self.text(contents).ok()?;
            let text = with_line_feeds(&text);
            let format = self.detect(&text, None).ok()?.0;
            // Only where no reading explains any line does the name count.
            let is_unexplained = format == Format::Table
                && self.chosen_format.is_none()
                && edge_list::explained(detect::head(&text)) == 0;
            let is_named_as_documents =
                [".bib", ".ris", ".txt"].iter().any(|ending| name.to_lowercase().ends_with(ending))
                    && !text.contains(|sign: char| sign.is_ascii_digit());
            Some(if is_unexplained && is_named_as_documents { Holds::Documents } else { format.holds() })
        };
        match files {
            [(name, contents)] => of_one(name, contents).unwrap_or(Holds::Network),
            [(_, first), (_, second)] if positions::recognises(first) != positions::recognises(second) => {
                Holds::Network
            }
            _ => Holds::Documents,
        }
    }

    /// One network file, and perhaps one with the positions of its nodes.
    pub fn network(&mut self, files: &[(&str, &[u8])]) -> Result<Network> {
        self.network_with_positions(files).map_err(|error| {
            match self.chosen_format.is_none() && gtfs::recognises(files) {
                true => {
                    Error::input("this is a GTFS timetable, and no network").with_hint("the problem schedule takes it")
                }
                false => error,
            }
        })
    }

    fn network_with_positions(&mut self, files: &[(&str, &[u8])]) -> Result<Network> {
        let mut network = match *files {
            [(_, contents)] => self.one_network(contents)?,
            [nodes, (_, links)] | [(_, links), nodes] if positions::recognises(nodes.1) => {
                positions::add(self.one_network(links)?, nodes.1).map_err(|error| error.within(nodes.0))?
            }
            _ => {
                return Err(Error::input(format!("a network is one file, not {}", files.len()))
                    .with_hint("a second file may give the nodes' positions, in columns id, x and y"));
            }
        };
        network.read_with = self.options.clone();
        self.inspection.describe(&network);
        Ok(network)
    }

    fn one_network(&mut self, contents: &[u8]) -> Result<Network> {
        let (text, guess) = self.text(contents)?;
        let text = with_line_feeds(&text);
        let (format, doubt) = self.detect(&text, Some(Holds::Network))?;
        let read = match format {
            Format::Json => json::read,
            Format::Code => code::read,
            Format::Arrows => arrows::read,
            Format::EdgeDicts => edge_dicts::read,
            Format::Dimacs => dimacs::read,
            Format::Tntp => tntp::read,
            Format::Dot => dot::read,
            Format::Gml => gml::read,
            Format::GraphMl => graphml::read,
            _ => edge_list::read,
        };
        // A wrong guess of the code page garbles every λ, and is then the likely cause.
        let mut network = read(&text, self).map_err(|error| match &guess {
            Some(guess) if !error.message().is_ascii() => error.with_hint(guess),
            _ => match detect::detect(&text, None).map(|other| other.format) {
                Ok(Format::Jobs) => {
                    error.with_hint("this looks like a table of jobs, which the problem schedule takes")
                }
                Ok(Format::Documents) => {
                    error.with_hint("this looks like a table of documents, which the problem taxonomy takes")
                }
                _ => error,
            },
        })?;
        network.warnings.extend(guess.into_iter().chain(doubt));
        self.options.directed.map_or(Ok(()), |directed| set_direction(&mut network, directed))?;
        Ok(network)
    }
}

/// Makes arcs of edges or edges of arcs. The terminals stay those that the order of the ends suggests.
fn set_direction(network: &mut Network, directed: bool) -> Result<()> {
    if !directed && !network.undirected {
        if let Some(arc) = network.arcs.iter().position(|arc| !arc.bounds.lower.is_zero()) {
            return Err(Error::input(format!(
                "{} has a lower bound, which an undirected edge cannot have",
                network.arc_name(arc)
            )));
        }
        network.settle_terminals();
        let ends: std::collections::HashSet<_> = network.arcs.iter().map(|arc| (arc.from(), arc.to())).collect();
        if !ends.is_empty() && ends.iter().all(|&(from, to)| from != to && ends.contains(&(to, from))) {
            let edges = words::count(network.arcs.len() as u64, "edge");
            network.warnings.push(format!(
                "each of the {edges} is listed both ways, and so counts twice; the option `directed` counts it once"
            ));
        }
    }
    network.undirected = !directed;
    Ok(())
}

pub(crate) fn check_size(contents: &[u8]) -> Result<()> {
    if contents.len() > limits::FILE_BYTES {
        return Err(Error::input(format!("the file is larger than the limit of {} bytes", limits::FILE_BYTES)));
    }
    Ok(())
}

pub(crate) fn with_line_feeds(text: &str) -> Cow<'_, str> {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text.into() }
}
