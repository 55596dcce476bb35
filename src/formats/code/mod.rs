//! Reads a network out of pasted program code. The code is never run, so only arcs that are written out are found.
//!
//! `syntax` parses the text into nested brackets, `shapes` recognises the ways in which a pair of brackets can hold
//! arcs, and `search` looks for those shapes in the whole program. `flows` adds a flow that is written apart from the
//! capacities.

mod flows;
mod search;
mod shapes;
mod syntax;

pub use search::{explained, read};
