//! Pseudocode: its lines, and which of them a step belongs to.

use super::{Vocabulary, scripts};
use crate::model::Sense;

/// What a step is, as far as choosing its line goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cue {
    Expand,
    PruneUnreached,
    PruneDeadEnds,
    Clock,
    NodeCapacities,
    SplitNodes,
    JoinNodes,
    Known,
    LowerBounds,
    Shed,
    Supply,
    Obstacle,
    Balanced,
    Interpolate,
    Unbounded,

    Start,
    Update,
    Ends,
    Crossing,
    Contract,
    Divide,
    Settle,
    Found,
    Handover,
    Push,
    Bipush,
    Relabel,
    RelabelMiddle,
    Split,
    Scale,
    Heuristic,
    Levels,
    ForwardWave,
    BackwardWave,
    HandBack,
    Block,
    Path,
    Limit,
    Plant,
    Grow,
    Orphans,
    Adopt,
    Release,
    Withdraw,
    Cut,

    Test,
    Merge,
    Force,
    Unfold,
    Rehang,
    Swap,
}

/// What the page shows of the nodes that wait.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Agenda {
    Nothing,
    Queue,
    Buckets,
    Scale,
    Waves,
}

/// The runs in which a line appears.
#[derive(Clone, Copy)]
pub enum When {
    Always,
    Plain,
    Bipartite,
    Heuristics,
    NoHeuristics,
    Range,
    ZeroStart,
    GivenStart,
}

/// `{push}`, `{excess}`, `{path}`, `{s}` and `{t}` change with the sense, and `{bi}` is "bi" in a bipartite run.
pub struct Line(pub When, pub &'static str, pub &'static [Cue]);

#[cfg_attr(not(feature = "web"), expect(dead_code, reason = "only the page shows titles and agendas"))]
pub struct Script {
    pub title: &'static str,
    pub agenda: Agenda,
    /// Stretches of lines, so that related algorithms can share some.
    pub parts: &'static [&'static [Line]],
}

#[derive(Clone, Copy)]
pub struct Variant {
    pub sense: Sense,
    pub bipartite: bool,
    pub heuristics: bool,
    /// Whether there is more than one λ.
    pub range: bool,
    /// Whether `divide` found the network monotone.
    pub contracts: bool,
    pub start: Start,
}

/// Where a run's first flow comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Start {
    /// The algorithm's own first line makes it.
    Own,
    Zero,
    Given,
    /// There are lower bounds to meet.
    FirstPhase,
}

#[cfg(feature = "web")]
#[derive(Clone, Debug, serde::Serialize, tsify::Tsify)]
pub struct Listing {
    pub title: String,
    pub lines: Vec<String>,
    pub current: Option<usize>,
}

impl Script {
    /// `is_own` marks the algorithm's script, as against that of a stage around it.
    fn lines(&self, variant: Variant, is_own: bool) -> impl Iterator<Item = &'static Line> {
        let start = scripts::START.iter().filter(move |_| is_own);
        start.chain(self.parts.iter().copied().flatten()).filter(move |Line(when, ..)| match when {
            When::Always => true,
            When::Plain => !variant.bipartite,
            When::Bipartite => variant.bipartite,
            When::Heuristics => variant.heuristics,
            When::NoHeuristics => !variant.heuristics,
            When::Range => variant.range,
            When::ZeroStart => variant.start == Start::Zero,
            When::GivenStart => variant.start == Start::Given,
        })
    }

    /// Whether heuristics change its steps.
    pub fn has_heuristics(&self) -> bool {
        self.parts.iter().copied().flatten().any(|Line(_, _, cues)| cues.contains(&Cue::Heuristic))
    }

    /// The script that a step belongs to: this one, or that of a stage before or after the algorithm. With it come
    /// its lines, and the step's place among them.
    fn for_step(&self, cue: Option<Cue>, variant: Variant) -> (&Self, Vec<&'static Line>, Option<usize>) {
        let own = if variant.contracts { &scripts::CONTRACT } else { self };
        let first = if variant.start == Start::FirstPhase { &scripts::FEASIBLE } else { &scripts::NO_OPTIMUM };
        let read = |script, is_own| {
            let lines: Vec<&Line> = Self::lines(script, variant, is_own).collect();
            let place = lines.iter().position(|Line(.., cues)| cue.is_some_and(|cue| cues.contains(&cue)));
            (script, lines, place)
        };
        let others = [first, &scripts::OVER_TIME, &scripts::NODE_CAPACITIES, &scripts::WITHDRAWAL]
            .into_iter()
            .map(|script| read(script, false));
        std::iter::once(read(own, true))
            .chain(others)
            .find(|(.., place)| place.is_some())
            .unwrap_or_else(|| read(own, true))
    }

    #[cfg(feature = "web")]
    pub fn listing(&self, cue: Option<Cue>, variant: Variant) -> Listing {
        let (script, lines, current) = self.for_step(cue, variant);
        let lines = lines.iter().map(|Line(_, text, _)| fill(text, variant)).collect();
        Listing { title: crate::model::words::capital(&fill(script.title, variant)), lines, current }
    }

    pub fn line(&self, cue: Cue, variant: Variant) -> Option<String> {
        let (_, lines, current) = self.for_step(Some(cue), variant);
        Some(fill(lines[current?].1.trim_start(), variant))
    }
}

fn fill(template: &str, variant: Variant) -> String {
    let words = Vocabulary::of(variant.sense);
    let (origin, target) = if variant.sense == Sense::Max { ("s", "t") } else { ("t", "s") };
    [
        ("{push}", words.push),
        ("{excess}", words.excess),
        ("{path}", words.path),
        ("{bi}", if variant.bipartite { "bi" } else { "" }),
        ("{s}", origin),
        ("{t}", target),
    ]
    .into_iter()
    .fold(template.to_owned(), |text, (gap, word)| text.replace(gap, word))
}
