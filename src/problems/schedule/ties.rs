//! Orders the jobs that take no time and share an instant.
//!
//! The network must have no cycle, or flow could do jobs by going round it without any machine. Times order all other
//! jobs. Among these jobs, a topological order of "may follow" loses nothing, unless some of them may follow each other
//! in a *circle*. The fewest machines are then NP-hard to find: choosing the places at which machines wait for round
//! trips is a vertex cover. So every order of the circles is tried if there are few, and otherwise a warning is given.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::{Jobs, fleet, network};
use crate::model::{Rational, Result, sorting, words};

/// More jobs at one instant are not compared pair by pair, and keep the order of the table.
const MOST_AT_AN_INSTANT: usize = 1_000;
/// All orders are tried if the networks for them have at most this many arcs in all.
const MOST_ARCS_TRIED: usize = 1_000_000;

/// Sets [`Jobs::ranks`] and [`Jobs::has_circles`], and warns if the order may not be the best.
pub fn break_ties(jobs: &mut Jobs) -> Result<()> {
    // Without a table of set-up times, a time to turn forbids all such pairs, and jobs without places are all alike.
    if jobs.setups.is_none() && (jobs.turn.is_positive() || jobs.places.is_empty()) {
        return Ok(());
    }
    let mut instant = Vec::from_iter((0..jobs.list.len()).filter(|&job| jobs.list[job].start == jobs.list[job].finish));
    sorting::sort_by_key(&mut instant, |&job| jobs.order(job));
    let groups = Vec::from_iter(instant.chunk_by(|&one, &other| jobs.list[one].start == jobs.list[other].start));
    let (mut circles, mut unsure) = (Vec::new(), Vec::new());
    for group in groups.into_iter().filter(|group| group.len() > 1) {
        if group.len() <= MOST_AT_AN_INSTANT {
            circles.extend(rank(jobs, group));
        } else if !are_alike(jobs, group) {
            unsure.extend_from_slice(group);
        }
    }
    jobs.has_circles = !circles.is_empty() || !unsure.is_empty();
    if !circles.is_empty() {
        let were_all_tried = try_every_order(jobs, &circles)?;
        // A job with a larger amount may be shared by machines that would each do best with another order.
        if !were_all_tried || !jobs.are_units() {
            unsure.extend(circles.concat());
        }
    }
    if !unsure.is_empty() {
        let names = words::list(unsure.iter().map(|&job| &jobs.list[job].name), "and");
        jobs.warnings.push(format!(
            "{names} take no time and may follow each other in many orders; the answer is for one of these, and another may need less, so give them a length or a time to turn"
        ));
    }
    Ok(())
}

/// Whether the jobs can stand in for each other, so that their order does not matter.
fn are_alike(jobs: &Jobs, some: &[usize]) -> bool {
    jobs.setups.is_none() && some.iter().all(|&job| jobs.list[job].places == jobs.list[some[0]].places)
}

/// Ranks the jobs of one instant topologically, and returns the circles whose order matters. Each has consecutive ranks.
/// The order of the table is kept if it is as good as any.
fn rank(jobs: &mut Jobs, group: &[usize]) -> Vec<Vec<usize>> {
    let mut graph = DiGraph::<usize, ()>::new();
    let nodes = Vec::from_iter(group.iter().map(|&job| graph.add_node(job)));
    for &one in &nodes {
        for &next in &nodes {
            if one != next && jobs.is_in_time(graph[one], graph[next]) {
                graph.add_edge(one, next, ());
            }
        }
    }
    let mut components = kosaraju_scc(&graph);
    components.reverse();
    let mut component_of = vec![0; group.len()];
    let (mut order, mut circles) = (Vec::new(), Vec::new());
    for (number, component) in components.iter().enumerate() {
        component.iter().for_each(|node| component_of[node.index()] = number);
        let mut members = Vec::from_iter(component.iter().map(|&node| graph[node]));
        members.sort_unstable();
        if members.len() > 1 && !are_alike(jobs, &members) {
            members = chained(jobs, members);
            circles.push(members.clone());
        }
        order.extend(members);
    }
    let mut pairs = graph.raw_edges().iter().map(|edge| (edge.source().index(), edge.target().index()));
    let is_table_best =
        circles.is_empty() && pairs.all(|(one, next)| one < next || component_of[one] == component_of[next]);
    if !is_table_best {
        order.into_iter().enumerate().for_each(|(rank, job)| jobs.ranks[job] = rank);
    }
    circles
}

/// Orders the jobs of a circle greedily, so that each follows the one before it where any can.
fn chained(jobs: &Jobs, mut left: Vec<usize>) -> Vec<usize> {
    let mut chain = vec![left.remove(0)];
    while !left.is_empty() {
        let last = chain[chain.len() - 1];
        chain.push(left.remove(left.iter().position(|&next| jobs.is_in_time(last, next)).unwrap_or(0)));
    }
    chain
}

/// Ranks the circles in the first order that takes the least load for all of the work. Returns false, and changes
/// nothing, if there are too many orders to try.
fn try_every_order(jobs: &mut Jobs, circles: &[Vec<usize>]) -> Result<bool> {
    let orders = circles.iter().flat_map(|circle| 1..=circle.len()).fold(1, usize::saturating_mul);
    let arcs = if jobs.setups.is_some() { jobs.list.len().pow(2) } else { network::sparsest(jobs)?.arcs.len() };
    if orders.saturating_mul(arcs) > MOST_ARCS_TRIED {
        return Ok(false);
    }
    let first_ranks = Vec::from_iter(circles.iter().map(|circle| jobs.ranks[circle[0]]));
    // The digits of an order's number, in a mixed radix, say which of the remaining jobs comes next.
    let set_order = |jobs: &mut Jobs, mut number: usize| {
        for (circle, &first) in circles.iter().zip(&first_ranks) {
            let mut left = circle.clone();
            for rank in first..first + circle.len() {
                let digit = number % left.len();
                number /= left.len();
                jobs.ranks[left.remove(digit)] = rank;
            }
        }
    };
    let mut loads = Vec::new();
    for number in 0..orders {
        set_order(jobs, number);
        loads.push(fleet::least_load(network::sparsest(jobs)?, &Rational::ONE)?);
    }
    set_order(jobs, (0..orders).min_by_key(|&number| &loads[number]).unwrap_or(0));
    Ok(true)
}
