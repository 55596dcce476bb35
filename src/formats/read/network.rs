//! Reads a network from one file, and perhaps the positions of its nodes from a second.

use super::{Reader, unwanted};
use crate::formats::base::File;
use crate::formats::base::builder::set_direction;
use crate::formats::base::inspection::{InspectedColumn, Inspection, SHOWN_ROWS};
use crate::formats::catalogue::Format;
use crate::formats::descriptor::{Holds, Read};
use crate::formats::detect;
use crate::formats::tables::positions;
use crate::formats::text::with_line_feeds;
use crate::formats::write::quantities::bound;
use crate::model::{Error, Network, ReadOptions, Result, words};

impl Network {
    /// Reads the contents of a network file, and tells the format from them.
    pub fn read(contents: impl AsRef<[u8]>) -> Result<Self> {
        Reader::new(&ReadOptions::default(), &mut Inspection::default())?.network(&[("", contents.as_ref())])
    }
}

impl Reader<'_> {
    /// Reads a network. A second file, in either order, may give the positions of its nodes.
    pub fn network(&mut self, files: &[File]) -> Result<Network> {
        let result = self.network_with_positions(files);
        if result.is_err()
            && self.chosen_format.is_none()
            && let Some(feed) = detect::feed(files)
        {
            let cause = format!("this is {}, and no network", feed.description());
            return Err(Error::input(cause).with_hint("the problem schedule takes it"));
        }
        result
    }

    fn network_with_positions(&mut self, files: &[File]) -> Result<Network> {
        let mut network = match *files {
            [(_, contents)] => self.one_network(contents)?,
            [(name, nodes), (_, arcs)] | [(_, arcs), (name, nodes)] if positions::recognises(nodes) => {
                positions::add(self.one_network(arcs)?, nodes).map_err(|error| error.within(name))?
            }
            _ => {
                return Err(Error::input(format!("a network is one file, not {}", files.len()))
                    .with_hint("a second file may give the nodes' positions, in columns id, x and y"));
            }
        };
        network.read_with = self.context.options.clone();
        describe(&network, self.context.inspection);
        Ok(network)
    }

    fn one_network(&mut self, contents: &[u8]) -> Result<Network> {
        let (text, text_warning) = self.text(contents)?;
        let text = with_line_feeds(&text);
        let (format, format_warning) = self.detect(&text, Some(Holds::Network))?;
        let Read::Network(read) = format.reader() else { return Err(unwanted(format)) };
        let result = read(&text, &mut self.context);
        self.report_layouts();
        let mut network = result.map_err(|error| with_likely_cause(error, &text, text_warning.as_deref()))?;
        if self.context.choices.drops_start_flow() {
            network.start_flow = None;
        }
        network.warnings.extend(text_warning);
        network.warnings.extend(format_warning);
        if let Some(directed) = self.context.options.directed {
            set_direction(&mut network, directed)?;
        }
        Ok(network)
    }

    /// Corrects the format in the report, if the reader found a more exact one than detection did.
    fn report_layouts(&mut self) {
        if let Some(format) = self.context.found_layout.and_then(Format::with_layout) {
            self.report_format(format);
        }
        if let Some(second) = self.context.second_layout.and_then(Format::with_layout) {
            self.context.inspection.second_format = Some(second.to_string());
        }
    }
}

/// Adds a hint to a reader's error if the encoding was probably guessed wrongly, or the file is for another problem.
fn with_likely_cause(error: Error, text: &str, text_warning: Option<&str>) -> Error {
    // A wrong encoding garbles every λ, and the garbled text then appears in the message.
    if let Some(warning) = text_warning
        && !error.message().is_ascii()
    {
        return error.with_hint(warning);
    }
    match detect::text(text, None).map(|detection| detection.format) {
        Ok(Format::Jobs) => error.with_hint("this looks like a table of jobs, which the problem schedule takes"),
        Ok(Format::Documents) => {
            error.with_hint("this looks like a table of documents, which the problem taxonomy takes")
        }
        _ => error,
    }
}

/// Adds the network's size and direction to the report. If the reader showed no columns, the first arcs are shown.
fn describe(network: &Network, inspection: &mut Inspection) {
    let nodes = words::count(network.names.len() as u64, "node");
    let arcs = words::count(network.arcs.len() as u64, if network.undirected { "edge" } else { "arc" });
    inspection.contents = Some(format!("{nodes} and {arcs}"));
    inspection.directed = Some(!network.undirected);
    if !inspection.columns.is_empty() {
        return;
    }
    inspection.columns = ["from", "to", "capacity"].map(InspectedColumn::fixed).into();
    for (arc, (from, to)) in network.arcs().enumerate().take(SHOWN_ROWS) {
        let capacity = match network.arcs.plain(i64::MAX) {
            Some(plain) => plain[arc].capacity.to_string(),
            None => network.notation.during(|| bound(&network.arcs[arc].bounds.upper)),
        };
        inspection.rows.push(vec![from.to_owned(), to.to_owned(), capacity]);
    }
}
