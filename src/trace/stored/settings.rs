//! The options that a trace carries, so that it opens as it was run.

use serde::{Deserialize, Serialize};

use crate::model::{Interval, Rational};
use crate::problems::{ConceptOptions, Options, Rule};
use crate::solve::Goal;

/// The [`Options`] that shape a run, as the file format has them.
#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    #[serde(skip_serializing_if = "Option::is_none")]
    source: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sink: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    lambda: Option<Interval>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    at: Vec<Rational>,
    #[serde(skip_serializing_if = "Option::is_none")]
    horizon: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    amount: Option<Rational>,
    #[serde(skip_serializing_if = "Option::is_none")]
    time_step: Option<Rational>,
    #[serde(skip_serializing_if = "Option::is_none")]
    per: Option<Rational>,
    #[serde(skip_serializing_if = "Option::is_none")]
    find: Option<Goal>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rule: Option<Rule>,
    #[serde(skip_serializing_if = "Option::is_none")]
    setup: Option<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    only_listed: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    travel: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    decimal_comma: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    columns: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    concepts: Option<ConceptOptions>,
}

impl Settings {
    pub fn of(options: &Options) -> Self {
        let Options {
            source,
            sink,
            lambda,
            at,
            horizon,
            amount,
            time_step,
            per,
            find,
            rule,
            setup,
            only_listed,
            travel,
            decimal_comma,
            columns,
            concepts,
            ..
        } = options.clone();
        let concepts = Some(concepts).filter(|concepts| *concepts != ConceptOptions::default());
        Self {
            source,
            sink,
            lambda,
            at,
            horizon,
            amount,
            time_step,
            per,
            find,
            rule,
            setup,
            only_listed,
            travel,
            decimal_comma,
            columns,
            concepts,
        }
    }

    #[cfg(feature = "web")]
    pub fn into_options(self) -> Options {
        let Self {
            source,
            sink,
            lambda,
            at,
            horizon,
            amount,
            time_step,
            per,
            find,
            rule,
            setup,
            only_listed,
            travel,
            decimal_comma,
            columns,
            concepts,
        } = self;
        let concepts = concepts.unwrap_or_default();
        Options {
            source,
            sink,
            lambda,
            at,
            horizon,
            amount,
            time_step,
            per,
            find,
            rule,
            setup,
            only_listed,
            travel,
            decimal_comma,
            columns,
            concepts,
            ..Options::default()
        }
    }
}
