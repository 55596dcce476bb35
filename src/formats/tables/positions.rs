//! Converts other tools' coordinates to ours, and reads a table of the nodes' positions that comes with a network.

use std::collections::HashMap;

use super::arc_header::has_ends;
use super::split::split_table;
use super::table::Row;
use crate::formats::base::builder;
use crate::formats::text::decode::decode;
use crate::formats::text::{head, with_line_feeds};
use crate::model::{Error, Network, Result, words};

pub const LONGITUDE: &[&str] = &["longitude", "lon", "lng", "long"];
pub const LATITUDE: &[&str] = &["latitude", "lat"];

/// Parses a position, and flips it, because y points up in other tools and down in kappaflow. A coordinate that is not
/// a number gives `None` instead of an error, since it affects only the drawing.
pub fn point(x: &str, y: &str) -> Option<[f64; 2]> {
    let [x, y] = [x, y].map(|text| text.trim().parse().and_then(builder::coordinate).ok());
    Some([x?, 0.0 - y?])
}

/// Turns longitudes and latitudes into plane coordinates. Away from the equator, a degree of longitude is shorter than
/// a degree of latitude.
pub fn project(positions: &mut [Option<[f64; 2]>]) {
    let latitudes = || positions.iter().flatten().map(|[_, y]| y);
    let shrinkage = (latitudes().sum::<f64>() / latitudes().count() as f64).clamp(-80.0, 80.0).to_radians().cos();
    for [x, _] in positions.iter_mut().flatten() {
        *x *= shrinkage;
    }
}

/// Returns the columns of the node's name, x and y, and whether the coordinates are in degrees.
fn columns(header: &Row) -> Option<([usize; 3], bool)> {
    let name = header.find(&["node", "node id", "id", "name"])?;
    let pair = |x, y| Some([name, header.find(x)?, header.find(y)?]);
    if let Some(found) = pair(&["x", "x coord"], &["y", "y coord"]) {
        return Some((found, false));
    }
    Some((pair(LONGITUDE, LATITUDE)?, true))
}

/// Fails if the header is that of a table of positions. Such a table has three columns, and would otherwise be read as
/// a table of arcs.
pub fn refuse_as_network(header: &Row) -> Result<()> {
    if columns(header).is_none() || has_ends(header) {
        return Ok(());
    }
    Err(Error::input("this file holds the positions of nodes, and no arcs")
        .at_line(header.line)
        .with_hint("open it together with the file of the arcs"))
}

/// Whether a file is a table of positions.
pub fn recognises(contents: &[u8]) -> bool {
    let has_columns = |text: &str| split_table(head(text)).rows.first().and_then(columns).is_some();
    decode(contents).is_ok_and(|text| has_columns(&with_line_feeds(&text)))
}

/// Gives the network's nodes the positions that the file lists.
pub fn add(mut network: Network, contents: &[u8]) -> Result<Network> {
    let table = split_table(&with_line_feeds(&decode(contents)?));
    let found = table.rows.first().and_then(columns);
    let ([name, x, y], are_degrees) =
        found.ok_or_else(|| Error::input("there are no columns id, x and y").at_line(1))?;
    let entry = |row: &'_ Row| {
        Some((row.cells.get(name)?.clone(), point(row.cells.get(x)?, row.cells.get(y)?.trim_end_matches(';'))?))
    };
    let known: HashMap<String, [f64; 2]> = table.rows.iter().filter_map(entry).collect();
    network.positions = network.names.iter().map(|name| known.get(name).copied()).collect();
    if are_degrees {
        project(&mut network.positions);
    }
    let lacking = network.positions.iter().filter(|position| position.is_none()).count();
    if lacking > 0 {
        network
            .warnings
            .push(format!("the file of nodes has no position for {}", words::count(lacking as u64, "node")));
    }
    Ok(network)
}
