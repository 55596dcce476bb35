//! Flows over time: what the time expansion adds to a run and to its result.

pub mod least_horizon;
mod roads;

pub use roads::{Road, TooShort, roads};
use serde::{Deserialize, Serialize};

use super::flow::Flow;
use super::{Algorithm, Definition, Options, Purpose, Solution, Status};
use crate::certify::{Checked, ensure, stated};
use crate::model::time::Expansion;
use crate::model::{Instance, Network, Notation, Rational, Result, Role, structure, words};
use crate::solve::{Observer, Stage, feasible};

/// A longer expansion is shown in this many steps.
const MOST_EXPANSION_STEPS: usize = 12;
/// A longer horizon is sampled at this many values.
const MOST_HORIZONS: usize = 24;

/// The size of a reduced time-expanded network.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Expanded {
    /// Copies of nodes.
    pub nodes: usize,
    /// Copies of arcs, and arcs for waiting.
    pub arcs: usize,
}

/// A lower bound that does not bind at some times, since no route within the horizon uses the arc then.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DroppedBound {
    /// The arc's place in the input, from 0.
    pub arc: usize,
    /// The times of departure.
    pub times: Vec<usize>,
}

/// With whether it is the maximum, which alone has a least horizon.
pub(super) struct FlowOverTime<const IS_MAXIMUM: bool>;

impl<const IS_MAXIMUM: bool> Definition for FlowOverTime<IS_MAXIMUM> {
    fn options(&self) -> &[&str] {
        let all = &["amount", "source", "sink", "capacity", "horizon", "paths", "time_step", "per"];
        &all[usize::from(!IS_MAXIMUM)..]
    }

    fn network(&self, given: &Network, options: &Options) -> Result<Network> {
        if !options.has_real_times() {
            return Ok(given.clone());
        }
        let [step, per] = [&options.time_step, &options.per].map(|length| length.clone().unwrap_or(Rational::ONE));
        let mut network = given.in_steps(&step, &per)?;
        if options.time_step.is_none() && !given.timing.fractional.is_empty() {
            network.warnings.push(
                "travel times were rounded up to whole units; the option `time_step` chooses another step".into(),
            );
        }
        match &options.amount {
            Some(_) if !IS_MAXIMUM => {
                Err(crate::model::Error::usage("only dynamic-max-flow finds the least horizon for an amount"))
            }
            Some(amount) => least_horizon::prepared(network, amount, options),
            None => Ok(network),
        }
    }

    #[cfg(test)]
    fn keys(&self) -> &str {
        "value flow source_side? cut paths? horizon expanded expanded_arcs? sides? arrivals dropped? time_step? per? steps? amount? too_short? never? CUT"
    }

    fn preferred(&self, purpose: Purpose, _: &Instance) -> &[&'static Algorithm] {
        if purpose == Purpose::Animate {
            &[Algorithm::BIPARTITE_FIFO, Algorithm::FIFO]
        } else {
            purpose.usual_algorithms()
        }
    }
}

/// The steps before the first phase.
pub fn announce_expansion(expansion: &Expansion, observer: &mut Observer) {
    spread(expansion.horizon, MOST_EXPANSION_STEPS).for_each(|time| observer.announce(Stage::Expand { time }));
    observer.announce(Stage::PruneUnreached);
    observer.announce(Stage::PruneDeadEnds);
}

/// The steps after the cut.
pub fn announce_clock(expansion: &Expansion, observer: &mut Observer) {
    (0..=expansion.horizon).for_each(|time| observer.announce(Stage::Clock { time }));
}

/// At most about `most` times from 0 to `horizon`, the last one included.
fn spread(horizon: usize, most: usize) -> impl Iterator<Item = usize> {
    (0..horizon).step_by(horizon.div_ceil(most).max(1)).chain([horizon])
}

/// A time as people write it: 2.5 rather than 5/2.
pub fn shown_time(time: &Rational) -> String {
    Notation::Decimals.during(|| format!("{time:#}"))
}

/// The horizon in the user's unit, as a whole number or else as a float.
fn stated_horizon(expansion: &Expansion) -> (Option<usize>, Option<f64>) {
    let time = expansion.original.timing.time_of(expansion.horizon);
    let whole = time.to_i64().and_then(|whole| usize::try_from(whole).ok());
    (whole, whole.is_none().then(|| time.to_f64()))
}

pub fn describe(solution: &mut Solution, instance: &Instance, expansion: &Expansion) {
    let (network, original) = (instance.whole(), &expansion.original);
    (solution.horizon, solution.fractional_horizon) = stated_horizon(expansion);
    solution.steps = original.timing.step.as_ref().map(|_| expansion.horizon);
    solution.expanded = Some(Expanded { nodes: network.names.len(), arcs: network.arcs.len() });
    solution.expanded_arcs = network.arcs().map(|(from, to)| (from.to_owned(), to.to_owned())).collect();
    solution.arrivals = match &solution.flow {
        Some(flow) if solution.status == Status::Optimal => expansion.arrivals(flow.iter()),
        _ => Vec::new(),
    };
    solution.sides = sides(instance, expansion);
    solution.dropped = expansion.dropped_bounds().into_iter().map(|(arc, times)| DroppedBound { arc, times }).collect();

    solution.warnings.extend(original.warning_of_untimed_arcs());
    if original.start_flow.is_some() {
        solution.warnings.push("a start flow says nothing about time, so it was not used".into());
    }
    if !solution.dropped.is_empty() {
        let copies = solution.dropped.iter().map(|dropped| dropped.times.len() as u64).sum();
        let place = |dropped: &DroppedBound| {
            format!("{} at t = {}", original.arc_name(dropped.arc), words::spans(&dropped.times))
        };
        solution.warnings.push(format!(
            "the pruning dropped {}, of arc copies that lie on no route within the horizon: {}",
            words::count(copies, "lower bound"),
            words::list(solution.dropped.iter().map(place), "and"),
        ));
    }
}

/// The paper's W₁ and W₂: the copies of the side next to the source, and of the source's own side.
fn sides(instance: &Instance, expansion: &Expansion) -> Option<[Vec<String>; 2]> {
    let (original, network) =
        (Network { node_capacities: Default::default(), ..expansion.original.clone() }, instance.whole());
    let original = Instance::new(original, &expansion.roles, instance.sense, instance.range.clone());
    let colours = structure::bipartition(&original).ok()?.next_to_origin;
    let source = original.nodes_with(Role::Source).next()?;
    let with_source: Vec<bool> = expansion.copies.iter().map(|&(node, _)| colours[node] == colours[source]).collect();
    let is_proper = network.arcs.iter().all(|arc| with_source[arc.from()] != with_source[arc.to()]);
    let opposite: Vec<bool> = with_source.iter().map(|side| !side).collect();
    is_proper.then(|| [network.names_of(&opposite), network.names_of(&with_source)])
}

/// The optimum for shorter horizons and for this one; `None` where there is no optimum.
pub fn optimum_by_horizon(instance: &Instance, expansion: &Expansion) -> Vec<(usize, Option<Rational>)> {
    let optimum = |horizon: usize| {
        let shorter = Expansion::new(&expansion.original, expansion.roles.clone(), horizon).ok()?;
        let asked = Instance::over_time(shorter, instance.sense, instance.range.clone());
        let feasible = feasible::find(&asked, &mut Observer::silent()).ok()?.instance?;
        if structure::open_path(&feasible).is_some() {
            return None;
        }
        Some(Flow::at(&feasible, &feasible.range.from).ok()?.value().clone())
    };
    spread(expansion.horizon, MOST_HORIZONS).map(|horizon| (horizon, optimum(horizon))).collect()
}

pub(super) fn check(expansion: &Expansion, expanded: &Network, solution: &Solution) -> Checked {
    let (whole, fractional) = stated_horizon(expansion);
    let is_near = |stated: f64| fractional.is_some_and(|own| (stated - own).abs() <= 1e-12 * own);
    ensure(
        solution.steps.is_none()
            || solution.horizon == whole && solution.fractional_horizon.map_or(whole.is_some(), is_near),
        || "the horizon is not the steps times their length".to_owned(),
    )?;
    let size = Expanded { nodes: expanded.names.len(), arcs: expanded.arcs.len() };
    ensure(*stated(&solution.expanded, "expanded")? == size, || {
        format!("the expanded network has {} nodes and {} arcs", size.nodes, size.arcs)
    })?;
    let listed = solution.expanded_arcs.iter().map(|(from, to)| (from.as_str(), to.as_str()));
    ensure(listed.eq(expanded.arcs()), || "the expanded arcs are not those of the network".to_owned())?;
    let dropped = solution.dropped.iter().map(|dropped| (dropped.arc, dropped.times.clone()));
    ensure(dropped.eq(expansion.dropped_bounds()), || {
        "the pruning drops other lower bounds than those listed".to_owned()
    })?;
    let flow = solution.flow.as_ref().filter(|_| solution.status == Status::Optimal);
    let arrivals = flow.map_or(Vec::new(), |flow| expansion.arrivals(flow.iter()));
    ensure(arrivals == solution.arrivals, || "the arrivals are not those of the flow".to_owned())
}
