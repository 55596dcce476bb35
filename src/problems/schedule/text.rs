//! A schedule in words and as a table.

use std::fmt;

use super::pairs::is_table;
use super::{Conflict, Deficit, Duty, Machine, Plan};
use crate::formats::csv_cell;
use crate::model::{Rational, words};
use crate::problems::definition::Rows;
use crate::problems::earlier_releases;
use crate::problems::text::write_table;

/// The words for a job and a machine. If the jobs have places, they are trips and vehicles.
pub fn nouns(has_places: bool) -> (&'static str, &'static str) {
    if has_places { ("trip", "vehicle") } else { ("job", "machine") }
}

fn duties(machines: &[Machine]) -> impl Iterator<Item = (usize, &Machine, &String, &Duty)> {
    (1..).zip(machines).flat_map(|(number, machine)| {
        machine.jobs.iter().zip(&machine.duties).map(move |(job, duty)| (number, machine, job, duty))
    })
}

pub fn has_places(plan: &Plan) -> bool {
    duties(&plan.machines).any(|(.., duty)| duty.from.is_some())
}

/// Whether each job is done whole by one machine, so that what was minimised is their number.
pub fn counts_machines(plan: &Plan) -> bool {
    let jobs = || plan.machines.iter().flat_map(|machine| &machine.jobs);
    plan.lambda == Rational::ONE
        && plan.machines.iter().all(|machine| machine.load == Rational::ONE)
        && std::collections::BTreeSet::from_iter(jobs()).len() == jobs().count()
}

/// A clause that states the time between two jobs, since the answer depends on it. It is empty if the jobs have no places
/// and no such time.
fn allowance(plan: &Plan) -> String {
    let purpose = if has_places(plan) { "to turn" } else { "to set up" };
    let Some(setup) = plan.rules.setup.as_deref().map(str::trim).filter(|setup| !setup.is_empty()) else {
        return if has_places(plan) { format!(", with no time {purpose}") } else { String::new() };
    };
    let unit = match duties(&plan.machines).next().map(|(.., duty)| &duty.start) {
        _ if is_table(setup) => return format!(", with the table's times {purpose}"),
        _ if setup.contains(|sign: char| sign == ':' || sign.is_alphabetic()) => "",
        Some(start) if start.contains(':') => " min",
        _ => return format!(", with a time of {setup} {purpose}"),
    };
    format!(", with {setup}{unit} {purpose}")
}

pub fn summary(plan: &Plan) -> String {
    let ((job, machine), lambda, count) = (nouns(has_places(plan)), &plan.lambda, plan.machines.len() as u64);
    match plan.machines.iter().map(|machine| machine.jobs.len() as u64).sum() {
        1 if counts_machines(plan) => format!("The one {job} takes 1 {machine}."),
        jobs if counts_machines(plan) => {
            format!("The {jobs} {job}s take {}{}.", words::count(count, machine), allowance(plan))
        }
        _ => format!(
            "At λ = {lambda:#} the least total load is {}. It runs along {} of {job}s.",
            plan.load.with_decimal(),
            words::count(count, "chain")
        ),
    }
}

/// The sentence that proves the load to be the least. It has no full stop, since the list of jobs in conflict may follow.
pub fn proof(plan: &Plan) -> Option<String> {
    let (Conflict { jobs, via, deficits }, (job, machine)) =
        (plan.conflict.as_ref().filter(|it| !it.jobs.is_empty())?, nouns(has_places(plan)));
    let (count, value) = (jobs.len(), plan.load.with_decimal());
    if !deficits.is_empty() {
        let needs = deficits.iter().map(|deficit| format!("{:#} at {}", deficit.size(), deficit.place));
        let needs = if deficits.len() > 5 {
            format!("{value} at {} places", deficits.len())
        } else {
            words::list(needs, "and")
        };
        return Some(format!(
            "No fewer will do: more {job}s leave than have come in, so the day must start with {needs}"
        ));
    }
    let unless = format!(
        "unless it does {}{} between them",
        if via.len() > 1 { "one of " } else { "" },
        words::list(via, "and")
    );
    Some(match (counts_machines(plan), via.len()) {
        (true, _) if count == 1 => format!("No fewer will do: any {job} takes one"),
        (false, _) if count == 1 => format!("No less will do: one {job} alone asks for {value}"),
        (true, 0) => format!("No fewer will do: no two of these {count} {job}s can share a {machine}"),
        (true, links) => format!(
            "No fewer will do: no {machine} can do two of these {count} {job}s {unless}, and {count} − {links} = {value}"
        ),
        (false, 0) => format!(
            "No less will do: no two of these {count} {job}s can share a {machine}, and they ask for {value} in all"
        ),
        (false, _) => format!(
            "No less will do: no {machine} can do two of these {count} {job}s {unless}, which leaves {value} to carry"
        ),
    })
}

pub fn deficit_row(deficit @ Deficit { place, time, departures, arrivals, .. }: &Deficit) -> [String; 5] {
    [place.clone(), time.clone(), format!("{departures:#}"), format!("{arrivals:#}"), format!("{:#}", deficit.size())]
}

pub fn write(plan: &Plan, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    if let Some((proof, conflict)) = proof(plan).zip(plan.conflict.as_ref()) {
        if conflict.deficits.is_empty() {
            writeln!(f, "{proof}: {}.", conflict.jobs.join(", "))?;
        } else {
            writeln!(f, "{proof}.")?;
            write_table(
                f,
                ["at", "by", "have left", "have come in and turned", "needed"],
                conflict.deficits.iter().map(deficit_row),
            )?;
        }
    }
    let ((job, machine), is_counted, mut last) = (nouns(has_places(plan)), counts_machines(plan), 0);
    let mut stands = None;
    let rows = duties(&plan.machines).map(|(number, Machine { load, .. }, name, Duty { start, finish, from, to })| {
        let head = if is_counted { number.to_string() } else { format!("{number} (load {load:#})") };
        let mut places = from.as_ref().zip(to.as_ref()).map_or(String::new(), |(from, to)| format!("{from} → {to}"));
        if let Some(place) =
            std::mem::replace(&mut stands, to.as_ref()).filter(|&place| last == number && Some(place) != from.as_ref())
        {
            places += &format!(", after an empty run from {place}");
        }
        [
            if std::mem::replace(&mut last, number) == number { String::new() } else { head },
            name.clone(),
            start.clone(),
            finish.clone(),
            places,
        ]
    });
    let head = [
        if is_counted { machine } else { "chain" },
        job,
        "start",
        "finish",
        if has_places(plan) { "from → to" } else { "" },
    ];
    if plan.machines.is_empty() { Ok(()) } else { write_table(f, head, rows) }
}

pub fn table(plan: &Plan) -> Option<Rows> {
    let head = &["machine", "job", "load", "start", "finish", "from", "to"];
    let rows = duties(&plan.machines).map(|(number, machine, job, Duty { start, finish, from, to })| {
        let known = [number.to_string(), csv_cell(job), machine.load.as_given(), csv_cell(start), csv_cell(finish)];
        known.into_iter().chain(from.iter().chain(to).map(|place| csv_cell(place))).collect()
    });
    match plan.machines.first()?.duties.first() {
        Some(duty) => Some((&head[..if duty.from.is_some() { 7 } else { 5 }], rows.collect())),
        None => Some(earlier_releases::machines_without_times(&plan.machines)),
    }
}
