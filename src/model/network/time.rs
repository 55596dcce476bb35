//! Flows over time, by the reduced time-expanded network (Schiopu and Ciurea, 2020).
//!
//! Node i has a copy iₜ for each time 0..T, and an arc with transit time h has a copy from iₜ to jₜ₊ₕ. Only the copies
//! that lie on a route from a copy of the source to a copy of the sink are kept. A capacity of 0 is no route.

use petgraph::graph::DiGraph;
use petgraph::visit::{Bfs, Reversed, Walker};

use super::{Arc, Bounds, Network, Role, Shared, marks};
use crate::model::{Error, Linear, Rational, Result, limits};

/// A value for each time, or one for all times.
#[derive(Clone, Debug, PartialEq)]
pub struct Series<T>(pub Vec<T>);

impl<T> Series<T> {
    pub fn at(&self, time: usize) -> &T {
        &self.0[time.min(self.0.len() - 1)]
    }

    pub fn varies(&self) -> bool
    where
        T: PartialEq,
    {
        self.0.iter().any(|value| *value != self.0[0])
    }

    /// The last time that it covers, unless it is the same for all.
    fn last_time(&self) -> Option<usize> {
        (self.0.len() > 1).then(|| self.0.len() - 1)
    }
}

/// What a network says about time, besides its horizon. Each list is sorted by its first part.
#[derive(Clone, Debug, Default)]
pub struct Timing {
    /// By arc. An arc without one takes [`USUAL_TRANSIT`].
    pub transit: Vec<(usize, Series<usize>)>,
    /// By arc, the travel times that `transit` holds rounded up.
    pub fractional: Vec<(usize, Rational)>,
    /// The length of a step in the user's unit, once the network counts in steps.
    pub step: Option<Rational>,
    /// By arc, for those whose bounds change with time. Their [`Arc::bounds`] are those of time 0.
    pub bounds: Vec<(usize, Series<Bounds>)>,
    /// By node: how much may wait there from one time to the next. `None` is any amount.
    pub waiting: Vec<(usize, Series<Option<Linear>>)>,
}

const USUAL_TRANSIT: usize = 1;

pub fn entry<T>(table: &[(usize, T)], key: usize) -> Option<&T> {
    table.binary_search_by_key(&key, |(known, _)| *known).ok().map(|place| &table[place].1)
}

/// What a copy is a copy of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    /// An undirected edge has copies in both directions.
    Arc {
        arc: usize,
        forward: bool,
    },
    Wait {
        node: usize,
    },
}

/// One link at one time.
#[derive(Clone, Copy, Debug)]
pub struct Trip {
    pub link: Link,
    pub from: usize,
    pub to: usize,
    pub departs: usize,
    pub arrives: usize,
}

/// How an expanded network relates to the one that it came from.
#[derive(Debug)]
pub struct Expansion {
    pub original: Network,
    pub roles: Vec<Role>,
    pub horizon: usize,
    /// For each place of the node × time grid, whether the source can reach it, and whether it can reach the sink.
    pub reached: Vec<bool>,
    pub leads_on: Vec<bool>,
    /// The (node, time) of each node that is kept, and the trip of each arc.
    pub copies: Vec<(usize, usize)>,
    pub trips: Vec<Trip>,
}

impl Network {
    pub(crate) fn varies_with_time(&self) -> bool {
        self.timing.bounds.iter().any(|(_, series)| series.varies())
            || self.node_capacities.iter().any(|(_, series)| series.varies())
    }

    pub(crate) fn lacks_transit(&self) -> impl Iterator<Item = usize> {
        (0..self.arcs.len()).filter(|&arc| entry(&self.timing.transit, arc).is_none())
    }

    /// The latest horizon that every list has entries for, if there is a list.
    pub(crate) fn last_listed_time(&self) -> Option<usize> {
        let Timing { transit, bounds, waiting, .. } = &*self.timing;
        let transit = transit.iter().map(|(_, series)| series.last_time());
        let bounds = bounds.iter().map(|(_, series)| series.last_time());
        transit
            .chain(bounds)
            .chain(waiting.iter().chain(self.node_capacities.iter()).map(|(_, series)| series.last_time()))
            .flatten()
            .min()
    }

    fn copies_each_time(&self) -> usize {
        self.names.len() + (self.arcs.len() << usize::from(self.undirected)) + self.timing.waiting.len()
    }

    /// In steps, by the limit on an expansion.
    pub(crate) fn longest_horizon(&self) -> usize {
        (limits::EXPANSION / self.copies_each_time().max(1)).saturating_sub(1)
    }

    pub(crate) fn bounds_of(&self, trip: &Trip) -> Bounds {
        match trip.link {
            Link::Arc { arc, .. } => {
                entry(&self.timing.bounds, arc).map_or(&self.arcs[arc].bounds, |series| series.at(trip.departs)).clone()
            }
            Link::Wait { node } => Bounds {
                lower: Default::default(),
                upper: entry(&self.timing.waiting, node).and_then(|series| series.at(trip.departs).clone()),
            },
        }
    }

    /// Whether the trip must carry nothing, and so is no route.
    fn is_closed(&self, trip: &Trip) -> bool {
        let bounds = self.bounds_of(trip);
        !self.routes_over_zero && bounds.lower.is_zero() && bounds.upper.is_some_and(|upper| upper.is_zero())
    }

    /// The trips that depart at a time, however late they arrive: the arcs in order, then the waits.
    pub(crate) fn trips_at(&self, departs: usize) -> impl Iterator<Item = Trip> {
        let along_arcs = self.arcs.iter().enumerate().flat_map(move |(index, arc)| {
            let transit = entry(&self.timing.transit, index).map_or(USUAL_TRANSIT, |series| *series.at(departs));
            let arrives = departs.saturating_add(transit);
            let trip = |forward, from, to| Trip { link: Link::Arc { arc: index, forward }, from, to, departs, arrives };
            let back = self.undirected.then(|| trip(false, arc.to(), arc.from()));
            std::iter::once(trip(true, arc.from(), arc.to())).chain(back)
        });
        let wait = move |&(node, _): &(usize, _)| Trip {
            link: Link::Wait { node },
            from: node,
            to: node,
            departs,
            arrives: departs + 1,
        };
        along_arcs.chain(self.timing.waiting.iter().map(wait).filter(|trip| !self.is_closed(trip)))
    }
}

impl Expansion {
    pub fn new(original: &Network, roles: Vec<Role>, horizon: usize) -> Result<Self> {
        check_size(original, horizon)?;
        let mut expansion = Self {
            original: original.clone(),
            roles,
            horizon,
            reached: Vec::new(),
            leads_on: Vec::new(),
            copies: Vec::new(),
            trips: Vec::new(),
        };
        (expansion.reached, expansion.leads_on) = expansion.routes();
        expansion.copies = expansion.grid().filter(|&(node, time)| expansion.keeps(node, time)).collect();
        expansion.trips = expansion.all_trips().filter(|trip| expansion.keeps_trip(trip)).collect();
        Ok(expansion)
    }

    /// Every (node, time), in the order of [`Self::place`].
    pub fn grid(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let horizon = self.horizon;
        (0..self.roles.len()).flat_map(move |node| (0..=horizon).map(move |time| (node, time)))
    }

    pub fn place(&self, node: usize, time: usize) -> usize {
        node * (self.horizon + 1) + time
    }

    /// The trips that end within the horizon, before any pruning.
    pub fn all_trips(&self) -> impl Iterator<Item = Trip> {
        (0..=self.horizon).flat_map(|time| self.original.trips_at(time)).filter(|trip| trip.arrives <= self.horizon)
    }

    pub fn keeps(&self, node: usize, time: usize) -> bool {
        self.reached[self.place(node, time)] && self.leads_on[self.place(node, time)]
    }

    pub fn keeps_trip(&self, trip: &Trip) -> bool {
        trip.arrives <= self.horizon && self.keeps(trip.from, trip.departs) && self.keeps(trip.to, trip.arrives)
    }

    fn routes(&self) -> (Vec<bool>, Vec<bool>) {
        let place = |node, time| self.place(node, time) as u32;
        let before_all = place(self.roles.len(), 0);
        let after_all = before_all + 1;
        let terminals = self.grid().filter_map(|(node, time)| match self.roles[node] {
            Role::Source => Some((before_all, place(node, time))),
            Role::Sink => Some((place(node, time), after_all)),
            Role::Inner => None,
        });
        let is_shut = |node: usize, time, unlimited: Role| {
            self.roles[node] != unlimited && self.original.node_capacity(node, time).is_some_and(Linear::is_zero)
        };
        let is_route = |trip: &Trip| {
            !self.original.is_closed(trip)
                && !is_shut(trip.from, trip.departs, Role::Sink)
                && !is_shut(trip.to, trip.arrives, Role::Source)
        };
        let trips = self
            .all_trips()
            .filter(is_route)
            .map(|trip| (place(trip.from, trip.departs), place(trip.to, trip.arrives)));
        let graph = DiGraph::<(), ()>::from_edges(terminals.chain(trips));
        let reached = Bfs::new(&graph, before_all.into()).iter(&graph).map(|place| place.index());
        let leads_on = Bfs::new(Reversed(&graph), after_all.into()).iter(Reversed(&graph)).map(|place| place.index());
        (marks(reached, graph.node_count()), marks(leads_on, graph.node_count()))
    }

    /// The reduced network, in which node i at time t is called `i_t`, and the role of each of its nodes.
    pub fn network(&self) -> (Network, Vec<Role>) {
        let number = |node, time| self.copies.partition_point(|&copy| copy < (node, time));
        let arc = |trip: &Trip| {
            Arc::new(number(trip.from, trip.departs), number(trip.to, trip.arrives), self.original.bounds_of(trip))
        };
        let name = |&(node, time): &(usize, usize)| format!("{}_{time}", self.original.names[node]);
        let capacity = |(copy, &(node, time)): (usize, &(usize, usize))| {
            Some((copy, Series(vec![Some(self.original.node_capacity(node, time)?.clone())])))
        };
        let network = Network {
            node_capacities: Shared::new(self.copies.iter().enumerate().filter_map(capacity).collect()),
            notation: self.original.notation,
            names: Shared::new(self.copies.iter().map(name).collect()),
            arcs: self.trips.iter().map(arc).collect(),
            warnings: self.original.warnings.clone(),
            ..Network::default()
        };
        (network, self.copies.iter().map(|&(node, _)| self.roles[node]).collect())
    }

    /// A copy's name as people read it: "a₃".
    pub fn shown_name(&self, node: usize, time: usize) -> String {
        let lowered = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
        self.original.names[node].chars().chain(time.to_string().chars().filter_map(lowered)).collect()
    }

    /// Each arc that loses a lower bound to the pruning, with the times at which it does.
    pub fn dropped_bounds(&self) -> Vec<(usize, Vec<usize>)> {
        let mut dropped = std::collections::BTreeMap::<usize, Vec<usize>>::new();
        for trip in (0..=self.horizon).flat_map(|time| self.original.trips_at(time)) {
            if let Link::Arc { arc, .. } = trip.link
                && !self.keeps_trip(&trip)
                && !self.original.bounds_of(&trip).lower.is_zero()
            {
                dropped.entry(arc).or_default().push(trip.departs);
            }
        }
        dropped.into_iter().collect()
    }

    /// What reaches the sink at each time, less what leaves it then, given the flow on each trip.
    pub fn arrivals<'a>(&self, flow: impl Iterator<Item = &'a Rational>) -> Vec<Rational> {
        let mut arrivals = vec![Rational::ZERO; self.horizon + 1];
        for (trip, flow) in self.trips.iter().zip(flow) {
            if self.roles[trip.to] == Role::Sink {
                arrivals[trip.arrives] += flow;
            }
            if self.roles[trip.from] == Role::Sink {
                arrivals[trip.departs] -= flow;
            }
        }
        arrivals
    }
}

fn check_size(network: &Network, horizon: usize) -> Result<()> {
    if let Some(last) = network.last_listed_time().filter(|&last| last < horizon) {
        return Err(Error::input(format!("the horizon is {horizon}, but a list in the network ends at time {last}"))
            .with_hint("a list needs one entry for each time from 0 to the horizon"));
    }
    let (each_time, longest) = (network.copies_each_time(), network.longest_horizon());
    if horizon > longest {
        return Err(Error::input(format!(
            "copying {each_time} nodes and arcs for each time from 0 to {horizon} would pass the limit of {} copies",
            limits::EXPANSION,
        ))
        .with_hint(format!(
            "this network allows a horizon of up to {longest}; longer steps, by the option `time_step`, may help"
        )));
    }
    Ok(())
}
