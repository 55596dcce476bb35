//! Reads the road networks of the Transportation Networks for Research collection.

use crate::formats::base::Context;
use crate::formats::base::builder::Builder;
use crate::formats::tables::arc_rows;
use crate::formats::tables::table::{Row, Table};
use crate::model::{Error, Network, Result, words};

/// The headings of the columns. The format fixes their order, but files spell them in many ways, so a file's own header
/// is not used.
const HEADINGS: [&str; 10] =
    ["init_node", "term_node", "capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type"];

pub fn recognises(head: &str) -> bool {
    head.lines().take(20).any(|line| line.trim_start().starts_with("<NUMBER OF "))
}

pub fn read(text: &str, context: &mut Context) -> Result<Network> {
    let setting =
        |key: &str| text.lines().take(50).find_map(|line| line.trim().strip_prefix(key)?.trim().parse::<usize>().ok());
    if text.lines().take(50).any(|line| line.trim_start().starts_with("<TOTAL OD FLOW>")) {
        return Err(Error::input("this is a TNTP table of trips, and no network")
            .at_line(1)
            .with_hint("open the file whose name ends in _net"));
    }
    let row = |(line, text): (usize, &str)| {
        let cells = Vec::from_iter(text.trim().trim_end_matches(';').split_whitespace().map(str::to_owned));
        // A line that starts with "<" is metadata, and one that starts with "~" is a comment.
        if cells.is_empty() || cells[0].starts_with(['<', '~']) { None } else { Some(Row { line, cells }) }
    };
    let mut rows: Vec<Row> = (1..).zip(text.lines()).filter_map(row).collect();
    let (links, width) = (rows.len(), rows.first().map_or(3, |row| row.cells.len().max(3)));
    let heading =
        |column: usize| HEADINGS.get(column).map_or_else(|| format!("column {}", column + 1), |&name| name.to_owned());
    rows.insert(0, Row { line: 1, cells: (0..width).map(heading).collect() });

    let mut builder = Builder::new(context.options);
    // The declared nodes are added first, so that nodes without links exist too. That is skipped if the declared number
    // does not fit the links.
    let nodes = setting("<NUMBER OF NODES>").filter(|&nodes| nodes <= 2 * links).unwrap_or(0);
    let is_counted = |end: &String| end.parse().is_ok_and(|number: usize| (1..=nodes).contains(&number));
    if rows[1..].iter().all(|row| row.cells.iter().take(2).all(is_counted)) {
        for node in 1..=nodes {
            builder.node(&node.to_string())?;
        }
    }
    if let Some(declared) = setting("<NUMBER OF LINKS>").filter(|&declared| declared != links) {
        builder.warn(format!("the file declares {}, but has {links}", words::count(declared as u64, "link")));
    }
    let mut network = arc_rows::read(&Table { delimiter: b' ', rows }, builder, context, false)?;
    // The nodes numbered below the first through node are zones, which flow may not pass through.
    let first_through = setting("<FIRST THRU NODE>").unwrap_or(1);
    let is_zone = |&node: &usize| network.names[node].parse().is_ok_and(|number: usize| number < first_through);
    network.zones = (0..network.names.len()).filter(is_zone).collect();
    Ok(network)
}
