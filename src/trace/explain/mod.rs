//! Puts a step into words: its line of pseudocode, and a sentence that gives the reason with the step's own numbers.

mod contract;
mod moves;
mod nodes;
mod script;
pub mod scripts;
mod search_trees;
mod tangents;
mod time;
mod trees;
mod turns;
mod withdrawal;

#[cfg(feature = "web")]
pub use script::{Agenda, Line, Listing, When};
pub use script::{Cue, Script, Start, Variant};

use crate::model::{End, Hop, Instance, Linear, Sense, words};
use crate::solve::{Event, Kind};
use crate::trace::State;

pub struct Sentence {
    /// What happens.
    pub headline: String,
    /// Why.
    pub reason: String,
    pub cue: Cue,
}

/// A step, with the states on both sides of it.
pub struct Transition<'a> {
    pub scene: &'a Instance,
    pub before: &'a State,
    pub after: &'a State,
}

/// A minimum flow is told as pulls.
pub struct Vocabulary {
    pub push: &'static str,
    pub excess: &'static str,
    pub best: &'static str,
    pub path: &'static str,
    pub origin: &'static str,
    pub target: &'static str,
}

impl Vocabulary {
    pub fn of(sense: Sense) -> Self {
        match sense {
            Sense::Max => Self {
                push: "push",
                excess: "excess",
                best: sense.best(),
                path: "augmenting",
                origin: "source",
                target: "sink",
            },
            Sense::Min => Self {
                push: "pull",
                excess: "deficit",
                best: sense.best(),
                path: "decreasing",
                origin: "sink",
                target: "source",
            },
        }
    }

    /// "3 bipushes", "1 change of λ".
    pub fn count(&self, kind: Kind, number: u64) -> String {
        match kind {
            Kind::Push => words::count(number, self.push),
            Kind::Bipush => words::count(number, &format!("bi{}", self.push)),
            Kind::Relabel => words::count(number, "relabel"),
            Kind::Block => words::count(number, "block"),
            Kind::Path => words::count(number, "path"),
            Kind::Split => words::count(number, "split"),
            Kind::Lambda => format!("{} of λ", words::count(number, "change")),
            Kind::Phase => words::count(number, "phase"),
            Kind::Cut => words::count(number, "cut"),
            Kind::Grow => format!("{} of growth", words::count(number, "step")),
            Kind::Orphan => format!("{} of orphans", words::count(number, "step")),
            Kind::Adopt => words::count(number, "adoption"),
            Kind::Test => words::count(number, "test"),
            Kind::Merge => words::count(number, "merge"),
            Kind::Tree => format!("{} of the tree", words::count(number, "change")),
        }
    }
}

impl Transition<'_> {
    pub fn explain(&self, event: &Event) -> Sentence {
        match event {
            Event::Push { hop, amount } => self.push(&[*hop], amount, ""),
            Event::Bipush { hops, amount } => self.push(hops, amount, "bi"),
            Event::Relabel { node, label } => self.relabel(*node, *label),
            Event::Block { node } => self.block(*node),
            Event::Path(path) => self.path(path),
            Event::Split(split) => self.split(split),
            Event::Lambda(turn) | Event::Phase(turn) => self.turn(turn),
            Event::Cut(cut) => self.cut(cut),
            Event::Tree(step) => self.tree_move(step),
        }
    }

    fn words(&self) -> Vocabulary {
        Vocabulary::of(self.scene.sense)
    }

    fn name(&self, node: usize) -> String {
        self.scene.shown_name(node)
    }

    fn names(&self, nodes: impl IntoIterator<Item = usize>) -> impl Iterator<Item = String> {
        nodes.into_iter().map(|node| self.name(node))
    }

    /// "s", or "the sources" if there are several.
    fn terminal(&self, end: End) -> String {
        let words = self.words();
        match self.scene.nodes_at(end).collect::<Vec<_>>()[..] {
            [only] => self.name(only),
            _ => format!("the {}s", if end == End::Origin { words.origin } else { words.target }),
        }
    }

    fn nodes_along(&self, hops: &[Hop]) -> Vec<usize> {
        self.scene.nodes_along(hops).collect()
    }

    /// "a → b → c".
    fn walk(&self, hops: &[Hop]) -> String {
        words::walk(self.names(self.nodes_along(hops)), " → ")
    }

    /// The arc of a hop, as "(a, b)". An undirected edge is named the way it is crossed.
    fn arc(&self, hop: Hop) -> String {
        let (from, to) = self.scene.ends_of(if self.raises(hop) { hop } else { hop.reversed() });
        format!("({}, {})", self.name(from), self.name(to))
    }

    /// Whether crossing the hop adds flow, rather than takes some back.
    fn raises(&self, hop: Hop) -> bool {
        hop.is_forward() || self.scene.network.undirected
    }

    /// A hop's residual capacity before the step. Infinity is named as such, unless the step uses up its stand-in.
    fn residual(&self, hop: Hop) -> String {
        let residual = self.before.residual(self.scene, hop);
        match self.scene.is_open(hop) {
            true if self.after.residual(self.scene, hop).is_zero() => format!("{residual:#} (its stand-in for ∞)"),
            true => "any amount".to_owned(),
            false => format!("{residual:#}"),
        }
    }

    /// " on [0, 1/2]", or nothing at a single λ.
    fn on_interval(&self) -> String {
        if self.after.interval.is_point() { String::new() } else { format!(" on {:#}", self.after.interval) }
    }

    /// " at λ = 2", " on [0, 1/2]", or nothing if the network has no λ.
    fn where_lambda(&self) -> String {
        match &self.after.interval {
            interval if !interval.is_point() => self.on_interval(),
            interval if self.scene.network.is_parametric() => format!(" at λ = {:#}", interval.from),
            _ => String::new(),
        }
    }
}

/// In brackets unless it is a single term without a sign, so that it can follow a minus.
fn term(line: &Linear) -> String {
    let text = format!("{line:#}");
    if text.contains([' ', '−']) { format!("({text})") } else { text }
}
