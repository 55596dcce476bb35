//! Numbers, networks, errors and limits. Nothing here knows a file format or an algorithm.

mod error;
pub mod limits;
mod network;
mod number;
pub mod parallel;
pub mod sorting;
mod spelling;
pub mod words;

pub use error::{Error, ErrorKind, Result};
pub use network::*;
pub use number::*;
pub(crate) use spelling::spelled;
