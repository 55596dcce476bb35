//! The concepts as an input: how they are read from documents, and how a trace carries them.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::Concepts;
#[cfg(feature = "web")]
use super::MOST_CONCEPTS;
use crate::formats::corpus::Corpus;
use crate::formats::{Holds, Reader};
#[cfg(feature = "web")]
use crate::model::Error;
use crate::model::Result;
use crate::problems::input::Files;
use crate::problems::{Built, Data, GroupedOptions, Input, Options, Problem, StoredData};

impl Concepts {
    /// The concepts of an input that was read for `taxonomy`.
    pub fn of(input: &Input) -> Result<&Self> {
        match input {
            Input::Taxonomy(built) => Ok(&built.data),
            _ => Err(Input::not_built_for(Problem::Taxonomy)),
        }
    }
}

impl Data for Concepts {
    fn recognises(holds: Holds, _: Files) -> bool {
        holds == Holds::Documents
    }

    fn read(files: Files, options: &GroupedOptions, reader: &mut Reader) -> Result<Input> {
        let on_progress = options.run.on_progress.unwrap_or(|_| {});
        let concepts = Self::find(&Corpus::read(files, reader)?, &options.applications.taxonomy, &on_progress)?;
        Ok(Input::Taxonomy(Built::new(concepts.network(!concepts.is_small()), concepts)))
    }

    fn restate_options(input: &Input, options: &mut Options) {
        options.concepts = Self::of(input).map(|concepts| concepts.options.clone()).unwrap_or_default();
    }

    #[cfg(feature = "web")]
    fn reads_alike(one: &GroupedOptions, other: &GroupedOptions) -> bool {
        one.applications.taxonomy == other.applications.taxonomy
    }
}

/// What was found in the documents. A trace does not carry their text, which may be large or private, and which a later
/// release may stem differently.
#[derive(Serialize, Deserialize)]
pub struct StoredConcepts {
    root: String,
    titles: Vec<String>,
    /// The concepts from the strongest on, each with the documents that hold it.
    concepts: Vec<(String, BTreeSet<usize>)>,
    /// Whether the sink stands for the narrower copies.
    merged: bool,
}

impl StoredData for StoredConcepts {
    type Data = Concepts;

    fn of(found: &Concepts) -> Self {
        let holders = found.documents.iter().map(|documents| documents.iter().copied().collect());
        Self {
            root: found.root.clone(),
            titles: found.titles.clone(),
            concepts: found.names.iter().cloned().zip(holders).collect(),
            merged: !found.is_small(),
        }
    }

    #[cfg(feature = "web")]
    fn restore(&self, options: &Options) -> Result<Input> {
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
            has_keywords: false,
            options: options.concepts.clone(),
        };
        Ok(Input::Taxonomy(Built::new(concepts.network(self.merged), concepts)))
    }
}
