//! Text in, a network or a located error out, and back. Nothing here opens a file.

mod attributed;
mod builder;
pub(crate) mod corpus;
mod decimals;
mod decode;
mod dimacs;
mod dot;
mod edge_dicts;
mod edge_list;
mod foreign;
mod gml;
mod graphml;
pub(crate) mod jobs;
mod json;
mod json_time;
mod json_value;
mod matrix;
mod moment;
mod node_link;
mod table;
mod tokens;
mod write;

use std::borrow::Cow;

pub use decode::decode;
pub(crate) use json_value::{check_version, syntax_error};
pub use write::Written;
pub(crate) use write::tables::cell as csv_cell;

use crate::on_demand::on_demand;
use crate::{Error, Network, Options, Result, limits};

/// The version that networks, results and traces are written in.
pub(crate) const FORMAT: u32 = 1;

impl Network {
    /// The size in bytes of the largest file that is read.
    #[doc(hidden)]
    pub const LARGEST_FILE: usize = limits::FILE_BYTES;

    /// Reads the contents of a network file, and tells the format from them.
    ///
    /// [`Problem::read`](crate::Problem::read) does the same with [`Options`].
    ///
    /// ```
    /// let network = kappaflow::Network::read(r#"{"arcs": [{"from": "s", "to": "t", "upper": "1+2λ"}]}"#)?;
    /// assert_eq!(network.nodes().collect::<Vec<_>>(), ["s", "t"]);
    /// assert_eq!(kappaflow::Network::read("from,to,capacity\ns,t,3")?.arcs().len(), 1);
    /// # Ok::<(), kappaflow::Error>(())
    /// ```
    pub fn read(contents: impl AsRef<[u8]>) -> Result<Self> {
        read(contents.as_ref(), &Options::default())
    }
}

type Reader = fn(&str, &Options) -> Result<Network>;

/// The reader of a format that announces itself. Anything else can only be a table.
fn announced(text: &str) -> Option<Reader> {
    if text.trim_start().chars().next().is_none_or(|first| matches!(first, '{' | '[')) {
        return Some(json::read);
    }
    on_demand::<Option<Reader>>(|| match text {
        _ if graphml::recognises(text) => Some(graphml::read),
        _ if dot::recognises(text) => Some(dot::read),
        _ if gml::recognises(text) => Some(gml::read),
        _ if dimacs::recognises(text) => Some(dimacs::read),
        _ if edge_dicts::recognises(text) => Some(edge_dicts::read),
        _ => None,
    })
}

pub(crate) fn read(contents: &[u8], options: &Options) -> Result<Network> {
    let (text, guess) = decode::decode_with_warning(contents)?;
    let text = with_line_feeds(&text);
    let read = match announced(&text) {
        Some(read) => read(&text, options),
        None => on_demand(|| foreign::graph(&text).map_or_else(|| edge_list::read(&text, options), Err)),
    };
    // A wrong guess garbles every λ, and is then the likely cause.
    let mut network = read.map_err(|error| match &guess {
        Some(guess) if !error.message().is_ascii() => error.with_hint(guess),
        _ => error,
    })?;
    network.warnings.splice(..0, guess);
    Ok(network)
}

/// Whether the contents look like a network, whatever the file is called.
pub(crate) fn is_network(contents: &[u8]) -> bool {
    decode::decode_with_warning(contents).is_ok_and(|(text, _)| {
        let text = with_line_feeds(&text);
        let head = || text.lines().take(200).collect::<Vec<_>>().join("\n");
        announced(&text).is_some() || on_demand(|| foreign::graph(&text).is_some() || edge_list::recognises(&head()))
    })
}

pub(crate) fn check_size(contents: &[u8]) -> Result<()> {
    if contents.len() > limits::FILE_BYTES {
        return Err(Error::input(format!("the file is larger than the limit of {} bytes", limits::FILE_BYTES)));
    }
    Ok(())
}

fn with_line_feeds(text: &str) -> Cow<'_, str> {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text.into() }
}

#[cfg(test)]
mod tests {
    use crate::Problem;

    #[test]
    fn content_decides_what_a_file_is_for() {
        let suited = |text: &str| Problem::suited_to(&[("file.txt", text.as_bytes())]);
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
