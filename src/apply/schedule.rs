//! Jobs on machines, as a parametric minimum flow (section 4 of the partitioning paper).
//!
//! Job x is an arc x′ → x″ that must carry λ·u and may carry u, its amount. The source feeds every x′, every x″ drains
//! to the sink, and x″ → y′ is there if one machine can do y after x. Each path of the flow is a machine.

use super::Data;
use crate::format::jobs::Jobs;
use crate::network::{Arc, Instance, Shared};
use crate::solve::decompose::decompose;
use crate::solve::flow;
use crate::trace::Observer;
use crate::{Bounds, Interval, Linear, Machine, Network, Options, Rational, Result, Solution};

const SOURCE: usize = 0;
const SINK: usize = 1;

fn start_of(job: usize) -> usize {
    2 + 2 * job
}

pub fn network(jobs: Jobs) -> Result<Network> {
    let mut arcs = Vec::new();
    for (index, job) in jobs.list.iter().enumerate() {
        let (start, capacity) = (start_of(index), || Bounds::up_to(job.amount.clone()));
        arcs.push(Arc::new(SOURCE, start, capacity()));
        arcs.push(Arc::new(start, start + 1, capacity().at_least(Linear::new(0, job.amount.clone()))));
        arcs.push(Arc::new(start + 1, SINK, capacity()));
    }
    for (index, job) in jobs.list.iter().enumerate() {
        let successors = (0..jobs.list.len()).filter(|&next| jobs.may_follow(index, next));
        arcs.extend(
            successors.map(|next| Arc::new(start_of(index) + 1, start_of(next), Bounds::up_to(job.amount.clone()))),
        );
    }
    let copies = jobs.list.iter().flat_map(|job| [format!("{}′", job.name), format!("{}″", job.name)]);
    // Starts stand in one column and finishes in the next, so the arcs from job to job run back between them.
    let middle = (jobs.list.len() - 1) as f64 / 2.0;
    let rows = (0..jobs.list.len()).flat_map(|row| [[1.0, row as f64], [2.6, row as f64]]);
    let network = Network {
        names: Shared::new(["s".to_owned(), "t".to_owned()].into_iter().chain(copies).collect()),
        positions: [[0.0, middle], [3.6, middle]].into_iter().chain(rows).map(Some).collect(),
        arcs: arcs.into(),
        range: Some(Interval { from: Rational::ZERO, to: Rational::ONE.into() }),
        warnings: jobs.warnings.clone(),
        ..Network::default()
    };
    Ok(network.built_from(Data::Jobs(jobs)))
}

/// The chain of jobs on each machine, and its load, in the order in which they start.
pub fn chains(jobs: &Jobs, instance: &Instance, flow: &[Rational]) -> Vec<(Vec<usize>, Rational)> {
    let chain = |(hops, load): (Vec<_>, Rational)| {
        let starts = instance.nodes_along(&hops).filter(|&node| node > SINK && node % 2 == 0);
        (starts.map(|node| node / 2 - 1).collect::<Vec<usize>>(), load)
    };
    let mut chains: Vec<_> = decompose(instance, flow).into_iter().map(chain).collect();
    chains.sort_by_key(|(chain, _)| chain.first().map(|&first| (&jobs.list[first].start, first)));
    chains
}

pub fn optimal_chains(jobs: &Jobs, instance: &Instance, lambda: &Rational) -> Vec<(Vec<usize>, Rational)> {
    chains(jobs, instance, &flow::probe(instance, &lambda.clone().into(), &Observer::silent()).flow)
}

/// The machines for the first λ that is asked about, or else for the full amount of work.
pub fn read_back(jobs: &Jobs, solution: &mut Solution, instance: &Instance, options: &Options) {
    let range = &instance.range;
    let asked = options.at.iter().find(|lambda| range.contains(lambda));
    let lambda = asked.or(range.to.finite()).unwrap_or(&range.from);
    let machine = |(chain, load): (Vec<usize>, _)| Machine {
        jobs: chain.iter().map(|&job| jobs.list[job].name.clone()).collect(),
        load,
    };
    solution.setup.clone_from(&options.setup);
    solution.lambda = Some(Interval::point(lambda.clone()));
    solution.value = solution.value_at(lambda).map(Into::into);
    solution.machines = optimal_chains(jobs, instance, lambda).into_iter().map(machine).collect();
}
