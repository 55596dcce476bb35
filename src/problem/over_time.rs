//! What time adds to a run and to its result.

use crate::network::time::Expansion;
use crate::network::{Instance, Role, structure};
use crate::solve::{feasible, flow};
use crate::trace::{Observer, Stage};
use crate::{DroppedBound, Expanded, Rational, Solution, Status, words};

/// A longer expansion is shown in this many steps.
const MOST_EXPANSION_STEPS: usize = 12;
/// A longer horizon is sampled at this many values.
const MOST_HORIZONS: usize = 24;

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

pub fn describe(solution: &mut Solution, instance: &Instance, expansion: &Expansion) {
    let (network, original) = (&instance.network, &expansion.original);
    solution.horizon = Some(expansion.horizon);
    solution.expanded = Some(Expanded { nodes: instance.node_count(), arcs: instance.arc_count() });
    solution.expanded_arcs = network.arcs().map(|(from, to)| (from.to_owned(), to.to_owned())).collect();
    solution.arrivals = match &solution.flow {
        Some(flow) if solution.status == Status::Optimal => expansion.arrivals(flow.iter()),
        _ => Vec::new(),
    };
    solution.sides = sides(instance, expansion);
    solution.dropped = expansion.dropped_bounds().into_iter().map(|(arc, times)| DroppedBound { arc, times }).collect();

    let untimed: Vec<String> = original.lacks_transit().map(|arc| original.arc_name(arc)).collect();
    if !untimed.is_empty() {
        solution
            .warnings
            .push(format!("no \"transit\" is given for {}, so it is taken as 1", words::list(untimed, "and")));
    }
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
    let original = Instance::new(expansion.original.clone(), &expansion.roles, instance.sense, instance.range.clone());
    let colours = structure::bipartition(&original).ok()?.next_to_origin;
    let source = original.nodes_with(Role::Source).next()?;
    let with_source: Vec<bool> = expansion.copies.iter().map(|&(node, _)| colours[node] == colours[source]).collect();
    let is_proper = instance.network.arcs.iter().all(|arc| with_source[arc.from()] != with_source[arc.to()]);
    let opposite: Vec<bool> = with_source.iter().map(|side| !side).collect();
    is_proper.then(|| [instance.network.names_of(&opposite), instance.network.names_of(&with_source)])
}

/// The optimum for shorter horizons and for this one; `None` where there is no optimum.
pub fn optimum_by_horizon(instance: &Instance, expansion: &Expansion) -> Vec<(usize, Option<Rational>)> {
    let optimum = |horizon: usize| {
        let shorter = Expansion::new(&expansion.original, expansion.roles.clone(), horizon).ok()?;
        let asked = Instance::over_time(shorter, instance.sense, instance.range.clone());
        let feasible = feasible::find(&asked, &mut Observer::silent()).ok()?.instance?;
        structure::open_path(&feasible).is_none().then(|| {
            let side = flow::probe(&feasible, &feasible.range.to, &Observer::silent()).source_side;
            feasible.cut_line(&side).at(&feasible.range.from)
        })
    };
    spread(expansion.horizon, MOST_HORIZONS).map(|horizon| (horizon, optimum(horizon))).collect()
}
