//! Reads a timetable in the General Transit Feed Specification (gtfs.org) as a table of jobs. Each trip of one day is a
//! job, which runs from the trip's first stop to its last.

mod calendar;
mod feed;

use std::collections::{BTreeSet, HashMap};

use calendar::Calendar;
use feed::{Feed, STOP_TIMES, without_zero_decimals};
use indexmap::IndexMap;

use super::job_table::{self, JobTable};
use crate::formats::base::{Context, File};
use crate::model::{Error, Result, limits, words};

/// A trip's call at a stop.
#[derive(Clone)]
struct Call {
    sequence: u64,
    stop: String,
    /// The departure from a first stop or the arrival at a last one, in seconds from the start of the service day.
    time: Option<u64>,
}

#[derive(Default)]
struct Trip {
    service: String,
    route: String,
    /// The trip's first and last calls, once stop_times.txt has given any.
    ends: Option<[Call; 2]>,
    /// The periods in which the trip repeats, from frequencies.txt. Each has its start, its end (which is excluded) and
    /// its headway, in seconds.
    frequencies: Vec<[u64; 3]>,
}

impl Trip {
    /// Returns how often the trip runs in a day.
    fn count(&self) -> usize {
        let repeats = self
            .frequencies
            .iter()
            .map(|[from, until, headway]| until.saturating_sub(*from).div_ceil(*headway) as usize);
        repeats.reduce(usize::saturating_add).unwrap_or(1)
    }
}

pub fn recognises(files: &[File]) -> bool {
    Feed(files).is_gtfs()
}

/// Parses a time as seconds. The hours pass 24 on a trip that runs past the midnight of its service day.
fn seconds(text: &str) -> Result<u64> {
    let parts: Option<Vec<u64>> = text.split(':').map(|part| part.parse::<u16>().ok().map(u64::from)).collect();
    match parts.as_deref() {
        Some(&[hours, minutes @ ..60]) => Ok(3_600 * hours + 60 * minutes),
        Some(&[hours, minutes @ ..60, seconds @ ..60]) => Ok(3_600 * hours + 60 * minutes + seconds),
        _ => Err(Error::input(format!("cannot read {} as a time", words::quoted(text)))
            .with_hint("write it as 6:05:00, or 25:10:00 after midnight")),
    }
}

/// Writes seconds as a clock time.
fn clock(seconds: u64) -> String {
    let minutes = format!("{}:{:02}", seconds / 3_600, seconds / 60 % 60);
    if seconds.is_multiple_of(60) { minutes } else { format!("{minutes}:{:02}", seconds % 60) }
}

/// Reads the trips on `date`, or on the busiest day if there is no date. `routes` holds ids, short names or long names,
/// and an empty list means all routes.
pub fn read(files: &[File], date: Option<&str>, routes: &[String], context: &mut Context) -> Result<JobTable> {
    let (feed, mut warnings) = (Feed(files), Vec::new());
    feed.check_sizes()?;
    let mut trips = trips(&feed, routes, &mut warnings)?;
    let date = keep_one_day(&feed, &mut trips, date, !routes.is_empty(), &mut warnings)?;
    warnings.extend(warn_of_mixed_vehicles(&feed, &trips)?);
    let count = trips.values().map(Trip::count).fold(0, usize::saturating_add);
    if count > limits::JOBS {
        return Err(Error::input(format!("there are {count} trips, and the limit is {}", limits::JOBS))
            .with_hint("choose some with the option `routes`"));
    }
    let table = write_table(&trips, &places(&feed)?, &mut warnings)?;
    let mut jobs = job_table::read(&table, context)?;
    warnings.append(&mut jobs.warnings);
    Ok(JobTable { date, warnings, ..jobs })
}

/// Writes the trips as CSV, with the columns trip, start, finish, from and to. A trip that repeats has a row for each
/// departure.
fn write_table(
    trips: &IndexMap<String, Trip>,
    places: &HashMap<String, String>,
    warnings: &mut Vec<String>,
) -> Result<String> {
    let mut untimed = Vec::new();
    let quoted = |cell: &str| format!("\"{}\"", cell.replace('"', "\"\""));
    let timed =
        trips.values().filter_map(|trip| trip.ends.as_ref()).filter(|ends| ends.iter().all(|call| call.time.is_some()));
    let has_places = timed.flatten().all(|call| !call.stop.is_empty());
    if !has_places {
        warnings.push("a stop_id is missing, so any trip may follow any other, wherever it ends".into());
    }
    let mut table = format!("sep=,\ntrip,start,finish{}\n", if has_places { ",from,to" } else { "" });
    for (name, Trip { ends, frequencies, .. }) in trips {
        let Some([first @ Call { time: Some(start), .. }, last @ Call { time: Some(finish), .. }]) = ends else {
            untimed.push(name);
            continue;
        };
        let length = finish.checked_sub(*start).ok_or_else(|| {
            Error::input(format!(
                "the trip {} ends at {}, before it starts at {}",
                words::quoted(name),
                clock(*finish),
                clock(*start)
            ))
            .with_hint("after midnight, GTFS counts on: 24:10:00")
        })?;
        let places = [first, last].map(|call| format!(",{}", quoted(places.get(&call.stop).unwrap_or(&call.stop))));
        let repeats = frequencies.iter().flat_map(|&[from, until, headway]| (from..until).step_by(headway as usize));
        let departures = if frequencies.is_empty() {
            vec![(name.clone(), *start)]
        } else {
            BTreeSet::from_iter(repeats).into_iter().map(|start| (format!("{name}@{}", clock(start)), start)).collect()
        };
        for (name, start) in departures {
            table += &format!(
                "{},{},{}{}\n",
                quoted(&name),
                clock(start),
                clock(start + length),
                if has_places { places.concat() } else { String::new() }
            );
        }
    }
    if !untimed.is_empty() {
        let (count, names) = (words::count(untimed.len() as u64, "trip"), words::list(&untimed, "and"));
        warnings.push(format!("{count} without a time at the first and the last stop had to be left out: {names}"));
    }
    Ok(table)
}

/// Reads the trips on the chosen routes, with their first and last calls and their frequencies.
fn trips(feed: &Feed, routes: &[String], warnings: &mut Vec<String>) -> Result<IndexMap<String, Trip>> {
    let (chosen, mut trips) = (chosen_routes(feed, routes)?, IndexMap::<String, Trip>::new());
    let is_listed = feed.rows("trips.txt", ["trip_id", "service_id", "route_id"], 2, |[trip, service, route]| {
        if routes.is_empty() || chosen.contains(route) {
            trips.insert(
                trip.to_owned(),
                Trip { service: service.to_owned(), route: route.to_owned(), ..Trip::default() },
            );
        }
        Ok(())
    })?;
    if !routes.is_empty() && trips.is_empty() {
        return Err(Error::input(if is_listed {
            "no trip is on these routes"
        } else {
            "routes cannot be chosen without trips.txt"
        }));
    }
    let mut unlisted = BTreeSet::new();
    let headings = ["trip_id", "stop_sequence", "arrival_time", "departure_time", "stop_id"];
    let has_stops = feed.rows(STOP_TIMES, headings, 4, |[name, sequence, arrives, departs, stop]| {
        if !is_listed && !trips.contains_key(name) {
            trips.insert(name.to_owned(), Trip::default());
        }
        let Some(trip) = trips.get_mut(name) else {
            if routes.is_empty() {
                unlisted.insert(name.to_owned());
            }
            return Ok(());
        };
        let sequence = without_zero_decimals(sequence)
            .parse()
            .map_err(|_| Error::input(format!("the stop_sequence {} is no whole number", words::quoted(sequence))))?;
        let call = |times: [&str; 2]| {
            Ok(Call {
                sequence,
                stop: stop.to_owned(),
                time: times.into_iter().find(|time| !time.is_empty()).map(seconds).transpose()?,
            })
        };
        match &mut trip.ends {
            Some([first, _]) if sequence < first.sequence => *first = call([departs, arrives])?,
            Some([_, last]) if sequence >= last.sequence => *last = call([arrives, departs])?,
            Some(_) => {}
            none => *none = Some([call([departs, arrives])?, call([arrives, departs])?]),
        }
        Ok::<(), Error>(())
    })?;
    if !has_stops {
        return Err(Error::input(format!("the feed has no {STOP_TIMES}")));
    }
    // A trip with a single stop takes no time, however long it waits there.
    for [first, last] in trips.values_mut().flat_map(|trip| &mut trip.ends) {
        if first.sequence == last.sequence {
            last.time = first.time;
        }
    }
    if !unlisted.is_empty() {
        warnings.push(format!(
            "trips.txt does not list {}, so those stop times were left out",
            words::list(unlisted, "and")
        ));
    }
    feed.rows(
        "frequencies.txt",
        ["trip_id", "start_time", "end_time", "headway_secs"],
        4,
        |[name, from, until, headway]| {
            let every = without_zero_decimals(headway).parse::<u32>().ok().filter(|&every| every > 0);
            let every = every.ok_or_else(|| {
                Error::input(format!("the headway {} is no number of seconds above 0", words::quoted(headway)))
            })?;
            let frequency = [seconds(from)?, seconds(until)?, every.into()];
            if let Some(trip) = trips.get_mut(name) {
                trip.frequencies.push(frequency);
            }
            Ok(())
        },
    )?;
    Ok(trips)
}

/// Returns the ids of the routes that the user named. Without routes.txt, the names are taken to be ids.
fn chosen_routes(feed: &Feed, wanted: &[String]) -> Result<BTreeSet<String>> {
    if wanted.is_empty() {
        return Ok(BTreeSet::new());
    }
    let mut known = Vec::new();
    let has_routes = feed.rows("routes.txt", ["route_id", "route_short_name", "route_long_name"], 1, |names| {
        known.push(names.map(str::to_owned));
        Ok(())
    })?;
    if !has_routes {
        return Ok(wanted.iter().cloned().collect());
    }
    let mut chosen = BTreeSet::new();
    for name in wanted.iter().map(|name| name.trim()).filter(|name| !name.is_empty()) {
        // An id wins over another route's name.
        let by_id = known.iter().any(|[id, ..]| id == name);
        let meant = Vec::from_iter(known.iter().filter(|names| {
            if by_id {
                names[0] == name
            } else {
                names.iter().any(|candidate| candidate.to_lowercase() == name.to_lowercase())
            }
        }));
        if meant.is_empty() {
            let names = known
                .iter()
                .filter_map(|[id, short, long]| [short, long, id].into_iter().find(|candidate| !candidate.is_empty()));
            return Err(Error::input(format!("there is no route {}", words::quoted(name)))
                .with_hint(format!("the routes are {}", words::list(names, "and"))));
        }
        chosen.extend(meant.into_iter().map(|[id, ..]| id.clone()));
    }
    Ok(chosen)
}

/// Returns a warning if the trips need several kinds of vehicle, because the model lets any vehicle do any trip.
fn warn_of_mixed_vehicles(feed: &Feed, trips: &IndexMap<String, Trip>) -> Result<Option<String>> {
    let used = BTreeSet::from_iter(trips.values().map(|trip| trip.route.as_str()));
    let mut kinds = IndexMap::<String, Vec<String>>::new();
    feed.rows("routes.txt", ["route_id", "route_type"], 0, |[route, kind]| {
        if used.contains(route) && !kind.is_empty() {
            kinds.entry(without_zero_decimals(kind).to_owned()).or_default().push(route.to_owned());
        }
        Ok(())
    })?;
    let named = kinds.iter().map(|(kind, routes)| {
        let known = ["tram", "metro", "train", "bus", "ferry"].get(kind.parse().unwrap_or(usize::MAX));
        format!(
            "{} ({})",
            known.map_or_else(|| format!("route_type {kind}"), |&name| name.into()),
            words::list(routes, "and")
        )
    });
    if kinds.len() <= 1 {
        return Ok(None);
    }
    let kinds = words::list(named, "and");
    Ok(Some(format!("one vehicle may here do trips by {kinds}; the option `routes` takes one kind")))
}

/// Keeps only the trips that run on the date, or on the busiest day, and returns that day. Without a calendar, it keeps
/// all trips and returns `None`.
fn keep_one_day(
    feed: &Feed,
    trips: &mut IndexMap<String, Trip>,
    date: Option<&str>,
    has_routes: bool,
    warnings: &mut Vec<String>,
) -> Result<Option<String>> {
    let has_services = trips.values().any(|trip| !trip.service.is_empty());
    let (Some(calendar), true) = (Calendar::read(feed)?, has_services) else {
        if date.is_some() {
            return Err(Error::input("a date needs trips.txt, and calendar.txt or calendar_dates.txt")
                .with_hint("give the whole feed, as a zip or a folder"));
        }
        warnings.push("there is no calendar, so all trips were taken to run on one day; the whole feed, as a zip or a folder, tells the days apart".into());
        return Ok(None);
    };
    let mut counts = HashMap::<&str, usize>::new();
    for trip in trips.values() {
        *counts.entry(&trip.service).or_default() += trip.count().min(limits::JOBS + 1);
    }
    let day = match date {
        Some(date) => calendar::day(date.trim())?,
        None => calendar.busiest(&counts).ok_or_else(|| Error::input("by the calendar, no trip runs on any day"))?,
    };
    trips.retain(|_, trip| calendar.runs(&trip.service, day));
    if trips.is_empty() {
        let which = if has_routes { " of these routes" } else { "" };
        return Err(Error::input(format!("no trip{which} runs on {day}")).with_hint(calendar.span()));
    }
    if date.is_none() {
        warnings.push(format!(
            "no date was given, so this is {} {day}, the first of the busiest days; the option `date` chooses another",
            calendar::weekday(day)
        ));
    }
    Ok(Some(day.to_string()))
}

/// Returns the place of each stop, which is its station if it has one. A place is written as "Name [id]" if the feed
/// names it, and otherwise as its id.
fn places(feed: &Feed) -> Result<HashMap<String, String>> {
    let mut stops = HashMap::new();
    feed.rows("stops.txt", ["stop_id", "stop_name", "parent_station"], 1, |[id, name, parent]| {
        stops.insert(id.to_owned(), [name, parent].map(str::to_owned));
        Ok(())
    })?;
    let place = |stop: &String| {
        // A boarding area belongs to a platform, which belongs to a station.
        let parent = |stop: &&String| stops.get(*stop).map(|[_, parent]| parent).filter(|parent| !parent.is_empty());
        let station = std::iter::successors(Some(stop), parent).take(3).last().unwrap_or(stop);
        let name = stops.get(station).map(|[name, _]| name).filter(|name| !name.is_empty());
        (stop.clone(), name.map_or_else(|| station.clone(), |name| format!("{name} [{station}]")))
    };
    Ok(stops.keys().map(place).collect())
}
