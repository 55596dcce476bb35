//! Finds the network that a trace of an earlier release speaks of.

use crate::model::Instance;
use crate::problems::{self, GroupedOptions, Input, Problem, schedule};

/// A trace's input, set to give the network that it gave when the steps were recorded.
///
/// `is_recorded` says whether an instance is the one that the steps speak of.
pub fn input_of_trace(
    mut input: Input,
    problem: Problem,
    options: &GroupedOptions,
    is_recorded: impl Fn(&Instance) -> bool,
) -> Input {
    let Ok(present) = problems::instance(&input, problem, options) else { return input };
    if (present.expansion.is_none() && problem != Problem::Schedule) || is_recorded(&present) {
        return input;
    }
    let difference = if problem == Problem::Schedule {
        let Some(Ok(former)) = schedule::in_table_order(&input).map(|former| schedule::pairwise(&former)) else {
            return input;
        };
        input = former;
        "keeps jobs that take no time in the table's order, as an earlier release did, which may take more machines"
    } else if options.time.amount.is_some() {
        input.network_mut().caps_at_amount = true;
        "limits infinite arcs to the amount, as an earlier release did, so more may arrive than it shows"
    } else {
        input.network_mut().routes_over_zero = true;
        let dropped = |instance: Instance| instance.expansion.map(|expansion| expansion.dropped_bounds());
        if problems::instance(&input, problem, options).ok().and_then(dropped) == dropped(present) {
            return input;
        }
        "takes a capacity of 0 for a route, as an earlier release did, and so keeps a lower bound that is now dropped"
    };
    input.network_mut().warnings.push(format!("this trace {difference}; choose another algorithm to solve it afresh"));
    input
}
