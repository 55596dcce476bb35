//! Reads a table with a row for each job.

use indexmap::IndexMap;

use super::Reader;
use super::choices::JOB_ROLES;
use super::columns::{CAPACITY, Columns, has_word, names_a_total};
use super::decimals::Decimals;
use super::moment::{self, MINUTES_A_DAY, Style, duration, is_dated, moment};
use super::table::{LEADING_ROWS, Row, Table};
use crate::model::{Error, Rational, Result, limits, words};

const NAME: &[&str] = &["name", "job", "task", "id", "work"];
const START: &[&str] = &["start", "begin", "start time", "start date", "departure", "departure time", "from"];
const FINISH: &[&str] =
    &["finish", "end", "finish time", "end time", "end date", "finish date", "arrival", "arrival time", "to"];
const START_WORDS: &[&str] = &["start", "starts", "begin", "begins", "departure", "depart", "departs", "dep"];
const FINISH_WORDS: &[&str] = &["finish", "end", "ends", "arrival", "arrive", "arrives", "arr", "until", "stop"];
const DURATION_WORDS: &[&str] = &["duration", "length", "hours", "minutes"];

const FROM_WORDS: &[&str] = &["from", "origin", "orig"];
const TO_WORDS: &[&str] = &["to", "destination", "dest"];
const PLACE_WORDS: &[&str] =
    &["place", "station", "stop", "location", "depot", "airport", "city", "port", "terminal", "site", "point"];
const AMOUNT: &[&str] = &["amount", "load", "size", "quantity"];

#[derive(Debug)]
pub struct Job {
    pub name: String,
    pub start: Rational,
    pub finish: Rational,
    pub amount: Rational,
    /// The start and the finish as the user wrote them.
    pub written: [String; 2],
    /// Where it starts and where it ends, as places in the list. Without places, all jobs are at place 0.
    pub places: [usize; 2],
}

pub struct JobTable {
    /// Never empty.
    pub jobs: Vec<Job>,
    pub style: Style,
    pub delimiter: u8,
    /// Empty if the table has none.
    pub places: Vec<String>,
    /// The columns that the first release did not read, as the option `columns` names them.
    pub later_columns: Vec<String>,
    pub warnings: Vec<String>,
}

/// Three plain numbers or names are an arc, so only a clock or a date marks a job.
fn is_time(cell: &str) -> bool {
    moment(cell, true).or_else(|_| moment(cell, false)).is_ok() && cell.parse::<Rational>().is_err()
}

fn header(table: &Table, chosen: Option<&str>) -> Option<usize> {
    let by_word = |row: &Row| {
        row.filled().any(|cell| has_word(cell, START_WORDS))
            && row.filled().count() > 1
            && !row.filled().any(|cell| moment(cell, true).is_ok())
    };
    let by_words = || table.rows.iter().take(LEADING_ROWS).position(by_word);
    chosen.and_then(|name| table.header(&[name])).or(table.header(START)).or_else(by_words).or_else(|| {
        let times = |row: &Row| row.filled().filter(|cell| is_time(cell)).count();
        let is_above_times =
            |pair: &[Row]| pair[0].filled().count() == pair[1].width() && times(&pair[0]) == 0 && times(&pair[1]) >= 2;
        table
            .rows
            .windows(2)
            .take(LEADING_ROWS)
            .position(is_above_times)
            .filter(|&at| table.rows[at].filled().all(|cell| cell.parse::<Rational>().is_err()))
    })
}

/// Every line, or none.
pub fn explained(head: &str) -> usize {
    let table = Table::parse(head);
    let has_times = |row: &Row| row.filled().filter(|cell| is_time(cell)).count() >= 2;
    let is_header = |&index: &usize| {
        let (row, next) = (&table.rows[index], table.rows.get(index + 1));
        let has_durations =
            row.filled().any(|cell| has_word(cell, DURATION_WORDS)) && !super::edge_table::has_ends(row);
        // "start,end" heads arcs too, if names stand under it.
        let is_timed = |column: usize| {
            next.and_then(|next| next.cells.get(column))
                .is_none_or(|cell| is_time(cell) || cell.replace(',', ".").parse::<Rational>().is_ok())
        };
        !row.filled().any(|cell| cell.parse::<Rational>().is_ok())
            && row.find(&CAPACITY[..3]).is_none()
            && (row.find(&START[..4]).is_some_and(is_timed)
                || has_durations && row.find(&["from"]).is_none()
                || next.is_some_and(has_times))
    };
    let is_headless_job = |row: &Row| row.cells.len() >= 3 && row.cells[1..3].iter().all(|cell| is_time(cell));
    let fits = header(&table, None).filter(is_header).is_some() || table.rows.iter().take(2).any(is_headless_job);
    if fits { head.lines().count() } else { 0 }
}

pub fn read(text: &str, reader: &mut Reader) -> Result<JobTable> {
    let (table, mut warnings) = (Table::parse(text), Vec::new());
    let header = header(&table, reader.choices.get("start").filter(|name| name.parse::<usize>().is_err()));
    let mut rows = &table.rows[header.map_or(0, |header| header + 1)..];
    let is_total = |row: &Row| row.filled().next().is_some_and(names_a_total);
    if let Some((last, jobs)) = rows.split_last().filter(|(last, jobs)| !jobs.is_empty() && is_total(last)) {
        reader.inspection.skip(last.line, last.line, "a total");
        warnings.push(format!(
            "line {} was taken for a total and left out; if it is a job, give it another name",
            last.line
        ));
        rows = jobs;
    }
    let numbers = || (1..=rows.first().map_or(4, |row| row.width().max(4))).map(|number| number.to_string()).collect();
    let mut columns = Columns::new("column", header.map_or_else(numbers, |at| table.rows[at].cells.clone()), JOB_ROLES);
    let is_all_chosen = ["start", "finish"].iter().all(|role| reader.choices.get(role).is_some());
    let settled = columns.choose(&reader.choices);
    match header {
        Some(_) => guess_roles(&mut columns, rows.first()),
        None => ["name", "start", "finish", "amount"]
            .into_iter()
            .take(if is_all_chosen { 1 } else { 4 })
            .for_each(|role| _ = columns.guess(role, |_, _, _| true)),
    }
    columns.show(reader.inspection, rows.iter().map(|row| row.cells.clone()));
    let first_line = table.rows.get(header.unwrap_or(0)).map_or(1, |row| row.line);
    settled.map_err(|error| error.at_line(first_line))?;
    if columns.get("finish").or(columns.get("duration")).is_none() {
        let found = words::list(columns.headings.iter().map(|cell| words::quoted(cell)), "and");
        return Err(Error::input(format!("there is no finish column among {found}"))
            .at_line(first_line)
            .with_hint("name it with the option `columns` finish=NAME, or give a duration"));
    }
    if columns.get("from").is_some() != columns.get("to").is_some() {
        return Err(Error::input(
            "a job needs a place where it starts and one where it ends, and only one has a column",
        )
        .at_line(first_line)
        .with_hint("name both with the option `columns` from=NAME,to=NAME; they may be the same"));
    }
    if rows.len() > limits::JOBS {
        return Err(Error::input(format!("there are {} jobs, and the limit is {}", rows.len(), limits::JOBS)));
    }
    if header.is_some() {
        warnings.extend(
            columns.free().map(|at| format!("the column {} was ignored", words::quoted(&columns.headings[at]))),
        );
    }
    let cells =
        |roles: &'static [&str]| rows.iter().flat_map(|row| roles.iter().filter_map(|role| cell(row, &columns, role)));
    let numbers = cells(&["start", "finish", "duration", "amount"]).filter(|cell| !is_dated(cell));
    let decimals = Decimals::of(numbers.clone(), table.delimiter, reader.options.decimal_comma);
    let (is_day_first, note) = match reader.choices.get("dates") {
        Some(order) => (order == "dmy", None),
        None => moment::is_day_first(cells(&["start", "finish", "date", "end-date"])),
    };
    warnings.extend(decimals.guess(numbers).into_iter().chain(note));

    let mut times = Times { columns: &columns, decimals, is_day_first, style: None, warnings, places: IndexMap::new() };
    let mut jobs: IndexMap<String, Job> = IndexMap::new();
    let width = if header.is_some() || is_all_chosen { columns.headings.len() } else { 4 };
    for row in rows {
        let name = cell(row, &columns, "name").map_or_else(|| (jobs.len() + 1).to_string(), str::to_owned);
        let quoted = words::quoted(&name);
        let job = row
            .check_width(width)
            .and_then(|()| times.job(row, name).map_err(|error| error.within(format!("job {quoted}"))));
        let job = job.map_err(|error| error.at_line(row.line))?;
        if jobs.insert(job.name.clone(), job).is_some() {
            return Err(Error::input(format!("there are two jobs called {quoted}"))
                .at_line(row.line)
                .with_hint("the option `columns` name= numbers the jobs instead"));
        }
        if header.is_some() && columns.get("amount").is_some() && cell(row, &columns, "amount").is_none() {
            times.warnings.push(format!("line {}: job {quoted} has no amount, so it is taken as 1", row.line));
        }
    }
    let style = times
        .style
        .ok_or_else(|| Error::input("there are no jobs").with_hint("give a row for each: name, start, finish"))?;
    reader.inspection.contents = Some(words::count(jobs.len() as u64, "job"));
    let named = ["date", "end-date", "from", "to"]
        .into_iter()
        .filter_map(|role| Some(format!("{role}={}", columns.heading(role)?)));

    Ok(JobTable {
        jobs: jobs.into_values().collect(),
        style,
        delimiter: table.delimiter,
        later_columns: named.collect(),
        places: times.places.into_values().collect(),
        warnings: times.warnings,
    })
}

fn cell<'a>(row: &'a Row, columns: &Columns, role: &str) -> Option<&'a str> {
    row.cells.get(columns.get(role)?).map(String::as_str).filter(|cell| !cell.is_empty())
}

fn guess_roles(columns: &mut Columns, first: Option<&Row>) {
    let sample = |at: usize| first.and_then(|row| row.cells.get(at)).map_or("", String::as_str);
    let style =
        |at: usize| [true, false].into_iter().find_map(|order| moment(sample(at), order).ok()).map(|(_, style)| style);
    columns.by_name("name", NAME);
    columns.by_name("amount", AMOUNT);
    for (role, names, words) in [("start", START, START_WORDS), ("finish", FINISH, FINISH_WORDS)] {
        // Under "from" or "start" there may be a place, and the time under another heading.
        for name in names {
            columns.guess(role, |at, heading, _| super::table::is_called(heading, name) && style(at).is_some());
        }
        columns.guess(role, |at, heading, _| has_word(heading, words) && style(at).is_some());
        columns.by_name(role, names);
    }
    // Whatever they are called, the first two columns of times.
    if columns.get("start").or(columns.get("finish")).is_none() {
        for role in ["start", "finish"] {
            columns.guess(role, |at, _, _| is_time(sample(at)));
        }
    }
    if columns.get("finish").is_none() {
        columns.guess("duration", |_, heading, _| has_word(heading, DURATION_WORDS));
    }
    if columns.get("start").and_then(style) == Some(Style::Clock) {
        let is_day = |at: usize| matches!(style(at), Some(Style::Date | Style::Weekday));
        columns.guess("date", |at, heading, _| {
            is_day(at)
                && !has_word(heading, FINISH_WORDS)
                && (has_word(heading, START_WORDS)
                    || heading.split([' ', '_']).count() == 1
                    || has_word(heading, &["day"]))
        });
        if columns.get("date").is_some() {
            columns.guess("end-date", |at, heading, _| is_day(at) && has_word(heading, FINISH_WORDS));
        }
    }
    guess_places(columns, &|at| !sample(at).is_empty() && !is_time(sample(at)));
    // Whatever it is called, a first column that is nothing else names the jobs.
    if !columns.by_place("name", 0) && columns.headings.first().is_some_and(String::is_empty) && !sample(0).is_empty() {
        columns.headings[0] = "1".into();
        columns.by_place("name", 0);
    }
}

/// Only as a pair: one column of rooms or towns need not say where a job leaves its machine.
fn guess_places(columns: &mut Columns, may_be_place: &dyn Fn(usize) -> bool) {
    let find = |own: &[&str], of_time: &[&str]| {
        let says = |heading: &str| {
            has_word(heading, own)
                || has_word(heading, of_time) && has_word(heading, PLACE_WORDS)
                || of_time.iter().any(|word| super::table::is_called(heading, word))
        };
        columns.free().find(|&at| {
            may_be_place(at)
                && says(&columns.headings[at])
                && !has_word(&columns.headings[at], &["time", "date", "assigned", "delay"])
        })
    };
    // "stop" may head a time, but in "start stop" it is a place.
    let ending = Vec::from_iter(FINISH_WORDS.iter().copied().filter(|&word| word != "stop"));
    let found = [("from", find(FROM_WORDS, START_WORDS)), ("to", find(TO_WORDS, &ending))];
    if found.iter().all(|(role, at)| columns.get(role).is_some() || columns.is_open(role) && at.is_some())
        && found[0].1.is_none_or(|at| Some(at) != found[1].1)
    {
        found.into_iter().for_each(|(role, at)| _ = at.map(|at| columns.by_place(role, at)));
    }
}

/// Reads rows, and holds them to one way of writing time.
struct Times<'a> {
    columns: &'a Columns,
    decimals: Decimals,
    is_day_first: bool,
    style: Option<Style>,
    warnings: Vec<String>,
    /// By their names in lower case.
    places: IndexMap<String, String>,
}

impl Times<'_> {
    fn time(&mut self, day: Option<&str>, cell: Option<&str>, what: &str) -> Result<(Rational, String)> {
        let cell = cell.ok_or_else(|| Error::input(format!("its {what} is missing")))?;
        let written = day.filter(|_| !is_dated(cell)).map_or_else(|| cell.to_owned(), |day| format!("{day} {cell}"));
        let plain = if is_dated(&written) { written.as_str().into() } else { self.decimals.plain(&written)? };
        let (time, own) = moment(&plain, self.is_day_first)?;
        let first = *self.style.get_or_insert(own);
        if first.noun() != own.noun() {
            let written = words::quoted(&written);
            return Err(Error::input(format!(
                "its {what} {written} is {}, but the first time is {}",
                own.noun(),
                first.noun()
            )));
        }
        self.style = Some(if own == Style::DateAndClock { own } else { first });
        Ok((time, written))
    }

    fn note(&mut self, note: &str) {
        if !self.warnings.iter().any(|known| known == note) {
            self.warnings.push(note.to_owned());
        }
    }

    /// A bare number takes its unit from the heading.
    fn length(&mut self, cell: Option<&str>, style: Style) -> Result<(Rational, String)> {
        let cell = self.decimals.plain(cell.ok_or_else(|| Error::input("its duration is missing"))?)?;
        let heading = self.columns.heading("duration").unwrap_or_default();
        let unit = heading.split(|sign: char| !sign.is_alphabetic()).find(|word| moment::minutes_in(word).is_some());
        let is_bare = style != Style::Number && cell.parse::<Rational>().is_ok();
        if is_bare && unit.is_none() && style != Style::Date {
            self.note("durations without a unit were read as minutes; for hours, write 2h or head the column \"duration (h)\"");
        }
        let text = format!("{cell}{}", unit.filter(|_| is_bare).unwrap_or_default());
        Ok((duration(&text, style, "a duration")?, text))
    }

    fn place(&mut self, row: &Row, role: &str) -> Result<usize> {
        if self.columns.get(role).is_none() {
            return Ok(0);
        }
        let name = cell(row, self.columns, role).ok_or_else(|| {
            Error::input(format!(
                "its place under {} is missing",
                words::quoted(self.columns.heading(role).unwrap_or(role))
            ))
            .with_hint("to do without places, use the option `columns` from=,to=")
        })?;
        let entry = self.places.entry(name.to_lowercase());
        let place = entry.index();
        entry.or_insert_with(|| name.to_owned());
        Ok(place)
    }

    fn job(&mut self, row: &Row, name: String) -> Result<Job> {
        let [start, finish, length, amount, day, end_day] =
            std::array::from_fn(|role| cell(row, self.columns, JOB_ROLES[role + 1]));
        let own_day = start.and_then(|start| start.split_once(' ')).map(|(day, _)| day).filter(|day| is_dated(day));
        let (start, from) = self.time(day, start, "start")?;
        let style = self.style.unwrap_or(Style::Number);
        let (mut end, to) = match self.columns.get("finish") {
            Some(_) => self.time(end_day.or(day).or(own_day), finish, "finish")?,
            None => self.length(length, style).map(|(length, text)| (&start + length, format!("{from} + {text}")))?,
        };
        let has_end_day = end_day.is_some() || finish.is_some_and(is_dated);
        if end < start && !has_end_day && day.or(own_day).is_some() {
            end += &Rational::from(MINUTES_A_DAY);
            self.note(
                "a job whose end is before its start was taken to end on the next day; if it does not, mend its times",
            );
        } else if end < start && style == Style::Weekday {
            end += &Rational::from(7 * MINUTES_A_DAY);
            self.note("a job runs into the next week, and the week was not taken to repeat; for that, give dates");
        }
        if end < start {
            let hint = if style == Style::Clock {
                "for work past midnight, write 25:30 or give dates"
            } else {
                "check the order of the two columns"
            };
            return Err(Error::input(format!("it ends at {to}, before it starts at {from}")).with_hint(hint));
        }
        let amount: Rational = amount.map_or(Ok(Rational::ONE), |cell| {
            self.decimals
                .plain(cell)?
                .parse()
                .map_err(|error: Error| error.with_hint("an amount is a plain number, such as 3, 0.1 or 2/3"))
        })?;
        if amount.is_negative() {
            return Err(Error::input(format!("its amount {amount} is negative")));
        }
        Ok(Job {
            name,
            start,
            finish: end,
            amount,
            written: [from, to],
            places: [self.place(row, "from")?, self.place(row, "to")?],
        })
    }
}
