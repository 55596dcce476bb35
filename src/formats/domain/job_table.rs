//! Reads a table with a row for each job.

use indexmap::IndexMap;

use super::job_columns::{find_header, guess_roles};
use super::moment::{self, MINUTES_A_DAY, Style, duration, is_dated, moment};
use crate::formats::base::Context;
use crate::formats::base::choices::JOB_ROLES;
use crate::formats::tables::columns::Columns;
use crate::formats::tables::decimals::Decimals;
use crate::formats::tables::headings::names_a_total;
use crate::formats::tables::table::{Row, Table};
use crate::model::{Error, Rational, Result, limits, words};

#[derive(Clone, Debug)]
pub struct Job {
    pub name: String,
    pub start: Rational,
    pub finish: Rational,
    pub amount: Rational,
    /// The start and the finish, as the user wrote them.
    pub written: [String; 2],
    /// The places where the job starts and ends, as indices into `JobTable::places`. If the table has no places, both
    /// are 0.
    pub places: [usize; 2],
}

pub struct JobTable {
    /// The jobs, of which there is at least one.
    pub jobs: Vec<Job>,
    /// How the table writes its times.
    pub style: Style,
    pub delimiter: u8,
    /// The names of the places. The list is empty if the table has no columns for them.
    pub places: Vec<String>,
    /// The columns that the first release did not read, as the option `columns` names them.
    pub later_columns: Vec<String>,
    /// The table as text, which a stored trace carries.
    pub text: String,
    /// The day whose trips the jobs are, if they come from a GTFS feed with a calendar.
    pub date: Option<String>,
    pub warnings: Vec<String>,
}

/// Reads the jobs. Without a header, the columns are the name, the start, the finish and the amount.
pub fn read(text: &str, context: &mut Context) -> Result<JobTable> {
    let (table, mut warnings) = (Table::parse(text), Vec::new());
    let header = find_header(&table, context.choices.get("start").filter(|name| name.parse::<usize>().is_err()));
    let mut rows = &table.rows[header.map_or(0, |header| header + 1)..];
    let is_total = |row: &Row| row.filled().next().is_some_and(names_a_total);
    if let Some((last, jobs)) = rows.split_last().filter(|(last, jobs)| !jobs.is_empty() && is_total(last)) {
        context.inspection.skip(last.line, last.line, "a total");
        warnings.push(format!(
            "line {} was taken for a total and left out; if it is a job, give it another name",
            last.line
        ));
        rows = jobs;
    }
    let numbers = || (1..=rows.first().map_or(4, |row| row.width().max(4))).map(|number| number.to_string()).collect();
    let mut columns =
        Columns::new("column", header.map_or_else(numbers, |index| table.rows[index].cells.clone()), JOB_ROLES);
    let has_chosen_times = ["start", "finish"].iter().all(|role| context.choices.get(role).is_some());
    let assignment = columns.choose(&context.choices);
    match header {
        Some(_) => guess_roles(&mut columns, rows.first()),
        None if has_chosen_times => columns.guess_first_unused("name"),
        None => {
            for role in ["name", "start", "finish", "amount"] {
                columns.guess_first_unused(role);
            }
        }
    }
    columns.show(context.inspection, rows.iter().map(|row| row.cells.clone()));
    let first_line = table.rows.get(header.unwrap_or(0)).map_or(1, |row| row.line);
    assignment.map_err(|error| error.at_line(first_line))?;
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
            columns.unused().map(|index| format!("the column {} was ignored", words::quoted(&columns.headings[index]))),
        );
    }
    let cells =
        |roles: &'static [&str]| rows.iter().flat_map(|row| roles.iter().filter_map(|role| cell(row, &columns, role)));
    let numbers = cells(&["start", "finish", "duration", "amount"]).filter(|cell| !is_dated(cell));
    let decimals = Decimals::of(numbers.clone(), table.delimiter, context.options.decimal_comma);
    let (is_day_first, warning) = match context.choices.get("dates") {
        Some(order) => (order == "dmy", None),
        None => moment::is_day_first(cells(&["start", "finish", "date", "end-date"])),
    };
    warnings.extend(decimals.guess(numbers).into_iter().chain(warning));

    let mut parser =
        JobParser { columns: &columns, decimals, is_day_first, style: None, warnings, places: IndexMap::new() };
    let mut jobs: IndexMap<String, Job> = IndexMap::new();
    let width = if header.is_some() || has_chosen_times { columns.headings.len() } else { 4 };
    for row in rows {
        let name = cell(row, &columns, "name").map_or_else(|| (jobs.len() + 1).to_string(), str::to_owned);
        let quoted = words::quoted(&name);
        row.check_width(width).map_err(|error| error.at_line(row.line))?;
        let job = parser.job(row, name).map_err(|error| error.within(format!("job {quoted}")).at_line(row.line))?;
        if jobs.insert(job.name.clone(), job).is_some() {
            return Err(Error::input(format!("there are two jobs called {quoted}"))
                .at_line(row.line)
                .with_hint("the option `columns` name= numbers the jobs instead"));
        }
        if header.is_some() && columns.get("amount").is_some() && cell(row, &columns, "amount").is_none() {
            parser.warnings.push(format!("line {}: job {quoted} has no amount, so it is taken as 1", row.line));
        }
    }
    let style = parser
        .style
        .ok_or_else(|| Error::input("there are no jobs").with_hint("give a row for each: name, start, finish"))?;
    context.inspection.contents = Some(words::count(jobs.len() as u64, "job"));
    let named = ["date", "end-date", "from", "to"]
        .into_iter()
        .filter_map(|role| Some(format!("{role}={}", columns.heading(role)?)));

    Ok(JobTable {
        jobs: jobs.into_values().collect(),
        style,
        delimiter: table.delimiter,
        later_columns: named.collect(),
        places: parser.places.into_values().collect(),
        text: text.to_owned(),
        date: None,
        warnings: parser.warnings,
    })
}

/// Returns a row's cell for a role, or `None` if no column has the role or the cell is empty.
fn cell<'a>(row: &'a Row, columns: &Columns, role: &str) -> Option<&'a str> {
    row.cells.get(columns.get(role)?).map(String::as_str).filter(|cell| !cell.is_empty())
}

/// Parses rows as jobs, and checks that all their times are written in one style.
struct JobParser<'a> {
    columns: &'a Columns,
    decimals: Decimals,
    is_day_first: bool,
    /// The style of the times so far.
    style: Option<Style>,
    warnings: Vec<String>,
    /// The name of each place as it was first written, by that name in lower case.
    places: IndexMap<String, String>,
}

impl JobParser<'_> {
    /// Parses a start or a finish, and also returns it as text. `day` is put in front of a cell that has no date of its
    /// own, and `what` names the cell in errors.
    fn time(&mut self, day: Option<&str>, cell: Option<&str>, what: &str) -> Result<(Rational, String)> {
        let cell = cell.ok_or_else(|| Error::input(format!("its {what} is missing")))?;
        let written = match day {
            Some(day) if !is_dated(cell) => format!("{day} {cell}"),
            _ => cell.to_owned(),
        };
        let plain = if is_dated(&written) { written.as_str().into() } else { self.decimals.plain(&written)? };
        let (time, cell_style) = moment(&plain, self.is_day_first)?;
        let first = *self.style.get_or_insert(cell_style);
        if first.noun() != cell_style.noun() {
            let written = words::quoted(&written);
            return Err(Error::input(format!(
                "its {what} {written} is {}, but the first time is {}",
                cell_style.noun(),
                first.noun()
            )));
        }
        self.style = Some(if cell_style == Style::DateAndClock { cell_style } else { first });
        Ok((time, written))
    }

    fn warn_once(&mut self, warning: &str) {
        if !self.warnings.iter().any(|known| known == warning) {
            self.warnings.push(warning.to_owned());
        }
    }

    /// Parses a duration, and also returns it as text. A number without a unit takes the unit in the column's heading.
    fn length(&mut self, cell: Option<&str>, style: Style) -> Result<(Rational, String)> {
        let cell = self.decimals.plain(cell.ok_or_else(|| Error::input("its duration is missing"))?)?;
        let heading = self.columns.heading("duration").unwrap_or_default();
        let unit =
            heading.split(|character: char| !character.is_alphabetic()).find(|word| moment::minutes_in(word).is_some());
        let is_bare = style != Style::Number && cell.parse::<Rational>().is_ok();
        if is_bare && unit.is_none() && style != Style::Date {
            self.warn_once("durations without a unit were read as minutes; for hours, write 2h or head the column \"duration (h)\"");
        }
        let text = match unit {
            Some(unit) if is_bare => format!("{cell}{unit}"),
            _ => cell.into_owned(),
        };
        Ok((duration(&text, style, "a duration")?, text))
    }

    /// Returns the index of the place in the column with the role "from" or "to", and adds the place if it is new.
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
            ["start", "finish", "duration", "amount", "date", "end-date"].map(|role| cell(row, self.columns, role));
        let day_in_start =
            start.and_then(|start| start.split_once(' ')).map(|(day, _)| day).filter(|day| is_dated(day));
        let (start, from) = self.time(day, start, "start")?;
        let style = self.style.unwrap_or(Style::Number);
        let (mut end, to) = match self.columns.get("finish") {
            Some(_) => self.time(end_day.or(day).or(day_in_start), finish, "finish")?,
            None => self.length(length, style).map(|(length, text)| (&start + length, format!("{from} + {text}")))?,
        };
        let has_end_day = end_day.is_some() || finish.is_some_and(is_dated);
        if end < start && !has_end_day && day.or(day_in_start).is_some() {
            end += &Rational::from(MINUTES_A_DAY);
            self.warn_once(
                "a job whose end is before its start was taken to end on the next day; if it does not, mend its times",
            );
        } else if end < start && style == Style::Weekday {
            end += &Rational::from(7 * MINUTES_A_DAY);
            self.warn_once("a job runs into the next week, and the week was not taken to repeat; for that, give dates");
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
