//! Writes kappaflow's own network file, with one node or arc on each line.

use super::losses::Losses;
use super::quantities::bound;
use crate::formats::json::FORMAT;
use crate::model::time::entry;
use crate::model::{Arc, Network, listed_names};

/// The keys of an object, each with its value as JSON. A member whose value is `None` is left out.
type Members<'a> = Vec<(&'a str, Option<String>)>;

fn string(text: impl AsRef<str>) -> String {
    serde_json::Value::from(text.as_ref()).to_string()
}

/// Writes a quantity as a number if every JSON reader keeps that number exact, and otherwise as a string.
fn quantity(value: impl ToString) -> String {
    let text = value.to_string();
    if text.parse::<i32>().is_ok() { text } else { string(text) }
}

/// Writes a single value as itself, and any other number of values as a list.
fn series<T>(values: &[T], write: impl Fn(&T) -> String) -> String {
    match values {
        [only] => write(only),
        _ => format!("[{}]", values.iter().map(write).collect::<Vec<_>>().join(", ")),
    }
}

fn members(members: Members, separator: &str) -> String {
    let member = |(key, value): (&str, Option<String>)| Some(format!("{}: {}", string(key), value?));
    members.into_iter().filter_map(member).collect::<Vec<_>>().join(separator)
}

fn objects<'a>(objects: impl Iterator<Item = Members<'a>>) -> String {
    let lines: Vec<String> = objects.map(|object| format!("\n    {{ {} }}", members(object, ", "))).collect();
    format!("[{}\n  ]", lines.join(","))
}

/// JSON's start flow must be feasible, so an optional one is written only if it is so for the network's own terminals.
fn with_feasible_start_flow(network: &Network, losses: &mut Losses) -> Network {
    if !network.start_flow_is_optional || network.start_flow.is_none() {
        return network.clone();
    }
    let (checked, reason) = match network.roles(None, None) {
        Ok(roles) => (network.without_unfit_start_flow(&roles, &network.range()), "which is not feasible"),
        Err(_) => {
            (Network { start_flow: None, ..network.clone() }, "since the network has no source and sink to check it by")
        }
    };
    losses.note_if(checked.start_flow.is_none(), &format!("the start flow, {reason}"));
    checked
}

pub fn write(network: &Network, losses: &mut Losses) -> String {
    let network = &with_feasible_start_flow(network, losses);
    let weights =
        network.weights.iter().map(|(name, weight)| (name.as_str(), Some(quantity(weight.as_given())))).collect();
    let root = vec![
        ("format", Some(FORMAT.to_string())),
        ("round", network.rounds.then(|| "true".to_owned())),
        ("title", network.title.as_ref().map(string)),
        ("source", network.source.as_ref().map(|text| terminals(network, text))),
        ("sink", network.sink.as_ref().map(|text| terminals(network, text))),
        ("sources", (!network.weights.is_empty()).then(|| format!("{{ {} }}", members(weights, ", ")))),
        ("lambda", network.range.as_ref().map(|range| format!("[{}, {}]", quantity(&range.from), quantity(&range.to)))),
        ("horizon", network.horizon.map(quantity)),
        ("directed", network.undirected.then(|| "false".into())),
        ("nodes", Some(objects((0..network.names.len()).map(|index| node(network, index))))),
        ("arcs", Some(objects(network.arcs.iter().enumerate().map(|(index, each)| arc(network, index, each))))),
    ];
    format!("{{\n  {}\n}}\n", members(root, ",\n  "))
}

/// Writes the sources or the sinks. A text that is one node's name stays whole, even if it contains a comma.
fn terminals(network: &Network, text: &str) -> String {
    if network.nodes().any(|name| name == text) {
        string(text)
    } else {
        series(&listed_names(text), |name| string(name))
    }
}

fn node(network: &Network, index: usize) -> Members<'_> {
    let position = network.positions.get(index).copied().flatten();
    vec![
        ("id", Some(string(&network.names[index]))),
        ("x", position.map(|[x, _]| x.to_string())),
        ("y", position.map(|[_, y]| y.to_string())),
        (
            "capacity",
            entry(&network.node_capacities, index).map(|limits| series(&limits.0, |limit| quantity(bound(limit)))),
        ),
        ("through", network.zones.binary_search(&index).is_ok().then(|| "false".to_owned())),
        ("wait", entry(&network.timing.waiting, index).map(|waits| series(&waits.0, |wait| quantity(bound(wait))))),
    ]
}

fn arc(network: &Network, index: usize, arc: &Arc) -> Members<'static> {
    let bounds = entry(&network.timing.bounds, index).map_or(std::slice::from_ref(&arc.bounds), |series| &series.0);
    let has_lower = bounds.iter().any(|bounds| !bounds.lower.is_zero());
    vec![
        ("from", Some(string(&network.names[arc.from()]))),
        ("to", Some(string(&network.names[arc.to()]))),
        ("lower", has_lower.then(|| series(bounds, |bounds| quantity(bounds.lower.as_given())))),
        ("upper", Some(series(bounds, |bounds| quantity(bound(&bounds.upper))))),
        (
            "transit",
            match entry(&network.timing.fractional, index) {
                Some(time) => Some(quantity(time.as_given())),
                None => entry(&network.timing.transit, index).map(|times| series(&times.0, |time| quantity(time))),
            },
        ),
        ("flow", network.start_flow.as_ref().map(|flow| quantity(&flow[index]))),
    ]
}
