//! Reads kappaflow's own network file, and passes other JSON on to the readers of node-link JSON and of code.

use std::collections::BTreeSet;
use std::str::FromStr;

use super::node_link;
use super::time::{series, steps};
use super::value::{Object, Value, mended, without_opening_comments};
use crate::formats::base::Context;
use crate::formats::base::builder::{self, Builder};
use crate::formats::code;
use crate::model::time::Series;
use crate::model::{
    Arc, Bounds, Error, Extended, Interval, Linear, Network, Rational, Result, name_list, parse_bound, words,
};

const NETWORK_KEYS: &[&str] =
    &["format", "title", "source", "sink", "sources", "lambda", "horizon", "directed", "round", "nodes", "arcs"];
const NODE_KEYS: &[&str] = &["id", "x", "y", "capacity", "wait", "through"];
const ARC_KEYS: &[&str] = &["from", "to", "lower", "upper", "transit", "flow"];

/// At most this many unknown keys are named in warnings.
const MOST_WARNINGS: usize = 20;

/// Whether the text is an object with the keys of kappaflow's own file or of node-link JSON.
pub fn recognises(text: &str) -> bool {
    let has = |key: &str| text.contains(&format!("\"{key}\""));
    without_opening_comments(text).starts_with('{')
        && (has("arcs") || has("format") || has("nodes") && (has("links") || has("edges")))
}

pub fn read(text: &str, context: &mut Context) -> Result<Network> {
    let root = match Value::parse(text) {
        Ok(root) => root,
        Err(error) => return mended(text).map_or(Err(error), |text| read(&text, context)),
    };
    let object = root.object()?;
    if let Some(edges) = node_link::edges_key(&object) {
        return node_link::read(&object, edges, text, context);
    }
    object.check_version()?;
    if object.has("problem") && object.has("algorithm") && !object.has("arcs") {
        if object.has("lanes") {
            return Err(
                Error::input("this is a trace, and no network").with_hint("the page opens it and plays its steps")
            );
        }
        if object.has("status") {
            return Err(Error::input("this is a saved result, which does not hold its network")
                .with_hint("open the file that it answers; kappaflow check verifies the result against that file"));
        }
    }
    // A file without our list of arcs may still hold a network as a program would, such as a dictionary of
    // dictionaries.
    let has_own_arcs = |arcs: Value| arcs.list().map_or(true, |arcs| arcs.first().is_none_or(|arc| !arc.is_list()));
    if !object.members().any(|(key, arcs)| key == "arcs" && has_own_arcs(arcs)) && code::explained(text, text.len()) > 0
    {
        return code::read(text, context);
    }
    read_own_file(&object, Builder::new(context.options)).map_err(|error| {
        let is_foreign_object = |(key, value): (&str, Value)| !NETWORK_KEYS.contains(&key) && value.object().is_ok();
        if object.members().next().is_some() && object.members().all(is_foreign_object) {
            error.with_hint("in a dict of dicts, every capacity must be a number or inf")
        } else {
            error
        }
    })
}

/// Reads the network that a stored trace carries. Its names are not normalised, because the steps refer to them as they
/// are written.
#[cfg(feature = "web")]
pub fn read_stored(text: &str) -> Result<Network> {
    let root = Value::parse(text)?.object()?;
    root.check_version()?;
    let mut builder = Builder::default();
    builder.real_times = true;
    read_own_file(&root, builder)
}

fn read_own_file(root: &Object, builder: Builder) -> Result<Network> {
    let mut parser = Parser { builder, warned: BTreeSet::new() };
    parser.warn_of_unknown_keys(root, NETWORK_KEYS, "the network");
    parser.builder.network.title = root.optional("title", owned_text)?;
    parser.builder.network.source = root.optional("source", terminals)?;
    parser.builder.network.sink = root.optional("sink", terminals)?;
    parser.builder.network.range = root.optional("lambda", range)?;
    parser.builder.network.weights =
        root.optional("sources", |value| weights(value, &parser.builder))?.unwrap_or_default();
    parser.builder.network.horizon = root.optional("horizon", steps)?;
    parser.builder.network.rounds = root.optional("round", Value::boolean)? == Some(true);
    parser.builder.network.undirected = root.optional("directed", Value::boolean)? == Some(false);
    for (index, node) in root.optional("nodes", Value::list)?.into_iter().flatten().enumerate() {
        parser.node(node).map_err(|error| node.locate(error).within(format!("node {}", index + 1)))?;
    }
    for (index, arc) in root.required("arcs", NETWORK_KEYS, Value::list)?.into_iter().enumerate() {
        parser.arc(arc, index + 1).map_err(|error| arc.locate(error))?;
    }
    let network = parser.builder.finish();
    if network.rounds && network.other_bounds().any(|bound| !bound.is_constant()) {
        return Err(Error::input(
            "\"round\" does not apply to a λ in lists over time, in \"wait\" or in a node's capacity",
        )
        .with_hint("leave it out, and give a range of λ on which no capacity is negative"));
    }
    Ok(network)
}

struct Parser {
    builder: Builder,
    /// The unknown keys that have been warned of, each with the kind of object that it was in.
    warned: BTreeSet<(&'static str, String)>,
}

impl Parser {
    /// Adds a node, which is either an object or just a name.
    fn node(&mut self, value: Value) -> Result<()> {
        let (id, position) = if value.is_object() {
            let node = value.object()?;
            self.warn_of_unknown_keys(&node, NODE_KEYS, "a node");
            let (builder, index) = (&self.builder, self.builder.network.positions.len());
            let limit = |key| {
                node.optional(key, |value| series(value, builder.network.horizon, |value| node_limit(value, builder)))
            };
            let (waiting, capacity) = (limit("wait")?, limit("capacity")?);
            if let Some(waiting) = waiting {
                self.builder.timing.waiting.push((index, waiting));
            }
            if node.optional("through", Value::boolean)? == Some(false) {
                self.builder.network.zones.push(index);
            }
            if let Some(capacity) = capacity
                && capacity.0.iter().any(Option::is_some)
            {
                self.builder.node_capacities.push((index, capacity));
            }
            (node.required("id", NODE_KEYS, name)?, position(&node)?)
        } else {
            (name(value)?, None)
        };
        if self.builder.node(&id)? < self.builder.network.positions.len() {
            return Err(Error::input(format!("{} is listed twice", words::quoted(&id))));
        }
        self.builder.network.positions.push(position);
        Ok(())
    }

    /// Adds an arc. `number` is its position in the list, counted from 1, for errors.
    fn arc(&mut self, value: Value, number: usize) -> Result<()> {
        let within_arc = |error: Error| error.within(format!("arc {number}"));
        let arc = value.object().map_err(within_arc)?;
        let from = arc.required("from", ARC_KEYS, name).map_err(within_arc)?;
        let to = arc.required("to", ARC_KEYS, name).map_err(within_arc)?;
        self.warn_of_unknown_keys(&arc, &["from", "to", "lower", upper_key(&arc), "transit", "flow"], "an arc");
        let bounds =
            self.read_quantities(&arc).map_err(|error| error.within(format!("arc {number} ({from}, {to})")))?;
        let (from, to) = (self.builder.node(&from)?, self.builder.node(&to)?);
        self.builder.arcs.push(Arc::new(from, to, bounds));
        Ok(())
    }

    /// Reads the numbers of the next arc. It returns the bounds at time 0, and stores the bounds at later times, the
    /// transit time and the start flow in the builder.
    fn read_quantities(&mut self, arc: &Object) -> Result<Bounds> {
        let (index, horizon) = (self.builder.arcs.len(), self.builder.network.horizon);
        let lower = arc.optional("lower", |value| series(value, horizon, |value| quantity(value, &self.builder)))?;
        let lower = lower.unwrap_or(Series(vec![Linear::ZERO]));
        let upper = arc.required(upper_key(arc), ARC_KEYS, |value| {
            series(value, horizon, |value| capacity(value, &self.builder))
        })?;
        let times = lower.0.len().max(upper.0.len());
        let at = |time| {
            let bounds = Bounds::new(lower.at(time).clone(), upper.at(time).clone());
            let within_time = |error: Error| if times > 1 { error.within(format!("time {time}")) } else { error };
            bounds.validate(!self.builder.network.undirected).map_err(within_time).map(|()| bounds)
        };
        let bounds = at(0)?;
        if times > 1 {
            self.builder.timing.bounds.push((index, Series((0..times).map(at).collect::<Result<_>>()?)));
        }
        arc.optional("transit", |value| {
            if !value.is_list() {
                return self.builder.travel_time(value.quantity()?);
            }
            self.builder.timing.transit.push((index, series(value, horizon, steps)?));
            Ok(())
        })?;
        if let Some(flow) = arc.optional("flow", Value::quantity)? {
            self.builder.start_flow(flow);
        }
        Ok(bounds)
    }

    fn warn_of_unknown_keys(&mut self, object: &Object, known: &[&str], place: &'static str) {
        for (key, value) in object.members().filter(|(key, _)| !known.contains(key)) {
            if self.warned.len() < MOST_WARNINGS && self.warned.insert((place, key.to_owned())) {
                let nearest = words::nearest(key, known.iter().copied()).unwrap_or_default();
                self.builder.network.warnings.push(format!(
                    "line {}: the key {} of {place} is unknown and was ignored; the nearest known key is \"{nearest}\"",
                    value.line(),
                    words::quoted(key),
                ));
            }
        }
    }
}

/// Returns the key of an arc's upper bound. Nodes have a "capacity", so people write that key on arcs too.
fn upper_key(arc: &Object) -> &'static str {
    if arc.has("capacity") && !arc.has("upper") { "capacity" } else { "upper" }
}

fn quantity<T: FromStr<Err = Error>>(value: Value, builder: &Builder) -> Result<T> {
    builder.note_notation(&value.text()?).parse()
}

fn capacity(value: Value, builder: &Builder) -> Result<Option<Linear>> {
    parse_bound(builder.note_notation(&value.text()?))
}

/// Reads a node's capacity or its limit on waiting, where `None` is infinite.
fn node_limit(value: Value, builder: &Builder) -> Result<Option<Linear>> {
    let bounds = Bounds::new(Linear::ZERO, capacity(value, builder)?);
    bounds.validate(true).map(|()| bounds.upper)
}

fn owned_text(value: Value) -> Result<String> {
    Ok(value.text()?.into_owned())
}

fn name(value: Value) -> Result<String> {
    builder::name(&value.text()?).map(str::to_owned)
}

/// Reads one name or a list of names, and returns them as the options `source` and `sink` write them.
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

/// Reads the key "sources", which gives each source a positive weight.
fn weights(value: Value, builder: &Builder) -> Result<Vec<(String, Rational)>> {
    let weight = |(name, value): (&str, Value)| match quantity::<Rational>(value, builder)? {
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
