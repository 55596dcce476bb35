//! Reads a feed's calendar, which says on which days each service runs.

use std::collections::{BTreeSet, HashMap};

use chrono::{Datelike, NaiveDate};

use super::feed::{Feed, without_zero_decimals};
use crate::model::{Error, Result, words};

const WEEKDAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

#[derive(Default)]
struct Service {
    /// The periods in which the service runs every week. Each has its first day, its last day, and whether the service
    /// runs on each weekday from Monday.
    weeks: Vec<(NaiveDate, NaiveDate, [bool; 7])>,
    /// Single days on which the service is added (`true`) or removed (`false`).
    exceptions: HashMap<NaiveDate, bool>,
}

/// The services, by their ids.
#[derive(Default)]
pub struct Calendar(HashMap<String, Service>);

/// Parses a date as GTFS writes it, or as year-month-day.
pub fn day(text: &str) -> Result<NaiveDate> {
    let text = without_zero_decimals(text);
    let form = if text.len() == 8 { "%Y%m%d" } else { "%Y-%m-%d" };
    NaiveDate::parse_from_str(text, form).ok().filter(|day| day.year() >= 1000).ok_or_else(|| {
        Error::input(format!("cannot read {} as a date", words::quoted(text)))
            .with_hint("write it as 2026-03-01 or 20260301")
    })
}

/// Returns the name of a date's weekday, with a capital.
pub fn weekday(day: NaiveDate) -> String {
    words::capital(WEEKDAYS[day.weekday().num_days_from_monday() as usize])
}

impl Calendar {
    /// Reads calendar.txt and calendar_dates.txt. Returns `None` if they list no service.
    pub fn read(feed: &Feed) -> Result<Option<Self>> {
        let mut services = HashMap::<String, Service>::new();
        let [mon, tue, wed, thu, fri, sat, sun] = WEEKDAYS;
        let headings = ["service_id", "start_date", "end_date", mon, tue, wed, thu, fri, sat, sun];
        feed.rows("calendar.txt", headings, headings.len(), |[service, first, last, days @ ..]| {
            services.entry(service.to_owned()).or_default().weeks.push((
                day(first)?,
                day(last)?,
                days.map(|runs| without_zero_decimals(runs) == "1"),
            ));
            Ok(())
        })?;
        feed.rows("calendar_dates.txt", ["service_id", "date", "exception_type"], 3, |[service, date, kind]| {
            if !matches!(without_zero_decimals(kind), "1" | "2") {
                return Err(Error::input(format!("an exception_type is 1 or 2, and not {}", words::quoted(kind))));
            }
            services
                .entry(service.to_owned())
                .or_default()
                .exceptions
                .insert(day(date)?, without_zero_decimals(kind) == "1");
            Ok(())
        })?;
        Ok(if services.is_empty() { None } else { Some(Self(services)) })
    }

    pub fn runs(&self, service: &str, day: NaiveDate) -> bool {
        let weekday = day.weekday().num_days_from_monday() as usize;
        self.0.get(service).is_some_and(|Service { weeks, exceptions }| {
            exceptions.get(&day).copied().unwrap_or_else(|| {
                weeks.iter().any(|(first, last, days)| (*first..=*last).contains(&day) && days[weekday])
            })
        })
    }

    /// Returns the days on which a period starts or ends, and the days of the exceptions.
    fn changes(&self) -> BTreeSet<NaiveDate> {
        let ends = self.0.values().flat_map(|service| &service.weeks).flat_map(|&(first, last, _)| [first, last]);
        ends.chain(self.0.values().flat_map(|service| service.exceptions.keys().copied())).collect()
    }

    /// Returns the first of the days with the most trips, given the number of trips of each service. Between two
    /// changes the weeks repeat, so only the week after each change is searched.
    pub fn busiest(&self, trips: &HashMap<&str, usize>) -> Option<NaiveDate> {
        let days = BTreeSet::from_iter(self.changes().into_iter().flat_map(|day| day.iter_days().take(8)));
        let count = |day: NaiveDate| {
            trips.iter().filter(|(service, _)| self.runs(service, day)).map(|(_, trips)| trips).sum::<usize>()
        };
        let (mut busiest, mut most) = (None, 0);
        for day in days {
            let trips_on_day = count(day);
            if trips_on_day > most {
                (busiest, most) = (Some(day), trips_on_day);
            }
        }
        busiest
    }

    /// Says which days the calendar covers, for a hint.
    pub fn span(&self) -> String {
        let days = self.changes();
        days.first()
            .zip(days.last())
            .map_or(String::new(), |(first, last)| format!("the calendar runs from {first} to {last}"))
    }
}
