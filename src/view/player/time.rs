//! The pictures that time adds: the grid as it is built and pruned, and the answer on the original network.

use serde::Serialize;
use tsify::Tsify;

use super::picture::{ArcPicture, NodePicture, Picture, Presence};
use super::shape::{ORIGINAL, WHOLE_GRID};
use crate::model::time::{Expansion, Link, Trip};
use crate::model::{Interval, Rational, Role};
use crate::solve::Stage;
use crate::trace::State;
use crate::view::plot::coordinate;

/// More values than this do not fit on an arc.
const LONGEST_SERIES: usize = 8;

/// How to read a time-expanded network.
pub const GRID_KEY: &str = "a row for each node, a column for each time";

/// Flow on its way along an arc. During one step of the clock it moves between two shares of the arc's length.
#[derive(Serialize, Tsify)]
pub struct Convoy {
    arc: usize,
    from: f64,
    to: f64,
    arrives: bool,
    amount: String,
}

/// The picture of a stage that is about time, or else `None`.
pub fn picture(expansion: &Expansion, stage: &Stage, state: &State, lambda: &Rational) -> Option<Picture> {
    let fresh_unless = |is_gone: bool, is_fresh: bool| match (is_gone, is_fresh) {
        (true, _) => Presence::Faded,
        (_, true) => Presence::Fresh,
        _ => Presence::Plain,
    };
    let (reached, leads_on) = (&expansion.reached, &expansion.leads_on);
    let ends = |trip: &Trip| [expansion.place(trip.from, trip.departs), expansion.place(trip.to, trip.arrives)];
    Some(match *stage {
        Stage::Expand { time: now } => grid(
            expansion,
            |_, time| fresh_unless(time > now, time == now),
            |trip| if trip.departs > now { Presence::Absent } else { fresh_unless(false, trip.departs == now) },
            lambda,
        ),
        Stage::PruneUnreached => grid(
            expansion,
            |place, _| if reached[place] { Presence::Plain } else { Presence::Struck },
            |trip| fresh_unless(!reached[ends(trip)[0]], false),
            lambda,
        ),
        Stage::PruneDeadEnds => grid(
            expansion,
            |place, _| {
                if reached[place] && !leads_on[place] { Presence::Struck } else { fresh_unless(!reached[place], false) }
            },
            |trip| {
                if reached[ends(trip)[0]] { fresh_unless(!leads_on[ends(trip)[1]], false) } else { Presence::Absent }
            },
            lambda,
        ),
        Stage::Clock { time } => clock(expansion, state, time),
        _ => return None,
    })
}

fn grid(
    expansion: &Expansion,
    node: impl Fn(usize, usize) -> Presence,
    arc: impl Fn(&Trip) -> Presence,
    lambda: &Rational,
) -> Picture {
    let nodes = expansion
        .grid()
        .enumerate()
        .map(|(place, (_, time))| NodePicture { presence: node(place, time), ..NodePicture::default() });
    let arcs = expansion.all_trips().map(|trip| ArcPicture {
        presence: arc(&trip),
        text: String::new(),
        ..ArcPicture::pipe(&expansion.original.bounds_of(&trip), None, &Interval::point(lambda.clone()), lambda)
    });
    Picture {
        shape: WHOLE_GRID,
        nodes: nodes.collect(),
        arcs: arcs.collect(),
        key: GRID_KEY.into(),
        ..Picture::default()
    }
}

fn clock(expansion: &Expansion, state: &State, time: usize) -> Picture {
    let (original, here) = (&expansion.original, &state.interval);
    let carrying = || expansion.trips.iter().zip(&state.flow).filter(|(_, flow)| !flow.is_zero());
    let arc = |trip: Trip| {
        let Link::Arc { arc, forward: true } = trip.link else { return None };
        let entering =
            carrying().filter(|(other, _)| other.departs == time).filter_map(|(other, flow)| match other.link {
                Link::Arc { arc: same, forward } if same == arc => Some(if forward { flow.clone() } else { -flow }),
                _ => None,
            });
        let (entering, mut bounds) = (entering.sum(), original.bounds_of(&trip));
        if !expansion.keeps_trip(&trip) {
            bounds.lower = Default::default();
        }
        let pipe = ArcPicture::pipe(&bounds, Some(&entering), here, &here.from);
        Some(ArcPicture { text: format!("h = {}", trip.arrives - trip.departs), ..pipe })
    };
    let arrived: Rational = expansion.arrivals(state.flow.iter().map(|flow| &flow.constant))[..=time].iter().sum();
    let node = |node: usize| {
        let waiting = carrying().find(|(trip, _)| trip.link == Link::Wait { node } && trip.departs == time);
        let badge = match expansion.roles[node] {
            Role::Sink => Some(format!("{arrived:#} so far")),
            _ => waiting.map(|(_, flow)| format!("{flow:#} waits")),
        };
        NodePicture { badge, ..NodePicture::default() }
    };
    let convoy = |(trip, flow): (&Trip, &crate::model::Linear)| {
        let Link::Arc { arc, forward } = trip.link else { return None };
        // It is shown half a step after the clock's time, when all that has just left is in sight.
        let share = |offset: f64| {
            let gone = (time as f64 + offset - trip.departs as f64) / ((trip.arrives - trip.departs) as f64).max(0.5);
            if forward { gone.clamp(0.0, 1.0) } else { 1.0 - gone.clamp(0.0, 1.0) }
        };
        let is_out = trip.departs <= time && time <= trip.arrives && coordinate(&flow.constant) != 0.0;
        is_out.then(|| Convoy {
            arc,
            from: share(-0.5),
            to: share(0.5),
            arrives: trip.arrives == time,
            amount: format!("{flow:#}"),
        })
    };
    Picture {
        shape: ORIGINAL,
        nodes: (0..expansion.roles.len()).map(node).collect(),
        arcs: original.trips_at(time).filter_map(arc).collect(),
        convoys: carrying().filter_map(convoy).collect(),
        clock: Some((time, expansion.horizon)),
        key: "h: transit time · filling: what enters now".into(),
        ..Picture::default()
    }
}

/// The network as it was given, with a value for each time where a bound or a transit time changes.
pub fn original(expansion: &Expansion, range: &Interval, lambda: &Rational) -> Picture {
    let original = &expansion.original;
    let mut by_arc: Vec<Vec<(ArcPicture, usize)>> = original.arcs.iter().map(|_| Vec::new()).collect();
    for trip in (0..=expansion.horizon).flat_map(|time| original.trips_at(time)) {
        if let Link::Arc { arc, forward: true } = trip.link {
            by_arc[arc]
                .push((ArcPicture::pipe(&original.bounds_of(&trip), None, range, lambda), trip.arrives - trip.departs));
        }
    }
    let series = |values: Vec<String>| match values.len() {
        _ if values.iter().all(|value| *value == values[0]) => None,
        0..=LONGEST_SERIES => Some(values.join(",")),
        _ => Some("varying".to_owned()),
    };
    let arc = |times: Vec<(ArcPicture, usize)>| {
        let bounds =
            series(times.iter().map(|(pipe, _)| pipe.brief.clone()).collect()).map(|all| format!("up to {all}"));
        let transit = series(times.iter().map(|(_, transit)| transit.to_string()).collect());
        let widest = times.into_iter().reduce(|a, b| if b.0.upper > a.0.upper { b } else { a });
        let (pipe, time) = widest.unwrap_or_default();
        let text = format!("{}; h = {}", bounds.as_ref().unwrap_or(&pipe.text), transit.unwrap_or(time.to_string()));
        ArcPicture { text, ..pipe }
    };
    Picture {
        shape: ORIGINAL,
        nodes: expansion.roles.iter().map(|_| NodePicture::default()).collect(),
        arcs: by_arc.into_iter().map(arc).collect(),
        key: "bounds; h: transit time".into(),
        ..Picture::default()
    }
}
