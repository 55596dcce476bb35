//! A maximum or a minimum flow at one λ, with lower bounds.

mod answer;
mod check;
mod cuts;
pub mod terms;

pub use answer::{Cut, Flow, stated_cut};
pub(super) use check::check;

use super::{Algorithm, Definition, Task};
use crate::certify::{CutDetails, CutSums, PathFlow};
use crate::model::{Rational, Result};
use crate::solve::Stage;
use crate::solve::flow::Method;

/// An optimal flow at one λ, and the cut that proves it, with the nodes given by name.
#[derive(Clone, Debug)]
pub struct OptimalFlow {
    /// The source's net outflow.
    pub value: Rational,
    /// The flow on each arc, in input order.
    pub on_arcs: Vec<Rational>,
    /// The smallest source side of an optimal cut.
    pub source_side: Vec<String>,
    /// The sums over that cut, whose difference is the value.
    pub sums: CutSums,
    /// The arcs and nodes that the cut runs through, and whether there is another optimal cut.
    pub cut: CutDetails,
    /// The flow's decomposition into paths and cycles. It is empty unless the option `paths` is set.
    pub paths: Vec<PathFlow>,
}

pub(super) struct StaticFlow;

impl Definition for StaticFlow {
    fn options(&self) -> &[&str] {
        &["source", "sink", "capacity", "horizon", "paths"]
    }

    #[cfg(test)]
    fn keys(&self) -> &str {
        "value flow source_side cut paths? CUT"
    }
}

pub(super) fn answer(method: Method, Task { instance, options, observer, heading }: Task) -> Result<OptimalFlow> {
    let flow = Flow::find(instance, method, options.run.uses_heuristics(), observer)?;
    if flow.changed_over {
        heading.algorithm = Algorithm::PARTIAL_AUGMENT.name().into();
    }
    let paths = if options.extras.paths { flow.paths(&instance.unsplit()) } else { Vec::new() };
    if instance.split.is_some() && instance.expansion.is_none() {
        observer.announce(Stage::JoinNodes);
    }
    Ok(flow.into_named(paths))
}
