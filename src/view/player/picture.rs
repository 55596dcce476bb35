//! The network at one moment: exact text for the labels, floats for the widths.
//!
//! A picture is sent for every step, so its nodes and arcs leave out what is false or missing.

use std::ops::Not;

use serde::Serialize;
use tsify::Tsify;

use super::shape::SCENE;
use super::time::Convoy;
use crate::model::{
    Arc, Bounds, End, Hop, Instance, Interval, Linear, Network, Rational, Sense, Side, marks, structure,
};
use crate::problems::flow::terms;
use crate::solve::{Event, Place, Stage};
use crate::trace::{Mode, Parent, State};
use crate::view::plot::coordinate;

#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Picture {
    /// Which of the run's shapes this is a picture of.
    pub shape: usize,
    pub nodes: Vec<NodePicture>,
    pub arcs: Vec<ArcPicture>,
    /// The ends of the arcs, where they are not the shape's.
    pub ends: Option<Vec<(usize, usize)>>,
    /// The way that this step's flow takes, or would take.
    pub route: Vec<Crossing>,
    /// How much travels along it.
    pub amount: Option<String>,
    /// What the shaded nodes are.
    #[tsify(type = "\"cut\" | \"obstacle\" | undefined")]
    pub region: Option<&'static str>,
    /// The cut's arcs added up: "12 + 7 + 4 = 23".
    pub sum: Option<String>,
    /// How to read the flow view, and the residual view if there is one.
    pub key: String,
    pub residual_key: Option<String>,
    pub convoys: Vec<Convoy>,
    /// The time, and the horizon.
    pub clock: Option<(usize, usize)>,
    /// In place of the nodes and the arcs, for a large network.
    pub map: Option<super::map::MapPicture>,
}

/// How much of a node or an arc there is while a network is built.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Presence {
    #[default]
    Plain,
    /// It comes with this step.
    Fresh,
    /// It goes with this step.
    Struck,
    Faded,
    Absent,
}

#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct NodePicture {
    pub presence: Presence,
    pub label: Option<u32>,
    /// The node that stands for it, if nodes are fused, and its name if that is not the shape's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub group: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// What it holds: "e = 3".
    #[serde(skip_serializing_if = "Option::is_none")]
    pub badge: Option<String>,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub in_region: bool,
    /// The cut runs through it.
    #[serde(default, skip_serializing_if = "Not::not")]
    pub in_cut: bool,
    /// This step is about it.
    #[serde(default, skip_serializing_if = "Not::not")]
    pub focus: bool,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub blocked: bool,
    /// It may hold excess in a bipartite run.
    #[serde(default, skip_serializing_if = "Not::not")]
    pub holder: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tree: Option<SearchTree>,
    /// It is in a search tree, and has lost its parent.
    #[serde(default, skip_serializing_if = "Not::not")]
    pub orphan: bool,
}

/// By the terminal that it grows from.
#[derive(Clone, Copy, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum SearchTree {
    Source,
    Sink,
}

impl SearchTree {
    /// The trees give way to the cut, once that is read off.
    pub fn of(scene: &Instance, state: &State, node: usize) -> Option<Self> {
        let end = state.membership(node).map_or(scene.ends[node], |own| own.tree);
        let tree = if (end == End::Origin) == (scene.sense == Sense::Max) { Self::Source } else { Self::Sink };
        (end != End::Inner && !state.trees.is_empty() && state.cut.is_none()).then_some(tree)
    }
}

#[derive(Default, PartialEq, Serialize, Tsify)]
pub struct ArcPicture {
    pub presence: Presence,
    /// "3 of 5", or "3 in [1, 5]".
    pub text: String,
    /// The flow alone, for where the text has no room.
    pub brief: String,
    /// Negative on an undirected edge that is used backwards.
    pub flow: f64,
    pub lower: f64,
    /// `undefined` is infinity.
    pub upper: Option<f64>,
    /// At the bound that the problem presses it against.
    #[serde(default, skip_serializing_if = "Not::not")]
    pub tight: bool,
    /// An edge with a weight and no flow.
    #[serde(default, skip_serializing_if = "Not::not")]
    pub solid: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub crosses: Option<Across>,
    /// It joins a node of this tree to its parent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tree: Option<SearchTree>,
    /// Its bounds as lines in λ, where the text gives them at one λ only.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rule: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub along: Option<ResidualArc>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub against: Option<ResidualArc>,
}

/// How an arc crosses the border of the region.
#[derive(Clone, Copy, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Across {
    Forward,
    /// Its bound is taken off the cut's sum.
    Backward,
    /// Backwards too, but with no bound that counts.
    Uncounted,
}

impl Across {
    /// For each arc.
    pub fn all(network: &Network, sides: &[Side], sense: Sense) -> Vec<Option<Self>> {
        let enters = |arc: &Arc| sides[arc.from()] == Side::Sink && sides[arc.to()] == Side::Source;
        let mut all: Vec<_> = network.arcs.iter().map(|arc| enters(arc).then_some(Self::Uncounted)).collect();
        let boundary = network.boundary(sides, sense);
        boundary.forward.iter().for_each(|&arc| all[arc] = Some(Self::Forward));
        boundary.backward.iter().for_each(|&arc| all[arc] = Some(Self::Backward));
        all
    }
}

/// An edge of the residual network.
#[derive(PartialEq, Serialize, Tsify)]
pub struct ResidualArc {
    text: String,
    size: Option<f64>,
    #[serde(default, skip_serializing_if = "Not::not")]
    admissible: bool,
}

#[derive(Serialize, Tsify)]
pub struct Crossing {
    arc: usize,
    forward: bool,
}

impl From<Hop> for Crossing {
    fn from(hop: Hop) -> Self {
        Self { arc: hop.arc(), forward: hop.is_forward() }
    }
}

/// What an event points at.
#[derive(Default)]
pub struct Highlight {
    pub route: Vec<Hop>,
    amount: Option<Linear>,
    pub focus: Vec<usize>,
    pub obstacle: Option<Vec<usize>>,
    /// The inner nodes that are not contracted, if some are.
    open: Option<Vec<usize>>,
}

impl Highlight {
    fn along(hops: &[Hop], amount: Option<&Linear>, scene: &Instance) -> Self {
        let focus = hops.first().map(|&hop| scene.ends_of(hop).0).into_iter().collect();
        Self { route: hops.to_vec(), amount: amount.cloned(), focus, ..Self::default() }
    }

    /// Only an obstacle is still pointed at when the event is no longer fresh.
    pub fn of(event: &Event, scene: &Instance, is_fresh: bool) -> Self {
        match (event, event.turn().map(|turn| &turn.stage)) {
            (_, Some(Stage::Obstacle(obstacle))) => match &obstacle.place {
                Place::Arc(arc) => Self { route: vec![Hop::new(*arc, true)], ..Self::default() },
                Place::Inflow(nodes) | Place::Outflow(nodes) => {
                    Self { obstacle: Some(nodes.clone()), ..Self::default() }
                }
            },
            _ if !is_fresh => Self::default(),
            (_, Some(Stage::Unbounded { hops })) => Self::along(hops, None, scene),
            (_, Some(Stage::Withdraw { hops })) => Self { route: hops.clone(), ..Self::default() },
            (_, Some(Stage::Contract { open })) => Self { open: Some(open.clone()), ..Self::default() },
            (_, Some(Stage::Divide { open, joining, .. })) => {
                Self { open: Some(open.clone()), focus: joining.clone(), ..Self::default() }
            }
            (_, Some(Stage::SplitNodes)) => {
                let parts =
                    scene.split.iter().flat_map(|split| split.nodes.iter().flat_map(|&node| [node, split.exit(node)]));
                Self { focus: parts.collect(), ..Self::default() }
            }
            (_, Some(Stage::Adopt { node, .. } | Stage::Release { node })) => {
                Self { focus: vec![*node], ..Self::default() }
            }
            (_, Some(Stage::Gap { nodes, .. } | Stage::Grow { nodes, .. } | Stage::Orphans { nodes })) => {
                Self { focus: nodes.clone(), ..Self::default() }
            }
            (Event::Relabel { node, .. } | Event::Block { node }, _) => Self { focus: vec![*node], ..Self::default() },
            (Event::Split(split), _) => Self::along(&split.hops, None, scene),
            _ => event.movement().map_or_else(Self::default, |(hops, amount)| Self::along(hops, Some(amount), scene)),
        }
    }
}

impl Picture {
    pub fn new(scene: &Instance, state: &State, lambda: &Rational, highlight: Highlight) -> Self {
        let obstacle = highlight.obstacle.map(|nodes| marks(nodes, scene.node_count()));
        let region = obstacle.as_ref().or(state.cut.as_ref());
        let focus = marks(highlight.focus, scene.node_count());
        let open = highlight.open.map(|nodes| marks(nodes, scene.node_count()));
        let node = |node: usize| {
            let excess = state.shown_excess(scene, node);
            let is_inner = scene.ends[node] == End::Inner;
            NodePicture {
                label: state.label(node),
                badge: (is_inner && !excess.is_zero()).then(|| format!("e = {excess:#}")),
                in_region: region.is_some_and(|region| region[node]),
                focus: focus[node],
                tree: SearchTree::of(scene, state, node),
                orphan: state.membership(node).is_some_and(|own| own.parent == Parent::Lost),
                blocked: state.is_blocked(node) && state.cut.is_none(),
                holder: is_inner && state.holders.get(node) == Some(&true),
                presence: if is_inner && open.as_ref().is_some_and(|open| !open[node]) {
                    Presence::Faded
                } else {
                    Presence::Plain
                },
                ..NodePicture::default()
            }
        };
        let sides = region.map(|region| Side::of(region));
        let across = sides.as_ref().map(|sides| Across::all(&scene.network, sides, scene.sense)).unwrap_or_default();
        let shading = region.map(|_| if obstacle.is_some() { "shaded: the obstacle" } else { cut_key(&across) });
        let mut trees = vec![None; scene.arc_count()];
        for node in 0..state.trees.len() {
            state.tree_edge(scene, node).inspect(|hop| trees[hop.arc()] = SearchTree::of(scene, state, node));
        }
        let arc = |arc: usize| ArcPicture {
            tree: trees[arc],
            crosses: across.get(arc).copied().flatten().filter(|_| obstacle.is_none()),
            ..ArcPicture::new(scene, state, arc, lambda)
        };
        let (key, residual_key) = keys(scene, state, lambda, shading);
        Self {
            shape: SCENE,
            nodes: (0..scene.node_count()).map(node).collect(),
            arcs: (0..scene.arc_count()).map(arc).collect(),
            sum: sides.filter(|_| obstacle.is_none()).map(|sides| cut_sum(&scene.network, &sides, scene.sense, lambda)),
            route: highlight.route.into_iter().map(Crossing::from).collect(),
            amount: highlight.amount.map(|amount| format!("{amount:#}")),
            region: region.map(|_| if obstacle.is_some() { "obstacle" } else { "cut" }),
            key,
            residual_key: Some(residual_key).filter(|_| state.mode != Mode::Blank),
            ..Self::default()
        }
    }
}

pub fn cut_sum(network: &Network, sides: &[Side], sense: Sense, lambda: &Rational) -> String {
    terms::sum(&terms::of(network, &network.boundary(sides, sense), sense, lambda))
}

pub fn cut_key(across: &[Option<Across>]) -> &'static str {
    match () {
        _ if across.contains(&Some(Across::Backward)) => "striped: crosses backwards",
        _ if across.contains(&Some(Across::Uncounted)) => "dotted: backwards, does not count",
        _ => "shaded: the source side",
    }
}

fn keys(scene: &Instance, state: &State, lambda: &Rational, shading: Option<&str>) -> (String, String) {
    let scope = match &state.interval {
        _ if !scene.network.is_parametric() => String::new(),
        interval if interval.is_point() => format!(" at λ = {:#}", interval.from),
        interval => format!(" on λ ∈ {interval:#} · widths at λ = {lambda:#}"),
    };
    let flow = match structure::lower_bounded_arc(&scene.network) {
        _ if state.mode == Mode::Blank => "bounds",
        Some(_) => "flow in [lower, upper]",
        None => "flow of capacity",
    };
    let bold = if scene.sense == Sense::Max { "bold: full" } else { "bold: at its lower bound" };
    let has_labels = !state.labels.is_empty();
    let trees = (!state.trees.is_empty()).then_some("shaded: the two trees");
    let key = |subject: &str, marks: [Option<&str>; 2]| {
        let marks = if shading.is_some() { [shading, None] } else { marks };
        marks.into_iter().flatten().fold(format!("{subject}{scope}"), |key, mark| format!("{key} · {mark}"))
    };
    (
        key(flow, [Some(bold), has_labels.then_some("➤\u{a0}admissible").or(trees)]),
        key("residual capacity", [has_labels.then_some("solid: admissible"), trees]),
    )
}

/// Without spaces, so that "1+2λ of 4−λ" reads as two amounts.
fn compact(line: &Linear, interval: &Interval) -> String {
    // Most are whole numbers, and thousands are written for one picture.
    match line.constant.to_i64().filter(|&whole| whole >= 0 && line.is_constant()) {
        Some(whole) => whole.to_string(),
        None => format!("{:#}", line.on(interval)).replace(' ', ""),
    }
}

impl ArcPicture {
    /// An arc's bounds, and its flow if it has one.
    pub fn pipe(bounds: &Bounds, flow: Option<&Linear>, interval: &Interval, lambda: &Rational) -> Self {
        let size = |line: &Linear| coordinate(&line.at(lambda));
        let lower = || compact(&bounds.lower, interval);
        let upper = bounds.upper.as_ref().map_or_else(|| "∞".into(), |upper| compact(upper, interval));
        let brief = flow.map_or_else(|| upper.clone(), |flow| compact(flow, interval));
        let text = match (flow, bounds.lower.is_zero()) {
            (None, true) => format!("up to {upper}"),
            (None, false) => format!("[{}, {upper}]", lower()),
            (Some(_), true) => [&brief, " of ", &upper].concat(),
            (Some(_), false) => format!("{brief} in [{}, {upper}]", lower()),
        };
        Self {
            text,
            brief,
            flow: flow.map_or(0.0, size),
            lower: size(&bounds.lower),
            upper: bounds.upper.as_ref().map(size),
            ..Self::default()
        }
    }

    fn new(scene: &Instance, state: &State, index: usize, lambda: &Rational) -> Self {
        let (arc, flow) = (&scene.network.arcs[index], &state.flow[index]);
        let has_flow = state.mode != Mode::Blank;
        let runs_backwards = scene.network.undirected && flow.at(lambda).is_negative();
        let carried = if runs_backwards { -flow } else { flow.clone() };
        let residual = |forward: bool| {
            let hop = Hop::new(index, forward);
            let residual = Some(state.residual(scene, hop)).filter(|residual| has_flow && !residual.is_zero())?;
            let finite = Some(residual).filter(|_| !scene.is_open(hop));
            Some(ResidualArc {
                text: finite.as_ref().map_or_else(|| "∞".to_owned(), |residual| compact(residual, &state.interval)),
                size: finite.map(|residual| coordinate(&residual.at(lambda))),
                admissible: state.is_admissible(scene, hop),
            })
        };
        let (along, against) = (residual(true), residual(false));
        let pressed = match scene.network.undirected {
            true => if runs_backwards { &against } else { &along }.is_none() && !flow.is_zero(),
            false => if scene.sense == Sense::Max { &along } else { &against }.is_none(),
        };
        Self {
            flow: coordinate(&flow.at(lambda)),
            tight: pressed && has_flow,

            along,
            against,
            ..Self::pipe(&arc.bounds, Some(&carried).filter(|_| has_flow), &state.interval, lambda)
        }
    }
}
