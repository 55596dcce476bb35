//! Fair sharing among weighted sources (Gallo, Grigoriadis and Tarjan, 1989).
//!
//! A new source offers λ·w to each source of weight w. Each takes all that it is offered until a cut stops it, at a
//! breakpoint λᵢ of κ. The rules differ only in which of these λ bound the ratio share / weight.

use std::collections::BTreeMap;

use super::{Data, joins_source_side};
use crate::network::{Arc, Instance, Role, Shared, structure};
use crate::solve::{feasible, flow};
use crate::trace::Observer;
use crate::{Bounds, Error, Extended, Interval, Linear, Network, Rational, Result, Rule, Solution, Status, words};

/// The offers are the last arcs of the built network, one for each source.
#[derive(Debug)]
pub struct Sharing {
    pub sources: Vec<(String, Rational)>,
}

pub fn network(given: &Network, sink: Option<&str>) -> Result<Network> {
    if given.weights.is_empty() {
        return Err(Error::input("sharing needs sources with weights, and the network has none")
            .with_hint("add \"sources\": {\"a\": 2, \"b\": 1} to the file"));
    }
    if given.is_parametric() || given.varies_with_time() {
        return Err(Error::input(
            "sharing brings its own λ and knows no time, so the capacities must be plain numbers",
        ));
    }
    if let Some(arc) = structure::lower_bounded_arc(given) {
        return Err(Error::input(format!(
            "sharing needs lower bounds of 0, but the arc {} has one",
            given.arc_name(arc)
        )));
    }
    let sink = given.terminal(Role::Sink, sink.or(given.sink.as_deref()))?;
    let source =
        (0..).map(|stars| format!("s{}", "*".repeat(stars))).find(|name| given.node(name).is_err()).unwrap_or_default();
    let mut arcs = given.arcs.to_vec();
    for (name, weight) in &given.weights {
        let node = given.node(name).map_err(|error| error.within("\"sources\""))?;
        if node == sink {
            return Err(Error::input(format!("{} is both a source and the sink", words::quoted(name))));
        }
        arcs.push(Arc::new(given.names.len(), node, Bounds::up_to(Linear::new(0, weight.clone()))));
    }
    let network = Network {
        names: Shared::new(given.names.iter().cloned().chain([source.clone()]).collect()),
        positions: given.positions.iter().copied().chain((!given.positions.is_empty()).then_some(None)).collect(),
        arcs: arcs.into(),
        source: Some(source),
        sink: Some(given.names[sink].clone()),
        range: Some(Interval { from: Rational::ZERO, to: Extended::Infinity }),
        start_flow: None,
        ..given.clone()
    };
    Ok(network.built_from(Data::Sharing(Sharing { sources: given.weights.clone() })))
}

/// For each source, the least and the largest ratio that a rule allows, given the λ at which each is stopped.
/// `None` if the rule has no finite answer.
pub fn ratio_bounds(rule: Rule, stops: &[Extended]) -> Option<Vec<(Rational, Option<Rational>)>> {
    let first = stops.iter().min()?.finite()?;
    let last = stops.iter().max()?.finite().or((rule == Rule::Perfect).then_some(first))?;
    let bounds = |stop: &Extended| match rule {
        Rule::Perfect => Some((first.clone(), Some(first.clone()))),
        Rule::Maxmin => Some((first.clone(), None)),
        Rule::Minmax => Some((Rational::ZERO, Some(last.clone()))),
        Rule::Optimal => Some((first.clone(), Some(last.clone()))),
        Rule::Lexicographic => stop.finite().map(|stop| (stop.clone(), Some(stop.clone()))),
    };
    stops.iter().map(bounds).collect()
}

impl Sharing {
    pub fn read_back(&self, solution: &mut Solution, instance: &Instance, rule: Rule) -> Result<()> {
        let stop = |(name, _): &(String, _)| {
            joins_source_side(name, &solution.intervals).map_or(Extended::Infinity, Into::into)
        };
        let stops: Vec<Extended> = self.sources.iter().map(stop).collect();
        solution.rule = Some(rule);
        solution.stops = self.by_name(stops.iter().cloned());
        let Some(mut flow) = self.flow_under(rule, &stops, instance)? else {
            (solution.status, solution.value) = (Status::Unbounded, Some(Extended::Infinity));
            return Ok(());
        };
        let shares = flow.split_off(flow.len() - self.sources.len());
        solution.value = Some(shares.iter().sum::<Rational>().into());
        (solution.shares, solution.flow) = (self.by_name(shares), Some(flow));
        Ok(())
    }

    fn by_name<T>(&self, values: impl IntoIterator<Item = T>) -> BTreeMap<String, T> {
        self.sources.iter().map(|(name, _)| name.clone()).zip(values).collect()
    }

    /// A largest flow whose shares keep to the rule. They are its last entries.
    pub fn flow_under(&self, rule: Rule, stops: &[Extended], instance: &Instance) -> Result<Option<Vec<Rational>>> {
        let Some(ratios) = ratio_bounds(rule, stops) else { return Ok(None) };
        let mut network = instance.network.clone();
        // A lower bound needs a direction, so each undirected edge gets its opposite arc, after all the others.
        let given = network.arcs.len() - self.sources.len();
        let mut arcs = network.arcs.to_vec();
        for ((offer, (_, weight)), (least, most)) in arcs[given..].iter_mut().zip(&self.sources).zip(ratios) {
            offer.bounds = Bounds::new((least * weight).into(), most.map(|most| (most * weight).into()));
        }
        let opposite = |arc: &Arc| Arc::new(arc.to(), arc.from(), arc.bounds.clone());
        let opposites: Vec<Arc> = arcs[..given].iter().filter(|_| instance.network.undirected).map(opposite).collect();
        arcs.extend(opposites);
        (network.arcs, network.undirected) = (arcs.into(), false);
        let bounded = Instance::new(network, &instance.original().1, instance.sense, Interval::point(Rational::ZERO));
        let feasible = feasible::find(&bounded, &mut Observer::silent())?.instance;
        Ok(feasible.map(|feasible| {
            let mut flow = flow::probe(&feasible, &feasible.range.to, &Observer::silent()).flow;
            let backwards = flow.split_off(instance.arc_count());
            flow.iter_mut().zip(&backwards).for_each(|(flow, back)| *flow -= back);
            flow
        }))
    }
}
