//! The answer on a map, in words.

use crate::model::{Instance, Rational, Sense, words};
use crate::problems::over_time::{Quickest, Road, shown_time};
use crate::problems::{Answer, Outcome};
use crate::view::player::answer::Proof;

/// The headline and the reason for a least horizon: the first sentence of the summary, and the rest of it.
pub fn of_amount(outcome: &Outcome) -> (String, String) {
    let summary = outcome.summary();
    let (headline, rest) = summary.split_at(summary.find(". ").map_or(summary.len(), |end| end + 1));
    let cause = match outcome.quickest().and_then(Quickest::too_short).map_or(0, |short| short.roads.len()) {
        0 => String::new(),
        1 => " The pink road decides that.".to_owned(),
        roads => format!(" The {roads} pink roads decide that."),
    };
    (headline.to_owned(), rest.trim_start().to_owned() + &cause)
}

pub fn of_cut(scene: &Instance, outcome: &Outcome, roads: &[Road], lambda: &Rational) -> ((String, String), Proof) {
    let value = roads.iter().map(|road| &road.amount).sum::<Rational>().with_decimal();
    let place = if scene.whole().is_parametric() { format!("At λ = {lambda:#} the") } else { "The".to_owned() };
    let headline = format!("{place} {} flow{} is {value}.", scene.sense.best(), outcome.by_horizon());
    let arcs = roads.iter().filter(|road| road.arc.is_some()).count();
    let parts = [(arcs, "arc"), (roads.len() - arcs, "node")].into_iter().filter(|&(count, _)| count > 0);
    let parts = words::list(
        parts.map(|(count, noun)| if count == 1 { noun.to_owned() } else { words::count(count as u64, noun) }),
        "and",
    );
    let (is, adds) = if roads.len() == 1 { ("is", "carries just that") } else { ("are", "add up to that") };
    let reason = match scene.sense {
        Sense::Max if roads.is_empty() => "No arc leads across the cut, so nothing can get through.".to_owned(),
        Sense::Min if roads.is_empty() => "No arc across the cut has to carry anything.".to_owned(),
        Sense::Max if scene.expansion.is_some() => {
            format!("The {parts} of the minimum cut {is} full at the times that count, and {adds}.")
        }
        Sense::Max if !scene.network.arcs.have_lower => {
            format!("The {parts} of the minimum cut {is} full, and {adds}.")
        }
        _ => format!("The {parts} of the cut {is} at the bound that counts, and {adds}."),
    };
    let note = match (outcome.quickest().and_then(Quickest::too_short), &outcome.answer) {
        (Some(short), _) => Some(format!("This is the cut at time {}, one step too soon.", shown_time(&short.horizon))),
        (None, Answer::Flow(flow)) => flow.cut.cut_unique.map(|is_unique| {
            if is_unique { "No other cut does as well." } else { "Other cuts do as well." }.to_owned()
        }),
        (None, _) => None,
    };
    let proof = Proof::of_parts(roads.iter().map(|road| (road.name(), road.amount.with_decimal())), value, note);
    (if outcome.quickest().is_some() { of_amount(outcome) } else { (headline, reason) }, proof)
}
