//! What stays the same on a map, in flat lists.

use serde::Serialize;
use tsify::Tsify;

use crate::model::time::{Link, Trip};
use crate::model::{Rational, Role};
use crate::view::player::Player;
use crate::view::plot::coordinate;

#[derive(Serialize, Tsify)]
pub struct MapShape {
    names: Vec<String>,
    /// Each arc's two ends.
    ends: Vec<u32>,
    /// Each node's x and y, which are NaN if it has none. It is empty if no node has.
    positions: Vec<f64>,
    sources: Vec<usize>,
    sinks: Vec<usize>,
    directed: bool,
    /// Whether its nodes and arcs are those that the events speak of.
    traced: bool,
    /// Of a flow over time, for each trip that carries some: the arc, its two times, and the amount, negative if backwards.
    trips: Vec<f64>,
}

impl MapShape {
    pub fn new(player: &Player) -> Self {
        let instance = &player.question.instance;
        let (network, roles) = instance.original();
        let with = |role| (0..roles.len()).filter(|&node| roles[node] == role).collect();
        let trips = instance
            .expansion
            .iter()
            .flat_map(|expansion| &expansion.trips)
            .zip(player.outcome().flow_on_arcs().unwrap_or_default());
        let trip = |(trip, flow): (&Trip, &Rational)| match trip.link {
            Link::Arc { arc, forward } if !flow.is_zero() => Some([
                arc as f64,
                trip.departs as f64,
                trip.arrives as f64,
                coordinate(flow) * if forward { 1.0 } else { -1.0 },
            ]),
            _ => None,
        };
        let position = |node| network.positions.get(node).copied().flatten().unwrap_or([f64::NAN; 2]);
        Self {
            names: network.names.to_vec(),
            ends: network.arcs.ends().flat_map(|(from, to)| [from as u32, to as u32]).collect(),
            positions: (0..roles.len()).take_while(|_| !network.positions.is_empty()).flat_map(position).collect(),
            sources: with(Role::Source),
            sinks: with(Role::Sink),
            directed: !network.undirected,
            traced: instance.expansion.is_none() && instance.split.is_none(),
            trips: trips.filter_map(trip).flatten().collect(),
        }
    }
}
