//! What is shown: charts, and for the page the frames and exercises of a run.

#[cfg(feature = "web")]
pub mod player;
pub mod plot;
