//! Checks an answer in the user's terms against a value function that has been certified.

use super::{Verdict, Witness, ensure, stated};
use crate::apply::{Data, joins_source_side, sharing, taxonomy};
use crate::format::jobs::Jobs;
use crate::{Extended, Goal, Interval, Linear, Problem, Rational, Rule, Solution, Status, Subinterval};

pub fn check(witness: &Witness, solution: &Solution) -> Verdict {
    match (solution.problem, witness.network.data.as_deref()) {
        (Problem::Maximize, _) => check_finding(solution),
        (Problem::Sharing, Some(Data::Sharing(sharing))) => check_shares(witness, &sharing.sources, solution),
        (Problem::Schedule, Some(Data::Jobs(jobs))) => check_machines(jobs, solution),
        (Problem::Taxonomy, Some(Data::Concepts(concepts))) => {
            ensure_status(solution, true)?;
            let proven = concepts.read_back(pieces(solution));
            let levels: Vec<_> =
                solution.at.iter().flat_map(|point| taxonomy::levels(&proven, &point.lambda)).collect();
            ensure(*stated(&solution.taxonomy, "taxonomy")? == proven && levels == solution.levels, || {
                "the cuts give another taxonomy".to_owned()
            })
        }
        _ => ensure(solution.status == Status::Optimal, || {
            "the value function is finite, so the status is wrong".to_owned()
        }),
    }
}

fn pieces(solution: &Solution) -> &[Subinterval] {
    if solution.certificate.is_empty() { &solution.intervals } else { &solution.certificate }
}

fn ensure_status(solution: &Solution, is_bounded: bool) -> Verdict {
    let is_said = solution.status == if is_bounded { Status::Optimal } else { Status::Unbounded };
    ensure(is_said && (is_bounded || solution.value == Some(Extended::Infinity)), || {
        format!("the value function shows that the problem is {}", if is_bounded { "bounded" } else { "unbounded" })
    })
}

fn check_finding(solution: &Solution) -> Verdict {
    let (corners, feasible) = (&solution.corners, stated(&solution.feasible, "feasible")?);
    let mut inner = corners.iter().filter(|(lambda, _)| feasible.from < *lambda && feasible.to > *lambda);
    let point = |(lambda, value): &(Rational, Rational)| (Interval::point(lambda.clone()), value.clone());
    let goal = solution.find.unwrap_or_default();
    let found = match goal {
        Goal::SmallestBreakpoint => inner.next().map(point),
        Goal::LargestBreakpoint => inner.next_back().map(point),
        Goal::Maximum if solution.final_slope.as_ref().is_some_and(Rational::is_positive) => None,
        Goal::Maximum => corners.iter().max_by_key(|(_, value)| value).and_then(|(last, top)| {
            let from = corners.iter().find(|(_, value)| value == top)?.0.clone();
            let to =
                if solution.final_slope == Some(Rational::ZERO) { Extended::Infinity } else { last.clone().into() };
            Some((Interval { from, to }, top.clone()))
        }),
    };
    ensure_status(solution, found.is_some() || goal != Goal::Maximum)?;
    let claimed = solution.lambda.clone().zip(solution.value.as_ref().and_then(Extended::finite).cloned());
    ensure(claimed == found, || match found {
        Some((lambda, value)) => format!("the {goal} is {value}, on {lambda:#}"),
        None => format!("there is no {goal}"),
    })
}

fn check_shares(witness: &Witness, sources: &[(String, Rational)], solution: &Solution) -> Verdict {
    let stop =
        |(name, _): &(String, _)| joins_source_side(name, pieces(solution)).map_or(Extended::Infinity, Into::into);
    let stops: Vec<Extended> = sources.iter().map(stop).collect();
    let is_listed = sources.iter().zip(&stops).all(|((name, _), stop)| solution.stops.get(name) == Some(stop));
    ensure(is_listed, || "the cuts stop the sources at other λ than those listed".to_owned())?;
    let rule = *stated(&solution.rule, "rule")?;
    let ratios = sharing::ratio_bounds(rule, &stops);
    ensure_status(solution, ratios.is_some())?;
    let Some(ratios) = ratios else { return Ok(()) };
    ensure(solution.shares.len() == sources.len(), || "there must be one share for each source".to_owned())?;
    let mut flow: Vec<Linear> = stated(&solution.flow, "flow")?.iter().cloned().map(Linear::from).collect();
    let mut highest = Rational::ZERO;
    for ((name, weight), (least, most)) in sources.iter().zip(ratios) {
        let share = solution.shares.get(name).ok_or_else(|| format!("{name} has no share"))?;
        let ratio = share / weight;
        ensure(least <= ratio && most.is_none_or(|most| ratio <= most), || {
            format!("the share {share} of {name} is not {rule}")
        })?;
        highest = highest.max(ratio);
        flow.push(share.clone().into());
    }
    let total = witness.value_of(&flow, &Interval::point(highest))?.constant;
    let most = solution.corners.last().map(|(_, value)| value);
    ensure(rule == Rule::Perfect || most == Some(&total), || {
        format!("the shares add up to {total}, which is not the maximum")
    })?;
    ensure(*stated(&solution.value, "value")? == total, || format!("the shares add up to {total}"))
}

fn check_machines(jobs: &Jobs, solution: &Solution) -> Verdict {
    ensure_status(solution, true)?;
    let lambda = &stated(&solution.lambda, "lambda")?.from;
    let mut done = vec![Rational::ZERO; jobs.list.len()];
    for (number, machine) in (1..).zip(&solution.machines) {
        let chain = machine.jobs.iter().map(|name| jobs.number(name).map_err(|error| error.message().to_owned()));
        let chain: Vec<usize> = chain.collect::<Verdict<_>>()?;
        let is_in_time = chain.windows(2).all(|pair| jobs.may_follow(pair[0], pair[1]));
        ensure(is_in_time && machine.load.is_positive(), || {
            format!("machine {number} cannot do its jobs in that order")
        })?;
        chain.iter().for_each(|&job| done[job] += &machine.load);
    }
    for (job, done) in jobs.list.iter().zip(done) {
        ensure(lambda * &job.amount <= done && done <= job.amount, || {
            format!("the machines do {done} of job {}", job.name)
        })?;
    }
    let total: Rational = solution.machines.iter().map(|machine| &machine.load).sum();
    let is_least = solution.value_at(lambda).as_ref() == Some(&total) && *stated(&solution.value, "value")? == total;
    ensure(is_least, || format!("the loads add up to {total}, which is not the minimum or not the value"))
}
