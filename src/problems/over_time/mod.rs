//! Flows over time: what the time expansion adds to a run and to its result.

pub mod least_horizon;
mod roads;

pub use least_horizon::{Arrival, Quickest};
pub use roads::{Road, TooShort, roads};
use serde::{Deserialize, Serialize};

use super::flow::Flow;
use super::{
    Algorithm, Answer, Definition, Family, GroupedOptions, Input, Outcome, Purpose, Question, Solution, Status,
    earlier_releases,
};
use crate::certify::{Checked, ensure, stated};
use crate::model::time::Expansion;
use crate::model::{Error, Instance, Interval, Network, Notation, Rational, Result, Role, Sense, structure, words};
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

/// What the time expansion adds to an outcome. Its flows, cuts and obstacles speak of the expanded network.
#[derive(Clone, Debug)]
pub struct OverTime {
    /// The horizon that was used or found, in steps.
    pub steps: usize,
    /// Whether times were given in a unit of the user's, and rounded up to steps.
    pub has_real_times: bool,
    /// The length of a step in the user's unit, if one was given.
    pub time_step: Option<Rational>,
    /// The units of time that the capacities are for, if they were given.
    pub per: Option<Rational>,
    pub size: Expanded,
    /// The two ends of each arc of the expanded network, in the order of the flows.
    pub arcs: Vec<(String, String)>,
    /// The two sides of the expanded network, if it is bipartite. The first is the one next to the source.
    pub sides: Option<[Vec<String>; 2]>,
    /// What reaches the sink at each step. It is empty unless the answer is one optimal flow.
    pub arrivals: Vec<Rational>,
    pub dropped: Vec<DroppedBound>,
    /// What became of the amount, if the least horizon for one was asked for.
    pub quickest: Option<Quickest>,
}

impl OverTime {
    /// The horizon in the user's unit.
    pub fn horizon(&self) -> Rational {
        self.time_of(self.steps)
    }

    fn time_of(&self, step: usize) -> Rational {
        Rational::from(step as i64) * self.time_step.as_ref().unwrap_or(&Rational::ONE)
    }

    /// Each time in the user's unit, and what arrives then.
    pub fn arrival_rows(&self) -> impl Iterator<Item = [String; 2]> {
        let row = |(step, amount)| [shown_time(&self.time_of(step)), format!("{amount:#}")];
        self.arrivals.iter().enumerate().map(row)
    }
}

pub(super) struct FlowOverTime(Sense);

pub(super) const MAXIMUM: FlowOverTime = FlowOverTime(Sense::Max);
pub(super) const MINIMUM: FlowOverTime = FlowOverTime(Sense::Min);

impl Definition for FlowOverTime {
    /// Only the maximum has a least horizon for an amount.
    fn options(&self) -> &[&str] {
        match self.0 {
            Sense::Max => &["source", "sink", "capacity", "horizon", "paths", "time_step", "per", "amount"],
            Sense::Min => &["source", "sink", "capacity", "horizon", "paths", "time_step", "per"],
        }
    }

    fn network(&self, input: &Input, options: &GroupedOptions) -> Result<Network> {
        let (given, time) = (input.network(), &options.time);
        if !time.has_real_times() {
            return Ok(given.clone());
        }
        let [step, per] = [&time.time_step, &time.per].map(|length| length.clone().unwrap_or(Rational::ONE));
        let mut network = given.in_steps(&step, &per)?;
        if time.time_step.is_none() && !given.timing.fractional.is_empty() {
            network.warnings.push(
                "travel times were rounded up to whole units; the option `time_step` chooses another step".into(),
            );
        }
        match &time.amount {
            Some(_) if self.0 == Sense::Min => {
                Err(Error::usage("only dynamic-max-flow finds the least horizon for an amount"))
            }
            Some(amount) => {
                least_horizon::ensure_searchable(&network, amount)?;
                Ok(earlier_releases::capped_if_recorded_so(network, amount))
            }
            None => Ok(network),
        }
    }

    #[cfg(test)]
    fn keys(&self) -> &str {
        "value flow source_side? cut paths? horizon expanded expanded_arcs? sides? arrivals dropped? time_step? per? steps? amount? too_short? never? CUT"
    }

    fn preferred(&self, purpose: Purpose, _: &Input) -> &[&'static Algorithm] {
        if purpose == Purpose::Animate {
            &[Algorithm::BIPARTITE_FIFO, Algorithm::FIFO]
        } else {
            purpose.usual_algorithms()
        }
    }
}

/// Announces the steps that expand and prune the network, which come before the first phase.
pub fn announce_expansion(expansion: &Expansion, observer: &mut Observer) {
    spread(expansion.horizon, MOST_EXPANSION_STEPS).for_each(|time| observer.announce(Stage::Expand { time }));
    observer.announce(Stage::PruneUnreached);
    observer.announce(Stage::PruneDeadEnds);
}

/// Announces one step for each time, in which the finished flow is played through.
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

/// A horizon as a result writes it: as a whole number, or else as a float.
pub fn whole_or_float(horizon: &Rational) -> (Option<usize>, Option<f64>) {
    let whole = horizon.to_i64().and_then(|whole| usize::try_from(whole).ok());
    (whole, whole.is_none().then(|| horizon.to_f64()))
}

/// Describes the expansion on which `outcome` was found, and adds the warnings about it to the outcome's heading.
pub fn describe(
    outcome: &mut Outcome,
    question: &Question,
    expansion: &Expansion,
    observer: &Observer,
) -> Result<OverTime> {
    let (instance, original) = (&question.instance, &expansion.original);
    let network = instance.whole();
    let mut time = OverTime {
        steps: expansion.horizon,
        has_real_times: original.timing.step.is_some(),
        time_step: None,
        per: None,
        size: Expanded { nodes: network.names.len(), arcs: network.arcs.len() },
        arcs: network.arcs().map(|(from, to)| (from.to_owned(), to.to_owned())).collect(),
        sides: sides(expansion, network, instance.sense, &instance.range),
        arrivals: match &outcome.answer {
            Answer::Flow(flow) => expansion.arrivals(flow.on_arcs.iter()),
            _ => Vec::new(),
        },
        dropped: expansion.dropped_bounds().into_iter().map(|(arc, times)| DroppedBound { arc, times }).collect(),
        quickest: None,
    };
    // A parametric problem with a horizon ignores these options.
    if question.problem.family() == Family::OverTime {
        let asked = &question.options.time;
        time.time_step = asked.time_step.clone();
        time.per = asked.per.clone();
        if let Some(amount) = &asked.amount {
            time.quickest = Some(Quickest::new(amount, outcome.value(), expansion, &instance.range, observer)?);
        }
    }
    warn(&mut outcome.heading.warnings, original, &time.dropped);
    Ok(time)
}

fn warn(warnings: &mut Vec<String>, original: &Network, dropped: &[DroppedBound]) {
    warnings.extend(original.warning_of_untimed_arcs());
    if original.start_flow.is_some() {
        warnings.push("a start flow says nothing about time, so it was not used".into());
    }
    if !dropped.is_empty() {
        let copies = dropped.iter().map(|bound| bound.times.len() as u64).sum();
        let place =
            |bound: &DroppedBound| format!("{} at t = {}", original.arc_name(bound.arc), words::spans(&bound.times));
        warnings.push(format!(
            "the pruning dropped {}, of arc copies that lie on no route within the horizon: {}",
            words::count(copies, "lower bound"),
            words::list(dropped.iter().map(place), "and"),
        ));
    }
}

/// The paper's W₁ and W₂: the copies of the side next to the source, and of the source's own side.
fn sides(expansion: &Expansion, network: &Network, sense: Sense, range: &Interval) -> Option<[Vec<String>; 2]> {
    let original = Network { node_capacities: Default::default(), ..expansion.original.clone() };
    let original = Instance::new(original, &expansion.roles, sense, range.clone());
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

pub(super) fn check(expansion: &Expansion, expanded: &Network, solution: &Solution, range: &Interval) -> Checked {
    let (whole, fractional) = whole_or_float(&expansion.original.timing.time_of(expansion.horizon));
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
    let are_sides =
        solution.sides.is_none() || solution.sides == sides(expansion, expanded, solution.problem.sense(), range);
    ensure(are_sides, || "the sides are not those of the expanded network".to_owned())?;
    let dropped = solution.dropped.iter().map(|dropped| (dropped.arc, dropped.times.clone()));
    ensure(dropped.eq(expansion.dropped_bounds()), || {
        "the pruning drops other lower bounds than those listed".to_owned()
    })?;
    let flow = solution.flow.as_ref().filter(|_| solution.status == Status::Optimal);
    let arrivals = flow.map_or(Vec::new(), |flow| expansion.arrivals(flow.iter()));
    ensure(arrivals == solution.arrivals, || "the arrivals are not those of the flow".to_owned())
}
