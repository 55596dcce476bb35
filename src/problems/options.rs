//! The options, grouped by the code that reads them. The public [`Options`] are flat, and are converted on the way in.

use std::sync::atomic::AtomicBool;

use super::Options;
use super::catalogue::ApplicationOptions;
use crate::model::{Interval, Rational, ReadOptions, Shared};
use crate::solve::{Goal, Observer};

/// Each option has the meaning of the field of [`Options`] with the same name.
#[derive(Clone, Debug, Default)]
pub struct GroupedOptions {
    /// Read by the readers of files.
    pub reading: ReadOptions,
    /// Read when the network's terminals and its range of λ are settled.
    pub scope: Scope,
    /// Read by the time expansion.
    pub time: TimeOptions,
    /// Read when the algorithm is chosen and run.
    pub run: RunOptions,
    /// Read when the answer is put together.
    pub extras: Extras,
    /// Read by `maximize`. This is the option `find`.
    pub goal: Goal,
    pub applications: ApplicationOptions,
}

/// The terminals and the λ that the user asks about, in place of the network's own.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub source: Option<String>,
    pub sink: Option<String>,
    pub lambda: Option<Interval>,
    pub at: Vec<Rational>,
}

/// The horizon and the units of a flow over time.
#[derive(Clone, Debug, Default)]
pub struct TimeOptions {
    pub horizon: Option<usize>,
    pub amount: Option<Rational>,
    pub time_step: Option<Rational>,
    pub per: Option<Rational>,
}

/// Which algorithm runs, and how the caller follows and stops it.
#[derive(Clone, Debug, Default)]
pub struct RunOptions {
    pub algorithm: Option<String>,
    pub heuristics: Option<bool>,
    pub cancel: Option<Shared<AtomicBool>>,
    pub on_progress: Option<fn(u64)>,
}

/// The parts of an answer that are computed only on request.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extras {
    pub flows: bool,
    pub paths: bool,
    pub levels: bool,
}

impl GroupedOptions {
    pub fn of(options: &Options) -> Self {
        let Options { source, sink, lambda, at, algorithm, heuristics, cancel, on_progress, .. } = options.clone();
        Self {
            reading: options.for_reading(),
            scope: Scope { source, sink, lambda, at },
            time: TimeOptions::of(options),
            run: RunOptions { algorithm, heuristics, cancel, on_progress },
            extras: Extras { flows: options.flows, paths: options.paths, levels: options.levels },
            goal: options.find.unwrap_or_default(),
            applications: ApplicationOptions::of(options),
        }
    }

    pub fn with_heuristics(&self, are_on: bool) -> Self {
        Self { run: RunOptions { heuristics: Some(are_on), ..self.run.clone() }, ..self.clone() }
    }
}

impl TimeOptions {
    fn of(options: &Options) -> Self {
        Self {
            horizon: options.horizon,
            amount: options.amount.clone(),
            time_step: options.time_step.clone(),
            per: options.per.clone(),
        }
    }

    /// Whether times are in a unit of the user's, rather than in steps.
    pub fn has_real_times(&self) -> bool {
        self.amount.is_some() || self.time_step.is_some() || self.per.is_some()
    }
}

impl RunOptions {
    pub fn uses_heuristics(&self) -> bool {
        self.heuristics.unwrap_or(true)
    }

    /// An observer that reports progress, heeds `cancel` and records nothing.
    pub fn observer(&self) -> Observer {
        Observer::new(self.on_progress, self.cancel.clone())
    }
}

impl Options {
    /// The options that the readers of files need.
    pub(crate) fn for_reading(&self) -> ReadOptions {
        ReadOptions {
            capacity: self.capacity.clone(),
            decimal_comma: self.decimal_comma,
            format: self.format.clone(),
            columns: self.columns.clone(),
            directed: (self.directed || self.undirected).then_some(self.directed),
            real_times: TimeOptions::of(self).has_real_times(),
        }
    }

    /// The inverse of [`Self::for_reading`]. It leaves the options of time alone.
    pub(super) fn set_reading(&mut self, reading: &ReadOptions) {
        self.capacity = reading.capacity.clone();
        self.decimal_comma = reading.decimal_comma;
        self.format = reading.format.clone();
        self.columns = reading.columns.clone();
        self.directed = reading.directed == Some(true);
        self.undirected = reading.directed == Some(false);
    }
}
