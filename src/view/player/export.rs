//! The network and the result as files for the user to keep.

use serde::Serialize;
use tsify::Tsify;

use super::Player;
use crate::formats::{FileFormat, Written};
use crate::model::{Error, Network, Result};
use crate::problems::{ApplicationAnswer, Input};
use crate::trace::stored::write::Document;

#[derive(Serialize, Tsify)]
pub struct Export {
    text: String,
    /// What the format cannot hold.
    lost: Vec<String>,
}

/// A network that has only been read, as JSON. What the reader warned of counts as lost.
pub fn as_read(input: &Input) -> Result<Export> {
    if !super::overview::is_editable(input) {
        return Err(
            Error::input("this network is too large or too special for the editor").with_hint("use Open for it")
        );
    }
    let network = input.network();
    let text = network.notation.during(|| write_whole(network, FileFormat::Json)).text;
    Ok(Export { text, lost: network.warnings.clone() })
}

/// Writes a network with its start flow even if that is not feasible, so that the user can correct it in the editor.
fn write_whole(network: &Network, format: FileFormat) -> Written {
    Network { start_flow_is_optional: false, ..network.clone() }.write(format)
}

pub fn network(player: &Player, format: FileFormat) -> Export {
    let written = write_whole(player.question.input.network(), format);
    Export { text: written.text, lost: written.lost }
}

/// Writes a file. `format` is the name of a result's format, `network-` followed by a network's format, or `trace`.
pub fn export(player: &Player, format: &str) -> Result<Export> {
    if let Some(text) = super::photo::export(player, format) {
        return Ok(Export { text: text?, lost: Vec::new() });
    }
    if let Some(format) = format.strip_prefix("network-") {
        return Ok(network(player, format.parse()?));
    }
    let (outcome, network) = (player.outcome(), player.question.input.network());
    let text = match (format, outcome.application()) {
        ("markdown", Some(ApplicationAnswer::Taxonomy(hierarchy))) => hierarchy.taxonomy.to_markdown(),
        ("skos", Some(ApplicationAnswer::Taxonomy(hierarchy))) => hierarchy.taxonomy.to_skos(),
        ("csv", _) => outcome.to_csv(network)?,
        ("cut", _) => outcome.cut_to_csv(|| Ok(player.question.instance.whole().clone()))?,
        ("dimacs", _) => outcome.to_dimacs(network)?,
        ("json", _) => {
            serde_json::to_string_pretty(&player.solution()).map_err(|error| Error::input(error.to_string()))?
        }
        ("trace", _) => trace(player)?,
        _ => return Err(Error::usage(format!("this result cannot be written as {format}"))),
    };
    Ok(Export { text, lost: Vec::new() })
}

fn trace(player: &Player) -> Result<String> {
    let replay = player.replay().ok_or_else(|| Error::input("this run's steps were not recorded"))?;
    if player.detail == super::Detail::Phases {
        return Err(Error::input("this run is too long for a trace, and only its phases were kept"));
    }
    let solution = player.solution();
    let document =
        Document::new(&player.question.input_as_used(), &player.settings, &solution, replay, player.run.narrator)?;
    serde_json::to_string(&document).map_err(|error| Error::input(error.to_string()))
}
