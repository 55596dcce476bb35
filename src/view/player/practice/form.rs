//! Checks that the student has filled in a whole move. One that is incomplete is not judged, and so costs no points.

use std::str::FromStr;

use super::game::Game;
use super::{Move, MoveKind};
use crate::model::{Error, Linear, Rational, Result, Role};
use crate::trace::explain::Vocabulary;

/// Reads a field of the move. `what` names the field in the error for an empty one.
pub fn typed<T: FromStr<Err = Error>>(text: &str, what: &str) -> Result<T> {
    if text.trim().is_empty() {
        return Err(Error::usage(format!("give {what}")));
    }
    text.parse().map_err(|error: Error| match error.hint() {
        Some(hint) => Error::usage(error.message()).with_hint(hint),
        None => Error::usage(error.message()),
    })
}

impl Game<'_> {
    /// Returns an error of usage if the move lacks a node or a number, or has a number that cannot be read.
    pub fn ensure_complete(&self, chosen: &Move) -> Result<()> {
        if let Some(request) = self.missing_nodes(chosen) {
            return Err(Error::usage(request));
        }
        if matches!(chosen.kind, MoveKind::Push | MoveKind::Bipush | MoveKind::Path) {
            typed::<Linear>(&chosen.amount, "the amount")?;
        }
        if chosen.kind == MoveKind::Relabel {
            typed::<Rational>(&chosen.amount, "the new label")?;
        }
        // A path without a λ keeps the end of its subinterval.
        if chosen.kind == MoveKind::Split || chosen.kind == MoveKind::Path && !chosen.lambda.trim().is_empty() {
            typed::<Rational>(&chosen.lambda, "the λ to split at")?;
        }
        Ok(())
    }

    /// Says which nodes the move takes, unless it has them.
    fn missing_nodes(&self, Move { kind, nodes, .. }: &Move) -> Option<String> {
        let Vocabulary { push, path, .. } = self.words();
        let roles = [nodes.first(), nodes.last()].map(|end| end.map(|&node| self.scene.role(node)));
        match kind {
            MoveKind::Push if nodes.len() != 2 => {
                Some(format!("a {push} takes two nodes: where it starts and where it ends"))
            }
            MoveKind::Bipush if nodes.len() != 3 => {
                Some(format!("a bi{push} takes three nodes: where it starts, what it passes and where it ends"))
            }
            MoveKind::Split if !matches!(nodes.len(), 2 | 3) => {
                Some(format!("a split is made for one {push} or bi{push}: give its nodes"))
            }
            MoveKind::Relabel if nodes.len() != 1 => Some("a relabel takes one node".into()),
            MoveKind::Path if roles != [Some(Role::Source), Some(Role::Sink)] => {
                Some(format!("choose every node of the {path} path, from the source to the sink"))
            }
            MoveKind::Cut if nodes.is_empty() => Some("choose the nodes on the source's side of the cut".into()),
            _ => None,
        }
    }
}
