//! Writes a network for other tools, and says what their format has no place for.

mod graphs;
mod json;
pub(super) mod tables;

use crate::model::time::entry;
use crate::model::{Arc, Linear, Network, Notation, marks, spelled};

/// What [`Network::write`] can write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileFormat {
    /// kappaflow's own network file, which holds everything.
    Json,
    /// A table with a row for each arc.
    Csv,
    /// DIMACS `p max`, or `p pmax` if a capacity depends on λ.
    Dimacs,
    /// Graphviz's DOT.
    Dot,
    /// GraphML.
    GraphMl,
}

spelled!(FileFormat, "format": Json "json", Csv "csv", Dimacs "dimacs", Dot "dot", GraphMl "graphml");

/// A network as the text of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Written {
    /// The file's contents.
    pub text: String,
    /// A sentence for each thing that the format could not hold. It is empty for JSON.
    pub lost: Vec<String>,
}

impl Network {
    /// Writes the network in a format that [`Network::read`] reads back.
    ///
    /// ```
    /// use kappaflow::{FileFormat, Network};
    /// let written = Network::read("s t 3")?.write(FileFormat::Csv);
    /// assert_eq!(written.text, "from,to,capacity\ns,t,3\n");
    /// assert!(written.lost.is_empty());
    /// # Ok::<(), kappaflow::Error>(())
    /// ```
    pub fn write(&self, format: FileFormat) -> Written {
        let mut lost = self.losses(format);
        // Other tools take 2.5 for a number, and 5/2 for text or a date.
        let notation = if format == FileFormat::Json { Notation::current() } else { Notation::Decimals };
        let text = notation.during(|| match format {
            FileFormat::Json => json::write(self),
            FileFormat::Csv => tables::csv(self),
            FileFormat::Dimacs => tables::dimacs(self, &mut lost),
            FileFormat::Dot => graphs::dot(self),
            FileFormat::GraphMl => graphs::graphml(self, &mut lost),
        });
        Written { text, lost }
    }

    fn losses(&self, format: FileFormat) -> Vec<String> {
        let (csv, dimacs) = (format == FileFormat::Csv, format == FileFormat::Dimacs);
        let (table, foreign) = (csv || dimacs, format != FileFormat::Json);
        let joined = marks(self.arcs.iter().flat_map(|arc| [arc.from(), arc.to()]), self.names.len());
        let varies = !self.timing.bounds.is_empty() || self.timing.transit.iter().any(|(_, series)| series.0.len() > 1);
        let is_unusual = |name: &Option<String>, usual| name.as_deref().is_some_and(|name| name != usual);
        let is_renumbered = || self.nodes().zip(1_usize..).any(|(name, number)| name != number.to_string());
        [
            (table && self.title.is_some(), "the title"),
            (table && self.positions.iter().any(Option::is_some), "positions"),
            (table && self.range.is_some(), "the range of λ"),
            (table && self.horizon.is_some(), "the horizon"),
            (csv && (is_unusual(&self.source, "s") || is_unusual(&self.sink, "t")), "the choice of source and sink"),
            (csv && joined.contains(&false), "nodes without arcs"),
            (dimacs && is_renumbered(), "names: the nodes are numbered from 1"),
            (dimacs && self.arcs.have_lower, "lower bounds"),
            (dimacs && !self.timing.transit.is_empty(), "transit times"),
            (dimacs && self.undirected, "undirected edges: each became two opposite arcs"),
            (foreign && self.rounds, "that a capacity below zero is 0"),
            (foreign && varies, "values that change with time: those of time 0 were kept"),
            (foreign && !self.timing.waiting.is_empty(), "waiting at nodes"),
            (foreign && !self.node_capacities.is_empty(), "the nodes' capacities"),
            (foreign && !self.zones.is_empty(), "that zones are not passed through"),
            (foreign && self.start_flow.is_some(), "the start flow"),
            (foreign && !self.weights.is_empty(), "the sources' weights"),
        ]
        .into_iter()
        .filter(|(applies, _)| *applies)
        .map(|(_, what)| format!("the {format} file does not hold {what}"))
        .collect()
    }
}

pub(super) fn bound(upper: &Option<Linear>) -> String {
    upper.as_ref().map_or("inf".into(), Linear::as_given)
}

/// An arc's capacity, lower bound and transit time at time 0, where it has them.
fn quantities(network: &Network, index: usize, arc: &Arc) -> [(&'static str, Option<String>); 3] {
    [
        ("capacity", Some(bound(&arc.bounds.upper))),
        ("lower", (!arc.bounds.lower.is_zero()).then(|| arc.bounds.lower.as_given())),
        (
            "transit",
            match entry(&network.timing.fractional, index) {
                Some(time) => Some(time.as_given()),
                None => entry(&network.timing.transit, index).map(|series| series.at(0).to_string()),
            },
        ),
    ]
}
