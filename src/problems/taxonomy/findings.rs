//! The concepts as a stored trace carries them.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::Concepts;
#[cfg(feature = "web")]
use super::{ConceptOptions, MOST_CONCEPTS};
#[cfg(feature = "web")]
use crate::model::{Error, Network, Result};

#[derive(Serialize, Deserialize)]
pub struct Findings {
    root: String,
    titles: Vec<String>,
    /// From the strongest, each with the documents that hold it.
    concepts: Vec<(String, BTreeSet<usize>)>,
    /// Whether the sink stands for the narrower copies.
    merged: bool,
}

impl Findings {
    pub fn of(found: &Concepts) -> Self {
        let holders = found.documents.iter().map(|documents| documents.iter().copied().collect());
        Self {
            root: found.root.clone(),
            titles: found.titles.clone(),
            concepts: found.names.iter().cloned().zip(holders).collect(),
            merged: !found.is_small(),
        }
    }

    #[cfg(feature = "web")]
    pub fn network(&self, options: &ConceptOptions) -> Result<Network> {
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
            options: options.clone(),
        };
        Ok(concepts.network(self.merged).built_from(concepts))
    }
}
