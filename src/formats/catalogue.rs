//! The table of formats. Each row gives a format's name, its extensions, how it is recognised, its reader and its
//! writer.
//!
//! The rows are in the order in which menus and error messages list the formats.

use image::ImageFormat;

use super::base::Layout;
use super::descriptor::Clue::{Files, MagicNumber, Reported, Score, Signature};
use super::descriptor::{Descriptor, Holds, Read};
use super::domain::corpus::{self, bibtex, plain, tagged};
use super::domain::{gtfs, job_columns, job_table};
use super::graphs::{arrows, dimacs, dot, edge_dicts, gml, graphml, tntp};
use super::tables::layout;
use super::text::foreign;
use super::write::Written;
use super::write::losses::Losses;
use super::{code, json, write};
use crate::model::{Network, Notation, spelled};

/// Makes the enums `Format` and `FileFormat` from the rows. A row with a `writer` also gives its variant of the public
/// `FileFormat`, with that variant's name and documentation.
macro_rules! formats {
    ($($format:ident {
        name: $name:literal,
        description: $description:literal,
        extensions: $extensions:expr,
        recognised_by: $clues:expr,
        reader: $reader:expr,
        $(#[$doc:meta] writer: $file_format:ident($file_format_name:literal, $writer:path),)?
    })*) => {
        /// A format that can be read.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Format { $($format),* }

        spelled!(Format, "format": $($format $name),*);

        impl Format {
            pub fn descriptor(self) -> Descriptor {
                match self {
                    $(Self::$format => const {
                        Descriptor {
                            description: $description,
                            extensions: &$extensions,
                            recognised_by: &$clues,
                            reader: $reader,
                        }
                    }),*
                }
            }
        }

        file_formats!($($(#[$doc] $file_format $file_format_name $writer,)?)*);
    };
}

macro_rules! file_formats {
    ($(#[$doc:meta] $file_format:ident $name:literal $writer:path,)*) => {
        /// What [`Network::write`](crate::Network::write) can write.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum FileFormat { $(#[$doc] $file_format),* }

        spelled!(FileFormat, "format": $($file_format $name),*);

        impl FileFormat {
            fn writer(self) -> fn(&Network, &mut Losses) -> String {
                match self { $(Self::$file_format => $writer),* }
            }
        }
    };
}

formats! {
    Json {
        name: "json",
        description: "JSON",
        extensions: ["json"],
        recognised_by: [Signature(6, |sample| json::network::recognises(sample.text))],
        reader: Read::Network(json::network::read),
        /// kappaflow's own network file, which holds everything.
        writer: Json("json", write::json::write),
    }
    Code {
        name: "code",
        description: "a network in program code",
        extensions: [],
        recognised_by: [
            Score(1, |sample| if sample.may_be_code() { code::explained(sample.text, sample.head.len()) } else { 0 }),
            Reported(Layout::Code),
        ],
        reader: Read::Network(code::read),
    }
    Arrows {
        name: "arrows",
        description: "arrows, or Mermaid",
        extensions: ["mmd"],
        recognised_by: [
            Signature(11, |sample| arrows::is_mermaid(sample.head)),
            Score(2, |sample| arrows::explained(sample.head)),
        ],
        reader: Read::Network(arrows::read),
    }
    EdgeDicts {
        name: "edge-dicts",
        description: "NetworkX's edge list",
        extensions: ["edgelist"],
        recognised_by: [Signature(13, |sample| edge_dicts::recognises(sample.head))],
        reader: Read::Network(edge_dicts::read),
    }
    Table {
        name: "table",
        description: "a table of arcs",
        extensions: ["csv", "tsv", "xlsx", "ods"],
        recognised_by: [Score(5, |sample| sample.table_score()), Reported(Layout::ArcRows)],
        reader: Read::Network(layout::read),
        /// A table with a row for each arc.
        writer: Csv("csv", write::tables::csv),
    }
    Counts {
        name: "counts",
        description: "arcs under a line of counts",
        extensions: [],
        recognised_by: [Reported(Layout::Counts)],
        reader: Read::Network(layout::read),
    }
    Matrix {
        name: "matrix",
        description: "a matrix of capacities",
        extensions: ["csv", "tsv", "xlsx", "ods"],
        recognised_by: [Reported(Layout::Matrix)],
        reader: Read::Network(layout::read),
    }
    Dimacs {
        name: "dimacs",
        description: "DIMACS",
        extensions: ["max", "min"],
        recognised_by: [Signature(12, |sample| dimacs::recognises(sample.head))],
        reader: Read::Network(dimacs::read),
        /// DIMACS `p max`, or `p pmax` if a capacity depends on λ.
        writer: Dimacs("dimacs", write::tables::dimacs),
    }
    Tntp {
        name: "tntp",
        description: "a TNTP road network",
        extensions: ["tntp"],
        recognised_by: [Signature(7, |sample| tntp::recognises(sample.head))],
        reader: Read::Network(tntp::read),
    }
    Dot {
        name: "dot",
        description: "Graphviz's DOT",
        extensions: ["dot", "gv"],
        recognised_by: [Signature(9, |sample| dot::recognises(sample.text))],
        reader: Read::Network(dot::read),
        /// Graphviz's DOT.
        writer: Dot("dot", write::graphs::dot),
    }
    Gml {
        name: "gml",
        description: "GML",
        extensions: ["gml"],
        recognised_by: [Signature(10, |sample| gml::recognises(sample.text))],
        reader: Read::Network(gml::read),
    }
    GraphMl {
        name: "graphml",
        description: "GraphML",
        extensions: ["graphml"],
        recognised_by: [Signature(8, |sample| graphml::recognises(sample.text))],
        reader: Read::Network(graphml::read),
        /// GraphML.
        writer: GraphMl("graphml", write::graphs::graphml),
    }
    Jobs {
        name: "jobs",
        description: "a table of jobs",
        extensions: ["csv", "tsv", "xlsx", "ods"],
        recognised_by: [Score(3, |sample| job_columns::explained(sample.head))],
        reader: Read::Jobs(job_table::read),
    }
    Bibtex {
        name: "bibtex",
        description: "a BibTeX bibliography",
        extensions: ["bib", "bibtex"],
        recognised_by: [
            // A table of documents may have a column of BibTeX entries.
            Signature(14, |sample| bibtex::recognises(sample.head) && corpus::table::explained(sample.head) == 0),
        ],
        reader: Read::Documents(|text, _| Ok(bibtex::read(text))),
    }
    Ris {
        name: "ris",
        description: "a RIS bibliography",
        extensions: ["ris"],
        recognised_by: [Signature(2, |sample| tagged::RIS.recognises(sample.head))],
        reader: Read::Documents(|text, _| Ok(tagged::RIS.read(text))),
    }
    Medline {
        name: "medline",
        description: "a MEDLINE bibliography",
        extensions: [],
        recognised_by: [Signature(3, |sample| tagged::MEDLINE.recognises(sample.head))],
        reader: Read::Documents(|text, _| Ok(tagged::MEDLINE.read(text))),
    }
    WebOfScience {
        name: "web-of-science",
        description: "a Web of Science bibliography",
        extensions: [],
        recognised_by: [Signature(4, |sample| tagged::WEB_OF_SCIENCE.recognises(sample.head))],
        reader: Read::Documents(|text, _| Ok(tagged::WEB_OF_SCIENCE.read(text))),
    }
    RefWorks {
        name: "refworks",
        description: "a RefWorks bibliography",
        extensions: [],
        recognised_by: [Signature(5, |sample| tagged::REFWORKS.recognises(sample.head))],
        reader: Read::Documents(|text, _| Ok(tagged::REFWORKS.read(text))),
    }
    Scopus {
        name: "scopus",
        description: "a Scopus bibliography",
        extensions: [],
        recognised_by: [Signature(1, |sample| tagged::is_scopus(sample.head))],
        reader: Read::Documents(|text, _| Ok(tagged::read_scopus(text))),
    }
    Documents {
        name: "documents",
        description: "a table of documents",
        extensions: ["csv", "tsv", "xlsx", "ods"],
        recognised_by: [Score(4, |sample| corpus::table::explained(sample.head))],
        reader: Read::Documents(corpus::table::read),
    }
    Text {
        name: "text",
        description: "plain text",
        extensions: ["txt"],
        recognised_by: [Score(6, |sample| plain::explained(sample.head))],
        reader: Read::Documents(|text, _| Ok(plain::read(text))),
    }
    Png {
        name: "png",
        description: "a PNG picture",
        extensions: ["png"],
        recognised_by: [MagicNumber(foreign::is_png)],
        reader: Read::Photo(ImageFormat::Png),
    }
    Jpeg {
        name: "jpeg",
        description: "a JPEG photo",
        extensions: ["jpg", "jpeg"],
        recognised_by: [MagicNumber(foreign::is_jpeg)],
        reader: Read::Photo(ImageFormat::Jpeg),
    }
    Gtfs {
        name: "gtfs",
        description: "a GTFS timetable",
        extensions: ["zip"],
        recognised_by: [Files(gtfs::recognises)],
        reader: Read::Feed(gtfs::read),
    }
}

impl Format {
    /// The format in words, such as "a table of arcs".
    pub fn description(self) -> &'static str {
        self.descriptor().description
    }

    pub fn reader(self) -> Read {
        self.descriptor().reader
    }

    pub fn holds(self) -> Holds {
        match self.reader() {
            Read::Network(_) => Holds::Network,
            Read::Jobs(_) | Read::Feed(_) => Holds::Jobs,
            Read::Documents(_) => Holds::Documents,
            Read::Photo(_) => Holds::Photo,
        }
    }

    /// The layout by which readers refer to this format, if it has one.
    pub fn layout(self) -> Option<Layout> {
        self.descriptor().recognised_by.iter().find_map(|clue| match clue {
            Reported(layout) => Some(*layout),
            _ => None,
        })
    }

    /// The format that a reader means by a layout.
    pub fn with_layout(layout: Layout) -> Option<Self> {
        Self::ALL.iter().copied().find(|format| format.layout() == Some(layout))
    }
}

impl Network {
    /// Writes the network in a format that [`Network::read`] reads back.
    pub fn write(&self, format: FileFormat) -> Written {
        // Other tools read 2.5 as a number, but 5/2 as text or as a date.
        let notation = if format == FileFormat::Json { Notation::current() } else { Notation::Decimals };
        let mut losses = Losses::new(format.name());
        let text = notation.during(|| format.writer()(self, &mut losses));
        Written { text, lost: losses.into_sentences() }
    }
}
