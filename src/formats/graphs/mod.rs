//! Reads the files that graph tools and flow solvers write, and graphs that are drawn with arrows in text.

pub mod arrows;
pub mod attributed;
pub mod dimacs;
pub mod dot;
pub mod edge_dicts;
pub mod gml;
pub mod graphml;
pub mod tntp;
mod tokens;
