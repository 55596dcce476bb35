//! The proof that a planner would give: at each place, the departures that no arrival can serve (the deficit function of
//! Ceder and Stern, 1981). It holds where machines make no empty runs and all take the same time to turn.

use serde::{Deserialize, Serialize};

use super::Jobs;
use crate::model::Rational;

/// The moment at which a place has sent off the most beyond what it has got back. So many must start the day there.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Deficit {
    /// Where.
    pub place: String,
    /// The job with whose start that is.
    pub job: String,
    /// When that starts.
    pub time: String,
    /// The amounts of the jobs that have started there by then, this one included.
    pub departures: Rational,
    /// Those of the jobs that have ended there, in time to turn.
    pub arrivals: Rational,
}

/// The largest first. There are none where this proof does not hold.
pub fn deficits(jobs: &Jobs) -> Vec<Deficit> {
    let stays = |(place, runs): (usize, &Vec<(usize, Rational)>)| *runs == [(place, Rational::ZERO)];
    if jobs.places.is_empty() || jobs.setups.is_some() || !jobs.runs.iter().enumerate().all(stays) {
        return Vec::new();
    }
    // A job that takes no time at all arrives just after it has left.
    let mut events = Vec::from_iter(jobs.list.iter().enumerate().flat_map(|(number, job)| {
        [(job.start.clone(), jobs.order(number), false), (&job.finish + &jobs.turn, jobs.order(number), true)]
    }));
    events.sort();
    let mut counts = vec![[Rational::ZERO, Rational::ZERO]; jobs.places.len()];
    let mut worst: Vec<Option<Deficit>> = vec![None; jobs.places.len()];
    for (_, (.., number), arrives) in events {
        let (job, end) = (&jobs.list[number], usize::from(arrives));
        let place = job.places[end];
        counts[place][end] += &job.amount;
        let [departures, arrivals] = counts[place].clone();
        if &departures - &arrivals > worst[place].as_ref().map_or(Rational::ZERO, Deficit::size) {
            worst[place] = Some(Deficit {
                place: jobs.places[place].clone(),
                job: job.name.clone(),
                time: job.written[0].clone(),
                departures,
                arrivals,
            });
        }
    }
    let mut worst = Vec::from_iter(worst.into_iter().flatten());
    worst.sort_by_key(|deficit| -deficit.size());
    worst
}

impl Deficit {
    pub(crate) fn size(&self) -> Rational {
        &self.departures - &self.arrivals
    }
}
