//! Blocking flows by paths (Dinic, 1970): O(n²m).
//!
//! Each blocking flow lengthens the shortest way from the origin to the target, so there are fewer than n of them.

use super::Settings;
use super::blocking::{Errand, LevelGraph};
use crate::solve::{Residual, Whole};
use crate::trace::Observer;

pub fn run<'a, Q: Whole>(
    mut graph: Residual<'a, Q>,
    settings: &'a Settings,
    observer: &mut Observer,
) -> Residual<'a, Q> {
    while let Some(levels) = LevelGraph::find(&graph, &Errand::Optimise) {
        levels.announce(settings, observer);
        levels.saturate_by_paths(&mut graph, &mut Errand::Optimise, observer);
    }
    graph
}
