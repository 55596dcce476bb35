//! The network at one moment: exact text for the labels, floats for the widths.

use serde::Serialize;
use tsify::Tsify;

use crate::network::{End, Hop, Instance, Sense, marks};
use crate::plot::coordinate;
use crate::trace::{Event, Mode, Place, Stage, State};
use crate::{Linear, Rational};

#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Picture {
    nodes: Vec<NodePicture>,
    arcs: Vec<ArcPicture>,
    /// The way that this step's flow takes, or would take.
    route: Vec<Crossing>,
    /// How much travels along it.
    amount: Option<String>,
    /// What the shaded nodes are.
    #[tsify(type = "\"cut\" | \"obstacle\" | undefined")]
    region: Option<&'static str>,
    /// The λ that the labels hold for, and the one that the widths are drawn at.
    scope: String,
    bounded_below: bool,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct NodePicture {
    label: Option<u32>,
    excess: Option<String>,
    in_region: bool,
    /// This step is about it.
    focus: bool,
    blocked: bool,
    /// It may hold excess in a bipartite run.
    holder: bool,
}

#[derive(Serialize, Tsify)]
pub struct ArcPicture {
    /// "3 of 5", or "3 in [1, 5]".
    text: String,
    /// Negative on an undirected edge that is used backwards.
    flow: f64,
    lower: f64,
    /// `undefined` is infinity.
    upper: Option<f64>,
    /// At the bound that the problem presses it against.
    tight: bool,
    /// It crosses the border of the region.
    crosses: bool,
    along: Option<Room>,
    against: Option<Room>,
}

/// An edge of the residual network.
#[derive(Serialize, Tsify)]
pub struct Room {
    text: String,
    size: Option<f64>,
    admissible: bool,
}

#[derive(Serialize, Tsify)]
pub struct Crossing {
    arc: usize,
    forward: bool,
}

/// What an event points at.
#[derive(Default)]
pub struct Highlight {
    route: Vec<Hop>,
    amount: Option<Linear>,
    focus: Vec<usize>,
    obstacle: Option<Vec<usize>>,
}

impl Highlight {
    /// Only an obstacle is still pointed at when the event is no longer fresh.
    pub fn of(event: &Event, scene: &Instance, is_fresh: bool) -> Self {
        let along = |hops: &[Hop], amount: Option<&Linear>| Self {
            route: hops.to_vec(),
            amount: amount.cloned(),
            focus: hops.first().map(|&hop| scene.ends_of(hop).0).into_iter().collect(),
            obstacle: None,
        };
        match (event, event.turn().map(|turn| &turn.stage)) {
            (_, Some(Stage::Obstacle(obstacle))) => match &obstacle.place {
                Place::Arc(arc) => Self { route: vec![Hop::new(*arc, true)], ..Self::default() },
                Place::Inflow(nodes) | Place::Outflow(nodes) => {
                    Self { obstacle: Some(nodes.clone()), ..Self::default() }
                }
            },
            _ if !is_fresh => Self::default(),
            (_, Some(Stage::Unbounded { hops })) => along(hops, None),
            (_, Some(Stage::Gap { nodes, .. })) => Self { focus: nodes.clone(), ..Self::default() },
            (Event::Relabel { node, .. } | Event::Block { node }, _) => Self { focus: vec![*node], ..Self::default() },
            (Event::Split(split), _) => along(&split.hops, None),
            _ => event.movement().map_or_else(Self::default, |(hops, amount)| along(hops, Some(amount))),
        }
    }
}

impl Picture {
    pub fn new(scene: &Instance, state: &State, lambda: &Rational, highlight: Highlight) -> Self {
        let obstacle = highlight.obstacle.map(|nodes| marks(nodes, scene.node_count()));
        let region = obstacle.as_ref().or(state.cut.as_ref());
        let focus = marks(highlight.focus, scene.node_count());
        let node = |node: usize| {
            let excess = &state.excess[node];
            // The minimum-flow papers count a deficit as negative.
            let is_deficit = scene.sense == Sense::Min && state.mode != Mode::Balancing;
            let has_excess = scene.ends[node] == End::Inner && !excess.is_zero();
            NodePicture {
                label: state.label(node),
                excess: has_excess.then(|| format!("{:#}", if is_deficit { -excess } else { excess.clone() })),
                in_region: region.is_some_and(|region| region[node]),
                focus: focus[node],
                blocked: state.is_blocked(node) && state.cut.is_none(),
                holder: state.holders.get(node) == Some(&true) && scene.ends[node] == End::Inner,
            }
        };
        let scope = match &state.interval {
            _ if !scene.network.is_parametric() => String::new(),
            interval if interval.is_point() => format!("at λ = {:#}", interval.from),
            interval => format!("on λ ∈ {interval:#} · widths at λ = {lambda:#}"),
        };
        Self {
            nodes: (0..scene.node_count()).map(node).collect(),
            arcs: (0..scene.arc_count()).map(|arc| ArcPicture::new(scene, state, arc, lambda, region)).collect(),
            route: highlight.route.iter().map(|hop| Crossing { arc: hop.arc(), forward: hop.is_forward() }).collect(),
            amount: highlight.amount.map(|amount| format!("{amount:#}")),
            region: region.map(|_| if obstacle.is_some() { "obstacle" } else { "cut" }),
            scope,
            bounded_below: crate::network::structure::lower_bounded_arc(&scene.network).is_some(),
        }
    }
}

impl ArcPicture {
    fn new(scene: &Instance, state: &State, index: usize, lambda: &Rational, region: Option<&Vec<bool>>) -> Self {
        let (arc, flow) = (&scene.network.arcs[index], &state.flow[index]);
        let size = |line: &Linear| coordinate(&line.at(lambda));
        let local = |line: &Linear| format!("{:#}", line.on(&state.interval));
        let (lower, upper) = (&arc.bounds.lower, arc.bounds.upper.as_ref());
        let capacity = upper.map_or("∞".to_owned(), local);
        let runs_backwards = scene.network.undirected && flow.at(lambda).is_negative();
        let carried = local(&if runs_backwards { -flow } else { flow.clone() });
        let text = match (state.mode == Mode::Blank, lower.is_zero()) {
            (true, true) => format!("up to {capacity}"),
            (true, false) => format!("[{}, {capacity}]", local(lower)),
            (false, true) => format!("{carried} of {capacity}"),
            (false, false) => format!("{carried} in [{}, {capacity}]", local(lower)),
        };
        let room = |forward: bool| {
            let hop = Hop::new(index, forward);
            let room = Some(state.room(scene, hop)).filter(|room| !room.is_zero() && state.mode != Mode::Blank)?;
            let finite = Some(room).filter(|_| !scene.is_open(hop));
            let text = finite.as_ref().map_or("∞".to_owned(), local);
            Some(Room { text, size: finite.as_ref().map(size), admissible: state.is_admissible(scene, hop) })
        };
        let (along, against) = (room(true), room(false));
        let pressed = match scene.network.undirected {
            true => if runs_backwards { &against } else { &along }.is_none() && !flow.is_zero(),
            false => if scene.sense == Sense::Max { &along } else { &against }.is_none(),
        };
        Self {
            text,
            flow: size(flow),
            lower: size(lower),
            upper: upper.map(size),
            tight: pressed && state.mode != Mode::Blank,
            crosses: region.is_some_and(|region| region[arc.from()] != region[arc.to()]),
            along,
            against,
        }
    }
}
