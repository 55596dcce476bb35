//! Reads JSON: kappaflow's own network file, and the node-link files of NetworkX and D3.

pub mod network;
mod node_link;
mod time;
pub mod value;

/// The version of the format in which networks, results and traces are written.
pub const FORMAT: u32 = 1;
