//! Parses times as people write them: numbers, clock times, weekdays and dates.

use chrono::{Datelike, NaiveDate, Weekday};

use crate::model::{Error, Rational, Result, words};

pub const MINUTES_A_DAY: i64 = 24 * 60;

/// The way in which a time is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Number,
    Clock,
    Weekday,
    Date,
    DateAndClock,
    /// A date and a clock time with an offset from UTC.
    Zoned,
}

impl Style {
    /// The style in words, for errors. Styles with the same noun may be mixed in one table.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Number => "a number",
            Self::Clock => "a clock time",
            Self::Weekday => "a weekday",
            Self::Date | Self::DateAndClock => "a date",
            Self::Zoned => "a date with a time zone",
        }
    }
}

/// Splits a date such as 3/4/2026 into its three numbers, and also returns the time that follows it.
fn date_with_year_last(text: &str) -> Option<([i64; 3], &str)> {
    let (date, time) = text.split_once([' ', 'T']).unwrap_or((text, ""));
    let mark = ['/', '.', '-'].into_iter().find(|&mark| date.matches(mark).count() == 2)?;
    let parts: Vec<&str> = date.trim_end_matches(',').split(mark).collect();
    let numbers = [whole_number(parts[0])?, whole_number(parts[1])?, whole_number(parts[2])?];
    let has_year_last = parts[0].len() <= 2 && parts[1].len() <= 2 && matches!(parts[2].len(), 2 | 4);
    if has_year_last { Some((numbers, time)) } else { None }
}

/// Decides whether the day comes before the month in these cells. The warning says that the dates did not settle it.
pub fn is_day_first<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> (bool, Option<String>) {
    let dates = || {
        cells
            .clone()
            .map(|cell| (cell, without_weekday(cell).1))
            .filter_map(|(cell, date)| Some((cell, date_with_year_last(date)?.0)))
    };
    if dates().any(|(_, [first, ..])| first > 12) {
        return (true, None);
    }
    if dates().any(|(_, [_, second, _])| second > 12) {
        return (false, None);
    }
    // Dates with dots have the day first. Others are taken to have the month first.
    match dates().find(|(_, [first, second, _])| first != second) {
        Some((cell, _)) if !cell.contains('.') => {
            let note = "day and month could be either way round, and the month was taken to come first";
            (false, Some(format!("in {} {note}; the option `columns` dates=dmy turns them", words::quoted(cell))))
        }
        _ => (true, None),
    }
}

/// Splits off the weekday that the text starts with, if any, counting Monday as 0.
fn without_weekday(text: &str) -> (Option<i64>, &str) {
    let (word, rest) = text.split_once([' ', ',']).unwrap_or((text, ""));
    match word.trim_end_matches('.').parse::<Weekday>() {
        Ok(day) => (Some(day.num_days_from_monday().into()), rest.trim_start()),
        Err(_) => (None, text),
    }
}

/// Rewrites a date in another common form as year-month-day, followed by its time.
fn as_iso(text: &str, is_day_first: bool) -> Option<String> {
    if let Some(([first, second, year], time)) = date_with_year_last(text) {
        let (day, month) = if is_day_first { (first, second) } else { (second, first) };
        return Some(format!("{}-{month}-{day} {time}", if year < 100 { 2000 + year } else { year }));
    }
    let forms = ["%Y/%m/%d", "%Y.%m.%d", "%d %B %Y", "%B %d, %Y", "%B %d %Y", "%d-%b-%Y"];
    let (date, time) = forms.into_iter().find_map(|form| NaiveDate::parse_and_remainder(text, form).ok())?;
    let year = if date.year() < 100 { 2000 + date.year() } else { date.year() };
    Some(format!("{year}-{}-{} {}", date.month(), date.day(), time.trim_start_matches([',', ' '])))
}

/// Whether the text starts with a weekday, or with a date in a form other than ISO's. The dots and commas in such a
/// text are not decimal marks.
pub fn is_dated(text: &str) -> bool {
    without_weekday(text).0.is_some() || as_iso(text, true).is_some()
}

/// Parses a time and tells its style. A plain number is returned as it is, and any other time in minutes.
pub fn moment(text: &str, is_day_first: bool) -> Result<(Rational, Style)> {
    let unreadable = || {
        Error::input(format!("cannot read {} as a time", words::quoted(text)))
            .with_hint("write a number, a clock time such as 9:30, or a date such as 2026-03-01 or 2026-03-01 09:30")
    };
    let (weekday, text) = without_weekday(text);
    if let Some(iso) = as_iso(text, is_day_first) {
        return iso_date(iso.trim_end()).ok_or_else(unreadable);
    }
    let looks_dated = text.matches('-').count() >= 2 && text.starts_with(|first: char| first.is_ascii_digit());
    if looks_dated {
        return iso_date(text).ok_or_else(unreadable);
    }
    if let Some(day) = weekday {
        let time = if text.is_empty() { Some(Rational::ZERO) } else { clock(text) };
        return time.map(|time| (Rational::from(day * MINUTES_A_DAY) + time, Style::Weekday)).ok_or_else(unreadable);
    }
    if text.contains(':') || text.to_ascii_lowercase().ends_with('m') {
        return clock(text).map(|minutes| (minutes, Style::Clock)).ok_or_else(unreadable);
    }
    // A date that cannot be read must not pass for a fraction.
    if text.matches('/').count() >= 2 {
        return Err(unreadable());
    }
    let number = text.parse().map_err(|_| unreadable())?;
    Ok((number, Style::Number))
}

/// Parses digits without a sign.
fn whole_number(digits: &str) -> Option<i64> {
    if !digits.bytes().all(|digit| digit.is_ascii_digit()) {
        return None;
    }
    digits.parse::<u32>().ok().map(i64::from)
}

/// Parses a time such as 9:30, 9:30:15 or 9 pm as minutes after midnight. The hours may pass 24, for work that runs
/// past midnight.
fn clock(text: &str) -> Option<Rational> {
    let text = text.to_ascii_lowercase().replace(".m.", "m");
    let half_day = [("am", 0), ("pm", 12)]
        .into_iter()
        .find_map(|(mark, hours)| Some((text.strip_suffix(mark)?.trim_end(), hours)));
    let mut parts = half_day.map_or(text.as_str(), |(digits, _)| digits).splitn(3, ':');
    let hours = whole_number(parts.next()?)?;
    let hours = match half_day {
        None => hours,
        Some((_, offset)) if (1..=12).contains(&hours) => hours % 12 + offset,
        Some(_) => return None,
    };
    let minutes = parts.next().map_or(Some(0), whole_number).filter(|&minutes| minutes < 60)?;
    let seconds: Rational = parts.next().map_or(Some(Rational::ZERO), |seconds| seconds.parse().ok())?;
    if seconds.is_negative() || seconds >= 60.into() {
        return None;
    }
    Some(Rational::from(hours * 60 + minutes) + seconds / Rational::from(60))
}

/// Parses year-month-day, with an optional time and time zone, as minutes since the start of the calendar.
fn iso_date(text: &str) -> Option<(Rational, Style)> {
    let (day, time) = text.split_once(['T', ' ']).map_or((text, None), |(day, time)| (day, Some(time.trim())));
    let day = NaiveDate::parse_from_str(day, "%Y-%m-%d").ok().filter(|day| day.year() >= 1000)?;
    let midnight = Rational::from(i64::from(day.num_days_from_ce()) * MINUTES_A_DAY);
    let Some(time) = time else { return Some((midnight, Style::Date)) };
    let Some(zone) = time.find(['Z', '+', '-']) else { return Some((midnight + clock(time)?, Style::DateAndClock)) };
    let offset = match time[zone..].split_at(1) {
        ("Z", "") => Rational::ZERO,
        (sign @ ("+" | "-"), size) => {
            let size =
                if size.len() == 4 { clock(&format!("{}:{}", size.get(..2)?, size.get(2..)?)) } else { clock(size) }?;
            if sign == "+" { size } else { -size }
        }
        _ => return None,
    };
    Some((midnight + clock(time[..zone].trim())? - offset, Style::Zoned))
}

/// Returns the number of minutes in a unit such as "h" or "days".
pub fn minutes_in(unit: &str) -> Option<i64> {
    match unit.to_lowercase().trim_end_matches('s') {
        "m" | "min" | "minute" => Some(1),
        "h" | "hr" | "hour" => Some(60),
        "d" | "day" => Some(MINUTES_A_DAY),
        _ => None,
    }
}

/// Parses a length of time between times of the given style. A number without a unit counts days if the times are dates
/// alone, and minutes if they have a clock or a weekday. `noun` names the value in the error.
pub fn duration(text: &str, style: Style, noun: &str) -> Result<Rational> {
    // A length such as "1h 30min" is the sum of its two parts.
    if let Some((hours, rest)) = text.split_once('h')
        && rest.contains(|character: char| character.is_ascii_digit())
        && !rest.contains('h')
    {
        return Ok(duration(&format!("{hours}h"), style, noun)?
            + duration(rest.trim_start_matches(char::is_alphabetic).trim(), style, noun)?);
    }
    let (number, word) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let with_unit = minutes_in(word).map(|minutes| (number.trim(), minutes));
    let length = match (with_unit, style) {
        (None, Style::Number) => text.parse().ok(),
        (Some(_), Style::Number) => None,
        (None, _) if text.contains(':') => clock(text),
        _ => {
            let (number, minutes) = with_unit.unwrap_or((text, if style == Style::Date { MINUTES_A_DAY } else { 1 }));
            number.parse::<Rational>().ok().map(|number| number * Rational::from(minutes))
        }
    };
    length.filter(|length| !length.is_negative()).ok_or_else(|| {
        let hint = if style == Style::Number {
            "the jobs' times are plain numbers, so write one, 0 or more"
        } else {
            "write it as 0:15, 15min, 2h or 1d"
        };
        Error::input(format!("cannot read {} as {noun}", words::quoted(text))).with_hint(hint)
    })
}
