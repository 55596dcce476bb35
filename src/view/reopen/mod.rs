//! Opening a stored trace: its own steps for its own question, and a new run on its network for any other.

use super::{Choice, Reading, Show};
use crate::on_demand::on_demand;
use crate::story::{Settings, Stored, Tale};
use crate::{Options, Problem, Result};

/// The steps of a trace, and the choices that they were taken with.
pub struct Recorded {
    pub choice: Choice,
    tale: Tale,
}

impl Choice {
    /// As [`Choice::read`], but the file may be a trace. With no problem chosen, all choices are then the trace's.
    pub fn open(&self, files: &[(&str, &[u8])], on_progress: fn(u64)) -> Result<(Reading, Option<Recorded>)> {
        let stored = if let [(_, contents)] = files { Stored::read(contents)? } else { None };
        let Some(stored) = stored else { return Ok((self.read(files, on_progress)?, None)) };
        on_demand(|| self.reopen(stored))
    }

    fn reopen(&self, stored: Stored) -> Result<(Reading, Option<Recorded>)> {
        let (problem, options) = match &self.problem {
            Some(problem) => (problem.parse()?, Options { lambda: stored.options.lambda.clone(), ..self.options()? }),
            None => (stored.problem, stored.options.clone()),
        };
        let question = |problem, options: &Options| {
            (problem, options.algorithm.clone(), options.heuristics, Settings::of(options))
        };
        let is_own = question(problem, &options) == question(stored.problem, &stored.options);
        let network = stored.network(&options)?;
        let recorded = is_own.then(|| Recorded { choice: Self::of(problem, options.clone()), tale: stored.tale });
        Ok((Reading { network, problem, options }, recorded))
    }

    fn of(problem: Problem, options: Options) -> Self {
        Self {
            problem: Some(problem.to_string()),
            algorithm: options.algorithm,
            source: options.source,
            sink: options.sink,
            at: options.at.iter().map(ToString::to_string).collect(),
            heuristics: options.heuristics == Some(true),
            horizon: options.horizon,
            find: options.find.map(|goal| goal.to_string()),
            rule: options.rule.map(|rule| rule.to_string()),
            setup: options.setup,
            capacity: None,
            decimal_comma: options.decimal_comma,
            concepts: Some(options.concepts),
        }
    }
}

impl Recorded {
    pub fn show(&self, reading: &Reading) -> Result<Show> {
        Show::telling(reading, Some(&self.tale), |_| {})
    }
}

#[cfg(test)]
mod tests;
