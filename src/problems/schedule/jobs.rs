//! The jobs, and which may follow which.

use std::collections::HashMap;

use super::pairs::{Pairs, Times, is_table};
use super::ties::break_ties;
use crate::formats::Reader;
use crate::formats::job_table::{Job, JobTable};
use crate::formats::moment::Style;
use crate::model::{Error, Rational, Result, limits, words};
use crate::problems::{GroupedOptions, Options, Solution};

/// The options that only `schedule` reads. Those of [`Jobs::rules`] also have the date that was chosen from a GTFS feed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rules {
    pub setup: Option<String>,
    pub only_listed: bool,
    pub travel: Option<String>,
    pub date: Option<String>,
    pub routes: Vec<String>,
}

impl Rules {
    pub fn of(options: &Options) -> Self {
        let Options { setup, only_listed, travel, date, routes, .. } = options.clone();
        Self { setup, only_listed, travel, date, routes }
    }

    pub(super) fn of_solution(solution: &Solution) -> Self {
        Self {
            setup: solution.setup.clone(),
            only_listed: solution.only_listed == Some(true),
            travel: solution.travel.clone(),
            date: solution.date.clone(),
            routes: solution.routes.clone(),
        }
    }

    /// The inverse of [`Self::of`].
    pub(super) fn write(self, options: &mut Options) {
        options.setup = self.setup;
        options.only_listed = self.only_listed;
        options.travel = self.travel;
        options.date = self.date;
        options.routes = self.routes;
    }
}

#[derive(Clone, Debug)]
pub struct Jobs {
    /// The jobs in the order of the table. There is at least one.
    pub list: Vec<Job>,
    /// Each job's place in the list, by its name.
    numbers: HashMap<String, usize>,
    /// The names of the places. The list is empty if the jobs have no places.
    pub places: Vec<String>,
    pub style: Style,
    /// The table, for a trace to carry.
    pub text: String,
    pub rules: Rules,
    /// The columns of dates and places that were used, as the option `columns` names them.
    pub later_columns: Vec<String>,
    /// The set-up time of every pair, unless there is a table.
    pub turn: Rational,
    pub setups: Option<Pairs>,
    /// For each place, those that a machine can go on from, and the time to get there.
    pub runs: Vec<Vec<(usize, Rational)>>,
    /// For each job, its place in the order of the jobs that have the same start and finish. Equal ranks leave the
    /// order to the table.
    pub ranks: Vec<usize>,
    /// Whether some jobs may follow each other in a circle, of which [`Self::ranks`] allows only one order.
    pub has_circles: bool,
    pub warnings: Vec<String>,
}

/// A feed's place is written "Name [id]".
fn name_and_id(place: &str) -> (&str, Option<&str>) {
    place.strip_suffix(']').and_then(|rest| rest.rsplit_once(" [")).map_or((place, None), |(name, id)| (name, Some(id)))
}

impl Jobs {
    pub(super) fn from_files(files: &[(&str, &[u8])], options: &GroupedOptions, reader: &mut Reader) -> Result<Self> {
        let asked = &options.applications.schedule;
        let mut rules = asked.clone();
        let JobTable { jobs: list, style, delimiter, places, later_columns, text, date, warnings } =
            reader.jobs(files, rules.date.as_deref(), &rules.routes)?;
        rules.date = date;
        let numbers = list.iter().map(|job| job.name.clone()).zip(0..).collect();
        let runs = (0..places.len().max(1)).map(|place| vec![(place, Rational::ZERO)]).collect();
        let mut jobs = Self {
            ranks: vec![0; list.len()],
            has_circles: false,
            list,
            numbers,
            places,
            style,
            text,
            rules,
            later_columns,
            turn: Rational::ZERO,
            setups: None,
            runs,
            warnings,
        };
        let mut times = Times { style, decimal_comma: options.reading.decimal_comma, warnings: Vec::new() };
        match asked.setup.as_deref().map(str::trim).filter(|text| !text.is_empty()) {
            Some(text) if is_table(text) => jobs.read_setups(text, &mut times)?,
            _ if asked.only_listed => {
                return Err(Error::usage(
                    "the option `only_listed` needs a table of set-up times, from the option `setup`",
                ));
            }
            Some(length) => jobs.turn = times.one(length, delimiter)?,
            None => {}
        }
        if let Some(text) = &asked.travel
            && !text.trim().is_empty()
        {
            jobs.read_runs(text, &mut times)?;
        }
        jobs.warnings.extend(times.warnings);
        jobs.shorten_places();
        jobs.warn_of_dead_ends();
        break_ties(&mut jobs)?;
        Ok(jobs)
    }

    /// The key by which jobs are ordered. It breaks ties, so that of two jobs that take no time only one may follow the other.
    pub fn order(&self, job: usize) -> (&Rational, &Rational, usize, usize) {
        (&self.list[job].start, &self.list[job].finish, self.ranks[job], job)
    }

    /// Whether the network lets one machine do `next` after `job`.
    pub fn may_follow(&self, job: usize, next: usize) -> bool {
        self.order(job) < self.order(next) && self.is_in_time(job, next)
    }

    /// Whether a machine that has done `job` can be at the start of `next` in time.
    pub fn is_in_time(&self, job: usize, next: usize) -> bool {
        let setup = match &self.setups {
            Some(table) => {
                table.get(&(job, next)).map_or((!self.rules.only_listed).then_some(&Rational::ZERO), Option::as_ref)
            }
            None => Some(&self.turn),
        };
        let (own, later) = (&self.list[job], &self.list[next]);
        let run = || self.runs[own.places[1]].iter().find(|(place, _)| *place == later.places[0]);
        setup.zip(run()).is_some_and(|(setup, (_, run))| &own.finish + setup + run <= later.start)
    }

    pub fn number(&self, name: &str) -> Result<usize> {
        self.numbers.get(name).copied().ok_or_else(|| Error::input(format!("there is no job {}", words::quoted(name))))
    }

    /// Whether a machine does one job at a time, so that loads count machines.
    pub fn are_units(&self) -> bool {
        self.list.iter().all(|job| job.amount == Rational::ONE)
    }

    fn read_setups(&mut self, text: &str, times: &mut Times) -> Result<()> {
        let count = self.list.len();
        if count > limits::PAIRED_JOBS {
            return Err(Error::input(format!(
                "there are {count} jobs, and with a table of set-up times the limit is {}",
                limits::PAIRED_JOBS
            ))
            .with_hint(
                "one time for all pairs and a table of empty runs, by the option `travel`, have no such limit",
            ));
        }
        let table = times.table(text, "the set-up table", &|name| self.number(name).map(Some))?;
        let is_missing =
            |&(job, next): &(usize, usize)| !table.contains_key(&(job, next)) && self.may_follow(job, next);
        let missing = (0..count).flat_map(|job| (0..count).map(move |next| (job, next))).filter(is_missing).count();
        if missing > 0 && !self.rules.only_listed {
            let pairs = words::count(missing as u64, "pair");
            self.warnings.push(format!("the set-up table leaves out {pairs} of jobs, which take no set-up time; the option `only_listed` forbids them"));
        }
        self.setups = Some(table);
        Ok(())
    }

    fn read_runs(&mut self, text: &str, times: &mut Times) -> Result<()> {
        if self.places.is_empty() {
            return Err(Error::input("there is a table of empty runs, but the jobs have no places")
                .with_hint("give them columns from and to"));
        }
        let mut numbers = HashMap::<String, Vec<usize>>::new();
        for (place, label) in self.places.iter().enumerate() {
            let (name, id) = name_and_id(label);
            let names = std::collections::BTreeSet::from_iter(
                [label.as_str(), name].into_iter().chain(id).map(str::to_lowercase),
            );
            names.into_iter().for_each(|name| numbers.entry(name).or_default().push(place));
        }
        let number = |name: &str| match numbers.get(&name.to_lowercase()).map(Vec::as_slice) {
            Some(&[place]) => Ok(Some(place)),
            Some(several) => Err(Error::input(format!(
                "{} may be {}",
                words::quoted(name),
                words::list(several.iter().map(|&it| &self.places[it]), "or")
            ))),
            None => Ok(None),
        };
        let mut table = Vec::from_iter(times.table(text, "the table of empty runs", &number)?);
        if table.is_empty() {
            return Err(Error::input("the table of empty runs joins no two places of the jobs").with_hint(format!(
                "write rows of from, to and time; the places are {}",
                words::list(&self.places, "and")
            )));
        }
        table.sort();
        for ((from, to), time) in table {
            self.runs[from].retain(|&(place, _)| from != to || place != to);
            self.runs[from].extend(time.map(|time| (to, time)));
        }
        let runs = self.list.iter().map(|job| self.runs[job.places[1]].len()).fold(0, usize::saturating_add);
        if runs > limits::EMPTY_RUNS {
            return Err(Error::input(format!(
                "the jobs could be followed by {runs} empty runs, and the limit is {}",
                limits::EMPTY_RUNS
            ))
            .with_hint("leave out the longest"));
        }
        Ok(())
    }

    /// Removes the id from each place's label, unless two places have the same name.
    fn shorten_places(&mut self) {
        let mut counts = HashMap::<String, usize>::new();
        self.places.iter().for_each(|place| *counts.entry(name_and_id(place).0.to_owned()).or_default() += 1);
        self.places
            .iter_mut()
            .filter(|place| counts[name_and_id(place).0] == 1)
            .for_each(|place| *place = name_and_id(place).0.to_owned());
    }

    /// Warns of jobs that end where none starts. A feed often has two stops on either side of a street, and treating them
    /// as separate places can double the fleet.
    fn warn_of_dead_ends(&mut self) {
        let is_left = crate::model::marks(self.list.iter().map(|job| job.places[0]), self.runs.len());
        let dead_ends = Vec::from_iter(
            (0..self.places.len()).filter(|&place| self.runs[place].iter().all(|&(next, _)| !is_left[next])),
        );
        let stranded = self.list.iter().filter(|job| dead_ends.binary_search(&job.places[1]).is_ok()).count();
        if stranded > 1 {
            let places = words::list(dead_ends.iter().map(|&place| &self.places[place]), "and");
            self.warnings.push(format!(
                "{stranded} jobs end where none starts, at {places}; the option `travel` gives empty runs from there"
            ));
        }
    }
}
