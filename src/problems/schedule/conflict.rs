//! Why no less will do, in the planner's terms: jobs of which no machine can do two.

use serde::{Deserialize, Serialize};

use super::Jobs;
use super::deficits::{Deficit, deficits};
use super::network::{arc_of, start_of};
use crate::certify::{Checked, ensure};
use crate::model::{Arc, Bounds, Instance, Interval, Linear, Network, Rational, Result, Sense, Shared, marks};
use crate::problems::flow::Flow;

/// Jobs of which no machine can do two, unless it does a job of `via` between them.
///
/// So the least load is λ times the amounts of `jobs`, less the amounts of `via`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Conflict {
    /// The jobs, in the order in which they start. There are none if jobs that take no time may follow each other in a
    /// circle, since no such set need exist then.
    pub jobs: Vec<String>,
    /// Mostly empty. With places, a machine may get from one job to another only by doing a third.
    pub via: Vec<String>,
    /// With `via`, at λ = 1 and without empty runs: the same proof place by place. These add up to the least load.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub deficits: Vec<Deficit>,
}

impl Conflict {
    /// From a minimum flow at `lambda`. It does without `via` if any proof can.
    pub(super) fn find(jobs: &Jobs, instance: &Instance, flow: &Flow, lambda: &Rational) -> Result<Self> {
        if jobs.has_circles {
            return Ok(Self { jobs: Vec::new(), via: Vec::new(), deficits: Vec::new() });
        }
        let job_of = |arc: usize| (arc == arc_of(arc / 3) && arc / 3 < jobs.list.len()).then_some(arc / 3);
        // Arcs without a limit are never in the cut backwards.
        let cut = |limits_jobs: bool| {
            let loosened = |(index, arc): (usize, &Arc)| {
                let upper = arc
                    .bounds
                    .upper
                    .clone()
                    .filter(|upper| job_of(index).is_some() && (limits_jobs || upper.is_zero()));
                Arc::new(arc.from(), arc.to(), Bounds::new(arc.bounds.lower.at(lambda).into(), upper))
            };
            let start_flow = Some(Shared::new(flow.on_arcs().iter().cloned().map(Linear::from).collect()));
            let network = Network {
                arcs: instance.network.arcs.iter().enumerate().map(loosened).collect(),
                start_flow,
                ..instance.network.clone()
            };
            Flow::at(
                &Instance::new(network, &instance.whole_roles(), Sense::Min, Interval::point(lambda.clone())),
                lambda,
            )
        };
        let shared = cut(false)?;
        let proof = if shared.value() == flow.value() { shared } else { cut(true)? };
        let names = |arcs: Vec<crate::model::ArcId>| {
            let mut found = Vec::from_iter(
                arcs.into_iter()
                    .filter_map(|arc| job_of(arc.index()))
                    .filter(|&job| jobs.list[job].amount.is_positive()),
            );
            found.sort_by_key(|&job| jobs.order(job));
            found.into_iter().map(|job| jobs.list[job].name.clone()).collect()
        };
        let via: Vec<String> = names(proof.cut().backward_arcs());
        let deficits = if via.is_empty() || *lambda != Rational::ONE { Vec::new() } else { deficits(jobs) };
        Ok(Self { jobs: names(proof.cut().arcs()), via, deficits })
    }

    pub(super) fn check(&self, jobs: &Jobs, network: &Network, lambda: &Rational, value: &Rational) -> Checked {
        if jobs.has_circles && self.jobs.is_empty() && self.via.is_empty() && self.deficits.is_empty() {
            return Ok(());
        }
        let numbers = |names: &[String]| -> Checked<Vec<bool>> {
            let numbers: Result<Vec<usize>> = names.iter().map(|name| jobs.number(name)).collect();
            let listed = marks(numbers.map_err(|error| error.message().to_owned())?, jobs.list.len());
            ensure(crate::model::members(&listed).count() == names.len(), || {
                "the conflict lists a job twice".to_owned()
            })?;
            Ok(listed)
        };
        let (apart, via) = (numbers(&self.jobs)?, numbers(&self.via)?);
        let amount =
            |chosen: &[bool]| crate::model::members(chosen).map(|job| &jobs.list[job].amount).sum::<Rational>();
        ensure(lambda * amount(&apart) - amount(&via) == *value, || {
            "the jobs in conflict do not add up to the value".to_owned()
        })?;
        ensure(
            self.deficits.is_empty()
                || self.deficits == deficits(jobs)
                    && self.deficits.iter().map(Deficit::size).sum::<Rational>() == *value,
            || "the deficits are not those of the jobs, or do not add up to the value".to_owned(),
        )?;
        let mut next = vec![Vec::new(); network.names.len()];
        let is_barred = |arc: usize| {
            arc == arc_of(arc / 3) && jobs.list.get(arc / 3).is_some_and(|job| via[arc / 3] || job.amount.is_zero())
        };
        network
            .arcs
            .ends()
            .enumerate()
            .filter(|&(arc, _)| !is_barred(arc))
            .for_each(|(_, (from, to))| next[from].push(to));
        let counted = || crate::model::members(&apart).filter(|&job| jobs.list[job].amount.is_positive());
        let (mut pending, mut reached) =
            (Vec::from_iter(counted().map(|job| start_of(job) + 1)), vec![false; next.len()]);
        while let Some(node) = pending.pop() {
            reached[node] = true;
            pending.append(&mut next[node]);
        }
        counted().find(|&job| reached[start_of(job)]).map_or(Ok(()), |job| {
            Err(format!("a machine can do job {} after another of those in conflict", jobs.list[job].name))
        })
    }
}
