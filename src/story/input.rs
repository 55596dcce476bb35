//! The question that a trace carries, so that it opens with no other file.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use crate::apply::Data;
use crate::apply::taxonomy::{Concepts, MOST_CONCEPTS};
use crate::{ConceptOptions, Error, FileFormat, Goal, Interval, Network, Options, Problem, Rational, Result, Rule};

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Input {
    /// A network file.
    Network(Box<RawValue>),
    /// The text of a table of jobs.
    Jobs(String),
    /// What was found in the documents. Their text may be large or private, and a later release may stem it otherwise.
    Corpus(Findings),
}

#[derive(Serialize, Deserialize)]
pub struct Findings {
    root: String,
    titles: Vec<String>,
    /// From the strongest, each with the documents that hold it.
    concepts: Vec<(String, BTreeSet<usize>)>,
    /// Whether the sink stands for the narrower copies.
    merged: bool,
}

/// The [`Options`] that shape a run, under the names of their flags.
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
    find: Option<Goal>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rule: Option<Rule>,
    #[serde(skip_serializing_if = "Option::is_none")]
    setup: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    decimal_comma: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    concepts: Option<ConceptOptions>,
}

impl Input {
    pub fn of(network: &Network) -> Result<Self> {
        Ok(match network.data.as_deref() {
            Some(Data::Jobs(jobs)) => Self::Jobs(jobs.text.clone()),
            Some(Data::Concepts(found)) => {
                let holders = found.documents.iter().map(|documents| documents.iter().copied().collect());
                Self::Corpus(Findings {
                    root: found.root.clone(),
                    titles: found.titles.clone(),
                    concepts: found.names.iter().cloned().zip(holders).collect(),
                    merged: !found.is_small(),
                })
            }
            Some(Data::Sharing(_)) | None => {
                let one_line = network.write(FileFormat::Json).text.lines().map(str::trim).collect();
                Self::Network(RawValue::from_string(one_line).map_err(|error| Error::input(error.to_string()))?)
            }
        })
    }

    pub fn network(&self, options: &Options) -> Result<Network> {
        match self {
            Self::Network(file) => Network::read(file.get()),
            Self::Jobs(table) => Problem::Schedule.read(&[("", table.as_bytes())], options),
            Self::Corpus(findings) => findings.network(),
        }
    }
}

impl Findings {
    fn network(&self) -> Result<Network> {
        let (names, holders): (Vec<String>, Vec<&BTreeSet<usize>>) =
            self.concepts.iter().map(|(name, holders)| (name.clone(), holders)).unzip();
        if !(1..=MOST_CONCEPTS).contains(&names.len()) || BTreeSet::from_iter(&names).len() < names.len() {
            return Err(Error::input(format!("there must be 1 to {MOST_CONCEPTS} concepts, all different")));
        }
        if holders.iter().any(|holders| holders.last().is_none_or(|&last| last >= self.titles.len())) {
            return Err(Error::input("a concept is in no document, or in one that has no title"));
        }
        let shared = |one: usize, other: usize| {
            if one == other { 0 } else { holders[one].intersection(holders[other]).count() }
        };
        let concepts = Concepts {
            root: self.root.clone(),
            titles: self.titles.clone(),
            documents: holders.iter().map(|holders| holders.iter().copied().collect()).collect(),
            together: (0..names.len()).map(|one| (0..names.len()).map(|other| shared(one, other)).collect()).collect(),
            names,
            warnings: Vec::new(),
        };
        Ok(concepts.network(self.merged).built_from(Data::Concepts(concepts)))
    }
}

impl Settings {
    pub fn of(options: &Options) -> Self {
        let Options { source, sink, lambda, at, horizon, find, rule, setup, decimal_comma, concepts, .. } =
            options.clone();
        let concepts = Some(concepts).filter(|concepts| *concepts != ConceptOptions::default());
        Self { source, sink, lambda, at, horizon, find, rule, setup, decimal_comma, concepts }
    }

    pub fn into_options(self) -> Options {
        let Self { source, sink, lambda, at, horizon, find, rule, setup, decimal_comma, concepts } = self;
        let concepts = concepts.unwrap_or_default();
        Options { source, sink, lambda, at, horizon, find, rule, setup, decimal_comma, concepts, ..Options::default() }
    }
}
