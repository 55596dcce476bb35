//! A trace as a file. docs/formats.md describes it.

#[cfg(feature = "web")]
pub mod read;
mod scene;
pub mod settings;
pub mod write;
