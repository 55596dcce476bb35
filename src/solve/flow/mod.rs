//! The second phase at a single λ, which turns a feasible flow into an optimal one.
//!
//! Every algorithm here sends as much flow as it can from the origins to the targets, and so finds both maximum and
//! minimum flows.

pub mod augmenting_path;
pub(super) mod blocking;
pub mod boykov_kolmogorov;
mod buckets;
pub mod dinic;
pub(super) mod discharge;
pub mod excess_scaling;
pub mod fifo;
pub mod ford_fulkerson;
mod heuristics;
pub mod highest_label;
pub mod karzanov;
mod levels;
pub mod partial_augment;
pub(super) mod preflow;
pub mod widest_path;

pub use super::residual::Residual;
use super::{Scaled, Whole, withdraw};
use crate::model::parallel::beside;
use crate::model::{End, Extended, Instance, Rational, Result, members, structure};
use crate::solve::Observer;

#[derive(Clone, Copy)]
pub enum Method {
    /// An algorithm on the residual network, compiled once for `i64` and once for numbers of any size.
    Residual {
        small: Routine<i64>,
        big: Routine<Rational>,
        /// Whether excess stays on the smaller side of a bipartite network.
        bipartite: bool,
    },
    /// Boykov–Kolmogorov. If `may_give_up` is set and the run uses up its work budget, [`FASTEST`] solves the network
    /// instead.
    SearchTrees { may_give_up: bool },
}

type Routine<Q> = for<'a> fn(Residual<'a, Q>, &'a Settings, &mut Observer) -> Solved<'a, Q>;

/// Makes a [`Method`] from the `run` function of an algorithm's module.
macro_rules! method {
    ($module:ident, bipartite: $bipartite:expr) => {
        $crate::solve::flow::Method::Residual {
            small: $crate::solve::flow::$module::run,
            big: $crate::solve::flow::$module::run,
            bipartite: $bipartite,
        }
    };
}
pub(crate) use method;

/// The method that other algorithms use when they need a single λ solved.
pub const FASTEST: Method = method!(partial_augment, bipartite: false);

#[derive(Default)]
pub struct Settings {
    /// Whether to use global relabelling and the gap heuristic.
    pub heuristics: bool,
    /// In a bipartite run, this marks the nodes of the side that may hold excess.
    pub holders: Option<Vec<bool>>,
}

impl Settings {
    /// Whether the node may hold no excess, so that flow passes through it only as the middle node of a bipush.
    #[inline]
    fn is_middle_node(&self, ends: &[End], node: usize) -> bool {
        self.holders.as_ref().is_some_and(|holders| !holders[node] && ends[node] == End::Inner)
    }

    fn listed_holders(&self) -> Option<Vec<usize>> {
        self.holders.as_ref().map(|holders| members(holders).collect())
    }
}

pub struct Optimum {
    pub flow: Vec<Rational>,
    pub sides: SourceSides,
    /// Whether the chosen method used up its budget, so that [`FASTEST`] found this optimum.
    pub changed_over: bool,
}

/// The smallest source side of an optimal cut, and the largest if it was asked for.
#[derive(Clone, Debug)]
pub struct SourceSides {
    pub smallest: Vec<bool>,
    pub largest: Option<Vec<bool>>,
}

/// Optimises the instance's start flow, which must be feasible at `at`. No path of infinite arcs may join the ends.
pub fn optimum(
    instance: &Instance,
    at: &Extended,
    method: Method,
    heuristics: bool,
    with_largest: bool,
    observer: &mut Observer,
) -> Result<Optimum> {
    let (small, big, bipartite) = match method {
        Method::Residual { small, big, bipartite } => (small, big, bipartite),
        Method::SearchTrees { may_give_up } => {
            if let Some(found) = boykov_kolmogorov::optimum(instance, at, with_largest, may_give_up, observer)? {
                return Ok(found);
            }
            let found = optimum(instance, at, FASTEST, heuristics, with_largest, observer)?;
            return Ok(Optimum { changed_over: true, ..found });
        }
    };
    let holders = if bipartite { structure::bipartition(instance).ok().map(|sides| sides.smaller) } else { None };
    let settings = Settings { heuristics, holders };
    Ok(match Scaled::at_start(instance, at) {
        Scaled::Small(graph) => read_off(small(graph, &settings, observer)?, with_largest, observer),
        Scaled::Big(graph) => read_off(big(graph, &settings, observer)?, with_largest, observer),
    })
}

/// Finds an optimum by the fastest method, without recording its steps.
pub fn probe(instance: &Instance, at: &Extended, observer: &Observer) -> Result<Optimum> {
    optimum(instance, at, FASTEST, true, false, &mut observer.unrecorded())
}

/// Reads the flow and the cuts from the residual network of an optimal flow, after taking back its returning flow.
fn read_off<Q: Whole>(mut graph: Residual<Q>, with_largest: bool, observer: &mut Observer) -> Optimum {
    withdraw::at_one_lambda(&mut graph, observer);
    let Some((plain, sides)) = graph.plain_flows().map(|flows| flows_and_cuts(&graph, flows, with_largest, observer))
    else {
        let (flow, sides) = flows_and_cuts(&graph, graph.flows().map(|flow| flow.constant), with_largest, observer);
        return Optimum { flow, sides, changed_over: false };
    };
    // The residual network is freed first, so that the larger `Rational` flows can reuse its memory.
    drop(graph);
    Optimum { flow: plain.into_iter().map(Q::into).collect(), sides, changed_over: false }
}

/// Collects the flows and finds the cuts, on two threads if the network is large.
fn flows_and_cuts<Q: Whole, T: Send>(
    graph: &Residual<Q>,
    flows: impl Iterator<Item = T> + Send,
    with_largest: bool,
    observer: &mut Observer,
) -> (Vec<T>, SourceSides) {
    // The list is allocated on this thread, where it can reuse the memory that the solver has freed.
    let mut list = Vec::with_capacity(graph.instance.arc_count());
    let fill = || {
        list.extend(flows);
        with_largest.then(|| graph.largest_source_side())
    };
    let cut = || graph.read_cut(observer);
    let (largest, smallest) = beside(graph.residual.len(), fill, cut);
    (list, SourceSides { smallest, largest })
}

/// The residual network of an optimal flow, or an error if the run was stopped.
type Solved<'a, Q> = Result<Residual<'a, Q>>;
