//! A schedule in words and as a table.

use std::fmt;

use super::pairs::is_table;
use super::{Conflict, Deficit, Duty, Machine};
use crate::formats::csv_cell;
use crate::model::{Rational, words};
use crate::problems::Solution;
use crate::problems::definition::Rows;
use crate::problems::text::write_table;

/// What a job and a machine are called. With places they are on the move.
pub fn nouns(has_places: bool) -> (&'static str, &'static str) {
    if has_places { ("trip", "vehicle") } else { ("job", "machine") }
}

fn duties(machines: &[Machine]) -> impl Iterator<Item = (usize, &Machine, &String, &Duty)> {
    (1..).zip(machines).flat_map(|(number, machine)| {
        machine.jobs.iter().zip(&machine.duties).map(move |(job, duty)| (number, machine, job, duty))
    })
}

pub fn has_places(solution: &Solution) -> bool {
    duties(&solution.machines).any(|(.., duty)| duty.from.is_some())
}

/// Whether each job is done whole by one machine, so that what was minimised is their number.
pub fn counts_machines(solution: &Solution) -> bool {
    let jobs = || solution.machines.iter().flat_map(|machine| &machine.jobs);
    solution.lambda.as_ref().is_some_and(|lambda| lambda.from == Rational::ONE)
        && solution.machines.iter().all(|machine| machine.load == Rational::ONE)
        && std::collections::BTreeSet::from_iter(jobs()).len() == jobs().count()
}

/// The time between two jobs, since the answer depends on it. For jobs in one place, none is what one would expect.
fn allowance(solution: &Solution) -> String {
    let purpose = if has_places(solution) { "to turn" } else { "to set up" };
    let Some(setup) = solution.setup.as_deref().map(str::trim).filter(|setup| !setup.is_empty()) else {
        return if has_places(solution) { format!(", with no time {purpose}") } else { String::new() };
    };
    let unit = match duties(&solution.machines).next().map(|(.., duty)| &duty.start) {
        _ if is_table(setup) => return format!(", with the table's times {purpose}"),
        _ if setup.contains(|sign: char| sign == ':' || sign.is_alphabetic()) => "",
        Some(start) if start.contains(':') => " min",
        _ => return format!(", with a time of {setup} {purpose}"),
    };
    format!(", with {setup}{unit} {purpose}")
}

pub fn summary(solution: &Solution) -> Option<String> {
    let ((job, machine), lambda, count) =
        (nouns(has_places(solution)), &solution.lambda.as_ref()?.from, solution.machines.len() as u64);
    Some(match solution.machines.iter().map(|machine| machine.jobs.len() as u64).sum() {
        1 if counts_machines(solution) => format!("The one {job} takes 1 {machine}."),
        jobs if counts_machines(solution) => {
            format!("The {jobs} {job}s take {}{}.", words::count(count, machine), allowance(solution))
        }
        _ => format!(
            "At λ = {lambda:#} the least total load is {}. It runs along {} of {job}s.",
            solution.shown_value(),
            words::count(count, "chain")
        ),
    })
}

/// Why no less will do. It leads up to the list of the jobs in conflict.
pub fn proof(solution: &Solution) -> Option<String> {
    let (Conflict { jobs, via, deficits }, (job, machine)) =
        (solution.conflict.as_ref().filter(|it| !it.jobs.is_empty())?, nouns(has_places(solution)));
    let (count, value) = (jobs.len(), solution.shown_value());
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
    Some(match (counts_machines(solution), via.len()) {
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

pub fn write(solution: &Solution, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    if let Some((proof, conflict)) = proof(solution).zip(solution.conflict.as_ref()) {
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
    let ((job, machine), is_counted, mut last) = (nouns(has_places(solution)), counts_machines(solution), 0);
    let mut stands = None;
    let rows =
        duties(&solution.machines).map(|(number, Machine { load, .. }, name, Duty { start, finish, from, to })| {
            let head = if is_counted { number.to_string() } else { format!("{number} (load {load:#})") };
            let mut places =
                from.as_ref().zip(to.as_ref()).map_or(String::new(), |(from, to)| format!("{from} → {to}"));
            if let Some(place) = std::mem::replace(&mut stands, to.as_ref())
                .filter(|&place| last == number && Some(place) != from.as_ref())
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
        if has_places(solution) { "from → to" } else { "" },
    ];
    if solution.machines.is_empty() { Ok(()) } else { write_table(f, head, rows) }
}

pub fn table(solution: &Solution) -> Option<Rows> {
    let head = &["machine", "job", "load", "start", "finish", "from", "to"];
    let rows = duties(&solution.machines).map(|(number, machine, job, Duty { start, finish, from, to })| {
        let known = [number.to_string(), csv_cell(job), machine.load.as_given(), csv_cell(start), csv_cell(finish)];
        known.into_iter().chain(from.iter().chain(to).map(|place| csv_cell(place))).collect()
    });
    // A result of the first release has no times.
    let bare = (1..).zip(&solution.machines).flat_map(|(number, machine): (usize, _)| {
        machine.jobs.iter().map(move |job| vec![number.to_string(), csv_cell(job), machine.load.as_given()])
    });
    match solution.machines.first()?.duties.first() {
        Some(duty) => Some((&head[..if duty.from.is_some() { 7 } else { 5 }], rows.collect())),
        None => Some((&head[..3], bare.collect())),
    }
}
