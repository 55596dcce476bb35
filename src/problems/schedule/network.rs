//! From the jobs to their network, and from its flow back to machines.

use super::Jobs;
use crate::model::sorting;
use crate::model::{
    Arc, Bounds, Error, Instance, Interval, Linear, Network, Notation, Rational, Result, Shared, limits,
};
use crate::problems::{Built, Input};
use crate::solve::decompose::decompose;

pub const SOURCE: usize = 0;
pub const SINK: usize = 1;

/// The node x′ of job x. Its node x″ has the next number.
pub fn start_of(job: usize) -> usize {
    2 + 2 * job
}

/// With more jobs, the paper's network is built only for a trace.
const MOST_PAIRED: usize = 300;

/// The number of a job's own arc. Those from s and to t stand on either side of it.
pub fn arc_of(job: usize) -> usize {
    3 * job + 1
}

/// The paper's network, or the one along timelines if there are many jobs.
pub fn network(jobs: &Jobs) -> Result<Network> {
    if jobs.list.len() > MOST_PAIRED && jobs.setups.is_none() { Ok(timelines(jobs, &jobs.turn)) } else { pairs(jobs) }
}

/// The network along timelines, unless a table of set-up times needs the paper's.
pub fn sparsest(jobs: &Jobs) -> Result<Network> {
    if jobs.setups.is_none() { Ok(timelines(jobs, &jobs.turn)) } else { pairs(jobs) }
}

/// The same jobs with all ties broken by the order of their table. Returns `None` if that is their order already, or if
/// the input holds no jobs.
pub fn in_table_order(input: &Input) -> Option<Input> {
    let Input::Schedule(built) = input else { return None };
    if built.data.ranks.iter().all(|&rank| rank == 0) {
        return None;
    }
    let mut jobs = Jobs::clone(&built.data);
    jobs.ranks.fill(0);
    jobs.has_circles = false;
    let network = Network { read_with: built.network.read_with.clone(), ..network(&jobs).ok()? };
    Some(Input::Schedule(Built::new(network, jobs)))
}

/// Whether a network of jobs is the one along timelines. That one is never drawn, and so has no positions.
pub fn has_timelines(network: &Network) -> bool {
    network.positions.is_empty()
}

/// The same jobs with the paper's network, which has an arc for each pair of them. Any other input stays as it is.
pub fn pairwise(input: &Input) -> Result<Input> {
    match input {
        Input::Schedule(Built { data, network }) if has_timelines(network) => {
            let network = Network { read_with: network.read_with.clone(), ..pairs(data)? };
            Ok(Input::Schedule(Built { data: data.clone(), network: Shared::new(network) }))
        }
        _ => Ok(input.clone()),
    }
}

fn pairs(jobs: &Jobs) -> Result<Network> {
    let count = jobs.list.len();
    if count > limits::PAIRED_JOBS {
        return Err(Error::input(format!(
            "a trace is of the network with an arc for each pair of jobs, which takes up to {} and not {count}",
            limits::PAIRED_JOBS
        ))
        .with_hint("solve has no such limit"));
    }
    let pairs = (0..count)
        .flat_map(|job| (0..count).map(move |next| (job, next)))
        .filter(|&(job, next)| jobs.may_follow(job, next));
    Ok(with_links(
        jobs,
        pairs.map(|(job, next)| {
            Arc::new(start_of(job) + 1, start_of(next), Bounds::up_to(jobs.list[job].amount.clone()))
        }),
    ))
}

/// A network with the same flows and only a few arcs for each job.
///
/// At each place the starts form a chain in the order of time, along which
/// machines wait, and a job leads only to the first start that it is in time for.
pub fn timelines(jobs: &Jobs, turn: &Rational) -> Network {
    let mut starts = vec![Vec::new(); jobs.runs.len()];
    jobs.list.iter().enumerate().for_each(|(number, job)| starts[job.places[0]].push(number));
    starts.iter_mut().for_each(|here| sorting::sort_by_key(here, |&job| jobs.order(job)));
    let all: Rational = jobs.list.iter().map(|job| &job.amount).sum();
    let waits = starts
        .iter()
        .flat_map(|here| here.windows(2))
        .map(|pair| Arc::new(start_of(pair[0]), start_of(pair[1]), Bounds::up_to(all.clone())));
    let starts = &starts;
    let runs = jobs.list.iter().enumerate().flat_map(|(number, job)| {
        jobs.runs[job.places[1]].iter().filter_map(move |(place, run)| {
            let ready = &job.finish + turn + run;
            let first = starts[*place]
                .partition_point(|&next| jobs.list[next].start < ready || jobs.order(next) <= jobs.order(number));
            Some(Arc::new(
                start_of(number) + 1,
                start_of(*starts[*place].get(first)?),
                Bounds::up_to(job.amount.clone()),
            ))
        })
    });
    let network = with_links(jobs, waits.chain(runs));
    let mut flow =
        Vec::from_iter(jobs.list.iter().flat_map(|job| std::iter::repeat_n(Linear::new(0, job.amount.clone()), 3)));
    flow.resize(network.arcs.len(), Linear::ZERO);
    Network { start_flow: Some(Shared::new(flow)), positions: Vec::new(), ..network }
}

fn with_links(jobs: &Jobs, links: impl Iterator<Item = Arc>) -> Network {
    let mut arcs = Vec::new();
    for (index, job) in jobs.list.iter().enumerate() {
        let (start, capacity) = (start_of(index), || Bounds::up_to(job.amount.clone()));
        arcs.push(Arc::new(SOURCE, start, capacity()));
        arcs.push(Arc::new(start, start + 1, capacity().at_least(Linear::new(0, job.amount.clone()))));
        arcs.push(Arc::new(start + 1, SINK, capacity()));
    }
    arcs.extend(links);
    let copies = jobs.list.iter().flat_map(|job| [format!("{}′", job.name), format!("{}″", job.name)]);
    // Starts stand in one column and finishes in the next, so the arcs from job to job run back between them.
    let middle = (jobs.list.len() - 1) as f64 / 2.0;
    let rows = (0..jobs.list.len()).flat_map(|row| [[1.0, row as f64], [2.6, row as f64]]);
    Network {
        names: Shared::new(["s".to_owned(), "t".to_owned()].into_iter().chain(copies).collect()),
        positions: [[0.0, middle], [3.6, middle]].into_iter().chain(rows).map(Some).collect(),
        arcs: arcs.into(),
        range: Some(Interval { from: Rational::ZERO, to: Rational::ONE.into() }),
        warnings: jobs.warnings.clone(),
        notation: if !jobs.text.contains('/') && jobs.list.iter().any(|job| job.amount.to_i64().is_none()) {
            Notation::Decimals
        } else {
            Notation::Fractions
        },
        ..Network::default()
    }
}

/// The chain of jobs on each machine, and its load, in the order in which they start.
pub fn chains(jobs: &Jobs, instance: &Instance, flow: &[Rational]) -> Vec<(Vec<usize>, Rational)> {
    let chain = |(hops, load): (Vec<_>, Rational)| {
        let finishes = instance.nodes_along(&hops).filter(|&node| node > SINK && node % 2 == 1);
        (finishes.map(|node| node / 2 - 1).collect::<Vec<usize>>(), load)
    };
    let mut chains: Vec<_> = decompose(instance, flow).into_iter().map(chain).collect();
    sorting::sort_by_key(&mut chains, |(chain, _)| chain.first().map(|&first| (&jobs.list[first].start, first)));
    chains
}

/// The inverse of [`chains`]. Returns `None` if the network has no arc from a job to the next one on its machine, as the
/// one along timelines may not.
#[cfg(feature = "web")]
pub fn flow_along(network: &Network, chains: &[(Vec<usize>, Rational)]) -> Option<Vec<Rational>> {
    let arcs: std::collections::HashMap<(usize, usize), usize> = network.arcs.ends().zip(0..).collect();
    let mut flow = vec![Rational::ZERO; network.arcs.len()];
    for (chain, load) in chains {
        let mut nodes = vec![SOURCE];
        nodes.extend(chain.iter().flat_map(|&job| [start_of(job), start_of(job) + 1]));
        nodes.push(SINK);
        for ends in nodes.windows(2) {
            flow[*arcs.get(&(ends[0], ends[1]))?] += load;
        }
    }
    Some(flow)
}
