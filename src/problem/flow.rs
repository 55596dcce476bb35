//! The result of a static problem.

use crate::network::{Hop, Instance, Sense};
use crate::solve::decompose::decompose;
use crate::solve::flow::{self, Method};
use crate::trace::Observer;
use crate::{CutSums, Extended, Options, PathFlow, Solution, Status};

/// `instance` has a feasible start flow at its one λ.
pub fn answer(
    solution: &mut Solution,
    instance: &Instance,
    method: Method,
    options: &Options,
    heuristics: bool,
    observer: &mut Observer,
) {
    let lambda = &instance.range.from;
    if solution.status == Status::Unbounded {
        solution.value =
            Some(if instance.sense == Sense::Max { Extended::Infinity } else { Extended::NegativeInfinity });
        solution.flow = Some((0..instance.arc_count()).map(|arc| instance.start(arc).at(lambda)).collect());
        return;
    }
    let optimum = flow::optimum(instance, &instance.range.to, method, heuristics, observer);
    let (forward, backward) = instance.cut_sums(&optimum.source_side);
    let (forward, backward) = (forward.at(lambda), backward.at(lambda));
    solution.value = Some((&forward - &backward).into());
    solution.cut = Some(CutSums { forward, backward });
    solution.source_side = instance.network.names_of(&optimum.source_side);
    if options.paths {
        let stated = |(hops, amount): (Vec<Hop>, _)| PathFlow {
            amount,
            nodes: instance.nodes_along(&hops).map(|node| instance.name(node).to_owned()).collect(),
            arcs: hops.iter().map(|hop| hop.arc()).collect(),
        };
        solution.paths = decompose(instance, &optimum.flow).into_iter().map(stated).collect();
    }
    solution.flow = Some(optimum.flow);
}
