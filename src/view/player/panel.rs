//! What stands beside the network: the pseudocode, the nodes that wait, the invariants and the counts.

use std::cmp::Reverse;

use serde::Serialize;
use tsify::Tsify;

use crate::model::sorting;
use crate::model::{Instance, Rational, Sense};
use crate::solve::Kind;
use crate::trace::explain::{Agenda, Cue, Listing, Vocabulary};
use crate::trace::{Invariant, Mode, Narrator, State};

const MOST_LISTED: usize = 24;

#[derive(Serialize, Tsify)]
pub struct Panel {
    code: Listing,
    agenda: Vec<Group>,
    checks: Vec<Check>,
    counts: String,
    /// Pushes and relabels so far, with warm starts and without.
    work: Option<(f64, f64)>,
}

#[derive(Serialize, Tsify)]
pub struct Group {
    title: String,
    nodes: Vec<String>,
}

#[derive(Serialize, Tsify)]
pub struct Check {
    text: &'static str,
    holds: bool,
}

/// Every turn of a run is of the kind "phase", so their number is not the one that a textbook means.
pub(super) fn is_counted(kind: Kind) -> bool {
    kind != Kind::Phase
}

impl Panel {
    /// `cue` is `None` when the state is an answer rather than a step of the run.
    pub fn new(scene: &Instance, state: &State, narrator: Narrator, cue: Option<Cue>, concurrent: bool) -> Self {
        let script = narrator.script;
        let words = Vocabulary::of(scene.sense);
        let counted = state.counts.iter().filter(|(kind, _)| is_counted(*kind));
        let counts: Vec<String> = counted.map(|(kind, number)| words.count(kind, number)).collect();
        let check = |(invariant, holds)| {
            let text = match invariant {
                Invariant::Bounds => "within bounds",
                Invariant::Preflow => "preflow holds",
                Invariant::Balance => "flow balanced",
                Invariant::Labels => "labels valid",
            };
            Check { text, holds }
        };
        Self {
            code: script.listing(cue, narrator.variant),
            agenda: agenda(scene, state, script.agenda),
            checks: state.invariants(scene).into_iter().map(check).collect(),
            counts: match cue {
                Some(_) if !counts.is_empty() => {
                    format!("{}: {}", if concurrent { "On this lane so far" } else { "So far" }, counts.join(" · "))
                }
                _ => String::new(),
            },
            work: state.work.map(|work| (work.warm as f64, work.afresh as f64)),
        }
    }
}

fn agenda(scene: &Instance, state: &State, agenda: Agenda) -> Vec<Group> {
    if !matches!(state.mode, Mode::Preflow | Mode::Layered) || state.cut.is_some() {
        return Vec::new();
    }
    let group = |title: String, nodes: &[usize]| Group {
        title,
        nodes: nodes
            .iter()
            .take(MOST_LISTED)
            .map(|&node| scene.shown_name(node))
            .chain((nodes.len() > MOST_LISTED).then(|| format!("and {} more", nodes.len() - MOST_LISTED)))
            .collect(),
    };
    let mut waiting: Vec<usize> = state.waiting(scene).collect();
    let holding = if scene.sense == Sense::Max { "With excess" } else { "With a deficit" };
    match (agenda, &state.delta) {
        (Agenda::Nothing, _) => Vec::new(),
        (Agenda::Queue, _) => vec![group("Queue".into(), &waiting)],
        (Agenda::Buckets, _) if !waiting.is_empty() => {
            sorting::sort_by_key(&mut waiting, |&node| Reverse(state.labels[node]));
            let buckets = waiting.chunk_by(|&left, &right| state.labels[left] == state.labels[right]);
            buckets.take(MOST_LISTED).map(|bucket| group(format!("d = {}", state.labels[bucket[0]]), bucket)).collect()
        }
        (Agenda::Scale, Some(delta)) => {
            sorting::sort_by_key(&mut waiting, |&node| state.labels[node]);
            let half = delta / Rational::from(2);
            let (large, small): (Vec<usize>, Vec<usize>) =
                waiting.iter().partition(|&&node| state.excess[node].constant > half);
            vec![group(format!("Δ = {delta:#}, large"), &large), group("small".into(), &small)]
        }
        (Agenda::Waves, _) => {
            let blocked: Vec<usize> = crate::model::members(&state.blocked).collect();
            vec![group(holding.into(), &waiting), group("Blocked".into(), &blocked)]
        }
        (Agenda::Buckets | Agenda::Scale, _) => vec![group(holding.into(), &waiting)],
    }
}
