//! Practice: the student makes the moves, and the rules judge them. No solver has a say, so any legal move goes.

mod advice;
mod form;
mod game;
mod rules;
mod scripts;
#[cfg(test)]
mod tests;

use advice::Advice;
use game::Game;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::Player;
use super::frame::Pane;
use super::panel::Panel;
use super::picture::{Highlight, Picture};
use crate::model::{Error, Result};
use crate::solve::Event;
use crate::trace::explain::{Start, Variant, Vocabulary};
use crate::trace::{Mode, Narrator};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum MoveKind {
    Push,
    Bipush,
    Relabel,
    Path,
    Split,
    /// Claims that the flow is optimal.
    Stop,
    /// Proves it, with the nodes of a cut's source side.
    Cut,
    /// Goes on to the next subinterval.
    Next,
}

/// A move as the student gives it.
#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
pub struct Move {
    kind: MoveKind,
    /// A path is read from the source, whichever way it changes the flow.
    nodes: Vec<usize>,
    /// The amount, or the new label.
    amount: String,
    /// Where to split, or where a path ends the subinterval.
    lambda: String,
}

/// An exercise after some moves.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Exercise {
    pane: Pane,
    panel: Panel,
    /// The moves to choose from, with their names. There are none at the end.
    kinds: Vec<(MoveKind, String)>,
    /// The subinterval in hand, if there is more than one λ.
    interval: Option<String>,
    advice: Option<Advice>,
}

/// Plays `moves` from the opening of this run. The first illegal one is an error that gives the rule it breaks.
/// A move that is incomplete or cannot be read breaks no rule, and is an error of usage.
pub fn exercise(player: &Player, moves: &[Move]) -> Result<Exercise> {
    let mut game = game(player)?;
    moves.iter().try_for_each(|chosen| game.play(chosen))?;
    let (scene, state) = (game.scene, &game.state);
    let highlight = game.event.as_ref().map_or_else(Highlight::default, |event| Highlight::of(event, scene, true));
    let picture = Picture::new(scene, state, &state.interval.middle(), highlight);
    let words = Vocabulary::of(scene.sense);
    let name = |kind| match kind {
        MoveKind::Push => words.push.to_owned(),
        MoveKind::Bipush => format!("bi{}", words.push),
        MoveKind::Relabel => "relabel".into(),
        MoveKind::Path => format!("{} path", words.path),
        MoveKind::Split => "split".into(),
        MoveKind::Stop => "stop".into(),
        MoveKind::Cut => "cut".into(),
        MoveKind::Next => "next subinterval".into(),
    };
    let narrator = Narrator {
        script: if state.mode == Mode::Preflow { &scripts::PUSHES } else { &scripts::PATHS },
        variant: Variant { start: Start::Own, contracts: false, ..player.run.narrator.variant },
    };
    Ok(Exercise {
        pane: Pane::new(game.event.as_ref().map(Event::kind), &game.sentence, picture),
        panel: Panel::new(scene, state, narrator, Some(game.sentence.cue), false),
        kinds: game.kinds().into_iter().map(|kind| (kind, crate::model::words::capital(&name(kind)))).collect(),
        interval: (!state.interval.is_point()).then(|| format!("{:#}", state.interval)),
        advice: game.advice(),
    })
}

fn game(player: &Player) -> Result<Game<'_>> {
    let why =
        || player.replay().map_or_else(|| super::overview::why_unanimated(player), |_| player.outcome().summary());
    player.replay().and_then(Game::open).ok_or_else(|| Error::input(format!("there is nothing to practise. {}", why())))
}
