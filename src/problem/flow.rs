//! The result of a static problem.

use crate::network::{Instance, Sense};
use crate::solve::flow::{self, Method};
use crate::trace::Observer;
use crate::{CutSums, Extended, Solution, Status};

/// `instance` has a feasible start flow at its one λ.
pub fn answer(solution: &mut Solution, instance: &Instance, method: Method, heuristics: bool, observer: &mut Observer) {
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
    solution.flow = Some(optimum.flow);
}
