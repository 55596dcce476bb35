//! Which services run on which days.

use std::collections::{BTreeSet, HashMap};

use chrono::{Datelike, NaiveDate};

use super::feed::{Feed, whole};
use crate::model::{Error, Result, words};

const WEEKDAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

#[derive(Default)]
struct Service {
    /// The first day, the last, and the days of the week from Monday.
    weeks: Vec<(NaiveDate, NaiveDate, [bool; 7])>,
    exceptions: HashMap<NaiveDate, bool>,
}

#[derive(Default)]
pub struct Calendar(HashMap<String, Service>);

pub fn day(text: &str) -> Result<NaiveDate> {
    let text = whole(text);
    let form = if text.len() == 8 { "%Y%m%d" } else { "%Y-%m-%d" };
    NaiveDate::parse_from_str(text, form).ok().filter(|day| day.year() >= 1000).ok_or_else(|| {
        Error::input(format!("cannot read {} as a date", words::quoted(text)))
            .with_hint("write it as 2026-03-01 or 20260301")
    })
}

pub fn weekday(day: NaiveDate) -> String {
    words::capital(WEEKDAYS[day.weekday().num_days_from_monday() as usize])
}

impl Calendar {
    /// `None` if the feed has neither of the two files.
    pub fn read(feed: &Feed) -> Result<Option<Self>> {
        let mut services = Self::default().0;
        let [mon, tue, wed, thu, fri, sat, sun] = WEEKDAYS;
        let headings = ["service_id", "start_date", "end_date", mon, tue, wed, thu, fri, sat, sun];
        feed.rows("calendar.txt", headings, headings.len(), |[service, first, last, days @ ..]| {
            services.entry(service.to_owned()).or_default().weeks.push((
                day(first)?,
                day(last)?,
                days.map(|runs| whole(runs) == "1"),
            ));
            Ok(())
        })?;
        feed.rows("calendar_dates.txt", ["service_id", "date", "exception_type"], 3, |[service, date, kind]| {
            if !matches!(whole(kind), "1" | "2") {
                return Err(Error::input(format!("an exception_type is 1 or 2, and not {}", words::quoted(kind))));
            }
            services.entry(service.to_owned()).or_default().exceptions.insert(day(date)?, whole(kind) == "1");
            Ok(())
        })?;
        Ok((!services.is_empty()).then_some(Self(services)))
    }

    pub fn runs(&self, service: &str, day: NaiveDate) -> bool {
        let weekday = day.weekday().num_days_from_monday() as usize;
        self.0.get(service).is_some_and(|Service { weeks, exceptions }| {
            exceptions.get(&day).copied().unwrap_or_else(|| {
                weeks.iter().any(|(first, last, days)| (*first..=*last).contains(&day) && days[weekday])
            })
        })
    }

    /// The days on which something changes.
    fn changes(&self) -> BTreeSet<NaiveDate> {
        let ends = self.0.values().flat_map(|service| &service.weeks).flat_map(|&(first, last, _)| [first, last]);
        ends.chain(self.0.values().flat_map(|service| service.exceptions.keys().copied())).collect()
    }

    /// The first of the days with the most trips, given each service's. Between changes the weeks repeat.
    pub fn busiest(&self, trips: &HashMap<&str, usize>) -> Option<NaiveDate> {
        let days = BTreeSet::from_iter(self.changes().into_iter().flat_map(|day| day.iter_days().take(8)));
        let count = |day: NaiveDate| {
            trips.iter().filter(|(service, _)| self.runs(service, day)).map(|(_, trips)| trips).sum::<usize>()
        };
        days.into_iter()
            .rev()
            .map(|day| (count(day), day))
            .max_by_key(|&(count, _)| count)
            .filter(|&(count, _)| count > 0)
            .map(|(_, day)| day)
    }

    pub fn span(&self) -> String {
        let days = self.changes();
        days.first()
            .zip(days.last())
            .map_or(String::new(), |(first, last)| format!("the calendar runs from {first} to {last}"))
    }
}
