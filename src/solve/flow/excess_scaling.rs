//! Excess scaling (Ahuja and Orlin, 1989) takes O(nm + n² log U) time, or O(n₁m + n₁² log U) with bipushes.
//!
//! No excess exceeds the scale Δ. Only nodes with an excess above Δ/2 are selected, lowest label first. The receiver of
//! a push has a lower label still, so it holds at most Δ/2, and a nonsaturating push therefore moves at least Δ/2.

use super::buckets::Buckets;
use super::discharge::{self, Selection};
use super::preflow::Preflow;
use super::{Settings, Solved};
use crate::model::Rational;
use crate::solve::{Observer, Residual, Stage, Whole};

pub fn run<'a, Q: Whole>(graph: Residual<'a, Q>, settings: &'a Settings, observer: &mut Observer) -> Solved<'a, Q> {
    let rule = ExcessScaling { large: Buckets::new(graph.node_count()), scale: None };
    discharge::run(graph, settings, rule, observer)
}

struct ExcessScaling<Q> {
    large: Buckets,
    /// Δ and Δ/2, once the first phase has begun.
    scale: Option<(Q, Q)>,
}

impl<Q: Whole> Selection<Q> for ExcessScaling<Q> {
    const PREEMPTS: bool = true;

    fn offer(&mut self, node: usize, label: u32) {
        self.large.file(node, label);
    }

    fn take(&mut self) -> Option<usize> {
        self.large.take_lowest()
    }

    fn is_eligible(&self, excess: &Q) -> bool {
        self.scale.as_ref().is_some_and(|(_, half)| excess > half)
    }

    fn limit(&self, amount: Q, excess: &Q) -> Q {
        let Some((delta, _)) = &self.scale else { return amount };
        let mut headroom = delta.clone();
        headroom -= excess;
        amount.min(headroom)
    }

    /// Sets Δ to the least power of two that no excess exceeds, which skips the scaling phases that would be empty.
    fn relax(&mut self, preflow: &Preflow<Q>, observer: &mut Observer) -> bool {
        let Some(largest) = preflow.active_nodes(false).into_iter().map(|node| &preflow.excess[node]).max() else {
            return false;
        };
        let mut delta = Q::from_rational(Rational::ONE);
        while delta < *largest {
            delta += &delta.clone();
        }
        observer.announce(Stage::Scale { delta: preflow.graph.exact(&delta).constant });
        self.scale = Some((delta.clone(), delta.half()));
        true
    }
}
