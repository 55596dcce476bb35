//! The answer by itself: the optimum at one λ or one time, and its proof as a sum.

use serde::Serialize;
use tsify::Tsify;

use super::picture::{Across, Picture};
use super::snap::snap;
use super::subject::{self, Subject};
use super::{Player, optimum, zoom};
use crate::model::{Instance, Rational, Role, Sense, words};
use crate::problems::flow::terms::{self, Term};
use crate::problems::segment::Outlines;
use crate::problems::{Answer, Family};
use crate::solve::{Event, Stage, Turn};
use crate::view::plot::value::ValueChart;

/// A cut with more parts is listed whole in the plot's tables only.
const MOST_ROWS: usize = 60;

#[derive(Clone, Serialize, Tsify)]
pub struct Proof {
    value: String,
    /// The cut's capacity as a sum, such as "12 + 7 + 4 = 23".
    sum: String,
    /// What the arcs out of the sources could carry beyond the value, if that is finite.
    unused: Option<String>,
    rows: Vec<ProofRow>,
    /// How many rows were left out.
    more: usize,
    /// Whether other cuts do as well.
    others: Option<String>,
}

#[derive(Clone, Serialize, Tsify)]
pub struct ProofRow {
    part: String,
    /// `undefined` for an arc that crosses backwards and does not count.
    amount: Option<String>,
}

impl Proof {
    /// The proof for a map, whose cut has many parts. Each part comes with what it counts, and the largest is first.
    pub fn of_parts(
        parts: impl ExactSizeIterator<Item = (String, String)>,
        value: String,
        others: Option<String>,
    ) -> Self {
        let more = parts.len().saturating_sub(MOST_ROWS);
        let rows = parts.take(MOST_ROWS).map(|(part, amount)| ProofRow { part, amount: Some(amount) }).collect();
        Self { value, sum: String::new(), unused: None, rows, more, others }
    }
}

/// The step that the answer belongs to, the state that it shows, and its λ.
///
/// A diagram of a flow over time shows the time-expanded network, where the cut lies, unless the user asks for a `time`.
pub fn subject(player: &Player, wanted: Option<Rational>, time: Option<usize>) -> (usize, Subject<'_>, Rational) {
    let (outcome, last) = (player.outcome(), player.replay().map_or(0, |replay| replay.recording.last_step()));
    if let Some(chart) = &player.value_chart {
        let lambda = wanted.unwrap_or_else(|| first_lambda(player, chart));
        return (last, optimum::at(player, &lambda), lambda);
    }
    if !matches!(outcome.answer, Answer::Flow(_)) {
        let ending = subject::subjects(player, last, None, false);
        return (last, ending.left, ending.lambda);
    }
    let lambda = player.question.instance.range.from.clone();
    let horizon = outcome.time.as_ref().map(|time| time.steps);
    let now = |horizon: usize| time.unwrap_or(horizon.div_ceil(2)).min(horizon);
    let clock = |time: usize| Event::Phase(Box::new(Turn { stage: Stage::Clock { time }, sets: Default::default() }));
    if player.map().is_some() {
        return (last, Subject { event: horizon.map(now).map(clock), ..Subject::idle(player.scene()) }, lambda);
    }
    let optimum = optimum::at(player, &lambda);
    match horizon {
        // The cut that proves a least horizon is of a shorter expansion, so it is marked on the network as given.
        Some(horizon) if player.drawable && (time.is_some() || outcome.quickest().is_some()) => {
            let step = last.saturating_sub(horizon - now(horizon));
            (step, Subject::after(optimum.scene, &optimum.state, clock(now(horizon))), lambda)
        }
        _ => (last, optimum, lambda),
    }
}

/// The λ at which the answer opens. Unless the problem names one, it lies inside the middle piece of the value function,
/// so that the user finds a breakpoint on both sides, and inside the part that the plot opens on.
fn first_lambda(player: &Player, chart: &ValueChart) -> Rational {
    let (outcome, instance) = (player.outcome(), &player.question.instance);
    if let Some(Outlines { lambda: stretch, .. }) = Outlines::of(outcome) {
        return plainest_between(&stretch.from, stretch.to.finite().unwrap_or(&stretch.from));
    }
    if let Some(lambda) = outcome.problem().panel().answer_lambda(outcome, instance) {
        return lambda;
    }
    let middle = outcome.corners().len().saturating_sub(1) / 2;
    let Some([(from, _), (to, _), ..]) = outcome.corners().get(middle..) else {
        return outcome.feasible().unwrap_or(&instance.range).middle();
    };
    match zoom::zoomed(chart, outcome, None, None) {
        Some(part) if part.from < *to && *from < part.to => plainest_between(from.max(&part.from), to.min(&part.to)),
        _ => plainest_between(from, to),
    }
}

fn plainest_between(from: &Rational, to: &Rational) -> Rational {
    let middle = (from + to) / Rational::from(2);
    let plain = snap(middle.to_f64(), (to - from).to_f64() / 2.0, std::iter::empty());
    plain.filter(|lambda| from < lambda && lambda < to).unwrap_or(middle)
}

/// Writes under each arc how its bounds depend on λ, and leaves out the labels, which belong to the steps.
pub fn annotate(picture: &mut Picture, scene: &Instance) {
    picture.nodes.iter_mut().for_each(|node| node.label = None);
    for (shown, arc) in picture.arcs.iter_mut().zip(scene.whole().arcs.iter()) {
        let moving: Vec<String> =
            arc.bounds.finite().filter(|bound| !bound.is_constant()).map(|bound| format!("{bound:#}")).collect();
        shown.rule = (!moving.is_empty()).then(|| moving.join(" to "));
    }
}

/// A headline and its reason, and the proof if the picture has a cut.
pub fn words(player: &Player, subject: &Subject, lambda: &Rational) -> ((String, String), Option<Proof>) {
    let ((headline, reason), proof) = words_at(player, subject, lambda);
    let words = match feasible_part(player) {
        None => (headline, reason),
        Some(part) if proof.is_some() && player.outcome().problem().family() == Family::Parametric => {
            (part, format!("{headline} {reason}"))
        }
        Some(part) => (headline, format!("{reason} {part}").trim_start().to_owned()),
    };
    (words, proof)
}

/// A sentence that says for which λ there is a flow, if that is only a part of the range.
fn feasible_part(player: &Player) -> Option<String> {
    let feasible = player.outcome().feasible()?;
    if player.outcome().obstacles.is_empty() || *feasible == player.question.instance.range {
        return None;
    }
    let from = &feasible.from;
    Some(match feasible.to.finite() {
        Some(to) if to == from => format!("A flow is feasible only at λ = {from:#}."),
        Some(to) => format!("A flow is feasible only for λ from {from:#} to {to:#}."),
        None => format!("A flow is feasible only for λ from {from:#} up."),
    })
}

/// The words and the proof for the one λ or the one time on show.
fn words_at(player: &Player, subject: &Subject, lambda: &Rational) -> ((String, String), Option<Proof>) {
    let (scene, outcome) = (subject.scene, player.outcome());
    if let Some(answer) = player.map().and_then(|map| map.answer_of(player, subject, lambda)) {
        return (answer.words.clone(), Some(answer.proof.clone()));
    }
    if let Some(outlines) = Outlines::of(outcome) {
        return (super::photo::words(outcome, outlines, lambda), None);
    }
    let Some(cut) = &subject.state.cut else {
        if outcome.quickest().is_some() {
            return (super::map::words::of_amount(outcome), None);
        }
        return ((subject.sentence.headline.clone(), subject.sentence.reason.clone()), None);
    };
    let (network, sides) = (scene.whole(), scene.sides(cut));
    let terms = terms::of(network, &network.boundary(&sides, scene.sense), scene.sense, lambda);
    let (value, sum) = (terms.iter().map(|term| &term.amount).sum::<Rational>(), terms::sum(&terms));
    let across = Across::all(network, &sides, scene.sense);
    let uncounted: Vec<usize> = (0..across.len()).filter(|&arc| across[arc] == Some(Across::Uncounted)).collect();

    let place = if network.is_parametric() { format!("At λ = {lambda:#} the") } else { "The".to_owned() };
    let by = outcome.by_horizon();
    let found = format!("{place} {} flow{by} is {}.", scene.sense.best(), value.with_decimal());
    if let Some(Stage::Clock { .. }) = subject.stage() {
        let words = match outcome.quickest() {
            Some(_) => super::map::words::of_amount(outcome),
            None => (found, format!("{} {}", subject.sentence.headline, subject.sentence.reason)),
        };
        return (words, None);
    }
    let reason = reason(scene, &terms, &sum, uncounted.len());
    let words = match outcome.problem().family() {
        Family::Application | Family::Search => {
            (outcome.problem().panel().headline(outcome, scene, lambda), format!("{found} {reason}"))
        }
        _ => (found, reason),
    };

    let name = |from: &str, to: Option<&str>| {
        to.map_or_else(
            || format!("node {from}"),
            |to| format!("{from} {} {to}", if network.undirected { "–" } else { "→" }),
        )
    };
    let counted = terms.iter().map(|term| ProofRow {
        part: name(term.from, term.to) + if term.is_backward { ", backwards" } else { "" },
        amount: Some(term.amount.with_decimal()),
    });
    let others = uncounted.iter().map(|&arc| &network.arcs[arc]).map(|arc| ProofRow {
        part: name(&network.names[arc.from()], Some(&network.names[arc.to()])) + ", backwards",
        amount: None,
    });
    let roles = scene.whole_roles();
    let supplies = network.arcs.iter().filter(|arc| roles[arc.from()] == Role::Source);
    let supply: Option<Rational> = supplies.map(|arc| Some(arc.bounds.upper()?.at(lambda))).sum();
    let proof = Proof {
        unused: supply.map(|supply| (supply - &value).with_decimal()),
        value: value.with_decimal(),
        sum,
        rows: counted.chain(others).take(MOST_ROWS).collect(),
        more: (terms.len() + uncounted.len()).saturating_sub(MOST_ROWS),
        others: match outcome.answer {
            Answer::Flow(_) => outcome.cuts(network).first().and_then(|cut| cut.others()),
            _ => None,
        },
    };
    (words, Some(proof))
}

/// Says why the cut in the picture proves the value. `uncounted` is the number of arcs that cross it and add nothing.
fn reason(scene: &Instance, terms: &[Term], sum: &str, uncounted: usize) -> String {
    let count = |noun: &str, is_meant: &dyn Fn(&Term) -> bool| match terms.iter().filter(|term| is_meant(term)).count()
    {
        0 => None,
        1 => Some(noun.to_owned()),
        number => Some(words::count(number as u64, noun)),
    };
    let forward =
        [count("arc", &|term| term.arc.is_some() && !term.is_backward), count("node", &|term| term.arc.is_none())];
    let (forward, backward) =
        (words::list(forward.into_iter().flatten(), "and"), count("arc", &|term| term.is_backward));
    let is = |parts: &str| if parts.contains(' ') { "are" } else { "is" };
    let proof = match (scene.sense, backward) {
        (_, None) if terms.is_empty() => "No arc leads across the dashed line, so nothing can get through.".to_owned(),
        (Sense::Max, None) => format!(
            "The {forward} across the dashed line {} full: {sum}. No more can cross, so that is a minimum cut.",
            is(&forward)
        ),
        (Sense::Max, Some(back)) => format!(
            "All that leads across the dashed line is full, and the {back} back must carry some flow: {sum}. No more can cross, so that is a minimum cut."
        ),
        (Sense::Min, back) => format!(
            "The arcs across the dashed line carry only what they must{}: {sum}. No flow can do with less.",
            back.map_or(String::new(), |back| format!(", and the {back} back {} full", is(&back)))
        ),
    };
    match uncounted {
        0 => proof,
        1 => proof + " The dotted arc crosses backwards, and does not count.",
        _ => proof + " The dotted arcs cross backwards, and do not count.",
    }
}
