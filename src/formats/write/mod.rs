//! Writes a network as a file, and says what the format could not hold.

pub mod graphs;
pub mod json;
pub mod losses;
pub mod quantities;
pub mod tables;

/// A network as the text of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Written {
    /// The file's contents.
    pub text: String,
    /// A sentence for each thing that the format could not hold. JSON loses only a start flow that it would refuse.
    pub lost: Vec<String>,
}
