//! Text in, a network or a located error out. Nothing here opens a file.

pub(crate) mod corpus;
mod decode;
pub(crate) mod jobs;
mod json;
mod json_time;
mod json_value;
mod moment;
mod table;

pub use decode::decode;
pub(crate) use json_value::{check_version, syntax_error};

use crate::{Network, Result};

/// The version that networks, results and traces are written in.
pub(crate) const FORMAT: u32 = 1;

impl Network {
    /// Reads the contents of a network file.
    ///
    /// ```
    /// let network = kappaflow::Network::read(r#"{"arcs": [{"from": "s", "to": "t", "upper": "1+2λ"}]}"#)?;
    /// assert_eq!(network.nodes().collect::<Vec<_>>(), ["s", "t"]);
    /// # Ok::<(), kappaflow::Error>(())
    /// ```
    pub fn read(contents: impl AsRef<[u8]>) -> Result<Self> {
        json::read(&decode(contents.as_ref())?)
    }
}

pub(crate) fn looks_like_json(contents: &[u8]) -> bool {
    decode(contents).is_ok_and(|text| text.trim_start().starts_with(['{', '[']))
}
