//! Reads kappaflow's own network file.

use std::collections::BTreeSet;
use std::str::FromStr;

use super::builder::{self, Builder};
use super::json_time::{series, steps};
use super::json_value::{Object, Value, mended, without_opening_comments};
use super::node_link;
use crate::model::time::Series;
use crate::model::{
    Arc, Bounds, Error, Extended, Interval, Linear, Network, Rational, Result, name_list, parse_bound, words,
};

const NETWORK_KEYS: &[&str] =
    &["format", "title", "source", "sink", "sources", "lambda", "horizon", "directed", "round", "nodes", "arcs"];
const NODE_KEYS: &[&str] = &["id", "x", "y", "capacity", "wait", "through"];
const ARC_KEYS: &[&str] = &["from", "to", "lower", "upper", "transit", "flow"];

/// Unknown keys beyond this many draw no warning of their own.
const MOST_WARNINGS: usize = 20;

/// Whether it is an object with the keys of kappaflow's own file or of a node-link one.
pub fn recognises(text: &str) -> bool {
    let has = |key: &str| text.contains(&format!("\"{key}\""));
    without_opening_comments(text).starts_with('{')
        && (has("arcs") || has("format") || has("nodes") && (has("links") || has("edges")))
}

pub fn read(text: &str, reader: &mut super::Reader) -> Result<Network> {
    let root = match Value::parse(text) {
        Ok(root) => root,
        Err(error) => return mended(text).map_or(Err(error), |text| read(&text, reader)),
    };
    let object = root.object()?;
    if let Some(edges) = node_link::edges_key(&object) {
        return node_link::read(&object, edges, text, reader);
    }
    object.check_version()?;
    let has = |key| object.members().any(|(own, _)| own == key);
    if has("problem") && has("algorithm") && (has("status") || has("lanes")) && !has("arcs") {
        return Err(match has("lanes") {
            true => Error::input("this is a trace, and no network").with_hint("the page opens it and plays its steps"),
            false => Error::input("this is a saved result, which does not hold its network")
                .with_hint("open the file that it answers; kappaflow check verifies the result against that file"),
        });
    }
    let has_own_arcs = |arcs: Value| arcs.list().map_or(true, |arcs| arcs.first().is_none_or(|arc| !arc.is_list()));
    if !object.members().any(|(key, arcs)| key == "arcs" && has_own_arcs(arcs))
        && super::code::explained(text, text.len()) > 0
    {
        return super::code::read(text, reader);
    }
    own_file(&object, Builder::new(reader.options)).map_err(|error| {
        let is_foreign_object = |(key, value): (&str, Value)| !NETWORK_KEYS.contains(&key) && value.object().is_ok();
        if object.members().next().is_some() && object.members().all(is_foreign_object) {
            error.with_hint("in a dict of dicts, every capacity must be a number or inf")
        } else {
            error
        }
    })
}

/// The network that a trace carries. Its names stay as they are, since the steps speak of them.
#[cfg(feature = "web")]
pub fn read_stored(text: &str) -> Result<Network> {
    let root = Value::parse(text)?.object()?;
    root.check_version()?;
    let mut built = Builder::default();
    built.real_times = true;
    own_file(&root, built)
}

fn own_file(root: &Object, built: Builder) -> Result<Network> {
    let mut reader = Reader { built, warned: BTreeSet::new() };
    reader.warn_of_unknown_keys(root, NETWORK_KEYS, "the network");
    reader.built.network.title = root.optional("title", owned_text)?;
    reader.built.network.source = root.optional("source", terminals)?;
    reader.built.network.sink = root.optional("sink", terminals)?;
    reader.built.network.range = root.optional("lambda", range)?;
    reader.built.network.weights = root.optional("sources", |value| weights(value, &reader.built))?.unwrap_or_default();
    reader.built.network.horizon = root.optional("horizon", steps)?;
    reader.built.network.rounds = root.optional("round", Value::boolean)? == Some(true);
    reader.built.network.undirected = root.optional("directed", Value::boolean)? == Some(false);
    for (index, node) in root.optional("nodes", Value::list)?.into_iter().flatten().enumerate() {
        reader.node(node).map_err(|error| node.locate(error).within(format!("node {}", index + 1)))?;
    }
    for (index, arc) in root.required("arcs", NETWORK_KEYS, Value::list)?.into_iter().enumerate() {
        reader.arc(arc, index + 1).map_err(|error| arc.locate(error))?;
    }
    let network = reader.built.finish();
    if network.rounds && network.other_bounds().any(|bound| !bound.is_constant()) {
        return Err(Error::input(
            "\"round\" does not apply to a λ in lists over time, in \"wait\" or in a node's capacity",
        )
        .with_hint("leave it out, and give a range of λ on which no capacity is negative"));
    }
    Ok(network)
}

struct Reader {
    built: Builder,
    warned: BTreeSet<(&'static str, String)>,
}

impl Reader {
    fn node(&mut self, value: Value) -> Result<()> {
        let (id, position) = if value.is_object() {
            let node = value.object()?;
            self.warn_of_unknown_keys(&node, NODE_KEYS, "a node");
            let (built, index) = (&self.built, self.built.network.positions.len());
            let limit =
                |key| node.optional(key, |value| series(value, built.network.horizon, |value| at_node(value, built)));
            let (waiting, capacity) = (limit("wait")?, limit("capacity")?);
            self.built.timing.waiting.extend(waiting.map(|waiting| (index, waiting)));
            self.built
                .network
                .zones
                .extend((node.optional("through", Value::boolean)? == Some(false)).then_some(index));
            self.built.node_capacities.extend(
                capacity.filter(|capacity| capacity.0.iter().any(Option::is_some)).map(|capacity| (index, capacity)),
            );
            (node.required("id", NODE_KEYS, name)?, position(&node)?)
        } else {
            (name(value)?, None)
        };
        if self.built.node(&id)? < self.built.network.positions.len() {
            return Err(Error::input(format!("{} is listed twice", words::quoted(&id))));
        }
        self.built.network.positions.push(position);
        Ok(())
    }

    fn arc(&mut self, value: Value, number: usize) -> Result<()> {
        let within_arc = |error: Error| error.within(format!("arc {number}"));
        let arc = value.object().map_err(within_arc)?;
        let from = arc.required("from", ARC_KEYS, name).map_err(within_arc)?;
        let to = arc.required("to", ARC_KEYS, name).map_err(within_arc)?;
        self.warn_of_unknown_keys(&arc, &["from", "to", "lower", upper_key(&arc), "transit", "flow"], "an arc");
        let bounds = self.quantities(&arc).map_err(|error| error.within(format!("arc {number} ({from}, {to})")))?;
        let (from, to) = (self.built.node(&from)?, self.built.node(&to)?);
        self.built.arcs.push(Arc::new(from, to, bounds));
        Ok(())
    }

    fn quantities(&mut self, arc: &Object) -> Result<Bounds> {
        let (index, horizon) = (self.built.arcs.len(), self.built.network.horizon);
        let lower = arc.optional("lower", |value| series(value, horizon, |value| quantity(value, &self.built)))?;
        let lower = lower.unwrap_or(Series(vec![Linear::ZERO]));
        let upper = arc
            .required(upper_key(arc), ARC_KEYS, |value| series(value, horizon, |value| capacity(value, &self.built)))?;
        let times = lower.0.len().max(upper.0.len());
        let at = |time| {
            let bounds = Bounds::new(lower.at(time).clone(), upper.at(time).clone());
            let within_time = |error: Error| if times > 1 { error.within(format!("time {time}")) } else { error };
            bounds.validate(!self.built.network.undirected).map_err(within_time).map(|()| bounds)
        };
        let bounds = at(0)?;
        if times > 1 {
            self.built.timing.bounds.push((index, Series((0..times).map(at).collect::<Result<_>>()?)));
        }
        let built = std::cell::RefCell::new(&mut self.built);
        arc.optional("transit", |value| match value.is_list() {
            true => series(value, horizon, steps).map(|times| built.borrow_mut().timing.transit.push((index, times))),
            false => built.borrow_mut().travel_time(value.quantity()?),
        })?;
        if let Some(flow) = arc.optional("flow", Value::quantity)? {
            self.built.start_flow.resize(self.built.arcs.len(), Linear::ZERO);
            self.built.start_flow.push(flow);
        }
        Ok(bounds)
    }

    fn warn_of_unknown_keys(&mut self, object: &Object, known: &[&str], place: &'static str) {
        for (key, value) in object.members().filter(|(key, _)| !known.contains(key)) {
            if self.warned.len() < MOST_WARNINGS && self.warned.insert((place, key.to_owned())) {
                let nearest = words::nearest(key, known.iter().copied()).unwrap_or_default();
                self.built.network.warnings.push(format!(
                    "line {}: the key {} of {place} is unknown and was ignored; the nearest known key is \"{nearest}\"",
                    value.line(),
                    words::quoted(key),
                ));
            }
        }
    }
}

/// Nodes have a "capacity", so people write that on arcs too.
fn upper_key(arc: &Object) -> &'static str {
    let has = |key| arc.members().any(|(own, _)| own == key);
    if has("capacity") && !has("upper") { "capacity" } else { "upper" }
}

fn quantity<T: FromStr<Err = Error>>(value: Value, built: &Builder) -> Result<T> {
    built.noting(&value.text()?).parse()
}

fn capacity(value: Value, built: &Builder) -> Result<Option<Linear>> {
    parse_bound(built.noting(&value.text()?))
}

fn at_node(value: Value, built: &Builder) -> Result<Option<Linear>> {
    let bounds = Bounds::new(Linear::ZERO, capacity(value, built)?);
    bounds.validate(true).map(|()| bounds.upper)
}

fn owned_text(value: Value) -> Result<String> {
    Ok(value.text()?.into_owned())
}

fn name(value: Value) -> Result<String> {
    builder::name(&value.text()?).map(str::to_owned)
}

/// One name, or a list of them.
fn terminals(value: Value) -> Result<String> {
    if !value.is_list() {
        return name(value);
    }
    let names: Vec<String> = value.list()?.into_iter().map(name).collect::<Result<_>>()?;
    if names.is_empty() { Err(Error::input("the list names no node")) } else { Ok(name_list(&names)) }
}

fn position(node: &Object) -> Result<Option<[f64; 2]>> {
    let coordinate = |value: Value| builder::coordinate(value.quantity()?);
    match (node.optional("x", coordinate)?, node.optional("y", coordinate)?) {
        (Some(x), Some(y)) => Ok(Some([x, y])),
        (None, None) => Ok(None),
        _ => Err(Error::input("a position needs both \"x\" and \"y\"")),
    }
}

fn weights(value: Value, built: &Builder) -> Result<Vec<(String, Rational)>> {
    let weight = |(name, value): (&str, Value)| match quantity::<Rational>(value, built)? {
        weight if weight.is_positive() => Ok((name.trim().to_owned(), weight)),
        weight => Err(value
            .locate(Error::input(format!("the weight of {} is {weight}, and must be positive", words::quoted(name))))),
    };
    value.object()?.members().map(weight).collect()
}

fn range(value: Value) -> Result<Interval> {
    match value.list()?[..] {
        [from, to] => Interval::new(from.quantity()?, to.quantity::<Extended>()?),
        _ => Err(Error::input("the range needs exactly two ends").with_hint("write [0, 2] or [0, \"inf\"]")),
    }
}
