//! The least load for other times to turn.

use super::Jobs;
use super::network::{SINK, SOURCE, timelines};
use super::ties::break_ties;
use crate::formats::moment::{MINUTES_A_DAY, Style};
use crate::model::{Instance, Interval, Network, Rational, Result, Role, Sense, parallel};
use crate::problems::flow::Flow;
use crate::solve::{Observer, feasible};

const SAMPLES: i64 = 12;

/// (time to turn, least load) at round times, and at the jobs' own. Between dates, times are in days. A table of set-up
/// times has no one time to vary.
pub fn by_turn(jobs: &Jobs, lambda: &Rational) -> Result<Vec<(Rational, Rational)>> {
    let unit = Rational::from(if jobs.style == Style::Date { MINUTES_A_DAY } else { 1 });
    let mut lengths = Vec::from_iter(jobs.list.iter().map(|job| (&job.finish - &job.start) / &unit));
    lengths.sort();
    let reach = lengths.swap_remove(lengths.len() / 2).max(&jobs.turn / &unit * Rational::new(3, 2));
    let round = (0..15).flat_map(|power| [1, 2, 5].map(|digit| Rational::from(digit * 10_i64.pow(power))));
    let Some(step) =
        round.take_while(|_| jobs.setups.is_none()).find(|step| step * Rational::from(3 * SAMPLES / 2) >= reach)
    else {
        return Ok(Vec::new());
    };
    let mut turns =
        Vec::from_iter((0..=SAMPLES).map(|sample| &step * Rational::from(sample)).chain([&jobs.turn / &unit]));
    turns.sort();
    turns.dedup();
    let mut loads = vec![Ok(Rational::ZERO); turns.len()];
    parallel::for_each(&mut loads, |sample, load| {
        let turn = &turns[sample] * &unit;
        *load = if turn.is_zero() && jobs.turn.is_positive() {
            // Only without a time to turn does the order of jobs that take no time matter.
            let mut untimed = jobs.clone();
            untimed.turn = turn;
            break_ties(&mut untimed).and_then(|()| least_load(timelines(&untimed, &untimed.turn), lambda))
        } else {
            least_load(timelines(jobs, &turn), lambda)
        };
    });
    turns.into_iter().zip(loads).map(|(turn, load)| Ok((turn, load?))).collect()
}

/// The value of the minimum flow on a network of jobs.
pub(super) fn least_load(network: Network, lambda: &Rational) -> Result<Rational> {
    let mut roles = vec![Role::Inner; network.names.len()];
    (roles[SOURCE], roles[SINK]) = (Role::Source, Role::Sink);
    let mut instance = Instance::new(network, &roles, Sense::Min, Interval::point(lambda.clone()));
    if instance.network.start_flow.is_none() {
        let found = feasible::find(&instance, &mut Observer::silent())?.instance;
        instance = found.expect("each job can have machines of its own");
    }
    Ok(Flow::at(&instance, lambda)?.value().clone())
}

/// The jobs' own time to turn, in the same unit, and that unit's name.
pub fn own_turn(jobs: &Jobs) -> (Rational, &'static str) {
    match jobs.style {
        Style::Number => (jobs.turn.clone(), ""),
        Style::Date => (&jobs.turn / Rational::from(MINUTES_A_DAY), "days"),
        _ => (jobs.turn.clone(), "min"),
    }
}
