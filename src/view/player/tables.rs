//! What the charts show, as tables of exact numbers.

use std::collections::HashSet;

use serde::Serialize;
use tsify::Tsify;

use super::Player;
use crate::model::{Extended, Network, NodeId, Rational};
use crate::problems::Answer;
use crate::problems::flow::{OptimalFlow, terms};
use crate::problems::over_time::{OverTime, Quickest, shown_time};
use crate::problems::parametric::{Direction, ValueFunction};
use crate::trace::explain::Vocabulary;

const MOST_ROWS: usize = 1_000;

#[derive(Serialize, Tsify)]
pub struct Table {
    title: String,
    columns: Vec<&'static str>,
    rows: Vec<Vec<String>>,
    note: Option<String>,
}

fn table(title: &str, columns: &[&'static str], mut all: impl Iterator<Item = Vec<String>>) -> Table {
    let rows = all.by_ref().take(MOST_ROWS).collect();
    let title = if all.next().is_some() { format!("{title} (the first {MOST_ROWS} rows)") } else { title.into() };
    Table { title, columns: columns.into(), rows, note: None }
}

/// The arcs into the source side of a static cut that add nothing to its sum.
fn uncounted<'a>(network: &'a Network, flow: &'a OptimalFlow) -> impl Iterator<Item = usize> + 'a {
    let side: HashSet<&str> = flow.source_side.iter().map(String::as_str).collect();
    let cut = &flow.cut;
    (0..network.arcs.len()).filter(move |arc| {
        let [from, to] = [network.arcs[*arc].from(), network.arcs[*arc].to()].map(|node| &network.names[node]);
        let enters = !side.contains(from.as_str()) && !cut.cut_nodes.contains(from) && side.contains(to.as_str());
        enters && !network.undirected && cut.cut_arcs_back.binary_search(arc).is_err()
    })
}

pub fn chart_tables(player: &Player) -> Vec<Table> {
    let outcome = player.outcome();
    let best = Vocabulary::of(player.question.instance.sense).best;
    let splits = outcome.splits().iter().filter(|lambda| !outcome.is_corner(lambda));
    let split = |lambda| Some(vec![format!("{lambda:#}"), format!("{:#}", outcome.value_at(lambda)?)]);

    let optimum = |(horizon, value): &(usize, Option<Rational>)| {
        vec![
            shown_time(&player.question.instance.original().0.timing.time_of(*horizon)),
            value.as_ref().map_or("none".into(), |value| format!("{value:#}")),
        ]
    };
    let stepwise =
        player.replay().filter(|_| player.value_chart.is_none() && player.question.instance.expansion.is_none());
    let values = stepwise.into_iter().flat_map(|replay| replay.history(0, usize::MAX));
    let values =
        values.filter_map(|(step, standing)| Some(vec![step.to_string(), format!("{:#}", standing.value.as_ref()?)]));
    let solved = player.question.instance.whole();
    let too_short = outcome.quickest().and_then(Quickest::too_short);
    // The cut that proves a least horizon takes the place of the cut at that horizon.
    let cuts = if too_short.is_some() { Vec::new() } else { outcome.cuts(solved) };
    let too_short = too_short.into_iter().map(|short| {
        let title = format!("The cut at time {}: {} in all", shown_time(&short.horizon), short.value.with_decimal());
        table(
            &title,
            &["In the cut", "Lets through"],
            short.roads.iter().map(|road| vec![road.name(), road.amount.with_decimal()]),
        )
    });
    let cuts = cuts.into_iter().map(|cut| {
        let terms = cut.terms();
        let (place, backward) = match &outcome.answer {
            Answer::Flow(flow) => (String::new(), uncounted(solved, flow).collect()),
            _ => (format!(" at λ = {:#}", cut.lambda), Vec::new()),
        };
        let uncounted = backward
            .into_iter()
            .map(|arc| vec![format!("{} backwards", solved.arc_name(arc)), "does not count".into()]);
        let rows = terms.iter().map(|term| vec![term.to_string(), term.amount.with_decimal()]).chain(uncounted);
        Table {
            note: cut.others(),
            ..table(&format!("The cut{place}: {}", terms::sum(&terms)), &["In the cut", "Counts"], rows)
        }
    });
    let levels = player.run.solved.levels().map(|levels| {
        let side = if levels.direction() == Direction::Above {
            "On the source side above λ"
        } else {
            "On the source side below λ"
        };
        let row = |(node, name): (usize, &str)| {
            vec![name.to_owned(), levels.of(NodeId(node)).map_or("never".into(), Extended::with_decimal)]
        };
        table("Each node's λ", &["Node", side], solved.nodes().enumerate().map(row))
    });
    let tables = [
        table(
            &format!("The {best} at the ends and the breakpoints"),
            &["λ", "Value", "From here on"],
            outcome.curve().into_iter().flat_map(ValueFunction::corner_rows).map(Vec::from),
        ),
        table("Splits that are not breakpoints", &["λ", "Value"], splits.filter_map(split)),
        table(
            "Arrivals at the sink",
            &["Time", "Amount"],
            outcome.time.iter().flat_map(OverTime::arrival_rows).map(Vec::from),
        ),
        table(&format!("The {best} for each horizon"), &["Horizon", "Value"], player.optima.iter().map(optimum)),
        table("The flow's value, step by step", &["From step", "Value"], values),
    ];
    too_short.chain(cuts).chain(tables).chain(levels).filter(|table| !table.rows.is_empty()).collect()
}
