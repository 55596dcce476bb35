//! Blocking flows by paths (Dinic, 1970): O(n²m).
//!
//! Each blocking flow lengthens the shortest residual path from the origins to the targets, so there are fewer than n
//! blocking flows.

use super::blocking::{LevelGraph, Objective};
use super::{Settings, Solved};
use crate::solve::{Observer, Residual, Whole};

pub fn run<'a, Q: Whole>(mut graph: Residual<'a, Q>, settings: &'a Settings, observer: &mut Observer) -> Solved<'a, Q> {
    while let Some(levels) = LevelGraph::find(&graph, &Objective::Optimise) {
        levels.announce(settings, observer);
        let mut unlimited = usize::MAX;
        levels.saturate_by_paths(&mut graph, &mut Objective::Optimise, &mut unlimited, observer)?;
    }
    Ok(graph)
}
