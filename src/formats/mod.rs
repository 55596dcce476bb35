//! Reads and writes files. A reader takes bytes, and returns data with a report of how it was read, or an error that
//! names the line. Nothing here opens a file.
//!
//! Each part imports only the parts above it in this list, and `cargo xtask lint` checks that.
//!
//! | Part | Job |
//! |---|---|
//! | `text` | Decodes bytes, opens archives, and refuses kinds of file that no reader takes |
//! | `base` | Holds the user's choices, the report and the builder of a network |
//! | `tables` | Reads delimited text and workbooks, and the networks in them |
//! | `graphs` | Reads the files of graph tools and flow solvers |
//! | `code` | Reads networks in program code |
//! | `json` | Reads kappaflow's own file and node-link JSON |
//! | `domain` | Reads jobs, timetables, documents and photos |
//! | `write` | Writes networks |
//! | `descriptor` | Defines what a row of the table of formats holds |
//! | `catalogue` | Lists the formats, with one row for each |
//! | `detect` | Tells a file's format from the rows |
//! | `read` | Decodes a file, detects its format and calls the reader in its row |

mod base;
mod catalogue;
mod code;
mod descriptor;
mod detect;
mod domain;
mod graphs;
mod json;
mod read;
mod tables;
mod text;
mod write;

pub use base::inspection::{InspectedColumn, Inspection};
pub use catalogue::FileFormat;
#[cfg(feature = "web")]
pub(crate) use catalogue::Format;
pub(crate) use descriptor::Holds;
pub(crate) use domain::{corpus, job_table, moment, photo};
pub(crate) use json::FORMAT;
#[cfg(feature = "web")]
pub(crate) use json::network::read_stored as read_stored_json;
pub(crate) use json::value::{check_version, syntax_error};
pub(crate) use read::Reader;
pub(crate) use tables::{decimals, table};
pub use text::decode::decode;
pub use write::Written;
pub(crate) use write::tables::cell as csv_cell;
