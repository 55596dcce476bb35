//! A timetable in the General Transit Feed Specification (gtfs.org), as a table of jobs: one day's trips, each from its
//! first stop to its last.

mod calendar;
mod feed;

use std::collections::{BTreeSet, HashMap};

use calendar::Calendar;
use feed::{Feed, STOP_TIMES, whole};
use indexmap::IndexMap;

use crate::model::{Error, Result, limits, words};

pub struct Timetable {
    /// With the columns trip, start, finish, from and to. A place is written "Name [id]" if the feed names it.
    pub table: String,
    pub date: Option<String>,
    pub warnings: Vec<String>,
}

/// The first or the last stop of a trip.
#[derive(Clone)]
struct Call {
    sequence: u64,
    stop: String,
    /// In seconds.
    time: Option<u64>,
}

#[derive(Default)]
struct Trip {
    service: String,
    route: String,
    ends: Option<[Call; 2]>,
    /// If it repeats by frequencies.txt: from when, until before when, and how often.
    windows: Vec<[u64; 3]>,
}

impl Trip {
    fn count(&self) -> usize {
        let repeats =
            self.windows.iter().map(|[from, until, headway]| until.saturating_sub(*from).div_ceil(*headway) as usize);
        repeats.reduce(usize::saturating_add).unwrap_or(1)
    }
}

pub fn recognises(files: &[(&str, &[u8])]) -> bool {
    Feed(files).is_one()
}

/// Hours pass 24 on a trip that runs past the midnight of its service day.
fn seconds(text: &str) -> Result<u64> {
    let parts: Option<Vec<u64>> = text.split(':').map(|part| part.parse::<u16>().ok().map(u64::from)).collect();
    match parts.as_deref() {
        Some(&[hours, minutes @ ..60]) => Ok(3_600 * hours + 60 * minutes),
        Some(&[hours, minutes @ ..60, seconds @ ..60]) => Ok(3_600 * hours + 60 * minutes + seconds),
        _ => Err(Error::input(format!("cannot read {} as a time", words::quoted(text)))
            .with_hint("write it as 6:05:00, or 25:10:00 after midnight")),
    }
}

fn clock(seconds: u64) -> String {
    let minutes = format!("{}:{:02}", seconds / 3_600, seconds / 60 % 60);
    if seconds.is_multiple_of(60) { minutes } else { format!("{minutes}:{:02}", seconds % 60) }
}

/// `routes` are ids, short names or long names. None means all.
pub fn read(files: &[(&str, &[u8])], date: Option<&str>, routes: &[String]) -> Result<Timetable> {
    let (feed, mut warnings) = (Feed(files), Vec::new());
    feed.check_sizes()?;
    let mut trips = trips(&feed, routes, &mut warnings)?;
    let date = keep_one_day(&feed, &mut trips, date, !routes.is_empty(), &mut warnings)?;
    warnings.extend(mixed_vehicles(&feed, &trips)?);
    let count = trips.values().map(Trip::count).fold(0, usize::saturating_add);
    if count > limits::JOBS {
        return Err(Error::input(format!("there are {count} trips, and the limit is {}", limits::JOBS))
            .with_hint("choose some with the option `routes`"));
    }
    let (places, mut untimed) = (places(&feed)?, Vec::new());
    let quoted = |cell: &str| format!("\"{}\"", cell.replace('"', "\"\""));
    let timed =
        trips.values().filter_map(|trip| trip.ends.as_ref()).filter(|ends| ends.iter().all(|call| call.time.is_some()));
    let has_places = timed.flatten().all(|call| !call.stop.is_empty());
    warnings.extend(
        (!has_places).then(|| "a stop_id is missing, so any trip may follow any other, wherever it ends".into()),
    );
    let mut table = format!("sep=,\ntrip,start,finish{}\n", if has_places { ",from,to" } else { "" });
    for (name, Trip { ends, windows, .. }) in &trips {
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
        let repeats = windows.iter().flat_map(|&[from, until, headway]| (from..until).step_by(headway as usize));
        let repeats = BTreeSet::from_iter(repeats).into_iter().map(|start| (format!("{name}@{}", clock(start)), start));
        for (name, start) in repeats.chain(windows.is_empty().then(|| (name.clone(), *start))) {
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
    Ok(Timetable { table, date, warnings })
}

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
            unlisted.extend(routes.is_empty().then(|| name.to_owned()));
            return Ok(());
        };
        let sequence = whole(sequence)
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
    // A trip of one stop takes no time, however long it stands there.
    trips
        .values_mut()
        .flat_map(|trip| &mut trip.ends)
        .filter(|[first, last]| first.sequence == last.sequence)
        .for_each(|[first, last]| last.time = first.time);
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
            let every = whole(headway).parse::<u32>().ok().filter(|&every| every > 0);
            let every = every.ok_or_else(|| {
                Error::input(format!("the headway {} is no number of seconds above 0", words::quoted(headway)))
            })?;
            let window = [seconds(from)?, seconds(until)?, every.into()];
            trips.get_mut(name).into_iter().for_each(|trip| trip.windows.push(window));
            Ok(())
        },
    )?;
    Ok(trips)
}

fn chosen_routes(feed: &Feed, wanted: &[String]) -> Result<BTreeSet<String>> {
    let mut known = Vec::new();
    if wanted.is_empty()
        || !feed.rows("routes.txt", ["route_id", "route_short_name", "route_long_name"], 1, |names| {
            known.push(names.map(str::to_owned));
            Ok(())
        })?
    {
        return Ok(wanted.iter().cloned().collect());
    }
    let mut chosen = BTreeSet::new();
    for name in wanted.iter().map(|name| name.trim()).filter(|name| !name.is_empty()) {
        // An id wins over another route's name.
        let by_id = known.iter().any(|[id, ..]| id == name);
        let meant = Vec::from_iter(known.iter().filter(|names| {
            if by_id { names[0] == name } else { names.iter().any(|own| own.to_lowercase() == name.to_lowercase()) }
        }));
        if meant.is_empty() {
            let names =
                known.iter().filter_map(|[id, short, long]| [short, long, id].into_iter().find(|own| !own.is_empty()));
            return Err(Error::input(format!("there is no route {}", words::quoted(name)))
                .with_hint(format!("the routes are {}", words::list(names, "and"))));
        }
        chosen.extend(meant.into_iter().map(|[id, ..]| id.clone()));
    }
    Ok(chosen)
}

/// A warning if the trips are by several kinds of vehicle, since the model has one.
fn mixed_vehicles(feed: &Feed, trips: &IndexMap<String, Trip>) -> Result<Option<String>> {
    let (used, mut kinds) =
        (BTreeSet::from_iter(trips.values().map(|trip| trip.route.as_str())), IndexMap::<String, Vec<String>>::new());
    feed.rows("routes.txt", ["route_id", "route_type"], 0, |[route, kind]| {
        if used.contains(route) && !kind.is_empty() {
            kinds.entry(whole(kind).to_owned()).or_default().push(route.to_owned());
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
    Ok((kinds.len() > 1).then(|| {
        format!("one vehicle may here do trips by {}; the option `routes` takes one kind", words::list(named, "and"))
    }))
}

fn keep_one_day(
    feed: &Feed,
    trips: &mut IndexMap<String, Trip>,
    date: Option<&str>,
    has_routes: bool,
    warnings: &mut Vec<String>,
) -> Result<Option<String>> {
    let Some(calendar) = Calendar::read(feed)?.filter(|_| trips.values().any(|trip| !trip.service.is_empty())) else {
        if date.is_some() {
            return Err(Error::input("a date needs trips.txt, and calendar.txt or calendar_dates.txt")
                .with_hint("give the whole feed, as a zip or a folder"));
        }
        warnings.push("there is no calendar, so all trips were taken to run on one day; the whole feed, as a zip or a folder, tells the days apart".into());
        return Ok(None);
    };
    let mut counts = HashMap::<&str, usize>::new();
    trips.values().for_each(|trip| *counts.entry(&trip.service).or_default() += trip.count().min(limits::JOBS + 1));
    let day = match date {
        Some(date) => calendar::day(date.trim())?,
        None => calendar.busiest(&counts).ok_or_else(|| Error::input("by the calendar, no trip runs on any day"))?,
    };
    trips.retain(|_, trip| calendar.runs(&trip.service, day));
    if trips.is_empty() {
        let which = if has_routes { " of these routes" } else { "" };
        return Err(Error::input(format!("no trip{which} runs on {day}")).with_hint(calendar.span()));
    }
    warnings.extend(date.is_none().then(|| {
        format!(
            "no date was given, so this is {} {day}, the first of the busiest days; the option `date` chooses another",
            calendar::weekday(day)
        )
    }));
    Ok(Some(day.to_string()))
}

/// For each stop its place: its station, if it has one.
fn places(feed: &Feed) -> Result<HashMap<String, String>> {
    let mut stops = HashMap::new();
    feed.rows("stops.txt", ["stop_id", "stop_name", "parent_station"], 1, |[id, name, parent]| {
        stops.insert(id.to_owned(), [name, parent].map(str::to_owned));
        Ok(())
    })?;
    let place = |stop: &String| {
        // A boarding area is part of a platform, and that of a station.
        let parent = |stop: &&String| stops.get(*stop).map(|[_, parent]| parent).filter(|parent| !parent.is_empty());
        let station = std::iter::successors(Some(stop), parent).take(3).last().unwrap_or(stop);
        let name = stops.get(station).map(|[name, _]| name).filter(|name| !name.is_empty());
        (stop.clone(), name.map_or_else(|| station.clone(), |name| format!("{name} [{station}]")))
    };
    Ok(stops.keys().map(place).collect())
}
