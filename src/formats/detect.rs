//! Tells what a file is. A signature beats any guess; among guesses, the one that explains the most lines wins.

use std::cmp::Reverse;

use super::{arrows, code, corpus, dimacs, dot, edge_dicts, edge_list, foreign, gml, graphml, job_table, json, tntp};
use crate::model::{Error, Result, spelled};

/// Guesses look at this many lines, within this many bytes.
const HEAD: (usize, usize) = (200, 1 << 16);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Json,
    Code,
    Arrows,
    EdgeDicts,
    Table,
    Counts,
    Matrix,
    Dimacs,
    Tntp,
    Dot,
    Gml,
    GraphMl,
    Jobs,
    Bibtex,
    Ris,
    Medline,
    WebOfScience,
    RefWorks,
    Scopus,
    Documents,
    Text,
    Png,
    Jpeg,
    Gtfs,
}

spelled!(Format, "format": Json "json", Code "code", Arrows "arrows", EdgeDicts "edge-dicts", Table "table",
    Counts "counts", Matrix "matrix", Dimacs "dimacs", Tntp "tntp", Dot "dot", Gml "gml", GraphMl "graphml",
    Jobs "jobs", Bibtex "bibtex", Ris "ris", Medline "medline", WebOfScience "web-of-science", RefWorks "refworks",
    Scopus "scopus", Documents "documents", Text "text", Png "png", Jpeg "jpeg", Gtfs "gtfs");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holds {
    Network,
    Jobs,
    Documents,
    Photo,
}

spelled!(Holds, "kind of data": Network "network", Jobs "jobs", Documents "documents", Photo "photo");

impl Format {
    pub fn about(self) -> (&'static str, Holds) {
        use Holds::*;
        match self {
            Self::Json => ("JSON", Network),
            Self::Code => ("a network in program code", Network),
            Self::Arrows => ("arrows, or Mermaid", Network),
            Self::EdgeDicts => ("NetworkX's edge list", Network),
            Self::Table => ("a table of arcs", Network),
            Self::Counts => ("arcs under a line of counts", Network),
            Self::Matrix => ("a matrix of capacities", Network),
            Self::Dimacs => ("DIMACS", Network),
            Self::Tntp => ("a TNTP road network", Network),
            Self::Dot => ("Graphviz's DOT", Network),
            Self::Gml => ("GML", Network),
            Self::GraphMl => ("GraphML", Network),
            Self::Jobs => ("a table of jobs", Jobs),
            Self::Gtfs => ("a GTFS timetable", Jobs),
            Self::Bibtex => ("a BibTeX bibliography", Documents),
            Self::Ris => ("a RIS bibliography", Documents),
            Self::Medline => ("a MEDLINE bibliography", Documents),
            Self::WebOfScience => ("a Web of Science bibliography", Documents),
            Self::RefWorks => ("a RefWorks bibliography", Documents),
            Self::Scopus => ("a Scopus bibliography", Documents),
            Self::Documents => ("a table of documents", Documents),
            Self::Text => ("plain text", Documents),
            Self::Png => ("a PNG picture", Photo),
            Self::Jpeg => ("a JPEG photo", Photo),
        }
    }

    pub fn holds(self) -> Holds {
        self.about().1
    }
}

pub struct Detection {
    pub format: Format,
    /// One that explains nearly as many lines.
    pub second: Option<Format>,
}

pub fn head(text: &str) -> &str {
    let lines: usize = text.split_inclusive('\n').take(HEAD.0).map(str::len).sum();
    &text[..(0..=lines.min(HEAD.1)).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0)]
}

fn signature(text: &str, head: &str) -> Option<Format> {
    corpus::tagged::signature(head).or(match text {
        _ if json::recognises(text) => Some(Format::Json),
        _ if tntp::recognises(head) => Some(Format::Tntp),
        _ if graphml::recognises(text) => Some(Format::GraphMl),
        _ if dot::recognises(text) => Some(Format::Dot),
        _ if gml::recognises(text) => Some(Format::Gml),
        _ if arrows::is_mermaid(head) => Some(Format::Arrows),
        _ if dimacs::recognises(head) => Some(Format::Dimacs),
        _ if edge_dicts::recognises(head) => Some(Format::EdgeDicts),
        // A table of documents may have a column of BibTeX.
        _ if corpus::bibtex::recognises(head) && corpus::table::explained(head) == 0 => Some(Format::Bibtex),
        _ => None,
    })
}

/// `text` has line feeds. With `wanted`, only formats that hold that are guessed at.
pub fn detect(text: &str, wanted: Option<Holds>) -> Result<Detection> {
    let head = head(text);
    let is_wanted = |format: &Format| wanted.is_none_or(|wanted| format.holds() == wanted);
    match signature(text, head) {
        Some(format) if is_wanted(&format) => return Ok(Detection { format, second: None }),
        Some(format) if wanted == Some(Holds::Network) => {
            return Err(Error::input(format!("this is {}, and no network", format.about().0))
                .at_line(1)
                .with_hint("the problem taxonomy takes documents"));
        }
        _ if wanted != Some(Holds::Documents) => foreign::graph(text).map_or(Ok(()), Err)?,
        _ => {}
    }
    let lines = head.lines().filter(|line| !line.trim().is_empty()).count();
    let as_table = if is_wanted(&Format::Table) { edge_list::explained(head) } else { 0 };
    let explained = |format| match format {
        // Code has to be read whole, which a long table is spared.
        Format::Code if 10 * as_table < 9 * lines && head.contains(['(', '[', '{']) => {
            code::explained(text, head.len())
        }
        Format::Arrows => arrows::explained(head),
        Format::Jobs => job_table::explained(head),
        Format::Documents => corpus::table::explained(head),
        Format::Table => as_table,
        Format::Text => corpus::plain::explained(head),
        _ => 0,
    };
    // Of equals, the earlier is the more particular.
    let guesses = [Format::Code, Format::Arrows, Format::Jobs, Format::Documents, Format::Table, Format::Text];
    let mut scores = Vec::from_iter(guesses.into_iter().filter(is_wanted).map(|format| (explained(format), format)));
    scores.sort_by_key(|&(score, _)| Reverse(score));
    let format = match (scores[0], wanted) {
        ((1.., format), _) => format,
        (_, Some(Holds::Jobs)) => Format::Jobs,
        (_, Some(Holds::Documents)) => Format::Text,
        // Their errors say best what is missing.
        _ if text.trim_start().chars().next().is_none_or(|first| matches!(first, '{' | '[')) => Format::Json,
        _ => Format::Table,
    };
    let is_close =
        |&&(score, second): &&(usize, Format)| score > 0 && 5 * score >= 4 * scores[0].0 && second != Format::Text;
    Ok(Detection { format, second: scores.get(1).filter(is_close).map(|&(_, second)| second) })
}
